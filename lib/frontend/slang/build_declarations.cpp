#include "frontend/slang/builder.h"

#include "frontend/parsing/literals.h"

namespace slangsim::slang {

using parsing::rangeOf;
using parsing::tokenOf;

ast::Name Builder::nameOf(const antlr4::Token *token) { return {std::string(tokenOf(token).text), rangeOf(token)}; }

ast::Type Builder::build(Parser::TypeContext *type, const Dimensions &afterName) {
  Parser::BaseTypeContext *base = type->baseType();
  ast::Type built{ast::Type::Kind::Named, nameOf(base->start).text, {}, rangeOf(base)};
  for (Parser::TypeContext *argument : base->type()) built.arguments.push_back(build(argument));

  const auto wrap = [&](ast::Type::Kind kind, SourceRange range) {
    ast::Type wrapper{kind, "", {}, range};
    wrapper.arguments.push_back(std::move(built));
    built = std::move(wrapper);
  };
  if (type->start->getType() == Parser::SIGNAL) wrap(ast::Type::Kind::Signal, rangeOf(type).through(built.range));
  for (size_t i = type->dimension().size() + afterName.size(); i > 0; --i) wrap(ast::Type::Kind::Array, rangeOf(type));
  return built;
}

ast::Type Builder::buildResult(Parser::TypeContext *type, Parser::NameContext *function) {
  return type ? build(type) : ast::Type{ast::Type::Kind::Named, "void", {}, rangeOf(function)};
}

ast::Type Builder::buildType(Parser::FunctionParameterContext *function) {
  ast::Type type{ast::Type::Kind::Function, "", {buildResult(function->type(), function->name())}, rangeOf(function)};
  for (Parser::ParameterTypeContext *parameter : function->parameterType())
    type.arguments.push_back(parameter->type() ? build(parameter->type(), parameter->dimension())
                                               : buildType(parameter->functionParameter()));
  return type;
}

ast::ExprPtr Builder::build(Parser::InitialiserContext *initialiser) {
  if (!initialiser) return nullptr;
  if (initialiser->start->getType() != Parser::LEFT_BRACE) return build(initialiser->expression());
  ast::ArrayLiteral array;
  for (Parser::InitialiserContext *element : initialiser->initialiser()) array.elements.push_back(build(element));
  return ast::makeExpr(rangeOf(initialiser), std::move(array));
}

ast::Variable Builder::build(Parser::TypeContext *type, Parser::DeclaratorContext *declarator) {
  return {build(type, declarator->dimension()), nameOf(declarator->start), build(declarator->initialiser())};
}

std::vector<ast::Variable> Builder::build(Parser::VariablesContext *variables) {
  std::vector<ast::Variable> built;
  for (Parser::DeclaratorContext *declarator : variables->declarator())
    built.push_back(build(variables->type(), declarator));
  return built;
}

ast::Declare Builder::build(Parser::DeclarationContext *declaration) {
  return {build(declaration->variables()), declaration->start->getType() == Parser::CONST};
}

std::vector<ast::Variable> Builder::build(Parser::FieldsContext *fields) {
  std::vector<ast::Variable> built;
  for (Parser::FieldContext *field : fields->field())
    built.push_back({build(field->type(), field->dimension()), build(field->name()), build(field->initialiser())});
  return built;
}

ast::Variable Builder::build(Parser::ParameterContext *parameter) {
  if (Parser::FunctionParameterContext *function = parameter->functionParameter())
    return {buildType(function), build(function->name()), build(parameter->expression())};
  return build(parameter->type(), parameter->declarator());
}

ast::Function Builder::build(Parser::FunctionContext *function) {
  ast::Function built{buildResult(function->type(), function->name()), build(function->name())};
  for (Parser::ParameterContext *parameter : function->parameter()) built.parameters.push_back(build(parameter));
  built.body = build(function->block());
  return built;
}

/// The words of a comment that follows the last token on the line of `last`.
static std::string commentAfter(const parsing::Token *last, const SourceFile &file) {
  const auto gapAfter = [&](const parsing::Token *token) {
    const size_t size = token[1].isEnd() ? std::string::npos : token[1].range.begin - token->range.end;
    return std::string_view(file.text).substr(token->range.end - file.start, size);
  };
  // A file's tokens lie side by side.
  while (!last[1].isEnd() && gapAfter(last).find('\n') == std::string_view::npos) last++;
  std::string_view line = gapAfter(last).substr(0, gapAfter(last).find('\n'));
  if (line.find('/') != std::string_view::npos && line.substr(line.find('/')).starts_with("/*"))
    line = line.substr(0, line.find("*/"));
  const size_t first = line.find_first_not_of(" \t/*");
  return first == std::string_view::npos ? ""
                                         : std::string(line.substr(first, line.find_last_not_of(" \t") + 1 - first));
}

std::vector<ast::Constant> Builder::build(Parser::ConstantsContext *constants, const SourceFile &file) {
  std::vector<ast::Constant> built;
  if (constants->variables())
    for (ast::Variable &variable : build(constants->variables())) built.push_back({std::move(variable)});
  for (Parser::SettingContext *setting : constants->setting()) {
    ast::Constant &param = built.emplace_back(ast::Constant{build(constants->type(), setting->declarator()), true});
    if (setting->value(0)) param.low = build(setting->value(0)), param.high = build(setting->value(1));
    param.description = commentAfter(&tokenOf(setting->stop), file);
  }
  return built;
}

ast::Enum Builder::build(Parser::EnumerationContext *enumeration) {
  ast::Enum built{nameOf(enumeration->typeName()->start)};
  for (Parser::EnumeratorContext *member : enumeration->enumerator()) {
    built.members.push_back({build(member->name())});
    if (member->INTEGER())
      built.members.back().value =
          parsing::integerValue(tokenOf(member->INTEGER()), member->MINUS() != nullptr, diagnostics_);
  }
  return built;
}

ast::Shape Builder::build(Parser::ShapeContext *shape) {
  return {nameOf(shape->typeName()->start), build(shape->fields())};
}

ast::Main Builder::build(Parser::MainBlockContext *main) {
  using Kind = ast::Thread::Kind;
  ast::Main built{.range = rangeOf(main->start)};
  for (Parser::DeclarationContext *declaration : main->declaration()) built.declarations.push_back(build(declaration));
  for (Parser::ThreadContext *thread : main->thread()) {
    const Kind kind = thread->INIT() ? Kind::Init : thread->FINAL() ? Kind::Final : Kind::Always;
    built.threads.push_back({kind, build(thread->block()), rangeOf(thread->start)});
  }
  return built;
}

} // namespace slangsim::slang
