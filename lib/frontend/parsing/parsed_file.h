// Parses a file with any of the grammars. A front end brings its grammar, a Language and a builder:
//
//     slangsim_add_grammar(slangsim_toy_grammar Toy.g4)
//     slangsim_add_stage(toy DEPENDS slangsim_ast USES slangsim_syntax slangsim_toy_grammar)
//
//     parsing::ParsedFile<ToyLexer, ToyParser> parsed(file, toyLanguage, diagnostics);
//     if (ToyParser::FileContext *tree = parsed.parse(&ToyParser::file)) return build(tree);
//
// The builder gets positions and text from token.h, and the values of literals from literals.h.
//
// The grammar has no actions or predicates. Its first rule is the start rule, and ends in EOF. Its tokens are ASCII,
// though `.` and `~` match any character. It ends with those of these tokens that apply, which scanner.h reports:
//
//     BAD_NUMBER     digits that run into letters or further points
//     OPEN_STRING    a string without its closing quote
//     OPEN_COMMENT   a comment without its end
//     STRAY : . ;    any other character; this one is required
//
// A correct file costs one SLL parse. Only if that fails does error_reporter.h read the tokens again to find and word
// the errors; if it finds none, the grammar needed full LL prediction, and gets it.
#pragma once

#include "frontend/parsing/character_stream.h"
#include "frontend/parsing/language.h"
#include "frontend/parsing/token.h"
#include "frontend/source/diagnostics.h"

#include <Lexer.h>
#include <Parser.h>

namespace slangsim::parsing {

/// Counts the open rules that are among a language's `nestingRules`.
class NestingGuard {
public:
  /// Thrown through the parser.
  struct TooDeep {};

  void watch(const antlr4::Parser &parser, const Language &language);
  void enter(const antlr4::ParserRuleContext *context, size_t rule);
  void reset() { open_.clear(); }

private:
  std::vector<bool> counted_;
  std::vector<const antlr4::ParserRuleContext *> open_;
};

/// The part of ParsedFile that is the same for all grammars. `runParser` calls the start rule. If there are errors and
/// `written` is given, the file's tokens go there, and what can be salvaged of them is parsed.
bool parseFile(const SourceFile &file, const Language &language, antlr4::Lexer &lexer, Tokens &tokens, Tokens *written,
               antlr4::Parser &parser, const std::function<void()> &runParser, Diagnostics &diagnostics);

/// Owns a file's tokens and parse tree. The constructor's arguments must outlive it.
template <class Lexer, class Parser> class ParsedFile {
public:
  ParsedFile(const SourceFile &file, const Language &language, Diagnostics &diagnostics)
      : file_(file), language_(language), diagnostics_(diagnostics) {
    parser_.nesting.watch(parser_, language);
  }

  /// Call it once. Gives the tree, or null if it reported an error and did not salvage one (salvage.h).
  template <class Tree> Tree *parse(Tree *(Parser::*startRule)(), bool salvages = false) {
    Tree *tree = nullptr;
    const auto run = [&] {
      parser_.nesting.reset();
      tree = (parser_.*startRule)();
    };
    return parseFile(file_, language_, lexer_, tokens_, salvages ? &written_ : nullptr, parser_, run, diagnostics_)
               ? tree
               : nullptr;
  }

  /// After `parse`, whether or not it succeeded.
  const Tokens &tokens() const { return written_.empty() ? tokens_ : written_; }
  /// They outlive this.
  const std::vector<std::string> &ruleNames() const { return parser_.getRuleNames(); }

private:
  struct GuardedParser final : Parser {
    using Parser::Parser;
    void enterRule(antlr4::ParserRuleContext *context, size_t state, size_t rule) override {
      nesting.enter(context, rule);
      Parser::enterRule(context, state, rule);
    }
    NestingGuard nesting;
  };

  const SourceFile &file_;
  const Language &language_;
  Diagnostics &diagnostics_;
  CharacterStream characters_{file_.text};
  Lexer lexer_{&characters_};
  Tokens tokens_, written_;
  TokenStream stream_{tokens_};
  GuardedParser parser_{&stream_};
};

} // namespace slangsim::parsing
