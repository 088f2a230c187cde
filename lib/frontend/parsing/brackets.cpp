#include "frontend/parsing/brackets.h"

namespace slangsim::parsing {
namespace {

constexpr size_t noPartner = SIZE_MAX;

} // namespace

Brackets::Brackets(const Tokens &tokens) : partners_(tokens.size(), noPartner) {
  std::vector<size_t> open;
  for (size_t i = 0; i < tokens.size(); ++i) {
    const std::string_view text = tokens[i].text;
    if (isOpener(text)) open.push_back(i);
    while (text == "}" && !open.empty() && tokens[open.back()].text != "{") open.pop_back();
    if (isCloser(text) && open.size() > 1 && !isBrace(tokens[open.back()].text) &&
        tokens[open.back()].text != openerOf(text) && tokens[open[open.size() - 2]].text == openerOf(text))
      open.pop_back();
    if (isCloser(text) && !open.empty() && tokens[open.back()].text == openerOf(text)) {
      partners_[i] = open.back();
      partners_[open.back()] = i;
      open.pop_back();
    }
  }
  for (size_t i = 0; i < tokens.size(); ++i) {
    surplusOpeners_ += tokens[i].text == "{" && !partner(i);
    surplusClosers_ += tokens[i].text == "}" && !partner(i);
  }
}

std::optional<size_t> Brackets::partner(size_t position) const {
  return partners_[position] == noPartner ? std::nullopt : std::optional(partners_[position]);
}

} // namespace slangsim::parsing
