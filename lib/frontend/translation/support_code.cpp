#include "frontend/translation/support_code.h"

#include "frontend/slang/parse.h"

#include <algorithm>
#include <set>
#include <stdexcept>

namespace slangsim::translation {
namespace {

using namespace ast;

/// Rebuilds a tree with one range throughout, and notes what it calls.
class Mover {
public:
  explicit Mover(SourceRange place) : place_(place) {}

  std::set<std::string> callees;

  template <class... Parts> void operator()(Parts &...parts) { (move(parts), ...); }

private:
  template <class Node> void move(std::shared_ptr<const Node> &pointer) {
    if (!pointer) return;
    Node copy = *pointer;
    copy.range = place_;
    std::visit([&](auto &node) { move(node); }, copy.node);
    pointer = std::make_shared<const Node>(std::move(copy));
  }
  template <class Part> void move(std::vector<Part> &parts) {
    for (Part &part : parts) move(part);
  }
  template <class Part> void move(std::optional<Part> &part) {
    if (part) move(*part);
  }
  void move(SourceRange &range) { range = place_; }
  void move(Call &node) {
    callees.insert(node.callee.text);
    (*this)(node.callee, node.arguments);
  }

  /// Any other node, by the members that it has.
  template <class Node>
  void move(Node &node){
#define MOVE(member)                                                                                                   \
  if constexpr (requires { node.member; }) move(node.member);
      // clang-format off
    MOVE(range) MOVE(opRange) MOVE(type) MOVE(result) MOVE(name) MOVE(field) MOVE(value) MOVE(arguments) MOVE(elements)
    MOVE(fields) MOVE(operand) MOVE(left) MOVE(right) MOVE(condition) MOVE(ifTrue) MOVE(ifFalse) MOVE(target) MOVE(call)
    MOVE(container) MOVE(index) MOVE(object) MOVE(statements) MOVE(variables) MOVE(expression) MOVE(then) MOVE(otherwise)
    MOVE(start) MOVE(step) MOVE(element) MOVE(array) MOVE(body) MOVE(duration) MOVE(governed) MOVE(request) MOVE(cause)
    MOVE(handler) MOVE(cases) MOVE(parameters) MOVE(variable) MOVE(declarations) MOVE(threads)
  // clang-format on
#undef MOVE
  }

  SourceRange place_;
};

struct FunctionText {
  std::string name;
  std::string_view text;
};

std::vector<FunctionText> split(std::string_view source) {
  constexpr std::string_view opening = "\nfunc ";
  std::vector<FunctionText> functions;
  for (size_t begin = source.find(opening), end; begin != std::string_view::npos; begin = end) {
    end = source.find(opening, begin + 1);
    const std::string_view text = source.substr(begin, end - begin), head = text.substr(0, text.find('('));
    functions.push_back({std::string(head.substr(head.rfind(' ') + 1)), text});
  }
  return functions;
}

Function parse(std::string_view text) {
  SourceManager sources;
  Diagnostics diagnostics;
  const SourceFile &file = sources.add("support code", std::string(text) + "\nmain() {}");
  std::optional<Program> parsed = parseSlang(file, sources, diagnostics);
  if (!parsed) throw std::logic_error(diagnostics.render(sources, false));
  return std::move(parsed->functions.front());
}

} // namespace

std::vector<std::string> functionsIn(std::string_view source) {
  std::vector<std::string> names;
  for (FunctionText &function : split(source)) names.push_back(std::move(function.name));
  return names;
}

void addSupportCode(Program &program, std::string_view source, SourceRange place) {
  Mover mover(place);
  Program copy = program; // Moved only to learn what it calls.
  mover(copy.shapes, copy.constants, copy.functions, copy.main);

  std::vector<FunctionText> unused = split(source);
  const auto isCalled = [&](const FunctionText &function) { return mover.callees.contains(function.name); };
  for (auto next = unused.begin(); (next = std::ranges::find_if(unused, isCalled)) != unused.end(); unused.erase(next))
    mover(program.functions.emplace_back(parse(next->text)));
}

} // namespace slangsim::translation
