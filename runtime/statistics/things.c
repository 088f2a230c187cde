/* The search of main's collections goes breadth first, so that a thing with several paths gets the shortest for its
 * name. The tree that it leaves is then listed depth first, which is the order of the source. */
#include "statistics/things.h"

#include "statistics/metrics.h"
#include "statistics/probes.h"
#include "statistics/tally.h"
#include "values/array.h"
#include "values/contents.h"
#include "values/map.h"
#include "values/string.h"
#include "values/text.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_COLLECTION = 100, DEEPEST_PATH = 8, MOST_NODES = 20000, MOST_OMISSIONS = 10 };

/* A component, or a container that may lead to some. */
typedef struct node {
  void *value;
  const slrt_type *type;
  slrt_string *path;
  size_t depth, first_child, end_child;
} node;

typedef struct search {
  slangsim_run *run;
  slrt_things *things;
  slrt_map *seen;  /* the addresses of values */
  slrt_map *leads; /* for the address of a type, whether it may lead to things */
  node *nodes;
  size_t count, capacity;
  bool gave_up;
} search;

static void append(slangsim_run *run, const char *text) { slrt_text_append(run, text, strlen(text)); }

void slrt_note_omission(slangsim_run *run, slrt_things *things, const char *before, const slrt_string *name,
                        const char *after) {
  if (!things->omissions) things->omissions = slrt_array_make(run, SLRT_STRING, 0, 0);
  if (things->omissions->length == MOST_OMISSIONS) return;
  append(run, before);
  append(run, "'");
  slrt_text_string(run, name);
  append(run, "'");
  append(run, after);
  slrt_string *sentence = slrt_text_take(run);
  slrt_array_push(run, things->omissions, slrt_from_pointer(sentence), 0);
  slrt_release(run, sentence);
}

static void add_thing(slangsim_run *run, slrt_things *things, slrt_thing thing) {
  things->items = slrt_grow_list(run, things->items, things->count, &things->capacity, sizeof thing);
  things->items[things->count++] = thing;
}

/* False if it was there. */
static bool insert(slangsim_run *run, slrt_map *set, const void *member) {
  if (slrt_map_has(set, slrt_from_pointer(member))) return false;
  slrt_map_set(run, set, slrt_from_pointer(member), true);
  return true;
}

static const slrt_type *innermost(const slrt_type *type) {
  while (type->kind == SLRT_ARRAY || type->kind == SLRT_MAP) type = type->element;
  return type;
}

static bool reaches_things(slangsim_run *run, const slrt_type *type, slrt_map *tried) {
  type = innermost(type);
  if (type->kind != SLRT_OBJECT) return slrt_usual_metrics(type->kind);
  if (!insert(run, tried, type)) return false;
  for (uint32_t i = 0; i < type->member_count; i++)
    if (reaches_things(run, type->members[i].type, tried)) return true;
  return false;
}

static bool may_lead_to_things(search *self, const slrt_type *type) {
  type = innermost(type);
  if (type->kind != SLRT_OBJECT) return slrt_usual_metrics(type->kind);
  if (!slrt_map_has(self->leads, slrt_from_pointer(type))) {
    slrt_map *tried = slrt_map_make(self->run, SLRT_LONG, SLRT_BOOL);
    slrt_map_set(self->run, self->leads, slrt_from_pointer(type), reaches_things(self->run, type, tried));
    slrt_release(self->run, tried);
  }
  return slrt_map_get_or(self->leads, slrt_from_pointer(type), false);
}

/* Lends the next key and element of an array or a map, if there is one. */
static bool next_element(const void *collection, const slrt_type *type, uint32_t *cursor, slrt_value *key,
                         slrt_value *element) {
  if (type->kind == SLRT_MAP) return slrt_map_next(collection, cursor, key, element);
  const slrt_array *array = collection;
  if (*cursor >= (uint32_t)array->length) return false;
  *key = (*cursor)++;
  *element = slrt_from_pointer(((void **)array->elements)[*key]);
  return true;
}

/* A collection of collections counts as all that they hold. Counting stops once there are too many. */
static size_t size_of(const void *value, const slrt_type *type) {
  if (!value || type == innermost(type)) return 1;
  size_t size = 0;
  slrt_value key, element;
  for (uint32_t cursor = 0; size <= LARGEST_COLLECTION && next_element(value, type, &cursor, &key, &element);)
    size += size_of(slrt_to_pointer(element), type->element);
  return size;
}

static bool is_new(search *self, const void *value, const slrt_type *type) {
  return may_lead_to_things(self, type) && value && insert(self->run, self->seen, value);
}

/* Its path is the run's text. */
static void add_node(search *self, void *value, const slrt_type *type, size_t depth) {
  self->nodes = slrt_grow_list(self->run, self->nodes, self->count, &self->capacity, sizeof(node));
  self->nodes[self->count++] = (node){value, type, slrt_text_take(self->run), depth, 0, 0};
}

static void add_fields(search *self, node object) {
  for (uint32_t i = 0; i < object.type->member_count; i++) {
    const slrt_member *field = &object.type->members[i];
    void *value = slrt_to_pointer(slrt_load((char *)object.value + field->value, field->type->kind));
    if (!is_new(self, value, field->type)) continue;
    slrt_text_string(self->run, object.path);
    append(self->run, ".");
    append(self->run, field->name);
    add_node(self, value, field->type, object.depth + 1);
  }
}

static void add_elements(search *self, node collection) {
  static const slrt_type index_type = {.kind = SLRT_LONG};
  const slrt_type *type = collection.type;
  slrt_value key, element;
  for (uint32_t cursor = 0; next_element(collection.value, type, &cursor, &key, &element);) {
    if (!is_new(self, slrt_to_pointer(element), type->element)) continue;
    slrt_text_string(self->run, collection.path);
    append(self->run, "[");
    slrt_text_value(self->run, key, type->kind == SLRT_MAP ? type->key : &index_type, true);
    append(self->run, "]");
    add_node(self, slrt_to_pointer(element), type->element, collection.depth + 1);
  }
}

static void expand(search *self, node container) {
  if (container.depth == DEEPEST_PATH || self->count > MOST_NODES) {
    if (!self->gave_up)
      slrt_note_omission(self->run, self->things, "the search for things stopped at ", container.path,
                         ", which lies too far inside main's variables; give those that matter a name=");
    self->gave_up = true;
  } else if (container.type->kind == SLRT_OBJECT) {
    add_fields(self, container);
  } else if (size_of(container.value, container.type) > LARGEST_COLLECTION) {
    slrt_note_omission(self->run, self->things, "the things in ", container.path,
                       " are left out, since it holds over 100; give those that matter a name=");
  } else {
    add_elements(self, container);
  }
}

static void list_nodes(search *self, size_t first, size_t end) {
  for (const node *each = &self->nodes[first]; each < &self->nodes[end]; each++) {
    if (slrt_is_container(each->type->kind)) {
      slrt_release(self->run, each->path);
      list_nodes(self, each->first_child, each->end_child);
    } else {
      add_thing(self->run, self->things,
                (slrt_thing){.component = each->value, .group = SLANGSIM_METRIC_INNER, .name = each->path});
    }
  }
}

/* The runtime's own helpers were made at no site. */
static bool found_all(const search *self) {
  for (const slrt_component *each = self->run->results.components; each; each = each->older)
    if (each->site && !slrt_map_has(self->seen, slrt_from_pointer(each))) return false;
  return true;
}

static void find_inner_things(slangsim_run *run, slrt_things *things) {
  search self = {.run = run,
                 .things = things,
                 .seen = slrt_map_make(run, SLRT_LONG, SLRT_BOOL),
                 .leads = slrt_map_make(run, SLRT_LONG, SLRT_BOOL)};
  for (size_t i = 0; i < things->count; i++) insert(run, self.seen, things->items[i].component);
  const bool any_are_left = !found_all(&self);
  for (size_t i = 0; any_are_left && i < run->model->variable_count; i++) {
    const slrt_global *variable = &run->model->variables[i];
    void *value = slrt_to_pointer(slrt_load(run->globals + variable->offset, variable->type->kind));
    if (!is_new(&self, value, variable->type)) continue;
    append(run, variable->name);
    add_node(&self, value, variable->type, 0);
  }
  const size_t roots = self.count;
  for (size_t i = 0; i < self.count; i++) {
    self.nodes[i].first_child = self.count;
    if (slrt_is_container(self.nodes[i].type->kind)) expand(&self, self.nodes[i]);
    self.nodes[i].end_child = self.count;
  }
  if (roots) list_nodes(&self, 0, roots);
  /* What was left out may only have led to things that are reported anyway. */
  if (things->omissions && found_all(&self)) slrt_array_clear(run, things->omissions);
  slrt_reallocate(run, self.nodes, self.capacity * sizeof(node), 0);
  slrt_release(run, self.seen);
  slrt_release(run, self.leads);
}

/* A variable that started with a named thing has no probe, but may since have been given another. */
static bool may_hold_more_than_probes(const slangsim_run *run) {
  for (size_t i = 0; i < run->model->variable_count; i++) {
    const slrt_global *variable = &run->model->variables[i];
    if (slrt_is_container(variable->type->kind) || (!variable->is_fixed && slrt_usual_metrics(variable->type->kind)))
      return true;
  }
  return false;
}

static int compare_keys(const void *left, const void *right) {
  const slrt_thing *a = left, *b = right;
  return a->key_rank != b->key_rank ? (a->key_rank < b->key_rank ? -1 : 1) : slrt_string_compare(a->key, b->key);
}

static void find_parts(slangsim_run *run, slrt_things *things, size_t whole) {
  const slrt_thing tally = things->items[whole];
  const slrt_breakdown *breakdown = slrt_tally_breakdown((const slrt_tally *)tally.component);
  if (!breakdown->key_type) return;
  if (!breakdown->parts) {
    slrt_note_omission(run, things, "", tally.name,
                       " is not reported by key, since it has over 10,000 keys; group them, or use 'emit'");
    return;
  }
  const size_t first = things->count;
  slrt_value key, part;
  for (uint32_t cursor = 0; slrt_map_next(breakdown->parts, &cursor, &key, &part);) {
    slrt_text_value(run, key, breakdown->key_type, true);
    slrt_string *key_text = slrt_text_take(run);
    slrt_text_string(run, tally.name);
    append(run, "[");
    slrt_text_string(run, key_text);
    append(run, "]");
    add_thing(run, things,
              (slrt_thing){slrt_to_pointer(part), SLANGSIM_METRIC_KEYED, slrt_text_take(run), whole, key_text,
                           breakdown->key_type->kind == SLRT_STRING ? 0 : (int64_t)key});
  }
  qsort(&things->items[first], things->count - first, sizeof(slrt_thing), compare_keys);
}

/* A model may have given a name such as "desks[0]" itself. The later thing then gets a prime. */
static void make_names_differ(slangsim_run *run, slrt_things *things) {
  slrt_map *taken = slrt_map_make(run, SLRT_STRING, SLRT_BOOL);
  for (slrt_thing *thing = things->items; thing < things->items + things->count; thing++) {
    while (!insert(run, taken, thing->name) && thing->group != SLANGSIM_METRIC_PROBE) {
      slrt_text_string(run, thing->name);
      append(run, "'");
      slrt_release(run, thing->name);
      thing->name = slrt_text_take(run);
    }
  }
  slrt_release(run, taken);
}

slrt_things slrt_find_things(slangsim_run *run) {
  slrt_things things = {0};
  for (size_t i = 0; i < run->results.probe_count; i++) {
    const slrt_probe *probe = &run->results.probes[i];
    slrt_component *component = slrt_component_of(run, probe);
    if (!component || (probe->variable && component->name)) continue;
    add_thing(run, &things,
              (slrt_thing){.component = component,
                           .group = SLANGSIM_METRIC_PROBE,
                           .name = slrt_string_make(run, probe->name, strlen(probe->name))});
  }
  const size_t probes = things.count;
  if (run->results.components && may_hold_more_than_probes(run)) find_inner_things(run, &things);
  for (size_t i = 0, wholes = things.count; i < wholes; i++)
    if (things.items[i].component->header.kind == SLRT_TALLY) find_parts(run, &things, i);
  if (things.count > probes) make_names_differ(run, &things);
  return things;
}

void slrt_free_things(slangsim_run *run, slrt_things *things) {
  for (size_t i = 0; i < things->count; i++) {
    slrt_release(run, things->items[i].name);
    slrt_release(run, things->items[i].key);
  }
  slrt_reallocate(run, things->items, things->capacity * sizeof(slrt_thing), 0);
  slrt_release(run, things->omissions);
}
