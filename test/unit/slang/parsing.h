// Short ways to parse a text and look at the result.
#pragma once

#include "frontend/ast/print.h"
#include "frontend/slang/parse.h"

#include <catch2/catch.hpp>

#include <sstream>

namespace slangsim::testing {

/// Fails the test on any error.
inline ast::Program parsed(const std::string &text) {
  SourceManager sources;
  Diagnostics diagnostics;
  std::optional<ast::Program> program = parseSlang(sources.add("test.sl", text), sources, diagnostics);
  INFO(text << '\n' << diagnostics.render(sources, false));
  REQUIRE(program.has_value());
  return std::move(*program);
}

/// The lines of --emit=ast without their places.
inline std::vector<std::string> treeLines(const std::string &text) {
  SourceManager sources;
  sources.add("test.sl", text);
  std::istringstream tree(ast::printTree(parsed(text), sources));
  std::vector<std::string> lines;
  for (std::string line; std::getline(tree, line);)
    lines.push_back(line.ends_with('>') ? line.substr(0, line.rfind(" <")) : line);
  return lines;
}

inline std::string inMain(const std::string &statements) { return "main() { init { " + statements + " } }"; }

} // namespace slangsim::testing
