#include "support/overlay.h"

#include <cstdlib>
#include <filesystem>

namespace slangsim {

std::string overlaid(const std::string &path) {
  const char *overlay = std::getenv("SLANG_OVERLAY");
  if (!overlay || !*overlay) return path;
  std::error_code error;
  const auto standIn = overlay / std::filesystem::absolute(path, error).lexically_normal().relative_path();
  const auto status = std::filesystem::status(standIn, error);
  return std::filesystem::exists(status) && !std::filesystem::is_directory(status) ? standIn.string() : path;
}

} // namespace slangsim
