// Syntax errors that deserve more than "expected this, found that". Private to this library.
#pragma once

#include "frontend/parsing/error_site.h"

namespace slangsim::slang {

/// If the error at `site` is a known mistake, reports it and gives true.
bool explainCommonMistake(const parsing::ErrorSite &site);

} // namespace slangsim::slang
