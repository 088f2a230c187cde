#include "core/queue.h"

#include <string.h>

/* The first lane whose priority is at least this. */
static size_t find_lane(const slrt_lanes *lanes, double priority) {
  size_t low = 0, high = lanes->count;
  while (low < high) {
    const size_t middle = (low + high) / 2;
    if (lanes->ends[middle]->priority < priority)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static void add_lane(slangsim_run *run, slrt_lanes *lanes, size_t index, slrt_node *end) {
  lanes->ends = slrt_grow_list(run, lanes->ends, lanes->count, &lanes->capacity, sizeof(slrt_node *));
  memmove(&lanes->ends[index + 1], &lanes->ends[index], (lanes->count++ - index) * sizeof(slrt_node *));
  lanes->ends[index] = end;
}

static void remove_lane(slrt_lanes *lanes, size_t index) {
  memmove(&lanes->ends[index], &lanes->ends[index + 1], (--lanes->count - index) * sizeof(slrt_node *));
}

/* Finds the node that `node` goes behind, and records any lane that it will end. */
static slrt_node *join_lane(slangsim_run *run, slrt_queue *queue, slrt_node *node, bool ahead) {
  slrt_lanes *lanes = queue->lanes;
  slrt_node *last = queue->last;
  if (node->priority < last->priority) {
    add_lane(run, lanes, 0, last);
    return last;
  }
  if (node->priority == last->priority) return !ahead ? last : lanes->count ? lanes->ends[0] : NULL;
  const size_t index = find_lane(lanes, node->priority);
  slrt_node *end = index < lanes->count ? lanes->ends[index] : NULL;
  if (!end || end->priority != node->priority)
    add_lane(run, lanes, index, node);
  else if (!ahead)
    lanes->ends[index] = node;
  else
    return index + 1 < lanes->count ? lanes->ends[index + 1] : NULL;
  return end;
}

void slrt_queue_insert(slangsim_run *run, slrt_queue *queue, slrt_node *node, bool ahead) {
  if (!queue->lanes) queue->lanes = slrt_allocate_zeroed(run, sizeof *queue->lanes);
  slrt_node *previous = queue->last ? join_lane(run, queue, node, ahead) : NULL;
  slrt_queue_link(queue, previous, node, previous ? previous->next : queue->first);
}

void slrt_queue_leave_lane(slrt_queue *queue, const slrt_node *node) {
  if (node->next && node->next->priority == node->priority) return;
  const bool alone = !node->previous || node->previous->priority != node->priority;
  if (!node->next) {
    if (alone && node->previous) remove_lane(queue->lanes, 0);
    return;
  }
  const size_t index = find_lane(queue->lanes, node->priority);
  if (alone)
    remove_lane(queue->lanes, index);
  else
    queue->lanes->ends[index] = node->previous;
}

void slrt_queue_destroy(slangsim_run *run, slrt_queue *queue) {
  SLRT_ASSERT(!queue->first);
  if (!queue->lanes) return;
  slrt_reallocate(run, queue->lanes->ends, queue->lanes->capacity * sizeof(slrt_node *), 0);
  slrt_free(run, queue->lanes, sizeof *queue->lanes);
}
