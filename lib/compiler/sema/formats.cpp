// The formats of `printf` and `format`.
#include "compiler/sema/checker.h"
#include "support/plural.h"

#include <algorithm>

namespace slangsim::sema {

using Style = hir::TextPiece::Style;

namespace {

/// Reads one conversion from its '%' on.
struct Conversion {
  /// As written, and as the runtime takes it: with no length modifier, and empty if it is malformed.
  std::string written, plain;

  explicit Conversion(std::string_view text) {
    constexpr size_t mostDigits = 4;
    size_t end = 1;
    const auto skip = [&](const char *characters) {
      return end = std::min(text.find_first_not_of(characters, end), text.size());
    };
    const auto skipNumber = [&] {
      const size_t start = end;
      return skip("0123456789") - start <= mostDigits;
    };
    skip("-+ #0");
    bool sound = skipNumber();
    if (end < text.size() && text[end] == '.') end++, sound &= skipNumber();
    const size_t modifiers = end;
    skip("l");
    sound &= end < text.size() && std::string_view("diuxXocfFeEgGs").find(text[end]) != std::string_view::npos;
    written = text.substr(0, end + (end < text.size() && text[end] > ' ' && text[end] <= '~'));
    if (sound) plain = std::string(text.substr(0, modifiers)) + text[end];
  }
};

} // namespace

/// Gives a float, or an int or long, to suit the conversion; `%s` takes anything.
Expr *Checker::formatOperand(Expr *value, const std::string &conversion, const std::string &written) {
  const Type *type = value->type;
  const char letter = conversion.back();
  if (letter == 's') return value;
  if (std::string_view("fFeEgG").find(letter) != std::string_view::npos)
    return type->isNumber() ? convert(value, typeOf(TypeKind::Float))
                            : fail(Diag::FormatMismatch, value->range, {written, "a number", describe(type)});
  if (!type->isInteger() && !type->is(TypeKind::Bool))
    return fail(Diag::FormatMismatch, value->range, {written, "an integer", describe(type)});
  return type->is(TypeKind::Long) ? value : convert(value, typeOf(TypeKind::Int));
}

Expr *Checker::checkFormatted(CallSite &call, Expr::Kind kind, const Type *type) {
  Expr *checked = make(kind, type, call.range);
  if (!checkArguments(call) || refuseNames(call)) return checked;
  if (call.arguments.empty()) return fail(Diag::MissingArgument, call.range, {call.callee.text, "format"});
  const SourceRange range = call.arguments[0].range();
  const Expr *format = hir::knownConstant(*call.arguments[0].value);
  if (!format || !format->type->is(TypeKind::String)) return fail(Diag::FormatNotConstant, range);

  std::vector<std::string> written;
  checked->pieces.emplace_back();
  for (std::string_view rest = format->text; !rest.empty();) {
    if (rest[0] != '%' || rest.starts_with("%%")) {
      checked->pieces.back().literal += rest[0];
      rest.remove_prefix(rest[0] == '%' ? 2 : 1);
      continue;
    }
    const Conversion conversion(rest);
    if (conversion.plain.empty()) return fail(Diag::BadConversion, range, {conversion.written});
    checked->pieces.back().style = Style::Formatted;
    checked->pieces.back().conversion = conversion.plain;
    checked->pieces.emplace_back();
    written.push_back(conversion.written);
    rest.remove_prefix(conversion.written.size());
  }
  if (written.size() != call.arguments.size() - 1)
    return fail(Diag::FormatArgumentCount, range,
                {counted(written.size(), "conversion"), counted(call.arguments.size() - 1, "value")});
  for (size_t i = 0; i < written.size(); i++)
    checked->operands.push_back(formatOperand(call.arguments[i + 1].value, checked->pieces[i].conversion, written[i]));
  return checked;
}

} // namespace slangsim::sema
