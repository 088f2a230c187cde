#include "frontend/ast/print.h"

#include "frontend/ast/print_expression.h"

#include <utility>

namespace slangsim::ast {
namespace {

/// A line is "role: Kind details <line:column>", indented under its parent. The role is there where a child's position
/// would not tell it. The place names the file whenever that changes.
class TreePrinter {
public:
  explicit TreePrinter(const SourceManager &sources) : sources_(sources) {}

  std::string print(const Program &program) && {
    text_ = "Program\n";
    depth_ = 1;
    children(program.enums, program.shapes, program.constants, program.functions, program.main);
    return std::move(text_);
  }

private:
  /// A child, if it is there, under a role.
  template <class Child> struct As {
    const char *role;
    const Child &child;
  };
  template <class Child> static As<Child> as(const char *role, const Child &child) { return {role, child}; }

  template <class... Children> void node(const std::string &heading, SourceRange range, const Children &...below) {
    text_ += std::string(2 * depth_, ' ') + std::exchange(role_, "") + heading + placeOf(range) + '\n';
    ++depth_;
    children(below...);
    --depth_;
  }

  template <class... Children> void children(const Children &...each) { (print(each), ...); }

  std::string placeOf(SourceRange range) {
    if (!range.valid()) return "";
    const SourcePlace place = sources_.place(range);
    const std::string file = std::exchange(path_, place.path) == place.path ? "" : std::string(place.path) + ':';
    return " <" + file + std::to_string(place.line) + ':' + std::to_string(place.column) + '>';
  }

  template <class Child> void print(const As<Child> &labelled) {
    role_ = std::string(labelled.role) + ": ";
    print(labelled.child);
    role_.clear();
  }
  template <class Child> void print(const std::vector<Child> &list) {
    for (const Child &child : list) print(child);
  }
  template <class Child> void print(const std::optional<Child> &child) {
    if (child) print(*child);
  }
  /// An expression or a statement.
  template <class Tree> void print(const std::shared_ptr<const Tree> &tree) {
    if (tree) std::visit([&](const auto &kind) { this->print(kind, *tree); }, tree->node);
  }

  static std::string typed(const Name &name, const Type &type) { return name.text + " '" + sourceOf(type) + "'"; }

  void print(const Enum &e) { node("Enum " + e.name.text, e.name.range, e.members); }
  void print(const Enumerator &e) {
    node("Enumerator " + e.name.text + (e.value ? " = " + std::to_string(*e.value) : ""), e.name.range);
  }
  void print(const Shape &s) { node("Shape " + s.name.text, s.name.range, s.fields); }
  void print(const Constant &c) {
    const Variable &v = c.variable;
    node((c.settable ? "Param " : "Const ") + typed(v.name, v.type), v.name.range, v.value, as("low", c.low),
         as("high", c.high));
  }
  void print(const Variable &v) { node("Variable " + typed(v.name, v.type), v.name.range, v.value); }
  void print(const Name &n) { node("Parameter " + n.text, n.range); }
  void print(const SwitchCase &c) { node(c.labels.empty() ? "Default" : "Case", c.range, c.labels, c.body); }
  void print(const Function &f) { node("Function " + typed(f.name, f.result), f.name.range, f.parameters, f.body); }
  void print(const Main &m) { node("Main", m.range, m.declarations, m.threads); }
  void print(const Declare &d, SourceRange range = {}) {
    node(d.constant ? "Declare const" : "Declare", range, d.variables);
  }
  void print(const Thread &t) {
    const std::string kind = t.kind == Thread::Kind::Init     ? "Init"
                             : t.kind == Thread::Kind::Always ? "Always"
                                                              : "Final";
    node(t.label.empty() ? kind : kind + ' ' + t.label, t.range, t.body);
  }
  void print(const SelectCase &c) {
    constexpr const char *headings[] = {"Case call", "Case delay", "Case until", "Default"};
    node(headings[static_cast<size_t>(c.kind)], c.range, c.guards, c.result, c.expression, c.body);
  }
  void print(const Argument &a) { a.name ? print(as(a.name->text.c_str(), a.value)) : print(a.value); }

  void print(const Block &b, const Stmt &s) { node("Block", s.range, b.statements); }
  void print(const Declare &d, const Stmt &s) { print(d, s.range); }
  void print(const Evaluate &e, const Stmt &s) { node("Evaluate", s.range, e.expression); }
  void print(const If &i, const Stmt &s) {
    node("If", s.range, i.condition, as("then", i.then), as("else", i.otherwise));
  }
  void print(const While &w, const Stmt &s) { node("While", s.range, w.condition, w.body); }
  void print(const DoWhile &d, const Stmt &s) { node("DoWhile", s.range, d.body, d.condition); }
  void print(const Switch &w, const Stmt &s) { node("Switch", s.range, w.subject, w.cases); }
  void print(const For &f, const Stmt &s) {
    node("For", s.range, as("start", f.start), as("condition", f.condition), as("step", f.step), f.body);
  }
  void print(const ForEach &f, const Stmt &s) { node("ForEach", s.range, f.element, f.array, f.body); }
  void print(const Break &, const Stmt &s) { node("Break", s.range); }
  void print(const Continue &, const Stmt &s) { node("Continue", s.range); }
  void print(const Return &r, const Stmt &s) { node("Return", s.range, r.value); }
  void print(const Terminate &, const Stmt &s) { node("Terminate", s.range); }
  void print(const Delay &d, const Stmt &s) { node("Delay", s.range, d.duration, d.governed); }
  void print(const WaitUntil &w, const Stmt &s) { node("WaitUntil", s.range, w.condition); }
  void print(const Acquire &a, const Stmt &s) { node("Acquire", s.range, a.request, a.body); }
  void print(const Try &t, const Stmt &s) { node("Try", s.range, t.body, t.cause, as("interrupted", t.handler)); }
  void print(const Select &select, const Stmt &s) { node("Select", s.range, select.cases); }

  void print(const IntegerLiteral &, const Expr &e) { node("Integer " + sourceOf(e), e.range); }
  void print(const FloatLiteral &, const Expr &e) { node("Float " + sourceOf(e), e.range); }
  void print(const BoolLiteral &, const Expr &e) { node("Bool " + sourceOf(e), e.range); }
  void print(const StringLiteral &, const Expr &e) { node("String " + sourceOf(e), e.range); }
  void print(const Identifier &i, const Expr &e) { node("Name " + i.name, e.range); }
  void print(const ArrayLiteral &a, const Expr &e) { node("Array", e.range, a.elements); }
  void print(const ObjectLiteral &o, const Expr &e) { node("Object", e.range, o.fields); }
  void print(const Unary &u, const Expr &e) { node(std::string("Unary ") + spelling(u.op), e.range, u.operand); }
  void print(const Binary &b, const Expr &e) {
    node(std::string("Binary ") + spelling(b.op), e.range, b.left, b.right);
  }
  void print(const Conditional &c, const Expr &e) { node("Conditional", e.range, c.condition, c.ifTrue, c.ifFalse); }
  void print(const Assign &a, const Expr &e) {
    node(std::string("Assign ") + (a.op ? spelling(*a.op) : "") + '=', e.range, a.target, a.value);
  }
  void print(const Increment &i, const Expr &e) {
    node(std::string(i.prefix ? "Prefix " : "Postfix ") + (i.step > 0 ? "++" : "--"), e.range, i.target);
  }
  void print(const Call &c, const Expr &e) { node("Call " + c.callee.text, e.range, c.arguments); }
  void print(const Spawn &s, const Expr &e) { node("Spawn " + s.call.callee.text, e.range, s.call.arguments); }
  void print(const Lambda &l, const Expr &e) { node("Lambda", e.range, l.parameters, l.body); }
  void print(const Index &i, const Expr &e) { node("Index", e.range, i.container, i.index); }
  void print(const Member &m, const Expr &e) { node("Member " + m.field.text, e.range, m.object); }

  const SourceManager &sources_;
  std::string text_;
  size_t depth_ = 0;
  /// For the next line.
  std::string role_;
  /// Of the latest place.
  std::string_view path_;
};

} // namespace

std::string printTree(const Program &program, const SourceManager &sources) {
  return TreePrinter(sources).print(program);
}

} // namespace slangsim::ast
