#include "frontend/slang/slang_language.h"

#include "frontend/slang/adjust_tokens.h"
#include "frontend/slang/common_mistakes.h"

namespace slangsim::slang {
parsing::Language slangLanguage() {
  return {
      .name = "Slang",
      .continuingWords = {"else", "interrupted"},
      .nouns = {{"topLevelItem", "a function, a top-level declaration or 'main'"},
                {"parameter", "a parameter"},
                {"parameterType", "a type"},
                {"field", "a field"},
                {"type", "a type"},
                {"declaration", "a declaration"},
                {"thread", "an 'init', 'always' or 'final' block"},
                {"statement", "a statement"},
                {"typeName", "a name"},
                {"setting", "a name"},
                {"switchCase", "'case' or 'default'"},
                {"lambda", "an expression"},
                {"duration", "a duration"},
                {"selectCase", "'case' or 'default'"},
                {"caseHead", "something to wait for"},
                {"initialiser", "an expression"},
                {"argument", "an expression"},
                {"expression", "an expression"},
                {"value", "an expression"},
                {"operand", "an expression"},
                {"primary", "an expression"},
                {"name", "a name"},
                {"STRING", "a string"},
                {"INTEGER", "an integer"}},
      .constructs = {{"importing", "the import"},
                     {"constants", "the declaration"},
                     {"shape", "the declaration"},
                     {"declaration", "the declaration"},
                     {"returnStatement", "the return statement"},
                     {"doStatement", "the condition"},
                     {"waitStatement", "the condition"},
                     {"expressionStatement", "the expression"}},
      .nestingRules = {"statement", "type"},
      .separators = {"#"},
      .fillers = {")", "]", "}", ";", ":", "NAME", "{", ">", "default", "while", "interrupted", "(", "=", "=>",
                  "STRING", "INTEGER"},
      .adjustTokens = adjustTokens,
      .explainError = explainCommonMistake,
  };
}

} // namespace slangsim::slang
