#include "compiler/codegen/model_description.h"

#include "slangsim_inspect.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/IR/Constants.h>
#include <llvm/IR/Module.h>
#include <llvm/Support/SHA256.h>

#include <bit>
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

llvm::Constant *describeClasses(ModuleContext &module) {
  std::vector<llvm::Constant *> classes;
  classes.reserve(module.classes.size());
  for (const auto &[source, step] : module.classes) {
    const auto pass = module.passDelay(*source);
    classes.push_back(
        module.record(Abi::slrt_process_class)
            .set(Abi::slrt_process_class_pass_delay, pass ? std::bit_cast<uint64_t>(pass->second) : 0)
            .set(Abi::slrt_process_class_pass_delay_site, pass ? module.constants.site(pass->first->range) : 0)
            .set(Abi::slrt_process_class_name, module.constants.cString(source->name))
            .set(Abi::slrt_process_class_step, step)
            .set(Abi::slrt_process_class_size,
                 module.abi.size(Abi::slrt_process) + module.layouts.frame(*source).packer.size())
            .set(Abi::slrt_process_class_site, module.constants.site(source->range))
            .set(Abi::slrt_process_class_is_init, source->role == Role::Init)
            .set(Abi::slrt_process_class_recursive, source->reachesRecursiveBlocking)
            .set(Abi::slrt_process_class_isolated, source->isolated)
            .build());
  }
  llvm::Constant *table = module.constants.table("classes", classes);
  if (auto *global = llvm::dyn_cast<llvm::GlobalVariable>(table)) global->setConstant(!module.options.quick);
  return table;
}

/// A number as a slrt_value; zero for null.
uint64_t bitsOf(const hir::Expr *constant) {
  if (!constant) return 0;
  const auto *whole = constant->as<hir::IntegerConstant>();
  return whole ? static_cast<uint64_t>(whole->value)
               : std::bit_cast<uint64_t>(constant->as<hir::FloatConstant>()->value);
}

void describeParams(ModuleContext &module, Record &model) {
  std::vector<llvm::Constant *> params, types;
  for (const hir::Variable *constant : module.program.constants) {
    if (!constant->settable) continue;
    const hir::ParamDetails &details = module.program.params.at(constant);
    const SourceRange written = constant->initialiser->range;
    params.push_back(module.record(Abi::slangsim_param)
                         .set(Abi::slangsim_param_name, module.constants.cString(constant->name))
                         .set(Abi::slangsim_param_type, module.constants.cString(describe(constant->type)))
                         .set(Abi::slangsim_param_range_text, module.constants.cString(details.rangeText))
                         .set(Abi::slangsim_param_description, module.constants.cString(details.description))
                         .set(Abi::slangsim_param_default_text,
                              module.constants.cString(written == constant->range ? "" : module.sources.text(written)))
                         .build());
    types.push_back(module.record(Abi::slrt_param_type)
                        .set(Abi::slrt_param_type_type, module.constants.typeDescription(constant->type))
                        .set(Abi::slrt_param_type_low, bitsOf(details.low))
                        .set(Abi::slrt_param_type_high, bitsOf(details.high))
                        .build());
  }
  model.set(Abi::slangsim_model_params, module.constants.table("params", params))
      .set(Abi::slangsim_model_param_types, module.constants.table("param_types", types))
      .set(Abi::slangsim_model_param_count, params.size());
}

llvm::Constant *describeVariables(ModuleContext &module) {
  std::vector<llvm::Constant *> variables;
  variables.reserve(module.program.variables.size());
  for (const hir::Variable *variable : module.program.variables) {
    variables.push_back(module.record(Abi::slrt_global)
                            .set(Abi::slrt_global_name, module.constants.cString(variable->name))
                            .set(Abi::slrt_global_type, module.constants.typeDescription(variable->type))
                            .set(Abi::slrt_global_offset, module.layouts.global(*variable))
                            .set(Abi::slrt_global_is_fixed, !variable->assigned)
                            .build());
  }
  return module.constants.table("variables", variables);
}

llvm::Constant *describeTables(ModuleContext &module) {
  std::vector<llvm::Constant *> tables;
  for (const hir::Table &table : module.program.tables) {
    std::vector<llvm::Constant *> columns, types;
    for (size_t i = 0; i < table.columns.size(); i++) {
      columns.push_back(module.constants.cString(table.columns[i]));
      types.push_back(module.constants.cString(describe(table.types[i])));
    }
    tables.push_back(module.record(Abi::slangsim_table)
                         .set(Abi::slangsim_table_name, module.constants.cString(table.name))
                         .set(Abi::slangsim_table_columns, module.constants.table("columns", columns))
                         .set(Abi::slangsim_table_column_count, columns.size())
                         .set(Abi::slangsim_table_column_types, module.constants.table("column_types", types))
                         .build());
  }
  return module.constants.table("tables", tables);
}

bool callsBuiltinThat(const hir::Program &program, hir::BuiltinFlag flag) {
  return std::ranges::any_of(
      program.allExprs, [&](const hir::Expr &expr) { return hir::builtinOf(expr) && hir::builtinOf(expr)->has(flag); });
}

} // namespace

void describeModel(ModuleContext &module, llvm::Function *start, llvm::Function *finish) {
  const std::filesystem::path path = module.sources.files().front().path;
  std::error_code ignored;
  // WebAssembly runs on other people's machines, which have no such folder and should not learn its name.
  const std::string folder = module.options.wasm ? "" : std::filesystem::absolute(path, ignored).parent_path();
  const bool recurses = std::ranges::any_of(module.program.live, &hir::Function::recursive);
  const unsigned abilities = (module.options.observed() ? SLANGSIM_CAN_TRACE : 0) |
                             (module.options.checkRaces ? SLANGSIM_CAN_CHECK_RACES : 0) |
                             (callsBuiltinThat(module.program, hir::SHOWS) ? SLANGSIM_CAN_SHOW : 0) |
                             (callsBuiltinThat(module.program, hir::RULES_OUT) ? SLANGSIM_CAN_REQUIRE : 0);
  Record model = module.record(Abi::slangsim_model);
  describeParams(module, model);
  model.set(Abi::slangsim_model_abi_version, module.abi.value(Abi::SLRT_ABI_VERSION))
      .set(Abi::slangsim_model_abilities, abilities)
      .set(Abi::slangsim_model_name, module.constants.cString(path.filename().string()))
      .set(Abi::slangsim_model_folder, module.constants.cString(folder))
      .set(Abi::slangsim_model_hash, module.constants.cString(hashOf(module.sources, module.options)))
      .set(Abi::slangsim_model_options, module.constants.cString(resultOptions(module.options)))
      .set(Abi::slangsim_model_classes, describeClasses(module))
      .set(Abi::slangsim_model_class_count, module.classes.size())
      .set(Abi::slangsim_model_variables, describeVariables(module))
      .set(Abi::slangsim_model_variable_count, module.program.variables.size())
      .set(Abi::slangsim_model_tables, describeTables(module))
      .set(Abi::slangsim_model_table_count, module.program.tables.size())
      .set(Abi::slangsim_model_further_metrics, module.program.furtherMetrics)
      .set(Abi::slangsim_model_globals_size, module.layouts.globalsSize())
      .set(Abi::slangsim_model_call_depth,
           module.program.live.size() + (recurses ? module.abi.value(Abi::SLRT_MAX_CALL_DEPTH) : 0))
      .set(Abi::slangsim_model_wraps, module.options.wrapOverflow)
      .set(Abi::slangsim_model_start, start)
      .set(Abi::slangsim_model_finish, finish)
      .set(Abi::slangsim_model_final_count,
           std::ranges::count(module.program.threads, Role::Final, &hir::Function::role));

  // Last, since all the above add shapes and sites.
  std::vector<llvm::Constant *> shapes;
  for (const ShapeLayout &shape : module.layouts.shapes()) {
    shapes.push_back(module.record(Abi::slrt_shape)
                         .set(Abi::slrt_shape_size, shape.size)
                         .set(Abi::slrt_shape_counted_fields, shape.countedFields)
                         .set(Abi::slrt_shape_name, module.constants.cString(shape.type->name))
                         .build());
  }
  model.set(Abi::slangsim_model_shapes, module.constants.table("shapes", shapes))
      .set(Abi::slangsim_model_sites, module.constants.siteTable())
      .set(Abi::slangsim_model_site_count, module.constants.siteCount());
  llvm::Constant *value = model.build();
  auto *exported = new llvm::GlobalVariable(module.ir, value->getType(), !module.options.quick,
                                            llvm::GlobalValue::ExternalLinkage, value, module.options.symbol);
  exported->setAlignment(llvm::Align(module.abi.alignment(Abi::slangsim_model)));
}

} // namespace slangsim::codegen
