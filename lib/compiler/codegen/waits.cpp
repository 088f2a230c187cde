#include "compiler/codegen/waits.h"

#include "compiler/codegen/calls.h"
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

void emitAttempts(FunctionContext &fn, std::span<const Case> cases, const std::vector<Values> &arguments,
                  const std::vector<llvm::BasicBlock *> &landings) {
  for (size_t i = 0; i < cases.size(); i++) {
    const Case &choice = cases[i];
    llvm::Value *done = nullptr;
    if (choice.kind == Case::Kind::Until) {
      done = emitCondition(fn, *choice.expression, false);
    } else if (choice.kind == Case::Kind::Call && hir::builtinOf(*choice.expression)->has(hir::TRIES_AT_ONCE)) {
      Values all = arguments[i];
      all.push_back(fn.where(choice.expression->range));
      done = fn.callRuntime(hir::builtinOf(*choice.expression)->symbol + "_now", all);
    }
    if (!done) continue;
    llvm::BasicBlock *next = fn.newBlock("not_ready");
    fn.ir.CreateCondBr(done, landings[i], next);
    fn.ir.SetInsertPoint(next);
  }
}

void emitEnlisting(FunctionContext &fn, std::span<const Case> cases, const std::vector<Values> &arguments) {
  llvm::Value *shortest = nullptr, *shortestCase = nullptr;
  for (size_t i = 0; i < cases.size(); i++) {
    const Case &choice = cases[i];
    llvm::Value *number = fn.ir.getInt32(i);
    if (choice.kind == Case::Kind::Call) {
      Values all = arguments[i];
      all.insert(all.end(), {number, fn.where(choice.expression->range)});
      fn.callRuntime(hir::builtinOf(*choice.expression)->symbol + "_later", all);
    } else if (choice.kind == Case::Kind::Delay) {
      llvm::Value *ticks = arguments[i][0], *isShorter = shortest ? fn.ir.CreateICmpSLT(ticks, shortest) : nullptr;
      shortest = isShorter ? fn.ir.CreateSelect(isShorter, ticks, shortest) : ticks;
      shortestCase = isShorter ? fn.ir.CreateSelect(isShorter, number, shortestCase) : number;
      if (fn.module.options.observed()) fn.callRuntime("slrt_observe_delay", {ticks, fn.where(choice.range)});
    }
  }
  if (shortest) fn.callRuntime("slrt_delay_later", {shortest, shortestCase});
}

/// Evaluates each condition that can still win, recording what it reads.
void emitWatching(FunctionContext &fn, std::span<const Case> cases) {
  for (size_t i = 0; i < cases.size(); i++) {
    if (cases[i].kind != Case::Kind::Until) continue;
    fn.emitIf(fn.callRuntime("slrt_watch_begin", {fn.ir.getInt32(i), fn.where(cases[i].range)}),
              [&] { fn.callRuntime("slrt_watch_end", {emitCondition(fn, *cases[i].expression, true)}); });
  }
}

/// Waits for one of the cases, and gives the block at which each goes on. Their temporaries stay on the cleanups.
std::vector<llvm::BasicBlock *> emitWait(FunctionContext &fn, std::span<const Case> cases, SourceRange range) {
  const bool rebinds =
      std::ranges::any_of(cases, [](const Case &choice) { return choice.expression && choice.expression->rebinds; });
  std::vector<Values> arguments(cases.size());
  std::vector<llvm::BasicBlock *> landings(cases.size());
  for (size_t i = 0; i < cases.size(); i++) {
    landings[i] = fn.newBlock("case");
    if (cases[i].kind == Case::Kind::Call)
      arguments[i] = emitBuiltinArguments(fn, *cases[i].expression->as<hir::BuiltinCall>(), {true, rebinds});
    if (cases[i].kind == Case::Kind::Delay) arguments[i] = {emitWhole(fn, *cases[i].expression)};
  }
  // Only now, since an argument may itself have waited.
  for (size_t i = 0; i < cases.size(); i++)
    if (cases[i].kind == Case::Kind::Delay)
      arguments[i] = {
          fn.callRuntime(cases[i].expression->type->is(TypeKind::Float) ? "slrt_float_ticks" : "slrt_whole_ticks",
                         {arguments[i][0], fn.where(cases[i].range)})};

  emitAttempts(fn, cases, arguments, landings);
  if (const auto fallback = std::ranges::find(cases, Case::Kind::Default, &Case::kind); fallback != cases.end()) {
    fn.ir.CreateBr(landings[fallback - cases.begin()]);
    return landings;
  }
  emitEnlisting(fn, cases, arguments);
  // The wait starts first, since enlisting may itself have made a condition true.
  fn.callRuntime(fn.program.interruptible ? "slrt_suspend_interruptibly" : "slrt_suspend");
  emitWatching(fn, cases);
  llvm::BasicBlock *waiting = fn.newBlock("wait");
  fn.fallInto(waiting);
  fn.suspend();
  emitWatching(fn, cases);
  llvm::Value *winner = fn.callRuntime("slrt_collect", {fn.where(range)});
  if (fn.program.interruptible) unwindIf(fn, fn.ir.CreateICmpEQ(winner, fn.constant(Abi::SLRT_INTERRUPTED)));
  llvm::SwitchInst *dispatch = fn.ir.CreateSwitch(winner, landings[0]);
  for (size_t i = 1; i < cases.size(); i++) dispatch->addCase(fn.ir.getInt32(i), landings[i]);
  if (std::ranges::count(cases, Case::Kind::Until, &Case::kind))
    dispatch->addCase(fn.constant(Abi::SLRT_KEEP_WAITING), waiting);
  return landings;
}

} // namespace

llvm::Value *takeReceived(FunctionContext &fn, const hir::Type *type) {
  return type->is(TypeKind::Void) ? nullptr
                                  : fn.unbox(fn.load(fn.ir.getInt64Ty(), fn.inRun(Abi::slangsim_run_received)), type);
}

void emit(FunctionContext &fn, const hir::Delay &node, SourceRange range) {
  const Expr &duration = *node.duration;
  if (fn.module.tracksDelays()) {
    const Case only{Case::Kind::Delay, range, node.duration};
    return fn.ir.SetInsertPoint(emitWait(fn, {&only, 1}, range)[0]);
  }
  const hir::Variable *variable = hir::variableOf(duration);
  const bool isRegular = duration.isConstant() || (variable && !variable->assigned && variable->isGlobal());
  const char *delay = !duration.type->is(TypeKind::Float) ? "slrt_delay_whole"
                      : isRegular                         ? "slrt_delay_regular"
                                                          : "slrt_delay_float";
  fn.emitIf(fn.callRuntime(delay, {emitWhole(fn, duration), fn.where(range)}), [&] { fn.suspend(); });
}

Result emitBlockingCall(FunctionContext &fn, const Expr &call) {
  Expr lone = call;
  const Case only{Case::Kind::Call, call.range, &lone};
  fn.ir.SetInsertPoint(emitWait(fn, {&only, 1}, call.range)[0]);
  return {takeReceived(fn, call.type), true};
}

void emit(FunctionContext &fn, const hir::Select &node, SourceRange range) {
  const size_t outer = fn.cleanups.size();
  const std::vector<llvm::BasicBlock *> landings =
      emitWait(fn, node.cases, node.cases.size() == 1 ? node.cases[0].range : range);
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
    if (call && hir::builtinOf(*call)->has(hir::HOLDS)) {
      fn.callRuntime("slrt_enter_hold");
      fn.cleanups.push_back({Cleanup::Kind::Hold, nullptr, call->range});
    }
    const size_t inner = fn.cleanups.size();
    fn.cleanups.insert(fn.cleanups.end(), temporaries.begin(), temporaries.end());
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
