// Follows tokens through a grammar without building anything.
//
// ANTLR's parser cannot go back, and after lookahead it no longer knows what it expected. Finding errors needs both,
// so this walks the grammar's automaton itself. It keeps every way to read the tokens so far, each a state and a stack
// of the rules that are open. Such a set is a Point. Stacks and sets are interned, so a Point is a number that can be
// kept and tried with any token, and a step that was taken before is one look-up.
#pragma once

#include "frontend/parsing/grammar.h"

#include <cstdint>
#include <deque>
#include <map>
#include <unordered_map>

namespace slangsim::parsing {

class Recognizer {
public:
  using Point = uint32_t;
  /// No correct file starts with the tokens that lead here.
  static constexpr Point dead = 0;

  /// A token that can come next.
  struct Expectation {
    size_t type;
    /// Of the outermost rule that the token would start and that has one; else empty.
    std::string_view noun;
    /// The rule in which the token is written.
    std::string_view rule;
  };

  explicit Recognizer(const Grammar &grammar);

  Point start() const { return start_; }
  Point after(Point point, size_t tokenType);
  bool accepts(Point point, size_t tokenType) { return after(point, tokenType) != dead; }
  /// In the order of the grammar's alternatives.
  std::vector<Expectation> expected(Point point);
  /// How many of the language's `nestingRules` are open, however the tokens are read.
  size_t nesting(Point point) const;

private:
  /// A call of a rule, and through `caller` the stack below it. Frame 0 is the start rule's.
  struct Frame {
    uint32_t returnState = 0;
    uint32_t caller = 0;
    uint32_t nesting = 0;
    /// The call reads one operand of a left-recursive rule.
    bool operand = false;
  };
  struct Reading {
    uint32_t state;
    uint32_t frame;
    auto operator<=>(const Reading &) const = default;
  };
  /// A reading that waits for a token.
  struct Waiting {
    Reading reading;
    std::string_view noun;
  };
  struct PointInfo {
    std::vector<Reading> readings;
    /// Filled on first use.
    std::vector<Waiting> waiting;
  };

  Point intern(std::vector<Reading> readings);
  uint32_t push(uint32_t caller, size_t returnState, size_t rule, bool operand);
  const std::vector<Waiting> &waitingAt(Point point);

  const Grammar &grammar_;
  std::vector<std::string_view> ruleNouns_;
  std::vector<Frame> frames_{1};
  std::unordered_map<uint64_t, uint32_t> frameNumbers_;
  std::deque<PointInfo> points_;
  std::map<std::vector<Reading>, Point> pointNumbers_;
  std::unordered_map<uint64_t, Point> steps_;
  Point start_;
};

} // namespace slangsim::parsing
