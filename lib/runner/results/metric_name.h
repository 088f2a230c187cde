// The parts of a name such as "stay[minor].mean" or "desks[3].granted".
#pragma once

#include <functional>
#include <optional>
#include <string>

namespace slangsim::results {

struct KeyedName {
  std::string thing, key, statistic;
};

/// A key may itself hold brackets, so this gives the longest `thing` that `isThing` accepts.
std::optional<KeyedName> splitKeyed(const std::string &metric, const std::function<bool(const std::string &)> &isThing);

/// Integers come first, by value, and then other keys by their bytes.
bool keyPrecedes(const std::string &first, const std::string &second);

} // namespace slangsim::results
