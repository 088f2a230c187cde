#include "support/spelling.h"

#include "support/letter_case.h"

#include <algorithm>
#include <numeric>

namespace slangsim {
namespace {

/// Keeps the comparison cheap whatever the input.
constexpr size_t longestWord = 100;

/// The fewest insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`.
size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<size_t> twoBack(b.size() + 1), previous(b.size() + 1), row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (size_t i = 1; i <= a.size(); ++i) {
    twoBack.swap(previous);
    previous.swap(row);
    row[0] = i;
    for (size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] != b[j - 1])});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) row[j] = std::min(row[j], twoBack[j - 2] + 1);
    }
  }
  return row.back();
}

} // namespace

std::optional<std::string> closestWord(std::string_view word, const std::vector<std::string> &candidates) {
  if (word.size() > longestWord) return std::nullopt;
  // A slip changes at most a third of a word. Case is free.
  size_t tooFar = word.size() / 3 + 1;
  const std::string lower = lowerCase(word);
  std::optional<std::string> closest;
  for (const std::string &candidate : candidates) {
    const size_t sizeGap = std::max(candidate.size(), word.size()) - std::min(candidate.size(), word.size());
    if (sizeGap >= tooFar || candidate == word) continue;
    const size_t distance = editDistance(lower, lowerCase(candidate));
    if (distance < tooFar) {
      tooFar = distance;
      closest = candidate;
    }
  }
  return closest;
}

std::string didYouMean(std::string_view word, const std::vector<std::string> &candidates) {
  const std::optional<std::string> closest = closestWord(word, candidates);
  return closest ? "; did you mean '" + *closest + "'?" : "";
}

} // namespace slangsim
