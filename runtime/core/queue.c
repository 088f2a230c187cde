#include "core/queue.h"

#include <string.h>

/* Each step of a walk in a long queue is a cache miss, so landmarks are close. A page is the largest small block. */
enum { SHORT_QUEUE = 24, LANDMARK_SPACING = 2, PAGE_CAPACITY = 21 };

/* In a leaf, a landmark's rank and its node. Higher up, a page and the rank of the last landmark under it. */
typedef struct entry {
  double priority;
  uint64_t ticket;
  void *target;
} entry;

/* The landmarks form a B+ tree. A page is split when it fills, and is freed when it empties; none are merged. */
typedef struct slrt_landmark_page {
  uint32_t count;
  bool is_leaf;
  entry entries[PAGE_CAPACITY];
} page;

static inline entry entry_for_node(slrt_node *node) { return (entry){node->priority, node->ticket, node}; }

static entry entry_for_page(page *child) {
  const entry *last = &child->entries[child->count - 1];
  return (entry){last->priority, last->ticket, child};
}

static inline bool is_ahead(entry left, entry right) {
  return left.priority > right.priority || (left.priority >= right.priority && left.ticket < right.ticket);
}

/* The first entry that is not ahead of `sought`, or else the last. */
static inline entry *place_in(page *within, entry sought) {
  entry *place = within->entries;
  for (const entry *last = place + within->count - 1; place != last && is_ahead(*place, sought);) place++;
  return place;
}

static page *make_page(slangsim_run *run, bool is_leaf, const entry *entries, uint32_t count) {
  page *made = slrt_allocate(run, sizeof *made);
  made->count = count;
  made->is_leaf = is_leaf;
  memcpy(made->entries, entries, count * sizeof *entries);
  return made;
}

/* If the page is split, gives its later half. */
static page *add_under(slangsim_run *run, page *within, entry added) {
  entry *place = place_in(within, added);
  if (within->is_leaf) {
    place += is_ahead(*place, added);
  } else {
    page *half = add_under(run, place->target, added);
    *place = entry_for_page(place->target);
    if (!half) return NULL;
    added = entry_for_page(half);
    place++;
  }
  memmove(place + 1, place, (size_t)(within->entries + within->count++ - place) * sizeof *place);
  *place = added;
  if (within->count < PAGE_CAPACITY) return NULL;
  within->count /= 2;
  return make_page(run, within->is_leaf, within->entries + within->count, PAGE_CAPACITY - within->count);
}

SLRT_ASIDE static void add_landmark(slangsim_run *run, slrt_queue *queue, slrt_node *node) {
  SLRT_ASSERT(!node->is_landmark);
  node->is_landmark = true;
  const entry added = entry_for_node(node);
  page *root = queue->landmarks, *half = root ? add_under(run, root, added) : NULL;
  if (!root) queue->landmarks = make_page(run, true, &added, 1);
  if (half) queue->landmarks = make_page(run, false, (entry[]){entry_for_page(root), entry_for_page(half)}, 2);
}

/* True if that frees the page. */
static bool remove_under(slangsim_run *run, page *within, entry removed) {
  entry *place = place_in(within, removed);
  SLRT_ASSERT(!within->is_leaf || place->target == removed.target);
  if (!within->is_leaf && !remove_under(run, place->target, removed)) {
    *place = entry_for_page(place->target);
    return false;
  }
  memmove(place, place + 1, (size_t)(within->entries + --within->count - place) * sizeof *place);
  if (within->count) return false;
  slrt_free(run, within, sizeof *within);
  return true;
}

void slrt_queue_remove_landmark(slangsim_run *run, slrt_queue *queue, slrt_node *node) {
  node->is_landmark = false;
  if (remove_under(run, queue->landmarks, entry_for_node(node))) queue->landmarks = NULL;
}

/* The first landmark that is not ahead of `sought`, or else the last node. */
static inline slrt_node *start_of_walk(const slrt_queue *queue, entry sought) {
  for (page *within = queue->landmarks; within;) {
    const entry *place = place_in(within, sought);
    if (is_ahead(*place, sought)) break;
    if (within->is_leaf) return place->target;
    within = place->target;
  }
  return queue->last;
}

SLRT_ALWAYS_INLINE slrt_node *seek(slangsim_run *run, slrt_queue *queue, double priority, uint64_t ticket) {
  const entry sought = {priority, ticket, NULL};
  if (!queue->first || is_ahead(sought, entry_for_node(queue->first))) return NULL;
  slrt_node *node = start_of_walk(queue, sought);
  for (size_t steps = 0; is_ahead(sought, entry_for_node(node)); node = node->previous) {
    if (queue->count <= SHORT_QUEUE || steps++ < LANDMARK_SPACING) continue;
    add_landmark(run, queue, node);
    steps = 1;
  }
  return node;
}

slrt_node *slrt_queue_seek(slangsim_run *run, slrt_queue *queue, double priority, uint64_t ticket) {
  return seek(run, queue, priority, ticket);
}

void slrt_queue_insert(slangsim_run *run, slrt_queue *queue, slrt_node *node) {
  slrt_node *previous = seek(run, queue, node->priority, node->ticket);
  slrt_queue_link(queue, previous, node, previous ? previous->next : queue->first);
}

void slrt_queue_set_aside(slangsim_run *run, slrt_queue *queue, slrt_node *node) {
  slrt_queue_remove(run, queue, node);
  node->next = node->previous = node;
  queue->count++;
}
