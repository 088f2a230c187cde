// The program, its synchronized variables, and how threads start, go round and end.
#include "frontend/fumurt/translator.h"

#include <span>
#include <utility>

namespace slangsim::fumurt {
namespace {

std::span<const Node> linesOf(const Node &node) {
  return node.kind == Node::Kind::Block ? std::span(node.parts) : std::span(&node, 1);
}

} // namespace

void Translator::defineProgram(const Node &program) {
  checkSpelling(program.name, false);
  if (!program.parameters.empty()) fail(Diag::FumurtProgramParameter, program.parameters[0].name.range);
  if (program.type && program.type->text != "Nothing")
    fail(Diag::FumurtMustGiveNothing, program.type->range, {"program"});
  program_.main.range = program.range;

  Scope *variables = newScope();
  for (const Node &node : linesOf(program.parts[0])) {
    if (node.kind != Kind::Synchronized) continue;
    scope_ = variables;
    Symbol *variable = declare(node);
    scope_ = topLevel_;
    defineSynchronized(*variable);
  }

  scope_ = variables;
  Symbol whole{.role = Role::Routine, .name = program.name, .definition = &program};
  std::set<const Symbol *> started;
  for (const Node &node : linesOf(program.parts[0])) {
    frame_ = newFrame(&whole);
    if (node.kind != Kind::Synchronized) startThread(node, started);
  }
  frame_ = {};
  for (const auto &[name, symbol] : topLevel_->names)
    if (symbol->is(Kind::Thread) && !started.contains(symbol))
      fail(Diag::FumurtThreadNotStarted, symbol->name.range, {name});
}

void Translator::defineSynchronized(Symbol &variable) {
  const Node &node = *variable.definition;
  if (node.type) variable.type = findValueType(*node.type);
  if (variable.type && variable.type->role == Role::Class)
    fail(Diag::FumurtSynchronizedObject, node.name.range, {variable.type->name.text});

  const std::span<const Node> body = linesOf(node.parts[0]);
  if (body.size() != 1 || body[0].kind != Kind::Use || body[0].name.text != "synchronized" || !body[0].parts.empty()) {
    fail(Diag::FumurtSynchronizedForm, node.parts[0].range);
    return;
  }
  const Arguments arguments = match(body[0], {"variable", "writer"});
  if (arguments[0])
    program_.main.declarations.push_back({{variableFor(variable, initialValue(variable, *arguments[0]).expr)}});
  if (!arguments[1]) return;
  Symbol *writer = arguments[1]->isName() ? find(arguments[1]->name) : nullptr;
  if (writer && writer->is(Kind::Thread))
    variable.target = writer;
  else if (writer || !arguments[1]->isName())
    fail(Diag::FumurtWriterNotThread, arguments[1]->range);
}

void Translator::startThread(const Node &call, std::set<const Symbol *> &started) {
  const bool isDefined = call.kind == Kind::Use && call.parts.empty() && !isBuiltin(call.name.text);
  Symbol *thread = isDefined ? find(call.name) : nullptr;
  if (!thread || !thread->is(Kind::Thread)) {
    if (thread || !isDefined) fail(Diag::FumurtStatementInProgram, call.range);
    return;
  }
  if (!started.insert(thread).second) fail(Diag::FumurtThreadStartedTwice, call.name.range, {call.name.text});

  const At at{call.range};
  emit(at.run(thread->slangName, pass(call, *thread)));
  program_.main.threads.push_back(
      {ast::Thread::Kind::Init, at.block(frame_.statements), call.name.range, call.name.text});

  // All that a variable leads to so far is the parameters of this thread, as those before it have been taken away.
  for (const auto &[name, variable] : scope_->names) {
    if (variable->target && variable->target != thread)
      for (const Symbol *parameter : variable->reach())
        for (const SourceRange mutation : parameter->mutations)
          fail(Diag::FumurtNotTheWriter, mutation, {call.name.text, name, variable->target->name.text});
    variable->leadsTo.clear();
  }
}

/// Gives the thread's parameters their next values, all at once. Its loop then waits for the next round.
Value Translator::nextRound(const Node &call, Symbol &thread, const Wanted &wanted) {
  const Exprs values = pass(call, thread);
  if (frame_.definition != &thread) return fail(Diag::FumurtCallToThread, call.name.range, {call.name.text});
  if (!wanted.endsRound) return fail(Diag::FumurtThreadCallNotLast, call.name.range, {call.name.text});

  const std::vector<Change> changes = changesBy(values, thread);
  for (const Change &change : changes)
    if (change.isSynchronized())
      fail(Diag::FumurtSynchronizedSwapped, change.value->range, {change.parameter->name.text});
  assignParameters(changes, {call.range});
  return {.type = nothing_, .endsRound = true};
}

Symbol *Translator::findSynchronized(const Node &node) {
  Symbol *symbol = node.isName() ? find(node.name) : nullptr;
  if (symbol && symbol->role == Role::Synchronized) return symbol;
  if (symbol || !node.isName()) fail(Diag::FumurtNotSynchronized, node.range);
  return nullptr;
}

Value Translator::callMutate(const Node &call, const Wanted &) {
  checkMayAct(call.name);
  const Arguments arguments = match(call, {"variable", "newValue"});
  Symbol *variable = arguments[0] ? findSynchronized(*arguments[0]) : nullptr;
  const Value value = checkIfGiven(arguments[1], {variable ? variable->type : nullptr});
  if (variable) {
    const At at{call.range};
    variable->mutations.push_back(call.range);
    emit(at.set(at.id(variable->slangName), value.expr));
  }
  return {nothing_};
}

/// A new process runs after all that are ready, so the other threads finish the round.
Value Translator::callExit(const Node &call, const Wanted &wanted) {
  checkMayAct(call.name);
  match(call, {});
  const At at{call.range};
  if (exitName_.empty()) {
    exitName_ = functionNames_.fresh("end_of_program");
    program_.functions.push_back(at.function("void", exitName_, {}, {at.stmt(ast::Terminate{})}));
  }
  emit(at.evaluate(at.expr(ast::Spawn{{at.name(exitName_)}})));
  if (wanted.endsRound) emit(at.leave());
  return {.type = nothing_, .endsRound = true};
}

} // namespace slangsim::fumurt
