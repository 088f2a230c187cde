#include "frontend/slang/parse.h"

#include "frontend/parsing/literals.h"
#include "frontend/parsing/parsed_file.h"
#include "frontend/slang/builder.h"
#include "frontend/slang/list_words.h"
#include "frontend/slang/slang_language.h"
#include "frontend/source/source_limits.h"

#include "SlangLexer.h"

#include <filesystem>
#include <map>

namespace slangsim {
namespace {

namespace fs = std::filesystem;
using parsing::rangeOf;
using slang::Parser;

/// Reads a file and its imports into one program.
class ProgramReader {
public:
  /// With a `draft`, it goes on after errors, and fills in all of that but its program.
  ProgramReader(SourceManager &sources, Diagnostics &diagnostics, Draft *draft = nullptr,
                Imports imports = Imports::Follow)
      : sources_(sources), diagnostics_(diagnostics), draft_(draft), followsImports_(imports == Imports::Follow) {}

  ast::Program readProgram(const SourceFile &file) && {
    read(file);
    return std::move(program_);
  }

private:
  void read(const SourceFile &file) {
    seen_.emplace(sources_.fileSystem().identity(file.path), &file);
    parsing::ParsedFile<grammar::SlangLexer, Parser> parsed(file, language_, diagnostics_);
    Parser::FileContext *tree = parsed.parse(&Parser::file, draft_ != nullptr);
    if (draft_) slang::listWords(parsed.tokens(), tree, parsed.ruleNames(), draft_->syntax);
    if (!tree) return checkStrings(parsed.tokens());

    const std::vector<Parser::TopLevelItemContext *> items = tree->topLevelItem();
    std::vector<Parser::MainBlockContext *> mains;
    for (Parser::TopLevelItemContext *item : items) {
      if (item->importing()) readImport(file, parsing::tokenOf(item->importing()->STRING()));
      if (item->mainBlock()) mains.push_back(item->mainBlock());
    }
    for (Parser::TopLevelItemContext *item : items) readDeclaration(item, file);
    readMain(mains, parsed.tokens().back().range);
  }

  void readDeclaration(Parser::TopLevelItemContext *item, const SourceFile &file) {
    if (item->function()) program_.functions.push_back(builder_.build(item->function()));
    if (item->enumeration()) program_.enums.push_back(builder_.build(item->enumeration()));
    if (item->shape()) program_.shapes.push_back(builder_.build(item->shape()));
    if (item->constants())
      std::ranges::move(builder_.build(item->constants(), file), std::back_inserter(program_.constants));
  }

  /// Bad escapes are worth knowing of in the same run as a syntax error.
  void checkStrings(const parsing::Tokens &tokens) {
    for (const parsing::Token &token : tokens)
      if (token.type == Parser::STRING) parsing::stringValue(token, diagnostics_);
  }

  void readImport(const SourceFile &importer, const parsing::Token &name) {
    if (name.range.begin == name.range.end) return;
    const size_t errors = diagnostics_.errorCount();
    fs::path path = fs::path(importer.path).parent_path() / parsing::stringValue(name, diagnostics_);
    if (path == "-") path = "./-"; // Not standard input.
    if (diagnostics_.errorCount() > errors || !followsImports_) return;
    if (const auto seen = seen_.find(sources_.fileSystem().identity(path)); seen != seen_.end())
      return noteImport(name.range, seen->second);
    if (imports_.size() == limits::importDepth)
      return diagnostics_.report(Diag::SyntaxImportsTooDeep, name.range, {std::to_string(limits::importDepth)});

    std::string error;
    const SourceFile *file = sources_.load(path.string(), error);
    if (!file) return diagnostics_.report(Diag::SyntaxCannotImport, name.range, {path.string(), error});
    noteImport(name.range, file);
    imports_.push_back(name.range);
    read(*file);
    imports_.pop_back();
  }

  void noteImport(SourceRange range, const SourceFile *file) {
    if (draft_) draft_->imports.push_back({range, file});
  }

  void readMain(const std::vector<Parser::MainBlockContext *> &mains, SourceRange endOfFile) {
    if (!imports_.empty()) {
      if (mains.empty()) return;
      diagnostics_.report(Diag::SyntaxMainInImport, rangeOf(mains.front()->start));
      return diagnostics_.report(Diag::SyntaxImportedHere, imports_.back());
    }
    if (mains.empty() && !draft_) diagnostics_.report(Diag::SyntaxNoMain, endOfFile);
    if (mains.empty()) return;
    program_.main = builder_.build(mains.front());
    if (mains.size() == 1) return;
    diagnostics_.report(Diag::SyntaxSecondMain, rangeOf(mains[1]->start));
    diagnostics_.report(Diag::SyntaxFirstMain, program_.main.range);
  }

  SourceManager &sources_;
  Diagnostics &diagnostics_;
  Draft *draft_;
  bool followsImports_;
  const parsing::Language language_ = slang::slangLanguage();
  slang::Builder builder_{diagnostics_};
  ast::Program program_;
  std::map<std::string, const SourceFile *> seen_;
  /// The imports that lead to the file being read.
  std::vector<SourceRange> imports_;
};

} // namespace

std::optional<ast::Program> parseSlang(const SourceFile &file, SourceManager &sources, Diagnostics &diagnostics) {
  // A list of its own tells its errors from earlier ones, even from the same ones.
  Diagnostics found;
  ast::Program program = ProgramReader(sources, found).readProgram(file);
  diagnostics.append(found);
  return found.hasErrors() ? std::nullopt : std::optional(std::move(program));
}

Draft parseDraft(const SourceFile &file, SourceManager &sources, Diagnostics &diagnostics, Imports imports) {
  Draft draft;
  draft.program = ProgramReader(sources, diagnostics, &draft, imports).readProgram(file);
  return draft;
}

} // namespace slangsim
