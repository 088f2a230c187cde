#include "compiler/codegen/waits.h"

#include "compiler/codegen/calls.h"
#include "compiler/codegen/instances.h"
#include "compiler/codegen/statements.h"
#include "compiler/codegen/storage.h"

#include <llvm/IR/IRBuilder.h>
#include <span>

namespace slangsim::codegen {

using hir::Case;

namespace {

llvm::Value *emitCondition(FunctionContext &fn, const Expr &condition, bool recording) {
  if (fn.module.options.checkRaces) fn.callRuntime("slrt_observe_condition", {fn.ir.getTrue()});
  fn.recording = recording;
  llvm::Value *holds = emitWhole(fn, condition);
  fn.recording = false;
  if (fn.module.options.checkRaces) fn.callRuntime("slrt_observe_condition", {fn.ir.getFalse()});
  return holds;
}

bool callHas(const Case &choice, unsigned anyOfFlags) {
  return choice.kind == Case::Kind::Call && hir::builtinOf(*choice.expression)->has(anyOfFlags);
}

bool needsJob(const FunctionContext &fn, const Case &choice) {
  return fn.program.features.preempts && callHas(choice, hir::RESUMES);
}

llvm::Value *jobOf(FunctionContext &fn) {
  if (!fn.job) fn.job = fn.module.layouts.frame(*fn.source).packer.add(fn.module.abi.size(Abi::slrt_job));
  return fn.offset(fn.frame, *fn.job);
}

void emitSuspension(FunctionContext &fn) {
  fn.callRuntime(fn.source->interruptible ? "slrt_suspend_interruptibly" : "slrt_suspend");
}

llvm::Value *emitCollection(FunctionContext &fn, SourceRange range) {
  llvm::Value *winner = fn.callRuntime("slrt_collect", {fn.where(range)});
  if (fn.source->interruptible) unwindIf(fn, fn.ir.CreateICmpEQ(winner, fn.constant(Abi::SLRT_INTERRUPTED)));
  return winner;
}

/// For a function in which nothing can cut a delay short.
void emitUntrackedDelay(FunctionContext &fn, const Expr &duration, llvm::Value *value, SourceRange range) {
  const hir::Variable *variable = hir::variableOf(duration);
  const bool isRegular = duration.isConstant() || (variable && !variable->assigned && variable->isGlobal());
  fn.module.chainsDelays |= isRegular || !duration.type->is(TypeKind::Float);
  const char *delay = !duration.type->is(TypeKind::Float) ? "slrt_delay_whole"
                      : isRegular                         ? "slrt_delay_regular"
                                                          : "slrt_delay_float";
  fn.emitIf(fn.callRuntime(delay, {value, fn.where(range)}), [&] { fn.suspend(); });
}

void enterHold(FunctionContext &fn, const Case &choice) {
  const bool isJoint = callHas(choice, hir::JOINTLY);
  fn.callRuntime(isJoint ? "slrt_enter_joint_hold" : "slrt_enter_hold");
  fn.cleanups.push_back({isJoint ? Cleanup::Kind::JointHold : Cleanup::Kind::Hold, nullptr, choice.expression->range});
}

/// What follows the grant of a TIMED call, whose arguments must be kept alive until it is over.
void emitTimedHold(FunctionContext &fn, const Case &choice, const Values &arguments) {
  const SourceRange range = choice.expression->range;
  const size_t outer = fn.cleanups.size();
  enterHold(fn, choice);
  if (fn.module.tracksDelays(*fn.source)) {
    fn.module.tracksTimers = true;
    llvm::Value *ticks = fn.callRuntime("slrt_float_ticks", {arguments[1], fn.where(range)});
    if (fn.module.options.observed()) fn.callRuntime("slrt_observe_delay", {ticks, fn.where(range)});
    if (needsJob(fn, choice))
      fn.callRuntime("slrt_start_job", {jobOf(fn), ticks, arguments[arguments.size() - 2], arguments.back()});
    else
      fn.callRuntime("slrt_delay_later", {ticks, choiceNumber(fn, 0)});
    emitSuspension(fn);
    fn.suspend();
    emitCollection(fn, range);
  } else {
    emitUntrackedDelay(fn, choice.expression->as<hir::BuiltinCall>()->arguments[1], arguments[1], range);
  }
  closeScope(fn, outer);
}

/// One wait for several cases, while it is emitted.
class Wait {
public:
  Wait(FunctionContext &fn, std::span<const Case> cases)
      : fn_(fn), ir_(fn.ir), cases_(cases), arguments_(cases.size()), landings_(cases.size()) {}

  /// Gives the block at which each case goes on. Their temporaries stay on the cleanups.
  std::vector<llvm::BasicBlock *> emit(SourceRange range) {
    emitOperands();
    if (std::ranges::any_of(cases_, [&](const Case &choice) { return needsJob(fn_, choice); }))
      fn_.callRuntime("slrt_open_job", {jobOf(fn_)});
    for (size_t i = 0; i < cases_.size(); i++) emitAttempt(i);
    for (size_t i = 0; i < cases_.size(); i++) {
      if (cases_[i].kind != Case::Kind::Default) continue;
      if (cases_[i].instances) {
        forEachInstance(fn_, cases_[i], i, [&](llvm::Value *) { landIf(ir_.getTrue(), i); });
        continue;
      }
      ir_.CreateBr(landings_[i]);
      return landings_;
    }
    checkAnyInstance(fn_, cases_, range);
    emitEnlisting();
    // The wait starts first, since enlisting may itself have made a condition true.
    emitSuspension(fn_);
    emitWatching();
    llvm::BasicBlock *waiting = fn_.newBlock("wait");
    fn_.fallInto(waiting);
    fn_.suspend();
    emitWatching();
    emitDispatch(emitCollection(fn_, range), waiting);
    return landings_;
  }

  /// Of a call. An instance must be unpacked, and its record keeps its arguments alive.
  Values argumentsOf(size_t i) {
    return cases_[i].instances ? emitBuiltinArguments(fn_, *cases_[i].expression->as<hir::BuiltinCall>(), {})
                               : arguments_[i];
  }

private:
  llvm::Value *ticksOf(const Case &delay, llvm::Value *duration) {
    if (delay.delaysBy) return fn_.callRuntime(delay.delaysBy->symbol, {duration, fn_.where(delay.range)});
    return fn_.callRuntime(delay.expression->type->is(TypeKind::Float) ? "slrt_float_ticks" : "slrt_whole_ticks",
                           {duration, fn_.where(delay.range)});
  }

  void emitOperands() {
    const bool rebinds = std::ranges::any_of(cases_, [](const Case &choice) {
      return choice.instances || (choice.expression && choice.expression->rebinds);
    });
    for (size_t i = 0; i < cases_.size(); i++) {
      const Case &choice = cases_[i];
      landings_[i] = fn_.newBlock("case");
      if (choice.instances)
        collectInstances(fn_, choice);
      else if (choice.kind == Case::Kind::Call)
        arguments_[i] = emitBuiltinArguments(fn_, *choice.expression->as<hir::BuiltinCall>(), {true, rebinds});
      else if (choice.kind == Case::Kind::Delay)
        arguments_[i] = {emitWhole(fn_, *choice.expression)};
    }
    cleanups_ = fn_.cleanups.size();
    // Only now, since an argument may itself have waited.
    for (size_t i = 0; i < cases_.size(); i++) {
      const Case &delay = cases_[i];
      if (delay.kind != Case::Kind::Delay) continue;
      arguments_[i] = {
          delay.instances
              ? chooseShortest(fn_, delay, [&] { return ticksOf(delay, emitWhole(fn_, *delay.expression)); })
              : ticksOf(delay, arguments_[i][0])};
    }
  }

  void landIf(llvm::Value *done, size_t i) {
    if (fn_.cleanups.size() > cleanups_) return fn_.emitIf(done, [&] { leave(fn_, {landings_[i], cleanups_}); });
    llvm::BasicBlock *next = fn_.newBlock("not_ready");
    ir_.CreateCondBr(done, landings_[i], next);
    ir_.SetInsertPoint(next);
  }

  void emitAttempt(size_t i) {
    const Case &choice = cases_[i];
    if (choice.kind == Case::Kind::Until)
      forEachInstance(fn_, choice, i, [&](llvm::Value *) { landIf(emitCondition(fn_, *choice.expression, false), i); });
    const hir::Builtin *builtin = choice.kind == Case::Kind::Call ? hir::builtinOf(*choice.expression) : nullptr;
    if (!builtin || !builtin->has(hir::TRIES_AT_ONCE)) return;
    forEachInstance(fn_, choice, i, [&](llvm::Value *) {
      Values all = argumentsOf(i);
      all.push_back(fn_.where(choice.expression->range));
      landIf(fn_.callRuntime(builtin->symbol + "_now", all), i);
    });
  }

  void enlist(const Expr &call, const Values &arguments, llvm::Value *number) {
    const hir::Builtin &builtin = *hir::builtinOf(call);
    const ptrdiff_t taken = builtin.has(hir::FOR_EACH) ? 1 : std::ssize(arguments);
    for (auto next = arguments.begin(); next != arguments.end(); next += taken) {
      Values all(next, next + taken);
      all.insert(all.end(), {number, fn_.where(call.range)});
      fn_.callRuntime(builtin.symbol + "_later", all);
    }
  }

  void emitEnlisting() {
    llvm::Value *shortest = nullptr, *shortestCase = nullptr;
    for (size_t i = 0; i < cases_.size(); i++) {
      const Case &choice = cases_[i];
      if (choice.kind == Case::Kind::Call)
        forEachInstance(fn_, choice, i,
                        [&](llvm::Value *number) { enlist(*choice.expression, argumentsOf(i), number); });
      if (choice.kind != Case::Kind::Delay) continue;
      llvm::Value *ticks = arguments_[i][0], *isShorter = shortest ? ir_.CreateICmpSLT(ticks, shortest) : nullptr;
      shortest = isShorter ? ir_.CreateSelect(isShorter, ticks, shortest) : ticks;
      shortestCase = isShorter ? ir_.CreateSelect(isShorter, choiceNumber(fn_, i), shortestCase) : choiceNumber(fn_, i);
      if (fn_.module.options.observed())
        ifAnyInstance(fn_, choice, [&] { fn_.callRuntime("slrt_observe_delay", {ticks, fn_.where(choice.range)}); });
    }
    if (!shortest) return;
    fn_.module.tracksTimers = true;
    fn_.callRuntime("slrt_delay_later", {shortest, shortestCase});
  }

  /// Evaluates each condition that can still win, recording what it reads.
  void emitWatching() {
    for (size_t i = 0; i < cases_.size(); i++) {
      const Case &choice = cases_[i];
      if (choice.kind != Case::Kind::Until) continue;
      forEachInstance(fn_, choice, i, [&](llvm::Value *number) {
        fn_.emitIf(fn_.callRuntime("slrt_watch_begin", {number, fn_.where(choice.range)}),
                   [&] { fn_.callRuntime("slrt_watch_end", {emitCondition(fn_, *choice.expression, true)}); });
      });
    }
  }

  void emitDispatch(llvm::Value *winner, llvm::BasicBlock *waiting) {
    llvm::SwitchInst *dispatch = ir_.CreateSwitch(takeInstance(fn_, cases_, winner), landings_[0]);
    for (size_t i = 1; i < cases_.size(); i++) dispatch->addCase(ir_.getInt32(i), landings_[i]);
    if (std::ranges::count(cases_, Case::Kind::Until, &Case::kind))
      dispatch->addCase(fn_.constant(Abi::SLRT_KEEP_WAITING), waiting);
  }

  FunctionContext &fn_;
  llvm::IRBuilderBase &ir_;
  std::span<const Case> cases_;
  /// Of a call that has no instances; or a delay's ticks.
  std::vector<Values> arguments_;
  std::vector<llvm::BasicBlock *> landings_;
  /// How many there are at each landing.
  size_t cleanups_ = 0;
};

} // namespace

llvm::Value *takeReceived(FunctionContext &fn, const hir::Type *type) {
  return type->is(TypeKind::Void) ? nullptr
                                  : fn.unbox(fn.load(fn.ir.getInt64Ty(), fn.inRun(Abi::slangsim_run_received)), type);
}

void emit(FunctionContext &fn, const hir::Delay &node, SourceRange range) {
  if (fn.module.tracksDelays(*fn.source)) {
    const Case only{Case::Kind::Delay, range, node.duration};
    return fn.ir.SetInsertPoint(Wait(fn, {&only, 1}).emit(range)[0]);
  }
  emitUntrackedDelay(fn, *node.duration, emitWhole(fn, *node.duration), range);
}

Result emitBlockingCall(FunctionContext &fn, const Expr &call) {
  Expr lone = call;
  Case only{.range = call.range};
  only.setCall(&lone);
  Wait wait(fn, {&only, 1});
  fn.ir.SetInsertPoint(wait.emit(call.range)[0]);
  if (callHas(only, hir::TIMED)) emitTimedHold(fn, only, wait.argumentsOf(0));
  return {takeReceived(fn, call.type), true};
}

void emit(FunctionContext &fn, const hir::Select &node, SourceRange range) {
  const size_t outer = fn.cleanups.size();
  Wait wait(fn, node.cases);
  const std::vector<llvm::BasicBlock *> landings = wait.emit(node.cases.size() == 1 ? node.cases[0].range : range);
  const std::vector<Cleanup> temporaries(fn.cleanups.begin() + static_cast<ptrdiff_t>(outer), fn.cleanups.end());
  fn.cleanups.resize(outer);
  llvm::BasicBlock *after = fn.newBlock("after");
  for (size_t i = 0; i < node.cases.size(); i++) {
    const Case &choice = node.cases[i];
    fn.ir.SetInsertPoint(landings[i]);
    fn.locate(choice.range);
    const Expr *call = choice.kind == Case::Kind::Call ? choice.expression : nullptr;
    llvm::Value *received = call ? takeReceived(fn, call->type) : nullptr;
    if (choice.result)
      bind(fn, *choice.result, received);
    else if (received)
      release(fn, received, call->type);
    if (callHas(choice, hir::HOLDS)) enterHold(fn, choice);
    unpackInstance(fn, choice);
    const size_t inner = fn.cleanups.size();
    // They now lie on other cleanups, and so unwind by another way.
    for (const Cleanup &temporary : temporaries) fn.cleanups.emplace_back(temporary).unwinding = nullptr;
    if (callHas(choice, hir::TIMED)) emitTimedHold(fn, choice, wait.argumentsOf(i));
    closeScope(fn, inner);
    if (choice.body) emit(fn, *choice.body);
    closeScope(fn, outer);
    fn.ir.CreateBr(after);
  }
  fn.ir.SetInsertPoint(after);
}

void emit(FunctionContext &fn, const hir::Try &node, SourceRange) {
  const size_t outer = fn.cleanups.size();
  llvm::BasicBlock *handler = fn.newBlock("interrupted"), *after = fn.newBlock("after");
  fn.handlers.push_back({handler, outer});
  emit(fn, *node.body);
  fn.handlers.pop_back();
  if (handler->use_empty()) {
    handler->eraseFromParent();
    return fn.fallInto(after);
  }
  fn.ir.CreateBr(after);
  fn.ir.SetInsertPoint(handler);
  unwindIf(fn, fn.callRuntime("slrt_is_cancelled"));
  llvm::Value *cause = fn.callRuntime("slrt_take_interrupt");
  if (node.cause)
    bind(fn, *node.cause, cause);
  else
    fn.callRuntime("slrt_release", {cause});
  emit(fn, *node.handler);
  closeScope(fn, outer);
  fn.fallInto(after);
}

} // namespace slangsim::codegen
