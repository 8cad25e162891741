/* Euclid's algorithm on g and a range of f over F_(p^n), on FLINT's fq_zech. The modulus must be primitive, as Conway's
 * is. It divides by FLINT's vector operations, since its divisions allocate each time. */
#include "euclid-loop.h"
#include <flint/fq_zech.h>
#include <flint/fq_zech_poly.h>
#include <flint/fq_zech_vec.h>
#include <flint/nmod_poly.h>
#include <flint/ulong_extras.h>

/* The number of non-zero remainders. `rows` has room for three polynomials of degree e. */
static slong remainders(const fq_zech_struct *g, slong e, const fq_zech_struct *f, slong d, fq_zech_struct *rows,
                        const fq_zech_ctx_t field) {
  const fq_zech_struct *a = g, *b = f;
  slong a_length = e + 1, b_length = d + 1, found = 0;
  fq_zech_t inverse, quotient;
  for (slong row = 0; b_length > 1; row = row == 2 ? 0 : row + 1) {
    fq_zech_struct *r = rows + row * (e + 1);
    slong r_length = b_length - 1;
    fq_zech_inv(inverse, b + b_length - 1, field);
    for (slong i = 0; i < a_length; i++) r[i] = a[i];
    for (slong top = a_length - 1; top >= r_length; top--) {
      fq_zech_mul(quotient, r + top, inverse, field);
      _fq_zech_vec_scalar_submul_fq_zech(r + top - r_length, b, r_length, quotient, field);
    }
    while (r_length > 0 && fq_zech_is_zero(r + r_length - 1, field)) r_length--;
    found += r_length > 0;
    a = b, a_length = b_length;
    b = r, b_length = r_length;
  }
  return found;
}

/* The element with each code. */
static fq_zech_struct *elements(ulong p, ulong q, const fq_zech_ctx_t field) {
  fq_zech_struct *table = _fq_zech_vec_init(q, field);
  fq_zech_t z, digit;
  fq_zech_gen(z, field);
  for (ulong code = 1; code < q; code++) {
    fq_zech_set_ui(digit, code % p, field);
    fq_zech_mul(table + code, table + code / p, z, field);
    fq_zech_add(table + code, table + code, digit, field);
  }
  return table;
}

int main(void) {
  ulong p = read_number();
  slong n = read_number(), e = read_number(), d = read_number();
  ulong count = read_number(), q = n_pow(p, n), generic = 0;
  nmod_poly_t modulus;
  nmod_poly_init(modulus, p);
  for (slong i = 0; i <= n; i++) nmod_poly_set_coeff_ui(modulus, i, read_number());
  fq_zech_ctx_t field;
  fq_zech_ctx_init_modulus(field, modulus, "z");

  fq_zech_struct *element = elements(p, q, field), *rows = _fq_zech_vec_init(3 * (e + 1), field);
  fq_zech_struct *g = _fq_zech_vec_init(e + 1, field), *f = _fq_zech_vec_init(d + 1, field);
  for (slong i = 0; i <= e; i++) g[i] = element[read_number()];
  ulong *codes = read_numbers(d);
  f[d] = element[1];

  double started = now();
  slong changed = d;
  for (ulong i = 0; i < count; i++) {
    for (slong j = 0; j < changed; j++) f[j] = element[codes[j]];
    generic += remainders(g, e, f, d, rows, field) == d;
    changed = advance(codes, d, q);
  }
  printf("%lu %.9f\n", generic, now() - started);
  return 0;
}
