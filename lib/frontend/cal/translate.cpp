#include "frontend/cal/translate.h"

#include "frontend/cal/translator.h"
#include "frontend/parsing/error_site.h"
#include "frontend/parsing/parsed_file.h"
#include "frontend/translation/support_code.h"

#include "CalLexer.h"

#include <algorithm>

namespace slangsim {
namespace cal {
namespace {

using translation::Names;

/// A cell is a byte.
constexpr size_t mostActorTypes = 256;

bool explainError(const parsing::ErrorSite &site) {
  // An actor type ends in a bar, which ends no statement, so the declaration is sought around the offending token.
  const ptrdiff_t start = site.token(-3).text == "actor_type" ? -3 : 0;
  const bool isAtTopLevel = start ? site.accepts("|") && site.token(1).text != ":" : site.accepts("def");
  if (!isAtTopLevel || site.token(start + 2).text != "=" || site.token(start + 3).text == "|") return false;
  site.diagnostics.report(Diag::CalTopLevelVariable, site.token(start + 1).range,
                          {std::string(site.token(start).text), std::string(site.token(start + 1).text)});
  return true;
}

parsing::Language language() {
  return {
      .name = "CAL",
      .nouns = {{"actor", "'actor_type'"},
                {"function", "'def'"},
                {"rules", "a rule or the last rule, 'default => { }'"},
                {"parameter", "a parameter"},
                {"type", "a type"},
                {"declaration", "a declaration"},
                {"statement", "a statement"},
                {"expression", "an expression"},
                {"value", "an expression"},
                {"row", "an actor type"},
                {"NAME", "a name"}},
      .constructs = {{"declaration", "the declaration"},
                     {"returnStatement", "the return statement"},
                     {"expressionStatement", "the expression"}},
      .nestingRules = {"statement", "rules"},
      .separators = {"|", ":", "=>"},
      .explainError = explainError,
  };
}

template <class Words> std::vector<std::string> joined(std::vector<std::string> names, const Words &more) {
  names.insert(names.end(), std::begin(more), std::end(more));
  return names;
}

bool canReachEnd(const StmtPtr &statement) {
  if (!statement) return true;
  if (const auto *block = std::get_if<ast::Block>(&statement->node))
    return std::ranges::all_of(block->statements, canReachEnd);
  if (const auto *branch = std::get_if<ast::If>(&statement->node))
    return canReachEnd(branch->then) || canReachEnd(branch->otherwise);
  if (const auto *loop = std::get_if<ast::While>(&statement->node)) {
    const auto *constant = std::get_if<ast::BoolLiteral>(&loop->condition->node);
    return !constant || !constant->value;
  }
  return !std::holds_alternative<ast::Return>(statement->node);
}

} // namespace

Translator::Translator(Diagnostics &diagnostics)
    : diagnostics_(diagnostics), variableNames_(Names::Of::Variables, joined(reservedVariables, directions)),
      functionNames_(Names::Of::Functions, joined(reservedFunctions, translation::functionsIn(supportCode))) {}

Automaton Translator::translate(Parser::FileContext *file) && {
  const std::vector<Parser::ActorContext *> actors = file->actor();
  automaton_.setup.range = rangeOf(file->start);
  for (Parser::ActorContext *actor : actors) declare(actor);
  for (Parser::FunctionContext *function : file->function()) declare(function);
  if (actors.empty())
    fail(Diag::CalNoActors, rangeOf(file->start));
  else if (automaton_.setup.text.empty())
    diagnostics_.report(Diag::CalNoSetup, rangeOf(file->stop));

  inits_.resize(actors.size());
  for (Parser::FunctionContext *function : file->function()) automaton_.functions.push_back(translate(function));
  function_ = nullptr;
  for (size_t number = 0; number < actors.size(); number++) translateInit(actors[number], number);
  for (const Code &init : inits_) checkEffects(init, Effect::SetsCells, "init");

  translateRules(actors);
  if (checkEffects(rules_, Effect::Resizes, "rules") == Effect::None && !diagnostics_.hasErrors()) {
    automaton_.byStrips.emplace();
    translateRules(actors);
  }
  return std::move(automaton_);
}

void Translator::declare(Parser::ActorContext *actor) {
  const ast::Name name = nameOf(actor->NAME());
  const size_t number = automaton_.actors.size();
  if (!actorNumbers_.emplace(name.text, number).second)
    fail(Diag::CalRedeclared, name.range, {name.text, "an actor type"});
  if (number == mostActorTypes) fail(Diag::CalTooManyActors, name.range, {std::to_string(mostActorTypes)});
  automaton_.actors.push_back({{variableNames_.of(name.text), name.range}});
}

void Translator::declare(Parser::FunctionContext *function) {
  const ast::Name name = nameOf(function->NAME());
  Function declared{typeOf(function->type())};
  for (Parser::ParameterContext *parameter : function->parameter())
    declared.parameters.push_back(typeOf(parameter->type()));
  if (name.text == "setup") {
    if (declared.result != Type::Void || !declared.parameters.empty()) fail(Diag::CalBadSetup, name.range);
    automaton_.setup = {functionNames_.of(name.text), name.range};
  }
  if (std::ranges::count(systemFunctionNames(), name.text))
    fail(Diag::CalRedeclared, name.range, {name.text, "a system function"});
  if (!functions_.emplace(name.text, declared).second) fail(Diag::CalRedeclared, name.range, {name.text, "a function"});
}

ast::Function Translator::translate(Parser::FunctionContext *function) {
  const ast::Name name = nameOf(function->NAME());
  const At at{name.range}, end{rangeOf(function->stop)};
  function_ = function;
  code_ = &functions_.at(name.text).code;
  scopes_ = {{}};
  std::vector<ast::Variable> parameters = {at.variable("World", "world")};
  for (Parser::ParameterContext *parameter : function->parameter()) {
    const Variable &variable = declareVariable(parameter->type(), parameter->NAME());
    parameters.push_back(At{rangeOf(parameter)}.variable(slangType(variable.type), variable.name));
  }

  Stmts body = translateItems(function->block());
  const Type result = typeOf(function->type());
  if (result != Type::Void && std::ranges::all_of(body, canReachEnd)) {
    diagnostics_.report(Diag::CalMayNotReturn, end.range, {name.text});
    body.push_back(end.run("fail", {end.string("'" + name.text + "' has reached its end without a 'return'")}));
    body.push_back(end.leave(anyValue(end, result)));
  }
  return {at.type(slangType(result)), at.name(functionNames_.of(name.text)), parameters, at.block(body), name.text};
}

void Translator::translateInit(Parser::ActorContext *source, size_t number) {
  Actor &actor = automaton_.actors[number];
  code_ = &inits_[number];
  scopes_ = {{}};
  std::map<std::string, Variable> &inRules = actorScopes_.emplace_back();
  for (Parser::DeclarationContext *declaration : source->declaration()) {
    const At at{rangeOf(declaration)};
    const std::string name = declaration->NAME()->getText(), stem = actor.name.text + '_' + name;
    const ExprPtr value = initialValue(declaration);
    Variable &variable = declareVariable(declaration->type(), declaration->NAME());
    const ActorVariable &kept = actor.variables.emplace_back(ActorVariable{variable.type, variableNames_.fresh(stem),
                                                                           variableNames_.fresh("old_" + stem),
                                                                           variableNames_.fresh("all_" + stem)});
    variable.oldName = variable.name = kept.name;
    inRules[name] = {kept.type, kept.oldName, kept.name};
    actor.initialisers.push_back(at.set(at.id(kept.name), value));
  }
}

void Translator::translateRules(const std::vector<Parser::ActorContext *> &sources) {
  code_ = &rules_;
  for (size_t number = 0; number < sources.size(); number++) {
    acting_ = &automaton_.actors[number];
    scopes_ = {actorScopes_[number]};
    assigned_.clear();
    automaton_.actors[number].rules = translate(sources[number]->rules());
  }
}

Effect Translator::checkEffects(const Code &code, Effect refused, const char *section) {
  Effect greatest = Effect::None;
  std::set<const Code *> seen = {&code};
  for (std::vector<const Code *> pending = {&code}; !pending.empty();) {
    const Code *next = pending.back();
    pending.pop_back();
    for (const Code::Use &use : next->uses) {
      greatest = std::max(greatest, use.effect);
      if (use.effect >= refused) fail(Diag::CalNotWhileActing, use.callee.range, {use.callee.text, section});
    }
    for (const Code *callee : next->callees)
      if (seen.insert(callee).second) pending.push_back(callee);
  }
  return greatest;
}

} // namespace cal

std::optional<ast::Program> translateCal(const SourceFile &file, SourceManager &, Diagnostics &diagnostics) {
  const parsing::Language language = cal::language();
  parsing::ParsedFile<grammar::CalLexer, cal::Parser> parsed(file, language, diagnostics);
  cal::Parser::FileContext *tree = parsed.parse(&cal::Parser::file);
  if (!tree) return std::nullopt;
  cal::Automaton automaton = cal::Translator(diagnostics).translate(tree);
  if (diagnostics.hasErrors()) return std::nullopt;
  return cal::assemble(std::move(automaton));
}

} // namespace slangsim
