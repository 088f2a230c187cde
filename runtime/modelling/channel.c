/* Two things always hold once a channel is settled: no waiting getter wants any item in it, and putters wait only while
 * it is full. */
#include "modelling/channel.h"

#include "statistics/periods.h"
#include "statistics/probes.h"
#include "values/array.h"

/* The getters who wait with one filter. Unless it captures, it gives them all the same answer, so only the first need
 * be asked. */
typedef struct slrt_filter_group {
  struct slrt_filter_group *next;
  slrt_callback_fn *filter;
  slrt_queue getters;
  slrt_waiter *to_ask; /* while an item is offered */
} slrt_filter_group;

static const uint64_t NO_ITEM = UINT64_MAX;

static inline slrt_kind kind_of(const slrt_channel *channel) { return channel->component.header.detail; }

static inline void note_length(slangsim_run *run, slrt_channel *channel) {
  slrt_count_items(run, channel);
  slrt_touch(run, channel);
}

SLRT_RARE static void observe_item(slangsim_run *run, slangsim_action action, const slrt_process *process,
                                   const slrt_channel *channel, slrt_value item, uint32_t site) {
  slangsim_event event = {.action = action, .amount = 1, .item = item};
  if (item && kind_of(channel) == SLRT_OBJECT)
    event.item_type = run->model->shapes[((const slrt_header *)slrt_to_pointer(item))->detail].name;
  slrt_observe_at(run, event, process, &channel->component, site);
}

/* A function of the model that the channel calls for an item. */
typedef struct callback {
  slrt_callback_fn *function;
  void *captures;
} callback;

/* It runs inside whichever call offers the item, whose chain of calls must survive it. */
SLRT_ASIDE static slrt_value ask(slangsim_run *run, callback asked, slrt_value value) {
  uint32_t *calls = run->call_sites;
  run->call_sites += run->model->call_depth + 1;
  const slrt_value answer = asked.function(run, asked.captures, value);
  run->call_sites = calls;
  return answer;
}

static slrt_waiter *next_eligible(const slrt_waiter *waiter) {
  slrt_waiter *next = (slrt_waiter *)waiter->node.next;
  while (next && slrt_is_outrun(next->process, next->choice)) next = (slrt_waiter *)next->node.next;
  return next;
}

/* The first getter with a filter that accepts the value, if it came before `rival`; else `rival`, which may be null. */
SLRT_ASIDE static slrt_waiter *first_to_accept(slangsim_run *run, const slrt_channel *channel, slrt_value value,
                                               slrt_waiter *rival) {
  for (slrt_filter_group *group = channel->groups; group; group = group->next)
    group->to_ask = slrt_first_eligible(run, &group->getters);
  for (;;) {
    slrt_waiter *next = rival;
    slrt_filter_group *asked = NULL;
    for (slrt_filter_group *group = channel->groups; group; group = group->next) {
      if (!group->to_ask || (next && next->node.ticket < group->to_ask->node.ticket)) continue;
      next = group->to_ask;
      asked = group;
    }
    if (!asked || ask(run, (callback){asked->filter, next->captures}, value)) return next;
    asked->to_ask = next->captures ? next_eligible(next) : NULL;
  }
}

SLRT_ALWAYS_INLINE slrt_waiter *getter_for(slangsim_run *run, slrt_channel *channel, slrt_value value) {
  slrt_waiter *getter = slrt_first_eligible(run, &channel->getters);
  return SLRT_UNLIKELY(channel->groups) ? first_to_accept(run, channel, value, getter) : getter;
}

/* Hands the value, and the caller's reference to it, to the first getter who wants it. */
SLRT_ALWAYS_INLINE bool hand_over(slangsim_run *run, slrt_channel *channel, slrt_value value, double priority,
                                  uint64_t ticket) {
  slrt_waiter *getter = getter_for(run, channel, value);
  if (!getter) return false;
  getter->value = value;
  getter->item.priority = priority;
  getter->item.ticket = ticket;
  if (slrt_is_observed(run)) observe_item(run, SLANGSIM_GET, getter->process, channel, value, getter->site);
  slrt_grant(run, getter);
  slrt_touch(run, channel);
  return true;
}

/* Gives the item's ticket, or NO_ITEM if it went straight to a getter. */
SLRT_ALWAYS_INLINE uint64_t admit(slangsim_run *run, slrt_channel *channel, slrt_value value, double priority) {
  const uint64_t ticket = run->tickets++;
  slrt_retain_value(kind_of(channel), value);
  if (hand_over(run, channel, value, priority, ticket)) return NO_ITEM;
  slrt_queue_add(run, &channel->items, slrt_make_item(run, value, priority, ticket));
  note_length(run, channel);
  return ticket;
}

/* Gives the item's value, with the channel's reference to it. */
SLRT_ALWAYS_INLINE slrt_value take(slangsim_run *run, slrt_channel *channel, slrt_item *taken) {
  const slrt_value value = taken->value;
  slrt_queue_remove(run, &channel->items, &taken->node);
  slrt_free(run, taken, sizeof *taken);
  note_length(run, channel);
  if (SLRT_UNLIKELY(channel->putters.count)) slrt_unsettle(run, &channel->component);
  return value;
}

static void serve(slangsim_run *run, slrt_component *component) {
  slrt_channel *channel = (slrt_channel *)component;
  for (slrt_waiter *putter; slrt_has_room(channel) && (putter = slrt_first_eligible(run, &channel->putters));) {
    if (slrt_is_observed(run)) observe_item(run, SLANGSIM_PUT, putter->process, channel, putter->value, putter->site);
    slrt_grant(run, putter);
    putter->item.ticket = admit(run, channel, putter->value, putter->node.priority);
  }
}

static void withdraw(slangsim_run *run, slrt_waiter *waiter) { slrt_touch(run, waiter->component); }

static bool undo_put(slangsim_run *run, slrt_waiter *putter) {
  slrt_channel *channel = (slrt_channel *)putter->component;
  slrt_node *node = slrt_queue_seek(run, &channel->items, putter->node.priority, putter->item.ticket);
  if (!node || node->ticket != putter->item.ticket) return false;
  if (slrt_is_observed(run)) observe_item(run, SLANGSIM_GET, putter->process, channel, putter->value, putter->site);
  slrt_release_value(run, kind_of(channel), take(run, channel, (slrt_item *)node));
  return true;
}

static bool undo_get(slangsim_run *run, slrt_waiter *getter) {
  slrt_channel *channel = (slrt_channel *)getter->component;
  if (!slrt_has_room(channel)) return false;
  if (slrt_is_observed(run)) observe_item(run, SLANGSIM_PUT, getter->process, channel, getter->value, getter->site);
  if (hand_over(run, channel, getter->value, getter->item.priority, getter->item.ticket)) return true;
  slrt_queue_insert(run, &channel->items,
                    slrt_make_item(run, getter->value, getter->item.priority, getter->item.ticket));
  note_length(run, channel);
  return true;
}

bool slrt_channel_put_any(slangsim_run *run, slrt_channel *channel, slrt_value item, double priority,
                          slrt_where where) {
  slrt_check_priority(run, priority, where);
  if (SLRT_UNLIKELY(!slrt_has_room(channel)) && (channel->capacity || !getter_for(run, channel, item))) return false;
  if (slrt_is_observed(run)) observe_item(run, SLANGSIM_PUT, run->current, channel, item, slrt_site_of(where));
  admit(run, channel, item, priority);
  slrt_settle(run);
  return true;
}

void slrt_channel_put_later(slangsim_run *run, slrt_channel *channel, slrt_value item, double priority, uint32_t choice,
                            slrt_where where) {
  static const slrt_wait_kind putting = {"put", withdraw, undo_put};
  slrt_enlist(run, &putting, &channel->component, &channel->putters, priority, choice, where)->value = item;
  slrt_touch(run, channel);
}

/* What a get has chosen so far. */
typedef struct pick {
  callback filter, key;
  slrt_node *best;
  double least;
} pick;

/* False once no later candidate can be better. */
static bool consider(slangsim_run *run, pick *choice, slrt_node *candidate, slrt_value value, slrt_where where) {
  if (choice->filter.function && !ask(run, choice->filter, value)) return true;
  const double key = choice->key.function ? slrt_to_float(ask(run, choice->key, value)) : 0;
  if (key != key) slrt_fail(run, where, "the key of an item is not a number (NaN)");
  if (!choice->best || key < choice->least) {
    choice->best = candidate;
    choice->least = key;
  }
  return choice->key.function;
}

/* A channel with no room holds nothing, so its items come straight from those who wait to put them. */
static bool meet_putter(slangsim_run *run, slrt_channel *channel, pick *choice, slrt_where where) {
  slrt_waiter *putter = slrt_first_eligible(run, &channel->putters);
  while (putter && consider(run, choice, &putter->node, putter->value, where)) putter = next_eligible(putter);
  putter = (slrt_waiter *)choice->best;
  if (!putter) return false;
  if (slrt_is_observed(run)) observe_item(run, SLANGSIM_PUT, putter->process, channel, putter->value, putter->site);
  slrt_retain_value(kind_of(channel), putter->value);
  run->received = putter->value;
  putter->item.ticket = NO_ITEM;
  slrt_grant(run, putter);
  slrt_touch(run, channel);
  return true;
}

static bool take_item(slangsim_run *run, slrt_channel *channel, pick *choice, slrt_where where) {
  slrt_node *node = channel->items.first;
  while (node && consider(run, choice, node, ((slrt_item *)node)->value, where)) node = node->next;
  if (choice->best) run->received = take(run, channel, (slrt_item *)choice->best);
  return choice->best;
}

bool slrt_channel_pick_now(slangsim_run *run, slrt_channel *channel, slrt_callback_fn *filter, void *filter_captures,
                           slrt_callback_fn *key, void *key_captures, slrt_where where) {
  pick choice = {{filter, filter_captures}, {key, key_captures}};
  if (!(channel->capacity ? take_item : meet_putter)(run, channel, &choice, where)) return false;
  if (slrt_is_observed(run)) observe_item(run, SLANGSIM_GET, run->current, channel, run->received, slrt_site_of(where));
  slrt_settle(run);
  return true;
}

SLRT_ASIDE static slrt_queue *getters_with(slangsim_run *run, slrt_channel *channel, slrt_callback_fn *filter) {
  slrt_filter_group **place = &channel->groups;
  while (*place && (*place)->filter != filter) place = &(*place)->next;
  if (!*place) {
    *place = slrt_allocate_zeroed(run, sizeof **place);
    (*place)->filter = filter;
  }
  return &(*place)->getters;
}

static const slrt_wait_kind getting = {"get", withdraw, undo_get};

void slrt_channel_get_later(slangsim_run *run, slrt_channel *channel, uint32_t choice, slrt_where where) {
  slrt_enlist(run, &getting, &channel->component, &channel->getters, 0, choice, where);
  slrt_touch(run, channel);
}

/* The key is not needed: whichever item ends the wait is the only one that suits. */
void slrt_channel_pick_later(slangsim_run *run, slrt_channel *channel, slrt_callback_fn *filter, void *filter_captures,
                             slrt_callback_fn *key, void *key_captures, uint32_t choice, slrt_where where) {
  (void)key, (void)key_captures;
  slrt_queue *getters = filter ? getters_with(run, channel, filter) : &channel->getters;
  slrt_enlist(run, &getting, &channel->component, getters, 0, choice, where)->captures = filter_captures;
  slrt_touch(run, channel);
}

slrt_array *slrt_channel_items(slangsim_run *run, const slrt_channel *channel, slrt_where where) {
  slrt_array *items = slrt_array_make(run, kind_of(channel), 0, where);
  for (const slrt_node *node = channel->items.first; node; node = node->next)
    slrt_array_push(run, items, ((const slrt_item *)node)->value, where);
  return items;
}

int32_t slrt_channel_length(const slrt_channel *channel) { return (int32_t)channel->items.count; }
int32_t slrt_channel_waiting(const slrt_channel *channel) {
  size_t count = channel->getters.count + channel->putters.count;
  for (const slrt_filter_group *group = channel->groups; group; group = group->next) count += group->getters.count;
  return (int32_t)count;
}

void slrt_channel_visit(const slrt_channel *channel, slrt_visit_fn *visit, void *user) {
  for (const slrt_node *node = channel->items.first; node; node = node->next)
    visit(user, ((const slrt_item *)node)->value);
}

static void clear(slangsim_run *run, slrt_component *component) {
  slrt_channel *channel = (slrt_channel *)component;
  while (channel->items.first)
    slrt_release_value(run, kind_of(channel), take(run, channel, (slrt_item *)channel->items.first));
  for (slrt_filter_group *group; (group = channel->groups); slrt_free(run, group, sizeof *group))
    channel->groups = group->next;
}

static void restart(slangsim_run *run, slrt_component *component) {
  slrt_series_restart(&((slrt_channel *)component)->length_series, run->now);
}

static void measure(slangsim_run *run, slrt_component *component, slrt_metric_set metrics, slrt_digest *digest) {
  (void)metrics;
  slrt_measure_length(&((const slrt_channel *)component)->length_series, run->now, digest);
}

static void close_period(slangsim_run *run, slrt_component *component, slrt_book *book) {
  slrt_digest digest = slrt_digest_of(run, component, SLRT_ALL_METRICS);
  digest.longest = slrt_take_recent_highest(&((slrt_channel *)component)->length_series);
  slrt_book_change(run, book, digest);
}

static void read(const slangsim_run *run, const slrt_component *component, slangsim_probe *probe) {
  const slrt_channel *channel = (const slrt_channel *)component;
  probe->kind = SLANGSIM_PROBE_CHANNEL;
  probe->level = slrt_series_reading(&channel->length_series, run->now);
  probe->queue.value = slrt_channel_waiting(channel);
  probe->capacity = channel->capacity == INT32_MAX ? __builtin_inf() : (double)channel->capacity;
}

static const slrt_component_class channel_class = {"channel", SLRT_CHANNEL, sizeof(slrt_channel), clear, serve,
                                                   restart,   measure,      close_period,         read};

slrt_channel *slrt_channel_make(slangsim_run *run, int32_t capacity, slrt_string *name, slrt_kind item_kind,
                                slrt_where where) {
  if (capacity < 0) slrt_fail(run, where, "a channel's capacity cannot be negative, but is %d", capacity);
  slrt_channel *channel = slrt_reported_make(run, &channel_class, item_kind, name, where);
  channel->capacity = (size_t)capacity;
  slrt_observe_size(run, &channel->component);
  return channel;
}
