#include "frontend/translation/names.h"

#include <string_view>

namespace slangsim::translation {
namespace {

constexpr std::string_view keywordsAndTypes[] = {
    "Terminate", "acquire", "always",   "bool",        "break",  "byte",   "case",  "channel", "const",  "continue",
    "default",   "else",    "enum",     "event",       "false",  "final",  "float", "for",     "func",   "gauge",
    "if",        "import",  "init",     "interrupted", "int",    "level",  "long",  "main",    "map",    "object",
    "param",     "process", "resource", "return",      "select", "signal", "spawn", "stream",  "string", "tally",
    "true",      "try",     "until",    "void",        "wait",   "while"};

constexpr std::string_view signatures[] = {
#define BUILTIN(function, flags, signature) signature,
#define BLOCKING(operation, flags, signature) signature,
#define WAITING(operation, flags, signature) signature,
#define INTRINSIC(checker, signature) signature,
#define SUPPORT(function)
#include "abi/builtins.def"
};

std::string_view nameIn(std::string_view signature) {
  const std::string_view head = signature.substr(0, signature.find('('));
  return head.substr(head.rfind(' ') + 1);
}

} // namespace

Names::Names(Of space, const std::vector<std::string> &reserved) : taken_(reserved.begin(), reserved.end()) {
  for (const std::string_view word : keywordsAndTypes) taken_.emplace(word);
  if (space == Of::Variables) return;
  for (const std::string_view signature : signatures) taken_.emplace(nameIn(signature));
}

const std::string &Names::of(const std::string &name) {
  const auto [entry, isNew] = given_.try_emplace(name);
  if (isNew) entry->second = fresh(name);
  return entry->second;
}

std::string Names::fresh(std::string stem) {
  while (!taken_.insert(stem).second) stem += '_';
  return stem;
}

} // namespace slangsim::translation
