#include "runner/frames/palette.h"
#include "runner/observer/pacer.h"
#include "support/json_string.h"
#include "support/number_text.h"
#include "support/stream_file.h"

#include <catch2/catch.hpp>

#include <array>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <unistd.h>

using namespace slangsim;

namespace {

std::array<double, 3> cielab(frames::Colour colour) {
  const auto linear = [](double v) { return v <= 10 ? v / 255 / 12.92 : std::pow((v / 255 + 0.055) / 1.055, 2.4); };
  const auto curve = [](double t) { return t > 0.008856 ? std::cbrt(t) : 7.787 * t + 16.0 / 116; };
  const double r = linear(colour.red), g = linear(colour.green), b = linear(colour.blue);
  const double x = curve((0.4124 * r + 0.3576 * g + 0.1805 * b) / 0.9505);
  const double y = curve(0.2126 * r + 0.7152 * g + 0.0722 * b);
  const double z = curve((0.0193 * r + 0.1192 * g + 0.9505 * b) / 1.089);
  return {116 * y - 16, 500 * (x - y), 200 * (y - z)};
}

} // namespace

TEST_CASE("times are written exactly at any resolution") {
  CHECK(decimalText(0, -9) == "0");
  CHECK(decimalText(0, 6) == "0");
  CHECK(decimalText(1, -9) == "0.000000001");
  CHECK(decimalText(300, -3) == "0.3");
  CHECK(decimalText(10000, -3) == "10");
  CHECK(decimalText(-25, -3) == "-0.025");
  CHECK(decimalText(12, 3) == "12000");
  CHECK(decimalText(INT64_MAX, -18) == "9.223372036854775807");
}

TEST_CASE("any bytes make a valid JSON string") {
  CHECK(jsonString("a\"b\\c\n\x1f") == R"("a\"b\\c\u000a\u001f")");
  CHECK(jsonString("caf\u00e9 \xff") == "\"caf\u00e9 \ufffd\"");
}

TEST_CASE("an insertion moves all that follows, also across blocks") {
  const auto path = std::filesystem::temp_directory_path() / ("slangsim-insert-" + std::to_string(getpid()));
  const size_t size = GENERATE(10, 2500000);
  std::string text;
  for (int number = 0; text.size() < size; ++number) text += std::to_string(number);
  StreamFile file(path);
  file.write(text);
  file.insert(5, "a longer insertion");
  file.write("end");
  file.close();
  std::string written;
  std::getline(std::ifstream(path), written);
  std::filesystem::remove(path);
  CHECK((written == text.insert(5, "a longer insertion") + "end"));
}

TEST_CASE("no two colours are alike") {
  for (frames::Shade a = 0; a < frames::Shade{frames::shadeCount}; ++a) {
    for (frames::Shade b = 0; b < a; ++b) {
      const auto one = cielab(frames::colourOf(a)), other = cielab(frames::colourOf(b));
      CAPTURE(int{a}, int{b});
      CHECK(std::hypot(one[0] - other[0], one[1] - other[1], one[2] - other[2]) > (a < 8 ? 50 : 25));
    }
  }
}

TEST_CASE("the pace does not drift, and being late is noticed once") {
  double wall = 100;
  observer::Pacer pacer(0.5, [&] { return wall; });
  for (int time = 1; time <= 1000; ++time) {
    REQUIRE(!pacer.fallsBehind(time));
    wall += pacer.secondsUntil(time) + 0.01; // Every sleep is too long.
  }
  CHECK(wall == Approx(600.01));

  wall += 30;
  pacer.postpone(30);
  CHECK(!pacer.fallsBehind(1001));
  wall += 5;
  CHECK(pacer.fallsBehind(1002));
  CHECK(!pacer.fallsBehind(1003));
}
