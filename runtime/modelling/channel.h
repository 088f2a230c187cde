/* Channels: queues of items between processes. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

typedef struct slrt_channel slrt_channel;
typedef bool slrt_filter_fn(slangsim_run *run, slrt_value item);

/* A capacity of INT32_MAX is no bound. */
slrt_channel *slrt_channel_make(slangsim_run *run, int32_t capacity, slrt_string *name, slrt_kind item_kind,
                                slrt_where where);
int32_t slrt_channel_length(const slrt_channel *channel);
int32_t slrt_channel_waiting(const slrt_channel *channel);

bool slrt_channel_put_now(slangsim_run *run, slrt_channel *channel, slrt_value item, double priority, slrt_where where);
void slrt_channel_put_later(slangsim_run *run, slrt_channel *channel, slrt_value item, double priority, uint32_t choice,
                            slrt_where where);
/* `filter` may be null. */
bool slrt_channel_get_now(slangsim_run *run, slrt_channel *channel, slrt_filter_fn *filter, slrt_where where);
void slrt_channel_get_later(slangsim_run *run, slrt_channel *channel, slrt_filter_fn *filter, uint32_t choice,
                            slrt_where where);
/* Lends each item that it holds. */
void slrt_channel_visit(const slrt_channel *channel, slrt_visit_fn *visit, void *user);

SLRT_END
