// "Did you mean" suggestions.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace slangsim {

/// The candidate that `word` is most likely a slip for, if any is close. The first wins among equals.
std::optional<std::string> closestWord(std::string_view word, const std::vector<std::string> &candidates);

/// "; did you mean 'x'?", or nothing: the tail of a message.
std::string didYouMean(std::string_view word, const std::vector<std::string> &candidates);

} // namespace slangsim
