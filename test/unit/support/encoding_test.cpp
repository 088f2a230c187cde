#include "support/encoding.h"
#include "support/utf8.h"

#include <catch2/catch.hpp>

using namespace slangsim;
using namespace std::string_view_literals;

TEST_CASE("every encoding gives the same UTF-8") {
  const std::string_view bytes =
      GENERATE("x=é€\n"sv, "\xEF\xBB\xBFx=é€\n"sv, "x=\xE9\x80\n"sv, "\xFF\xFEx\0=\0\xE9\0\xAC\x20\n\0"sv,
               "\xFE\xFF\0x\0=\0\xE9\x20\xAC\0\n"sv, "x\0=\0\xE9\0\xAC\x20\n\0"sv, "\0x\0=\0\xE9\x20\xAC\0\n"sv,
               "\xFF\xFE\0\0x\0\0\0=\0\0\0\xE9\0\0\0\xAC\x20\0\0\n\0\0\0"sv,
               "\0\0\xFE\xFF\0\0\0x\0\0\0=\0\0\0\xE9\0\0\x20\xAC\0\0\0\n"sv);
  CHECK(decodeText(bytes) == "x=é€\n");
}

TEST_CASE("a mixed file is read by its majority") {
  CHECK(decodeText("é € \xE9") == "é € é");
  CHECK(decodeText("\xAB \xC9T\xC9\xBB \xE9") == "« ÉTÉ» é");
}

TEST_CASE("line ends become line feeds") { CHECK(decodeText("a\r\nb\rc\n\r\r\nd") == "a\nb\nc\n\n\nd"); }

TEST_CASE("UTF-16 pairs are joined, and broken ones replaced") {
  CHECK(decodeText("\xFF\xFE\x3D\xD8\x00\xDE"sv) == "😀");
  CHECK(decodeText("\xFF\xFE\x3D\xD8x\0"sv) == "\uFFFDx");
  CHECK(decodeText("\xFF\xFEx\0y"sv) == "x\uFFFD");
}

TEST_CASE("empty files stay empty") {
  CHECK(decodeText("").empty());
  CHECK(decodeText("\xEF\xBB\xBF").empty());
  CHECK(decodeText("\xFF\xFE").empty());
}

TEST_CASE("overlong, surrogate, cut and out-of-range sequences are not UTF-8") {
  const std::string_view bytes = GENERATE("\xC0\xAF"sv, "\xED\xA0\x80"sv, "\xE2\x82"sv, "\xF4\x90\x80\x80"sv, "\x80"sv);
  CHECK_FALSE(utf8::first(bytes).valid);
}

TEST_CASE("characters of each length read back") {
  const char32_t code = GENERATE(U'\x7F', U'\x80', U'\x7FF', U'\x800', U'\xFFFF', U'\x10000', U'\x10FFFF');
  std::string text;
  utf8::append(text, code);
  CHECK(uint32_t{utf8::first(text).code} == uint32_t{code});
  CHECK(utf8::first(text).size == text.size());
}
