#include "editor/format/spacing.h"

#include <cctype>

namespace slangsim::format {
namespace {

/// These have no space on either side: `a.b`, `f(name=1)`, `in 1:9`, `map<`.
bool joinsBothSides(const ast::Word &word) {
  return word.text == "." || (word.text == "=" && word.phrase->is("argument")) ||
         (word.text == ":" && word.phrase->is("setting")) || (word.text == "<" && word.phrase->is("baseType"));
}

bool clingsToNext(const ast::Word &word) {
  if (word.text == "{") return word.phrase->is("initialiser");
  return word.isOpener() || word.text == "#" || word.phrase->is("operand") ||
         (word.text == "-" && word.phrase->is("enumerator"));
}

bool clingsToPrevious(const ast::Word &word) {
  const ast::Phrase &phrase = *word.phrase;
  if (word.text == "}") return phrase.is("initialiser");
  if (word.text == "(") return phrase.isAny({"arguments", "fields", "function", "functionParameter", "mainBlock"});
  if (word.text == "[") return phrase.isAny({"selector", "pathStep", "dimension"});
  if (word.text == ":") return phrase.isAny({"argument", "field"});
  if (word.text == ">") return phrase.is("baseType");
  return word.isCloser() || word.text == "," || word.text == ";" || phrase.is("suffix");
}

/// As in `- -x` and `1 .max(2)`.
bool wouldRunTogether(std::string_view left, std::string_view right) {
  if (right == ".") return std::isdigit(static_cast<unsigned char>(left[0])) || left[0] == '.';
  return (left == "-" || left == "+") && right[0] == left[0];
}

} // namespace

bool wantsSpace(const ast::Word &left, const ast::Word &right) {
  if (wouldRunTogether(left.text, right.text) || (left.text == "{" && !clingsToNext(left))) return true;
  return !joinsBothSides(left) && !joinsBothSides(right) && !clingsToNext(left) && !clingsToPrevious(right);
}

} // namespace slangsim::format
