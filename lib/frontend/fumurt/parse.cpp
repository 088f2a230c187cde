#include "frontend/fumurt/parse.h"

#include "frontend/parsing/brackets.h"
#include "frontend/parsing/literals.h"
#include "frontend/parsing/parsed_file.h"

#include "FumurtLexer.h"
#include "FumurtParser.h"

#include <utility>

namespace slangsim::fumurt {
namespace {

using Parser = grammar::FumurtParser;
using Kind = Node::Kind;
using parsing::rangeOf;
using parsing::tokenOf;

/// Removes the line ends within parentheses, after `=`, a comma or an operator, and before `{` or `implements`.
void joinLines(parsing::Tokens &tokens) {
  const parsing::Brackets brackets(tokens);
  std::vector<std::string_view> open = {"{"};
  parsing::Tokens joined;
  for (size_t i = 0; i < tokens.size(); ++i) {
    const parsing::Token &token = tokens[i];
    if (brackets.partner(i) && parsing::isOpener(token.text)) open.push_back(token.text);
    if (brackets.partner(i) && parsing::isCloser(token.text)) open.pop_back();
    const std::string_view last = joined.empty() ? "\n" : joined.back().text;
    if (token.type == Parser::NEWLINE && (open.back() == "(" || last.find_first_of("\n=,+-*/<>!&|") == 0)) continue;
    if ((token.text == "{" || token.type == Parser::IMPLEMENTS) && last == "\n" && joined.size() > 1) joined.pop_back();
    joined.push_back(token);
  }
  tokens = std::move(joined);
}

parsing::Language fumurtLanguage() {
  return {
      .name = "Fumurt",
      .terminator = "NEWLINE",
      .continuingWords = {},
      .nouns = {{"definition", "a definition"},
                {"parameter", "a parameter"},
                {"type", "a type"},
                {"statement", "a statement"},
                {"argument", "an expression"},
                {"expression", "an expression"},
                {"operand", "an expression"},
                {"name", "a name"},
                {"INTEGER", "a number"},
                {"DOUBLE", "a number"},
                {"NEWLINE", "the end of the line"}},
      .adjustTokens = joinLines,
  };
}

class Builder {
public:
  explicit Builder(Diagnostics &diagnostics) : diagnostics_(diagnostics) {}

  Node build(Parser::FileContext *file) { return {Kind::Block, rangeOf(file), {}, buildAll(file->definition())}; }

private:
  static Name nameOf(const antlr4::ParserRuleContext *rule) { return {rule->start->getText(), rangeOf(rule)}; }

  template <class Context> std::vector<Node> buildAll(const std::vector<Context *> &contexts) {
    std::vector<Node> nodes;
    nodes.reserve(contexts.size());
    for (Context *context : contexts) nodes.push_back(build(context));
    return nodes;
  }

  Node build(Parser::DefinitionContext *source) {
    static const std::map<std::string_view, Kind> kinds = {
        {"program", Kind::Program},   {"thread", Kind::Thread}, {"action", Kind::Action},
        {"function", Kind::Function}, {"value", Kind::Value},   {"synchronized", Kind::Synchronized},
        {"module", Kind::Module},     {"class", Kind::Class},   {"interface", Kind::Interface}};
    Node node{kinds.at(tokenOf(source->kind).text), rangeOf(source->kind), nameOf(source->name())};
    if (source->parameters())
      for (Parser::ParameterContext *parameter : source->parameters()->parameter())
        node.parameters.push_back({nameOf(parameter->name()), nameOf(parameter->type())});
    if (source->interfaces())
      for (Parser::TypeContext *type : source->interfaces()->type()) node.interfaces.push_back(nameOf(type));
    if (source->type()) node.type = nameOf(source->type());
    if (source->expression()) node.parts.push_back(build(source->expression()));
    if (source->block()) node.parts.push_back(build(source->block()));
    return node;
  }

  Node build(Parser::BlockContext *block) { return {Kind::Block, rangeOf(block), {}, buildAll(block->statement())}; }

  Node build(Parser::StatementContext *statement) {
    if (statement->definition()) return build(statement->definition());
    if (!statement->name()) return build(statement->expression());
    Node node{Kind::Assign, rangeOf(statement), nameOf(statement->name())};
    node.parts.push_back(build(statement->expression()));
    return node;
  }

  Node build(Parser::ExpressionContext *expression) {
    std::vector<Node> operands = buildAll(expression->operand());
    if (operands.size() == 1) return std::move(operands[0]);
    const Name first = nameOf(expression->infix(0));
    if (operands.size() == 2) return {Kind::Infix, rangeOf(expression), first, std::move(operands)};
    const Name second = nameOf(expression->infix(1));
    diagnostics_.report(Diag::FumurtNoPrecedence, second.range, {first.text, second.text});
    return {Kind::Invalid, rangeOf(expression), {}, std::move(operands)};
  }

  Node build(Parser::OperandContext *operand) {
    Node node = build(operand->primary());
    for (Parser::MemberContext *member : operand->member()) {
      Node outer = use(node.range.through(rangeOf(member)), member->name(), member->arguments());
      outer.parts.push_back(std::move(node));
      node = std::move(outer);
    }
    return node;
  }

  Node build(Parser::PrimaryContext *primary) {
    if (primary->name()) return use(rangeOf(primary), primary->name(), primary->arguments());
    if (primary->expression()) return build(primary->expression());
    if (!primary->block())
      return {.kind = Kind::Literal,
              .range = rangeOf(primary),
              .literal = ast::makeExpr(rangeOf(primary), literal(primary))};
    if (!primary->arguments()) return build(primary->block());
    Node loop{
        .kind = Kind::Loop, .range = rangeOf(primary->start), .arguments = buildAll(primary->arguments()->argument())};
    loop.parts.push_back(build(primary->block()));
    return loop;
  }

  Node build(Parser::ArgumentContext *argument) {
    Node node = build(argument->expression());
    if (argument->name()) node.label = nameOf(argument->name());
    return node;
  }

  Node use(SourceRange range, Parser::NameContext *name, Parser::ArgumentsContext *arguments) {
    Node node{.kind = Kind::Use, .range = range, .name = nameOf(name), .called = arguments != nullptr};
    if (arguments) node.arguments = buildAll(arguments->argument());
    return node;
  }

  ast::Expr::Node literal(Parser::PrimaryContext *primary) {
    const parsing::Token &token = tokenOf(primary->stop);
    const bool negated = primary->sign && primary->sign->getText() == "-";
    if (primary->STRING()) return ast::StringLiteral{parsing::stringValue(token, diagnostics_)};
    if (primary->DOUBLE()) return ast::FloatLiteral{(negated ? -1 : 1) * parsing::floatValue(token, diagnostics_)};
    if (!primary->INTEGER()) return ast::BoolLiteral{token.type == Parser::TRUE};
    Diagnostics beyond64Bits;
    const int64_t value = parsing::integerValue(token, negated, beyond64Bits);
    if (beyond64Bits.hasErrors() || !std::in_range<int32_t>(value))
      diagnostics_.report(Diag::FumurtIntegerTooLarge, rangeOf(primary), {primary->getText()});
    return ast::IntegerLiteral{value};
  }

  Diagnostics &diagnostics_;
};

} // namespace

std::optional<Node> parse(const SourceFile &file, Diagnostics &diagnostics) {
  const parsing::Language language = fumurtLanguage();
  parsing::ParsedFile<grammar::FumurtLexer, Parser> parsed(file, language, diagnostics);
  Parser::FileContext *tree = parsed.parse(&Parser::file);
  if (!tree) return std::nullopt;
  return Builder(diagnostics).build(tree);
}

} // namespace slangsim::fumurt
