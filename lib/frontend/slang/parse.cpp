#include "frontend/slang/parse.h"

#include "frontend/parsing/literals.h"
#include "frontend/parsing/parsed_file.h"
#include "frontend/slang/builder.h"
#include "frontend/slang/slang_language.h"
#include "frontend/source/source_limits.h"

#include "SlangLexer.h"

#include <filesystem>
#include <set>

namespace slangsim {
namespace {

namespace fs = std::filesystem;
using parsing::rangeOf;
using slang::Parser;

/// Reads a file and its imports into one program.
class ProgramReader {
public:
  ProgramReader(SourceManager &sources, Diagnostics &diagnostics) : sources_(sources), diagnostics_(diagnostics) {}

  ast::Program readProgram(const SourceFile &file) && {
    read(file);
    return std::move(program_);
  }

private:
  void read(const SourceFile &file) {
    seen_.insert(sources_.fileSystem().identity(file.path));
    parsing::ParsedFile<grammar::SlangLexer, Parser> parsed(file, language_, diagnostics_);
    Parser::FileContext *tree = parsed.parse(&Parser::file);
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
    const size_t errors = diagnostics_.errorCount();
    fs::path path = fs::path(importer.path).parent_path() / parsing::stringValue(name, diagnostics_);
    if (path == "-") path = "./-"; // Not standard input.
    if (diagnostics_.errorCount() > errors || seen_.contains(sources_.fileSystem().identity(path))) return;
    if (imports_.size() == limits::importDepth)
      return diagnostics_.report(Diag::SyntaxImportsTooDeep, name.range, {std::to_string(limits::importDepth)});

    std::string error;
    const SourceFile *file = sources_.load(path.string(), error);
    if (!file) return diagnostics_.report(Diag::SyntaxCannotImport, name.range, {path.string(), error});
    imports_.push_back(name.range);
    read(*file);
    imports_.pop_back();
  }

  void readMain(const std::vector<Parser::MainBlockContext *> &mains, SourceRange endOfFile) {
    if (!imports_.empty()) {
      if (mains.empty()) return;
      diagnostics_.report(Diag::SyntaxMainInImport, rangeOf(mains.front()->start));
      return diagnostics_.report(Diag::SyntaxImportedHere, imports_.back());
    }
    if (mains.empty()) return diagnostics_.report(Diag::SyntaxNoMain, endOfFile);
    program_.main = builder_.build(mains.front());
    if (mains.size() == 1) return;
    diagnostics_.report(Diag::SyntaxSecondMain, rangeOf(mains[1]->start));
    diagnostics_.report(Diag::SyntaxFirstMain, program_.main.range);
  }

  SourceManager &sources_;
  Diagnostics &diagnostics_;
  const parsing::Language language_ = slang::slangLanguage();
  slang::Builder builder_{diagnostics_};
  ast::Program program_;
  std::set<std::string> seen_;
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

} // namespace slangsim
