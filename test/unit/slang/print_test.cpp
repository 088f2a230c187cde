#include "parsing.h"
#include "sample_program.h"

#include "frontend/ast/print_expression.h"

#include <bit>
#include <cmath>
#include <random>

using namespace slangsim;
using namespace slangsim::ast;
using namespace slangsim::testing;

namespace {

Program programOf(const StmtPtr &statement) {
  Program program;
  program.main.threads.push_back({Thread::Kind::Init, makeStmt({}, Block{{statement}})});
  return program;
}

std::string reprinted(const std::string &expression) {
  return sourceOf(*parsed("const int x = " + expression + "; main() {}").constants.at(0).variable.value);
}

/// Trees that no parser made, with the names and shapes that a printer could get wrong.
class RandomTrees {
public:
  StmtPtr statement(int depth) {
    switch (depth == 0 ? 0 : below(5)) {
    case 0: return makeStmt({}, Evaluate{expression(static_cast<int>(below(5)))});
    case 1: return makeStmt({}, If{expression(1), statement(depth - 1), nullptr});
    case 2: return makeStmt({}, If{expression(1), statement(0), statement(depth - 1)});
    case 3: return makeStmt({}, While{expression(1), statement(depth - 1)});
    default:
      return makeStmt({}, Delay{expression(static_cast<int>(below(3))), below(3) ? statement(depth - 1) : nullptr});
    }
  }

private:
  size_t below(size_t bound) { return random_() % bound; }

  std::string name() {
    constexpr const char *names[] = {"a", "map", "channel", "break", "wait", "spawn", "acquire", "e1"};
    return names[below(std::size(names))];
  }

  ExprPtr expression(int depth) {
    const auto part = [&] { return expression(depth - 1); };
    switch (depth == 0 ? below(4) : below(15)) {
    case 0: return makeExpr({}, IntegerLiteral{static_cast<int64_t>(below(5)) - 2});
    case 1: return makeExpr({}, FloatLiteral{static_cast<double>(below(5)) / 2 - 1});
    case 2:
    case 3: return makeExpr({}, Identifier{name()});
    case 4: return makeExpr({}, Unary{static_cast<UnaryOp>(below(3)), part()});
    case 5: return makeExpr({}, Conditional{part(), part(), part()});
    case 6: return makeExpr({}, Assign{below(2) ? std::optional(BinaryOp::Subtract) : std::nullopt, part(), part()});
    case 7: return makeExpr({}, Increment{below(2) ? 1 : -1, below(2) == 0, part()});
    case 8: return makeExpr({}, Call{{name()}, {{std::nullopt, part()}, {Name{name()}, part()}}});
    case 9: return makeExpr({}, Index{part(), part()});
    case 10: return makeExpr({}, Member{part(), {name()}});
    case 11: return makeExpr({}, ArrayLiteral{{part()}});
    default: return makeExpr({}, Binary{static_cast<BinaryOp>(below(15)), part(), part()});
    }
  }

  std::mt19937 random_{1};
};

/// Without places, as a tree that was never parsed has none.
std::vector<std::string> linesOf(const Program &program) {
  std::istringstream tree(printTree(program, SourceManager()));
  std::vector<std::string> lines;
  for (std::string line; std::getline(tree, line);) lines.push_back(line);
  return lines;
}

} // namespace

TEST_CASE("a program in the printer's layout is printed as it was written") {
  CHECK(printSource(parsed(sampleProgram)) == sampleProgram);
}

TEST_CASE("only the parentheses that are needed are printed") {
  CHECK(reprinted("((a * b) + (c))") == "a * b + c");
  CHECK(reprinted("(a - b) - (c - d)") == "a - b - (c - d)");
  CHECK(reprinted("(a = (b = c))") == "a = b = c");
  CHECK(reprinted("- -a") == "-(-a)");
  CHECK(reprinted("!(!a)") == "!!a");
  CHECK(reprinted("(a & b) & c") == "a & b & c");
  CHECK(reprinted("a & b | c") == "(a & b) | c");
}

TEST_CASE("an else is kept from an inner if") {
  const ExprPtr yes = makeExpr({}, BoolLiteral{true});
  const StmtPtr inner = makeStmt({}, While{yes, makeStmt({}, If{yes, makeStmt({}, Break{}), nullptr})});
  const Program printed = parsed(printSource(programOf(makeStmt({}, If{yes, inner, makeStmt({}, Terminate{})}))));
  const StmtPtr outer = std::get<Block>(printed.main.threads.at(0).body->node).statements.at(0);
  CHECK(std::get<If>(outer->node).otherwise != nullptr);
}

TEST_CASE("floats read back exactly") {
  std::mt19937_64 random(1);
  for (int i = 0; i < 500; ++i) {
    const uint64_t bits = random();
    if (!std::isfinite(std::bit_cast<double>(bits))) continue;
    const std::string text = sourceOf(*makeExpr({}, FloatLiteral{std::bit_cast<double>(bits)}));
    const ExprPtr read = parsed("const float x = " + text + "; main() {}").constants.at(0).variable.value;
    REQUIRE(std::bit_cast<uint64_t>(std::get<FloatLiteral>(read->node).value) == bits);
  }
}

TEST_CASE("any tree parses back from its source") {
  RandomTrees trees;
  for (int i = 0; i < 1500; ++i) {
    const Program program = programOf(trees.statement(3));
    const std::string text = printSource(program);
    INFO(text);
    REQUIRE(treeLines(text) == linesOf(program));
  }
}
