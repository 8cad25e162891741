// Usage: elimination resultant|gcd FILE P VARIABLE…
// Takes the resultant in the first variable, or the gcd, of the two lines of FILE with FLINT, over Z for P = 0 and else
// mod P. One variable goes to the dense types. Prints the seconds of a call, and then the result.
#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod_mpoly.h>
#include <flint/nmod_poly.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

// Repeats a call for a fifth of a second.
#define TIME(call)                                                \
  do {                                                            \
    clock_t started = clock();                                    \
    long calls = 0;                                               \
    do { call; calls++; } while (clock() - started < CLOCKS_PER_SEC / 5); \
    printf("%g\n", (double)(clock() - started) / CLOCKS_PER_SEC / calls); \
  } while (0)

static int over_integers(int gcd, char **texts, slong width, const char **names) {
  fmpz_mpoly_ctx_t ring;
  fmpz_mpoly_t a, b, c;
  fmpz_mpoly_ctx_init(ring, width, ORD_LEX);
  fmpz_mpoly_init(a, ring), fmpz_mpoly_init(b, ring), fmpz_mpoly_init(c, ring);
  if (fmpz_mpoly_set_str_pretty(a, texts[0], names, ring) || fmpz_mpoly_set_str_pretty(b, texts[1], names, ring)) return 1;
  if (width > 1) TIME(gcd ? fmpz_mpoly_gcd(c, a, b, ring) : fmpz_mpoly_resultant(c, a, b, 0, ring));
  else {
    fmpz_poly_t f, g, h;
    fmpz_t value;
    fmpz_poly_init(f), fmpz_poly_init(g), fmpz_poly_init(h), fmpz_init(value);
    fmpz_mpoly_get_fmpz_poly(f, a, 0, ring), fmpz_mpoly_get_fmpz_poly(g, b, 0, ring);
    TIME(gcd ? fmpz_poly_gcd(h, f, g) : fmpz_poly_resultant(value, f, g));
    if (!gcd) fmpz_poly_set_fmpz(h, value);
    fmpz_mpoly_set_fmpz_poly(c, h, 0, ring);
  }
  return fmpz_mpoly_print_pretty(c, names, ring) < 0;
}

static int modulo(ulong p, int gcd, char **texts, slong width, const char **names) {
  nmod_mpoly_ctx_t ring;
  nmod_mpoly_t a, b, c;
  nmod_mpoly_ctx_init(ring, width, ORD_LEX, p);
  nmod_mpoly_init(a, ring), nmod_mpoly_init(b, ring), nmod_mpoly_init(c, ring);
  if (nmod_mpoly_set_str_pretty(a, texts[0], names, ring) || nmod_mpoly_set_str_pretty(b, texts[1], names, ring)) return 1;
  if (width > 1) TIME(gcd ? nmod_mpoly_gcd(c, a, b, ring) : nmod_mpoly_resultant(c, a, b, 0, ring));
  else {
    nmod_poly_t f, g, h;
    nmod_poly_init(f, p), nmod_poly_init(g, p), nmod_poly_init(h, p);
    nmod_mpoly_get_nmod_poly(f, a, 0, ring), nmod_mpoly_get_nmod_poly(g, b, 0, ring);
    TIME(gcd ? nmod_poly_gcd(h, f, g) : nmod_poly_set_coeff_ui(h, 0, nmod_poly_resultant(f, g)));
    nmod_mpoly_set_nmod_poly(c, h, 0, ring);
  }
  return nmod_mpoly_print_pretty(c, names, ring) < 0;
}

int main(int count, char **args) {
  FILE *file = count > 4 ? fopen(args[2], "r") : NULL;
  char *texts[2] = {NULL, NULL};
  for (int i = 0; i < 2; i++) {
    size_t size = 0;
    if (!file || getline(texts + i, &size, file) < 0) return 2;
    texts[i][strcspn(texts[i], "\n")] = 0;
  }
  int gcd = strcmp(args[1], "gcd") == 0;
  ulong p = strtoul(args[3], NULL, 10);
  const char **names = (const char **)args + 4;
  return p ? modulo(p, gcd, texts, count - 4, names) : over_integers(gcd, texts, count - 4, names);
}
