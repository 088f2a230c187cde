#include "runner/csv/word_column.h"

#include "runner/csv/error.h"
#include "support/letter_case.h"
#include "support/spelling.h"

#include <unordered_map>

namespace slangsim::csv {
namespace {

/// A column has few spellings, so each is worked out once.
template <class Meaning> std::vector<int64_t> meaningsIn(const Cells &cells, Meaning meaning) {
  std::unordered_map<std::string_view, int64_t> known;
  std::vector<int64_t> values;
  values.reserve(cells.size());
  for (const Cell &cell : cells) {
    const auto [entry, isNew] = known.try_emplace(cell.text);
    if (isNew) entry->second = meaning(cell);
    values.push_back(entry->second);
  }
  return values;
}

int64_t truthOf(const Cell &cell) {
  const std::string word = lowerCase(trim(cell.text));
  if (word == "true" || word == "yes" || word == "y" || word == "1") return 1;
  if (word == "false" || word == "no" || word == "n" || word == "0") return 0;
  throw Error(cell.row, quoteCell(cell.text) + " is not a bool; write true or false, yes or no, or 1 or 0");
}

/// No member's name can have the hyphen of "walk-in". That of "AB-" means something, and stays.
std::string withoutInnerHyphens(std::string_view text) {
  std::string joined(text);
  for (size_t i = 1; i + 1 < joined.size(); ++i)
    if (joined[i] == '-') joined[i] = '_';
  return joined;
}

int64_t memberOf(const Cell &cell, const std::vector<std::string> &members) {
  const std::vector<std::string_view> names(members.begin(), members.end());
  const std::vector<size_t> places = placesOf(withoutInnerHyphens(trim(cell.text)), names);
  if (places.size() == 1) return static_cast<int64_t>(places[0]);
  if (places.empty())
    throw Error(cell.row, quoteCell(cell.text) + " is none of " + quoteCells(names) + didYouMean(cell.text, members));
  throw Error(cell.row, quoteCell(cell.text) + " could be " + quoteCell(members[places[0]]) + " or " +
                            quoteCell(members[places[1]]) + "; write it exactly");
}

} // namespace

std::vector<int64_t> boolsIn(const Cells &cells) { return meaningsIn(cells, truthOf); }

std::vector<int64_t> membersIn(const Cells &cells, const std::vector<std::string> &members) {
  return meaningsIn(cells, [&](const Cell &cell) { return memberOf(cell, members); });
}

} // namespace slangsim::csv
