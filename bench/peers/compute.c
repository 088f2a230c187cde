/* models/compute.sl in C, with no checks. Usage: compute all|sieve|recursion|product */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int primes_below(int limit) {
  bool *composite = calloc(limit, sizeof *composite);
  int count = 0;
  for (int i = 2; i < limit; i++) {
    if (composite[i]) continue;
    count++;
    for (long multiple = (long)i * i; multiple < limit; multiple += i) composite[multiple] = true;
  }
  free(composite);
  return count;
}

static int fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

static double **make_matrix(int size) {
  double **rows = malloc(size * sizeof(double *));
  for (int i = 0; i < size; i++) rows[i] = calloc(size, sizeof(double));
  return rows;
}

static void free_matrix(double **rows, int size) {
  for (int i = 0; i < size; i++) free(rows[i]);
  free(rows);
}

static double product_trace(int size) {
  double **a = make_matrix(size), **b = make_matrix(size), **c = make_matrix(size), trace = 0;
  for (int i = 0; i < size; i++)
    for (int j = 0; j < size; j++) {
      a[i][j] = (i + j) % 7;
      b[i][j] = (i * j) % 5;
    }
  for (int i = 0; i < size; i++)
    for (int k = 0; k < size; k++)
      for (int j = 0; j < size; j++) c[i][j] += a[i][k] * b[k][j];
  for (int i = 0; i < size; i++) trace += c[i][i];
  free_matrix(a, size);
  free_matrix(b, size);
  free_matrix(c, size);
  return trace;
}

int main(int argc, char **argv) {
  const char *part = argc > 1 ? argv[1] : "all";
  const bool all = strcmp(part, "all") == 0;
  long answer = 0;
  if (all || strcmp(part, "sieve") == 0)
    for (int round = 0; round < 20; round++) answer += primes_below(5000000 + round);
  if (all || strcmp(part, "recursion") == 0) answer += fibonacci(40);
  if (all || strcmp(part, "product") == 0)
    for (int round = 0; round < 8; round++) answer += (long)product_trace(500 + round);
  printf("%ld\n", answer);
}
