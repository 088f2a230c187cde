#include "frontend/slang/common_mistakes.h"

#include "frontend/ast/foreign_types.h"

#include <algorithm>

namespace slangsim::slang {
namespace {

using parsing::ErrorSite;
using parsing::inQuotes;
using parsing::Token;

bool isOneOf(const Token &token, std::initializer_list<std::string_view> texts) {
  return std::ranges::count(texts, token.text) > 0;
}

bool isName(const ErrorSite &site, const Token &token) { return token.type == site.grammar.nameType(); }

bool isContextualKeyword(const ErrorSite &site, const Token &token) {
  parsing::Recognizer::Point beforeName = site.recognizer.start();
  for (const std::string_view text : {"const", "int"})
    beforeName = site.recognizer.after(beforeName, site.grammar.typeOf(text));
  return site.grammar.isKeyword(token.type) && site.recognizer.accepts(beforeName, token.type);
}

bool report(const ErrorSite &site, Diag id, SourceRange range, const std::vector<std::string> &arguments = {}) {
  site.diagnostics.report(id, range, arguments);
  return true;
}

bool reportHabit(const ErrorSite &site, SourceRange range, std::string_view habit, const std::string &instead) {
  return report(site, Diag::SyntaxForeignHabit, range, {std::string(habit), instead});
}

/// Follows a report.
bool suggest(const ErrorSite &site, SourceRange range, std::string replacement) {
  site.diagnostics.suggest(range, std::move(replacement));
  return true;
}

/// For a habit that is only another word for Slang's.
bool reportSynonym(const ErrorSite &site, const Token &word, const std::string &instead) {
  return reportHabit(site, word.range, inQuotes(word.text), inQuotes(instead)) && suggest(site, word.range, instead);
}

/// A run of misplaced statements is one mistake.
bool reportMisplaced(const ErrorSite &site, Diag id) {
  return site.followsError || report(site, id, site.statementToken().range);
}

bool atTopLevel(const ErrorSite &site) { return site.statementAccepts("main"); }
bool inMain(const ErrorSite &site) { return site.statementAccepts("always"); }
bool inBlock(const ErrorSite &site) { return site.statementAccepts("while"); }

bool misplacedDefinition(const ErrorSite &site) {
  const Token &first = site.statementToken();
  const Token &second = site.statementToken(1);
  if (isOneOf(first, {"init", "always", "final"}) && second.text == "{" && !inMain(site))
    return report(site, Diag::SyntaxMisplacedThread, first.range, {inQuotes(first.text)});
  if (!inMain(site) && !inBlock(site)) return false;
  const bool typed =
      first.isWord() && isName(site, second) && site.token().text == "(" && site.position == site.statementStart + 2;
  const std::optional<size_t> parametersEnd = site.brackets.partner(site.position);
  const bool hasBody = typed && parametersEnd && site.tokens[*parametersEnd + 1].text == "{";
  if ((first.text == "func" && second.isWord()) || hasBody)
    return report(site, Diag::SyntaxNestedFunction, first.range);
  const bool shape = first.text == "object" && isName(site, second) && site.statementToken(2).text == "(";
  if (shape) return report(site, Diag::SyntaxTopLevelOnly, first.range, {"a named object"});
  if (isOneOf(first, {"param", "enum", "import"}) && (second.isWord() || second.text.starts_with('"')))
    return report(site, Diag::SyntaxTopLevelOnly, first.range, {inQuotes(first.text)});
  return false;
}

bool mistakeAtTopLevel(const ErrorSite &site) {
  if (!atTopLevel(site)) return false;
  const Token &first = site.statementToken();
  for (ptrdiff_t at = 1; at <= 2; ++at)
    if (site.statementToken(at).text == "main" && site.statementToken(at + 1).text == "(" &&
        site.statementToken(at - 1).isWord())
      return report(site, Diag::SyntaxMainHasType, first.range.through(site.statementToken(at - 1).range)) &&
             suggest(site, first.range.through(site.statementToken(at).range), "main");
  if (isOneOf(first, {"function", "def", "fn", "fun"}) && site.statementToken(1).isWord())
    return reportSynonym(site, first, "func");
  if (isOneOf(first, {"struct", "class"}) && site.statementToken(1).isWord())
    return reportHabit(site, first.range, inQuotes(first.text), "'object Name(int field, ...);'");
  if (first.text == "#" && site.statementToken(1).text == "include")
    return reportHabit(site, first.range.through(site.statementToken(1).range), "'#include'", "'import \"file.sl\";'");
  if (site.fitsAfter({"func"}))
    return report(site, Diag::SyntaxMissingFunc, first.range) &&
           suggest(site, {first.range.begin, first.range.begin}, "func ");
  if (site.fitsAfter({"const"})) return report(site, Diag::SyntaxGlobalVariable, first.range);
  if (first.isWord() || first.text == "#")
    if (site.fitsAfter({"main", "(", ")", "{", "init", "{"}))
      return reportMisplaced(site, Diag::SyntaxStatementAtTopLevel);
  return false;
}

bool statementInMain(const ErrorSite &site) {
  const Token &first = site.statementToken();
  if (!inMain(site) || !(first.isWord() || first.text == "#")) return false;
  return site.fitsAfter({"init", "{"}) && reportMisplaced(site, Diag::SyntaxStatementInMain);
}

bool foreignType(const ErrorSite &site) {
  for (size_t at = site.statementStart; at < site.position; at++) {
    const Token &word = site.tokens[at], &next = site.tokens[at + 1];
    const std::string instead(ast::insteadOfType(word.text));
    const bool isGeneric = next.text == "<" && (at == site.statementStart ||
                                                isOneOf(site.tokens[at + 2], {"int", "float", "bool", "string"}));
    if (!instead.empty() && (isGeneric || isOneOf(next, {"int", "long", "char", "short"})))
      return reportHabit(site, word.range, inQuotes(word.text), instead);
    if (word.text == "long" && isOneOf(next, {"int", "long"}))
      return reportHabit(site, word.range.through(next.range), "'long " + std::string(next.text) + "'", "'long'");
  }
  return false;
}

bool faultyDeclaration(const ErrorSite &site) {
  const Token &token = site.token();
  const Token &previous = site.token(-1);
  if (isName(site, previous) && isOneOf(site.token(-2), {"const", "param", "(", ","}) &&
      isOneOf(token, {"=", ",", ")", ":"}) && site.accepts("NAME"))
    return report(site, Diag::SyntaxMissingType, previous.range, {std::string(previous.text)});
  if (previous.text == "[" && site.accepts("]") && !site.accepts("INTEGER") && site.token(1).text == "]") {
    const bool afterName = isName(site, site.token(-2)) && !site.token(2).isWord();
    return report(site, Diag::SyntaxArraySize, token.range, {std::string(site.token(afterName ? -2 : 2).text)});
  }
  if (atTopLevel(site) && isOneOf(previous, {"enum", "object"}) && isContextualKeyword(site, token))
    return report(site, Diag::SyntaxKeywordAsType, token.range, {inQuotes(token.text)});
  return false;
}

bool faultyStatement(const ErrorSite &site) {
  if (!inBlock(site)) return false;
  const Token &first = site.statementToken();
  const Token &token = site.token();
  if (token.text == "else" && site.position == site.statementStart)
    return reportMisplaced(site, Diag::SyntaxElseWithoutIf);
  const bool caseHead = first.text == "case" ? site.statementToken(1).isWord() || site.statementToken(1).text == "#"
                                             : first.text == "default" && site.statementToken(1).text == "{";
  if (caseHead) return reportMisplaced(site, Diag::SyntaxCaseWithoutSelect);
  if (isOneOf(first, {"elif", "elseif", "elsif"}) && site.statementToken(1).text == "(")
    return reportSynonym(site, first, "else if");
  if (first.text == "do" && !isOneOf(site.statementToken(1), {"{", "=", "(", "[", "."}))
    return reportHabit(site, first.range, "'do' with no braces", "'do { ... } while (condition);'");
  if (first.text == "for")
    for (const Token *word : {&token, &site.token(-1)})
      if (word->text == "in") return reportHabit(site, word->range, "'in'", "'for (int x : array)'");
  const bool delayEnds = site.token(-1).text == "#" || (site.token(-2).text == "#" && site.accepts("while"));
  if (delayEnds && isOneOf(token, {"*", "/", "%", "-"}))
    return report(site, Diag::SyntaxDelayNeedsParentheses, token.range);
  return false;
}

bool faultyExpression(const ErrorSite &site) {
  const Token &token = site.token();
  const Token &previous = site.token(-1);
  const SourceRange both = previous.range.through(token.range);
  const bool adjacent = previous.range.end == token.range.begin;
  if (token.text == ":" && site.accepts("{") && site.statementAccepts("default") &&
      isOneOf(site.statementToken(), {"case", "default"}))
    return reportHabit(site, token.range, "a case with ':'",
                       "a block, as in 'case 1, 2 { ... }'; nothing falls through");
  if (token.text == "{" && previous.text == "=>")
    return reportHabit(site, token.range, "a lambda with a block", "one expression after '=>', or else a function");
  if (adjacent && previous.text == "-" && token.text == ">")
    return reportHabit(site, both, "'->'", "'=>' in a lambda, or '.' for a field");
  if (isOneOf(token, {"=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", ">>>="}) &&
      site.accepts("+") && site.accepts(",") && site.accepts(")"))
    return report(site, Diag::SyntaxAssignmentAsArgument, token.range);
  if (isOneOf(token, {"and", "or"}) && site.accepts("&&"))
    return reportSynonym(site, token, token.text == "and" ? "&&" : "||");
  if (token.text == "{" && previous.text == "spawn")
    return reportHabit(site, previous.range, "'spawn' with a block",
                       "the block as a function, and 'spawn f(arguments)'");
  if (token.text == "=>" && site.token(-3).text == "spawn")
    return reportHabit(site, site.token(-3).range, "'spawn' before a bare lambda", "'spawn(() => expression)'");
  if (token.text == "{" && previous.text == ")" && site.accepts("case") && site.accepts("for") &&
      !site.accepts("while"))
    return reportHabit(site, token.range, "a block of cases", "the 'if' or 'for' before each 'case', with no braces");
  if (previous.text == "not" && site.accepts("&&")) return reportHabit(site, previous.range, "'not'", "'!'");
  if (previous.text == "new" && token.isWord())
    return reportHabit(site, previous.range, "'new'", "the value without it") &&
           suggest(site, {previous.range.begin, token.range.begin}, "");
  if (token.text == "{" && previous.text == "=" && site.accepts("["))
    return report(site, Diag::SyntaxBracedArray, token.range);
  if (adjacent && previous.text == "*" && token.text == "*") return reportHabit(site, both, "'**'", "'pow(x, y)'");
  if (token.text == ")" && site.token(-2).text == "(" && isOneOf(previous, {"int", "float", "bool", "string"}) &&
      site.accepts("(") && !site.accepts("NAME"))
    return reportHabit(site, site.token(-2).range.through(token.range), "a cast in parentheses",
                       "'" + std::string(previous.text) + "(value)'");
  return false;
}

/// A `#`, a space and more than one word, on a line with no statement's end.
bool hashComment(const ErrorSite &site) {
  const Token &first = site.statementToken();
  std::string_view line = std::string_view(site.file.text).substr(first.range.begin - site.file.start);
  line = line.substr(0, line.find('\n'));
  const bool hasWords = site.statementToken(1).isWord() && site.statementToken(2).isWord() &&
                        site.statementToken(2).range.begin < first.range.begin + line.size();
  return line.starts_with("# ") && hasWords && line.find_first_of(";{") == std::string_view::npos &&
         reportHabit(site, first.range, "a comment with '#'", "'//'") && suggest(site, first.range, "//");
}

} // namespace

bool explainCommonMistake(const ErrorSite &site) {
  return hashComment(site) || misplacedDefinition(site) || mistakeAtTopLevel(site) || foreignType(site) ||
         statementInMain(site) || faultyDeclaration(site) || faultyStatement(site) || faultyExpression(site);
}

} // namespace slangsim::slang
