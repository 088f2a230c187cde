// Turns a function with suspension points into a state machine over a frame.
#pragma once

#include "compiler/codegen/layout.h"
#include "compiler/codegen/llvm_fwd.h"

namespace slangsim::codegen {

struct Suspension {
  /// `before` ends in a branch to `after`, and nothing else leads there.
  llvm::BasicBlock *before, *after;
};

struct StateMachine {
  /// A slrt_resume_fn whose entry block holds its allocas and branches to its body. Allocas are only loaded and stored.
  llvm::Function *function;
  std::vector<Suspension> suspensions;
  /// Variables to keep even where they are dead, for a debugger.
  std::vector<llvm::AllocaInst *> pinned;
  llvm::MDNode *frameTag;
  /// What the function returns when it suspends.
  llvm::Constant *suspended;
};

/// Adds the frame's slots to `frame`.
void lowerStateMachine(const StateMachine &machine, Packer &frame);

} // namespace slangsim::codegen
