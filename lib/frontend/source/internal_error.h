// Faults of the compiler itself, and the place in the model that it was working on.
#pragma once

#include "frontend/source/source.h"

#include <stdexcept>
#include <utility>

namespace slangsim {

/// While one lives, an internal error on its thread points at its range, if that is valid.
class WorkingOn {
public:
  explicit WorkingOn(SourceRange range) : outer_(std::exchange(current, range.valid() ? range : current)) {}
  WorkingOn(const WorkingOn &) = delete;
  WorkingOn &operator=(const WorkingOn &) = delete;
  ~WorkingOn() { current = outer_; }

  static inline thread_local SourceRange current;

private:
  SourceRange outer_;
};

struct InternalError : std::logic_error {
  using std::logic_error::logic_error;
  SourceRange range = WorkingOn::current;
};

#ifdef SLANGSIM_ASSERTIONS
inline constexpr bool assertionsAreOn = true;
#else
inline constexpr bool assertionsAreOn = false;
#endif

} // namespace slangsim

/// Checked in the tests' build, and not evaluated in any other.
#define SLANGSIM_ASSERT(...)                                                                                           \
  (!::slangsim::assertionsAreOn || (__VA_ARGS__) ? void() : throw ::slangsim::InternalError("failed: " #__VA_ARGS__))
