// Blocks and control flow.
#include "compiler/codegen/debug_info.h"
#include "compiler/codegen/function_emitter.h"

#include <llvm/IR/IRBuilder.h>

namespace slangsim::codegen {

void FunctionEmitter::emit(const Stmt &stmt) {
  if (stmt.kind != Stmt::Kind::Block) locate(stmt.range);
  switch (stmt.kind) {
  case Stmt::Kind::Block: emitBlock(stmt); break;
  case Stmt::Kind::Declare: bind(*stmt.variable, emitWhole(*stmt.expression)); break;
  case Stmt::Kind::Evaluate: emitDiscarded(*stmt.expression); break;
  case Stmt::Kind::If: emitBranch(stmt); break;
  case Stmt::Kind::Loop: emitLoop(stmt); break;
  case Stmt::Kind::Break: leave(breaks_.back()); break;
  case Stmt::Kind::Continue: leave(continues_.back()); break;
  case Stmt::Kind::Return:
    if (endOfPass_)
      leave(*endOfPass_);
    else
      emitReturn(stmt.expression ? emitWhole(*stmt.expression) : nullptr);
    break;
  case Stmt::Kind::Terminate:
    callRuntime("slrt_terminate");
    endUnreachable();
    break;
  case Stmt::Kind::Delay: emitDelay(*stmt.expression, stmt.range); break;
  case Stmt::Kind::Select: emitSelect(stmt); break;
  case Stmt::Kind::Try: emitTry(stmt); break;
  }
}

void FunctionEmitter::emitBlock(const Stmt &stmt) {
  const size_t outer = cleanups_.size();
  llvm::DIScope *outerScope = debugScope_;
  if (debugScope_) debugScope_ = module_.debugInfo->beginBlock(debugScope_, stmt.range);
  for (const Stmt *child : stmt.children) emit(*child);
  closeScope(outer);
  debugScope_ = outerScope;
}

void FunctionEmitter::emitBranch(const Stmt &stmt) {
  llvm::Value *condition = emitWhole(*stmt.expression);
  if (stmt.children.size() == 1) return emitIf(condition, [&] { emit(*stmt.children[0]); });
  llvm::BasicBlock *after = newBlock("after");
  emitIf(condition, [&] {
    emit(*stmt.children[0]);
    jump(after);
  });
  emit(*stmt.children[1]);
  fallInto(after);
}

void FunctionEmitter::emitLoop(const Stmt &stmt) {
  llvm::BasicBlock *test = newBlock("loop"), *body = newBlock("loop_body"), *step = newBlock("loop_step"),
                   *after = newBlock("after");
  fallInto(test);
  llvm::Value *goesOn = stmt.expression ? emitWhole(*stmt.expression) : ir_.getTrue();
  ir_.CreateCondBr(goesOn, body, after);
  ir_.SetInsertPoint(body);
  breaks_.push_back({after, cleanups_.size()});
  continues_.push_back({step, cleanups_.size()});
  emit(*stmt.children[0]);
  breaks_.pop_back();
  continues_.pop_back();
  fallInto(step);
  locate(stmt.range);
  if (stmt.step) emitDiscarded(*stmt.step);
  ir_.CreateBr(test);
  after->moveAfter(ir_.GetInsertBlock());
  ir_.SetInsertPoint(after);
}

void FunctionEmitter::leave(Exit exit) {
  runCleanups(exit.cleanups);
  jump(exit.block);
}

} // namespace slangsim::codegen
