#include "parsing.h"

using namespace slangsim;
using namespace slangsim::testing;

namespace {

/// The tree of `statements` on one line: "Node(child, child)".
std::string shapeOf(const std::string &statements) {
  const std::vector<std::string> lines = treeLines(inMain(statements));
  constexpr size_t headings = 4; // Program, Main, Init and Block.
  std::string shape;
  size_t previous = headings;
  for (size_t i = headings; i < lines.size(); ++i) {
    const size_t depth = lines[i].find_first_not_of(' ') / 2;
    if (i > headings) shape += depth > previous ? "(" : std::string(previous - depth, ')') + ", ";
    shape += lines[i].substr(2 * depth);
    previous = depth;
  }
  return shape + std::string(previous - headings, ')');
}

} // namespace

TEST_CASE("operators bind as the language says") {
  const auto [bare, explicitly] = GENERATE(table<std::string, std::string>({
      {"a + b * c - d % e", "(a + (b * c)) - (d % e)"},
      {"a / b / c", "(a / b) / c"},
      {"a < b & c < d", "(a < (b & c)) < d"},
      {"a | b & c + d", "(a | b) & (c + d)"},
      {"a == b < c != d", "(a == (b < c)) != d"},
      {"a || b && c == d", "a || (b && (c == d))"},
      {"a || b ? c = d : e ? f : g", "(a || b) ? (c = d) : (e ? f : g)"},
      {"a = b += c ? d : e", "a = (b += (c ? d : e))"},
      {"-a.b[c]++ * !d", "(-(((a.b)[c])++)) * (!d)"},
      {"a < b > c", "(a < b) > c"},
      {"a+++b", "(a++) + b"},
      {"a -1", "a - (1)"},
  }));
  CHECK(shapeOf(bare + ';') == shapeOf(explicitly + ';'));
}

TEST_CASE("contextual keywords are told from names") {
  CHECK(shapeOf("wait until (c);") == "WaitUntil(Name c)");
  CHECK(shapeOf("wait(until);") == "Evaluate(Call wait(Name until))");
  CHECK(shapeOf("select { default { } }") == "Select(Default(Block))");
  CHECK(shapeOf("select = 1;") == "Evaluate(Assign =(Name select, Integer 1))");
  CHECK(shapeOf("acquire(r) { }") == "Acquire(Call acquire(Name r), Block)");
  CHECK(shapeOf("acquire(r);") == "Evaluate(Call acquire(Name r))");
  CHECK(shapeOf("spawn f();") == "Evaluate(Spawn f)");
  CHECK(shapeOf("spawn(f);") == "Evaluate(Call spawn(Name f))");
  CHECK(shapeOf("break; break++;") == "Break, Evaluate(Postfix ++(Name break))");
  CHECK(shapeOf("map<int, map<int,int>> m;") == "Declare(Variable m 'map<int, map<int, int>>')");
  CHECK(shapeOf("map < b;") == "Evaluate(Binary <(Name map, Name b))");
  CHECK(shapeOf("channel<Job> c;") == "Declare(Variable c 'channel<Job>')");
  CHECK(shapeOf("const signal int signal[];") == "Declare const(Variable signal 'signal int[]')");
}

TEST_CASE("each contextual keyword works in every place that takes a name") {
  const std::string word =
      GENERATE("acquire", "break", "case", "channel", "const", "continue", "default", "enum", "final", "import",
               "interrupted", "map", "param", "select", "signal", "spawn", "try", "until", "wait");
  const auto with = [](const std::string &name) {
    std::string text = "enum E { @ } object S(int @); const int @ = 1; func @(int @, func @(int @)) { } "
                       "main() { int @; init { Job @[]; @ = @(@=@); @(@); @[@].@++; @ < @; #@ @ = 1; #@(@) @(); #@.@; "
                       "spawn @(@); for (int @ : @) @--; for (@ = 0; @; @++) { #@ } wait until (@); "
                       "select { case int @ = @(@) { } case @ = @(@) { } case @(@) { } case #@ { } } "
                       "try { } interrupted (string @) { } } }";
    for (size_t at = 0; (at = text.find('@')) != std::string::npos;) text.replace(at, 1, name);
    return text;
  };
  std::vector<std::string> expected = treeLines(with("PLAIN"));
  for (std::string &line : expected)
    for (size_t at = 0; (at = line.find("PLAIN")) != std::string::npos;) line.replace(at, 5, word);
  CHECK(treeLines(with(word)) == expected);
}

TEST_CASE("a delay governs the statement after it, if there is one") {
  CHECK(shapeOf("#1\n f(); g();") == "Delay(Integer 1, Evaluate(Call f)), Evaluate(Call g)");
  CHECK(shapeOf("#1; f();") == "Delay(Integer 1), Evaluate(Call f)");
  CHECK(shapeOf("#1 #a.b[2]") == "Delay(Integer 1, Delay(Index(Member b(Name a), Integer 2)))");
  CHECK(shapeOf("if (c) #f(1) else #(2)") == "If(Name c, then: Delay(Call f(Integer 1)), else: Delay(Integer 2))");
  CHECK(shapeOf("#gap (x);") == "Delay(Call gap(Name x))");
  CHECK(shapeOf("#5 (x);") == "Delay(Integer 5, Evaluate(Name x))");
  CHECK(shapeOf("#float(n) ++x;") == "Delay(Call float(Name n), Evaluate(Prefix ++(Name x)))");
  CHECK(shapeOf("#gap Job j;") == "Delay(Name gap, Declare(Variable j 'Job'))");
}

TEST_CASE("an else belongs to the nearest if") {
  CHECK(shapeOf("if (a) if (b) break; else continue;") == "If(Name a, then: If(Name b, then: Break, else: Continue))");
}

TEST_CASE("the forms of loops") {
  CHECK(shapeOf("for;; {} for (;;);") == "For(Block), For(Block)");
  CHECK(shapeOf("for (; c;) {}") == "For(condition: Name c, Block)");
  CHECK(shapeOf("for (i; ; s) {}") == "For(start: Evaluate(Name i), step: Name s, Block)");
  CHECK(shapeOf("for (int row[] : rows) {}") == "ForEach(Variable row 'int[]', Name rows, Block)");
}

TEST_CASE("the forms of declarations") {
  CHECK(shapeOf("int[] a, b[] = {{1}, [],};") ==
        "Declare(Variable a 'int[]', Variable b 'int[][]'(Array(Array(Integer 1), Array)))");
  CHECK(shapeOf("object(int a: 1, int b = 2,);") ==
        "Evaluate(Object(Variable a 'int'(Integer 1), Variable b 'int'(Integer 2)))");
  CHECK(shapeOf("f(a: 1, b=2, (c = 3),);") ==
        "Evaluate(Call f(a: Integer 1, b: Integer 2, Assign =(Name c, Integer 3)))");
  CHECK(parsed("func f(){} main(){}").functions.at(0).result.name == "void");
}

TEST_CASE("literals have their values") {
  CHECK(shapeOf("[0xff, 010, -9223372036854775808, - -1, -(1)];") ==
        "Evaluate(Array(Integer 255, Integer 10, Integer -9223372036854775808, Unary -(Integer -1), Unary -(Integer "
        "1)))");
  CHECK(shapeOf("[1., .5, 1e3, 2.5E-1, -0.0, 5e-324];") ==
        "Evaluate(Array(Float 1.0, Float 0.5, Float 1000.0, Float 0.25, Float -0.0, Float 5e-324))");
  const ast::Program program = parsed(R"(const string s = "\\\"\'\n\r\t\b é // /* */"; /***/ main() {} // end)");
  CHECK(std::get<ast::StringLiteral>(program.constants.at(0).variable.value->node).value == "\\\"'\n\r\t\b é // /* */");
}

TEST_CASE("ranges cover what was written, parentheses included") {
  const std::string text = "/* é😀 */ const int x = (a + b) * -c[1]; main() {}";
  const auto written = [&](SourceRange range) { return text.substr(range.begin - 1, range.end - range.begin); };
  const ast::ExprPtr value = parsed(text).constants.at(0).variable.value;
  const auto &product = std::get<ast::Binary>(value->node);
  CHECK(written(value->range) == "(a + b) * -c[1]");
  CHECK(written(product.left->range) == "(a + b)");
  CHECK(written(product.opRange) == "*");
  CHECK(product.left->parenthesised);
  CHECK_FALSE(product.right->parenthesised);
}
