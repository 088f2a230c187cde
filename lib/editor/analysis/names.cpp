#include "editor/analysis/names.h"

#include <algorithm>
#include <numeric>

namespace slangsim::analysis {

Names::Names(const ast::ConcreteSyntax &syntax, const NameIndex &index)
    : mentions_(syntax.words.size()), firsts_(syntax.words.size()) {
  const std::vector<ast::Word> &words = syntax.words;
  for (const Mention &mention : index.mentions) {
    size_t word = syntax.wordFrom(mention.name.range.begin);
    while (word < words.size() && words[word].text == "(") word++;
    if (word == words.size() || words[word].range.end > mention.name.range.end) continue;
    if (words[word].text != mention.name.text || !words[word].isName()) continue;
    std::vector<const Mention *> &here = mentions_[word];
    if (!here.empty() && here.front()->kind != mention.kind) here.clear();
    if (mention.kind != Mention::Kind::Builtin || !hir::findBuiltins(mention.name.text).empty())
      here.push_back(&mention);
  }
  join();
}

void Names::join() {
  std::iota(firsts_.begin(), firsts_.end(), 0);
  const auto first = [&](size_t word) {
    while (firsts_[word] != word) word = firsts_[word] = firsts_[firsts_[word]];
    return word;
  };
  std::map<std::tuple<uint32_t, const hir::Type *, std::string_view>, size_t> earliest;
  for (size_t word = 0; word < mentions_.size(); word++) {
    for (const Mention *mention : mentions_[word]) {
      if (mention->kind == Mention::Kind::Label) continue;
      const uint32_t declaration = mention->owner ? 0 : mention->declaration.begin;
      const size_t other = earliest.try_emplace({declaration, mention->owner, mention->name.text}, word).first->second;
      const auto [earlier, later] = std::minmax({first(other), first(word)});
      firsts_[later] = earlier;
    }
  }
  for (size_t &each : firsts_) each = firsts_[each];
}

std::vector<size_t> Names::allOf(size_t word) const {
  std::vector<size_t> all;
  for (size_t other = firsts_[word]; other < firsts_.size(); other++)
    if (firsts_[other] == firsts_[word]) all.push_back(other);
  return all;
}

std::vector<size_t> Names::declarationsOf(size_t word) const {
  std::vector<size_t> all = allOf(word);
  std::erase_if(all, [&](size_t other) { return !declares(other); });
  return all;
}

} // namespace slangsim::analysis
