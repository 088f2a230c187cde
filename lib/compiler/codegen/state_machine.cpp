// The function is first emitted as if waiting were free, with its variables in allocas. Then:
//
//  1. Each suspension's edge is cut. The block before it stores the resume point and returns; the entry block switches
//     on the resume point to the blocks after.
//  2. A temporary that no longer dominates its uses was alive across a wait, and is moved to an alloca as well.
//  3. An alloca is saved to a slot of the frame at each suspension where it is alive and may have been written since
//     the function was last entered.
//  4. It is loaded back at each resumption from which a read, or such a save, can come before the next write or wait.
//
// So between waits, variables are in registers as in any other function, and the frame holds only what crosses a wait.
// Each variable costs time in proportion to its own live range, so long threads do not compile quadratically.
#include "compiler/codegen/state_machine.h"

#include <llvm/IR/CFG.h>
#include <llvm/IR/Dominators.h>
#include <llvm/IR/IRBuilder.h>
#include <llvm/Transforms/Utils/Local.h>

namespace slangsim::codegen {

namespace {

using Blocks = llvm::SmallPtrSet<llvm::BasicBlock *, 16>;

/// A variable that would be saved and loaded at more places than this lives in the frame instead.
constexpr size_t mostCopies = 16;

class Lowering {
public:
  Lowering(const StateMachine &machine, Packer &packer)
      : machine_(machine), packer_(packer), entry_(&machine.function->getEntryBlock()),
        frame_(machine.function->getArg(1)), builder_(machine.function->getContext()) {}

  void run() {
    cutSuspensions();
    demoteTemporaries();
    std::vector<llvm::AllocaInst *> variables;
    for (llvm::Instruction &instruction : *entry_)
      if (auto *variable = llvm::dyn_cast<llvm::AllocaInst>(&instruction)) variables.push_back(variable);
    const llvm::SmallPtrSet<llvm::AllocaInst *, 16> pinned(machine_.pinned.begin(), machine_.pinned.end());
    for (llvm::AllocaInst *variable : variables) keepAcrossWaits(variable, pinned.contains(variable));
  }

private:
  template <class Access> Access *inFrame(Access *access) {
    access->setMetadata(llvm::LLVMContext::MD_tbaa, machine_.frameTag);
    return access;
  }

  void cutSuspensions() {
    llvm::BasicBlock *body = entry_->getSingleSuccessor();
    entry_->getTerminator()->eraseFromParent();
    builder_.SetInsertPoint(entry_);
    llvm::SwitchInst *dispatch =
        builder_.CreateSwitch(inFrame(builder_.CreateLoad(builder_.getInt32Ty(), frame_, "resume_point")), body);
    for (const auto &[before, after] : machine_.suspensions) {
      llvm::ConstantInt *point = builder_.getInt32(dispatch->getNumCases() + 1);
      dispatch->addCase(point, after);
      before->getTerminator()->eraseFromParent();
      builder_.SetInsertPoint(before);
      inFrame(builder_.CreateStore(point, frame_));
      builder_.CreateRet(machine_.suspended);
      resumeOf_[before] = after;
      suspensionOf_[after] = before;
    }
  }

  void demoteTemporaries() {
    const llvm::DominatorTree dominators(*machine_.function);
    std::vector<llvm::Instruction *> stranded;
    for (llvm::BasicBlock &block : *machine_.function)
      for (llvm::Instruction &instruction : block)
        if (llvm::any_of(instruction.uses(),
                         [&](const llvm::Use &use) { return !dominators.dominates(&instruction, use); }))
          stranded.push_back(&instruction);
    for (llvm::Instruction *instruction : stranded) llvm::DemoteRegToStack(*instruction);
  }

  static Blocks writersOf(llvm::AllocaInst *variable) {
    Blocks writers;
    for (llvm::User *user : variable->users())
      if (auto *store = llvm::dyn_cast<llvm::StoreInst>(user)) writers.insert(store->getParent());
    return writers;
  }

  /// The blocks on entering which the variable's value may yet be read.
  Blocks liveBlocks(llvm::AllocaInst *variable, bool acrossWaits) const {
    llvm::DenseMap<llvm::BasicBlock *, llvm::Instruction *> firstAccess;
    for (llvm::User *user : variable->users()) {
      auto *access = llvm::cast<llvm::Instruction>(user);
      llvm::Instruction *&first = firstAccess[access->getParent()];
      if (!first || access->comesBefore(first)) first = access;
    }
    Blocks live;
    llvm::SmallVector<llvm::BasicBlock *> unvisited;
    for (const auto &[block, first] : firstAccess)
      if (llvm::isa<llvm::LoadInst>(first) && live.insert(block).second) unvisited.push_back(block);
    const auto reach = [&](llvm::BasicBlock *block) {
      if (!firstAccess.contains(block) && live.insert(block).second) unvisited.push_back(block);
    };
    while (!unvisited.empty()) {
      llvm::BasicBlock *block = unvisited.pop_back_val();
      if (llvm::BasicBlock *before = suspensionOf_.lookup(block)) {
        if (acrossWaits) reach(before);
      } else {
        llvm::for_each(llvm::predecessors(block), reach);
      }
    }
    return live;
  }

  /// The blocks that suspend with the variable written and still wanted.
  std::vector<llvm::BasicBlock *> blocksToSaveIn(llvm::AllocaInst *variable, bool pinned) const {
    const Blocks live = liveBlocks(variable, true);
    Blocks dirty = writersOf(variable);
    llvm::SmallVector<llvm::BasicBlock *> unvisited(dirty.begin(), dirty.end());
    std::vector<llvm::BasicBlock *> saving;
    while (!unvisited.empty()) {
      llvm::BasicBlock *block = unvisited.pop_back_val();
      if (llvm::BasicBlock *after = resumeOf_.lookup(block); after && (pinned || live.contains(after)))
        saving.push_back(block);
      for (llvm::BasicBlock *next : llvm::successors(block))
        if ((pinned || live.contains(next)) && dirty.insert(next).second) unvisited.push_back(next);
    }
    return saving;
  }

  void keepAcrossWaits(llvm::AllocaInst *variable, bool pinned) {
    // What the entry block sets is set again at each resumption.
    if (writersOf(variable).contains(entry_)) return;
    const std::vector<llvm::BasicBlock *> saving = blocksToSaveIn(variable, pinned);
    if (saving.empty()) return;
    llvm::Type *type = variable->getAllocatedType();
    const uint32_t offset = packer_.add(machine_.function->getDataLayout().getTypeAllocSize(type));
    const auto slot = [&] { return builder_.CreateConstInBoundsGEP1_32(builder_.getInt8Ty(), frame_, offset); };
    const auto isResumption = [&](llvm::BasicBlock *block) { return suspensionOf_.contains(block); };
    if (!pinned && saving.size() + llvm::count_if(liveBlocks(variable, false), isResumption) > mostCopies) {
      for (llvm::User *access : variable->users()) inFrame(llvm::cast<llvm::Instruction>(access));
      builder_.SetInsertPoint(variable);
      variable->replaceAllUsesWith(slot());
      variable->eraseFromParent();
      return;
    }
    for (llvm::BasicBlock *block : saving) {
      builder_.SetInsertPoint(block, block->getTerminator()->getIterator());
      llvm::Value *value = builder_.CreateLoad(type, variable);
      inFrame(builder_.CreateStore(value, slot()));
    }
    Blocks loading = liveBlocks(variable, false);
    if (pinned)
      for (const Suspension &suspension : machine_.suspensions) loading.insert(suspension.after);
    for (llvm::BasicBlock *block : loading) {
      if (!isResumption(block)) continue;
      builder_.SetInsertPoint(block, block->begin());
      builder_.SetCurrentDebugLocation({});
      builder_.CreateStore(inFrame(builder_.CreateLoad(type, slot())), variable);
    }
  }

  const StateMachine &machine_;
  Packer &packer_;
  llvm::BasicBlock *entry_;
  llvm::Value *frame_;
  llvm::IRBuilder<> builder_;
  llvm::DenseMap<llvm::BasicBlock *, llvm::BasicBlock *> resumeOf_, suspensionOf_;
};

} // namespace

void lowerStateMachine(const StateMachine &machine, Packer &frame) { Lowering(machine, frame).run(); }

} // namespace slangsim::codegen
