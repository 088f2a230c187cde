#include "frontend/parsing/repair.h"

#include "support/spelling.h"

#include <algorithm>

namespace slangsim::parsing {
namespace {

using Kind = Repair::Kind;

/// How far back a misspelt keyword is looked for.
constexpr size_t tokensBehind = 200;
/// A small repair is believed once this many tokens fit after it.
constexpr size_t tokensToConfirm = 3;

/// Tries repairs from the likeliest down, so that the first wins among those that get equally far.
class RepairSearch {
public:
  explicit RepairSearch(const ErrorSite &site) : site_(site), grammar_(site.grammar), recognizer_(site.recognizer) {}

  std::optional<Repair> run() && {
    closeBlocks();
    if (best_) return best_;
    respell();
    if (grammar_.isKeyword(site_.token().type)) replace(Kind::UseAsName, site_.position, grammar_.nameType());
    const std::vector<size_t> marks = likelyMarks();
    for (const size_t type : marks) insert(type);
    insert(grammar_.nameType());
    if (!mayRemove(site_.token())) return best_;
    // Without its terminator a statement would run into the next, which only moves the error along.
    if (site_.token().type != grammar_.terminator() || site_.position == site_.statementStart)
      consider({Kind::Delete, site_.position, 0, here(), site_.position + 1});
    if (grammar_.isPunctuation(site_.token().type))
      for (const size_t type : marks)
        if (endsSomething(type)) replace(Kind::Replace, site_.position, type);
    return best_;
  }

private:
  Recognizer::Point here() const { return site_.points[site_.position]; }

  /// The punctuation that people leave out. A brace is added only if the file's braces do not balance.
  std::vector<size_t> likelyMarks() const {
    std::vector<size_t> types{grammar_.terminator()};
    for (const std::string_view text : {")", "]", ",", "(", ":", "=", ">"}) types.push_back(grammar_.typeOf(text));
    if (site_.brackets.surplusClosers() > 0) types.push_back(grammar_.typeOf("{"));
    if (site_.brackets.surplusOpeners() > 0) types.push_back(grammar_.typeOf("}"));
    return types;
  }

  /// A brace that has its partner stays.
  bool mayRemove(const Token &token) const {
    if (token.text == "{") return site_.brackets.surplusOpeners() > 0;
    if (token.text == "}") return site_.brackets.surplusClosers() > 0;
    return !token.isEnd();
  }

  bool endsSomething(size_t type) const {
    return type == grammar_.terminator() || grammar_.spelling(type) == "," || isCloser(grammar_.spelling(type));
  }

  void closeBlocks() {
    const size_t closer = grammar_.typeOf("}");
    Recognizer::Point point = here();
    for (size_t count = 0; count < site_.brackets.surplusOpeners() && !best_; ++count) {
      point = recognizer_.after(point, closer);
      consider({Kind::CloseBlocks, site_.position, closer, point, site_.position});
    }
  }

  void respell() {
    const size_t first = std::max(site_.statementStart, site_.position - std::min(site_.position, tokensBehind));
    for (size_t at = first; at <= site_.position; ++at) {
      if (site_.tokens[at].type != grammar_.nameType()) continue;
      for (size_t type = 1; type <= grammar_.lastType(); ++type)
        if (grammar_.isKeyword(type) && closestWord(site_.tokens[at].text, {std::string(grammar_.spelling(type))}))
          replace(Kind::Respell, at, type);
    }
  }

  void insert(size_t type) {
    consider({Kind::Insert, site_.position, type, recognizer_.after(here(), type), site_.position});
  }

  void replace(Kind kind, size_t at, size_t type) {
    consider({kind, at, type, recognizer_.after(site_.points[at], type), at + 1});
  }

  /// The position that a repair must get past.
  size_t testOf(const Repair &repair) const {
    // Guesses about words are bolder, and must account for the whole statement.
    if (repair.kind == Kind::Respell || repair.kind == Kind::UseAsName) return site_.statementEnd();
    if (isBrace(grammar_.spelling(repair.type))) return std::min(site_.position + tokensToConfirm, site_.horizon() - 1);
    const size_t soon = std::min(site_.statementEnd(), site_.position + tokensToConfirm - 1);
    return std::min(std::max(soon, repair.resume), site_.horizon() - 1);
  }

  void consider(const Repair &repair) {
    if (repair.point == Recognizer::dead) return;
    const size_t reach = site_.reach(repair.point, repair.resume);
    if (reach <= testOf(repair) || reach <= bestReach_) return;
    best_ = repair;
    bestReach_ = reach;
  }

  const ErrorSite &site_;
  const Grammar &grammar_;
  Recognizer &recognizer_;
  std::optional<Repair> best_;
  size_t bestReach_ = 0;
};

} // namespace

std::optional<Repair> findRepair(const ErrorSite &site) { return RepairSearch(site).run(); }

} // namespace slangsim::parsing
