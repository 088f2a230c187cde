#include "platform/platform.h"

#include <locale.h>
#include <pthread.h>
#include <sched.h>
#include <setjmp.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

struct slrt_exit {
  jmp_buf place;
};

bool slrt_call_with_exit(slrt_exit **exit, slrt_work_fn *work, slangsim_run *run, void *argument) {
  const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0), hosts = uselocale(plain);
  slrt_exit here, *const outer = *exit;
  *exit = &here;
  volatile bool completed = false;
  if (!_setjmp(here.place)) {
    work(run, argument);
    completed = true;
  }
  *exit = outer;
  uselocale(hosts);
  if (plain) freelocale(plain);
  return completed;
}

void slrt_take_exit(slrt_exit *exit) { _longjmp(exit->place, 1); }

void *slrt_allocate_huge_page(void) {
  void *page = aligned_alloc(SLRT_HUGE_PAGE, SLRT_HUGE_PAGE);
  if (page) madvise(page, SLRT_HUGE_PAGE, MADV_HUGEPAGE);
  return page;
}

size_t slrt_machine_memory(void) { return (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE); }

slrt_stack slrt_native_stack(void) {
  pthread_attr_t attributes;
  void *bottom = NULL;
  size_t size = 0;
  if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
    pthread_attr_getstack(&attributes, &bottom, &size);
    pthread_attr_destroy(&attributes);
  }
  return (slrt_stack){bottom, size};
}

void slrt_yield_core(void) { sched_yield(); }

int64_t slrt_nanoseconds(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (int64_t)time.tv_sec * 1000000000 + time.tv_nsec;
}
