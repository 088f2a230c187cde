// A parsed JSON document, read through accessors whose errors name the place.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace slangsim::results {

/// Objects keep their order, which decides the order of metrics.
struct JsonNode {
  struct Array {};
  struct Object {};
  /// Its name in the object that holds it.
  std::string key;
  std::variant<std::nullptr_t, bool, int64_t, uint64_t, double, std::string, Array, Object> value;
  std::vector<JsonNode> children;
};

/// Throws Failure with the line and column.
JsonNode parseJson(std::string_view text);

/// A node and the way to it. Accessors throw Failure if the node is not what they expect.
/// A view must not outlive the view that it came from.
class JsonView {
public:
  explicit JsonView(const JsonNode &root) : node_(&root) {}

  const JsonNode &node() const { return *node_; }
  JsonView operator[](std::string_view key) const;
  std::optional<JsonView> find(std::string_view key) const;
  std::vector<JsonView> items() const;
  std::vector<JsonView> members() const;

  const std::string &string() const;
  bool boolean() const;
  uint64_t count(uint64_t least = 0, uint64_t most = UINT64_MAX) const;
  int integer(int least, int most) const;
  /// Reads what appendJsonNumber writes.
  double number() const;
  /// A finite number that is not negative.
  double amount() const;

  /// `problem` follows the node's path, such as "scenarios[0].params".
  [[noreturn]] void fail(const std::string &problem) const;

private:
  JsonView(const JsonNode &node, const JsonView &parent) : node_(&node), parent_(&parent) {}
  template <class Type> const Type &as(const char *expected) const;
  std::vector<JsonView> children() const;
  std::string path() const;

  const JsonNode *node_;
  const JsonView *parent_ = nullptr;
};

} // namespace slangsim::results
