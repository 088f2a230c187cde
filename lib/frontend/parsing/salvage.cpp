// From any point, the language's `fillers` lead to the end of a file: each step takes the first of them that fits. At
// a token that does not fit, this goes along that way just until the file's own tokens fit again, and drops those that
// fit nowhere on it. So `f(job.` becomes `f(job.0);`, and what follows is read as it was meant.
#include "frontend/parsing/salvage.h"

#include "frontend/parsing/brackets.h"
#include "frontend/source/source_limits.h"

#include <algorithm>

namespace slangsim::parsing {
namespace {

class Salvager {
public:
  Salvager(const SourceFile &file, const Tokens &tokens, const Grammar &grammar, Recognizer &recognizer)
      : file_(file), tokens_(tokens), grammar_(grammar), recognizer_(recognizer) {
    for (const std::string_view text : grammar.language.fillers) fillers_.push_back(grammar.typeOf(text));
  }

  std::optional<Tokens> run() && {
    while (next_ < tokens_.size()) {
      if (recognizer_.nesting(points_.back()) > limits::nestingDepth) return std::nullopt;
      if (dropped_[next_]) {
        next_++;
      } else if (recognizer_.accepts(points_.back(), tokens_[next_].type)) {
        keep(tokens_[next_++]);
        keptInRow_++;
      } else if (!resumeAtStartOfLine() && !resume(0)) {
        if (tokens_[next_].isEnd()) return std::nullopt;
        drop();
      }
    }
    return std::move(kept_);
  }

private:
  /// Reading has found its way again once this many tokens fit, or the rest of a statement.
  static constexpr size_t tokensToBelieve = 3;
  static constexpr size_t mostFillers = 32, mostFillersAtEnd = 4 * limits::nestingDepth, mostTokensBack = 16;

  void keep(const Token &token) {
    kept_.push_back(token);
    points_.push_back(recognizer_.after(points_.back(), token.type));
  }

  /// A brace takes its partner with it.
  void drop() {
    if (const auto partner = brackets_.partner(next_); partner && tokens_[next_].text == "{") dropped_[*partner] = true;
    next_++;
    keptInRow_ = 0;
  }

  /// The likeliest mistake is a line that is still being typed, and has run into the next.
  bool resumeAtStartOfLine() {
    for (size_t back = 0; back < std::min(keptInRow_, mostTokensBack); back++) {
      const Token &before = tokens_[next_ - back - 1];
      if (before.type == grammar_.terminator() || isBrace(before.text) || dropped_[next_ - back - 1]) return false;
      const uint32_t end = std::max(before.range.end, tokens_[next_ - back].range.begin);
      if (std::string_view(file_.text).substr(before.range.end - file_.start, end - before.range.end).find('\n') !=
          std::string_view::npos)
        return back > 0 && resume(back);
    }
    return false;
  }

  /// Tries fillers before the token that lies so far back.
  bool resume(size_t back) {
    const bool atEnd = tokens_[next_].isEnd();
    Recognizer::Point point = points_[points_.size() - 1 - back];
    std::vector<size_t> added;
    size_t closed = 0;
    while (!fits(point, next_ - back)) {
      const auto filler = std::ranges::find_if(fillers_, [&](size_t type) { return recognizer_.accepts(point, type); });
      if (filler == fillers_.end() || added.size() == (atEnd ? mostFillersAtEnd : mostFillers)) return false;
      // A block that has its brace is not closed early.
      closed += grammar_.spelling(*filler) == "}" && (added.empty() || grammar_.spelling(added.back()) != "{");
      if (closed > unclosed_ && !atEnd) return false;
      added.push_back(*filler);
      point = recognizer_.after(point, *filler);
    }
    unclosed_ -= std::min(closed, unclosed_);
    next_ -= back;
    kept_.erase(kept_.end() - static_cast<ptrdiff_t>(back), kept_.end());
    points_.resize(kept_.size() + 1);
    const SourceRange place = kept_.empty() ? file_.range(0, 0) : kept_.back().after();
    for (const size_t type : added)
      keep(Token(type, grammar_.spelling(type).empty() ? "0" : grammar_.spelling(type), place));
    keptInRow_ = 0;
    return true;
  }

  bool fits(Recognizer::Point point, size_t from) {
    for (size_t at = from; at < std::min(next_ + tokensToBelieve, tokens_.size()); at++) {
      if (dropped_[at] && at > next_) break;
      point = recognizer_.after(point, tokens_[at].type);
      if (point == Recognizer::dead) return tokens_[at].isEnd() && at > next_;
      if (at >= next_ && (tokens_[at].type == grammar_.terminator() || isBrace(tokens_[at].text))) break;
    }
    return true;
  }

  const SourceFile &file_;
  const Tokens &tokens_;
  const Grammar &grammar_;
  Recognizer &recognizer_;
  const Brackets brackets_{tokens_};
  std::vector<size_t> fillers_;

  Tokens kept_;
  /// Before each token that is kept, and after the last.
  std::vector<Recognizer::Point> points_{recognizer_.start()};
  std::vector<bool> dropped_ = std::vector<bool>(tokens_.size());
  size_t next_ = 0;
  size_t keptInRow_ = 0;
  size_t unclosed_ = brackets_.surplusOpeners();
};

} // namespace

std::optional<Tokens> salvage(const SourceFile &file, const Tokens &tokens, const Grammar &grammar,
                              Recognizer &recognizer) {
  return Salvager(file, tokens, grammar, recognizer).run();
}

} // namespace slangsim::parsing
