// Syntax errors that deserve more than "expected this, found that". Private to this library.
#pragma once

#include "syntax/error_site.h"

namespace slangsim::parse {

/// If the error at `site` is a known mistake, reports it and gives true.
bool explainCommonMistake(const syntax::ErrorSite &site);

} // namespace slangsim::parse
