// Numbers written in full, whatever the locale.
#pragma once

#include <string>

namespace slangsim {

/// The shortest text that reads back the same. Whole numbers of up to 15 digits have no exponent; zero and NaN have no
/// sign.
void appendNumber(std::string &out, double value);
std::string numberText(double value);

/// `count` times 10 to the power `exponent`, in exact decimals.
std::string decimalText(__int128 count, int exponent);

} // namespace slangsim
