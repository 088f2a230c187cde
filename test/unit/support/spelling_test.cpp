#include "support/spelling.h"

#include <catch2/catch.hpp>

using namespace slangsim;

TEST_CASE("slips of the finger and of case are recognised") {
  const std::vector<std::string> words{"print", "while", "exponential", "x"};
  CHECK(closestWord("pritn", words) == "print");
  CHECK(closestWord("whille", words) == "while");
  CHECK(closestWord("WHILE", words) == "while");
  CHECK(closestWord("exponentail", words) == "exponential");
  CHECK(closestWord("X", words) == "x");
}

TEST_CASE("other words get no suggestion") {
  CHECK_FALSE(closestWord("y", {"x"}));
  CHECK_FALSE(closestWord("paint", {"while", "printf"}));
  CHECK_FALSE(closestWord("print", {"print"}));
}

TEST_CASE("the closest wins, and the first among equals") {
  CHECK(closestWord("arrivals", {"arrive_s", "arrival"}) == "arrival");
  CHECK(closestWord("cost", {"cast", "most"}) == "cast");
  CHECK(didYouMean("cost", {"cast"}) == "; did you mean 'cast'?");
  CHECK(didYouMean("cost", {}).empty());
}
