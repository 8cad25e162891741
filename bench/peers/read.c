/* Reads a polynomial in a, b, c, d from a file with FLINT's parser, and prints the sum of its coefficients. */
#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <stdio.h>

int main(int argc, char **argv) {
  const char *names[] = {"a", "b", "c", "d"};
  char *text = NULL;
  size_t size = 0;
  FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
  if (!file || getline(&text, &size, file) < 0) return 2;
  fmpz_mpoly_ctx_t ring;
  fmpz_mpoly_t P;
  fmpz_t sum;
  fmpz_mpoly_ctx_init(ring, 4, ORD_LEX);
  fmpz_mpoly_init(P, ring);
  fmpz_init(sum);
  if (fmpz_mpoly_set_str_pretty(P, text, names, ring) != 0) return 1;
  for (slong i = 0; i < P->length; i++) fmpz_add(sum, sum, P->coeffs + i);
  fmpz_print(sum);
  return 0;
}
