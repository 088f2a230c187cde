#include "editor/format/page.h"

#include "support/utf8.h"

#include <algorithm>

namespace slangsim::format {

static size_t widthOf(std::string_view text) { return text.size() - std::ranges::count_if(text, utf8::isContinuation); }

void Page::startLine(size_t indent, bool afterBlankLine) {
  if (afterBlankLine && !empty()) lines_.emplace_back();
  lines_.push_back({indent, indent, std::string(indent, ' ')});
}

void Page::write(std::string_view text) {
  Line &line = lines_.back();
  const size_t lineEnd = text.rfind('\n');
  line.text += text;
  line.width = lineEnd == std::string_view::npos ? line.width + widthOf(text) : widthOf(text.substr(lineEnd + 1));
}

std::string Page::text() const {
  std::string text;
  for (auto first = lines_.begin(); first != lines_.end();) {
    const auto end = std::find_if(first + 1, lines_.end(), [&](const Line &line) {
      return first->remark.empty() || line.remark.empty() || line.indent != first->indent;
    });
    const size_t column = std::ranges::max_element(first, end, {}, &Line::width)->width;
    const bool aligns =
        std::all_of(first, end, [&](const Line &line) { return column + 1 + widthOf(line.remark) <= pageWidth; });
    for (; first != end; ++first) {
      text += first->text;
      if (!first->remark.empty()) text.append(aligns ? column - first->width + 1 : 1, ' ').append(first->remark);
      text += '\n';
    }
  }
  return text;
}

} // namespace slangsim::format
