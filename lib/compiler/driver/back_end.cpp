#include "compiler/driver/back_end.h"

#include "compiler/optimise/optimise.h"
#include "compiler/optimise/quick_code.h"
#include "frontend/source/internal_error.h"
#include "support/failure.h"
#include "support/spelling.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/IR/DiagnosticInfo.h>
#include <llvm/IR/DiagnosticPrinter.h>
#include <llvm/IR/LegacyPassManager.h>
#include <llvm/IR/Module.h>
#include <llvm/IR/Verifier.h>
#include <llvm/MC/MCSubtargetInfo.h>
#include <llvm/MC/TargetRegistry.h>
#include <llvm/Support/TargetSelect.h>
#include <llvm/Target/TargetMachine.h>
#include <llvm/TargetParser/Host.h>
#include <llvm/TargetParser/SubtargetFeature.h>

#include <mutex>

namespace slangsim::driver {

namespace {

void checkProcessor(const llvm::Target &target, const std::string &triple, const std::string &cpu) {
  const std::unique_ptr<llvm::MCSubtargetInfo> info(target.createMCSubtargetInfo(triple, "", ""));
  std::vector<std::string> names = {"native"};
  for (const llvm::SubtargetSubTypeKV &processor : info->getAllProcessorDescriptions())
    names.emplace_back(processor.Key);
  if (!info->isCPUStringValid(cpu)) throw Failure("--cpu: unknown processor '" + cpu + "'" + didYouMean(cpu, names));
  if (llvm::Triple(triple).isX86() &&
      !std::unique_ptr<llvm::MCSubtargetInfo>(target.createMCSubtargetInfo(triple, cpu, ""))->checkFeatures("+64bit"))
    throw Failure("--cpu: '" + cpu + "' is not a 64-bit processor");
}

std::unique_ptr<llvm::TargetMachine> makeTargetMachine(const std::string &triple, const CompileOptions &options) {
  static std::once_flag initialised;
  std::call_once(initialised, [] {
    llvm::InitializeNativeTarget();
    llvm::InitializeNativeTargetAsmPrinter();
  });
  std::string error, cpu = options.cpu;
  const llvm::Target *target = llvm::TargetRegistry::lookupTarget(triple, error);
  if (!target) throw Failure(error);
  const bool wasm = options.codegen.wasm;
  llvm::SubtargetFeatures features(wasm ? SLANGSIM_WASM_FEATURES : "");
  if (cpu == "native") {
    cpu = llvm::sys::getHostCPUName();
    for (const auto &feature : llvm::sys::getHostCPUFeatures()) features.AddFeature(feature.first(), feature.second);
  } else if (!cpu.empty()) {
    checkProcessor(*target, triple, cpu);
  }
  llvm::TargetOptions targetOptions;
  targetOptions.AllowFPOpFusion = llvm::FPOpFusion::Strict;
  return std::unique_ptr<llvm::TargetMachine>(target->createTargetMachine(
      triple, cpu, features.getString(), targetOptions, wasm ? llvm::Reloc::Static : llvm::Reloc::PIC_,
      llvm::CodeModel::Small, *llvm::CodeGenOpt::getLevel(options.optimisation)));
}

/// Left to itself, LLVM would print these, and exit after an error.
void handleDiagnostic(const llvm::DiagnosticInfo *diagnostic, void *) {
  if (diagnostic->getSeverity() != llvm::DS_Error) return;
  std::string text = "LLVM: ";
  llvm::raw_string_ostream stream(text);
  llvm::DiagnosticPrinterRawOStream printer(stream);
  diagnostic->print(printer);
  throw InternalError(text);
}

/// Wrong IR would give wrong numbers, so this is worth its time in every build.
void verifyIr(const llvm::Module &module) {
  std::string faults;
  llvm::raw_string_ostream stream(faults);
  if (llvm::verifyModule(module, &stream)) throw InternalError("invalid IR: " + faults.substr(0, faults.find('\n')));
}

} // namespace

std::string describeHostProcessor() {
  std::set<llvm::StringRef> present;
  const llvm::StringMap<bool> features = llvm::sys::getHostCPUFeatures();
  for (const auto &feature : features)
    if (feature.second) present.insert(feature.first());
  return llvm::sys::getHostCPUName().str() + " " + llvm::join(present, " ");
}

std::string generateCode(const hir::Program &program, const SourceManager &sources, const CompileOptions &options,
                         Product kind) {
  llvm::LLVMContext context;
  context.setDiagnosticHandlerCallBack(handleDiagnostic);
  context.setDiscardValueNames(kind != Product::Ir);
  const std::unique_ptr<llvm::Module> module = generateModule(program, sources, options.codegen, context);
  if (options.codegen.quick) addPoints(*module);
  if (options.entryPoint) keepOnlyEntry(*module, *options.entryPoint);
  verifyIr(*module);
  const std::unique_ptr<llvm::TargetMachine> machine = makeTargetMachine(module->getTargetTriple(), options);
  optimise(*module, *machine, options.optimisation);

  llvm::SmallString<0> code;
  llvm::raw_svector_ostream stream(code);
  if (kind == Product::Ir) {
    module->print(stream, nullptr);
  } else {
    llvm::legacy::PassManager passes;
    machine->addPassesToEmitFile(passes, stream, nullptr,
                                 kind == Product::Object ? llvm::CodeGenFileType::ObjectFile
                                                         : llvm::CodeGenFileType::AssemblyFile);
    passes.run(*module);
  }
  return std::string(code);
}

} // namespace slangsim::driver
