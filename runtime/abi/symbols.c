#include "abi/symbols.h"

#include "abi/layout.h"
#include "api/cycles.h"
#include "core/clock.h"
#include "data/columns.h"
#include "data/frames.h"
#include "data/lines.h"
#include "data/sheets.h"
#include "modelling/calendar.h"
#include "modelling/channel.h"
#include "modelling/event.h"
#include "modelling/jobs.h"
#include "modelling/joint.h"
#include "modelling/level.h"
#include "modelling/outage.h"
#include "modelling/resource.h"
#include "modelling/signal.h"
#include "random/continuous.h"
#include "random/discrete.h"
#include "random/empirical.h"
#include "random/picking.h"
#include "random/stream.h"
#include "random/truncated.h"
#include "scheduler/calls.h"
#include "scheduler/delay.h"
#include "scheduler/interrupt.h"
#include "scheduler/watch.h"
#include "statistics/gauge.h"
#include "statistics/metrics.h"
#include "statistics/study.h"
#include "statistics/tables.h"
#include "statistics/tally.h"
#include "values/array.h"
#include "values/characters.h"
#include "values/checks.h"
#include "values/map.h"
#include "values/maths.h"
#include "values/parse.h"
#include "values/sort.h"
#include "values/string.h"
#include "values/string_helpers.h"
#include "values/summary.h"
#include "values/text.h"

#define SUPPORT(function) {#function, (void (*)(void))(function)},
#define BUILTIN(function, flags, signature) SUPPORT(function)
#define BLOCKING(operation, flags, signature) SUPPORT(operation##_now) SUPPORT(operation##_later)
#define WAITING(operation, flags, signature) SUPPORT(operation##_later)
#define INTRINSIC(checker, signature)

const slrt_symbol slrt_symbols[] = {SUPPORT(slrt_fail_invariant)
#include "abi/builtins.def"
                                        {NULL, NULL}};
