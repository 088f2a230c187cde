/* An intrusive queue: highest priority first, and first come, first served within a priority. */
#pragma once

#include "core/memory.h"

SLRT_BEGIN

typedef struct slrt_node {
  struct slrt_node *next, *previous;
  double priority;
} slrt_node;

/* The last node of each priority but the lowest, from low to high. It spares a walk along a long queue. */
typedef struct slrt_lanes {
  slrt_node **ends;
  size_t count, capacity;
} slrt_lanes;

typedef struct slrt_queue {
  slrt_node *first, *last;
  size_t count;
  slrt_lanes *lanes; /* null until priorities differ */
} slrt_queue;

/* Puts the node behind all of its priority, or if `ahead`, before them. */
SLRT_ASIDE void slrt_queue_insert(slangsim_run *run, slrt_queue *queue, slrt_node *node, bool ahead);
SLRT_ASIDE void slrt_queue_leave_lane(slrt_queue *queue, const slrt_node *node);
/* Frees what the queue allocated, which is not its nodes. */
void slrt_queue_destroy(slangsim_run *run, slrt_queue *queue);

static inline void slrt_queue_link(slrt_queue *queue, slrt_node *previous, slrt_node *node, slrt_node *next) {
  SLRT_ASSERT((previous ? previous->next : queue->first) == next);
  SLRT_ASSERT((!previous || previous->priority >= node->priority) && (!next || node->priority >= next->priority));
  node->previous = previous;
  node->next = next;
  *(previous ? &previous->next : &queue->first) = node;
  *(next ? &next->previous : &queue->last) = node;
  queue->count++;
}

static inline void slrt_queue_add(slangsim_run *run, slrt_queue *queue, slrt_node *node) {
  slrt_node *last = queue->last;
  if (SLRT_LIKELY(!last || last->priority == node->priority))
    slrt_queue_link(queue, last, node, NULL);
  else
    slrt_queue_insert(run, queue, node, false);
}

SLRT_ALWAYS_INLINE void slrt_queue_remove(slrt_queue *queue, const slrt_node *node) {
  SLRT_ASSERT(queue->count && (node->previous ? node->previous->next : queue->first) == node);
  if (SLRT_UNLIKELY(queue->lanes)) slrt_queue_leave_lane(queue, node);
  *(node->previous ? &node->previous->next : &queue->first) = node->next;
  *(node->next ? &node->next->previous : &queue->last) = node->previous;
  queue->count--;
}

SLRT_END
