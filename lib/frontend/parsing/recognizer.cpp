#include "frontend/parsing/recognizer.h"

#include <atn/ATN.h>
#include <atn/ATNState.h>
#include <atn/RuleStartState.h>
#include <atn/RuleTransition.h>

#include <algorithm>
#include <unordered_set>

namespace slangsim::parsing {
namespace {

namespace atn = antlr4::atn;

/// Only ambiguity gives more, such as an `else` after many `if`s. The first ones are those that the parser prefers.
constexpr size_t mostReadings = 32;

uint64_t keyOf(uint32_t high, size_t low) { return uint64_t{high} << 32 | static_cast<uint32_t>(low); }

} // namespace

Recognizer::Recognizer(const Grammar &grammar) : grammar_(grammar) {
  for (const std::string &rule : grammar.ruleNames) {
    const auto noun = grammar.language.nouns.find(rule);
    ruleNouns_.push_back(noun == grammar.language.nouns.end() ? "" : noun->second);
  }
  intern({});
  start_ = intern({{static_cast<uint32_t>(grammar.automaton.ruleToStartState.front()->stateNumber), 0}});
}

Recognizer::Point Recognizer::intern(std::vector<Reading> readings) {
  const auto [entry, added] = pointNumbers_.emplace(readings, static_cast<Point>(points_.size()));
  if (added) points_.push_back({std::move(readings), {}});
  return entry->second;
}

uint32_t Recognizer::push(uint32_t caller, size_t returnState, size_t rule, bool operand) {
  const auto [entry, added] = frameNumbers_.emplace(keyOf(caller, returnState), static_cast<uint32_t>(frames_.size()));
  if (added) {
    const bool nests = std::ranges::count(grammar_.language.nestingRules, grammar_.ruleNames[rule]) > 0;
    frames_.push_back({static_cast<uint32_t>(returnState), caller, frames_[caller].nesting + nests, operand});
  }
  return entry->second;
}

/// Follows every path that takes no token, depth first so that earlier alternatives come first.
const std::vector<Recognizer::Waiting> &Recognizer::waitingAt(Point point) {
  PointInfo &info = points_[point];
  if (!info.waiting.empty()) return info.waiting;

  struct Step {
    Reading reading;
    std::string_view noun;
    /// The frame of the rule that `noun` names.
    uint32_t nounFrame = 0;
  };
  std::vector<Step> pending;
  for (size_t i = info.readings.size(); i-- > 0;) pending.push_back({info.readings[i]});
  std::unordered_set<uint64_t> visited;
  while (!pending.empty()) {
    Step step = pending.back();
    pending.pop_back();
    const uint32_t frame = step.reading.frame;
    if (!visited.insert(keyOf(frame, step.reading.state)).second) continue;

    atn::ATNState *state = grammar_.automaton.states[step.reading.state];
    if (state->getStateType() == atn::ATNState::RULE_STOP) {
      step.reading = {frames_[frame].returnState, frames_[frame].caller};
      if (frame == step.nounFrame) step.noun = {};
      if (frame != 0) pending.push_back(step);
      continue;
    }
    if (!state->epsilonOnlyTransitions) {
      info.waiting.push_back({step.reading, step.noun});
      continue;
    }
    for (size_t i = state->transitions.size(); i-- > 0;) {
      const atn::Transition *transition = state->transitions[i];
      // Precedence shapes the tree but not the language, so all operators are left to the outermost call.
      if (transition->getSerializationType() == atn::Transition::PRECEDENCE && frames_[frame].operand) continue;
      Step next = step;
      next.reading.state = static_cast<uint32_t>(transition->target->stateNumber);
      if (const auto *call = dynamic_cast<const atn::RuleTransition *>(transition)) {
        const size_t rule = call->target->ruleIndex;
        next.reading.frame = push(frame, call->followState->stateNumber, rule, call->precedence > 0);
        if (next.noun.empty()) next = {next.reading, ruleNouns_[rule], next.reading.frame};
      }
      pending.push_back(next);
    }
  }
  return info.waiting;
}

Recognizer::Point Recognizer::after(Point point, size_t tokenType) {
  if (const auto known = steps_.find(keyOf(point, tokenType)); known != steps_.end()) return known->second;
  std::vector<Reading> readings;
  for (const Waiting &waiting : waitingAt(point)) {
    for (const atn::Transition *transition : grammar_.automaton.states[waiting.reading.state]->transitions) {
      const Reading next{static_cast<uint32_t>(transition->target->stateNumber), waiting.reading.frame};
      if (readings.size() < mostReadings && transition->matches(tokenType, 1, grammar_.lastType()))
        readings.push_back(next);
    }
  }
  return steps_[keyOf(point, tokenType)] = intern(std::move(readings));
}

std::vector<Recognizer::Expectation> Recognizer::expected(Point point) {
  std::vector<Expectation> all;
  for (const Waiting &waiting : waitingAt(point)) {
    const atn::ATNState *state = grammar_.automaton.states[waiting.reading.state];
    for (const atn::Transition *transition : state->transitions)
      for (size_t number = 1; number <= grammar_.lastType() + 1; ++number) {
        const size_t type = number <= grammar_.lastType() ? number : Token::EOF;
        if (transition->matches(type, 1, grammar_.lastType()))
          all.push_back({type, waiting.noun, grammar_.ruleNames[state->ruleIndex]});
      }
  }
  return all;
}

size_t Recognizer::nesting(Point point) const {
  uint32_t least = point == dead ? 0 : UINT32_MAX;
  for (const Reading &reading : points_[point].readings) least = std::min(least, frames_[reading.frame].nesting);
  return least;
}

} // namespace slangsim::parsing
