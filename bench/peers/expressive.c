/* expressive.sl by hand. The sort is a stable merge sort with its comparison inlined, which is faster than qsort. */
#include <stdint.h>
#include <stdio.h>
#include <string.h>

typedef struct job {
  int id;
  double due, work;
} job;

typedef struct entry {
  double key;
  job *item;
} entry;

enum { JOBS = 100000, ROUNDS = 30, SPINS = 200000000, SHORT_RUN = 12 };

static uint64_t xorshift(uint64_t x) {
  x ^= x << 13;
  x ^= x >> 7;
  return x ^ x << 17;
}

static void merge_sort(entry *entries, entry *spare, int count) {
  if (count <= SHORT_RUN) {
    for (int i = 1, at; i < count; i++) {
      const entry moved = entries[i];
      for (at = i; at && moved.key < entries[at - 1].key; at--) entries[at] = entries[at - 1];
      entries[at] = moved;
    }
    return;
  }
  const int half = count / 2;
  merge_sort(entries, spare, half);
  merge_sort(entries + half, spare, count - half);
  memcpy(spare, entries, (size_t)half * sizeof *spare);
  for (int left = 0, right = half, to = 0; left < half; to++)
    entries[to] = right < count && entries[right].key < spare[left].key ? entries[right++] : spare[left++];
}

static long sort_jobs(void) {
  static job jobs[JOBS];
  static entry entries[JOBS], spare[JOBS];
  uint64_t x = 1;
  long answer = 0;
  for (int i = 0; i < JOBS; i++) {
    x = xorshift(x);
    jobs[i] = (job){i, (double)(x >> 40), (double)(x & 0xffff)};
    entries[i].item = &jobs[i];
  }
  for (int round = 0; round < ROUNDS; round++) {
    for (entry *each = entries; each < entries + JOBS; each++)
      each->key = round % 2 == 0 ? each->item->due - round * each->item->work : each->item->work;
    merge_sort(entries, spare, JOBS);
    answer += entries[round].item->id;
  }
  return answer;
}

static long spin(void) {
  uint64_t x = 1;
  for (int i = 0; i < SPINS; i++) x = xorshift(x);
  return (long)(x >> 40);
}

int main(int argc, char **argv) { printf("%ld\n", argc > 1 && strcmp(argv[1], "sort") == 0 ? sort_jobs() : spin()); }
