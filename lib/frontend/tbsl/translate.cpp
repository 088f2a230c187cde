// Checks TBSL's parse tree and translates it, in one walk. support.sl describes objects and values. The global objects
// are the fields of one more object, which every function is given.
#include "frontend/tbsl/translate.h"

#include "frontend/ast/operators.h"
#include "frontend/parsing/error_site.h"
#include "frontend/parsing/literals.h"
#include "frontend/parsing/parsed_file.h"
#include "frontend/tbsl/support.h"
#include "frontend/translation/at.h"
#include "frontend/translation/names.h"
#include "frontend/translation/support_code.h"
#include "support/spelling.h"

#include "TbslLexer.h"
#include "TbslParser.h"

namespace slangsim {
namespace {

using namespace translation;
using Parser = grammar::TbslParser;
using antlr4::tree::TerminalNode;
using parsing::rangeOf;

/// Whether what stands at the top level can only be a statement, as a function's heading has just names in it.
bool isStatement(const parsing::ErrorSite &site) {
  const std::string_view first = site.statementToken().text, second = site.statementToken(1).text;
  if (first == "while" || first == "if" || first == "Attribute" || second == "->" || second == "=") return true;
  const std::string_view offending = site.token().text;
  return first != "Init" && second == "(" && (offending == "->" || offending == ";");
}

bool explainError(const parsing::ErrorSite &site) {
  const parsing::Token &first = site.statementToken();
  const std::optional<size_t> close =
      first.text == "Attribute" ? site.brackets.partner(site.statementStart + 1) : std::nullopt;
  if (first.text == "Init" && !site.statementAccepts("Init"))
    site.diagnostics.report(Diag::TbslLateInit, first.range);
  else if (close && site.tokens[*close + 1].text == "{")
    site.diagnostics.report(Diag::TbslAttributeWithBlock, first.range);
  else if (!site.statementAccepts("while") && isStatement(site))
    site.diagnostics.report(Diag::TbslStatementOutsideFunction, first.range);
  else
    return false;
  return true;
}

parsing::Language language() {
  return {
      .name = "TBSL",
      .nouns = {{"declaration", "'Init'"},
                {"function", "a function"},
                {"initialAttribute", "an attribute such as '(cost, 5)'"},
                {"attribute", "an attribute's name"},
                {"statement", "a statement"},
                {"expression", "an expression"},
                {"NAME", "a name"},
                {"NUMBER", "a number"},
                {"STRING", "a string"}},
      .constructs = {{"declaration", "the declaration"},
                     {"returnStatement", "the return statement"},
                     {"expressionStatement", "the expression"}},
      .nestingRules = {"statement"},
      .operatorWords = {"cmp", "concat"},
      .explainError = explainError,
  };
}

/// What an expression gives. Which of the first three a `Stored` value is shows only at run time.
enum class Kind { Number, Text, Truth, Stored, Object, Faulty };

struct KindWords {
  const char *noun;
  /// The support functions that make a stored value of this kind, and that take one apart.
  const char *store, *load;
};

const KindWords &wordsFor(Kind kind) {
  static constexpr KindWords words[] = {{"a number", "number", "as_number"},
                                        {"a string", "text", "as_text"},
                                        {"a comparison", "truth", "as_truth"},
                                        {"an attribute's value"},
                                        {"an object"}};
  return words[static_cast<int>(kind)];
}

struct Value {
  ExprPtr expression;
  Kind kind = Kind::Faulty;
};

std::string unquoted(const std::string &text) { return text.starts_with('"') ? text.substr(1, text.size() - 2) : text; }

ast::Type objectType(At at) { return at.type("map", {at.type("string"), at.type("Value")}); }

std::vector<std::string> reservedFunctions() {
  std::vector<std::string> names = functionsIn(tbsl::supportCode);
  names.insert(names.end(), {"Value", "Globals"});
  return names;
}

class Translator {
public:
  explicit Translator(Diagnostics &diagnostics) : diagnostics_(diagnostics) {}

  /// Means nothing if an error was reported.
  ast::Program translate(Parser::FileContext *file) && {
    At at{rangeOf(file->stop)};
    for (Parser::FunctionContext *function : file->function()) {
      const std::string name = function->NAME()->getText();
      const SourceRange range = rangeOf(function->NAME());
      if (!arities_.emplace(name, function->parameter().size()).second)
        name == "print" || name == "printAll" ? fail(Diag::TbslBuiltinRedefined, range, {name})
                                              : fail(Diag::TbslRedefined, range, {name, "function"});
      if (name != "program") continue;
      at = {range};
      if (function->parameter(0)) fail(Diag::TbslProgramHasParameters, rangeOf(function->parameter(0)));
    }
    if (!arities_.contains("program")) fail(Diag::TbslNoProgram, at.range);

    ast::Shape globals{at.name("Globals")};
    Stmts start = {at.declare("Globals", "globals", at.call("Globals"))};
    for (Parser::DeclarationContext *declaration : file->declaration()) {
      globals.fields.push_back(declare(declaration->NAME(), globals_));
      initialise(declaration, start);
    }
    start.push_back(at.run(functionNames_.of("program"), {at.id("globals")}));

    const ast::Shape value{
        at.name("Value"),
        {at.variable("bool", "is_number"), at.variable("float", "number"), at.variable("string", "text")}};
    ast::Program program{.shapes = {value, globals}};
    for (Parser::FunctionContext *function : file->function()) program.functions.push_back(translate(function));
    program.main = {.threads = {{ast::Thread::Kind::Init, at.block(start), at.range, "program"}}, .range = at.range};
    addSupportCode(program, tbsl::supportCode, at.range);
    return program;
  }

private:
  using Scope = std::set<std::string>;

  ast::Variable declare(TerminalNode *name, Scope &scope) {
    const At at{rangeOf(name)};
    if (!scope.insert(name->getText()).second) fail(Diag::TbslRedefined, at.range, {name->getText(), "object"});
    return {objectType(at), at.name(variableNames_.of(name->getText()))};
  }

  void initialise(Parser::DeclarationContext *declaration, Stmts &into) {
    std::set<std::string> given;
    for (Parser::InitialAttributeContext *initial : declaration->initialAttribute()) {
      const At at{rangeOf(initial)};
      if (const std::string name = unquoted(initial->attribute()->getText()); !given.insert(name).second)
        diagnostics_.report(Diag::TbslRepeatedAttribute, rangeOf(initial->attribute()), {name});
      const Value value = literal(initial->NUMBER() ? initial->NUMBER() : initial->STRING(), initial->minus != nullptr);
      into.push_back(at.evaluate(assign(at, declaration->NAME(), initial->attribute(), value)));
    }
  }

  ast::Function translate(Parser::FunctionContext *function) {
    const At at{rangeOf(function->NAME())};
    locals_.clear();
    std::vector<ast::Variable> parameters = {at.variable("Globals", "globals")};
    for (Parser::ParameterContext *parameter : function->parameter())
      parameters.push_back(declare(parameter->NAME(), locals_));
    Stmts body;
    for (Parser::DeclarationContext *declaration : function->declaration()) {
      body.push_back(at.declare(declare(declaration->NAME(), locals_)));
      initialise(declaration, body);
    }
    for (Parser::StatementContext *statement : function->statement()) body.push_back(translate(statement));
    if (body.empty() || !std::holds_alternative<ast::Return>(body.back()->node))
      body.push_back(at.leave(at.call("empty_object")));
    const std::string name = function->NAME()->getText();
    return {objectType(at), at.name(functionNames_.of(name)), parameters, at.block(body), name};
  }

  StmtPtr translate(Parser::StatementContext *statement) {
    const At at{rangeOf(statement)};
    if (Parser::IfStatementContext *branch = statement->ifStatement()) {
      const ExprPtr condition = as(Kind::Truth, translate(branch->expression()), "'if'");
      const StmtPtr then = translate(branch->statement(0));
      return at.branch(condition, then, branch->statement(1) ? translate(branch->statement(1)) : nullptr);
    }
    if (Parser::WhileStatementContext *loop = statement->whileStatement()) {
      const ExprPtr condition = as(Kind::Truth, translate(loop->expression()), "'while'");
      return at.loop(condition, translate(loop->statement()));
    }
    if (Parser::ReturnStatementContext *exit = statement->returnStatement())
      return at.leave(ownObject(exit->expression(), "'return'"));
    if (Parser::ExpressionStatementContext *simple = statement->expressionStatement()) {
      const Value value = translate(simple->expression());
      const bool assigns = std::holds_alternative<ast::Assign>(value.expression->node);
      return at.evaluate(assigns ? value.expression : as(Kind::Object, value, "a statement that assigns nothing"));
    }

    Stmts statements;
    if (Parser::AttributeStatementContext *settings = statement->attributeStatement())
      for (Parser::SettingContext *setting : settings->setting())
        statements.push_back(
            at.evaluate(assign(at, settings->NAME(), setting->attribute(), translate(setting->expression()))));
    else
      for (Parser::StatementContext *inner : statement->block()->statement()) statements.push_back(translate(inner));
    return at.block(std::move(statements));
  }

  Value translate(Parser::ExpressionContext *expression) {
    if (!expression->op) return translate(expression->primary());
    const At at{rangeOf(expression)};
    const std::string op = expression->op->getText(), user = "'" + op + "'";
    if (Parser::PlaceContext *place = expression->place()) {
      if (place->attribute())
        return {assign(at, place->NAME(), place->attribute(), translate(expression->expression(0))), Kind::Stored};
      const ExprPtr source = ownObject(expression->expression(0), "an assignment to an object");
      return {at.assign(object(place->NAME()), source), Kind::Object};
    }

    const Value left = translate(expression->expression(0));
    if (!expression->expression(1)) return {at.unary(ast::UnaryOp::Negate, as(Kind::Number, left, user)), Kind::Number};
    const Value right = translate(expression->expression(1));
    const auto operands = [&](Kind kind) { return Exprs{as(kind, left, user), as(kind, right, user)}; };
    const auto apply = [&](ast::BinaryOp binary, const Exprs &both) { return at.binary(both[0], binary, both[1]); };
    if (op == "concat") return {apply(ast::BinaryOp::Add, {printed(left), printed(right)}), Kind::Text};
    if (op == "cmp") return {apply(ast::BinaryOp::Equal, operands(Kind::Text)), Kind::Truth};
    if (op == "&&" || op == "||") return {at.call(op == "&&" ? "both" : "either", operands(Kind::Truth)), Kind::Truth};
    const ast::BinaryOp binary = *ast::binaryOpSpelled(op);
    return {apply(binary, operands(Kind::Number)),
            ast::precedenceOf(binary) >= ast::Precedence::Sum ? Kind::Number : Kind::Truth};
  }

  Value translate(Parser::PrimaryContext *primary) {
    if (primary->expression()) return translate(primary->expression());
    if (primary->call()) return translate(primary->call());
    Parser::PlaceContext *place = primary->place();
    if (!place) return literal(primary->NUMBER() ? primary->NUMBER() : primary->STRING(), false);
    if (!place->attribute()) return {object(place->NAME()), Kind::Object};
    const At at{rangeOf(place)};
    return {at.call("attribute", {object(place->NAME()), at.string(place->NAME()->getText()),
                                  at.string(unquoted(place->attribute()->getText()))}),
            Kind::Stored};
  }

  Value translate(Parser::CallContext *call) {
    const At at{rangeOf(call)};
    const std::string name = call->NAME()->getText();
    Exprs arguments;
    for (Parser::ExpressionContext *argument : call->expression())
      arguments.push_back(ownObject(argument, "'" + name + "'"));

    const auto arity = arities_.find(name);
    if (arity == arities_.end()) {
      std::vector<std::string> known;
      known.reserve(arities_.size());
      for (const auto &[function, count] : arities_) known.push_back(function);
      return fail(Diag::TbslUnknownFunction, rangeOf(call->NAME()), {name, didYouMean(name, known)});
    }
    if (const size_t count = arity->second; count != arguments.size())
      return fail(
          Diag::TbslArgumentCount, at.range,
          {name, std::to_string(count) + (count == 1 ? " object" : " objects"), std::to_string(arguments.size())});

    if (name == "print") return {at.call("print_object", arguments), Kind::Object};
    if (name == "printAll") return {printAll(at), Kind::Object};
    arguments.insert(arguments.begin(), at.id("globals"));
    return {at.call(functionNames_.of(name), arguments), Kind::Object};
  }

  ExprPtr printAll(At at) {
    Exprs arguments;
    for (const Scope *scope : {&globals_, &locals_}) {
      Exprs names, objects;
      for (const std::string &name : *scope) {
        names.push_back(at.string(name));
        objects.push_back(objectIn(*scope, at, name));
      }
      arguments.insert(arguments.end(), {at.array(names), at.array(objects)});
    }
    return at.call("print_all", arguments);
  }

  Value literal(TerminalNode *token, bool negated) {
    const At at{rangeOf(token)};
    if (token->getSymbol()->getType() == Parser::STRING) return {at.string(unquoted(token->getText())), Kind::Text};
    const double magnitude = parsing::floatValue(parsing::tokenOf(token), diagnostics_);
    return {at.real(negated ? -magnitude : magnitude), Kind::Number};
  }

  ExprPtr assign(At at, TerminalNode *owner, Parser::AttributeContext *attribute, const Value &value) {
    return at.assign(at.index(object(owner), at.string(unquoted(attribute->getText()))),
                     as(Kind::Stored, value, "an attribute"));
  }

  ExprPtr objectIn(const Scope &scope, At at, const std::string &name) {
    const std::string &translated = variableNames_.of(name);
    return &scope == &locals_ ? at.id(translated) : at.member(at.id("globals"), translated);
  }

  ExprPtr object(TerminalNode *token) {
    const At at{rangeOf(token)};
    const std::string name = token->getText();
    std::vector<std::string> known;
    for (const Scope *scope : {&locals_, &globals_})
      if (scope->contains(name)) return objectIn(*scope, at, name);
    for (const Scope *scope : {&locals_, &globals_}) known.insert(known.end(), scope->begin(), scope->end());
    return fail(Diag::TbslUnknownObject, at.range, {name, didYouMean(name, known)}).expression;
  }

  /// An object that nothing else refers to, as every call's result is already.
  ExprPtr ownObject(Parser::ExpressionContext *expression, const std::string &user) {
    const At at{rangeOf(expression)};
    const Value value = translate(expression);
    if (value.kind == Kind::Stored && std::holds_alternative<ast::Assign>(value.expression->node))
      return at.call("empty_after", {value.expression});
    const ExprPtr checked = as(Kind::Object, value, user);
    return std::holds_alternative<ast::Call>(checked->node) ? checked : at.call("copy", {checked});
  }

  ExprPtr printed(const Value &value) {
    if (value.kind == Kind::Text) return value.expression;
    return At{value.expression->range}.call("printed", {as(Kind::Stored, value, "'concat'")});
  }

  /// Converts `value` for `user`, which messages name, or reports that it can never suit.
  ExprPtr as(Kind wanted, const Value &value, const std::string &user) {
    const At at{value.expression->range};
    if (value.kind == wanted || value.kind == Kind::Faulty) return value.expression;
    const bool bothText =
        (wanted == Kind::Text && value.kind == Kind::Truth) || (wanted == Kind::Truth && value.kind == Kind::Text);
    const bool oneStored = std::max(wanted, value.kind) == Kind::Stored;
    if (!bothText && !oneStored)
      return fail(Diag::TbslMismatch, at.range,
                  {user, wanted == Kind::Stored ? "a number or a string" : wordsFor(wanted).noun,
                   wordsFor(value.kind).noun})
          .expression;
    const ExprPtr stored =
        value.kind == Kind::Stored ? value.expression : at.call(wordsFor(value.kind).store, {value.expression});
    return wanted == Kind::Stored ? stored : at.call(wordsFor(wanted).load, {stored, at.string(user)});
  }

  Value fail(Diag id, SourceRange range, const std::vector<std::string> &arguments = {}) {
    diagnostics_.report(id, range, arguments);
    return {At{range}.integer(0)};
  }

  Diagnostics &diagnostics_;
  Names variableNames_{Names::Of::Variables, {"globals", "Value", "Globals"}};
  Names functionNames_{Names::Of::Functions, reservedFunctions()};
  std::map<std::string, size_t> arities_ = {{"print", 1}, {"printAll", 0}};
  Scope globals_, locals_;
};

} // namespace

std::optional<ast::Program> translateTbsl(const SourceFile &file, SourceManager &, Diagnostics &diagnostics) {
  const parsing::Language tbslLanguage = language();
  parsing::ParsedFile<grammar::TbslLexer, Parser> parsed(file, tbslLanguage, diagnostics);
  Parser::FileContext *tree = parsed.parse(&Parser::file);
  if (!tree) return std::nullopt;
  ast::Program program = Translator(diagnostics).translate(tree);
  return diagnostics.hasErrors() ? std::nullopt : std::optional(std::move(program));
}

} // namespace slangsim
