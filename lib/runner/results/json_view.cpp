#include "runner/results/json_view.h"

#include "support/failure.h"

#include <algorithm>
#include <cmath>

namespace slangsim::results {

Json parseJson(std::string_view text) try { return Json::parse(text); } catch (const Json::parse_error &error) {
  if (text.find_first_not_of(" \t\n") == std::string_view::npos) throw Failure("it holds no JSON");
  if (error.byte > text.size()) throw Failure("its JSON is cut short");
  std::string_view before = text.substr(0, error.byte - 1);
  auto line = std::count(before.begin(), before.end(), '\n') + 1;
  size_t column = before.size() - (before.rfind('\n') + 1) + 1;
  throw Failure("it is not valid JSON at line " + std::to_string(line) + ", column " + std::to_string(column));
} catch (const Json::out_of_range &error) {
  std::string_view said = error.what();
  throw Failure("it has a number that does not fit in a float: " + std::string(said.substr(said.rfind(' ') + 1)));
}

template <class Type> const Type &JsonView::as(const char *expected) const {
  const Type *value = node_->get_ptr<const Type *>();
  if (!value) fail(std::string("should be ") + expected);
  return *value;
}

JsonView JsonView::operator[](std::string_view key) const {
  std::optional<JsonView> member = find(key);
  if (!member) fail("has no " + quote(key));
  return *member;
}

std::optional<JsonView> JsonView::find(std::string_view key) const {
  std::optional<JsonView> found;
  for (const auto &[name, value] : as<Json::object_t>("an object")) {
    if (name != key) continue;
    if (found) fail("has " + quote(key) + " twice");
    found = JsonView(value, *this, &name);
  }
  return found;
}

std::vector<JsonView> JsonView::items() const {
  std::vector<JsonView> views;
  views.reserve(node_->size());
  for (const Json &item : as<Json::array_t>("an array")) views.push_back({item, *this});
  return views;
}

std::vector<JsonView> JsonView::members() const {
  std::vector<JsonView> views;
  views.reserve(node_->size());
  for (const auto &[name, value] : as<Json::object_t>("an object")) views.push_back({value, *this, &name});
  return views;
}

const std::string &JsonView::string() const { return as<std::string>("a string"); }

bool JsonView::boolean() const { return as<bool>("true or false"); }

uint64_t JsonView::count(uint64_t least, uint64_t most) const {
  const auto *count = node_->get_ptr<const uint64_t *>();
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
  if (node_->is_null()) return NAN;
  if (node_->is_number_integer()) return node_->get<double>();
  if (node_->is_string() && string() == "Infinity") return HUGE_VAL;
  if (node_->is_string() && string() == "-Infinity") return -HUGE_VAL;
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
  if (name_) return above + (above.empty() ? "" : ".") + *name_;
  return above + "[" + std::to_string(node_ - parent_->as<Json::array_t>("an array").data()) + "]";
}

} // namespace slangsim::results
