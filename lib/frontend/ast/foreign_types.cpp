#include "frontend/ast/foreign_types.h"

#include <algorithm>
#include <vector>

namespace slangsim::ast {

std::string_view insteadOfType(std::string_view name) {
  static const std::pair<std::string_view, std::vector<std::string_view>> advice[] = {
      {"'float'", {"double", "real"}},
      {"'bool'", {"boolean"}},
      {"'string'", {"str", "char"}},
      {"'int'", {"integer", "short", "signed"}},
      {"'int' or 'long', which have a sign, or 'byte' for 0 to 255", {"unsigned", "uint", "size_t"}},
      {"'map<K, V>'", {"dict", "unordered_map", "HashMap"}},
      {"'map<T, bool>', and test it with 'has'", {"set", "unordered_set", "HashSet"}},
      {"an array, 'T[]'", {"array", "vector", "list", "List", "ArrayList", "stack"}},
      {"'channel<T>' between processes, or else an array, 'T[]'", {"queue", "deque", "priority_queue"}}};
  for (const auto &[instead, names] : advice)
    if (std::ranges::count(names, name)) return instead;
  return "";
}

} // namespace slangsim::ast
