#include "bare_run.h"
#include "data/columns.h"
#include "data/frames.h"
#include "random/discrete.h"
#include "values/characters.h"
#include "values/float_text.h"
#include "values/parse.h"
#include "values/text.h"

#include <catch2/catch.hpp>

#include <charconv>
#include <cmath>
#include <optional>

namespace {

std::string exact(double number) { return slrt_exact(number).text; }

std::string significantDigits(std::string text) {
  text = text.substr(0, text.find('e'));
  std::erase_if(text, [](char character) { return character == '.' || character == '-'; });
  return text.substr(text.find_first_not_of('0'));
}

void checkShortest(double number) {
  const std::string text = exact(number);
  REQUIRE(std::strtod(text.c_str(), nullptr) == number);
  if (number == std::trunc(number) && std::abs(number) < 1e21) return;
  char shortest[SLRT_FLOAT_TEXT_SIZE] = {};
  std::to_chars(shortest, std::end(shortest), number, std::chars_format::scientific);
  REQUIRE(significantDigits(text) == significantDigits(shortest));
}

} // namespace

TEST_CASE("a float's exact text is the shortest that reads back") {
  for (int exponent = -1074; exponent < 1024; ++exponent) checkShortest(std::ldexp(1, exponent));
  for (int exponent = -323; exponent < 309; ++exponent) {
    const double power = std::strtod(("1e" + std::to_string(exponent)).c_str(), nullptr);
    for (const double number : {std::nextafter(power, 0), power, std::nextafter(power, INFINITY)})
      checkShortest(number);
  }
  const BareRun run;
  for (int i = 0; i < 10'000; ++i) {
    const double number = slrt_to_float(slrt_draw(run, nullptr));
    if (std::isfinite(number)) checkShortest(number);
    checkShortest(slrt_randint_int(run, 1, 1'000'000, nullptr, 0) / 1000.0);
  }
}

TEST_CASE("a float's exact text has an exponent only when it is very large or small") {
  CHECK(exact(1e5) == "100000");
  CHECK(exact(0x1p63) == "9223372036854775808");
  CHECK(exact(1e21) == "1e+21");
  CHECK(exact(1e15 + 0.5) == "1000000000000000.5");
  CHECK(exact(0.0001) == "0.0001");
  CHECK(exact(0.00001) == "1e-05");
  CHECK(exact(-0.0) == "-0");
  CHECK(exact(-NAN) == "nan");
  CHECK(exact(-INFINITY) == "-inf");
}

TEST_CASE("params are parsed strictly") {
  const BareRun run;
  const auto parse = [&](const char *text, const slrt_type &type) -> std::optional<int64_t> {
    slrt_value value = 0;
    if (!slrt_parse(run, text, &type, &value)) return std::nullopt;
    return static_cast<int64_t>(value);
  };
  CHECK(parse(" -2147483648\n", {SLRT_INT}) == INT32_MIN);
  CHECK(parse("+010", {SLRT_INT}) == 10);
  for (const char *bad : {"", " ", "2147483648", "1.0", "1e3", "0x10", "1 2", "- 1", "1,000", "12a"})
    CHECK_FALSE(parse(bad, {SLRT_INT}));
  CHECK(parse("9223372036854775807", {SLRT_LONG}) == INT64_MAX);
  CHECK_FALSE(parse("9223372036854775808", {SLRT_LONG}));
  CHECK(parse("255", {SLRT_BYTE}) == 255);
  for (const char *bad : {"256", "-1"}) CHECK_FALSE(parse(bad, {SLRT_BYTE}));
  CHECK(parse("5e-324", {SLRT_FLOAT}) == 1);
  for (const char *bad : {"", ".", "1,5", "1e", "1e999", "1e-999", "0x1p3", "nan(1)", "1.5f"})
    CHECK_FALSE(parse(bad, {SLRT_FLOAT}));
  CHECK(parse("true", {SLRT_BOOL}) == 1);
  CHECK(parse(" 0 ", {SLRT_BOOL}) == 0);
  for (const char *bad : {"", "yes", "2", "truer"}) CHECK_FALSE(parse(bad, {SLRT_BOOL}));
  const slrt_member colours[] = {{"red", nullptr, 0}, {"reddish", nullptr, -5}};
  const slrt_type colour{SLRT_INT, 2, "Colour", colours};
  CHECK(parse("reddish", colour) == -5);
  for (const char *bad : {"re", "0", "Red"}) CHECK_FALSE(parse(bad, colour));
}

TEST_CASE("every character's code reads back") {
  const BareRun run;
  int wrong = 0;
  for (int32_t code = 1; code <= 0x10FFFF; code = code == 0xD7FF ? 0xE000 : code + 1) {
    slrt_string *character = slrt_from_char_code(run, code, 0);
    wrong += slrt_char_code(run, character, 0, 0) != code;
    slrt_release(run, character);
  }
  CHECK(wrong == 0);
  CHECK(run.take(slrt_from_char_code(run, 0x1F600, 0)) == "\U0001F600");
}

TEST_CASE("a host that refuses output or a frame stops the run, without an error") {
  BareRun run;
  slangsim_on_output(run, [](void *, const char *, size_t) { return false; }, nullptr);
  slangsim_on_frame(run, [](void *, const slangsim_frame *) { return false; }, nullptr);
  const int which = GENERATE(0, 1, 2);
  CHECK(run.errorOf([&] {
             slrt_text_append(run, "x", 1);
             if (which == 0) slrt_text_print(run);
             if (which == 1) slrt_show_ints(run, run.array(SLRT_INT, {1}), 1, 0, 0, 0);
             if (which == 2) slrt_show_bytes(run, run.array(SLRT_BYTE, {1}), 1, 0, 0, 0);
           })
            .empty());
  CHECK(slangsim_advance(run, 0) == SLANGSIM_STOPPED);
}

TEST_CASE("reading data needs a host that can") {
  BareRun run;
  slrt_string *path = run.string("waits.csv");
  CHECK(run.errorOf([&] { slrt_read_numbers(run, path, nullptr, 0); }) ==
        "cannot read 'waits.csv': the host program has not called slangsim_on_column");
}
