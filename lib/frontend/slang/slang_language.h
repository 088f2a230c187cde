// Slang as lib/frontend/parsing needs to know it. Private to this library.
#pragma once

#include "frontend/parsing/language.h"

namespace slangsim::slang {

parsing::Language slangLanguage();

} // namespace slangsim::slang
