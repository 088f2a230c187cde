// Runs a lexer over a file, and reports what is no token.
#pragma once

#include "frontend/parsing/grammar.h"
#include "frontend/source/diagnostics.h"

namespace antlr4 {
class Lexer;
}

namespace slangsim::parsing {

enum class ScanResult {
  Clean,
  Faulty,  ///< Errors were reported, and the tokens are worth searching for more.
  Refused, ///< The file is binary or too long, and there is no more to say about it.
};

/// Fills `tokens` with those on the lexer's default channel.
ScanResult scan(const SourceFile &file, const Grammar &grammar, antlr4::Lexer &lexer, Tokens &tokens,
                Diagnostics &diagnostics);

} // namespace slangsim::parsing
