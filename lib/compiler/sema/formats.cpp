#include "compiler/sema/formats.h"

#include "compiler/sema/conversions.h"
#include "support/plural.h"

#include <algorithm>

namespace slangsim::sema {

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

/// Gives a float, or an int or long, to suit the conversion; `%s` takes anything.
Expr *formatOperand(Context &context, Expr *value, const std::string &conversion, const std::string &written) {
  const Type *type = value->type;
  const char letter = conversion.back();
  if (letter == 's') return value;
  if (std::string_view("fFeEgG").find(letter) != std::string_view::npos)
    return type->isNumber() ? convert(context, value, context.typeOf(TypeKind::Float))
                            : context.fail(Diag::FormatMismatch, value->range, {written, "a number", describe(type)});
  if (!type->isInteger() && !type->is(TypeKind::Bool))
    return context.fail(Diag::FormatMismatch, value->range, {written, "an integer", describe(type)});
  return type->is(TypeKind::Long) ? value : convert(context, value, context.typeOf(TypeKind::Int));
}

} // namespace

std::vector<hir::TextPiece> checkFormat(Context &context, CallSite &call) {
  const auto fail = [&](Diag id, SourceRange range, const std::vector<std::string> &words = {}) {
    context.report(id, range, words);
    return std::vector<hir::TextPiece>();
  };
  if (!checkArguments(context, call) || refuseNames(context, call)) return {};
  if (call.arguments.empty()) return fail(Diag::MissingArgument, call.range, {call.callee.text, "format"});
  const SourceRange range = call.arguments[0].range();
  const auto *format = hir::known<hir::StringConstant>(*call.arguments[0].value);
  if (!format) return fail(Diag::FormatNotConstant, range);

  std::vector<std::string> written;
  std::vector<hir::TextPiece> pieces(1);
  for (std::string_view rest = format->value; !rest.empty();) {
    if (rest[0] != '%' || rest.starts_with("%%")) {
      pieces.back().literal += rest[0];
      rest.remove_prefix(rest[0] == '%' ? 2 : 1);
      continue;
    }
    const Conversion conversion(rest);
    if (conversion.plain.empty()) return fail(Diag::BadConversion, range, {conversion.written});
    pieces.back().style = hir::TextPiece::Style::Formatted;
    pieces.back().conversion = conversion.plain;
    pieces.emplace_back();
    written.push_back(conversion.written);
    rest.remove_prefix(conversion.written.size());
  }
  if (written.size() != call.arguments.size() - 1)
    return fail(Diag::FormatArgumentCount, range,
                {counted(written.size(), "conversion"), counted(call.arguments.size() - 1, "value")});
  for (size_t i = 0; i < written.size(); i++)
    pieces[i].value =
        formatOperand(context, settle(context, call.arguments[i + 1].value), pieces[i].conversion, written[i]);
  return pieces;
}

} // namespace slangsim::sema
