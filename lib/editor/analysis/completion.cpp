#include "editor/analysis/completion.h"

#include "editor/analysis/declarations.h"
#include "editor/analysis/signatures.h"

#include <algorithm>
#include <cctype>
#include <set>
#include <span>

namespace slangsim::analysis {
namespace {

using Completions = std::vector<Completion>;

constexpr const char *topLevelKeywords[] = {"const", "enum", "func", "import", "main", "object", "param", "signal"};
constexpr const char *mainKeywords[] = {"always", "const", "final", "init", "signal"};
constexpr const char *statementKeywords[] = {"break",  "case",   "const",     "continue",    "default",    "do",
                                             "else",   "for",    "if",        "interrupted", "return",     "select",
                                             "signal", "switch", "Terminate", "try",         "wait until", "while"};
constexpr const char *valueKeywords[] = {"false", "INFINITY", "null", "PI", "true"};

class Completer {
public:
  /// `word` is the name that is being typed, or else the word after the position.
  Completer(const Analysis &program, size_t word) : program_(program), word_(word) {}

  Completions afterDot() && {
    const Mention *named = program_.names.at(word_ - 2);
    const bool namesEnum = named && named->kind == Mention::Kind::Type;
    const hir::Type *type = namesEnum ? named->type : program_.typeEndingAt(word_ - 2);
    if (!type) return {};
    forEachDeclaration([&](size_t word, const Mention &mention) {
      const bool belongs = mention.kind == (namesEnum ? Mention::Kind::Member : Mention::Kind::Field) &&
                           std::ranges::count(program_.names.mentionsAt(word), type, &Mention::owner);
      if (belongs ||
          (!namesEnum && mention.kind == Mention::Kind::Function && signatureOf(program_, word).takesFirst(*type)))
        addDeclared(word);
    });
    if (!namesEnum)
      for (const hir::Builtin &builtin : hir::allBuiltins())
        if (!builtin.has(hir::INTERNAL) && signatureOf(builtin).takesFirst(*type)) addBuiltin(builtin.name, &builtin);
    return std::move(all_);
  }

  Completions elsewhere(std::string_view before) && {
    if (before == "(" || before == ",") addArgumentNames();
    const bool startsClause = before.empty() || before == ";" || before == "{" || before == "}";
    const ast::Phrase *around = before.empty() ? nullptr : program_.word(word_ - 1).phrase;
    while (around && !(around->isAny({"block", "mainBlock"}) && holds(*around))) around = around->parent;
    const bool wantsValue = !startsClause || (around && around->is("block"));
    forEachDeclaration([&](size_t word, const Mention &mention) {
      if (mention.kind == Mention::Kind::Type || (wantsValue && isVisible(word, mention))) addDeclared(word);
    });
    for (const std::string &type : hir::builtinTypeNames()) add({type, Category::Type, describeBuiltin(type)});
    if (wantsValue) {
      for (const hir::Builtin &builtin : hir::allBuiltins())
        if (!builtin.has(hir::INTERNAL)) addBuiltin(builtin.name, nullptr);
      addKeywords(valueKeywords);
    }
    if (around && around->is("block"))
      addKeywords(statementKeywords);
    else if (around)
      addKeywords(mainKeywords);
    else
      addKeywords(topLevelKeywords);
    return std::move(all_);
  }

private:
  bool holds(const ast::Phrase &phrase) const { return phrase.begin < word_ && word_ < phrase.end + phrase.unfinished; }

  bool isVisible(size_t word, const Mention &mention) const {
    if (mention.kind != Mention::Kind::Variable && mention.kind != Mention::Kind::FunctionParameter)
      return mention.kind != Mention::Kind::Field;
    const ast::Phrase *scope = scopeOf(program_.word(word));
    return word != word_ && (!scope || (holds(*scope) && (word < word_ || scope->is("mainBlock"))));
  }

  /// Those that hide others come first.
  template <class Visit> void forEachDeclaration(const Visit &visit) const {
    std::vector<size_t> words;
    for (size_t word = 0; word < program_.syntax().words.size(); word++)
      if (program_.names.declares(word)) words.push_back(word);
    std::ranges::sort(words, std::greater(), [&](size_t word) {
      const ast::Phrase *scope = scopeOf(program_.word(word));
      return std::pair(scope ? scope->begin + 1 : 0, word);
    });
    for (const size_t word : words) visit(word, *program_.names.at(word));
  }

  /// Values and what can be called have separate names.
  bool isNew(const std::string &text, Category category) {
    return given_.emplace(text, category >= Category::Function).second;
  }

  void add(Completion completion) {
    if (isNew(completion.text, completion.category)) all_.push_back(std::move(completion));
  }

  void addDeclared(size_t word) {
    add({std::string(program_.textOf(word)),
         categoryOf(program_, word),
         {summaryOf(program_, word), commentOn(program_, word)}});
  }

  void addBuiltin(const std::string &name, const hir::Builtin *overload) {
    if (isNew(name, Category::Builtin)) all_.push_back({name, Category::Builtin, describeBuiltin(name, overload)});
  }

  void addKeywords(std::span<const char *const> keywords) {
    for (const char *keyword : keywords) add({keyword, Category::Keyword});
  }

  void addArgumentNames() {
    const std::optional<OpenCall> call = callBefore(program_, word_);
    if (!call || !program_.word(word_ - 1).phrase->isAny({"arguments", "error"})) return;
    for (const Signature &signature : call->signatures) {
      if (call->unnamed > 0 && call->firstType && !signature.takesFirst(*call->firstType) &&
          &signature != &call->signatures[call->likeliest])
        continue;
      for (size_t i = call->unnamed; i < signature.parameters.size(); i++) {
        const Signature::Parameter &parameter = signature.parameters[i];
        if (!parameter.name.empty() && !std::ranges::count(call->named, parameter.name))
          add({parameter.name + "=",
               Category::Argument,
               {std::string(signature.textOf(parameter)), signature.documentation}});
      }
    }
  }

  const Analysis &program_;
  const size_t word_;
  Completions all_;
  std::set<std::pair<std::string, bool>> given_;
};

bool endsInComment(std::string_view text) {
  const ast::Gap gap(text);
  if (gap.comments.empty() || gap.lineEnds > 0) return false;
  const std::string_view last = gap.comments.back().text;
  return last.starts_with("//") || !last.substr(2).ends_with("*/");
}

/// There comes a new name, which no one but the author knows.
bool followsType(const Analysis &program, size_t word, const SourceFile &file, uint32_t position) {
  const ast::Word &before = program.word(word - 1);
  const ast::Phrase *type = before.phrase->within({"type"});
  const std::string_view gap = program.syntax().gapBefore(word, file).substr(0, position - before.range.end);
  return type && type->end == word && !type->unfinished && gap.find('\n') == std::string_view::npos;
}

} // namespace

Category categoryOf(const Analysis &program, size_t declaration) {
  const Mention &mention = *program.names.at(declaration);
  switch (mention.kind) {
  case Mention::Kind::Variable: return mention.variable->readOnly ? Category::Constant : Category::Variable;
  case Mention::Kind::Type: return mention.type->is(hir::TypeKind::Enum) ? Category::Enum : Category::Object;
  case Mention::Kind::Field: return Category::Field;
  case Mention::Kind::Member: return Category::Member;
  default: return Category::Function;
  }
}

Completions completionsAt(const Analysis &program, const SourceFile &file, uint32_t position) {
  const size_t first = program.syntax().wordFrom(file.start);
  size_t word = program.syntax().wordFrom(position);
  const uint32_t lastEnd = word > first ? program.word(word - 1).range.end : file.start;
  if (word > first && lastEnd >= position) {
    const std::string_view typed = program.textOf(word - 1);
    const auto initial = static_cast<unsigned char>(typed[0]);
    if (std::isdigit(initial) || initial == '"' || typed.starts_with("/*")) return {};
    if (std::isalpha(initial) || initial == '_') word--;
  } else if (endsInComment(std::string_view(file.text).substr(lastEnd - file.start, position - lastEnd))) {
    return {};
  }
  const std::string_view before = word > first ? program.textOf(word - 1) : "";
  if (before == ".") return word - 1 > first ? Completer(program, word).afterDot() : Completions();
  if (word > first && followsType(program, word, file, position)) return {};
  return Completer(program, word).elsewhere(before);
}

} // namespace slangsim::analysis
