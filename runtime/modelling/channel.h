/* Channels: queues of items between processes. */
#pragma once

#include "scheduler/waiting.h"
#include "scheduler/watch.h"
#include "statistics/series.h"

SLRT_BEGIN

/* It is ranked when it is put, and keeps that rank if a get of it is undone. */
typedef struct slrt_item {
  slrt_node node;
  slrt_value value;
} slrt_item;

typedef struct slrt_channel {
  slrt_component component;
  size_t capacity;
  slrt_queue items, putters;
  slrt_queue getters;               /* those with no filter */
  struct slrt_filter_group *groups; /* one for each filter that has ever waited */
  slrt_series length_series;
} slrt_channel;

/* A filter gives a bool, and a key a float. `captures` is an object with what a lambda has copied, or null. */
typedef slrt_value slrt_callback_fn(slangsim_run *run, void *captures, slrt_value item);

/* A capacity of INT32_MAX is no bound, and one of 0 makes a put and a get wait for each other. */
slrt_channel *slrt_channel_make(slangsim_run *run, int32_t capacity, slrt_string *name, slrt_kind item_kind,
                                slrt_where where);
int32_t slrt_channel_length(const slrt_channel *channel);
slrt_array *slrt_channel_items(slangsim_run *run, const slrt_channel *channel, slrt_where where);
int32_t slrt_channel_waiting(const slrt_channel *channel);

bool slrt_channel_put_any(slangsim_run *run, slrt_channel *channel, slrt_value item, double priority, slrt_where where);
void slrt_channel_put_later(slangsim_run *run, slrt_channel *channel, slrt_value item, double priority, uint32_t choice,
                            slrt_where where);
void slrt_channel_get_later(slangsim_run *run, slrt_channel *channel, uint32_t choice, slrt_where where);
/* A get of the item with the least key among those that the filter accepts. Either function may be null. */
bool slrt_channel_pick_now(slangsim_run *run, slrt_channel *channel, slrt_callback_fn *filter, void *filter_captures,
                           slrt_callback_fn *key, void *key_captures, slrt_where where);
void slrt_channel_pick_later(slangsim_run *run, slrt_channel *channel, slrt_callback_fn *filter, void *filter_captures,
                             slrt_callback_fn *key, void *key_captures, uint32_t choice, slrt_where where);
/* Lends each item that it holds. */
void slrt_channel_visit(const slrt_channel *channel, slrt_visit_fn *visit, void *user);

static inline bool slrt_has_room(const slrt_channel *channel) { return channel->items.count < channel->capacity; }

SLRT_ALWAYS_INLINE void slrt_count_items(const slangsim_run *run, slrt_channel *channel) {
  slrt_series_count(&channel->length_series, run->now, (double)(int64_t)channel->items.count);
}

static inline slrt_node *slrt_make_item(slangsim_run *run, slrt_value value, double priority, uint64_t ticket) {
  slrt_item *made = (slrt_item *)slrt_allocate(run, sizeof *made);
  slrt_rank(&made->node, priority, ticket);
  made->value = value;
  return &made->node;
}

/* Usually an item just joins the queue. */
static inline bool slrt_channel_put_now(slangsim_run *run, slrt_channel *channel, slrt_value item, double priority,
                                        slrt_where where) {
  if (SLRT_UNLIKELY(channel->getters.first || channel->groups || !slrt_has_room(channel) || priority != priority) ||
      slrt_is_observed(run))
    return slrt_channel_put_any(run, channel, item, priority, where);
  slrt_queue_add(run, &channel->items, slrt_make_item(run, item, priority, run->tickets++));
  slrt_retain_value((slrt_kind)channel->component.header.detail, item);
  slrt_count_items(run, channel);
  slrt_touch(run, channel);
  return true;
}

/* Usually the first item just leaves. */
static inline bool slrt_channel_get_now(slangsim_run *run, slrt_channel *channel, slrt_where where) {
  slrt_item *first = (slrt_item *)channel->items.first;
  if (SLRT_UNLIKELY(channel->putters.count) || slrt_is_observed(run))
    return slrt_channel_pick_now(run, channel, NULL, NULL, NULL, NULL, where);
  if (!first) return false;
  slrt_queue_remove_first(run, &channel->items, &first->node);
  run->received = first->value;
  slrt_free(run, first, sizeof *first);
  slrt_count_items(run, channel);
  slrt_touch(run, channel);
  return true;
}

SLRT_END
