// Emits one LLVM function. Its methods are defined in the file that heads each group.
//
// Reference counts. Variables, fields and elements own their values; parameters are borrowed from the caller. An
// expression gives a value that is either owned, and must be stored or released, or borrowed. What must be released at
// the end of a statement or block goes on one stack of cleanups, with the holds of `acquire` blocks, and every way out
// (falling off the end, break, return, an interrupt) runs the part of the stack that it leaves. Errors and Terminate
// run none: the run's memory goes all at once.
#pragma once

#include "compiler/codegen/module_emitter.h"
#include "compiler/codegen/state_machine.h"

#include <functional>
#include <span>

namespace slangsim::codegen {

using hir::Expr;
using hir::Stmt;
using hir::TypeKind;

class FunctionEmitter {
public:
  FunctionEmitter(ModuleEmitter &module, llvm::Function *function);
  ~FunctionEmitter();

  // functions.cpp: one of these makes the whole function.
  void emitFunction(const hir::Function &source);
  /// The slrt_step_fn of a process that runs `source`.
  void emitStep(const hir::Function &source);
  void emitFilter(const hir::Function &source);
  void emitStart();
  void emitFinish();

private:
  struct Result {
    llvm::Value *value = nullptr;
    bool owned = false;
  };

  struct Cleanup {
    enum class Kind { Value, Variable, Hold };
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

  /// A place whose container and index have been evaluated, though not checked.
  struct Place {
    const Expr &expr;
    llvm::Value *container = nullptr, *index = nullptr;
  };

  struct Address {
    llvm::Value *pointer;
    Region region;
  };

  /// What can happen while a borrowed value is in use.
  struct Hazard {
    bool disturbs = false, rebinds = false;
  };

  /// One thing that a process waits for: a case of a select, or a lone delay or blocking call.
  struct Wait {
    hir::Case::Kind kind;
    SourceRange range;
    const Expr *expression;
  };

  using Values = std::vector<llvm::Value *>;

  // function_emitter.cpp
  llvm::BasicBlock *newBlock(const char *name);
  /// Ends the current block with a branch, and goes on in one that nothing reaches.
  void jump(llvm::BasicBlock *target);
  void fallInto(llvm::BasicBlock *block);
  void endUnreachable();
  void emitIf(llvm::Value *condition, const std::function<void()> &then);
  /// `fail` emits a call that does not return.
  void failIf(llvm::Value *condition, const std::function<void()> &fail);
  llvm::AllocaInst *newSlot(llvm::Type *type, const std::string &name);
  llvm::Value *offset(llvm::Value *base, size_t bytes);
  llvm::Value *load(llvm::Type *type, Address address);
  void store(llvm::Value *value, Address address);
  Address inRun(size_t member) { return {offset(run_, member), {&module_, member}}; }
  Address inFrame(llvm::Value *frame, size_t bytes) { return {offset(frame, bytes), frameRegion}; }
  /// Passes the run, then the arguments.
  llvm::Value *callRuntime(const std::string &name, Values arguments = {});
  llvm::Value *callRuntimeWithoutRun(const std::string &name, const Values &arguments);
  llvm::Value *where(SourceRange range, const std::string &text = "");
  llvm::Value *kindOf(const hir::Type *type);
  /// To and from a slrt_value.
  llvm::Value *box(llvm::Value *value, const hir::Type *type);
  llvm::Value *unbox(llvm::Value *value, const hir::Type *type);
  void locate(SourceRange range);

  // functions.cpp
  void bindParameters(const hir::Function &source);
  void reserveCalleeFrame(const hir::Function &source);
  void emitPasses(const hir::Function &source);
  void emitReturn(llvm::Value *value);
  void emitGlobal(const hir::Variable &variable, llvm::Value *value);
  llvm::Value *emitParam(const hir::Variable &param, size_t index);

  // ownership.cpp
  void retain(llvm::Value *value, const hir::Type *type);
  void release(llvm::Value *value, const hir::Type *type);
  llvm::Value *emitOwned(const Expr &expr);
  /// The value stays alive until the statement ends, whatever `hazard` allows.
  llvm::Value *emitBorrowed(const Expr &expr, Hazard hazard);
  /// Evaluates them in order. `after` is what their consumer can do.
  Values emitOperands(std::span<Expr *const> operands, Hazard after);
  bool survives(const Expr &expr, Hazard hazard) const;
  void runCleanup(const Cleanup &cleanup);
  void runCleanups(size_t remaining);
  void closeScope(size_t remaining);
  /// Evaluates it as a statement does, releasing its temporaries. The result is owned.
  llvm::Value *emitWhole(const Expr &expr);
  void emitDiscarded(const Expr &expr);

  // expressions.cpp
  Result emit(const Expr &expr);
  llvm::Constant *emitConstant(const Expr &expr);
  llvm::Value *emitChoice(llvm::Value *condition, const std::function<llvm::Value *()> &ifTrue,
                          const std::function<llvm::Value *()> &ifFalse);
  void emitAssert(const Expr &expr);

  // arithmetic.cpp
  Result emitBinary(const Expr &expr, llvm::Value *left, llvm::Value *right);
  llvm::Value *emitComparison(ast::BinaryOp op, const hir::Type *type, llvm::Value *left, llvm::Value *right);
  llvm::Value *emitChecked(char operation, llvm::Value *left, llvm::Value *right, SourceRange range);
  llvm::Value *emitDivision(bool remainder, llvm::Value *left, llvm::Value *right, SourceRange range);
  void failOverflow(char operation, llvm::Value *left, llvm::Value *right, SourceRange range);
  llvm::Value *emitNegate(const Expr &expr);
  llvm::Value *emitConvert(llvm::Value *value, const hir::Type *from, const hir::Type *to, SourceRange range);

  // places.cpp
  Place emitPlace(const Expr &expr, Hazard hazard);
  Address addressOf(const Place &place);
  Address globalAddress(const hir::Variable &variable);
  Address fieldAddress(llvm::Value *object, const hir::Type *type, unsigned field);
  Address elementAddress(llvm::Value *array, const hir::Type *element, llvm::Value *index);
  llvm::Value *lengthOf(llvm::Value *array);
  llvm::Value *readVariable(const hir::Variable &variable);
  Result read(const Place &place);
  /// Gives what is then in the place.
  Result write(const Place &place, Result value);
  Result emitRead(const Expr &expr);
  Result emitAssign(const Expr &expr);
  Result emitUpdate(const Expr &expr);
  void bind(const hir::Variable &variable, llvm::Value *owned);

  // accesses.cpp: what `wait until` and the race detector must know of reads and writes.
  void noteRead(const Place &place);
  void noteWrite(const Place &place, const Expr &assignment);
  void noteEntryWillBeWritten(const Place &place);
  void noteLengthRead(const Expr &expr, llvm::Value *array);
  void notePrinted(const Expr &expr, llvm::Value *value);
  void noteBuiltinAccesses(const Expr &call, const Values &arguments);
  llvm::Value *watchedAddress(const Place &place);
  void reportAccess(const Place &place, int access);
  void reportAccess(const Expr &expr, llvm::Value *thing, llvm::Value *slot, int access);
  std::string textOf(const Expr &expr) const;
  /// In `x = x + y;`, the second `x`.
  const Expr *accumulatorOf(const Expr &assignment) const;

  // aggregates.cpp
  llvm::Value *emitNewArray(const Expr &expr);
  llvm::Value *emitFilledArray(const Expr &expr);
  llvm::Value *emitNewObject(const Expr &expr);
  void appendValue(llvm::Value *value, const hir::Type *type, bool exact);
  void emitText(const Expr &expr);

  // calls.cpp
  Values emitArguments(const Expr &call, Hazard after);
  Result emitCall(const Expr &expr);
  void recordCall(const Expr &call);
  void storeArguments(const hir::Function &callee, llvm::Value *frame, const Values &arguments);
  llvm::Value *emitNestedCall(const Expr &call, const Values &arguments);
  llvm::Value *emitRecursiveCall(const Expr &call, const Values &arguments);
  Result emitSpawn(const Expr &expr);
  Values emitBuiltinArguments(const Expr &call, Hazard after);
  Result emitBuiltin(const Expr &expr);

  // statements.cpp
  void emit(const Stmt &stmt);
  void emitBlock(const Stmt &stmt);
  void emitBranch(const Stmt &stmt);
  void emitLoop(const Stmt &stmt);
  void leave(Exit exit);

  // waits.cpp
  void suspend();

  void emitDelay(const Expr &duration, SourceRange range);
  /// Waits for one of the cases, and gives the block at which each goes on. Their temporaries stay on the cleanups.
  std::vector<llvm::BasicBlock *> emitWait(std::span<const Wait> cases, SourceRange range);
  void emitAttempts(std::span<const Wait> cases, const std::vector<Values> &arguments,
                    const std::vector<llvm::BasicBlock *> &landings);
  void emitEnlisting(std::span<const Wait> cases, const std::vector<Values> &arguments);
  void emitWatching(std::span<const Wait> cases);
  llvm::Value *emitCondition(const Expr &condition, bool recording);
  llvm::Value *takeReceived(const hir::Type *type);
  Result emitBlockingBuiltin(const Expr &expr);
  void emitSelect(const Stmt &stmt);
  void emitTry(const Stmt &stmt);
  void unwindIf(llvm::Value *condition);

  static constexpr Region frameRegion{nullptr, 0}, lengthRegion{nullptr, 1}, elementsRegion{nullptr, 2},
      callsRegion{nullptr, 3}, paramsRegion{nullptr, 4};

  ModuleEmitter &module_;
  const hir::Program &program_;
  llvm::Function *function_;
  /// Null in the functions that only the compiler makes.
  const hir::Function *source_ = nullptr;
  /// The builder, whose class cannot be declared ahead.
  struct Builder;
  std::unique_ptr<Builder> builder_;
  llvm::IRBuilderBase &ir_;
  llvm::Value *run_, *depth_, *globals_, *frame_ = nullptr;
  uint32_t calleeFrame_ = 0;

  /// A parameter that is never assigned has no alloca: it is an argument, or is in the frame.
  std::unordered_map<const hir::Variable *, llvm::AllocaInst *> slots_;
  std::vector<Cleanup> cleanups_;
  /// Innermost last.
  std::vector<Exit> breaks_, continues_, handlers_;
  std::optional<Exit> endOfPass_;
  StateMachine machine_{};
  llvm::DIScope *debugScope_ = nullptr;

  /// Whether reads are recorded for a `wait until`.
  bool recording_ = false;
  /// The expression at hand whose value nothing uses, and its accumulatorOf.
  const Expr *discarded_ = nullptr, *accumulator_ = nullptr;
};

} // namespace slangsim::codegen
