#include "trace/json_string.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace slangsim::trace {

std::string jsonString(std::string_view text) {
  const bool plain = std::ranges::all_of(text, [](char c) { return ' ' <= c && c <= '~' && c != '"' && c != '\\'; });
  if (plain) return '"' + std::string(text) + '"';
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

} // namespace slangsim::trace
