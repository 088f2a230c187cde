// Writes JSON straight into a string. The bytes are ours, and so do not change with a library's release.
#pragma once

#include "runner/results/text.h"
#include "support/json_string.h"

#include <vector>

namespace slangsim::results {

/// Writes one object. Each method adds a member, and `close` ends it.
class JsonObject {
public:
  /// With `newLine`, such as "\n  ", each member starts with it.
  explicit JsonObject(std::string &out, std::string_view newLine = "") : out_(out), newLine_(newLine) { out_ += '{'; }

  /// The caller appends the value to what this gives.
  std::string &key(std::string_view name) {
    if (!empty_) out_ += newLine_.empty() ? ", " : ",";
    empty_ = false;
    out_ += newLine_;
    appendJsonString(out_, name);
    return out_ += ": ";
  }

  JsonObject &string(std::string_view name, std::string_view value) {
    appendJsonString(key(name), value);
    return *this;
  }

  JsonObject &number(std::string_view name, double value) {
    appendJsonNumber(key(name), value);
    return *this;
  }

  template <class Integer> JsonObject &integer(std::string_view name, Integer value) {
    key(name) += std::to_string(value);
    return *this;
  }

  JsonObject &boolean(std::string_view name, bool value) {
    key(name) += value ? "true" : "false";
    return *this;
  }

  JsonObject &numbers(std::string_view name, const std::vector<double> &values) {
    return array(name, values, [&](double value) { appendJsonNumber(out_, value); });
  }

  JsonObject &strings(std::string_view name, const std::vector<std::string> &values) {
    return array(name, values, [&](const std::string &value) { appendJsonString(out_, value); });
  }

  /// `append(item)` writes each item.
  template <class Items, class Append> JsonObject &array(std::string_view name, const Items &items, Append append) {
    appendJsonArray(key(name), items, append);
    return *this;
  }

  /// An array of objects, whose members `fill(object, item)` adds.
  template <class Items, class Fill> JsonObject &objects(std::string_view name, const Items &items, Fill fill) {
    return array(name, items, [&](const auto &item) {
      JsonObject object(out_);
      fill(object, item);
      object.close();
    });
  }

  void close() { out_ += '}'; }

private:
  std::string &out_;
  std::string_view newLine_;
  bool empty_ = true;
};

} // namespace slangsim::results
