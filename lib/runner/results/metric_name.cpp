#include "runner/results/metric_name.h"

#include <charconv>
#include <cstdint>
#include <tuple>

namespace slangsim::results {

std::optional<KeyedName> splitKeyed(const std::string &metric,
                                    const std::function<bool(const std::string &)> &isThing) {
  const size_t close = metric.rfind("].");
  if (close == std::string::npos || metric.find('.', close + 2) != std::string::npos) return std::nullopt;
  for (size_t open = close; open-- > 1;)
    if (metric[open] == '[' && isThing(metric.substr(0, open)))
      return KeyedName{metric.substr(0, open), metric.substr(open + 1, close - open - 1), metric.substr(close + 2)};
  return std::nullopt;
}

bool keyPrecedes(const std::string &first, const std::string &second) {
  auto rank = [](std::string_view key) {
    int64_t number = 0;
    const auto [stop, error] = std::from_chars(key.data(), key.data() + key.size(), number);
    const bool isText = error != std::errc() || stop != key.data() + key.size();
    return std::tuple(isText, isText ? 0 : number, key);
  };
  return rank(first) < rank(second);
}

} // namespace slangsim::results
