/* A run's memory: size-class free lists over chunks, all freed together when the run is destroyed. That is what
 * frees cycles, and whatever an error or Terminate left half done. */
#pragma once

#include "core/value.h"

SLRT_BEGIN

/* Under AddressSanitizer every block comes from malloc, so that misuse shows. */
#ifdef SLRT_SANITIZED
enum { SLRT_SMALL_LIMIT = 0 };
#else
enum { SLRT_SMALL_LIMIT = 512 };
#endif

/* Stands just before each chunk or large block. */
typedef struct SLRT_ALIGNED slrt_block {
  struct slrt_block *next, *previous;
  uint32_t padding; /* from where malloc put it */
  bool is_huge_page;
} slrt_block;

/* It is the first member of a run. */
typedef struct slrt_heap {
  void *free[512 / 8 + 1];   /* by size in words of 8 bytes; a free block starts with the address of the next */
  char *unused, *unused_end; /* what is left of the newest chunk */
  slrt_block *blocks;
  size_t reserved;    /* the bytes of all `blocks` */
  size_t chunk_slack; /* of those, the bytes in chunks that can never be handed out */
  size_t next_chunk_size;
  size_t share; /* of the process's memory cap */
  bool ran_out; /* and so failed */
  bool locked;  /* by one of the run's shadows, which keep their blocks in its list and borrow its free ones */
} slrt_heap;

/* A size that a model chose. Where size_t is short, one that might wrap is still more than any run can have. */
static inline size_t slrt_bounded_size(uint64_t bytes) {
  return sizeof(size_t) < sizeof bytes && bytes > INT32_MAX ? (size_t)INT32_MAX + 1 : (size_t)bytes;
}

/* These fail the run when memory runs out. Blocks are aligned to 8 bytes and are not cleared. */
SLRT_ASIDE void *slrt_allocate_fresh(slangsim_run *run, size_t size);
SLRT_ASIDE void slrt_free_large(slangsim_run *run, void *block, size_t size);

static inline void **slrt_free_list(slangsim_run *run, size_t size) {
  return &((slrt_heap *)run)->free[(size + 7) / 8];
}

/* `size` is above zero. */
static inline void *slrt_allocate(slangsim_run *run, size_t size) {
  SLRT_ASSERT(size > 0);
  if (size <= SLRT_SMALL_LIMIT) {
    void **list = slrt_free_list(run, size), *block = *list;
    if (SLRT_LIKELY(block)) {
      SLRT_ASSERT((uintptr_t)block % 8 == 0); /* or a block was written to after it was freed */
      __builtin_memcpy(list, block, sizeof block);
      return block;
    }
  }
  return slrt_allocate_fresh(run, size);
}

/* `size` is what the block was allocated with. */
static inline void slrt_free(slangsim_run *run, void *block, size_t size) {
  if (size > SLRT_SMALL_LIMIT) {
    slrt_free_large(run, block, size);
    return;
  }
  void **list = slrt_free_list(run, size);
  SLRT_ASSERT(size > 0 && block && block != *list);
  __builtin_memcpy(block, list, sizeof block);
  *list = block;
}

static inline void *slrt_allocate_zeroed(slangsim_run *run, size_t size) {
  return __builtin_memset(slrt_allocate(run, size), 0, size);
}

/* A cleared value with one reference. */
static inline void *slrt_make(slangsim_run *run, size_t size, slrt_kind kind, uint32_t detail) {
  slrt_header *header = (slrt_header *)slrt_allocate_zeroed(run, size);
  const slrt_header fresh = {1, (uint32_t)kind, detail};
  *header = fresh;
  return header;
}

/* As realloc. Either size may be zero, and then its block is null. */
void *slrt_reallocate(slangsim_run *run, void *block, size_t old_size, size_t new_size);

/* Makes room for one more item in a growing list, and gives the list. */
void *slrt_grow_list(slangsim_run *run, void *items, size_t count, size_t *capacity, size_t item_size);

/* Gives a shadow's free blocks to its real run, so that they do not pile up where they are not needed. */
void slrt_return_free_blocks(slangsim_run *shadow);

void slrt_free_heap(slrt_heap *heap);

SLRT_END
