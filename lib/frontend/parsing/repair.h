// Looks for the smallest change that lets parsing go on. What it finds is the best guess at what the user meant.
#pragma once

#include "frontend/parsing/error_site.h"

#include <optional>

namespace slangsim::parsing {

struct Repair {
  enum class Kind {
    CloseBlocks, ///< Insert one or more `}`.
    Respell,     ///< A name was meant to be a keyword.
    UseAsName,   ///< A keyword was meant to be a name.
    Insert,
    Delete,
    Replace,
  };
  Kind kind;
  /// Of the token that is changed, or that the new one goes before.
  size_t position;
  /// Of the new token.
  size_t type;
  /// Parsing goes on from `point` with the token at `resume`.
  Recognizer::Point point;
  size_t resume;
};

/// The repair that gets farthest, if any gets far enough to be believed.
std::optional<Repair> findRepair(const ErrorSite &site);

} // namespace slangsim::parsing
