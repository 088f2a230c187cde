#include "frontend/parsing/wording.h"

#include <algorithm>

namespace slangsim::parsing {
namespace {

using Expectations = std::vector<Recognizer::Expectation>;

/// A longer list of what could come next helps nobody.
constexpr size_t mostChoices = 5;

struct Indentation {
  size_t width;
  /// The token is the first on its line.
  bool leads;
};

Indentation indentationOf(const SourceFile &file, const Token &token) {
  constexpr size_t tabWidth = 8;
  const uint32_t offset = token.range.begin - file.start;
  size_t at = *std::prev(std::ranges::upper_bound(file.lineStarts, offset));
  size_t width = 0;
  for (; at < offset && (file.text[at] == ' ' || file.text[at] == '\t'); ++at)
    width += file.text[at] == '\t' ? tabWidth - width % tabWidth : 1;
  return {width, at == offset};
}

/// The first `}` from `from` up to the error that leads its line, where `misfit` holds of its indentation and that of
/// its partner's line.
template <class Compare>
std::optional<size_t> findMisindentedCloser(const ErrorSite &site, size_t from, Compare misfit) {
  for (size_t at = from; at < site.position; ++at) {
    if (site.tokens[at].text != "}" || !site.brackets.partner(at)) continue;
    const Indentation closer = indentationOf(site.file, site.tokens[at]);
    if (closer.leads && misfit(closer.width, indentationOf(site.file, site.tokens[*site.brackets.partner(at)]).width))
      return at;
  }
  return std::nullopt;
}

/// If `type` is a closing bracket, points at the one that it would close.
void noteOpener(const ErrorSite &site, size_t type) {
  const std::string_view closer = site.grammar.spelling(type);
  if (!isCloser(closer)) return;
  size_t depth = 0;
  for (size_t at = site.position; at-- > 0;) {
    if (site.tokens[at].text == closer) ++depth;
    if (site.tokens[at].text != openerOf(closer) || depth-- > 0) continue;
    // A block that lacks its brace takes that of the block around it, which stands further left.
    const auto stolen = closer == "}" ? findMisindentedCloser(site, at, std::less()) : std::nullopt;
    const Token &opener = site.tokens[stolen ? *site.brackets.partner(*stolen) : at];
    return site.diagnostics.report(Diag::SyntaxToMatch, opener.range, {inQuotes(opener.text)});
  }
}

std::string joinChoices(const std::vector<std::string> &choices) {
  std::string text = choices.front();
  for (size_t i = 1; i < choices.size(); ++i) text += (i + 1 == choices.size() ? " or " : ", ") + choices[i];
  return text;
}

void addOnce(std::vector<std::string> &choices, std::string choice) {
  if (std::ranges::count(choices, choice) == 0) choices.push_back(std::move(choice));
}

/// Reports that a token of `type`, or whatever it would start, is missing before the offending token.
void reportMissing(const ErrorSite &site, size_t type) {
  const Grammar &grammar = site.grammar;
  const Expectations all = site.recognizer.expected(site.points[site.position]);
  const Recognizer::Expectation &wanted = *std::ranges::find(all, type, &Recognizer::Expectation::type);
  const std::string what =
      type == grammar.nameType() && !wanted.noun.empty() ? std::string(wanted.noun) : grammar.describe(type);
  if (site.position == site.statementStart)
    return site.diagnostics.report(Diag::SyntaxExpectedFound, site.token().range,
                                   {what, grammar.describe(site.token())});

  if (isCloser(grammar.spelling(type)))
    return site.diagnostics.report(Diag::SyntaxExpectedBefore, site.token(-1).after(),
                                   {what, grammar.describe(site.token())});
  const auto construct = grammar.language.constructs.find(wanted.rule);
  const bool endsConstruct = type == grammar.terminator() && construct != grammar.language.constructs.end();
  site.diagnostics.report(Diag::SyntaxExpectedAfter, site.token(-1).after(),
                          {what, endsConstruct ? std::string(construct->second) : grammar.describe(site.token(-1))});
}

void reportUnexpected(const ErrorSite &site) {
  const std::string found = site.grammar.describe(site.token());
  // "unexpected end of the file"
  site.diagnostics.report(Diag::SyntaxUnexpected, site.token().range,
                          {found.substr(found.starts_with("the ") ? 4 : 0)});
}

/// The token that would end the part being read, if that may end here.
std::optional<size_t> findEnding(const ErrorSite &site) {
  for (const std::string_view text :
       std::initializer_list<std::string_view>{site.grammar.language.terminator, ")", "]", "}"})
    if (site.accepts(text)) return site.grammar.typeOf(text);
  return std::nullopt;
}

void wordRepair(const ErrorSite &site, const Repair &repair) {
  const Token &token = site.tokens[repair.position];
  const std::string found = site.grammar.describe(token);
  switch (repair.kind) {
  case Repair::Kind::Respell:
    return site.diagnostics.report(Diag::SyntaxMisspeltKeyword, token.range,
                                   {found, site.grammar.describe(repair.type)});
  case Repair::Kind::UseAsName: return site.diagnostics.report(Diag::SyntaxReservedWord, token.range, {found});
  case Repair::Kind::Delete: return reportUnexpected(site);
  case Repair::Kind::CloseBlocks:
    site.diagnostics.report(Diag::SyntaxExpectedBefore, token.range, {"'}'", found});
    break;
  case Repair::Kind::Insert: reportMissing(site, repair.type); break;
  case Repair::Kind::Replace:
    site.diagnostics.report(Diag::SyntaxExpectedFound, token.range, {site.grammar.describe(repair.type), found});
    break;
  }
  noteOpener(site, repair.type);
}

} // namespace

void reportRepair(const ErrorSite &site, const Repair &repair) {
  wordRepair(site, repair);
  const SourceRange range = site.tokens[repair.position].range;
  const std::string text(site.grammar.spelling(repair.type));
  // No one but the user knows a missing name, or where a block was meant to end.
  if (repair.kind == Repair::Kind::Delete)
    site.diagnostics.suggest(range, "");
  else if (repair.kind == Repair::Kind::Insert && !text.empty())
    site.diagnostics.suggest(repair.position > 0 ? site.token(-1).after() : SourceRange{range.begin, range.begin},
                             text);
  else if (repair.kind == Repair::Kind::Respell || repair.kind == Repair::Kind::Replace)
    site.diagnostics.suggest(range, text);
}

void reportExpected(const ErrorSite &site) {
  const Grammar &grammar = site.grammar;
  std::vector<std::string> nouns;
  std::vector<std::string> tokens;
  for (const Recognizer::Expectation &next : site.recognizer.expected(site.points[site.position])) {
    if (!next.noun.empty()) addOnce(nouns, std::string(next.noun));
    if (next.noun.empty() && next.type != Token::EOF) addOnce(tokens, grammar.describe(next.type));
  }

  // Beside what must come, the grammar lists all that may: after a value, every operator. Those are left out.
  std::vector<std::string> choices = nouns;
  const std::optional<size_t> ending = nouns.empty() ? findEnding(site) : std::nullopt;
  if (ending && site.accepts(",") && *ending != grammar.terminator()) choices.emplace_back("','");
  if (ending) choices.push_back(grammar.describe(*ending));
  if (choices.empty() && tokens.size() > mostChoices) {
    for (const std::string_view text : {"{", ":"})
      if (site.accepts(text)) choices.push_back(inQuotes(text));
  }
  if (choices.empty()) choices = tokens;

  const std::string found = grammar.describe(site.token());
  if (choices.empty() || choices.size() > mostChoices) return reportUnexpected(site);
  site.diagnostics.report(Diag::SyntaxExpectedFound, site.token().range, {joinChoices(choices), found});
  if (ending) noteOpener(site, *ending);
}

void noteSurplusBrace(const ErrorSite &site) {
  if (site.brackets.surplusClosers() == 0) return;
  if (const auto closer = findMisindentedCloser(site, 0, std::greater()))
    site.diagnostics.report(Diag::SyntaxSurplusBrace, site.tokens[*closer].range);
}

} // namespace slangsim::parsing
