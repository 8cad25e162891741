// Usage: lrcalc mult|skew PART... / PART...
// Prints the terms, and then the seconds of the call to liblrcalc without and with that printing.
#include <lrcalc/ivlincomb.h>
#include <lrcalc/part.h>
#include <lrcalc/schur.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

static ivector *shape(char **parts, int length) {
  ivector *v = iv_new(length);
  for (int i = 0; i < length; i++) iv_elem(v, i) = atoi(parts[i]);
  return v;
}

int main(int argc, char **argv) {
  int slash = 2;
  while (strcmp(argv[slash], "/")) slash++;
  ivector *a = shape(argv + 2, slash - 2), *b = shape(argv + slash + 1, argc - slash - 1);
  double started = now();
  ivlincomb *terms = strcmp(argv[1], "mult") ? schur_skew(a, b, -1, -1) : schur_mult(a, b, -1, -1, -1);
  double computed = now();
  part_print_lincomb(terms);
  fflush(stdout);
  printf("%f %f\n", computed - started, now() - started);
}
