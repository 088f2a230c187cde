// Small things that the parts of a session share.
#pragma once

#include "runner/observer/session.h"

#include <initializer_list>

namespace slangsim::observer {

/// Prints a warning that has no place in the source.
void warn(const Host &host, const std::string &message);
/// Whether `path` ends in one of the lower-case `extensions`, in any case.
bool hasExtension(std::string path, std::initializer_list<std::string_view> extensions);

} // namespace slangsim::observer
