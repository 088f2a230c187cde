#include "compiler/sema/tables.h"

#include "compiler/sema/conversions.h"
#include "compiler/sema/names.h"
#include "support/spelling.h"

#include <algorithm>
#include <cctype>

namespace slangsim::sema {

namespace {

/// As a file system that ignores case sees it.
std::string fileNameOf(std::string table) {
  for (char &letter : table) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  return table;
}

bool checkTableName(Context &context, const std::string &name, SourceRange range) {
  const auto suitsFile = [](unsigned char letter) { return std::isalnum(letter) || letter == '_' || letter == '-'; };
  if (name.empty() || !std::ranges::all_of(name, suitsFile))
    context.report(Diag::BadTableName, range);
  else if (fileNameOf(name) == "periods")
    context.report(Diag::TableNameTaken, range, {name, "the table that --period writes"});
  else
    return true;
  return false;
}

bool checkColumn(Context &context, const Argument &cell, const std::vector<ast::Name> &earlier) {
  if (!cell.name) {
    context.report(Diag::UnnamedColumn, cell.range(), {context.quote(cell.range())});
    return false;
  }
  const std::string &name = cell.name->text;
  const auto constant = context.top.constants.find(name);
  const Type *type = cell.value->type;
  if (name == "time" || name == "replication" ||
      (constant != context.top.constants.end() && constant->second->settable))
    context.report(Diag::ColumnIsAutomatic, cell.name->range, {name});
  else if (std::ranges::count(earlier, name, &ast::Name::text))
    context.report(Diag::RepeatedColumn, cell.name->range, {name});
  else if (!type->isNumber() && !type->is(TypeKind::Bool) && !type->is(TypeKind::String) && !type->isError())
    context.report(Diag::BadCell, cell.range(), {describe(type)});
  else
    return !type->isError();
  return false;
}

/// Numbers may mix in a column.
bool shareColumn(const Type *one, const Type *other) {
  const auto isPlainNumber = [](const Type *type) { return type->isNumber() && !type->is(TypeKind::Enum); };
  return one == other || (isPlainNumber(one) && isPlainNumber(other));
}

hir::BuiltinCall &callOf(const Emit &emit) { return *emit.call->as<hir::BuiltinCall>(); }

/// Puts the arguments in the table's order. False, having reported it, if they do not fit.
bool fitToTable(Context &context, const Emit &emit, const Emit &first, hir::Table &table) {
  hir::BuiltinCall &call = callOf(emit);
  if (call.label != table.name) {
    context.report(Diag::TableNameTaken, emit.call->range, {call.label, "'" + table.name + "' where case is ignored"});
    return false;
  }
  hir::Arguments byColumn;
  for (size_t i = 0; i < emit.columns.size(); i++) {
    const ast::Name &name = emit.columns[i];
    const auto column = static_cast<unsigned>(std::ranges::find(table.columns, name.text) - table.columns.begin());
    if (column == table.columns.size()) {
      context.report(Diag::UnknownColumn, name.range, {table.name, name.text, didYouMean(name.text, table.columns)});
      suggestClosest(context, name, table.columns);
      return false;
    }
    Expr &cell = call.arguments[i];
    if (const Type *type = callOf(first).arguments[column].type; !shareColumn(type, cell.type)) {
      context.report(Diag::ColumnChangesType, cell.range, {name.text, describe(type), describe(cell.type)});
      return false;
    }
    if (cell.type->kind > table.types[column]->kind) table.types[column] = cell.type;
    byColumn.add(column, &cell);
  }
  for (const std::string &column : table.columns) {
    if (std::ranges::count(emit.columns, column, &ast::Name::text)) continue;
    context.report(Diag::MissingColumn, emit.call->range, {table.name, column});
    return false;
  }
  call.arguments = std::move(byColumn);
  return true;
}

} // namespace

Expr *callEmit(Context &context, CallSite &call) {
  if (!checkArguments(context, call)) return context.invalid(call.range);
  for (Argument &argument : call.arguments) argument.value = settle(context, argument.value);
  const bool hasTable = !call.arguments.empty() && !call.arguments[0].name;
  const SourceRange tableRange = hasTable ? call.arguments[0].range() : call.range;
  const auto *table = hasTable ? hir::known<hir::StringConstant>(*call.arguments[0].value) : nullptr;
  if (!table) return context.fail(Diag::NameNotConstant, tableRange, {"table", "visits"});
  if (!checkTableName(context, table->value, tableRange)) return context.invalid(call.range);
  hir::BuiltinCall row{&hir::internalBuiltin(call.callee.text), {}, table->value};
  std::vector<ast::Name> columns;
  for (size_t i = 1; i < call.arguments.size(); i++) {
    const Argument &cell = call.arguments[i];
    if (!checkColumn(context, cell, columns)) return context.invalid(call.range);
    row.arguments.add(columns.size(), cell.value);
    columns.push_back(*cell.name);
  }
  Expr *checked = context.make(std::move(row), context.typeOf(TypeKind::Void), call.range);
  context.emits.push_back({checked, std::move(columns)});
  return checked;
}

void settleTables(Context &context) {
  std::ranges::sort(context.emits, std::less(), [](const Emit &emit) { return emit.call->range; });
  std::map<std::string, std::pair<const Emit *, size_t>> firsts;
  std::vector<hir::Table> &tables = context.program.tables;
  for (const Emit &emit : context.emits) {
    const auto [entry, isNew] = firsts.try_emplace(fileNameOf(callOf(emit).label), &emit, tables.size());
    const auto [first, table] = entry->second;
    if (isNew) {
      tables.push_back({callOf(emit).label});
      for (size_t i = 0; i < emit.columns.size(); i++) {
        tables.back().columns.push_back(emit.columns[i].text);
        tables.back().types.push_back(callOf(emit).arguments[i].type);
      }
    } else if (!fitToTable(context, emit, *first, tables[table])) {
      context.report(Diag::FirstRowIsHere, first->call->range);
    }
  }
}

} // namespace slangsim::sema
