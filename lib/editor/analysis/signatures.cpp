#include "editor/analysis/signatures.h"

#include "editor/analysis/declarations.h"
#include "editor/analysis/manual.h"
#include "editor/format/line_breaks.h"

#include <algorithm>
#include <cctype>

namespace slangsim::analysis {
namespace {

/// In "T[] array", "long start = 0" and "func void body()". None in "..." and "edge".
std::string parameterNameIn(std::string_view parameter) {
  parameter = parameter.substr(0, std::min(parameter.find(" ="), parameter.find('(')));
  const size_t space = parameter.rfind(' ');
  return space == std::string_view::npos ? "" : std::string(parameter.substr(space + 1));
}

void addSignatures(const Analysis &program, OpenCall &call) {
  const Mention &callee = *program.names.at(call.callee);
  if (callee.kind != Mention::Kind::Builtin) {
    for (const size_t declaration : program.names.declarationsOf(call.callee)) {
      call.signatures.push_back(signatureOf(program, declaration));
      call.signatures.back().documentation = commentOn(program, declaration);
    }
    return;
  }
  for (const hir::Builtin *overload : hir::findBuiltins(callee.name.text)) {
    if (overload == callee.overload) call.likeliest = call.signatures.size();
    call.signatures.push_back(signatureOf(*overload));
    call.signatures.back().documentation = manualFor(*overload);
  }
}

/// The checker's choice stands, unless it has none or the call is growing beyond it.
void chooseOverload(OpenCall &call, bool isChosen) {
  const auto merit = [&](const Signature &signature) {
    return std::tuple(!call.firstType || signature.takesFirst(*call.firstType),
                      call.parameterIn(signature) < signature.parameters.size());
  };
  if (isChosen && std::get<1>(merit(call.signatures[call.likeliest]))) return;
  call.likeliest = std::ranges::max_element(call.signatures, {}, merit) - call.signatures.begin();
}

/// `separators` are its parenthesis and commas.
std::optional<OpenCall> readCall(const Analysis &program, const std::vector<size_t> &separators) {
  OpenCall call{separators[0] - 1};
  const bool isMethod = program.textOf(call.callee - 1) == ".";
  call.unnamed = isMethod;
  for (const size_t separator : separators) {
    const std::string_view sign = program.textOf(separator + 2);
    const std::string_view name = sign == "=" || sign == ":" ? program.textOf(separator + 1) : "";
    if (separator == separators.back())
      call.name = name;
    else if (name.empty())
      call.unnamed++;
    else
      call.named.push_back(name);
  }
  addSignatures(program, call);
  if (call.signatures.empty()) return std::nullopt;
  call.firstType = isMethod                ? program.typeEndingAt(call.callee - 2)
                   : separators.size() > 1 ? program.typeEndingAt(separators[1] - 1)
                                           : nullptr;
  chooseOverload(call, program.names.at(call.callee)->overload != nullptr);
  return call;
}

} // namespace

bool Signature::takesFirst(const hir::Type &type) const {
  if (parameters.empty()) return false;
  const std::string_view parameter = textOf(parameters[0]).substr(0, textOf(parameters[0]).find(" ="));
  const std::string_view wanted = parameter.substr(0, parameter.find_first_of(" <["));
  const bool wantsArray = parameter.find("[]") != std::string_view::npos;
  if (wanted == "func" || wantsArray != type.is(hir::TypeKind::Array)) return false;
  const hir::Type *given = &type;
  while (given->is(hir::TypeKind::Array)) given = given->element;
  if (wanted == "signal" || wanted == "edge") return given->is(hir::TypeKind::Signal);
  if (given->is(hir::TypeKind::Signal)) given = given->element;
  if (wanted == "Number" || wanted == "Ordered") return given->isNumber() || given->is(hir::TypeKind::String);
  if (wanted == "T") return wantsArray || given->isNumber();
  const std::optional<hir::TypeKind> kind = hir::kindNamed(wanted);
  if (!kind) return wanted == given->name;
  const bool widens = given->isNumber() && *kind > given->kind && *kind <= hir::TypeKind::Float && !wantsArray;
  return *kind == given->kind || widens;
}

Signature signatureOf(const hir::Builtin &builtin) {
  Signature signature{builtin.signature};
  const std::string &text = signature.text;
  size_t depth = 0;
  for (size_t begin = text.find('(') + 1, at = begin; at < text.size(); at++) {
    if (depth == 0 && (text[at] == ',' || text[at] == ')') && at > begin) {
      signature.parameters.push_back({parameterNameIn(std::string_view(text).substr(begin, at - begin)), begin, at});
      begin = at + 2;
    }
    if (text[at] == '<' || text[at] == '(') depth++;
    if (text[at] == '>' || text[at] == ')') depth--;
  }
  return signature;
}

Signature signatureOf(const Analysis &program, size_t declaration) {
  const ast::Phrase &extent = extentOf(program.word(declaration));
  if (extent.isAny({"enumeration", "lambda"}) || program.textOf(declaration + 1) != "(")
    return {summaryOf(program, declaration)};
  const ast::Phrase *list = program.word(declaration + 1).phrase;
  Signature signature{oneLine(program, extent.begin, declaration + 2)};
  for (size_t word = declaration + 2; word < list->end;) {
    const ast::Phrase *part = program.word(word).phrase;
    while (part != list && part->parent != list) part = part->parent;
    if (!part->isAny({"parameter", "field", "parameterType"})) {
      word = part == list ? word + 1 : part->end;
      continue;
    }
    if (!signature.parameters.empty()) signature.text += ", ";
    const size_t begin = signature.text.size();
    signature.text += oneLine(program, part->begin, part->end);
    while (word < part->end && !program.names.declares(word)) word++;
    signature.parameters.push_back(
        {word < part->end ? std::string(program.textOf(word)) : "", begin, signature.text.size()});
    word = part->end;
  }
  signature.text += ")";
  return signature;
}

size_t OpenCall::parameterIn(const Signature &signature) const {
  const std::vector<Signature::Parameter> &all = signature.parameters;
  const size_t position = std::ranges::find(all, name, &Signature::Parameter::name) - all.begin();
  if (!name.empty() && position < all.size()) return position;
  if (!all.empty() && signature.textOf(all.back()) == "...") return std::min(unnamed, all.size() - 1);
  size_t next = name.empty() ? unnamed : all.size();
  while (next < all.size() && std::ranges::count(named, all[next].name)) next++;
  return next;
}

std::optional<OpenCall> callBefore(const Analysis &program, size_t word) {
  std::vector<size_t> separators;
  for (size_t at = word, depth = 0; at-- > 1;) {
    const ast::Word &before = program.word(at);
    if (before.text == ";" || format::isBlockBrace(before)) break;
    if (before.isCloser()) depth++;
    if (before.text == "," && depth == 0) separators.push_back(at);
    if (!before.isOpener()) continue;
    if (depth > 0) {
      depth--;
      continue;
    }
    if (before.phrase->is("arguments") && before.text == "(" && program.names.at(at - 1)) {
      separators.push_back(at);
      std::ranges::reverse(separators);
      return readCall(program, separators);
    }
    separators.clear();
  }
  return std::nullopt;
}

} // namespace slangsim::analysis
