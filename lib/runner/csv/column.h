// One column of a CSV file, as people save such files.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace slangsim::csv {

/// Both take a file's bytes, and throw Error rather than guess.
std::vector<double> readNumbers(std::string_view bytes, std::string_view name);
std::vector<std::string> readStrings(std::string_view bytes, std::string_view name);
/// Of any text file. The last line need not end.
std::vector<std::string> readLines(std::string_view bytes);

} // namespace slangsim::csv
