/* mpoly P N F G multiply|divide [1]: F^N times G^N (plus 1 with the last argument) in x, y, z, t, u, over Z for P = 0
   and otherwise mod P. Prints the seconds of the product or of its quotient by F^N, the number of terms, and the value
   at (2, 3, 5, 7, 11) mod P, or mod 32003 over Z. */
#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <flint/nmod.h>
#include <flint/nmod_mpoly.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static const char *names[] = {"x", "y", "z", "t", "u"};
static ulong point[] = {2, 3, 5, 7, 11};

static double now(void) { return (double)clock() / CLOCKS_PER_SEC; }

#define RUN(R, DIVIDES)                                                                                       \
  R##_t f, g, h;                                                                                              \
  R##_init(f, ctx), R##_init(g, ctx), R##_init(h, ctx);                                                       \
  if (R##_set_str_pretty(f, argv[3], names, ctx) || R##_set_str_pretty(g, argv[4], names, ctx)) return 1;     \
  R##_pow_ui(f, f, n, ctx), R##_pow_ui(g, g, n, ctx), R##_add_ui(g, g, argc > 6, ctx);                        \
  double started = now();                                                                                     \
  R##_mul(h, f, g, ctx);                                                                                      \
  if (divide) {                                                                                               \
    started = now();                                                                                          \
    if (!DIVIDES(g, h, f, ctx)) return 1;                                                                     \
    R##_swap(g, h, ctx);                                                                                      \
  }                                                                                                           \
  printf("%f %ld ", now() - started, R##_length(h, ctx));

int main(int argc, char **argv) {
  ulong p = strtoul(argv[1], NULL, 10), n = strtoul(argv[2], NULL, 10);
  int divide = !strcmp(argv[5], "divide");
  slong variables = strchr(argv[3], 'u') ? 5 : strchr(argv[3], 't') ? 4 : strchr(argv[3], 'y') ? 2 : 1;
  if (p) {
    nmod_mpoly_ctx_t ctx;
    nmod_mpoly_ctx_init(ctx, variables, ORD_LEX, p);
    RUN(nmod_mpoly, nmod_mpoly_divides)
    printf("%lu\n", nmod_mpoly_evaluate_all_ui(h, point, ctx));
  } else {
    fmpz_mpoly_ctx_t ctx;
    nmod_t mod;
    fmpz_mpoly_ctx_init(ctx, variables, ORD_LEX);
    nmod_init(&mod, 32003);
    RUN(fmpz_mpoly, fmpz_mpoly_divides)
    printf("%lu\n", fmpz_mpoly_evaluate_all_nmod(h, point, ctx, mod));
  }
  return 0;
}
