#include "runner/frames/shared_library.h"
#include "support/failure.h"

#include <dlfcn.h>

namespace slangsim::frames {

SharedLibrary::SharedLibrary(const char *file, const std::string &purpose, const char *package)
    : handle_(dlopen(file, RTLD_LAZY | RTLD_LOCAL)) {
  if (!handle_) throw Failure("cannot " + purpose + ": " + dlerror() + "; install the package " + package);
}

void *SharedLibrary::symbol(const char *name) const {
  void *address = dlsym(handle_, name);
  if (!address) throw Failure(dlerror());
  return address;
}

} // namespace slangsim::frames
