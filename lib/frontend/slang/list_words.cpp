#include "frontend/slang/list_words.h"

namespace slangsim::slang {
namespace {

struct WordLister {
  const parsing::Tokens &tokens;
  const std::vector<std::string> &ruleNames;
  ast::ConcreteSyntax &syntax;
  size_t next = 0;

  static bool isWritten(const parsing::Token &token) { return token.range.begin < token.range.end; }

  void listLeftOutBefore(uint32_t position, const ast::Phrase *around) {
    for (; next < tokens.size() && tokens[next].range.begin < position; next++) {
      if (!isWritten(tokens[next])) continue;
      const size_t number = syntax.words.size();
      syntax.words.push_back({tokens[next].text, tokens[next].range,
                              &syntax.phrases.emplace_back(ast::Phrase{"error", around, number, number + 1})});
    }
  }

  void list(const antlr4::ParserRuleContext &rule, const ast::Phrase *parent) {
    listLeftOutBefore(parsing::rangeOf(rule.start).begin, parent);
    ast::Phrase &phrase =
        syntax.phrases.emplace_back(ast::Phrase{ruleNames[rule.getRuleIndex()], parent, syntax.words.size()});
    for (antlr4::tree::ParseTree *child : rule.children) {
      // No rule can match nothing, so only a token has no children.
      if (!child->children.empty()) {
        list(*static_cast<antlr4::ParserRuleContext *>(child), &phrase);
      } else if (const auto &token = parsing::tokenOf(static_cast<antlr4::tree::TerminalNode *>(child));
                 isWritten(token)) {
        listLeftOutBefore(token.range.begin, &phrase);
        while (next < tokens.size() && tokens[next].range.begin < token.range.end) next++;
        syntax.words.push_back({token.text, token.range, &phrase});
      }
    }
    phrase.end = syntax.words.size();
    phrase.unfinished = rule.stop && !isWritten(parsing::tokenOf(rule.stop));
  }
};

} // namespace

void listWords(const parsing::Tokens &tokens, const antlr4::ParserRuleContext *tree,
               const std::vector<std::string> &ruleNames, ast::ConcreteSyntax &syntax) {
  WordLister lister{tokens, ruleNames, syntax};
  if (tree) lister.list(*tree, nullptr);
  lister.listLeftOutBefore(UINT32_MAX, nullptr);
}

} // namespace slangsim::slang
