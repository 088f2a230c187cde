#include "compiler/codegen/module_context.h"

#include "compiler/codegen/debug_info.h"
#include "frontend/source/internal_error.h"

#include <llvm/IR/Constants.h>
#include <llvm/IR/MDBuilder.h>
#include <llvm/IR/Module.h>

namespace slangsim::codegen {

/// An array is never null. Saying so lets its length and the address of its elements be loaded before a loop.
static llvm::AttrBuilder arrayAttributes(const ModuleContext &module) {
  llvm::AttrBuilder attributes(module.context);
  attributes.addDereferenceableAttr(module.abi.size(Abi::slrt_array));
  attributes.addAlignmentAttr(module.abi.alignment(Abi::slrt_array));
  return attributes;
}

using hir::TypeKind;

ModuleContext::ModuleContext(const hir::Program &program, const SourceManager &sources, const CodegenOptions &options,
                             llvm::Module &ir)
    : program(program), sources(sources), options(options), ir(ir), context(ir.getContext()), abi(ir),
      layouts(program, abi), constants(ir, sources, abi, layouts),
      debugInfo(options.debugInfo ? std::make_unique<DebugInfo>(*this) : nullptr) {
  runtime("slrt_array_make")->addRetAttrs(arrayAttributes(*this));
}

ModuleContext::~ModuleContext() = default;

llvm::Function *ModuleContext::runtime(const std::string &name) const {
  llvm::Function *found = ir.getFunction(name);
  if (!found) throw InternalError("builtins.def does not list " + name);
  return found;
}

llvm::Type *ModuleContext::typeOf(const hir::Type *type) const {
  if (type->is(TypeKind::Void)) return llvm::Type::getVoidTy(context);
  if (type->is(TypeKind::Bool)) return llvm::Type::getInt1Ty(context);
  if (type->is(TypeKind::Float)) return llvm::Type::getDoubleTy(context);
  if (type->isCounted()) return llvm::PointerType::getUnqual(context);
  return llvm::IntegerType::get(context, abi.sizeOf(type) * 8);
}

/// These tags have a root of their own, so LLVM assumes that the runtime's C may touch any of the regions.
llvm::MDNode *ModuleContext::aliasTag(Region region) {
  llvm::MDNode *&tag = aliasTags_[region];
  if (tag) return tag;
  llvm::MDBuilder builder(context);
  llvm::MDNode *type =
      builder.createTBAAScalarTypeNode(std::to_string(aliasTags_.size()), builder.createTBAARoot("slang"));
  return tag = builder.createTBAAStructTagNode(type, type, 0);
}

llvm::Function *ModuleContext::define(const std::string &name, llvm::Type *result,
                                      const std::vector<llvm::Type *> &parameters) {
  auto *defined = llvm::Function::Create(llvm::FunctionType::get(result, parameters, false),
                                         llvm::Function::InternalLinkage, "slang." + name, ir);
  defined->addFnAttr(llvm::Attribute::NoUnwind);
  defined->getArg(0)->setName("run");
  return defined;
}

llvm::Function *ModuleContext::function(const hir::Function &source) {
  llvm::Function *&known = functions_[&source];
  if (known) return known;
  llvm::Type *pointer = llvm::PointerType::getUnqual(context), *word = llvm::Type::getInt32Ty(context);
  if (isResumable(source)) return known = define(source.name, word, {pointer, pointer, word});
  std::vector<llvm::Type *> parameters = {pointer, word};
  for (const hir::Variable *parameter : source.parameters) parameters.push_back(typeOf(parameter->type));
  known = define(source.name, typeOf(source.result), parameters);
  for (size_t i = 0; i < source.parameters.size(); i++)
    if (source.parameters[i]->type->is(TypeKind::Array)) known->addParamAttrs(i + 2, arrayAttributes(*this));
  return known;
}

llvm::GlobalVariable *ModuleContext::frameSize(const hir::Function &source) {
  llvm::GlobalVariable *&size = frameSizes[&source];
  if (!size)
    size = new llvm::GlobalVariable(ir, llvm::Type::getInt32Ty(context), true, llvm::GlobalValue::PrivateLinkage,
                                    nullptr, "frame_size");
  return size;
}

std::optional<std::pair<const hir::Stmt *, double>> ModuleContext::passDelay(const hir::Function &thread) const {
  if (thread.role != hir::Function::Role::Always || thread.reachesRecursiveBlocking || tracksDelays(thread) ||
      debugInfo)
    return std::nullopt;
  const std::vector<hir::Stmt *> &statements = thread.body->as<hir::Block>()->statements;
  const auto *delay = statements.empty() ? nullptr : statements.front()->as<hir::Delay>();
  if (!delay) return std::nullopt;
  if (const auto *real = hir::known<hir::FloatConstant>(*delay->duration)) return {{statements.front(), real->value}};
  // Up to here, a whole number of units comes to the same ticks as a float, at any resolution that the clock can hold.
  const auto *whole = hir::known<hir::IntegerConstant>(*delay->duration);
  if (!whole || whole->value > INT32_MAX) return std::nullopt;
  return {{statements.front(), static_cast<double>(whole->value)}};
}

} // namespace slangsim::codegen
