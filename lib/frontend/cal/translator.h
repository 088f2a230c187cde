// Checks CAL's parse tree and translates it, in one walk. Private to this library.
#pragma once

#include "frontend/cal/automaton.h"
#include "frontend/parsing/token.h"
#include "frontend/source/diagnostics.h"
#include "frontend/translation/names.h"

#include "CalParser.h"

#include <map>
#include <set>

namespace slangsim::cal {

using Parser = grammar::CalParser;
using parsing::rangeOf;

/// What a call of a system function does that limits where it may stand. Each includes those before it.
enum class Effect { None, DependsOnOrder, SetsCells, Resizes };

struct SystemFunction;

class Translator {
public:
  explicit Translator(Diagnostics &diagnostics);

  /// Means nothing if an error was reported.
  Automaton translate(Parser::FileContext *file) &&;

private:
  struct Value {
    ExprPtr expression;
    Type type = Type::Faulty;
    /// For a call that has no value and takes more than an expression.
    StmtPtr statement;
  };

  struct Variable {
    Type type;
    /// What to read and what to assign. They differ for an actor's variable in its rules.
    std::string oldName, name;
  };

  /// A function, an actor type's `init`, or all rules together.
  struct Code {
    struct Use {
      Effect effect;
      ast::Name callee;
    };
    std::vector<Use> uses;
    std::set<const Code *> callees;
  };

  struct Function {
    Type result;
    std::vector<Type> parameters;
    Code code;
  };

  // translate.cpp
  void declare(Parser::ActorContext *actor);
  void declare(Parser::FunctionContext *function);
  ast::Function translate(Parser::FunctionContext *function);
  void translateInit(Parser::ActorContext *source, size_t number);
  void translateRules(const std::vector<Parser::ActorContext *> &sources);
  /// Reports each use that `code` leads to with at least the effect `refused`. Gives the greatest effect.
  Effect checkEffects(const Code &code, Effect refused, const char *section);

  // statements.cpp
  StmtPtr translate(Parser::RulesContext *rules);
  /// In the scope that is open.
  Stmts translateItems(Parser::BlockContext *block);
  StmtPtr translate(Parser::BlockContext *block);
  StmtPtr translate(Parser::StatementContext *statement);
  StmtPtr translate(Parser::IfStatementContext *statement);
  StmtPtr translate(Parser::ReturnStatementContext *statement);
  ExprPtr initialValue(Parser::DeclarationContext *declaration);
  /// Into the innermost scope.
  Variable &declareVariable(Parser::TypeContext *type, antlr4::tree::TerminalNode *name);

  // expressions.cpp
  ExprPtr translate(Parser::ExpressionContext *expression, Type wanted, const std::string &role);
  Value translate(Parser::ExpressionContext *expression);
  Value translate(Parser::ValueContext *value);
  Value translate(Parser::PrimaryContext *primary);
  Value translate(Parser::GridContext *grid);
  Value translateInteger(const parsing::Token &digits, bool negated, SourceRange range);
  Value translateName(const ast::Name &name);
  const Variable *findVariable(const std::string &name) const;
  ExprPtr require(const Value &value, Type wanted, const std::string &role);

  // calls.cpp
  Value translate(Parser::CallContext *call);
  Value translatePrintf(Parser::CallContext *call);
  Value callSystem(const SystemFunction &function, At at, const Exprs &arguments);
  /// The form that a call takes when rules run a strip at a time, if it has one.
  std::optional<Value> callByStrips(std::string_view function, At at, const Exprs &arguments);
  /// The numbers of the actor types that `actor` may be.
  std::vector<size_t> candidatesFor(const ExprPtr &actor) const;
  static std::vector<std::string> systemFunctionNames();

  static ast::Name nameOf(antlr4::tree::TerminalNode *name) { return {name->getText(), rangeOf(name)}; }
  static Type typeOf(Parser::TypeContext *type);
  static std::string spelling(Type type);
  Value fail(Diag id, SourceRange range, const std::vector<std::string> &arguments = {}) {
    diagnostics_.report(id, range, arguments);
    return {At{range}.integer(0)};
  }

  Diagnostics &diagnostics_;
  translation::Names variableNames_, functionNames_;
  Automaton automaton_;
  /// These two are by the user's names.
  std::map<std::string, size_t> actorNumbers_;
  std::map<std::string, Function> functions_;
  /// These two are by the actor type's number.
  std::vector<Code> inits_;
  std::vector<std::map<std::string, Variable>> actorScopes_;
  Code rules_;

  // Where the walk is.
  Code *code_ = nullptr;
  /// Null outside functions.
  Parser::FunctionContext *function_ = nullptr;
  /// Null outside rules.
  const Actor *acting_ = nullptr;
  std::vector<std::map<std::string, Variable>> scopes_;
  /// The actor's variables that this rule may have assigned by now.
  std::set<std::string> assigned_;
};

} // namespace slangsim::cal
