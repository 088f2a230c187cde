// A run of an empty model, for calling the library directly.
#pragma once

#include "random/stream.h"
#include "values/array.h"
#include "values/string.h"

#include <functional>
#include <string>

class BareRun {
public:
  explicit BareRun(uint64_t seed = 1, uint64_t replication = 0) : run_(slangsim_create(&model)) {
    slangsim_set_seed(run_, seed, replication);
    slrt_seed_streams(run_);
    slangsim_on_diagnostic(
        run_, [](void *error, const slangsim_diagnostic *said) { *static_cast<std::string *>(error) = said->message; },
        &error_);
  }
  BareRun(const BareRun &) = delete;
  BareRun &operator=(const BareRun &) = delete;
  ~BareRun() { slangsim_destroy(run_); }

  operator slangsim_run *() const { return run_; }

  /// The message that `work` fails the run with, or "". Destructors inside it are skipped if it fails.
  std::string errorOf(std::function<void()> work) {
    error_.clear();
    slrt_guard(run_, [](slangsim_run *, void *call) { (*static_cast<std::function<void()> *>(call))(); }, &work);
    return error_;
  }

  slrt_string *string(std::string_view text) const { return slrt_string_make(run_, text.data(), text.size()); }

  /// Releases `string`.
  std::string take(slrt_string *string) const {
    std::string text(slrt_chars(string), slrt_string_size(string));
    slrt_release(run_, string);
    return text;
  }

  slrt_array *array(slrt_kind kind, std::initializer_list<slrt_value> values) const {
    slrt_array *array = slrt_array_make(run_, kind, 0, 0);
    for (const slrt_value value : values) slrt_array_push(run_, array, value, 0);
    return array;
  }

  slrt_array *floats(std::initializer_list<double> numbers) const {
    slrt_array *array = slrt_array_make(run_, SLRT_FLOAT, 0, 0);
    for (const double number : numbers) slrt_array_push(run_, array, slrt_from_float(number), 0);
    return array;
  }

private:
  static constexpr slangsim_model model{.abi_version = SLRT_ABI_VERSION, .folder = "models"};
  slangsim_run *run_;
  std::string error_;
};

inline slrt_value valueOf(const void *reference) { return reinterpret_cast<slrt_value>(reference); }
inline slrt_string *stringOf(slrt_value value) { return reinterpret_cast<slrt_string *>(value); }
