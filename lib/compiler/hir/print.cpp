#include "compiler/hir/print.h"

#include "compiler/hir/walk.h"

#include <charconv>
#include <iomanip>
#include <sstream>
#include <unordered_map>

namespace slangsim::hir {

namespace {

std::string literalText(const std::string &text) {
  std::ostringstream stream;
  stream << std::quoted(text);
  std::string escaped;
  for (const char character : stream.str()) escaped += character == '\n' ? "\\n" : std::string(1, character);
  return escaped;
}

std::string floatText(double value) {
  char text[32];
  return {text, std::to_chars(text, text + sizeof text, value).ptr};
}

std::string mark(bool holds, const char *word) { return holds ? std::string(" ") + word : ""; }

std::string piecesText(const std::vector<TextPiece> &pieces) {
  std::string text;
  for (const TextPiece &piece : pieces) {
    text += piece.literal;
    if (piece.value) text += "{" + (piece.style == TextPiece::Style::Exact ? "exact" : piece.conversion) + "}";
  }
  return literalText(text);
}

class Printer {
public:
  explicit Printer(const Program &program) {
    std::map<std::string, int> copies;
    for (const Function &function : program.allFunctions) {
      const int number = ++copies[function.name];
      names_[&function] = number == 1 ? function.name : function.name + "." + std::to_string(number);
    }
    for (const Variable *constant : program.constantOrder)
      printGlobal(constant->settable ? "param" : "const", *constant);
    for (const Variable *variable : program.variables) printGlobal("variable", *variable);
    for (const Function *function : program.live) print(*function);
  }

  std::string text;

private:
  void line(const std::string &words, const std::function<void()> &parts) {
    text += std::string(2 * depth_, ' ') + words + "\n";
    depth_++;
    parts();
    depth_--;
  }

  std::string nameOf(const Variable &variable) {
    if (!variable.name.empty()) return variable.name;
    return names_.try_emplace(&variable, "%" + std::to_string(names_.size())).first->second;
  }

  std::string declarationOf(const Variable &variable) {
    return describe(variable.type) + " " + nameOf(variable) + mark(variable.assigned, "[assigned]") +
           mark(variable.watched, "[watched]") + (variable.fixedTo ? " [always " + variable.fixedTo->name + "]" : "");
  }

  void printGlobal(const std::string &keyword, const Variable &variable) {
    line(keyword + " " + declarationOf(variable), [&] { print(*variable.initialiser); });
  }

  void print(const Function &function) {
    std::string head = names_[&function];
    if (function.role == Function::Role::Function) {
      std::string parameters;
      for (const Variable *parameter : function.parameters)
        parameters += (parameters.empty() ? "" : ", ") + declarationOf(*parameter);
      head = "func " + describe(function.result) + " " + head + "(" + parameters + ")";
    }
    line(head + mark(function.blocks, "[waits]") + mark(function.recursive, "[recursive]") +
             mark(function.watched, "[watched]") + mark(function.isolated, "[isolated]"),
         [&] { print(*function.body); });
  }

  void print(const Case &choice) {
    constexpr const char *heads[] = {"Case call", "Case delay", "Case until", "Default"};
    const std::string head =
        choice.delaysBy ? "Case " + choice.delaysBy->name : heads[static_cast<size_t>(choice.kind)];
    line(head + (choice.result ? " into " + declarationOf(*choice.result) : ""), [&] {
      if (choice.instances) {
        line("Collect", [&] {
          for (const Stmt *stmt : choice.instances->collect) print(*stmt);
        });
        line("Unpack", [&] {
          for (const Stmt *stmt : choice.instances->unpack) print(*stmt);
        });
      }
      if (choice.expression) print(*choice.expression);
      if (choice.body) print(*choice.body);
    });
  }

  void print(const Stmt &stmt) {
    using Head = std::string;
    const Head head = stmt.visit(
        [](const Block &) -> Head { return "Block"; },
        [&](const Declare &node) { return "Declare " + declarationOf(*node.variable); },
        [](const Evaluate &) -> Head { return "Evaluate"; }, [](const If &) -> Head { return "If"; },
        [](const Loop &node) {
          return "Loop" + mark(node.condition, "condition") + mark(node.step, "step") +
                 mark(node.testsLast, "[tests last]");
        },
        [](const Break &) -> Head { return "Break"; }, [](const Continue &) -> Head { return "Continue"; },
        [](const Return &) -> Head { return "Return"; }, [](const Terminate &) -> Head { return "Terminate"; },
        [](const Delay &) -> Head { return "Delay"; }, [](const Select &) -> Head { return "Select"; },
        [&](const Try &node) { return "Try" + (node.cause ? " " + declarationOf(*node.cause) : ""); });
    line(head, [&] {
      if (const auto *select = stmt.as<Select>())
        for (const Case &choice : select->cases) print(choice);
      else
        forEachPart(stmt, [&](const Expr &expr) { print(expr); }, [&](const Stmt &child) { print(child); });
    });
  }

  std::string headOf(const Expr &expr) {
    using Head = std::string;
    const auto labelled = [](const Head &head, const std::string &label) {
      return label.empty() ? head : head + " for " + label;
    };
    return expr.visit(
        [](const Invalid &) -> Head { return "Invalid"; },
        [](const IntegerConstant &node) { return std::to_string(node.value); },
        [](const FloatConstant &node) { return floatText(node.value); },
        [](const StringConstant &node) { return literalText(node.value); },
        [](const Unset &) -> Head { return "Unset"; },
        [&](const VariableRef &node) { return "Variable " + nameOf(*node.variable); },
        [](const FieldRef &node) { return "Field " + node.object->type->fields[node.number].name; },
        [](const ElementRef &) -> Head { return "Element"; }, [](const EntryRef &) -> Head { return "Entry"; },
        [](const SignalValue &) -> Head { return "SignalValue"; }, [](const Convert &) -> Head { return "Convert"; },
        [](const Negate &) -> Head { return "Negate"; }, [](const Not &) -> Head { return "Not"; },
        [](const Binary &node) { return Head("Binary ") + ast::spelling(node.op); },
        [](const And &) -> Head { return "And"; }, [](const Or &) -> Head { return "Or"; },
        [](const Conditional &) -> Head { return "Conditional"; }, [](const Assign &) -> Head { return "Assign"; },
        [](const Update &node) { return Head("Update ") + ast::spelling(node.op) + mark(node.postfix, "postfix"); },
        [](const Length &) -> Head { return "Length"; }, [](const NewArray &) -> Head { return "NewArray"; },
        [](const FilledArray &) -> Head { return "FilledArray"; }, [](const NewMap &) -> Head { return "NewMap"; },
        [](const NewObject &) -> Head { return "NewObject"; },
        [&](const NewSignal &node) { return labelled("NewSignal", node.label); },
        [&](const Call &node) { return "Call " + names_[node.function]; },
        [&](const Spawn &node) { return "Spawn " + names_[node.function]; },
        [&](const BuiltinCall &node) { return labelled("Builtin " + node.builtin->symbol, node.label); },
        [&](const Callback &node) { return "Callback " + names_[node.function]; },
        [](const Assert &) -> Head { return "Assert"; },
        [](const Text &node) { return "Text " + piecesText(node.pieces); },
        [](const Print &node) { return "Print " + piecesText(node.pieces); });
  }

  /// Arguments stand in the order of evaluation, each with its parameter's name.
  void print(const Expr &expr, const std::string &prefix = "") {
    const auto named = [&](const Arguments &arguments, const auto &nameAt) {
      for (const unsigned parameter : arguments.order) print(arguments[parameter], nameAt(parameter) + " = ");
    };
    line(prefix + headOf(expr) + " : " + describe(expr.type) + mark(expr.blocks, "[waits]"), [&] {
      expr.visit(
          [&](const NewObject &node) { named(node.fields, [&](unsigned i) { return expr.type->fields[i].name; }); },
          [&](const BuiltinCall &node) {
            named(node.arguments, [&](unsigned i) { return node.builtin->parameter(i).name; });
          },
          [&](const AnyOf<Call, Spawn> auto &node) {
            named(node.arguments, [&](unsigned i) { return nameOf(*node.function->parameters[i]); });
          },
          [&](const auto &) { forEachOperand(expr, [&](const Expr &operand) { print(operand); }); });
    });
  }

  /// Of functions, whose copies are numbered, and of the variables that the compiler made.
  std::unordered_map<const void *, std::string> names_;
  size_t depth_ = 0;
};

} // namespace

std::string print(const Program &program) { return Printer(program).text; }

} // namespace slangsim::hir
