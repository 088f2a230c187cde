// The state of one LLVM function while it is emitted, and the small tools that build IR in it. The logic is in free
// functions, a construct to a file.
#pragma once

#include "compiler/codegen/module_context.h"
#include "compiler/codegen/state_machine.h"

#include <functional>

namespace slangsim::codegen {

using hir::Expr;
using hir::Stmt;
using hir::TypeKind;

using Values = std::vector<llvm::Value *>;

/// An expression's value. ownership.h says what it is to be owned.
struct Result {
  llvm::Value *value = nullptr;
  bool owned = false;
};

/// What must be done on every way out of a statement or block.
struct Cleanup {
  enum class Kind { Value, Variable, Hold, JointHold };
  Kind kind;
  /// The value, or the variable's alloca.
  llvm::Value *subject = nullptr;
  SourceRange range;
  /// Runs it and unwinds further. All the waits that it covers share this block.
  llvm::BasicBlock *unwinding = nullptr;
};

/// Where a jump lands, and how many cleanups are left there.
struct Exit {
  llvm::BasicBlock *block;
  size_t cleanups;
};

struct Address {
  llvm::Value *pointer;
  Region region;
};

inline constexpr Region frameRegion{nullptr, 0}, lengthRegion{nullptr, 1}, elementsRegion{nullptr, 2},
    callsRegion{nullptr, 3}, paramsRegion{nullptr, 4};

class FunctionContext {
  /// The builder, whose class cannot be declared ahead.
  struct Builder;
  std::unique_ptr<Builder> builder_;

public:
  FunctionContext(ModuleContext &module, llvm::Function *function);
  ~FunctionContext();

  llvm::BasicBlock *newBlock(const char *name);
  /// Ends the current block with a branch, and goes on in one that nothing reaches.
  void jump(llvm::BasicBlock *target);
  void fallInto(llvm::BasicBlock *block);
  void endUnreachable();
  void emitIf(llvm::Value *condition, const std::function<void()> &then);
  /// `fail` emits a call that does not return.
  void failIf(llvm::Value *condition, const std::function<void()> &fail);
  /// Returns to the scheduler, and goes on from here when resumed.
  void suspend();
  void locate(SourceRange range);

  llvm::AllocaInst *newSlot(llvm::Type *type, const std::string &name);
  llvm::Value *offset(llvm::Value *base, size_t bytes);
  llvm::Value *member(llvm::Value *base, Abi name) { return offset(base, module.abi.offset(name)); }
  Address inRun(Abi name) { return {member(run, name), {&module, module.abi.offset(name)}}; }
  Address inFrame(llvm::Value *base, size_t bytes) { return {offset(base, bytes), frameRegion}; }
  Address resultIn(llvm::Value *base) { return inFrame(base, module.abi.value(Abi::SLRT_FRAME_RESULT)); }
  llvm::Value *load(llvm::Type *type, Address address);
  void store(llvm::Value *value, Address address);

  /// Passes the run, then the arguments.
  llvm::Value *callRuntime(const std::string &name, Values arguments = {});
  llvm::Value *callRuntimeWithoutRun(const std::string &name, const Values &arguments);
  /// These give a slrt_where, an enumerator, a size_t and a slrt_kind.
  llvm::Value *where(SourceRange range, const std::string &text = "");
  llvm::ConstantInt *constant(Abi name);
  llvm::Value *size(size_t bytes);
  llvm::Value *kindOf(const hir::Type *type);
  /// To and from a slrt_value.
  llvm::Value *box(llvm::Value *value, const hir::Type *type);
  llvm::Value *unbox(llvm::Value *value, const hir::Type *type);

  ModuleContext &module;
  const hir::Program &program;
  llvm::Function *function;
  /// Null in the functions that only the compiler makes.
  const hir::Function *source = nullptr;
  llvm::IRBuilderBase &ir;
  llvm::Value *run, *depth, *globals;
  /// Null unless the function is resumable. `calleeFrame` is the offset in it at which a callee's frame lies.
  llvm::Value *frame = nullptr;
  uint32_t calleeFrame = 0;
  /// The offset in `frame` of the slrt_job that each `use` has in turn, once one needs it.
  std::optional<uint32_t> job;

  /// A parameter that is never assigned has no alloca: it is an argument, or is in the frame.
  std::unordered_map<const hir::Variable *, llvm::AllocaInst *> slots;
  std::vector<Cleanup> cleanups;
  /// Innermost last.
  std::vector<Exit> breaks, continues, handlers;
  std::optional<Exit> endOfPass;
  StateMachine machine{};
  llvm::DIScope *debugScope = nullptr;

  /// Whether reads are recorded for a `wait until`.
  bool recording = false;
  /// The expression at hand whose value nothing uses, and its accumulatorOf.
  const Expr *discarded = nullptr, *accumulator = nullptr;
};

} // namespace slangsim::codegen
