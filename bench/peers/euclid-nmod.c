/* Euclid's algorithm on g and a range of f over F_p, on FLINT's _nmod_poly_rem, with no allocation in the loop. */
#include "euclid-loop.h"
#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_vec.h>

/* The number of non-zero remainders. `rows` has room for three of them. */
static slong remainders(nn_srcptr g, slong e, nn_srcptr f, slong d, nn_ptr rows, nmod_t mod) {
  nn_srcptr a = g, b = f;
  slong a_length = e + 1, b_length = d + 1, found = 0;
  for (slong row = 0; b_length > 1; row = row == 2 ? 0 : row + 1) {
    nn_ptr r = rows + row * d;
    slong r_length = b_length - 1;
    _nmod_poly_rem(r, a, a_length, b, b_length, mod);
    while (r_length > 0 && r[r_length - 1] == 0) r_length--;
    found += r_length > 0;
    a = b, a_length = b_length;
    b = r, b_length = r_length;
  }
  return found;
}

int main(void) {
  ulong p = read_number();
  slong n = read_number(), e = read_number(), d = read_number();
  ulong count = read_number(), generic = 0;
  flint_free(read_numbers(n + 1));
  nn_ptr g = read_numbers(e + 1), f = read_numbers(d), rows = _nmod_vec_init(3 * d);
  nmod_t mod;
  nmod_init(&mod, p);
  f[d] = 1;

  double started = now();
  for (ulong i = 0; i < count; i++) {
    generic += remainders(g, e, f, d, rows, mod) == d;
    advance(f, d, p);
  }
  printf("%lu %.9f\n", generic, now() - started);
  return 0;
}
