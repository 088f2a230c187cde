// An object file to a model in this process.
#pragma once

#include "slangsim.h"

#include <memory>
#include <string>

namespace slangsim::driver {

class LoadedModel {
public:
  /// Links `object` with ORC, against this program's own copy of the runtime. Throws Failure.
  LoadedModel(const std::string &object, const std::string &symbol, bool tellDebugger);
  ~LoadedModel();

  const slangsim_model *model() const { return model_; }

private:
  struct Session;
  std::unique_ptr<Session> session_;
  const slangsim_model *model_;
};

} // namespace slangsim::driver
