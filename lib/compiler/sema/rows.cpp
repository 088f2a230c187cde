// The runtime reads a sheet of columns, and a small function of the model turns that into objects. So a field's default
// is evaluated for each row that needs it, as it would be in a constructor.
#include "compiler/sema/rows.h"

#include "compiler/sema/conversions.h"
#include "compiler/sema/expansions.h"
#include "compiler/sema/loops.h"
#include "compiler/sema/notes.h"
#include "compiler/sema/variables.h"

namespace slangsim::sema {

namespace {

/// The parameters of the built-in that reads a sheet.
enum SheetParameter : unsigned { SheetFields, SheetPath, SheetTimeUnit, SheetOrigin, SheetDayFirst };

bool fitsInCell(const Type *type) { return type->kind >= TypeKind::Bool && type->kind <= TypeKind::String; }

/// In the form that runtime/data/sheets.h describes.
Expr *describeField(Context &context, const ast::Variable &field, const Type *type, SourceRange at) {
  noteReliance(context, {Reliance::Kind::Column, at, field.name.range});
  noteReliance(context, {Reliance::Kind::Text, at, {}, type});
  hir::NewArray words{{context.string(field.name.text, at),
                       context.string(type->is(TypeKind::Enum) ? "enum" : describe(type), at),
                       context.string(field.value ? "optional" : "", at)}};
  for (const hir::Enumerator &member : type->enumerators) words.elements.push_back(context.string(member.name, at));
  return context.make(std::move(words), context.typeOf(TypeKind::Array, context.typeOf(TypeKind::String)), at);
}

/// Writes the body of the function from a sheet to its objects.
class RowBuilder {
public:
  RowBuilder(Context &context, const hir::Function &function)
      : context_(context), sheet_(function.parameters[0]), result_(function.result), at_(function.range) {}

  /// `{ T rows[]; for (each row) push(rows, T(missing0[row] ? default : values0[row], ...)); return rows; }`
  Stmt *body(const ast::Shape &shape) {
    hir::Variable *rows = declare(context_.make(hir::NewArray{}, result_, at_));
    Stmt *loop = loopOver(context_, part(1, context_.typeOf(TypeKind::Bool)), at_, [&](Expr *element) {
      row_ = hir::variableOf(*element->as<hir::ElementRef>()->index);
      return pushOnto(context_, rows, object(shape));
    });
    block_.statements.push_back(loop);
    block_.statements.push_back(context_.make(hir::Return{context_.use(rows, at_)}, at_));
    return context_.make(std::move(block_), at_);
  }

private:
  hir::Variable *declare(Expr *value) {
    block_.statements.push_back(declareLocal(context_, {"", at_}, value));
    return block_.statements.back()->as<hir::Declare>()->variable;
  }

  Expr *part(int index, const Type *element) {
    return context_.make(hir::BuiltinCall{&hir::internalBuiltin("sheet_part"),
                                          {{context_.use(sheet_, at_), context_.integer(index, at_)}, {0, 1}}},
                         context_.typeOf(TypeKind::Array, element), at_);
  }

  /// The array is evaluated once, before the loop.
  Expr *elementOf(Expr *array, Expr *index) {
    return context_.make(hir::ElementRef{context_.use(declare(array), at_), index}, array->type->element, at_);
  }

  Expr *cell(int index, const Type *type) {
    if (!type->is(TypeKind::Enum)) return elementOf(part(index, type), context_.use(row_, at_));
    return elementOf(membersOf(context_, type, at_), cell(index, context_.typeOf(TypeKind::Int)));
  }

  Expr *object(const ast::Shape &shape) {
    hir::NewObject made;
    int column = 0;
    for (unsigned i = 0; i < shape.fields.size(); i++) {
      const ast::Variable &field = shape.fields[i];
      const Type *type = context_.shapes.resolve(result_->element->fields[i].type);
      Expr *value = field.value ? fieldValue(context_, field, type, defaultValue(context_, field)) : nullptr;
      if (fitsInCell(type)) {
        Expr *read = cell(2 * column, type);
        value =
            value ? context_.make(hir::Conditional{cell(2 * column + 1, context_.typeOf(TypeKind::Bool)), value, read},
                                  type, at_)
                  : read;
        column++;
      }
      made.fields.add(i, value);
    }
    return context_.make(std::move(made), result_->element, at_);
  }

  Context &context_;
  hir::Variable *sheet_, *row_ = nullptr;
  const Type *result_;
  SourceRange at_;
  hir::Block block_;
};

} // namespace

Expr *callReadRows(Context &context, CallSite &call) {
  const ArgumentMatch match =
      matchArguments(call, {{"path", true}, {"time_unit", false}, {"origin", false}, {"day_first", false}});
  if (!checkArguments(context, call) || !accept(context, match)) return context.invalid(call.range);
  hir::BuiltinCall read{&hir::internalBuiltin("read_rows")};
  for (const unsigned position : match.order(SheetDayFirst)) {
    const unsigned parameter = SheetPath + position;
    const bool isFlag = parameter == SheetDayFirst;
    const std::optional<size_t> number = match.argumentFor(position);
    Expr *value = isFlag ? context.integer(-1, call.range) : context.string("", call.range);
    if (number)
      value = coerce(context, call.arguments[*number].value, context.typeOf(isFlag ? TypeKind::Bool : TypeKind::String),
                     "the argument for '" + read.builtin->parameters[parameter].name + "'");
    if (value->type->isError()) return value;
    read.arguments.add(parameter, isFlag ? convert(context, value, context.typeOf(TypeKind::Int)) : value);
  }
  return context.make(std::move(read), context.typeOf(TypeKind::Untyped), call.range);
}

bool isUnshapedRows(const Expr &value) { return value.type->is(TypeKind::Untyped) && value.is<hir::BuiltinCall>(); }

bool canHoldRows(Context &context, const Type *type) {
  return type->is(TypeKind::Array) && context.top.shapes.contains(context.shapes.resolve(type->element)->name);
}

Expr *shapeRows(Context &context, Expr *rows, const Type *type) {
  const SourceRange at = rows->range;
  if (!canHoldRows(context, type)) return context.fail(Diag::RowsWithoutShape, at);
  const Type *object = type->element;
  const ast::Shape &shape = *context.top.shapes.at(object->name);
  hir::NewArray fields;
  for (size_t i = 0; i < shape.fields.size(); i++) {
    const ast::Variable &field = shape.fields[i];
    const Type *fieldType = context.shapes.resolve(object->fields[i].type);
    if (fieldType->isError()) return context.invalid(at);
    if (fitsInCell(fieldType))
      fields.elements.push_back(describeField(context, field, fieldType, at));
    else if (!field.value)
      return context.fail(Diag::FieldNotInCell, at, {field.name.text, object->name, describe(fieldType)});
  }
  if (fields.elements.empty()) return context.fail(Diag::NoFieldInCell, at, {object->name});
  const Type *fieldsType = context.typeOf(TypeKind::Array, fields.elements[0]->type);
  rows->as<hir::BuiltinCall>()->arguments.add(SheetFields, context.make(std::move(fields), fieldsType, at));
  // No code looks into the sheet but through sheet_part, which says what each array really holds.
  rows->type = fieldsType;
  const hir::Arguments arguments{{rows}, {0}};
  hir::Function &function = beginExpansion(context, {{"read_rows", at}, {}, at}, arguments, type, hir::FRESH);
  function.body = RowBuilder(context, function).body(shape);
  return context.make(hir::Call{&function, arguments}, type, at);
}

} // namespace slangsim::sema
