#include "frontend/ast/print.h"

#include "frontend/ast/print_expression.h"

#include <cmath>

namespace slangsim::ast {
namespace {

/// Whether an `else` printed after `stmt` would attach to an `if` within it.
bool wouldTakeElse(const Stmt *stmt) {
  if (!stmt) return false;
  if (const auto *branch = std::get_if<If>(&stmt->node))
    return !branch->otherwise || wouldTakeElse(branch->otherwise.get());
  if (const auto *loop = std::get_if<While>(&stmt->node)) return wouldTakeElse(loop->body.get());
  if (const auto *loop = std::get_if<For>(&stmt->node)) return wouldTakeElse(loop->body.get());
  if (const auto *loop = std::get_if<ForEach>(&stmt->node)) return wouldTakeElse(loop->body.get());
  if (const auto *delay = std::get_if<Delay>(&stmt->node)) return wouldTakeElse(delay->governed.get());
  return false;
}

/// In parentheses if it would read as another kind of statement.
std::string sourceOfStatement(const Expr &expr) {
  const std::string text = sourceOf(expr);
  const bool misleads =
      text == "break" || text == "continue" || text.starts_with("map <") || text.starts_with("channel <");
  return misleads ? '(' + text + ')' : text;
}

/// A name or a call, with any fields and indexes after it.
bool isPath(const Expr &expr) {
  if (const auto *member = std::get_if<Member>(&expr.node)) return isPath(*member->object);
  if (const auto *index = std::get_if<Index>(&expr.node)) return isPath(*index->container);
  return std::holds_alternative<Identifier>(expr.node) || std::holds_alternative<Call>(expr.node);
}

bool isPlainNumber(const Expr &expr) {
  if (const auto *integer = std::get_if<IntegerLiteral>(&expr.node)) return integer->value >= 0;
  const auto *real = std::get_if<FloatLiteral>(&expr.node);
  return real && std::isfinite(real->value) && !std::signbit(real->value);
}

std::string sourceOfDelay(const Expr &duration, const Stmt *governed) {
  // A path would take a bracket that starts the governed statement for its own.
  const auto *next = governed ? std::get_if<Evaluate>(&governed->node) : nullptr;
  const bool bracketFollows = next && sourceOfStatement(*next->expression).find_first_of("([") == 0;
  const bool bare = isPlainNumber(duration) || (isPath(duration) && !bracketFollows);
  return bare ? '#' + sourceOf(duration) : "#(" + sourceOf(duration) + ')';
}

std::string sourceOfCaseHead(const SelectCase &selectCase) {
  switch (selectCase.kind) {
  case SelectCase::Kind::Default: return "default";
  case SelectCase::Kind::Delay: return "case " + sourceOfDelay(*selectCase.expression, nullptr);
  case SelectCase::Kind::Until: return "case wait until (" + sourceOf(*selectCase.expression) + ')';
  case SelectCase::Kind::Call: break;
  }
  return "case " + (selectCase.result ? sourceOf(*selectCase.result) + " = " : "") + sourceOf(*selectCase.expression);
}

const char *keywordOf(Thread::Kind kind) {
  return kind == Thread::Kind::Init ? "init" : kind == Thread::Kind::Always ? "always" : "final";
}

/// A statement is printed from where the line stands, and does not end its last line.
class SourcePrinter {
public:
  std::string print(const Program &program) && {
    for (const Enum &enumeration : program.enums) print(enumeration);
    endParagraph();
    for (const Shape &shape : program.shapes) text_ += "object " + shape.name.text + sourceOf(shape.fields) + ";\n";
    endParagraph();
    for (const Constant &constant : program.constants) print(constant);
    endParagraph();
    for (const Function &function : program.functions) {
      text_ += "func " + sourceOf(function.result) + ' ' + function.name.text + sourceOf(function.parameters);
      printBraced(*function.body);
      text_ += "\n\n";
    }
    print(program.main);
    return std::move(text_);
  }

  void operator()(const Block &block) {
    printList(block.statements, [&](const StmtPtr &stmt) { print(*stmt); });
  }
  void operator()(const Declare &declaration) { text_ += sourceOf(declaration) + ';'; }
  void operator()(const Evaluate &evaluate) { text_ += sourceOfStatement(*evaluate.expression) + ';'; }
  void operator()(const Break &) { text_ += "break;"; }
  void operator()(const Continue &) { text_ += "continue;"; }
  void operator()(const Terminate &) { text_ += "Terminate;"; }
  void operator()(const Return &exit) { text_ += exit.value ? "return " + sourceOf(*exit.value) + ';' : "return;"; }
  void operator()(const WaitUntil &wait) { text_ += "wait until (" + sourceOf(*wait.condition) + ");"; }

  void operator()(const If &branch) {
    text_ += "if (" + sourceOf(*branch.condition) + ')';
    if (branch.otherwise && wouldTakeElse(branch.then.get()))
      printBraced(*branch.then);
    else
      printBody(branch.then.get());
    if (!branch.otherwise) return;
    if (text_.back() == '}')
      text_ += ' ';
    else
      newLine();
    text_ += "else";
    printBody(branch.otherwise.get());
  }

  void operator()(const While &loop) {
    text_ += "while (" + sourceOf(*loop.condition) + ')';
    printBody(loop.body.get());
  }

  void operator()(const DoWhile &loop) {
    text_ += "do";
    printBraced(*loop.body);
    text_ += " while (" + sourceOf(*loop.condition) + ");";
  }

  void operator()(const Switch &choice) {
    text_ += "switch (" + sourceOf(*choice.subject) + ") ";
    printList(choice.cases, [&](const SwitchCase &each) {
      text_ += each.labels.empty() ? "default" : "case";
      for (const ExprPtr &label : each.labels) text_ += (label == each.labels[0] ? " " : ", ") + sourceOf(*label);
      printBraced(*each.body);
    });
  }

  void operator()(const For &loop) {
    text_ += "for (";
    if (loop.start)
      print(*loop.start);
    else
      text_ += ';';
    text_ += loop.condition ? ' ' + sourceOf(*loop.condition) + ';' : ";";
    text_ += loop.step ? ' ' + sourceOf(*loop.step) + ')' : ")";
    printBody(loop.body.get());
  }

  void operator()(const ForEach &loop) {
    text_ += "for (" + sourceOf(loop.element) + " : " + sourceOf(*loop.array) + ')';
    printBody(loop.body.get());
  }

  void operator()(const Delay &delay) {
    text_ += sourceOfDelay(*delay.duration, delay.governed.get());
    if (delay.governed)
      printBody(delay.governed.get());
    else
      text_ += ';';
  }

  void operator()(const Acquire &acquire) {
    text_ += sourceOf(*acquire.request);
    printBraced(*acquire.body);
  }

  void operator()(const Try &attempt) {
    text_ += "try";
    printBraced(*attempt.body);
    text_ += attempt.cause ? " interrupted (" + sourceOf(*attempt.cause) + ')' : " interrupted";
    printBraced(*attempt.handler);
  }

  void operator()(const Select &select) {
    text_ += "select ";
    printList(select.cases, [&](const SelectCase &selectCase) {
      for (const StmtPtr &guard : selectCase.guards) print(*guard);
      text_ += sourceOfCaseHead(selectCase);
      printBraced(*selectCase.body);
    });
  }

private:
  static constexpr size_t indentWidth = 4;

  void print(const Stmt &stmt) { std::visit(*this, stmt.node); }

  void print(const Constant &constant) {
    text_ += (constant.settable ? "param " : "const ") + sourceOf(constant.variable);
    if (constant.low) text_ += " in " + sourceOf(*constant.low) + ':' + sourceOf(*constant.high);
    text_ += constant.description.empty() ? ";\n" : "; // " + constant.description + '\n';
  }

  void print(const Enum &enumeration) {
    text_ += "enum " + enumeration.name.text + " {";
    for (const Enumerator &member : enumeration.members) {
      text_ += (&member == enumeration.members.data() ? " " : ", ") + member.name.text;
      if (member.value) text_ += " = " + std::to_string(*member.value);
    }
    text_ += " }\n";
  }

  void print(const Main &main) {
    text_ += "main() {";
    ++depth_;
    for (const Declare &declaration : main.declarations) {
      newLine();
      (*this)(declaration);
    }
    for (const Thread &thread : main.threads) {
      if (text_.back() != '{') text_ += '\n';
      newLine();
      if (!thread.label.empty()) {
        text_ += "// " + thread.label;
        newLine();
      }
      text_ += keywordOf(thread.kind);
      printBraced(*thread.body);
    }
    text_ += "\n}\n";
  }

  /// Null for the guard of a case.
  void printBody(const Stmt *stmt) {
    text_ += ' ';
    if (stmt) print(*stmt);
  }

  void printBraced(const Stmt &stmt) {
    if (std::holds_alternative<Block>(stmt.node)) return printBody(&stmt);
    text_ += ' ';
    printList(std::vector{&stmt}, [&](const Stmt *only) { print(*only); });
  }

  /// In braces, an item to a line.
  template <class Item, class Print> void printList(const std::vector<Item> &items, Print printItem) {
    text_ += '{';
    ++depth_;
    for (const Item &item : items) {
      newLine();
      printItem(item);
    }
    --depth_;
    if (!items.empty()) newLine();
    text_ += '}';
  }

  void newLine() { text_ += '\n' + std::string(depth_ * indentWidth, ' '); }

  void endParagraph() {
    if (!text_.empty() && !text_.ends_with("\n\n")) text_ += '\n';
  }

  std::string text_;
  size_t depth_ = 0;
};

} // namespace

std::string printSource(const Program &program) { return SourcePrinter().print(program); }

} // namespace slangsim::ast
