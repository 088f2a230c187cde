/* An intrusive queue in order of rank: highest priority first, and lowest ticket first within a priority.
 *
 * It is a doubly linked list, and a node that belongs at its end just goes there. Any other place is found by walking
 * back along the list. In a long queue a walk leaves a landmark every few nodes, in a search tree, and later walks
 * start from the nearest one. So every operation takes amortised logarithmic time, and a short or plain queue has no
 * tree. */
#pragma once

#include "core/memory.h"

#include "core/features.h"

SLRT_BEGIN

/* Its owner sets the priority and the ticket before it joins a queue. No two nodes of one queue have the same ticket.
 */
typedef struct slrt_node {
  struct slrt_node *next, *previous;
  double priority;
  uint64_t is_landmark : 1;
  uint64_t ticket : 63;
} slrt_node;

/* All zero is an empty queue, and an empty queue owns no memory. */
typedef struct slrt_queue {
  slrt_node *first, *last;
  size_t count; /* with those set aside */
  struct slrt_landmark_page *landmarks;
} slrt_queue;

/* Gives a node that is in no queue its rank. */
static inline void slrt_rank(slrt_node *node, double priority, uint64_t ticket) {
  node->priority = priority;
  node->is_landmark = false;
  node->ticket = ticket;
}

static inline bool slrt_is_ahead(const slrt_node *left, const slrt_node *right) {
  return left->priority > right->priority || (left->priority == right->priority && left->ticket < right->ticket);
}

/* The last node that is not behind this rank, or null. */
slrt_node *slrt_queue_seek(slangsim_run *run, slrt_queue *queue, double priority, uint64_t ticket);
/* For a node of any rank. */
SLRT_ASIDE void slrt_queue_insert(slangsim_run *run, slrt_queue *queue, slrt_node *node);
SLRT_ASIDE void slrt_queue_remove_landmark(slangsim_run *run, slrt_queue *queue, slrt_node *node);
/* Takes a node out of the order. It still counts, until it is removed like any other. */
void slrt_queue_set_aside(slangsim_run *run, slrt_queue *queue, slrt_node *node);

static inline void slrt_queue_link(slrt_queue *queue, slrt_node *previous, slrt_node *node, slrt_node *next) {
  SLRT_ASSERT((previous ? previous->next : queue->first) == next);
  SLRT_ASSERT(!previous || previous->priority > node->priority ||
              (previous->priority == node->priority && previous->ticket < node->ticket));
  node->previous = previous;
  node->next = next;
  *(previous ? &previous->next : &queue->first) = node;
  *(next ? &next->previous : &queue->last) = node;
  queue->count++;
}

/* For a node whose ticket is later than all in the queue. */
static inline void slrt_queue_add(slangsim_run *run, slrt_queue *queue, slrt_node *node) {
  slrt_node *last = queue->last;
  if (!SLRT_WITH(SLRT_RANKS, last && last->priority < node->priority))
    slrt_queue_link(queue, last, node, NULL);
  else
    slrt_queue_insert(run, queue, node);
}

SLRT_ALWAYS_INLINE void slrt_queue_remove(slangsim_run *run, slrt_queue *queue, slrt_node *node) {
  if (SLRT_WITH(SLRT_RANKS, node->is_landmark)) slrt_queue_remove_landmark(run, queue, node);
  slrt_node *previous = node->previous, *next = node->next;
  SLRT_ASSERT(queue->count && (previous ? previous->next : queue->first) == node);
  *(previous ? &previous->next : &queue->first) = next;
  *(next ? &next->previous : &queue->last) = previous;
  queue->count--;
}

/* The same in fewer instructions. */
SLRT_ALWAYS_INLINE void slrt_queue_remove_first(slangsim_run *run, slrt_queue *queue, slrt_node *first) {
  SLRT_ASSERT(queue->first == first);
  if (SLRT_WITH(SLRT_RANKS, first->is_landmark)) slrt_queue_remove_landmark(run, queue, first);
  slrt_node *next = queue->first = first->next;
  *(next ? &next->previous : &queue->last) = NULL;
  queue->count--;
}

SLRT_END
