#include "browser/port/missing.h"

#include <cctype>
#include <cerrno>
#include <cmath>
#include <cstdlib>
#include <new>
#include <string>

std::from_chars_result std::from_chars(const char *first, const char *last, double &value) {
  // Unlike from_chars, strtod reads spaces, a plus sign and hexadecimal.
  std::string text(first, last);
  if (text.empty() || text[0] == '+' || std::isspace(static_cast<unsigned char>(text[0])))
    return {first, std::errc::invalid_argument};
  text.resize(std::min(text.size(), text.find_first_of("xX")));
  char *end = nullptr;
  errno = 0;
  const double number = std::strtod(text.c_str(), &end);
  if (end == text.data()) return {first, std::errc::invalid_argument};
  const char *stop = first + (end - text.data());
  if (errno == ERANGE && (number == 0 || std::isinf(number))) return {stop, std::errc::result_out_of_range};
  value = number;
  return {stop, std::errc()};
}

/// The library's own would abort.
void *operator new(size_t size) {
  if (void *block = std::malloc(size ? size : 1)) return block;
  throw std::bad_alloc();
}

void operator delete(void *block) noexcept { std::free(block); }
