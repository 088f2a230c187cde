#include "platform/memory_cap.h"

#include "slangsim_inspect.h"

#include <stdatomic.h>

/* Small models never pay for finding the cap. */
enum { SHARE_STEP = 1 << 20, UNCHECKED_BELOW = 16 << 20 };

static atomic_size_t all_shares;

static bool is_within_cap(size_t total) {
  return total <= UNCHECKED_BELOW || total <= slangsim_process_memory() / 4 * 3;
}

bool slrt_fit_share(size_t *share, size_t needed) {
  if (needed && needed <= *share && *share - needed < 2 * (size_t)SHARE_STEP) return true;
  const size_t fitted = (needed + SHARE_STEP - 1) / SHARE_STEP * SHARE_STEP;
  size_t total = all_shares;
  do {
    if (fitted > *share && !is_within_cap(total - *share + fitted)) return false;
  } while (!atomic_compare_exchange_weak(&all_shares, &total, total - *share + fitted));
  *share = fitted;
  return true;
}
