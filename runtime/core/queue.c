#include "core/queue.h"

enum { LANDMARK_SPACING = 8 };

/* The landmarks form a treap: a search tree by rank, and a heap by a hash of the ticket, which keeps it balanced. Each
 * has a copy of its node's rank, so that a search touches no node. */
typedef struct slrt_landmark {
  double priority;
  uint64_t ticket;
  struct slrt_landmark *ahead, *behind;
  slrt_node *node;
} landmark;

/* `other` is a node or a landmark. */
#define IS_AHEAD_OF(priority_, ticket_, other)                                                                         \
  ((priority_) > (other)->priority || ((priority_) >= (other)->priority && (ticket_) < (other)->ticket))

static uint64_t weight_of(const landmark *mark) {
  const uint64_t odd = 0x9e3779b97f4a7c15, bits = mark->ticket * odd;
  return (bits ^ bits >> 32) * odd;
}

static landmark **branch_towards(landmark *mark, const slrt_node *node) {
  return IS_AHEAD_OF(node->priority, node->ticket, mark) ? &mark->ahead : &mark->behind;
}

SLRT_ASIDE static void add_landmark(slangsim_run *run, slrt_queue *queue, slrt_node *node) {
  SLRT_ASSERT(!node->is_landmark);
  landmark *added = slrt_allocate(run, sizeof *added), **place = &queue->landmarks;
  *added = (landmark){node->priority, node->ticket, NULL, NULL, node};
  node->is_landmark = true;
  while (*place && weight_of(*place) > weight_of(added)) place = branch_towards(*place, node);
  /* The tree that stood here is split into its two branches. */
  landmark **ahead = &added->ahead, **behind = &added->behind;
  for (landmark *rest = *place; rest;) {
    landmark **branch = branch_towards(rest, node), ***side = branch == &rest->ahead ? &behind : &ahead;
    **side = rest;
    *side = branch;
    rest = *branch;
  }
  *ahead = *behind = NULL;
  *place = added;
}

void slrt_queue_remove_landmark(slangsim_run *run, slrt_queue *queue, slrt_node *node) {
  landmark **place = &queue->landmarks;
  while ((*place)->node != node) place = branch_towards(*place, node);
  landmark *ahead = (*place)->ahead, *behind = (*place)->behind;
  slrt_free(run, *place, sizeof **place);
  node->is_landmark = false;
  /* Its two branches are merged. */
  while (ahead && behind) {
    if (weight_of(ahead) > weight_of(behind)) {
      *place = ahead;
      place = &ahead->behind;
      ahead = *place;
    } else {
      *place = behind;
      place = &behind->ahead;
      behind = *place;
    }
  }
  *place = ahead ? ahead : behind;
}

SLRT_ALWAYS_INLINE slrt_node *seek(slangsim_run *run, slrt_queue *queue, double priority, uint64_t ticket) {
  if (!queue->first || IS_AHEAD_OF(priority, ticket, queue->first)) return NULL;
  slrt_node *node = queue->last;
  for (const landmark *mark = queue->landmarks; mark;) {
    const bool is_ahead = IS_AHEAD_OF(priority, ticket, mark);
    if (is_ahead) node = mark->node;
    mark = is_ahead ? mark->ahead : mark->behind;
  }
  for (size_t steps = 1; IS_AHEAD_OF(priority, ticket, node); node = node->previous)
    if (++steps % LANDMARK_SPACING == 0) add_landmark(run, queue, node);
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
