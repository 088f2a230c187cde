// The IR passes that a model goes through.
#pragma once

namespace llvm {
class Module;
class TargetMachine;
} // namespace llvm

namespace slangsim {

/// `level` is 0 to 3.
void optimise(llvm::Module &module, llvm::TargetMachine &machine, int level);

} // namespace slangsim
