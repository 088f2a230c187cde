// A data file's bytes as text.
#pragma once

#include "runner/csv/error.h"

#include <optional>
#include <vector>

namespace slangsim::csv {

class File {
public:
  explicit File(std::string_view bytes);

  /// In UTF-8, with each line end a '\n'. Throws Error if it is not text.
  std::string_view text() const;
  /// The same, but also throws for a format other than CSV. `forWords` refuses text that may have been garbled.
  std::string_view sheetText(bool forWords) const;
  /// The last line need not end.
  std::vector<std::string_view> lines() const;
  /// Only a likeness, to explain why a table could not be read: a header may start with a bracket, as `[1],wait` does.
  bool looksLikeJson() const;

private:
  std::string text_;
  const char *otherFormat_ = nullptr;
  std::optional<Error> encodingFault_;
};

} // namespace slangsim::csv
