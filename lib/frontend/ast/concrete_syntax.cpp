#include "frontend/ast/concrete_syntax.h"

#include <algorithm>
#include <cctype>
#include <utility>

namespace slangsim::ast {

bool Phrase::isAny(std::initializer_list<std::string_view> names) const {
  return std::ranges::find(names, rule) != names.end();
}

const Phrase *Phrase::within(std::initializer_list<std::string_view> names) const {
  const Phrase *phrase = this;
  while (phrase && !phrase->isAny(names)) phrase = phrase->parent;
  return phrase;
}

bool Word::isName() const {
  return phrase->isAny({"name", "typeName", "baseType", "acquireStatement", "error"}) &&
         (std::isalpha(static_cast<unsigned char>(text[0])) || text[0] == '_');
}

size_t ConcreteSyntax::wordFrom(uint32_t position) const {
  return std::ranges::lower_bound(words, position, {}, [](const Word &word) { return word.range.begin; }) -
         words.begin();
}

SourceRange ConcreteSyntax::rangeOf(const Phrase &phrase) const {
  return words[phrase.begin].range.through(words[phrase.end - 1].range);
}

std::string_view ConcreteSyntax::gapBefore(size_t word, const SourceFile &file) const {
  const uint32_t begin = std::max(word > 0 ? words[word - 1].range.end : 0, file.start);
  return std::string_view(file.text).substr(begin - file.start, word < words.size() ? words[word].range.begin - begin
                                                                                    : std::string_view::npos);
}

Gap::Gap(std::string_view text) {
  while (!text.empty()) {
    size_t size = 1;
    if (text.starts_with("//") || text.starts_with("/*")) {
      size = text[1] == '/' ? text.find('\n') : std::min(text.find("*/", 2), text.size()) + 2;
      comments.push_back({text.substr(0, size), std::exchange(lineEnds, 0)});
    } else if (text[0] == '\n') {
      lineEnds++;
    }
    text.remove_prefix(std::min(size, text.size()));
  }
}

} // namespace slangsim::ast
