// The protocol's names for files.
#pragma once

#include <string>
#include <string_view>

namespace slangsim::server {

/// What is no file of this machine, such as "untitled:1", gets a path that no file has.
std::string pathOfUri(std::string_view uri);
std::string uriOfPath(std::string_view path);

} // namespace slangsim::server
