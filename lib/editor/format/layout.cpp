#include "editor/format/layout.h"

#include "editor/format/line_breaks.h"
#include "editor/format/page.h"
#include "editor/format/spacing.h"

#include <algorithm>

namespace slangsim::format {
namespace {

constexpr std::string_view blanks = " \t\f\v";

/// The later lines of a comment that starts its line move with the first, if they all stand as far in.
std::string moveComment(std::string_view comment, const SourceFile &file, size_t indent) {
  const std::string_view before = std::string_view(file.text).substr(0, comment.data() - file.text.data());
  const std::string old = "\n" + std::string(before.substr(before.rfind('\n') + 1));
  if (old.find_first_not_of(blanks, 1) != std::string::npos) return std::string(comment);
  std::string moved;
  for (std::string_view rest = comment; !rest.empty();) {
    if (rest[0] != '\n' || rest.starts_with("\n\n")) {
      moved += rest[0];
      rest.remove_prefix(1);
    } else if (rest.starts_with(old)) {
      moved.append("\n").append(indent, ' ');
      rest.remove_prefix(old.size());
    } else {
      return std::string(comment);
    }
  }
  return moved;
}

class Layout {
public:
  Layout(const ast::ConcreteSyntax &syntax, const SourceFile &file, const LineBreaks &breaks)
      : words_(syntax.words), file_(file), breaks_(breaks) {
    for (size_t word = 0; word < words_.size(); word++) place(word);
    placeComments(words_.size(), 0);
  }

  Page page;
  /// The words [first, second) of each line that is wider than the page.
  std::vector<std::pair<size_t, size_t>> longLines;

private:
  /// How a statement, or other clause, stands.
  struct Stance {
    size_t indent = 0;
    /// It began in the middle of a line, so its later parts go further in.
    bool hangs = false;
  };
  /// An open parenthesis or array: where a line starts inside it, and with its closer.
  struct Bracket {
    size_t inside, closer;
  };

  Stance stanceOf(const ast::Phrase *clause) const { return clause ? stances_[clause->begin] : Stance(); }

  /// Whether the word begins a part of its clause that can have a block of its own.
  static bool beginsPart(const ast::Word &word) {
    return resumesStatement(word) || (word.phrase->is("selectCase") && (word.text == "case" || word.text == "default"));
  }

  size_t indentOfClause(const ast::Phrase &clause) const {
    const ast::Phrase *around = clauseAround(clause.parent);
    if (!around) return 0;
    const Stance outer = stanceOf(around);
    const bool isLevel = !isListed(clause) &&
                         (words_[clause.begin].text == "{" || (clause.parent->is("delayStatement") && !outer.hangs));
    return outer.indent + (isLevel ? 0 : indentWidth);
  }

  /// If it starts a line.
  size_t indentOf(size_t word, const ast::Phrase &clause) const {
    const ast::Word &at = words_[word];
    if (clause.begin == word) return indentOfClause(clause);
    if (!brackets_.empty()) return at.isCloser() ? brackets_.back().closer : brackets_.back().inside;
    const Stance stance = stanceOf(&clause);
    const bool isLevel = isBlockBrace(at) || (resumesStatement(at) && !stance.hangs);
    return stance.indent + (isLevel ? 0 : indentWidth);
  }

  bool followsOpener(size_t word) const { return word > 0 && words_[word - 1].isOpener(); }

  /// Gives whether one of them started a line.
  bool placeComments(size_t word, size_t indent) {
    bool started = false;
    const ast::Gap &gap = breaks_.gap(word);
    for (const ast::Comment &comment : gap.comments) {
      const std::string_view text = comment.text.substr(0, comment.text.find_last_not_of(blanks) + 1);
      if (comment.lineEndsBefore > 0 || page.empty()) {
        page.startLine(indent, comment.lineEndsBefore > 1 && (started || !followsOpener(word)));
        page.write(moveComment(text, file_, indent));
        started = true;
      } else if (text.starts_with("//")) {
        page.remark(text);
      } else {
        const bool clings = &comment == gap.comments.data() && followsOpener(word) && words_[word - 1].text != "{";
        page.write(clings ? "" : " ");
        page.write(text);
      }
    }
    return started;
  }

  /// Goes to where the word is to stand.
  void placeGap(size_t word, size_t indent, bool startsLine) {
    const ast::Word &at = words_[word];
    const ast::Gap &gap = breaks_.gap(word);
    const size_t inside = !at.isCloser() ? indent : brackets_.empty() ? indent + indentWidth : brackets_.back().inside;
    // A comment before the word on its line stands as the word would.
    const bool leadsWord = gap.lineEnds == 0 && !at.isCloser();
    const bool started = placeComments(word, inside);
    if (startsLine && !(started && leadsWord))
      page.startLine(indent, gap.lineEnds > 1 && !at.isCloser() && (started || !followsOpener(word)));
    else if (gap.comments.empty() ? wantsSpace(words_[word - 1], at)
                                  : at.text != ")" && at.text != "]" && at.text != "," && at.text != ";")
      page.write(" ");
  }

  void place(size_t word) {
    const ast::Word &at = words_[word];
    const ast::Phrase &clause = *clauseAround(at.phrase);
    const bool startsLine = breaks_.startsLine(word);
    const size_t indent = indentOf(word, clause);
    placeGap(word, indent, startsLine);
    page.write(at.text);

    if (startsLine && (clause.begin == word || beginsPart(at))) {
      stances_[clause.begin] = {indent};
    } else if (clause.begin == word) {
      const Stance outer = stanceOf(clauseAround(clause.parent));
      stances_[word] = {outer.indent, words_[word - 1].text != "else" || at.text != "if" || outer.hangs};
    }
    if (at.isOpener() && !isBlockBrace(at))
      brackets_.push_back({breaks_.startsLine(word + 1) ? page.indent() + indentWidth : page.column(), page.indent()});
    if (at.isCloser() && !isBlockBrace(at)) brackets_.pop_back();

    if (startsLine) firstOnLine_ = word;
    if (page.column() > pageWidth && breaks_.startsLine(word + 1)) longLines.emplace_back(firstOnLine_, word + 1);
  }

  const std::vector<ast::Word> &words_;
  const SourceFile &file_;
  const LineBreaks &breaks_;
  /// By each clause's first word.
  std::vector<Stance> stances_{words_.size()};
  std::vector<Bracket> brackets_;
  size_t firstOnLine_ = 0;
};

} // namespace

// Blocks only ever open, and the last layout has no long line with a block left to open. So it is its own layout.
std::string layOut(const ast::ConcreteSyntax &syntax, const SourceFile &file) {
  for (LineBreaks breaks(syntax, file);;) {
    const Layout layout(syntax, file, breaks);
    bool opened = false;
    for (const auto &[begin, end] : layout.longLines) opened |= breaks.openBlocks(begin, end);
    if (!opened) return layout.page.text();
  }
}

} // namespace slangsim::format
