#include "platform/platform.h"

#include "platform/cgroup.h"
#include "slangsim_inspect.h"

#include <locale.h>
#include <math.h>
#include <pthread.h>
#include <sched.h>
#include <setjmp.h>
#include <stdatomic.h>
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

size_t slangsim_process_memory(void) {
  static atomic_size_t bytes;
  if (!bytes)
    bytes = (size_t)fmin((double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE), slrt_cgroup_bytes(""));
  return bytes;
}

/* Some freed pages are kept for the next run, since clearing a new one takes about as long as a model takes to fill it.
 */
enum { MOST_SPARE_PAGES = 128 };
static void *_Atomic spare_pages[MOST_SPARE_PAGES];

/* Not from aligned_alloc, which cannot use again what it has freed: the gap is too small to align another page in. */
void *slrt_allocate_huge_page(void) {
  for (size_t i = 0; i < MOST_SPARE_PAGES; i++) {
    void *spare = spare_pages[i] ? atomic_exchange(&spare_pages[i], NULL) : NULL;
    if (spare) return spare;
  }
  char *start = mmap(NULL, 2 * (size_t)SLRT_HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (start == MAP_FAILED) return NULL;
  const size_t excess = (uintptr_t)start % SLRT_HUGE_PAGE;
  char *page = start + SLRT_HUGE_PAGE - excess;
  munmap(start, SLRT_HUGE_PAGE - excess);
  if (excess) munmap(page + SLRT_HUGE_PAGE, excess);
  madvise(page, SLRT_HUGE_PAGE, MADV_HUGEPAGE);
  return page;
}

void slrt_free_huge_page(void *page) {
  const size_t affordable = slangsim_process_memory() / 32 / SLRT_HUGE_PAGE;
  for (size_t i = 0; i < MOST_SPARE_PAGES && i < affordable; i++)
    if (!spare_pages[i] && atomic_compare_exchange_strong(&spare_pages[i], &(void *){NULL}, page)) return;
  munmap(page, SLRT_HUGE_PAGE);
}

double slangsim_core_quota(void) { return slrt_cgroup_cores(""); }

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
