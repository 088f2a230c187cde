#include "api/cycles.h"

#include "modelling/channel.h"
#include "scheduler/process.h"
#include "values/map.h"

enum { LEAST_BETWEEN_TRIALS = 128 };

typedef struct slrt_tracker {
  slrt_header **objects; /* null where one was freed */
  size_t count, capacity;
  /* A trial is due when this many objects are left, or when the heap has this many bytes, since a few may hold much. */
  size_t due_count, due_bytes;
} tracker;

typedef struct header_list {
  slrt_header **items;
  size_t count, capacity;
} header_list;

typedef struct trial {
  slangsim_run *run;
  header_list reached, rescued; /* the second has those whose references are yet to be put back */
  size_t live_references;
} trial;

/* Is added to the kind of a value that was reached, until it proves to be alive. */
enum { SUSPECT = 0x80 };

static bool is_suspect(const slrt_header *value) { return value->kind & SUSPECT; }
static slrt_kind kind_of(const slrt_header *value) { return (slrt_kind)(value->kind & ~SUSPECT); }
static bool is_object(slrt_kind kind) { return kind == SLRT_OBJECT || kind == SLRT_TRACKED_OBJECT; }
static bool is_collection(slrt_kind kind) { return kind == SLRT_ARRAY || kind == SLRT_MAP || kind == SLRT_CHANNEL; }

/* Whether it could lead to an object, and is not immortal. Only a suspect's count can have been taken down to zero. */
static inline bool takes_part(const slrt_header *value) {
  if (!value || is_suspect(value)) return value;
  const slrt_kind kind = kind_of(value), held = (slrt_kind)value->detail;
  return value->refs && (is_object(kind) || (is_collection(kind) && (is_object(held) || is_collection(held))));
}

static inline void push(slangsim_run *run, header_list *list, slrt_header *value) {
  if (list->count == list->capacity)
    list->items = slrt_grow_list(run, list->items, list->count, &list->capacity, sizeof(slrt_header *));
  list->items[list->count++] = value;
}

static void free_list(slangsim_run *run, const header_list *list) {
  slrt_reallocate(run, list->items, list->capacity * sizeof(slrt_header *), 0);
}

static void **fields_of(slrt_header *object) { return (void **)(object + 1); }

SLRT_ALWAYS_INLINE void visit_references(trial *state, slrt_header *holder, slrt_visit_fn *visit) {
  const slrt_kind kind = kind_of(holder);
  if (is_object(kind)) {
    for (uint32_t i = 0; i < state->run->model->shapes[holder->detail].counted_fields; i++)
      visit(state, slrt_from_pointer(fields_of(holder)[i]));
  } else if (kind == SLRT_ARRAY) {
    const slrt_array *array = (slrt_array *)holder;
    for (int32_t i = 0; i < array->length; i++) visit(state, slrt_from_pointer(((void **)array->elements)[i]));
  } else if (kind == SLRT_MAP) {
    slrt_value key, value;
    for (uint32_t cursor = 0; slrt_map_next((slrt_map *)holder, &cursor, &key, &value);) visit(state, value);
  } else {
    slrt_channel_visit((slrt_channel *)holder, visit, state);
  }
}

static inline void reach(trial *state, slrt_header *value) {
  if (is_suspect(value)) return;
  push(state->run, &state->reached, value);
  value->kind |= SUSPECT;
}

static inline void rescue(trial *state, slrt_header *value) {
  if (!is_suspect(value)) return;
  push(state->run, &state->rescued, value);
  value->kind = kind_of(value);
}

static inline void discount(void *state, slrt_value reference) {
  slrt_header *target = slrt_to_pointer(reference);
  if (!takes_part(target)) return;
  reach(state, target);
  SLRT_ASSERT(target->refs);
  target->refs--;
}

static inline void recount(void *state, slrt_value reference) {
  (void)state;
  slrt_header *target = slrt_to_pointer(reference);
  if (takes_part(target)) target->refs++;
}

static inline void recount_as_alive(void *user, slrt_value reference) {
  trial *state = user;
  state->live_references++;
  recount(state, reference);
  if (reference) rescue(state, slrt_to_pointer(reference));
}

/* Leaves the dead as the only suspects, and their references as the only ones that are not counted. */
static void find_dead(trial *state, const tracker *tracked) {
  const header_list *reached = &state->reached;
  for (size_t i = 0; i < tracked->count; i++)
    if (takes_part(tracked->objects[i])) reach(state, tracked->objects[i]);
  for (size_t i = 0; i < reached->count; i++) visit_references(state, reached->items[i], discount);
  for (size_t i = 0; i < reached->count; i++) {
    if (reached->items[i]->refs) rescue(state, reached->items[i]);
    while (state->rescued.count)
      visit_references(state, state->rescued.items[--state->rescued.count], recount_as_alive);
  }
}

static void free_dead(trial *state) {
  slrt_header **values = state->reached.items;
  for (size_t i = 0; i < state->reached.count; i++)
    if (is_suspect(values[i])) visit_references(state, values[i], recount);
  /* Each dead object is held until its own fields have been cleared. */
  size_t dead_objects = 0;
  for (size_t i = 0; i < state->reached.count; i++) {
    slrt_header *value = values[i];
    if (!is_suspect(value)) continue;
    value->kind = kind_of(value);
    if (is_object(kind_of(value))) slrt_retain(values[dead_objects++] = value);
  }
  for (size_t i = 0; i < dead_objects; i++) {
    for (uint32_t k = 0; k < state->run->model->shapes[values[i]->detail].counted_fields; k++) {
      void *field = fields_of(values[i])[k];
      fields_of(values[i])[k] = NULL;
      slrt_release(state->run, field);
    }
    slrt_release(state->run, values[i]);
  }
}

/* Gives the work that went on what is still alive. */
static size_t collect(slangsim_run *run, const tracker *tracked) {
  trial state = {.run = run};
  find_dead(&state, tracked);
  free_dead(&state);
  free_list(run, &state.reached);
  free_list(run, &state.rescued);
  return state.live_references;
}

static size_t count_left(const tracker *tracked) {
  size_t left = 0;
  for (size_t i = 0; i < tracked->count; i++) left += tracked->objects[i] != NULL;
  return left;
}

/* Closes the gaps, in a table with room for as many objects again. */
static void rebuild_table(slangsim_run *run, tracker *tracked, size_t left) {
  const tracker old = *tracked;
  tracked->capacity = 2 * left + LEAST_BETWEEN_TRIALS;
  tracked->objects = slrt_allocate(run, tracked->capacity * sizeof(slrt_header *));
  tracked->count = 0;
  for (size_t i = 0; i < old.count; i++) {
    if (!old.objects[i]) continue;
    slrt_tracking_of(run, old.objects[i])->entry = &tracked->objects[tracked->count];
    tracked->objects[tracked->count++] = old.objects[i];
  }
  slrt_reallocate(run, old.objects, old.capacity * sizeof(slrt_header *), 0);
}

/* A trial takes time in proportion to what is alive, so the next waits until the model has done work of that order. */
SLRT_RARE static void make_room(slangsim_run *run, tracker *tracked) {
  size_t left = count_left(tracked);
  if (left >= tracked->due_count || run->heap.reserved > tracked->due_bytes) {
    const size_t work = collect(run, tracked);
    left = count_left(tracked);
    tracked->due_count = left + work / 2 + LEAST_BETWEEN_TRIALS;
    tracked->due_bytes = 2 * run->heap.reserved;
  }
  rebuild_table(run, tracked, left);
}

static tracker *tracker_of(slangsim_run *run) {
  tracker **kept = run->real ? &slrt_extra_of(run, run->current)->tracker : &run->tracker;
  if (SLRT_UNLIKELY(!*kept)) *kept = slrt_allocate_zeroed(run, sizeof **kept);
  return *kept;
}

void *slrt_make_tracked(slangsim_run *run, uint32_t shape_index) {
  tracker *tracked = tracker_of(run);
  if (SLRT_UNLIKELY(tracked->count == tracked->capacity || run->heap.reserved > tracked->due_bytes))
    make_room(run, tracked);
  const size_t size = run->model->shapes[shape_index].size + sizeof(slrt_tracking);
  slrt_header *object = slrt_make(run, size, SLRT_TRACKED_OBJECT, shape_index);
  slrt_header **entry = slrt_tracking_of(run, object)->entry = &tracked->objects[tracked->count++];
  return *entry = object;
}
