/* Entries lie in an array in order of insertion, and a linearly probed table of twice its size points into it. Removal
 * leaves a gap among the entries, but none in the table. Both are rebuilt to suit the live entries when the array is
 * full or mostly gaps, so memory follows the length, and every operation takes amortised constant time. */
#include "values/map.h"

#include "values/array.h"
#include "values/string.h"

#include <inttypes.h>
#include <string.h>

typedef struct entry {
  slrt_value key, value;
  uint32_t hash;
  bool is_live;
} entry;

struct slrt_map {
  slrt_header header;
  slrt_kind key_kind;
  uint32_t length, used, capacity; /* `used` counts gaps too; the capacity is 0 or a power of two */
  entry *entries;
  uint32_t *slots; /* each is an entry's index plus one, or 0; they share a block with the entries */
};

enum { FIRST_CAPACITY = 4, MAX_CAPACITY = 1 << 30, NEVER_SHRUNK = 32 };

static slrt_kind value_kind(const slrt_map *map) { return (slrt_kind)map->header.detail; }
static size_t block_size(uint32_t capacity) { return capacity * (sizeof(entry) + 2 * sizeof(uint32_t)); }
static uint32_t slot_mask(const slrt_map *map) { return 2 * map->capacity - 1; }

static uint64_t mix(uint64_t bits) {
  const uint64_t odd = 0x9e3779b97f4a7c15;
  bits = (bits ^ bits >> 32) * odd;
  return (bits ^ bits >> 29) * odd;
}

static uint64_t fold_string(const slrt_string *string) {
  const char *bytes = slrt_chars(string);
  size_t size = slrt_string_size(string);
  uint64_t folded = size, word = 0;
  for (; size >= sizeof word; bytes += sizeof word, size -= sizeof word) {
    memcpy(&word, bytes, sizeof word);
    folded = mix(folded ^ word);
  }
  while (size) word = word << 8 | (unsigned char)bytes[--size];
  return mix(folded) ^ word;
}

static inline uint32_t hash_of(const slrt_map *map, slrt_value key) {
  return (uint32_t)(mix(map->key_kind == SLRT_STRING ? fold_string(slrt_to_pointer(key)) : key) >> 32);
}

/* The slot that points to `key`'s entry, or null. */
static inline uint32_t *find_slot(const slrt_map *map, slrt_value key, uint32_t hash) {
  if (!map->length) return NULL;
  const uint32_t mask = slot_mask(map);
  for (uint32_t at = hash & mask; map->slots[at]; at = (at + 1) & mask) {
    const entry *candidate = &map->entries[map->slots[at] - 1];
    if (candidate->key == key || (map->key_kind == SLRT_STRING && candidate->hash == hash &&
                                  slrt_string_compare(slrt_to_pointer(candidate->key), slrt_to_pointer(key)) == 0))
      return &map->slots[at];
  }
  return NULL;
}

static inline const entry *find(const slrt_map *map, slrt_value key) {
  const uint32_t *slot = find_slot(map, key, hash_of(map, key));
  return slot ? &map->entries[*slot - 1] : NULL;
}

static void append(slrt_map *map, entry added) {
  uint32_t at = added.hash & slot_mask(map);
  while (map->slots[at]) at = (at + 1) & slot_mask(map);
  map->entries[map->used] = added;
  map->slots[at] = ++map->used;
  map->length++;
}

/* Closes the gaps, and leaves room for as many entries again. */
static void rebuild(slangsim_run *run, slrt_map *map) {
  if (map->length > MAX_CAPACITY / 2) slrt_fail(run, 0, "a map of %" PRIu32 " keys cannot grow", map->length);
  uint32_t capacity = FIRST_CAPACITY;
  while (capacity < 2 * map->length) capacity *= 2;
  const slrt_map old = *map;
  map->entries = slrt_allocate(run, block_size(capacity));
  map->slots = memset(map->entries + capacity, 0, 2 * sizeof *map->slots * capacity);
  map->capacity = capacity;
  map->length = map->used = 0;
  for (uint32_t i = 0; i < old.used; i++)
    if (old.entries[i].is_live) append(map, old.entries[i]);
  if (old.capacity) slrt_free(run, old.entries, block_size(old.capacity));
}

/* Moves back the later slots that would be out of reach behind an empty one. */
static void vacate(slrt_map *map, uint32_t hole) {
  const uint32_t mask = slot_mask(map);
  for (uint32_t at = (hole + 1) & mask; map->slots[at]; at = (at + 1) & mask) {
    const uint32_t home = map->entries[map->slots[at] - 1].hash;
    if (((at - home) & mask) < ((at - hole) & mask)) continue;
    map->slots[hole] = map->slots[at];
    hole = at;
  }
  map->slots[hole] = 0;
}

slrt_map *slrt_map_make(slangsim_run *run, slrt_kind key, slrt_kind value) {
  slrt_map *map = slrt_make(run, sizeof *map, SLRT_MAP, value);
  map->key_kind = key;
  return map;
}

bool slrt_map_next(const slrt_map *map, uint32_t *cursor, slrt_value *key, slrt_value *value) {
  while (*cursor < map->used) {
    const entry *next = &map->entries[(*cursor)++];
    if (!next->is_live) continue;
    *key = next->key;
    *value = next->value;
    return true;
  }
  return false;
}

void slrt_map_clear(slangsim_run *run, slrt_map *map) {
  slrt_value key, value;
  for (uint32_t cursor = 0; slrt_map_next(map, &cursor, &key, &value);) {
    slrt_release_value(run, map->key_kind, key);
    slrt_release_value(run, value_kind(map), value);
  }
  if (map->capacity) slrt_free(run, map->entries, block_size(map->capacity));
  *map = (slrt_map){.header = map->header, .key_kind = map->key_kind};
}

void slrt_map_destroy(slangsim_run *run, slrt_map *map) {
  slrt_map_clear(run, map);
  slrt_free(run, map, sizeof *map);
}

slrt_map *slrt_map_copy(slangsim_run *run, const slrt_map *map) {
  slrt_map *copy = slrt_map_make(run, map->key_kind, value_kind(map));
  slrt_value key, value;
  for (uint32_t cursor = 0; slrt_map_next(map, &cursor, &key, &value);) slrt_map_set(run, copy, key, value);
  return copy;
}

int32_t slrt_map_length(const slrt_map *map) { return (int32_t)map->length; }

bool slrt_map_has(const slrt_map *map, slrt_value key) { return find(map, key); }

SLRT_FAILS static void fail_missing(slangsim_run *run, const slrt_map *map, slrt_value key, slrt_where where) {
  const char *hint = "ask 'has' first, or give 'get' a fallback";
  if (map->key_kind != SLRT_STRING) slrt_fail(run, where, "the map has no key %" PRId64 "; %s", (int64_t)key, hint);
  slrt_fail(run, where, "the map has no key %s; %s", slrt_quote(slrt_to_pointer(key)).text, hint);
}

slrt_value slrt_map_get(slangsim_run *run, const slrt_map *map, slrt_value key, slrt_where where) {
  const entry *found = find(map, key);
  if (!found) fail_missing(run, map, key, where);
  slrt_retain_value(value_kind(map), found->value);
  return found->value;
}

slrt_value slrt_map_get_or(const slrt_map *map, slrt_value key, slrt_value fallback) {
  const entry *found = find(map, key);
  const slrt_value value = found ? found->value : fallback;
  slrt_retain_value(value_kind(map), value);
  return value;
}

static slrt_array *list(slangsim_run *run, const slrt_map *map, bool of_keys) {
  slrt_array *array = slrt_array_make(run, of_keys ? map->key_kind : value_kind(map), map->length, 0);
  array->length = 0;
  slrt_value key, value;
  for (uint32_t cursor = 0; slrt_map_next(map, &cursor, &key, &value);)
    slrt_array_push(run, array, of_keys ? key : value, 0);
  return array;
}

slrt_array *slrt_map_keys(slangsim_run *run, const slrt_map *map) { return list(run, map, true); }
slrt_array *slrt_map_values(slangsim_run *run, const slrt_map *map) { return list(run, map, false); }

void slrt_map_set(slangsim_run *run, slrt_map *map, slrt_value key, slrt_value value) {
  const uint32_t hash = hash_of(map, key), *slot = find_slot(map, key, hash);
  slrt_retain_value(value_kind(map), value);
  if (slot) {
    entry *found = &map->entries[*slot - 1];
    const slrt_value replaced = found->value;
    found->value = value;
    slrt_release_value(run, value_kind(map), replaced);
    return;
  }
  if (map->used == map->capacity) rebuild(run, map);
  slrt_retain_value(map->key_kind, key);
  append(map, (entry){key, value, hash, true});
}

void slrt_map_remove(slangsim_run *run, slrt_map *map, slrt_value key) {
  const uint32_t *slot = find_slot(map, key, hash_of(map, key));
  if (!slot) return;
  const entry removed = map->entries[*slot - 1];
  map->entries[*slot - 1].is_live = false;
  map->length--;
  vacate(map, (uint32_t)(slot - map->slots));
  const slrt_kind keys = map->key_kind, values = value_kind(map);
  if (map->capacity > NEVER_SHRUNK && map->length < map->capacity / 8) rebuild(run, map);
  slrt_release_value(run, keys, removed.key);
  slrt_release_value(run, values, removed.value);
}
