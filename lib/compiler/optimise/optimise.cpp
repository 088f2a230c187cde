// LLVM's standard pipeline, with the passes of passes.h just before the vectoriser.
#include "compiler/optimise/optimise.h"

#include "compiler/optimise/passes.h"

#include <llvm/Analysis/AssumptionCache.h>
#include <llvm/IR/Dominators.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/IR/Module.h>
#include <llvm/MC/MCSubtargetInfo.h>
#include <llvm/Passes/PassBuilder.h>
#include <llvm/Target/TargetMachine.h>
#include <llvm/Transforms/IPO/GlobalDCE.h>

namespace slangsim {

namespace {

using Manager = llvm::FunctionAnalysisManager;

/// Runs a change, and if it changed anything, passes that clean up after it. Most functions need neither.
class ChangeAndCleanUp : public llvm::PassInfoMixin<ChangeAndCleanUp> {
public:
  using Change = std::function<bool(llvm::Function &, Manager &)>;

  ChangeAndCleanUp(llvm::PassBuilder &builder, Change change, llvm::StringRef cleanUp) : change_(std::move(change)) {
    llvm::cantFail(builder.parsePassPipeline(cleanUp_, cleanUp));
  }

  llvm::PreservedAnalyses run(llvm::Function &function, Manager &manager) {
    if (function.hasOptNone() || !change_(function, manager)) return llvm::PreservedAnalyses::all();
    manager.invalidate(function, llvm::PreservedAnalyses::none());
    cleanUp_.run(function, manager);
    return llvm::PreservedAnalyses::none();
  }

private:
  Change change_;
  llvm::FunctionPassManager cleanUp_;
};

ChangeAndCleanUp::Change onLoops(bool (*change)(passes::LoopAnalyses)) {
  return [change](llvm::Function &function, Manager &manager) {
    llvm::LoopInfo &loops = manager.getResult<llvm::LoopAnalysis>(function);
    return !loops.empty() && change({loops, manager.getResult<llvm::DominatorTreeAnalysis>(function),
                                     manager.getResult<llvm::ScalarEvolutionAnalysis>(function),
                                     manager.getResult<llvm::AssumptionAnalysis>(function)});
  };
}

/// Several of LLVM's passes take time that grows with the square of a function's size, and generated models can have
/// very long ones. So nothing is inlined into a long function, and a huge one is left as it is.
void limitEffort(llvm::Function &function) {
  constexpr size_t longFunction = 3000, hugeFunction = 60000;
  const size_t size = function.getInstructionCount();
  if (size > hugeFunction) {
    function.addFnAttr(llvm::Attribute::OptimizeNone);
    function.addFnAttr(llvm::Attribute::NoInline);
  }
  if (size <= longFunction) return;
  for (llvm::Instruction &instruction : llvm::instructions(function))
    if (auto *call = llvm::dyn_cast<llvm::CallInst>(&instruction); call && !llvm::isa<llvm::IntrinsicInst>(call))
      call->setIsNoInline();
}

/// The runtime's inline functions ask this. See runtime/core/features.h.
void describeProcessor(llvm::Module &module, const llvm::TargetMachine &machine) {
  llvm::GlobalVariable *global = module.getNamedGlobal("slrt_has_wide_vectors");
  if (!global) return;
  const bool isWide = machine.getTargetTriple().isX86() && machine.getMCSubtargetInfo()->checkFeatures("+avx2");
  global->setInitializer(llvm::ConstantInt::get(global->getValueType(), isWide));
  global->setLinkage(llvm::GlobalValue::PrivateLinkage);
}

void addOwnPasses(llvm::PassBuilder &builder, llvm::FunctionPassManager &passes) {
  constexpr const char *simplify = "early-cse,instcombine<no-verify-fixpoint>,simplifycfg,gvn,jump-threading,"
                                   "instcombine<no-verify-fixpoint>,simplifycfg";
  const std::string tidyLoops =
      std::string(simplify) + ",loop-mssa(licm,loop-rotate,simple-loop-unswitch),loop(indvars)";
  passes.addPass(ChangeAndCleanUp(
      builder, [](llvm::Function &function, Manager &) { return passes::unrollRecursion(function); }, simplify));
  llvm::cantFail(builder.parsePassPipeline(passes, "loop-simplify,lcssa"));
  passes.addPass(ChangeAndCleanUp(builder, onLoops(passes::peelArrayLoops), tidyLoops));
  // The vectoriser takes branches in a loop, but not the switch that they may have become.
  passes.addPass(ChangeAndCleanUp(builder, onLoops(passes::versionArrayLoops), tidyLoops + ",lower-switch"));
}

} // namespace

void optimise(llvm::Module &module, llvm::TargetMachine &machine, int level) {
  llvm::LoopAnalysisManager loops;
  Manager functions;
  llvm::CGSCCAnalysisManager cycles;
  llvm::ModuleAnalysisManager modules;
  llvm::PassBuilder builder(&machine);
  builder.registerModuleAnalyses(modules);
  builder.registerCGSCCAnalyses(cycles);
  builder.registerFunctionAnalyses(functions);
  builder.registerLoopAnalyses(loops);
  builder.crossRegisterProxies(loops, functions, cycles, modules);
  builder.registerVectorizerStartEPCallback(
      [&](llvm::FunctionPassManager &passes, llvm::OptimizationLevel) { addOwnPasses(builder, passes); });

  describeProcessor(module, machine);
  if (level > 0) llvm::for_each(module, limitEffort);
  llvm::ModulePassManager passes;
  passes.addPass(llvm::GlobalDCEPass());
  const llvm::OptimizationLevel levels[] = {llvm::OptimizationLevel::O1, llvm::OptimizationLevel::O2,
                                            llvm::OptimizationLevel::O3};
  // Code that runs once is not optimised, and a short script has no other.
  const auto isWorthIt = [](const llvm::Function &function) {
    return function.getName().starts_with("slang") && !function.hasOptNone();
  };
  if (level > 0 && llvm::any_of(module, isWorthIt))
    passes.addPass(builder.buildPerModuleDefaultPipeline(levels[level - 1]));
  passes.run(module, modules);
}

} // namespace slangsim
