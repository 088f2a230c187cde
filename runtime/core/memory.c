#include "core/run.h"

#include "platform/memory_cap.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_CHUNK = 8 << 10, BORROWED_AT_ONCE = 32, CACHE_LINE = 64, ALIGNED_FROM = 1024 };

/* The heap that lists the run's blocks. Only shadows need the lock, and they hold it for a few instructions. */
static slrt_heap *lock_owner(slangsim_run *run) {
  if (!run->real) return &run->heap;
  while (__atomic_test_and_set(&run->real->heap.locked, __ATOMIC_ACQUIRE)) slrt_yield_core();
  return &run->real->heap;
}

static void unlock(slrt_heap *owner) { __atomic_clear(&owner->locked, __ATOMIC_RELEASE); }

static size_t bytes_reserved(slangsim_run *run) {
  slrt_heap *owner = lock_owner(run);
  const size_t reserved = owner->reserved;
  unlock(owner);
  return reserved;
}

SLRT_FAILS static void fail_out_of_memory(slangsim_run *run, size_t size) {
  slrt_heap *owner = lock_owner(run);
  owner->ran_out = true;
  unlock(owner);
  slrt_fail(
      run, 0,
      "out of memory: the model holds %zu MB and asks for %zu more bytes; does a queue or an array grow without end?",
      bytes_reserved(run) >> 20, size);
}

static bool fit_share(slangsim_run *run, size_t more) {
  slrt_heap *owner = lock_owner(run);
  const bool fits = slrt_fit_share(&owner->share, owner->reserved + more);
  unlock(owner);
  return fits;
}

static void reserve(slangsim_run *run, size_t size) {
  if (!fit_share(run, size)) fail_out_of_memory(run, size);
}

static void *start_of(slrt_block *block) { return (char *)block - block->padding; }

static void *link_block(slangsim_run *run, char *start, size_t padding, size_t size) {
  slrt_block *block = (slrt_block *)(start + padding);
  slrt_heap *owner = lock_owner(run);
  *block = (slrt_block){.next = owner->blocks, .padding = (uint32_t)padding};
  if (block->next) block->next->previous = block;
  owner->blocks = block;
  owner->reserved += size;
  unlock(owner);
  return block + 1;
}

static void unlink_block(slangsim_run *run, const slrt_block *block, size_t size) {
  slrt_heap *owner = lock_owner(run);
  SLRT_ASSERT((block->previous ? block->previous->next : owner->blocks) == block && size <= owner->reserved);
  if (block->next) block->next->previous = block->previous;
  *(block->previous ? &block->previous->next : &owner->blocks) = block->next;
  owner->reserved -= size;
  unlock(owner);
}

/* A long array starts on a cache line, so that vector loads do not straddle two. */
static void *allocate_large(slangsim_run *run, size_t size) {
  reserve(run, size);
  const size_t slack = size >= ALIGNED_FROM ? CACHE_LINE - 1 : 0;
  char *start = malloc(slack + sizeof(slrt_block) + size);
  if (!start) fail_out_of_memory(run, size);
  return link_block(run, start, -(uintptr_t)(start + sizeof(slrt_block)) & slack, size);
}

/* Moves up to `most` free blocks from one list to another. */
static void move_free_blocks(void **from, void **to, size_t most) {
  for (void **block; most && (block = *from); most--) {
    *from = *block;
    *block = *to;
    *to = block;
  }
}

void slrt_return_free_blocks(slangsim_run *shadow) {
  for (size_t size = 8; size <= SLRT_SMALL_LIMIT; size += 8)
    move_free_blocks(slrt_free_list(shadow, size), slrt_free_list(shadow->real, size), SIZE_MAX);
}

static bool borrow_free_blocks(slangsim_run *shadow, size_t size) {
  slrt_heap *owner = lock_owner(shadow);
  move_free_blocks(slrt_free_list(shadow->real, size), slrt_free_list(shadow, size), BORROWED_AT_ONCE);
  unlock(owner);
  return *slrt_free_list(shadow, size);
}

/* Chunks double up to a huge page, so that a small run is cheap to start and a large one misses the TLB less. */
static void add_chunk(slangsim_run *run) {
  slrt_heap *heap = &run->heap;
  const size_t size = heap->next_chunk_size ? heap->next_chunk_size : FIRST_CHUNK;
  reserve(run, size);
  char *block = size == SLRT_HUGE_PAGE ? slrt_allocate_huge_page() : malloc(size);
  if (!block) fail_out_of_memory(run, size);
  heap->chunk_slack += (size_t)(heap->unused_end - heap->unused) + sizeof(slrt_block);
  heap->unused = link_block(run, block, 0, size);
  ((slrt_block *)block)->is_huge_page = size == SLRT_HUGE_PAGE;
  heap->unused_end = block + size;
  heap->next_chunk_size = size < SLRT_HUGE_PAGE ? size * 2 : size;
}

void *slrt_allocate_fresh(slangsim_run *run, size_t size) {
  if (size > SLRT_SMALL_LIMIT) return allocate_large(run, size);
  if (run->real && borrow_free_blocks(run, size)) return slrt_allocate(run, size);
  slrt_heap *heap = &run->heap;
  size = (size + 7) / 8 * 8;
  if ((size_t)(heap->unused_end - heap->unused) < size) add_chunk(run);
  void *block = heap->unused;
  heap->unused += size;
  return block;
}

void slrt_free_large(slangsim_run *run, void *block, size_t size) {
  slrt_block *header = (slrt_block *)block - 1;
  unlink_block(run, header, size);
  free(start_of(header));
  fit_share(run, 0);
}

static void *reallocate_large(slangsim_run *run, void *block, size_t old_size, size_t new_size) {
  reserve(run, new_size > old_size ? new_size - old_size : 0);
  slrt_block *header = (slrt_block *)block - 1;
  unlink_block(run, header, old_size);
  const size_t padding = header->padding;
  char *moved = realloc(start_of(header), padding + sizeof *header + new_size);
  if (moved) return link_block(run, moved, padding, new_size);
  link_block(run, start_of(header), padding, old_size);
  fail_out_of_memory(run, new_size);
}

void *slrt_reallocate(slangsim_run *run, void *block, size_t old_size, size_t new_size) {
  if (old_size > SLRT_SMALL_LIMIT && new_size > SLRT_SMALL_LIMIT)
    return reallocate_large(run, block, old_size, new_size);
  void *moved = new_size ? slrt_allocate(run, new_size) : NULL;
  if (old_size && new_size) memcpy(moved, block, old_size < new_size ? old_size : new_size);
  if (old_size) slrt_free(run, block, old_size);
  return moved;
}

void *slrt_grow_list(slangsim_run *run, void *items, size_t count, size_t *capacity, size_t item_size) {
  SLRT_ASSERT(count <= *capacity);
  if (count < *capacity) return items;
  const size_t larger = count ? count * 2 : 8;
  items = slrt_reallocate(run, items, count * item_size, larger * item_size);
  *capacity = larger;
  return items;
}

void slrt_free_heap(slrt_heap *heap) {
  for (slrt_block *block = heap->blocks, *next; block; block = next) {
    next = block->next;
    (block->is_huge_page ? slrt_free_huge_page : free)(start_of(block));
  }
  slrt_fit_share(&heap->share, 0);
}

bool slangsim_ran_out_of_memory(const slangsim_run *run) { return run->heap.ran_out; }

size_t slangsim_memory_in_use(const slangsim_run *run) {
  const slrt_heap *heap = &run->heap;
  size_t used = heap->reserved - heap->chunk_slack - (size_t)(heap->unused_end - heap->unused);
  for (size_t words = 1; words < sizeof heap->free / sizeof *heap->free; words++)
    for (void *block = heap->free[words]; block; block = *(void **)block) used -= words * 8;
  return used;
}
