// Text that is being laid out, line by line.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace slangsim::format {

inline constexpr size_t indentWidth = 4, pageWidth = 120;

class Page {
public:
  void startLine(size_t indent, bool afterBlankLine);
  /// It may have line ends, after which it is kept as it is.
  void write(std::string_view text);
  /// Ends the line with a comment, which lines up with those of its neighbours.
  void remark(std::string_view comment) { lines_.back().remark = comment; }

  bool empty() const { return lines_.empty(); }
  /// Of the line at hand. Columns count characters.
  size_t indent() const { return lines_.back().indent; }
  size_t column() const { return lines_.back().width; }

  std::string text() const;

private:
  struct Line {
    size_t indent = 0, width = 0;
    std::string text;
    std::string_view remark;
  };

  std::vector<Line> lines_;
};

} // namespace slangsim::format
