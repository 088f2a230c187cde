#include "editor/analysis/outline.h"

#include "editor/analysis/declarations.h"

namespace slangsim::analysis {

static std::optional<OutlineEntry> entryAt(const Analysis &program, size_t number) {
  const ast::Word &word = program.word(number);
  if (word.phrase->isAny({"mainBlock", "thread"}) && word.phrase->begin == number)
    return OutlineEntry{word.text, "", Category::Block, program.syntax().rangeOf(*word.phrase), word.range};
  if (!program.names.declares(number) || word.phrase->within({"block", "parameter", "expression"})) return std::nullopt;
  // Each of `int a, b;` is an entry of its own.
  const ast::Phrase &own = ownPartOf(word);
  const bool isShared = program.textOf(own.begin - 1) == "," || program.textOf(own.end) == ",";
  return OutlineEntry{word.text, summaryOf(program, number), categoryOf(program, number),
                      program.syntax().rangeOf(isShared ? own : extentOf(word)), word.range};
}

std::vector<OutlineEntry> outlineOf(const Analysis &program, const SourceFile &file) {
  std::vector<OutlineEntry> entries;
  const size_t end = program.syntax().wordFrom(file.range(0, file.text.size()).end);
  for (size_t word = program.syntax().wordFrom(file.start); word < end; word++) {
    std::optional<OutlineEntry> entry = entryAt(program, word);
    if (!entry) continue;
    const bool isPart = !entries.empty() && entry->extent.end <= entries.back().extent.end;
    (isPart ? entries.back().parts : entries).push_back(std::move(*entry));
  }
  return entries;
}

} // namespace slangsim::analysis
