// Slang as lib/syntax needs to know it. Private to this library.
#pragma once

#include "syntax/language.h"

namespace slangsim::parse {

syntax::Language slangLanguage();

} // namespace slangsim::parse
