// The platform of WebAssembly. Its one way to leave a call is an exception, which is why this file is C++.
#include "platform/platform.h"

#include "slangsim_inspect.h"

#include <cstdlib>
#include <utility>

struct slrt_exit {};

/// The exit that is taken is always the innermost, and the C locale is the only one.
bool slrt_call_with_exit(slrt_exit **exit, slrt_work_fn *work, slangsim_run *run, void *argument) {
  slrt_exit here, *const outer = std::exchange(*exit, &here);
  bool completed = true;
  try {
    work(run, argument);
  } catch (const slrt_exit &) {
    completed = false;
  }
  *exit = outer;
  return completed;
}

void slrt_take_exit(slrt_exit *) { throw slrt_exit(); }

/// A browser ends a page that takes too much, and each worker has a module of its own.
size_t slangsim_process_memory() { return size_t{1} << 30; }
double slangsim_core_quota() { return 1; }

void *slrt_allocate_huge_page() { return std::malloc(SLRT_HUGE_PAGE); }
void slrt_free_huge_page(void *page) { std::free(page); }

slrt_stack slrt_native_stack() { return {}; }

// Only a run on several cores has a use for these two.
void slrt_yield_core() {}
int64_t slrt_nanoseconds() { return 0; }
