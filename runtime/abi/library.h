/* Declares all that library.def lists, and what the rest of the runtime needs from those modules. */
#pragma once

#include "data/columns.h"
#include "data/frames.h"
#include "random/continuous.h"
#include "random/discrete.h"
#include "random/picking.h"
#include "random/stream.h"
#include "values/array.h"
#include "values/characters.h"
#include "values/map.h"
#include "values/maths.h"
#include "values/parse.h"
#include "values/sort.h"
#include "values/string.h"
#include "values/string_helpers.h"
#include "values/summary.h"
#include "values/text.h"
