// Inlines a small function into itself. A C compiler turns much recursion into loops, which overflow checks and the
// chain of calls forbid here; this saves as many calls, since most calls of a recursion are near its leaves.
#include "compiler/optimise/passes.h"

#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Instructions.h>
#include <llvm/Transforms/Utils/Cloning.h>

namespace slangsim::passes {

bool unrollRecursion(llvm::Function &function) {
  constexpr size_t mostInstructions = 600;
  const auto selfCalls = [&] {
    llvm::SmallVector<llvm::CallInst *> calls;
    for (llvm::Instruction &instruction : llvm::instructions(function))
      if (auto *call = llvm::dyn_cast<llvm::CallInst>(&instruction); call && call->getCalledFunction() == &function)
        calls.push_back(call);
    return calls;
  };
  const size_t size = function.getInstructionCount();
  const auto fits = [&](size_t calls) {
    return calls > 0 && function.getInstructionCount() + calls * size <= mostInstructions;
  };
  if (!fits(selfCalls().size())) return false;
  llvm::ValueToValueMapTy copies;
  llvm::Function *original = llvm::CloneFunction(&function, copies);
  constexpr int mostLevels = 2;
  for (int level = 0; level < mostLevels && fits(selfCalls().size()); level++) {
    for (llvm::CallInst *call : selfCalls()) {
      call->setCalledFunction(original);
      llvm::InlineFunctionInfo unused;
      if (!llvm::InlineFunction(*call, unused).isSuccess()) call->setCalledFunction(&function);
    }
  }
  original->eraseFromParent();
  return true;
}

} // namespace slangsim::passes
