#include "runner/results/json_tree.h"

#include "support/failure.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace slangsim::results {

namespace {

class TreeBuilder : public nlohmann::json_sax<nlohmann::json> {
public:
  explicit TreeBuilder(std::string_view text) : text_(text) {}

  bool null() override { return add(nullptr); }
  bool boolean(bool value) override { return add(value); }
  bool number_integer(int64_t value) override { return add(value); }
  bool number_unsigned(uint64_t value) override { return add(value); }
  bool number_float(double value, const std::string &) override { return add(value); }
  bool string(std::string &value) override { return add(value); }
  bool binary(binary_t &) override { return false; }
  bool start_object(size_t) override { return open(JsonNode::Object()); }
  bool start_array(size_t) override { return open(JsonNode::Array()); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool key(std::string &name) override {
    key_ = name;
    return true;
  }

  bool parse_error(size_t bytesRead, const std::string &, const nlohmann::json::exception &) override {
    if (bytesRead > text_.size()) throw Failure(open_.size() > 1 ? "its JSON is cut short" : "it holds no JSON");
    std::string_view before = text_.substr(0, bytesRead - 1);
    auto line = std::count(before.begin(), before.end(), '\n') + 1;
    size_t column = before.size() - (before.rfind('\n') + 1) + 1;
    throw Failure("it is not valid JSON at line " + std::to_string(line) + ", column " + std::to_string(column));
  }

  JsonNode take() { return std::move(open_.front().children.front()); }

private:
  using Value = decltype(JsonNode::value);

  bool add(Value value) {
    open_.back().children.push_back({std::exchange(key_, {}), std::move(value)});
    return true;
  }

  bool open(Value container) {
    constexpr size_t deepest = 64;
    if (open_.size() > deepest) throw Failure("its JSON is nested too deeply");
    open_.push_back({std::exchange(key_, {}), std::move(container)});
    return true;
  }

  bool close() {
    JsonNode node = std::move(open_.back());
    open_.pop_back();
    open_.back().children.push_back(std::move(node));
    return true;
  }

  std::string_view text_;
  std::string key_;
  /// The containers being filled, below one that receives the root.
  std::vector<JsonNode> open_{1};
};

} // namespace

JsonNode parseJson(std::string_view text) {
  TreeBuilder builder(text);
  nlohmann::json::sax_parse(text.begin(), text.end(), &builder);
  return builder.take();
}

template <class Type> const Type &JsonView::as(const char *expected) const {
  const Type *value = std::get_if<Type>(&node_->value);
  if (!value) fail(std::string("should be ") + expected);
  return *value;
}

JsonView JsonView::operator[](std::string_view key) const {
  std::optional<JsonView> member = find(key);
  if (!member) fail("has no " + quote(key));
  return *member;
}

std::optional<JsonView> JsonView::find(std::string_view key) const {
  as<JsonNode::Object>("an object");
  std::optional<JsonView> found;
  for (const JsonNode &child : node_->children) {
    if (child.key != key) continue;
    if (found) fail("has " + quote(key) + " twice");
    found = JsonView(child, *this);
  }
  return found;
}

std::vector<JsonView> JsonView::items() const {
  as<JsonNode::Array>("an array");
  return children();
}

std::vector<JsonView> JsonView::members() const {
  as<JsonNode::Object>("an object");
  return children();
}

std::vector<JsonView> JsonView::children() const {
  std::vector<JsonView> views;
  views.reserve(node_->children.size());
  for (const JsonNode &child : node_->children) views.push_back({child, *this});
  return views;
}

const std::string &JsonView::string() const { return as<std::string>("a string"); }

bool JsonView::boolean() const { return as<bool>("true or false"); }

uint64_t JsonView::count(uint64_t least, uint64_t most) const {
  const auto *count = std::get_if<uint64_t>(&node_->value);
  if (!count || *count < least || *count > most)
    fail("should be a whole number from " + std::to_string(least) + " to " + std::to_string(most));
  return *count;
}

int JsonView::integer(int least, int most) const {
  double value = number();
  if (value != std::floor(value) || value < least || value > most)
    fail("should be a whole number from " + std::to_string(least) + " to " + std::to_string(most));
  return static_cast<int>(value);
}

double JsonView::number() const {
  const auto &value = node_->value;
  if (std::holds_alternative<std::nullptr_t>(value)) return NAN;
  if (const auto *negative = std::get_if<int64_t>(&value)) return static_cast<double>(*negative);
  if (const auto *count = std::get_if<uint64_t>(&value)) return static_cast<double>(*count);
  if (const auto *text = std::get_if<std::string>(&value)) {
    if (*text == "Infinity") return HUGE_VAL;
    if (*text == "-Infinity") return -HUGE_VAL;
  }
  return as<double>("a number");
}

double JsonView::amount() const {
  double value = number();
  if (!std::isfinite(value) || value < 0) fail("should be a number that is not negative");
  return value;
}

void JsonView::fail(const std::string &problem) const {
  throw Failure((parent_ ? quote(path()) : "it") + " " + problem);
}

std::string JsonView::path() const {
  if (!parent_) return "";
  std::string above = parent_->path();
  if (std::holds_alternative<JsonNode::Array>(parent_->node_->value))
    return above + "[" + std::to_string(node_ - parent_->node_->children.data()) + "]";
  return above + (above.empty() ? "" : ".") + node_->key;
}

} // namespace slangsim::results
