// An object file to code in this process.
#pragma once

#include <memory>
#include <string>

namespace slangsim::driver {

class LoadedObject {
public:
  /// Links `object` with ORC, against this program's own copy of the runtime. These two throw Failure.
  LoadedObject(const std::string &object, bool tellDebugger);
  ~LoadedObject();

  void *find(const std::string &symbol) const;

private:
  struct Session;
  std::unique_ptr<Session> session_;
};

} // namespace slangsim::driver
