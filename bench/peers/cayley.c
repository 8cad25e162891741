/* Cayley's recursion on FLINT. "cayley N" gives the generic discriminant of degree N in a0..aN, and "cayley E D" the
   resultant of generic monic polynomials in a1..aE, s1..sD. Prints the seconds, the number of terms, and the value mod
   32003 where variable i (from 0) is i^2 + 2. */
#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <flint/nmod.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static fmpz_mpoly_ctx_t ctx;

/* Coefficient i of a form is the variable first + i, and the leading one of a monic form is 1. */
typedef struct {
  int first, degree, monic;
} form;

static void coefficient(fmpz_mpoly_t c, form f, int i) {
  if (i == 0 && f.monic) fmpz_mpoly_one(c, ctx);
  else fmpz_mpoly_gen(c, f.first + i, ctx);
}

/* Replaces P by the invariant that equals it where the last coefficient of the first form vanishes. */
static void extend(fmpz_mpoly_t P, const form *forms, int count) {
  fmpz_mpoly_t slice, part, c, power;
  fmpz_mpoly_geobucket_t sum, total;
  fmpz_mpoly_init(slice, ctx), fmpz_mpoly_init(part, ctx), fmpz_mpoly_init(c, ctx), fmpz_mpoly_init(power, ctx);
  fmpz_mpoly_geobucket_init(sum, ctx), fmpz_mpoly_geobucket_init(total, ctx);
  fmpz_mpoly_swap(slice, P, ctx);
  fmpz_mpoly_one(power, ctx);
  for (int j = 1; !fmpz_mpoly_is_zero(slice, ctx); j++) {
    fmpz_mpoly_mul(part, slice, power, ctx);
    fmpz_mpoly_geobucket_add(total, part, ctx);
    for (int f = 0; f < count; f++)
      for (int i = 1; i <= forms[f].degree - (f == 0); i++) {
        fmpz_mpoly_derivative(part, slice, forms[f].first + i, ctx);
        coefficient(c, forms[f], i - 1);
        fmpz_mpoly_scalar_mul_si(c, c, forms[f].degree - i + 1, ctx);
        fmpz_mpoly_mul(part, part, c, ctx);
        fmpz_mpoly_geobucket_add(sum, part, ctx);
      }
    fmpz_mpoly_geobucket_empty(part, sum, ctx);
    coefficient(c, forms[0], forms[0].degree - 1);
    fmpz_mpoly_scalar_mul_si(c, c, -j, ctx);
    if (!fmpz_mpoly_divides(slice, part, c, ctx)) exit(1);
    coefficient(c, forms[0], forms[0].degree);
    fmpz_mpoly_mul(power, power, c, ctx);
  }
  fmpz_mpoly_geobucket_empty(P, total, ctx);
  fmpz_mpoly_geobucket_clear(sum, ctx), fmpz_mpoly_geobucket_clear(total, ctx);
  fmpz_mpoly_clear(slice, ctx), fmpz_mpoly_clear(part, ctx), fmpz_mpoly_clear(c, ctx), fmpz_mpoly_clear(power, ctx);
}

int main(int argc, char **argv) {
  int e = atoi(argv[1]), d = argc > 2 ? atoi(argv[2]) : 0, variables = d ? e + d : e + 1;
  fmpz_mpoly_t P, c;
  fmpz_mpoly_ctx_init(ctx, variables, ORD_LEX);
  fmpz_mpoly_init(P, ctx), fmpz_mpoly_init(c, ctx);
  fmpz_mpoly_one(P, ctx);
  for (int n = d ? 1 : 2; n <= (d ? d : e); n++) {
    form forms[] = {{d ? e - 1 : 0, n, d > 0}, {-1, e, 1}};
    fmpz_mpoly_gen(c, d ? e - 1 : n - 1, ctx);
    if (!d) fmpz_mpoly_mul(c, c, c, ctx);
    else if (e % 2) fmpz_mpoly_neg(c, c, ctx);
    fmpz_mpoly_mul(P, P, c, ctx);
    extend(P, forms, d ? 2 : 1);
  }
  double seconds = (double)clock() / CLOCKS_PER_SEC;
  ulong point[64];
  nmod_t mod;
  nmod_init(&mod, 32003);
  for (int i = 0; i < variables; i++) point[i] = i * i + 2;
  printf("%f %ld %lu\n", seconds, fmpz_mpoly_length(P, ctx), fmpz_mpoly_evaluate_all_nmod(P, point, ctx, mod));
  return 0;
}
