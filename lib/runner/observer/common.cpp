#include "runner/observer/common.h"

#include "support/snippet.h"

#include <algorithm>
#include <cctype>

namespace slangsim::observer {

void warn(const Host &host, const std::string &message) {
  host.complain(renderMessage({"slang-run"}, Severity::Warning, message, standardErrorHasColour()));
}

bool hasExtension(std::string path, std::initializer_list<std::string_view> extensions) {
  std::ranges::transform(path, path.begin(), [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
  return std::ranges::any_of(extensions, [&](std::string_view extension) { return path.ends_with(extension); });
}

} // namespace slangsim::observer
