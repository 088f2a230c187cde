/* How values are laid out and kept alive. Generated code shares these layouts.
 *
 * Every runtime function borrows its arguments, retains what it stores, and gives its caller a reference to release. */
#pragma once

#include "platform/assertion.h"
#include "slangsim_inspect.h"

SLRT_BEGIN

/* Any value: an int or enum sign-extended, a bool or byte zero-extended, a float's bits, or a pointer. */
typedef uint64_t slrt_value;

/* Where an operation was called: the depth of calls in the high half and the site in the low. Site 0 is nowhere. */
typedef uint64_t slrt_where;

/* An enum is an INT. All kinds from STRING on are counted references. */
typedef enum slrt_kind {
  SLRT_BOOL,
  SLRT_BYTE,
  SLRT_INT,
  SLRT_LONG,
  SLRT_FLOAT,
  SLRT_STRING,
  SLRT_ARRAY,
  SLRT_MAP,
  SLRT_OBJECT,
  SLRT_PROCESS,
  SLRT_EVENT,
  SLRT_RESOURCE,
  SLRT_CHANNEL,
  SLRT_LEVEL,
  SLRT_SIGNAL,
  SLRT_TALLY,
  SLRT_GAUGE,
  SLRT_SCHEDULE,
  SLRT_STREAM,
  SLRT_TRACKED_OBJECT, /* only in the header of an object that could be part of a cycle: see api/cycles.h */
  SLRT_LAST_KIND = SLRT_TRACKED_OBJECT
} slrt_kind;

/* Starts every counted value. */
typedef struct slrt_header {
  /* Zero means immortal, and such a header is never written: runs on other threads may share it. */
  uint32_t refs;
  uint32_t kind : 8;
  /* The kind of what an array, map, channel or signal holds; the index of an object's shape or a process's class;
   * whether a string has room to grow. */
  uint32_t detail : 24;
} slrt_header;

/* Followed by a zero byte. The empty string is null. Nothing changes one but slrt_string_append, and that unseen. */
typedef struct slrt_string {
  slrt_header header;
  int64_t size;
  char bytes[];
} slrt_string;

/* Never null. Elements have their natural size; there are at most INT32_MAX. */
typedef struct slrt_array {
  slrt_header header;
  int32_t length, capacity; /* both count from the first element */
  void *elements;
  size_t front; /* the bytes of their block that lie unused before the elements */
} slrt_array;

typedef struct slrt_type slrt_type;

typedef struct slrt_member {
  const char *name;
  const slrt_type *type; /* of a field */
  int64_t value;         /* a field's offset, or an enumerator's value */
} slrt_member;

/* Describes a type, for printing and parsing. An enum is an INT with members. */
struct slrt_type {
  slrt_kind kind;
  uint32_t member_count;
  const char *name; /* as a model writes it; "object" for a shape with no name */
  const slrt_member *members;
  const slrt_type *key, *element;
};

static inline bool slrt_is_counted(slrt_kind kind) { return kind >= SLRT_STRING; }

static inline size_t slrt_size_of(slrt_kind kind) {
  return kind <= SLRT_BYTE ? 1 : kind == SLRT_INT ? 4 : slrt_is_counted(kind) ? sizeof(void *) : 8;
}

static inline slrt_value slrt_from_pointer(const void *pointer) { return (uintptr_t)pointer; }
static inline void *slrt_to_pointer(slrt_value value) { return (void *)(uintptr_t)value; }

static inline slrt_value slrt_from_float(double number) {
  slrt_value value;
  __builtin_memcpy(&value, &number, sizeof value);
  return value;
}

static inline double slrt_to_float(slrt_value value) {
  double number;
  __builtin_memcpy(&number, &value, sizeof number);
  return number;
}

static inline slrt_value slrt_load(const void *address, slrt_kind kind) {
  if (kind <= SLRT_BYTE) return *(const uint8_t *)address;
  if (kind == SLRT_INT) return (slrt_value)(int64_t)*(const int32_t *)address;
  if (sizeof(void *) < sizeof(slrt_value) && slrt_is_counted(kind)) return slrt_from_pointer(*(void *const *)address);
  slrt_value value;
  __builtin_memcpy(&value, address, sizeof value);
  return value;
}

static inline void slrt_store(void *address, slrt_kind kind, slrt_value value) {
  if (kind <= SLRT_BYTE)
    *(uint8_t *)address = (uint8_t)value;
  else if (kind == SLRT_INT)
    *(int32_t *)address = (int32_t)value;
  else if (sizeof(void *) < sizeof(slrt_value) && slrt_is_counted(kind))
    *(void **)address = slrt_to_pointer(value);
  else
    __builtin_memcpy(address, &value, sizeof value);
}

/* Is lent each value that another holds. */
typedef void slrt_visit_fn(void *user, slrt_value value);

static inline const char *slrt_chars(const slrt_string *string) { return string ? string->bytes : ""; }

/* Frees a value whose last reference is gone, and all that only it kept alive, in constant stack. That takes
 * knowing every kind, so this is the one function that all layers call and the top one defines, in api/destroy.c. */
SLRT_ASIDE void slrt_destroy(slangsim_run *run, slrt_header *header);

/* Freeing a value writes over its header, so this seldom holds afterwards. */
static inline bool slrt_is_intact(const slrt_header *header) {
  return slrt_is_counted((slrt_kind)header->kind) && header->kind <= SLRT_LAST_KIND && header->refs < UINT32_MAX;
}

/* These two accept null. */
static inline void slrt_retain(void *counted) {
  slrt_header *header = (slrt_header *)counted;
  SLRT_ASSERT(!header || slrt_is_intact(header));
  if (header && header->refs) header->refs++;
}

static inline void slrt_release(slangsim_run *run, void *counted) {
  slrt_header *header = (slrt_header *)counted;
  SLRT_ASSERT(!header || slrt_is_intact(header));
  if (!header || !header->refs) return;
  if (--header->refs == 0) slrt_destroy(run, header);
}

/* For a value that lasts as long as its run. */
static inline void slrt_make_immortal(void *counted) {
  slrt_header *header = (slrt_header *)counted;
  if (header && header->refs) header->refs = 0;
}

static inline void slrt_retain_value(slrt_kind kind, slrt_value value) {
  if (slrt_is_counted(kind)) slrt_retain(slrt_to_pointer(value));
}

static inline void slrt_release_value(slangsim_run *run, slrt_kind kind, slrt_value value) {
  if (slrt_is_counted(kind)) slrt_release(run, slrt_to_pointer(value));
}

SLRT_END
