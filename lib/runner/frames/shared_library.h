// Loads a library when it is first needed, so that models without pictures neither wait for it nor need it installed.
#pragma once

#include <string>

/// Declares a member that points to the function `name` of the SharedLibrary member `library`, typed by its header.
#define SLANGSIM_IMPORT(name) decltype (&::name)(name) = reinterpret_cast<decltype(&::name)>(library.symbol(#name))

namespace slangsim::frames {

/// The library stays loaded for the life of the program. Failures throw Failure.
class SharedLibrary {
public:
  /// `purpose` and the Debian `package` are for the message.
  SharedLibrary(const char *file, const std::string &purpose, const char *package);
  void *symbol(const char *name) const;

private:
  void *handle_;
};

} // namespace slangsim::frames
