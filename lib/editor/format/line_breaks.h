// Which words start a line.
//
// The author chooses whether a block is on one line, and where a statement goes on to the next. The rest is fixed: an
// open block, one that is not on one line, has a line for each statement and for its `}`, and a `{` never starts one.
#pragma once

#include "frontend/ast/concrete_syntax.h"

namespace slangsim::format {

/// Whether it is a brace of anything but an array.
bool isBlockBrace(const ast::Word &word);
/// The statement, declaration, case or enum's member that most closely holds this phrase; null for a file.
const ast::Phrase *clauseAround(const ast::Phrase *phrase);
/// Whether the clause stands directly in braces, or in the file, and is not another's body.
bool isListed(const ast::Phrase &clause);
/// `else`, `interrupted`, or the `while` of a `do`.
bool resumesStatement(const ast::Word &word);

class LineBreaks {
public:
  /// `syntax` is that of `file` alone, which has no errors.
  LineBreaks(const ast::ConcreteSyntax &syntax, const SourceFile &file);

  /// The gap before a word, or before the end.
  const ast::Gap &gap(size_t word) const { return gaps_[word]; }
  /// Whether there is a line end before the word, or among the comments before it.
  bool startsLine(size_t word) const;
  /// Opens the outermost blocks among these words of one line. False if there are none.
  bool openBlocks(size_t begin, size_t end);

private:
  void pinParamLines(const SourceFile &file);
  bool isJoined(size_t word) const;
  bool isSplit(size_t word) const;

  const ast::ConcreteSyntax &syntax_;
  std::vector<ast::Gap> gaps_;
  /// For each brace of a block, the other; and for every other word, the `{` of the block that it is in.
  std::vector<size_t> partners_;
  /// By a block's `{`.
  std::vector<bool> open_;
  /// The words that start a line only if they did.
  std::vector<bool> pinned_;
};

} // namespace slangsim::format
