/* What the counting programs share. They read whole numbers from standard input:
 *   p n e d count, the n + 1 coefficients of the modulus, the e + 1 of g, and the d lower ones of the first f,
 * each list with the constant term first and with elements of F_q as codes in base p.
 * They print the number of generic f and the seconds that the loop took. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <flint/flint.h>

static ulong read_number(void) {
  ulong n;
  if (scanf("%lu", &n) != 1) {
    fputs("The input ends early.\n", stderr);
    exit(2);
  }
  return n;
}

/* Leaves room for one more. */
static ulong *read_numbers(slong length) {
  ulong *numbers = flint_calloc(length + 1, sizeof(ulong));
  for (slong i = 0; i < length; i++) numbers[i] = read_number();
  return numbers;
}

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

/* Steps to the codes of the next f, and returns how many of them changed. */
static slong advance(ulong *f, slong d, ulong q) {
  slong i = 0;
  while (i < d && ++f[i] == q) f[i++] = 0;
  return i < d ? i + 1 : d;
}
