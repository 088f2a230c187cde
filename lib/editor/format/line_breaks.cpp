#include "editor/format/line_breaks.h"

#include <algorithm>

namespace slangsim::format {

bool isBlockBrace(const ast::Word &word) {
  return (word.text == "{" || word.text == "}") && !word.phrase->is("initialiser");
}

const ast::Phrase *clauseAround(const ast::Phrase *phrase) {
  while (phrase && !phrase->isAny({"statement", "topLevelItem", "thread", "switchCase", "selectCase", "enumerator"}) &&
         !(phrase->is("declaration") && phrase->parent->is("mainBlock")))
    phrase = phrase->parent;
  return phrase;
}

bool isListed(const ast::Phrase &clause) { return !clause.is("statement") || clause.parent->is("block"); }

bool resumesStatement(const ast::Word &word) {
  return word.text == "else" || (word.text == "interrupted" && word.phrase->is("tryStatement")) ||
         (word.text == "while" && word.phrase->is("doStatement"));
}

LineBreaks::LineBreaks(const ast::ConcreteSyntax &syntax, const SourceFile &file)
    : syntax_(syntax), partners_(syntax.words.size()), open_(syntax.words.size() + 1), pinned_(open_.size()) {
  const size_t count = syntax.words.size();
  // The file counts as a block, and is open.
  std::vector<size_t> blocks{count};
  open_[count] = true;
  for (size_t i = 0; i < count; i++) {
    const std::string_view gap = syntax.gapBefore(i, file);
    gaps_.emplace_back(gap);
    if (gap.find('\n') != std::string_view::npos)
      for (auto block = blocks.rbegin(); !open_[*block]; ++block) open_[*block] = true;
    partners_[i] = blocks.back();
    if (!isBlockBrace(syntax.words[i])) continue;
    if (syntax.words[i].text == "{") {
      blocks.push_back(i);
    } else {
      partners_[blocks.back()] = i;
      blocks.pop_back();
    }
  }
  gaps_.emplace_back(syntax.gapBefore(count, file));
  pinParamLines(file);
}

/// A comment at the end of a param's line describes it, so that line must neither gain nor lose one.
void LineBreaks::pinParamLines(const SourceFile &file) {
  size_t end = 0;
  for (const ast::Phrase &phrase : syntax_.phrases) {
    if (!phrase.is("setting") || pinned_[phrase.end]) continue;
    bool commented = false;
    // Several params may share the line, which is read once.
    if (phrase.end > end) {
      for (end = phrase.end;; end++) {
        commented |= !gaps_[end].comments.empty() && gaps_[end].comments[0].lineEndsBefore == 0;
        if (end == syntax_.words.size() || syntax_.gapBefore(end, file).find('\n') != std::string_view::npos) break;
      }
    }
    for (size_t word = phrase.end; word <= end && (commented || word < phrase.parent->end); word++)
      pinned_[word] = true;
  }
}

bool LineBreaks::isJoined(size_t word) const {
  const ast::Word &at = syntax_.words[word], &before = syntax_.words[word - 1];
  if (resumesStatement(at)) return isBlockBrace(before) && open_[partners_[word - 1]];
  if (at.text == "{" && isBlockBrace(at))
    return clauseAround(at.phrase)->begin != word || !isListed(*at.phrase->parent);
  return at.text == "," || (at.text == ";" && !at.phrase->is("emptyStatement")) ||
         (at.text == "if" && before.text == "else");
}

bool LineBreaks::isSplit(size_t word) const {
  const ast::Word &at = syntax_.words[word], &before = syntax_.words[word - 1];
  if (before.text == "{" && isBlockBrace(before)) return open_[word - 1];
  if (at.text == "}" && isBlockBrace(at)) return open_[partners_[word]];
  const ast::Phrase &clause = *clauseAround(at.phrase);
  if (clause.begin != word || !isListed(clause) || clause.is("enumerator") || at.text == ";") return false;
  return open_[at.text == "{" ? clause.parent->begin : partners_[word]];
}

bool LineBreaks::startsLine(size_t word) const {
  const ast::Gap &gap = gaps_[word];
  if (word == 0 || word == syntax_.words.size()) return true;
  const bool did = gap.lineEnds > 0 || std::ranges::any_of(gap.comments, &ast::Comment::lineEndsBefore);
  if (pinned_[word]) return did;
  return isSplit(word) || (did && (!gap.comments.empty() || !isJoined(word)));
}

bool LineBreaks::openBlocks(size_t begin, size_t end) {
  bool opened = false;
  for (size_t word = begin; word < end; word++) {
    const ast::Word &at = syntax_.words[word];
    if (at.text != "{" || !isBlockBrace(at) || open_[word] || partners_[word] == word + 1) continue;
    open_[word] = opened = true;
    word = partners_[word];
  }
  return opened;
}

} // namespace slangsim::format
