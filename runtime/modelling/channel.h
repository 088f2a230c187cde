/* Channels: queues of items between processes. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

typedef struct slrt_channel slrt_channel;
/* A filter gives a bool, and a key a float. `captures` is an object with what a lambda has copied, or null. */
typedef slrt_value slrt_callback_fn(slangsim_run *run, void *captures, slrt_value item);

/* A capacity of INT32_MAX is no bound, and one of 0 makes a put and a get wait for each other. */
slrt_channel *slrt_channel_make(slangsim_run *run, int32_t capacity, slrt_string *name, slrt_kind item_kind,
                                slrt_where where);
int32_t slrt_channel_length(const slrt_channel *channel);
slrt_array *slrt_channel_items(slangsim_run *run, const slrt_channel *channel, slrt_where where);
int32_t slrt_channel_waiting(const slrt_channel *channel);

bool slrt_channel_put_now(slangsim_run *run, slrt_channel *channel, slrt_value item, double priority, slrt_where where);
void slrt_channel_put_later(slangsim_run *run, slrt_channel *channel, slrt_value item, double priority, uint32_t choice,
                            slrt_where where);
bool slrt_channel_get_now(slangsim_run *run, slrt_channel *channel, slrt_where where);
void slrt_channel_get_later(slangsim_run *run, slrt_channel *channel, uint32_t choice, slrt_where where);
/* A get of the item with the least key among those that the filter accepts. Either function may be null. */
bool slrt_channel_pick_now(slangsim_run *run, slrt_channel *channel, slrt_callback_fn *filter, void *filter_captures,
                           slrt_callback_fn *key, void *key_captures, slrt_where where);
void slrt_channel_pick_later(slangsim_run *run, slrt_channel *channel, slrt_callback_fn *filter, void *filter_captures,
                             slrt_callback_fn *key, void *key_captures, uint32_t choice, slrt_where where);
/* Lends each item that it holds. */
void slrt_channel_visit(const slrt_channel *channel, slrt_visit_fn *visit, void *user);

SLRT_END
