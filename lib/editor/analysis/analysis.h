// A program as the compiler sees it, up to but not including code generation, and even if it has errors.
#pragma once

#include "editor/analysis/names.h"
#include "frontend/slang/parse.h"

namespace slangsim::analysis {

/// It never changes. Making and freeing one needs a large stack.
class Analysis {
public:
  /// `files` must outlive it. Throws Failure if `path` cannot be read.
  Analysis(const FileSystem &files, const std::string &path);
  Analysis(const Analysis &) = delete;
  Analysis &operator=(const Analysis &) = delete;

  /// Whether every file that it asked for would still read the same.
  bool isCurrent() const { return reads_.areCurrent(); }
  const std::string &path() const { return sources.files().front().path; }
  /// Null if the file is no part of this program.
  const SourceFile *file(const std::string &path) const;
  /// As in "ward.sl:12".
  std::string lineOf(SourceRange range) const;

  const ast::ConcreteSyntax &syntax() const { return draft.syntax; }
  const ast::Word &word(size_t number) const { return draft.syntax.words[number]; }
  /// Empty past either end.
  std::string_view textOf(size_t word) const;
  /// The name that the position is in or touches.
  std::optional<size_t> nameAt(uint32_t position) const;
  /// Of the shortest expression that ends with the word; null if it is not known.
  const hir::Type *typeEndingAt(size_t word) const;

  /// What the compiler reports: the syntax errors if there are any, and otherwise the rest.
  const Diagnostics &diagnostics() const { return syntaxErrors.hasErrors() ? syntaxErrors : findings; }

private:
  class Reads : public FileSystem {
  public:
    explicit Reads(const FileSystem &files) : files_(files) {}

    std::optional<std::string> read(const std::string &path, std::string &error) const override;
    std::string identity(const std::string &path) const override { return files_.identity(path); }
    bool areCurrent() const;

  private:
    const FileSystem &files_;
    mutable std::map<std::string, std::optional<std::string>> bytes_;
  };

  Reads reads_;

public:
  SourceManager sources{reads_};
  Draft draft;
  /// The findings are those of checking what could be parsed.
  Diagnostics syntaxErrors, findings;
  std::unique_ptr<hir::Program> program;
  NameIndex index;
  Names names;
};

/// The phrase in which a variable that this word declares can be seen; null for one at top level.
const ast::Phrase *scopeOf(const ast::Word &declaration);

} // namespace slangsim::analysis
