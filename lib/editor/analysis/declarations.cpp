#include "editor/analysis/declarations.h"

#include "editor/format/spacing.h"

#include <algorithm>

namespace slangsim::analysis {
namespace {

/// What a long list of values or members is cut to.
constexpr size_t mostWordsShown = 80;

std::string shortLine(const Analysis &program, size_t begin, size_t end) {
  return oneLine(program, begin, std::min(end, begin + mostWordsShown)) + (end > begin + mostWordsShown ? " ..." : "");
}

/// With `|` between those that it has in several copies of its function.
std::string typesOf(const Analysis &program, size_t declaration) {
  std::vector<std::string> types;
  std::string all;
  for (const Mention *mention : program.names.mentionsAt(declaration)) {
    if (!mention->type || mention->type->isError() || std::ranges::count(types, describe(mention->type))) continue;
    types.push_back(describe(mention->type));
    all += (all.empty() ? "" : " | ") + types.back();
  }
  return all;
}

std::string summaryOfVariable(const Analysis &program, size_t declaration) {
  const ast::Word &name = program.word(declaration);
  const ast::Phrase &extent = extentOf(name);
  const std::string types = typesOf(program, declaration);
  if (types.empty()) return shortLine(program, extent.is("lambda") ? declaration : extent.begin, declaration + 1);
  std::string summary = types + " " + std::string(name.text);
  const std::string keyword(program.textOf(extent.begin));
  if (!extent.is("constants") && !(extent.is("declaration") && keyword == "const")) return summary;
  const size_t end = ownPartOf(name).end;
  size_t value = declaration + 1;
  while (value < end && program.word(value).phrase->is("dimension")) value++;
  return keyword + " " + summary + (value < end ? " " + shortLine(program, value, end) : "");
}

std::string summaryOfMember(const Mention &member) {
  const auto &members = member.owner->enumerators;
  const auto found = std::ranges::find(members, member.name.text, &hir::Enumerator::name);
  return member.owner->name + "." + member.name.text +
         (found == members.end() ? "" : " = " + std::to_string(found->value));
}

void appendWords(std::string &text, std::string_view comment) {
  if (comment.starts_with("/*") && comment.ends_with("*/")) comment.remove_suffix(2);
  while (!comment.empty()) {
    std::string_view line = comment.substr(0, comment.find('\n'));
    comment.remove_prefix(std::min(line.size() + 1, comment.size()));
    line.remove_prefix(std::min(line.find_first_not_of(" \t/*"), line.size()));
    text.append(text.empty() ? "" : "\n").append(line.substr(0, line.find_last_not_of(" \t") + 1));
  }
}

std::string commentBeside(const Analysis &program, size_t declaration) {
  const ast::Word &name = program.word(declaration);
  const ast::Phrase &extent = extentOf(name);
  size_t next = ownPartOf(name).end;
  if (program.textOf(next) == "," || program.textOf(next) == ";") next++;
  std::string text;
  for (const size_t word : {next, std::max(next, extent.end)}) {
    const ast::Gap gap(program.syntax().gapBefore(word, program.sources.fileOf(name.range)));
    if (text.empty() && !gap.comments.empty() && gap.comments[0].lineEndsBefore == 0)
      appendWords(text, gap.comments[0].text);
  }
  return text;
}

std::string commentAbove(const Analysis &program, size_t declaration) {
  const SourceFile &file = program.sources.fileOf(program.word(declaration).range);
  const size_t begin = extentOf(program.word(declaration)).begin;
  const ast::Gap gap(program.syntax().gapBefore(begin, file));
  const bool startsFile = begin == program.syntax().wordFrom(file.start);
  // Back to a blank line, or to a comment that ends a line of code.
  size_t first = gap.comments.size();
  for (size_t lineEnds = gap.lineEnds; first > 0 && lineEnds <= 1; lineEnds = gap.comments[--first].lineEndsBefore)
    if (gap.comments[first - 1].lineEndsBefore == 0 && !startsFile) break;
  std::string text;
  for (; first < gap.comments.size(); first++) appendWords(text, gap.comments[first].text);
  return text.substr(0, text.find_last_not_of('\n') + 1);
}

} // namespace

std::string oneLine(const Analysis &program, size_t begin, size_t end) {
  std::string line;
  for (size_t word = begin; word < end; word++) {
    if (word > begin && format::wantsSpace(program.word(word - 1), program.word(word))) line += ' ';
    line += program.word(word).text;
  }
  return line;
}

const ast::Phrase &extentOf(const ast::Word &declaration) {
  return *declaration.phrase->within({"parameter", "field", "enumerator", "constants", "declaration", "function",
                                      "shape", "enumeration", "eachClause", "loopClauses", "lambda", "caseHead",
                                      "tryStatement"});
}

const ast::Phrase &ownPartOf(const ast::Word &declaration) {
  const ast::Phrase &around = *declaration.phrase->parent;
  if (!around.is("declarator")) return extentOf(declaration);
  return around.parent->is("setting") ? *around.parent : around;
}

std::string summaryOf(const Analysis &program, size_t declaration) {
  const Mention &mention = *program.names.at(declaration);
  const ast::Phrase &extent = extentOf(program.word(declaration));
  size_t end = extent.end;
  switch (mention.kind) {
  case Mention::Kind::Variable: return summaryOfVariable(program, declaration);
  case Mention::Kind::Member: return summaryOfMember(mention);
  case Mention::Kind::Field:
    if (mention.type->isError()) break;
    return typesOf(program, declaration) + " " + mention.owner->name + (mention.owner->name.empty() ? "" : ".") +
           mention.name.text;
  case Mention::Kind::Function:
    for (end = declaration; end < extent.end && !program.word(end).phrase->is("block");) end++;
    break;
  default: break;
  }
  return shortLine(program, extent.begin, end - (program.textOf(end - 1) == ";"));
}

std::string commentOn(const Analysis &program, size_t declaration) {
  const std::string above = commentAbove(program, declaration), beside = commentBeside(program, declaration);
  const bool prefersAbove = extentOf(program.word(declaration)).is("function");
  return beside.empty() || (prefersAbove && !above.empty()) ? above : beside;
}

} // namespace slangsim::analysis
