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

std::vector<ast::Constant> Builder::build(Parser::ConstantsContext *constants) {
  std::vector<ast::Constant> built;
  for (ast::Variable &variable : build(constants->variables()))
    built.push_back({std::move(variable), constants->start->getType() == Parser::PARAM});
  return built;
}

ast::Enum Builder::build(Parser::EnumerationContext *enumeration) {
  ast::Enum built{nameOf(enumeration->NAME()->getSymbol())};
  for (Parser::EnumeratorContext *member : enumeration->enumerator()) {
    built.members.push_back({build(member->name())});
    if (member->INTEGER())
      built.members.back().value =
          parsing::integerValue(tokenOf(member->INTEGER()), member->MINUS() != nullptr, diagnostics_);
  }
  return built;
}

ast::Shape Builder::build(Parser::ShapeContext *shape) {
  return {nameOf(shape->NAME()->getSymbol()), build(shape->fields())};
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
