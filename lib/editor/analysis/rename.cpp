#include "editor/analysis/rename.h"

#include "support/failure.h"

#include <algorithm>
#include <cctype>

namespace slangsim::analysis {
namespace {

bool isWellFormed(const std::string &name) {
  return !name.empty() && !std::isdigit(static_cast<unsigned char>(name[0])) &&
         std::ranges::all_of(name, [](unsigned char letter) { return std::isalnum(letter) || letter == '_'; });
}

/// Whether the text of a value of this type has the name in it.
bool spellsOut(const hir::Type *type, const Mention &name, std::set<const hir::Type *> &seen) {
  if (!type || !seen.insert(type).second) return false;
  if (type == name.owner || (type == name.type && name.kind == Mention::Kind::Type && type->is(hir::TypeKind::Object)))
    return true;
  return spellsOut(type->element, name, seen) || spellsOut(type->key, name, seen) ||
         std::ranges::any_of(type->fields, [&](const hir::Field &field) { return spellsOut(field.type, name, seen); });
}

class Renaming {
public:
  Renaming(Workspace &workspace, const Reference &start, const std::string &newName)
      : workspace_(workspace), old_(start.program->textOf(start.word)), new_(newName),
        kind_(start.program->names.at(start.word)->kind), found_(findReferences(workspace, start)) {}

  std::vector<Place> plan() {
    if (workspace_.wasCutShort()) refuse("the workspace has too many files to find all that import this one");
    MemoryFiles renamed(&workspace_);
    for (auto &[path, text] : renamedTexts()) renamed.set(path, std::move(text));
    for (const Program &program : found_.programs) {
      refuseReliances(*program);
      refuseDoubts(*program);
      refuseChanges(*program, Analysis(renamed, program->path()));
    }
    std::vector<Place> places;
    places.reserve(found_.all.size());
    for (const auto &entry : found_.all) places.push_back(entry.second.place());
    return places;
  }

private:
  [[noreturn]] void refuse(const std::string &reason) const {
    throw Failure("cannot rename " + quote(old_) + " to " + quote(new_) + ": " + reason);
  }

  bool isRenamed(const Analysis &program, size_t word) const {
    return program.textOf(word) == old_ && found_.all.contains(addressOf(program, word));
  }

  std::map<std::string, std::string> renamedTexts() const {
    std::map<std::string, std::string> texts;
    for (auto entry = found_.all.rbegin(); entry != found_.all.rend(); ++entry) {
      const auto &[path, offset] = entry->first;
      texts.try_emplace(path, entry->second.place().file().text).first->second.replace(offset, old_.size(), new_);
    }
    return texts;
  }

  void refuseReliances(const Analysis &program) const {
    for (size_t word = 0; word < program.syntax().words.size(); word++) {
      if (!program.names.declares(word) || !isRenamed(program, word)) continue;
      for (const Reliance &reliance : program.index.reliances) {
        const bool relies = std::ranges::any_of(program.names.mentionsAt(word), [&](const Mention *name) {
          std::set<const hir::Type *> seen;
          return reliance.declaration == name->declaration || spellsOut(reliance.type, *name, seen);
        });
        if (!relies) continue;
        if (reliance.kind == Reliance::Kind::Stream)
          refuse("its name chooses its random numbers; first give it the value 'stream(\"" + old_ + "\")'");
        refuse(program.lineOf(reliance.place) + (reliance.kind == Reliance::Kind::Column
                                                     ? " reads it from the column of that name"
                                                     : " turns its name into text, or reads it from text"));
      }
    }
  }

  /// Whether a word that the checker did not know stands where the name could.
  bool couldBeIt(const Analysis &program, size_t word) const {
    const ast::Phrase &phrase = *program.word(word).phrase;
    if (phrase.is("error")) return true;
    if (phrase.is("baseType")) return kind_ == Mention::Kind::Type;
    if (phrase.parent->isAny({"parameterType", "functionParameter"})) return false;
    const bool isField = program.textOf(word - 1) == "." && program.textOf(word + 1) != "(";
    return isField == (kind_ == Mention::Kind::Field);
  }

  bool isKnownToAny(const Analysis &program, size_t word) const {
    const SourceRange range = program.word(word).range;
    const SourceFile &file = program.sources.fileOf(range);
    return std::ranges::any_of(found_.programs, [&](const Program &other) {
      const SourceFile *same = other->file(file.path);
      const auto there = same ? other->nameAt(range.begin - file.start + same->start) : std::nullopt;
      return there && other->names.at(*there);
    });
  }

  /// The checker cannot know a field in a function that is never called, or be sure of a line with a syntax error.
  void refuseDoubts(const Analysis &program) const {
    std::set<std::string> faultyLines;
    for (const Diagnostic &error : program.syntaxErrors.all()) faultyLines.insert(program.lineOf(error.range));
    const auto &words = program.syntax().words;
    size_t begin = 0, end = words.size();
    if (const auto &[owner, word] = found_.all.begin()->second; kind_ == Mention::Kind::Variable) {
      // A parameter's name is also in calls, but those are all known.
      const ast::Phrase *scope = scopeOf(owner->word(owner->names.declarationsOf(word).front()));
      if (scope && owner.get() != &program) return;
      if (scope) begin = scope->begin, end = scope->end;
    }
    for (size_t word = begin; word < end; word++) {
      if (words[word].text != old_ || !words[word].isName() || isRenamed(program, word)) continue;
      const std::string line = program.lineOf(words[word].range);
      if (faultyLines.contains(line) || (couldBeIt(program, word) && !isKnownToAny(program, word)))
        refuse("there is no telling whether the " + quote(old_) + " at " + line + " is the same");
    }
  }

  void refuseChanges(const Analysis &before, const Analysis &after) const {
    const auto rule = [](const ast::Word &word) { return word.phrase->rule; };
    if (!std::ranges::equal(before.syntax().words, after.syntax().words, {}, rule, rule) ||
        after.syntaxErrors.errorCount() > before.syntaxErrors.errorCount())
      refuse("it is a keyword there");
    // An error stays at its word, though its text may change.
    const auto wordOf = [](const Analysis &program, const Diagnostic &error) {
      return program.syntax().wordFrom(error.range.begin);
    };
    std::set<size_t> faulty;
    for (const Diagnostic &error : before.findings.all())
      if (error.severity == Severity::Error) faulty.insert(wordOf(before, error));
    for (const Diagnostic &error : after.findings.all())
      if (error.severity == Severity::Error && !faulty.contains(wordOf(after, error)))
        refuse((error.range.valid() ? "at " + after.lineOf(error.range) + ", " : "") + error.message);
    for (size_t word = 0; word < before.syntax().words.size(); word++) {
      const Mention *old = before.names.at(word), *now = after.names.at(word);
      if (!old && faulty.contains(word)) continue;
      if (!old != !now || (old && old->kind != now->kind) || before.names.firstOf(word) != after.names.firstOf(word))
        refuse("the " + quote(before.textOf(word)) + " at " + before.lineOf(before.word(word).range) +
               " would come to mean something else");
    }
  }

  Workspace &workspace_;
  const std::string old_, new_;
  const Mention::Kind kind_;
  const References found_;
};

} // namespace

void checkRenamable(const Analysis &program, size_t word) {
  if (program.names.declarationsOf(word).empty())
    throw Failure("cannot rename " + quote(program.textOf(word)) + ": the model does not declare it");
}

std::vector<Place> planRename(Workspace &workspace, const Reference &start, const std::string &newName) {
  checkRenamable(*start.program, start.word);
  if (!isWellFormed(newName))
    throw Failure(quote(newName) + " is not a name, which has letters, digits and '_', and starts with no digit");
  if (newName == start.program->textOf(start.word)) return {};
  return Renaming(workspace, start, newName).plan();
}

} // namespace slangsim::analysis
