// Delays, selects, blocking built-ins and interrupts. runtime/scheduler/waiting.h describes the protocol.
#include "compiler/codegen/function_emitter.h"
#include "scheduler/waiting.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

using hir::Case;

void FunctionEmitter::suspend() {
  llvm::BasicBlock *before = ir_.GetInsertBlock(), *after = newBlock("resume");
  fallInto(after);
  machine_.suspensions.push_back({before, after});
}

void FunctionEmitter::emitDelay(const Expr &duration, SourceRange range) {
  if (!module_.tracksDelays()) {
    const bool isRegular =
        duration.kind == Expr::Kind::Constant ||
        (duration.kind == Expr::Kind::Variable && !duration.variable->assigned && duration.variable->isGlobal());
    const char *delay = !duration.type->is(TypeKind::Float) ? "slrt_delay_whole"
                        : isRegular                         ? "slrt_delay_regular"
                                                            : "slrt_delay_float";
    return emitIf(callRuntime(delay, {emitWhole(duration), where(range)}), [&] { suspend(); });
  }
  const Wait only{Case::Kind::Delay, range, &duration};
  ir_.SetInsertPoint(emitWait({&only, 1}, range)[0]);
}

llvm::Value *FunctionEmitter::emitCondition(const Expr &condition, bool recording) {
  if (module_.options.checkRaces) callRuntime("slrt_observe_condition", {ir_.getTrue()});
  recording_ = recording;
  llvm::Value *holds = emitWhole(condition);
  recording_ = false;
  if (module_.options.checkRaces) callRuntime("slrt_observe_condition", {ir_.getFalse()});
  return holds;
}

void FunctionEmitter::emitAttempts(std::span<const Wait> cases, const std::vector<Values> &arguments,
                                   const std::vector<llvm::BasicBlock *> &landings) {
  for (size_t i = 0; i < cases.size(); i++) {
    const Wait &choice = cases[i];
    llvm::Value *done = nullptr;
    if (choice.kind == Case::Kind::Until) {
      done = emitCondition(*choice.expression, false);
    } else if (choice.kind == Case::Kind::Call && choice.expression->builtin->effect == hir::Builtin::Effect::MayWait) {
      Values all = arguments[i];
      all.push_back(where(choice.expression->range));
      done = callRuntime(choice.expression->builtin->symbol + "_now", all);
    }
    if (!done) continue;
    llvm::BasicBlock *next = newBlock("not_ready");
    ir_.CreateCondBr(done, landings[i], next);
    ir_.SetInsertPoint(next);
  }
}

void FunctionEmitter::emitEnlisting(std::span<const Wait> cases, const std::vector<Values> &arguments) {
  llvm::Value *shortest = nullptr, *shortestCase = nullptr;
  for (size_t i = 0; i < cases.size(); i++) {
    const Wait &choice = cases[i];
    llvm::Value *number = ir_.getInt32(i);
    if (choice.kind == Case::Kind::Call) {
      Values all = arguments[i];
      all.insert(all.end(), {number, where(choice.expression->range)});
      callRuntime(choice.expression->builtin->symbol + "_later", all);
    } else if (choice.kind == Case::Kind::Delay) {
      llvm::Value *ticks = arguments[i][0], *isShorter = shortest ? ir_.CreateICmpSLT(ticks, shortest) : nullptr;
      shortest = isShorter ? ir_.CreateSelect(isShorter, ticks, shortest) : ticks;
      shortestCase = isShorter ? ir_.CreateSelect(isShorter, number, shortestCase) : number;
      if (module_.options.observed()) callRuntime("slrt_observe_delay", {ticks, where(choice.range)});
    }
  }
  if (shortest) callRuntime("slrt_delay_later", {shortest, shortestCase});
}

/// Evaluates each condition that can still win, recording what it reads.
void FunctionEmitter::emitWatching(std::span<const Wait> cases) {
  for (size_t i = 0; i < cases.size(); i++) {
    if (cases[i].kind != Case::Kind::Until) continue;
    emitIf(callRuntime("slrt_watch_begin", {ir_.getInt32(i), where(cases[i].range)}),
           [&] { callRuntime("slrt_watch_end", {emitCondition(*cases[i].expression, true)}); });
  }
}

std::vector<llvm::BasicBlock *> FunctionEmitter::emitWait(std::span<const Wait> cases, SourceRange range) {
  const bool rebinds =
      std::ranges::any_of(cases, [](const Wait &choice) { return choice.expression && choice.expression->rebinds; });
  std::vector<Values> arguments(cases.size());
  std::vector<llvm::BasicBlock *> landings(cases.size());
  for (size_t i = 0; i < cases.size(); i++) {
    landings[i] = newBlock("case");
    if (cases[i].kind == Case::Kind::Call) arguments[i] = emitBuiltinArguments(*cases[i].expression, {true, rebinds});
    if (cases[i].kind == Case::Kind::Delay) arguments[i] = {emitWhole(*cases[i].expression)};
  }
  // Only now, since an argument may itself have waited.
  for (size_t i = 0; i < cases.size(); i++)
    if (cases[i].kind == Case::Kind::Delay)
      arguments[i] = {
          callRuntime(cases[i].expression->type->is(TypeKind::Float) ? "slrt_float_ticks" : "slrt_whole_ticks",
                      {arguments[i][0], where(cases[i].range)})};

  emitAttempts(cases, arguments, landings);
  if (const auto fallback = std::ranges::find(cases, Case::Kind::Default, &Wait::kind); fallback != cases.end()) {
    ir_.CreateBr(landings[fallback - cases.begin()]);
    return landings;
  }
  emitEnlisting(cases, arguments);
  // The wait starts first, since enlisting may itself have made a condition true.
  callRuntime(program_.interruptible ? "slrt_suspend_interruptibly" : "slrt_suspend");
  emitWatching(cases);
  llvm::BasicBlock *waiting = newBlock("wait");
  fallInto(waiting);
  suspend();
  emitWatching(cases);
  llvm::Value *winner = callRuntime("slrt_collect", {where(range)});
  if (program_.interruptible) unwindIf(ir_.CreateICmpEQ(winner, ir_.getInt32(SLRT_INTERRUPTED)));
  llvm::SwitchInst *dispatch = ir_.CreateSwitch(winner, landings[0]);
  for (size_t i = 1; i < cases.size(); i++) dispatch->addCase(ir_.getInt32(i), landings[i]);
  if (std::ranges::count(cases, Case::Kind::Until, &Wait::kind))
    dispatch->addCase(ir_.getInt32(SLRT_KEEP_WAITING), waiting);
  return landings;
}

llvm::Value *FunctionEmitter::takeReceived(const hir::Type *type) {
  return type->is(TypeKind::Void) ? nullptr
                                  : unbox(load(ir_.getInt64Ty(), inRun(offsetof(slangsim_run, received))), type);
}

FunctionEmitter::Result FunctionEmitter::emitBlockingBuiltin(const Expr &expr) {
  const Wait only{Case::Kind::Call, expr.range, &expr};
  ir_.SetInsertPoint(emitWait({&only, 1}, expr.range)[0]);
  return {takeReceived(expr.type), true};
}

void FunctionEmitter::emitSelect(const Stmt &stmt) {
  const size_t outer = cleanups_.size();
  std::vector<Wait> waits;
  waits.reserve(stmt.cases.size());
  for (const Case &choice : stmt.cases) waits.push_back({choice.kind, choice.range, choice.expression});
  const std::vector<llvm::BasicBlock *> landings =
      emitWait(waits, stmt.cases.size() == 1 ? stmt.cases[0].range : stmt.range);
  const std::vector<Cleanup> temporaries(cleanups_.begin() + static_cast<ptrdiff_t>(outer), cleanups_.end());
  cleanups_.resize(outer);
  llvm::BasicBlock *after = newBlock("after");
  for (size_t i = 0; i < stmt.cases.size(); i++) {
    const Case &choice = stmt.cases[i];
    ir_.SetInsertPoint(landings[i]);
    locate(choice.range);
    const Expr *call = choice.kind == Case::Kind::Call ? choice.expression : nullptr;
    llvm::Value *received = call ? takeReceived(call->type) : nullptr;
    if (choice.result)
      bind(*choice.result, received);
    else if (received)
      release(received, call->type);
    if (call && call->builtin->name == "acquire") {
      callRuntime("slrt_enter_hold");
      cleanups_.push_back({Cleanup::Kind::Hold, nullptr, call->range});
    }
    const size_t inner = cleanups_.size();
    cleanups_.insert(cleanups_.end(), temporaries.begin(), temporaries.end());
    closeScope(inner);
    if (choice.body) emit(*choice.body);
    closeScope(outer);
    ir_.CreateBr(after);
  }
  ir_.SetInsertPoint(after);
}

void FunctionEmitter::emitTry(const Stmt &stmt) {
  const size_t outer = cleanups_.size();
  llvm::BasicBlock *handler = newBlock("interrupted"), *after = newBlock("after");
  handlers_.push_back({handler, outer});
  emit(*stmt.children[0]);
  handlers_.pop_back();
  if (handler->use_empty()) {
    handler->eraseFromParent();
    return fallInto(after);
  }
  ir_.CreateBr(after);
  ir_.SetInsertPoint(handler);
  unwindIf(callRuntime("slrt_is_cancelled"));
  llvm::Value *cause = callRuntime("slrt_take_interrupt");
  if (stmt.variable)
    bind(*stmt.variable, cause);
  else
    callRuntime("slrt_release", {cause});
  emit(*stmt.children[1]);
  closeScope(outer);
  fallInto(after);
}

/// Leaves for the nearest handler, or else for the caller's.
void FunctionEmitter::unwindIf(llvm::Value *condition) {
  emitIf(ir_.CreateIntrinsic(ir_.getInt1Ty(), llvm::Intrinsic::expect, {condition, ir_.getFalse()}), [&] {
    for (size_t i = cleanups_.size(); i-- > (handlers_.empty() ? 0 : handlers_.back().cleanups);) {
      Cleanup &cleanup = cleanups_[i];
      if (cleanup.unwinding) return jump(cleanup.unwinding);
      fallInto(cleanup.unwinding = newBlock("unwind"));
      runCleanup(cleanup);
    }
    if (!handlers_.empty()) return jump(handlers_.back().block);
    ir_.CreateRet(ir_.getInt32(SLRT_UNWINDING));
    ir_.SetInsertPoint(newBlock("unreachable"));
  });
}

} // namespace slangsim::codegen
