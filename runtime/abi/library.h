/* Declares all that library.def lists, and what the rest of the runtime needs from those modules. */
#pragma once

#include "random/continuous.h"
#include "random/stream.h"
#include "values/array.h"
#include "values/map.h"
#include "values/maths.h"
#include "values/parse.h"
#include "values/sort.h"
#include "values/string.h"
#include "values/text.h"
