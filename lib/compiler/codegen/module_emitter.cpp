#include "compiler/codegen/module_emitter.h"

#include "compiler/codegen/debug_info.h"
#include "compiler/codegen/function_emitter.h"
#include "core/value.h"

#include <llvm/Bitcode/BitcodeReader.h>
#include <llvm/IR/Constants.h>
#include <llvm/IR/MDBuilder.h>
#include <llvm/IR/Module.h>

extern "C" const char slangsim_runtime_bitcode[], slangsim_runtime_bitcode_end[];

namespace slangsim {

namespace codegen {

using hir::TypeKind;

ModuleEmitter::ModuleEmitter(const hir::Program &program, const SourceManager &sources, const CodegenOptions &options,
                             llvm::Module &module)
    : program(program), sources(sources), options(options), module(module), context(module.getContext()),
      layouts(program), constants(module, sources, layouts),
      debugInfo(options.debugInfo ? std::make_unique<DebugInfo>(*this) : nullptr) {}

ModuleEmitter::~ModuleEmitter() = default;

llvm::Function *ModuleEmitter::runtime(const std::string &name) const {
  llvm::Function *found = module.getFunction(name);
  if (!found) llvm::report_fatal_error(llvm::Twine("builtins.def does not list ") + name);
  return found;
}

llvm::Type *ModuleEmitter::typeOf(const hir::Type *type) const {
  if (type->is(TypeKind::Void)) return llvm::Type::getVoidTy(context);
  if (type->is(TypeKind::Bool)) return llvm::Type::getInt1Ty(context);
  if (type->is(TypeKind::Float)) return llvm::Type::getDoubleTy(context);
  if (type->isCounted()) return llvm::PointerType::getUnqual(context);
  return llvm::IntegerType::get(context, sizeOf(type) * 8);
}

/// These tags have a root of their own, so LLVM assumes that the runtime's C may touch any of the regions.
llvm::MDNode *ModuleEmitter::aliasTag(Region region) {
  llvm::MDNode *&tag = aliasTags_[region];
  if (tag) return tag;
  llvm::MDBuilder builder(context);
  llvm::MDNode *type =
      builder.createTBAAScalarTypeNode(std::to_string(aliasTags_.size()), builder.createTBAARoot("slang"));
  return tag = builder.createTBAAStructTagNode(type, type, 0);
}

llvm::Function *ModuleEmitter::define(const std::string &name, llvm::Type *result,
                                      const std::vector<llvm::Type *> &parameters) {
  auto *defined = llvm::Function::Create(llvm::FunctionType::get(result, parameters, false),
                                         llvm::Function::InternalLinkage, "slang." + name, module);
  defined->addFnAttr(llvm::Attribute::NoUnwind);
  defined->getArg(0)->setName("run");
  return defined;
}

/// As markIfArray says of loads.
static llvm::AttrBuilder arrayAttributes(llvm::LLVMContext &context) {
  llvm::AttrBuilder attributes(context);
  attributes.addDereferenceableAttr(sizeof(slrt_array)).addAlignmentAttr(alignof(slrt_array));
  return attributes;
}

llvm::Function *ModuleEmitter::function(const hir::Function &source) {
  llvm::Function *&known = functions_[&source];
  if (known) return known;
  llvm::Type *pointer = llvm::PointerType::getUnqual(context), *word = llvm::Type::getInt32Ty(context);
  if (isResumable(source)) return known = define(source.name, word, {pointer, pointer, word});
  std::vector<llvm::Type *> parameters = {pointer, word};
  for (const hir::Variable *parameter : source.parameters) parameters.push_back(typeOf(parameter->type));
  known = define(source.name, typeOf(source.result), parameters);
  for (size_t i = 0; i < source.parameters.size(); i++)
    if (source.parameters[i]->type->is(TypeKind::Array)) known->addParamAttrs(i + 2, arrayAttributes(context));
  return known;
}

llvm::Function *ModuleEmitter::filter(const hir::Function &source) {
  llvm::Function *thunk = define("filter", llvm::Type::getInt1Ty(context),
                                 {llvm::PointerType::getUnqual(context), llvm::Type::getInt64Ty(context)});
  thunk->addRetAttr(llvm::Attribute::ZExt);
  FunctionEmitter(*this, thunk).emitFilter(source);
  return thunk;
}

llvm::GlobalVariable *ModuleEmitter::frameSize(const hir::Function &source) {
  llvm::GlobalVariable *&size = frameSizes_[&source];
  if (!size)
    size = new llvm::GlobalVariable(module, llvm::Type::getInt32Ty(context), true, llvm::GlobalValue::PrivateLinkage,
                                    nullptr, "frame_size");
  return size;
}

uint32_t ModuleEmitter::processClass(const hir::Function &source) {
  const auto [entry, isNew] = classNumbers_.try_emplace(&source, classes_.size());
  if (!isNew) return entry->second;
  llvm::Type *pointer = llvm::PointerType::getUnqual(context);
  llvm::Function *step = define(source.name + ".step", llvm::Type::getVoidTy(context), {pointer, pointer});
  classes_.emplace_back(&source, step);
  FunctionEmitter(*this, step).emitStep(source);
  return entry->second;
}

std::optional<std::pair<const hir::Stmt *, double>> ModuleEmitter::passDelay(const hir::Function &thread) const {
  if (thread.role != hir::Function::Role::Always || thread.reachesRecursiveBlocking || tracksDelays() || debugInfo)
    return std::nullopt;
  const hir::Stmt *first = thread.body->children.empty() ? nullptr : thread.body->children.front();
  const hir::Expr *length =
      first && first->kind == hir::Stmt::Kind::Delay ? hir::knownConstant(*first->expression) : nullptr;
  if (!length) return std::nullopt;
  if (length->type->is(TypeKind::Float)) return {{first, length->real}};
  // Up to here, a whole number of units comes to the same ticks as a float, at any resolution that the clock can hold.
  if (length->integer > INT32_MAX) return std::nullopt;
  return {{first, static_cast<double>(length->integer)}};
}

void ModuleEmitter::emit() {
  for (const hir::Function *source : program.live) FunctionEmitter(*this, function(*source)).emitFunction(*source);
  for (const auto &[source, size] : frameSizes_)
    size->setInitializer(llvm::ConstantInt::get(size->getValueType(), layouts.frame(*source).packer.size()));
  llvm::Type *pointer = llvm::PointerType::getUnqual(context), *nothing = llvm::Type::getVoidTy(context);
  llvm::Function *start = define("main", nothing, {pointer}),
                 *finish = define("finish", nothing, {pointer, llvm::Type::getInt32Ty(context)});
  FunctionEmitter(*this, start).emitStart();
  FunctionEmitter(*this, finish).emitFinish();
  describeModel(start, finish);
  if (debugInfo) debugInfo->finish();
}

/// A module with the runtime's declarations. The bodies of its inline functions are not read yet.
static std::unique_ptr<llvm::Module> loadRuntime(llvm::LLVMContext &context) {
  const llvm::StringRef bytes(slangsim_runtime_bitcode, slangsim_runtime_bitcode_end - slangsim_runtime_bitcode);
  std::unique_ptr<llvm::Module> module =
      llvm::cantFail(llvm::getLazyBitcodeModule(llvm::MemoryBufferRef(bytes, "model"), context));
  module->getNamedGlobal("slrt_symbols")->eraseFromParent();
  module->getFunction("slrt_array_make")->addRetAttrs(arrayAttributes(context));
  return module;
}

/// Reads the inline functions that the model uses, and frees them from the processor that they were compiled for.
static void completeRuntime(llvm::Module &module) {
  for (bool readMore = true; std::exchange(readMore, false);) {
    for (llvm::Function &function : module) {
      function.removeDeadConstantUsers();
      if (!function.isMaterializable() || function.use_empty()) continue;
      llvm::cantFail(function.materialize());
      readMore = true;
    }
  }
  for (llvm::Function &function : module) {
    if (function.isMaterializable()) function.deleteBody();
    for (const char *attribute : {"target-cpu", "target-features", "tune-cpu"}) function.removeFnAttr(attribute);
    function.addFnAttr(llvm::Attribute::NoUnwind);
  }
  llvm::cantFail(module.materializeAll());
}

} // namespace codegen

std::unique_ptr<llvm::Module> generateModule(const hir::Program &program, const SourceManager &sources,
                                             const CodegenOptions &options, llvm::LLVMContext &context) {
  std::unique_ptr<llvm::Module> module = codegen::loadRuntime(context);
  module->setSourceFileName(sources.files().front().path);
  codegen::ModuleEmitter(program, sources, options, *module).emit();
  codegen::completeRuntime(*module);
  return module;
}

} // namespace slangsim
