#include "abi/symbols.h"

#include "abi/library.h"
#include "modelling/channel.h"
#include "modelling/event.h"
#include "modelling/level.h"
#include "modelling/resource.h"
#include "modelling/signal.h"
#include "scheduler/calls.h"
#include "scheduler/clock.h"
#include "scheduler/interrupt.h"
#include "scheduler/watch.h"
#include "statistics/gauge.h"
#include "statistics/tally.h"

#define SUPPORT(function) {#function, (void (*)(void))(function)},
#define BUILTIN(function, effects, signature) SUPPORT(function)
#define BLOCKING(operation, signature) SUPPORT(operation##_now) SUPPORT(operation##_later)
#define WAITING(operation, signature) SUPPORT(operation##_later)

const slrt_symbol slrt_symbols[] = {
#include "abi/builtins.def"
    {NULL, NULL}};
