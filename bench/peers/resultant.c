// Usage: resultant E D X_1 … X_(E+D)
// Expands the resultant of generic monic polynomials of degrees E and D with FLINT, and prints the milliseconds
// that took, its number of terms, and its value where the coefficients are the X_i.
#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_vec.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

// T^degree + x_first·T^(degree−1) + …, where T is the last variable.
static void generic(fmpz_mpoly_t p, slong degree, slong first, const fmpz_mpoly_ctx_t ring) {
  slong width = fmpz_mpoly_ctx_nvars(ring);
  for (slong i = 0; i <= degree; i++) {
    ulong *exponents = calloc(width, sizeof(ulong));
    exponents[width - 1] = degree - i;
    if (i > 0) exponents[first + i - 1] = 1;
    fmpz_mpoly_set_coeff_ui_ui(p, 1, exponents, ring);
    free(exponents);
  }
}

int main(int count, char **args) {
  slong e = atol(args[1]), d = atol(args[2]), width = e + d + 1;
  if (count != e + d + 3) return 2;
  fmpz_mpoly_ctx_t ring;
  fmpz_mpoly_t g, f, resultant;
  fmpz_mpoly_ctx_init(ring, width, ORD_LEX);
  fmpz_mpoly_init(g, ring);
  fmpz_mpoly_init(f, ring);
  fmpz_mpoly_init(resultant, ring);
  generic(g, e, 0, ring);
  generic(f, d, e, ring);

  clock_t started = clock();
  if (!fmpz_mpoly_resultant(resultant, g, f, width - 1, ring)) return 1;
  double milliseconds = 1000.0 * (clock() - started) / CLOCKS_PER_SEC;

  fmpz *values = _fmpz_vec_init(width), **point = malloc(width * sizeof(fmpz *));
  for (slong i = 0; i < width; i++) point[i] = values + i;
  for (slong i = 0; i < e + d; i++) fmpz_set_si(values + i, atol(args[3 + i]));
  fmpz_t value;
  fmpz_init(value);
  if (!fmpz_mpoly_evaluate_all_fmpz(value, resultant, point, ring)) return 1;
  printf("%.0f %ld ", milliseconds, fmpz_mpoly_length(resultant, ring));
  fmpz_print(value);
  printf("\n");
  return 0;
}
