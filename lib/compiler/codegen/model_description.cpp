// The slangsim_model through which the runtime knows a model.
#include "compiler/codegen/module_emitter.h"
#include "core/model.h"
#include "scheduler/process.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/IR/Constants.h>
#include <llvm/IR/Module.h>
#include <llvm/Support/SHA256.h>

#include <filesystem>

namespace slangsim::codegen {

namespace {

using Role = hir::Function::Role;

std::string resultOptions(const CodegenOptions &options) { return options.wrapOverflow ? "--overflow=wrap" : ""; }

/// Stored results carry it, so what goes into it must not change.
std::string hashOf(const SourceManager &sources, const CodegenOptions &options) {
  constexpr size_t digits = 16;
  llvm::SHA256 hash;
  for (const SourceFile &file : sources.files()) hash.update(std::to_string(file.text.size()) + "\n" + file.text);
  hash.update(resultOptions(options));
  return llvm::toHex(hash.final(), true).substr(0, digits);
}

} // namespace

llvm::Constant *ModuleEmitter::describeClasses() {
  std::vector<llvm::Constant *> classes;
  classes.reserve(classes_.size());
  for (const auto &[source, step] : classes_) {
    const auto pass = passDelay(*source);
    classes.push_back(
        Record(context, sizeof(slrt_process_class))
            .integer(SLANGSIM_MEMBER(slrt_process_class, pass_delay), pass ? slrt_from_float(pass->second) : 0)
            .integer(SLANGSIM_MEMBER(slrt_process_class, pass_delay_site),
                     pass ? constants.site(pass->first->range) : 0)
            .pointer(offsetof(slrt_process_class, name), constants.cString(source->name))
            .pointer(offsetof(slrt_process_class, step), step)
            .integer(SLANGSIM_MEMBER(slrt_process_class, size),
                     sizeof(slrt_process) + layouts.frame(*source).packer.size())
            .integer(SLANGSIM_MEMBER(slrt_process_class, site), constants.site(source->range))
            .integer(SLANGSIM_MEMBER(slrt_process_class, is_init), source->role == Role::Init)
            .integer(SLANGSIM_MEMBER(slrt_process_class, recursive), source->reachesRecursiveBlocking)
            .integer(SLANGSIM_MEMBER(slrt_process_class, isolated), source->isolated)
            .build());
  }
  return constants.table("classes", classes);
}

void ModuleEmitter::describeParams(Record &model) {
  std::vector<llvm::Constant *> params, types;
  for (const hir::Variable *constant : program.constants) {
    if (!constant->settable) continue;
    const SourceRange written = constant->initialiser->range;
    params.push_back(Record(context, sizeof(slangsim_param))
                         .pointer(offsetof(slangsim_param, name), constants.cString(constant->name))
                         .pointer(offsetof(slangsim_param, type), constants.cString(describe(constant->type)))
                         .pointer(offsetof(slangsim_param, default_text),
                                  constants.cString(written == constant->range ? "" : sources.text(written)))
                         .build());
    types.push_back(constants.typeDescription(constant->type));
  }
  model.pointer(offsetof(slangsim_model, params), constants.table("params", params))
      .pointer(offsetof(slangsim_model, param_types), constants.table("param_types", types))
      .integer(SLANGSIM_MEMBER(slangsim_model, param_count), params.size());
}

llvm::Constant *ModuleEmitter::describeVariables() {
  std::vector<llvm::Constant *> variables;
  variables.reserve(program.variables.size());
  for (const hir::Variable *variable : program.variables) {
    variables.push_back(Record(context, sizeof(slrt_global))
                            .pointer(offsetof(slrt_global, name), constants.cString(variable->name))
                            .pointer(offsetof(slrt_global, type), constants.typeDescription(variable->type))
                            .integer(SLANGSIM_MEMBER(slrt_global, offset), layouts.global(*variable))
                            .build());
  }
  return constants.table("variables", variables);
}

void ModuleEmitter::describeModel(llvm::Function *start, llvm::Function *finish) {
  const std::filesystem::path path = sources.files().front().path;
  std::error_code ignored;
  const bool shows = std::ranges::any_of(
      program.allExprs, [](const hir::Expr &expr) { return expr.builtin && expr.builtin->name == "show"; });
  const bool recurses = std::ranges::any_of(program.live, &hir::Function::recursive);
  const unsigned abilities = (options.observed() ? SLANGSIM_CAN_TRACE : 0) |
                             (options.checkRaces ? SLANGSIM_CAN_CHECK_RACES : 0) | (shows ? SLANGSIM_CAN_SHOW : 0);
  Record model(context, sizeof(slangsim_model));
  describeParams(model);
  model.integer(SLANGSIM_MEMBER(slangsim_model, abi_version), SLRT_ABI_VERSION)
      .integer(SLANGSIM_MEMBER(slangsim_model, abilities), abilities)
      .pointer(offsetof(slangsim_model, name), constants.cString(path.filename().string()))
      .pointer(offsetof(slangsim_model, folder),
               constants.cString(std::filesystem::absolute(path, ignored).parent_path().string()))
      .pointer(offsetof(slangsim_model, hash), constants.cString(hashOf(sources, options)))
      .pointer(offsetof(slangsim_model, options), constants.cString(resultOptions(options)))
      .pointer(offsetof(slangsim_model, classes), describeClasses())
      .pointer(offsetof(slangsim_model, variables), describeVariables())
      .integer(SLANGSIM_MEMBER(slangsim_model, variable_count), program.variables.size())
      .integer(SLANGSIM_MEMBER(slangsim_model, globals_size), layouts.globalsSize())
      .integer(SLANGSIM_MEMBER(slangsim_model, call_depth), program.live.size() + (recurses ? SLRT_MAX_CALL_DEPTH : 0))
      .integer(SLANGSIM_MEMBER(slangsim_model, wraps), options.wrapOverflow)
      .pointer(offsetof(slangsim_model, start), start)
      .pointer(offsetof(slangsim_model, finish), finish)
      .integer(SLANGSIM_MEMBER(slangsim_model, final_count),
               std::ranges::count(program.threads, Role::Final, &hir::Function::role));

  // Last, since all the above add shapes and sites.
  std::vector<llvm::Constant *> shapes;
  for (const ShapeLayout &shape : layouts.shapes()) {
    shapes.push_back(Record(context, sizeof(slrt_shape))
                         .integer(SLANGSIM_MEMBER(slrt_shape, size), shape.size)
                         .integer(SLANGSIM_MEMBER(slrt_shape, counted_fields), shape.countedFields)
                         .build());
  }
  model.pointer(offsetof(slangsim_model, shapes), constants.table("shapes", shapes))
      .pointer(offsetof(slangsim_model, sites), constants.siteTable())
      .integer(SLANGSIM_MEMBER(slangsim_model, site_count), constants.siteCount());
  llvm::Constant *value = model.build();
  auto *exported = new llvm::GlobalVariable(module, value->getType(), true, llvm::GlobalValue::ExternalLinkage, value,
                                            options.symbol);
  exported->setAlignment(llvm::Align(alignof(slangsim_model)));
}

} // namespace slangsim::codegen
