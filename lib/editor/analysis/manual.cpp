#include "editor/analysis/manual.h"

#include "editor/analysis/signatures.h"

#include <algorithm>
#include <cctype>
#include <set>

namespace slangsim::analysis {
namespace {

/// A built-in as the manual writes it: `name`, or `name(first, ...)`.
struct Usage {
  std::string_view name, firstArgument;
};

struct Passage {
  std::vector<Usage> usages;
  std::string text;
};

/// Takes off all up to and including the separator, and gives what came before that.
std::string_view takeUntil(std::string_view &text, std::string_view separator) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(taken.size() + separator.size(), text.size()));
  return taken;
}

std::string_view leadingName(std::string_view text) {
  return {text.begin(),
          std::ranges::find_if(text, [](unsigned char byte) { return !std::isalnum(byte) && byte != '_'; })};
}

std::vector<Usage> usagesIn(std::string_view text) {
  std::vector<Usage> usages;
  for (takeUntil(text, "`"); !text.empty(); takeUntil(text, "`")) {
    const std::string_view code = takeUntil(text, "`"), name = leadingName(code), rest = code.substr(name.size());
    if (rest.empty() || rest[0] == '(') usages.push_back({name, rest.empty() ? "" : leadingName(rest.substr(1))});
  }
  return usages;
}

/// Links lead nowhere in an editor, so only their words stay.
std::string withoutLinks(std::string text) {
  for (size_t middle = 0; (middle = text.find("](", middle)) != std::string::npos;) {
    const size_t end = text.find(')', middle), begin = text.rfind('[', middle);
    if (end == std::string::npos || begin == std::string::npos) break;
    text.erase(middle, end + 1 - middle).erase(begin, 1);
  }
  return text;
}

void readTable(std::string_view table, std::vector<Passage> &passages) {
  const std::string_view heading = takeUntil(table, "\n");
  if (!heading.starts_with("| function |") && !heading.starts_with("| call |")) return;
  for (takeUntil(table, "\n"); !table.empty();) {
    std::string_view row = takeUntil(table, "\n").substr(1);
    const std::string_view calls = takeUntil(row, " |"), what = takeUntil(row, " |"), needs = takeUntil(row, " |");
    std::string text = std::string(calls.substr(1)).append(":").append(what);
    if (!needs.empty()) text.append(" It needs").append(needs).append(".");
    passages.push_back({usagesIn(calls), withoutLinks(text)});
  }
}

std::vector<Passage> readManual() {
  std::vector<Passage> passages;
  for (std::string_view page :
       {pages::library, pages::modelling, pages::operations, pages::statistics, pages::data, pages::language}) {
    while (!page.empty()) {
      std::string_view paragraph = takeUntil(page, "\n\n");
      if (paragraph.starts_with('|')) readTable(paragraph, passages);
      if (!paragraph.starts_with('`') || paragraph[1 + leadingName(paragraph.substr(1)).size()] != '(') continue;
      std::string text = withoutLinks(std::string(paragraph));
      std::ranges::replace(text, '\n', ' ');
      passages.push_back({{usagesIn(paragraph).front()}, std::move(text)});
    }
  }
  return passages;
}

std::string firstParameterOf(const hir::Builtin &builtin) {
  const Signature signature = signatureOf(builtin);
  return signature.parameters.empty() ? "" : signature.parameters[0].name;
}

/// The name of the first argument tells overloads apart. One that is no overload's, such as `x`, stands for any that
/// the manual does not otherwise list.
std::string findInManual(const hir::Builtin &builtin) {
  static const std::vector<Passage> passages = readManual();
  const std::string own = firstParameterOf(builtin);
  std::set<std::string, std::less<>> others;
  for (const hir::Builtin *overload : hir::findBuiltins(builtin.name)) others.insert(firstParameterOf(*overload));
  std::string exact, general;
  for (const Passage &passage : passages) {
    const auto has = [&](const auto &suits) {
      return std::ranges::any_of(
          passage.usages, [&](const Usage &usage) { return usage.name == builtin.name && suits(usage.firstArgument); });
    };
    std::string *found = has([&](std::string_view first) { return first == own; })              ? &exact
                         : has([&](std::string_view first) { return !others.contains(first); }) ? &general
                                                                                                : nullptr;
    if (found) found->append(found->empty() ? "" : "\n\n").append(passage.text);
  }
  return exact.empty() ? general : exact;
}

} // namespace

const std::string &manualFor(const hir::Builtin &builtin) {
  static std::map<const hir::Builtin *, std::string> known;
  const auto [entry, isNew] = known.try_emplace(&builtin);
  if (isNew) entry->second = findInManual(builtin);
  return entry->second;
}

} // namespace slangsim::analysis
