// Lets loops that fill arrays be vectorised, although any turn may fail a bounds or overflow check.
//
// A check is an exit from the loop, and LLVM neither vectorises a loop with several exits nor lifts a load over one.
//
//  1. Peeling the first turn puts each load and check that does not vary (`a[i]` in a loop over `a[i][j]`) before the
//     loop as well. The usual clean-up then removes them from inside it.
//  2. For each check that is left, scalar evolution tells on which turn it would first fail. If that is known for all,
//     the loop is copied without them, and the copy runs whenever the loop ends before any would fail.
//
// Otherwise the original runs, so an error still comes at its own turn, after all the effects before it.
#include "compiler/optimise/passes.h"

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/Analysis/ScalarEvolutionExpressions.h>
#include <llvm/IR/Dominators.h>
#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>
#include <llvm/Transforms/Utils/Cloning.h>
#include <llvm/Transforms/Utils/LoopPeel.h>
#include <llvm/Transforms/Utils/ScalarEvolutionExpander.h>

namespace slangsim::passes {

namespace {

constexpr size_t mostLoopInstructions = 600;

/// Whether the store goes along an array in small constant steps, or through a row whose load is yet to be lifted. For
/// any other, vectors would scatter, which is slower than the checks.
bool isConsecutive(llvm::StoreInst &store, const llvm::Loop &loop, llvm::ScalarEvolution &evolution) {
  constexpr uint64_t longestStep = 32;
  const auto *offset =
      llvm::dyn_cast<llvm::SCEVAddRecExpr>(evolution.removePointerBase(evolution.getSCEV(store.getPointerOperand())));
  const auto *step = offset && offset->getLoop() == &loop
                         ? llvm::dyn_cast<llvm::SCEVConstant>(offset->getStepRecurrence(evolution))
                         : nullptr;
  return step && step->getAPInt().abs().ule(longestStep);
}

/// The branches that leave the loop other than at its end, in the order in which a turn meets them. Empty unless it is
/// a small innermost loop that fills an array, calls nothing, and leaves early only to fail.
llvm::SmallVector<llvm::BranchInst *> checksOf(const llvm::Loop &loop, LoopAnalyses analyses) {
  const llvm::DominatorTree &dominators = analyses.dominators;
  if (!loop.isInnermost() || !loop.isLoopSimplifyForm() || !loop.isRotatedForm()) return {};
  llvm::SmallVector<llvm::BranchInst *> checks;
  size_t size = 0;
  bool fills = false;
  for (llvm::BasicBlock *block : loop.blocks()) {
    size += block->size();
    for (llvm::Instruction &instruction : *block) {
      if (llvm::isa<llvm::CallInst>(instruction) && !llvm::isa<llvm::IntrinsicInst>(instruction)) return {};
      if (auto *store = llvm::dyn_cast<llvm::StoreInst>(&instruction))
        fills |= isConsecutive(*store, loop, analyses.evolution);
    }
    if (block == loop.getLoopLatch() || !loop.isLoopExiting(block)) continue;
    auto *check = llvm::dyn_cast<llvm::BranchInst>(block->getTerminator());
    if (!check || !dominators.dominates(block, loop.getLoopLatch())) return {};
    const llvm::BasicBlock *exit = check->getSuccessor(loop.contains(check->getSuccessor(0)));
    while (exit->getSingleSuccessor() && exit->getSingleSuccessor() != exit && exit->getSinglePredecessor())
      exit = exit->getSingleSuccessor();
    if (!llvm::isa<llvm::UnreachableInst>(exit->getTerminator())) return {};
    checks.push_back(check);
  }
  if (!fills || size > mostLoopInstructions) return {};
  llvm::sort(checks, [&](const llvm::BranchInst *a, const llvm::BranchInst *b) {
    return dominators.properlyDominates(a->getParent(), b->getParent());
  });
  return checks;
}

/// The turn, from 0, on which the loop would leave at this block. Null if that cannot be computed before the loop.
const llvm::SCEV *exitTurn(const llvm::Loop &loop, const llvm::BasicBlock *block, llvm::ScalarEvolution &evolution) {
  const llvm::SCEV *turn = evolution.getExitCount(&loop, block);
  const llvm::SCEVExpander expander(evolution, block->getDataLayout(), "turn");
  const bool known = !llvm::isa<llvm::SCEVCouldNotCompute>(turn) &&
                     expander.isSafeToExpandAt(turn, loop.getLoopPreheader()->getTerminator());
  return known ? turn : nullptr;
}

/// Emits, before the loop, whether it ends before any check fails. Null if that cannot be told.
llvm::Value *emitCannotFail(const llvm::Loop &loop, llvm::ArrayRef<llvm::BranchInst *> checks,
                            llvm::ScalarEvolution &evolution) {
  const llvm::SCEV *lastTurn = exitTurn(loop, loop.getLoopLatch(), evolution);
  llvm::SmallVector<const llvm::SCEV *> failures;
  for (const llvm::BranchInst *check : checks) failures.push_back(exitTurn(loop, check->getParent(), evolution));
  if (!lastTurn || llvm::is_contained(failures, nullptr)) return nullptr;
  // A later exit's count may be poison where an earlier one is zero; hence the sequential minimum, and the freeze.
  const llvm::SCEV *firstFailure = evolution.getUMinFromMismatchedTypes(failures, true);
  llvm::Type *type = evolution.getWiderType(lastTurn->getType(), firstFailure->getType());
  llvm::Instruction *place = loop.getLoopPreheader()->getTerminator();
  llvm::SCEVExpander expander(evolution, place->getDataLayout(), "turn");
  llvm::IRBuilder<> builder(place);
  const auto expand = [&](const llvm::SCEV *turn) {
    return builder.CreateFreeze(expander.expandCodeFor(evolution.getNoopOrZeroExtend(turn, type), type, place));
  };
  llvm::Value *last = expand(lastTurn);
  return builder.CreateICmpULT(last, expand(firstFailure));
}

void addUncheckedCopy(llvm::Loop &loop, llvm::ArrayRef<llvm::BranchInst *> checks, llvm::Value *cannotFail,
                      LoopAnalyses analyses) {
  llvm::BasicBlock *chooser = loop.getLoopPreheader();
  llvm::BasicBlock *checked =
      llvm::SplitBlock(chooser, chooser->getTerminator(), &analyses.dominators, &analyses.loops);
  llvm::ValueToValueMapTy copies;
  llvm::SmallVector<llvm::BasicBlock *> blocks;
  llvm::cloneLoopWithPreheader(checked, chooser, &loop, copies, ".unchecked", &analyses.loops, &analyses.dominators,
                               blocks);
  llvm::remapInstructionsInBlocks(blocks, copies);
  llvm::ReplaceInstWithInst(
      chooser->getTerminator(),
      llvm::BranchInst::Create(llvm::cast<llvm::BasicBlock>(copies[checked]), checked, cannotFail));

  llvm::SmallVector<llvm::Loop::Edge> exits;
  loop.getExitEdges(exits);
  for (const auto &[from, to] : exits) {
    for (llvm::PHINode &merge : to->phis()) {
      llvm::Value *value = merge.getIncomingValueForBlock(from), *copy = copies.lookup(value);
      merge.addIncoming(copy ? copy : value, llvm::cast<llvm::BasicBlock>(copies[from]));
    }
  }
  for (llvm::BranchInst *check : checks)
    llvm::cast<llvm::BranchInst>(copies[check])
        ->setCondition(llvm::ConstantInt::getBool(check->getContext(), loop.contains(check->getSuccessor(0))));
  analyses.dominators.recalculate(*chooser->getParent());
  analyses.evolution.forgetAllLoops();
}

} // namespace

bool peelArrayLoops(LoopAnalyses analyses) {
  bool changed = false;
  for (llvm::Loop *loop : analyses.loops.getLoopsInPreorder()) {
    const auto checks = checksOf(*loop, analyses);
    const auto isKnown = [&](const llvm::BranchInst *check) {
      return exitTurn(*loop, check->getParent(), analyses.evolution) != nullptr;
    };
    if (llvm::all_of(checks, isKnown) || !llvm::canPeel(loop) ||
        !exitTurn(*loop, loop->getLoopLatch(), analyses.evolution))
      continue;
    llvm::ValueToValueMapTy copies;
    changed |= llvm::peelLoop(loop, 1, &analyses.loops, &analyses.evolution, analyses.dominators, &analyses.assumptions,
                              true, copies);
  }
  return changed;
}

bool versionArrayLoops(LoopAnalyses analyses) {
  bool changed = false;
  for (llvm::Loop *loop : analyses.loops.getLoopsInPreorder()) {
    const auto checks = checksOf(*loop, analyses);
    llvm::Value *cannotFail = checks.empty() ? nullptr : emitCannotFail(*loop, checks, analyses.evolution);
    if (cannotFail) addUncheckedCopy(*loop, checks, cannotFail, analyses);
    changed |= cannotFail != nullptr;
  }
  return changed;
}

} // namespace slangsim::passes
