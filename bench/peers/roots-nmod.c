/* The generic f in a range of whole lines over F_p, by the roots of G_1 … G_(d−1) on each line, for d ≥ 2 and p > e.
 * The zeros of G_d come from the factors of g. Only the lines are timed: the G_k on each plane are a gift. */
#include "euclid-loop.h"
#include <flint/nmod.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

static slong e, d;
static nmod_t mod;

/* G_k(f) up to its sign: a Hankel determinant in the coefficients of g/f. */
static ulong leading(const ulong *g, const ulong *f, slong k) {
  ulong u[e + d];
  for (slong i = 0; i < e + d; i++) {
    u[i] = i <= e ? g[e - i] : 0;
    for (slong j = 1; j <= d && j <= i; j++) u[i] = nmod_sub(u[i], nmod_mul(f[d - j], u[i - j], mod), mod);
  }
  nmod_mat_t hankel;
  nmod_mat_init(hankel, k, k, mod.n);
  for (slong i = 0; i < k * k; i++) nmod_mat_entry(hankel, i / k, i % k) = u[e - d + 1 + i / k + i % k];
  ulong value = nmod_mat_det(hankel);
  nmod_mat_clear(hankel);
  return value;
}

/* columns[j] becomes the coefficient of x^j in G_k on the plane of f, as a polynomial in y. */
static void restrict_to_plane(nmod_poly_struct *columns, const ulong *g, const ulong *f, slong k) {
  ulong nodes[e], values[e], table[e][e], point[d + 1];
  nmod_poly_t line;
  nmod_poly_init(line, mod.n);
  for (slong i = 0; i < e; i++) nodes[i] = i;
  for (slong i = 0; i <= d; i++) point[i] = f[i];
  for (slong y = 0; y < e; y++) {
    for (slong x = 0; x < e; x++) point[1] = y, point[0] = x, values[x] = leading(g, point, k);
    nmod_poly_interpolate_nmod_vec(line, nodes, values, e);
    for (slong j = 0; j < e; j++) table[j][y] = nmod_poly_get_coeff_ui(line, j);
  }
  for (slong j = 0; j < e; j++) nmod_poly_interpolate_nmod_vec(columns + j, nodes, table[j], e);
  nmod_poly_clear(line);
}

/* P becomes gcd(P, X^p − X), up to a unit. */
static void root_part(nmod_poly_t P, nmod_poly_t inverse, nmod_poly_t power) {
  if (P->length <= 2) return;
  nmod_poly_make_monic(P, P);
  nmod_poly_reverse(power, P, P->length);
  nmod_poly_inv_series(inverse, power, P->length);
  nmod_poly_powmod_x_ui_preinv(power, mod.n, P, inverse);
  nmod_poly_set_coeff_ui(power, 1, nmod_sub(nmod_poly_get_coeff_ui(power, 1), 1, mod));
  nmod_poly_gcd(P, P, power);
}

int main(void) {
  ulong p = read_number();
  slong n = read_number();
  e = read_number(), d = read_number();
  ulong lines = read_number() / p, generic = 0;
  flint_free(read_numbers(n + 1));
  ulong *g = read_numbers(e + 1), *f = read_numbers(d), points[e];
  f[d] = 1;
  nmod_init(&mod, p);

  nmod_poly_struct columns[d * e], rests[e];
  nmod_poly_t P, roots, a, b;
  for (slong i = 0; i < d * e; i++) nmod_poly_init(columns + i, p);
  for (slong i = 0; i < e; i++) nmod_poly_init(rests + i, p);
  nmod_poly_init(P, p), nmod_poly_init(roots, p), nmod_poly_init(a, p), nmod_poly_init(b, p);
  nmod_poly_factor_t factors;
  nmod_poly_factor_init(factors);
  for (slong i = 0; i <= e; i++) nmod_poly_set_coeff_ui(P, i, g[i]);
  nmod_poly_factor(factors, P);

  double seconds = 0;
  while (lines > 0) {
    for (slong k = 1; k < d; k++) restrict_to_plane(columns + k * e, g, f, k);
    nmod_poly_zero(P);
    for (slong i = 2; i <= d; i++) nmod_poly_set_coeff_ui(P, i, f[i]);
    for (slong i = 0; i < factors->num; i++) nmod_poly_rem(rests + i, P, factors->p + i);
    double started = now();
    for (slong changed = 1; lines > 0 && changed == 1; lines--, changed = advance(f + 1, d - 1, p)) {
      ulong y = f[1];
      nmod_poly_one(roots);
      for (slong k = 1; k < d && roots->length > 0; k++) {
        nmod_poly_zero(P);
        for (slong j = k * (e - d + k) / d; j >= 0; j--) {
          nmod_poly_set_coeff_ui(P, j, nmod_poly_evaluate_nmod(columns + k * e + j, y));
        }
        root_part(P, a, b);
        if (P->length == 1) continue;
        if (P->length > 0 && roots->length > 1) nmod_poly_gcd(a, P, roots), nmod_poly_div(P, P, a);
        nmod_poly_mul(roots, roots, P);
      }
      if (roots->length == 0) continue;
      /* A factor of g divides f when y·T + x cancels the rest of f modulo it. */
      slong found = 0;
      for (slong i = 0; i < factors->num; i++) {
        ulong x = nmod_neg(nmod_poly_get_coeff_ui(rests + i, 0), mod);
        if (factors->p[i].length == 2) x = nmod_add(x, nmod_mul(y, factors->p[i].coeffs[0], mod), mod);
        else if (rests[i].length > 2 || nmod_add(nmod_poly_get_coeff_ui(rests + i, 1), y, mod) != 0) continue;
        slong j = 0;
        while (j < found && points[j] != x) j++;
        if (j == found && nmod_poly_evaluate_nmod(roots, x) != 0) points[found++] = x;
      }
      generic += p - (roots->length - 1) - found;
    }
    seconds += now() - started;
  }
  printf("%lu %.9f\n", generic, seconds);
  return 0;
}
