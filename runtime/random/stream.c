#include "random/stream.h"

#include "values/map.h"
#include "values/string.h"

/* SipHash's round, which permutes 256 bits. Eight of them spread every bit over all the others. */
static void stir(uint64_t state[4]) {
  for (int round = 0; round < 8; round++) {
    state[0] += state[1];
    state[2] += state[3];
    state[1] = slrt_rotate(state[1], 13) ^ state[0];
    state[3] = slrt_rotate(state[3], 16) ^ state[2];
    state[0] = slrt_rotate(state[0], 32) + state[3];
    state[2] += state[1];
    state[1] = slrt_rotate(state[1], 17) ^ state[2];
    state[3] = slrt_rotate(state[3], 21) ^ state[0];
    state[2] = slrt_rotate(state[2], 32);
  }
}

/* Each step can be undone, so no two pairs of seed and replication give a stream the same state. */
static slrt_stream seeded(const slangsim_run *run, const slrt_string *name) {
  const size_t size = slrt_string_size(name);
  const uint64_t not_zero = 0x9e3779b97f4a7c15;
  slrt_stream stream = {{.refs = 0, .kind = SLRT_STREAM}, {run->seed, run->replication, size, not_zero}};
  stir(stream.state);
  for (size_t i = 0; i < size; i++) {
    stream.state[3] ^= (uint64_t)(unsigned char)name->bytes[i] << i % 8 * 8;
    if (i % 8 == 7 || i + 1 == size) stir(stream.state);
  }
  return stream;
}

void slrt_seed_streams(slangsim_run *run) { run->streams.standard = seeded(run, NULL); }

slrt_stream *slrt_stream_named(slangsim_run *run, slrt_string *name) {
  slrt_streams *streams = &run->streams;
  if (!name) return &streams->standard;
  if (!streams->by_name) streams->by_name = slrt_map_make(run, SLRT_STRING, SLRT_STREAM);
  slrt_stream *stream = slrt_to_pointer(slrt_map_get_or(streams->by_name, slrt_from_pointer(name), 0));
  if (!stream) {
    stream = slrt_allocate(run, sizeof *stream);
    *stream = seeded(run, name);
    slrt_map_set(run, streams->by_name, slrt_from_pointer(name), slrt_from_pointer(stream));
  }
  return stream;
}
