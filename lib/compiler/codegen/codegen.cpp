#include "compiler/codegen/codegen.h"

#include "compiler/codegen/debug_info.h"
#include "compiler/codegen/functions.h"
#include "compiler/codegen/model_description.h"
#include "compiler/codegen/steps.h"

#include <llvm/Bitcode/BitcodeReader.h>
#include <llvm/IR/Constants.h>
#include <llvm/IR/Module.h>

extern "C" const char slangsim_runtime_bitcode[], slangsim_runtime_bitcode_end[];
extern "C" const char slangsim_runtime_wasm_bitcode[], slangsim_runtime_wasm_bitcode_end[];

namespace slangsim {

namespace codegen {

/// A module with the runtime's declarations. The bodies of its inline functions are not read yet.
static std::unique_ptr<llvm::Module> loadRuntime(llvm::LLVMContext &context, bool wasm) {
  const std::string_view bytes =
      wasm ? std::string_view(slangsim_runtime_wasm_bitcode, slangsim_runtime_wasm_bitcode_end)
           : std::string_view(slangsim_runtime_bitcode, slangsim_runtime_bitcode_end);
  std::unique_ptr<llvm::Module> module =
      llvm::cantFail(llvm::getLazyBitcodeModule(llvm::MemoryBufferRef(bytes, "model"), context));
  module->getNamedGlobal("slrt_symbols")->eraseFromParent();
  return module;
}

static void defineFeatures(const ModuleContext &module) {
  const hir::Features &features = module.program.features;
  uint32_t bits = 0;
  for (const auto &[feature, isUsed] : {std::pair{Abi::SLRT_OBSERVERS, module.options.observed()},
                                        {Abi::SLRT_WATCHES, features.watches},
                                        {Abi::SLRT_RIVALS, features.rivals},
                                        {Abi::SLRT_RANKS, features.ranks},
                                        {Abi::SLRT_ODD_HOLDS, features.oddHolds},
                                        {Abi::SLRT_CHAINS, module.chainsDelays},
                                        {Abi::SLRT_TRACKING, module.tracksTimers},
                                        {Abi::SLRT_SIGNALS, features.signals}})
    if (isUsed) bits |= module.abi.value(feature);
  llvm::GlobalVariable *global = module.ir.getNamedGlobal("slrt_model_features");
  global->setInitializer(llvm::ConstantInt::get(global->getValueType(), bits));
  global->setLinkage(llvm::GlobalValue::PrivateLinkage);
}

static void emitModel(ModuleContext &module) {
  for (const hir::Function *source : module.program.live) emitFunction(module, *source);
  llvm::Function *start = emitStart(module), *finish = emitFinish(module);
  for (const auto &[source, size] : module.frameSizes)
    size->setInitializer(llvm::ConstantInt::get(size->getValueType(), module.layouts.frame(*source).packer.size()));
  joinSteps(module);
  defineFeatures(module);
  describeModel(module, start, finish);
  if (module.debugInfo) module.debugInfo->finish();
}

/// Reads the inline functions that the model uses, and frees them from the processor that they were compiled for.
static void completeRuntime(llvm::Module &module, bool quick) {
  for (bool readMore = !quick; std::exchange(readMore, false);) {
    for (llvm::Function &function : module) {
      function.removeDeadConstantUsers();
      if (!function.isMaterializable() || function.use_empty()) continue;
      llvm::cantFail(function.materialize());
      readMore = true;
    }
  }
  for (llvm::Function &function : module) {
    if (function.isMaterializable()) function.deleteBody();
    if (function.isDeclaration()) function.setDSOLocal(false);
    for (const char *attribute : {"target-cpu", "target-features", "tune-cpu"}) function.removeFnAttr(attribute);
    function.addFnAttr(llvm::Attribute::NoUnwind);
  }
  llvm::cantFail(module.materializeAll());
}

} // namespace codegen

std::unique_ptr<llvm::Module> generateModule(const hir::Program &program, const SourceManager &sources,
                                             const CodegenOptions &options, llvm::LLVMContext &context) {
  std::unique_ptr<llvm::Module> ir = codegen::loadRuntime(context, options.wasm);
  ir->setSourceFileName(sources.files().front().path);
  codegen::ModuleContext module(program, sources, options, *ir);
  codegen::emitModel(module);
  codegen::completeRuntime(*ir, options.quick);
  return ir;
}

} // namespace slangsim
