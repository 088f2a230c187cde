// A parsed JSON document, read through accessors whose errors name the place.
#pragma once

#include <nlohmann/json.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace slangsim::results {

/// An object's members as they are written, repeats too. Their order is that of the metrics, which nlohmann::json
/// loses; ordered_json keeps it, but searches all the members for each new one, and lets a repeat replace the first.
template <class Name, class Value, class...> struct JsonMembers : std::vector<std::pair<Name, Value>> {
  using key_type = Name;
  using key_compare = std::equal_to<>;
  /// The parser adds each member with this.
  Value &operator[](const Name &name) { return this->emplace_back(name, nullptr).second; }
};
using Json = nlohmann::basic_json<JsonMembers>;

/// Throws Failure with the line and column.
Json parseJson(std::string_view text);

/// A node and the way to it. Accessors throw Failure if the node is not what they expect.
/// A view must not outlive the view that it came from.
class JsonView {
public:
  explicit JsonView(const Json &root) : node_(&root) {}

  const Json &node() const { return *node_; }
  /// Of a member, in the object that holds it.
  const std::string &name() const { return *name_; }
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
  JsonView(const Json &node, const JsonView &parent, const std::string *name = nullptr)
      : node_(&node), parent_(&parent), name_(name) {}
  template <class Type> const Type &as(const char *expected) const;
  std::string path() const;

  const Json *node_;
  const JsonView *parent_ = nullptr;
  const std::string *name_ = nullptr;
};

} // namespace slangsim::results
