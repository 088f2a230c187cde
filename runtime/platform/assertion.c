#include "platform/assertion.h"

#include <stdio.h>
#include <stdlib.h>

void slrt_fail_invariant(const char *condition, const char *function) {
  fprintf(stderr, "internal error: '%s' does not hold in %s; this is a fault of Slang's runtime, not of the model\n",
          condition, function);
  abort();
}
