// univariate OPERATION REPEATS: factor, mul, rem or gcd in FLINT. Each line of the input is a length and that many
// integers: p (0 for Z), the modulus, and the codes of the coefficients of each operand. It prints the best seconds, and
// the sum of the codes of the result mod 1000003.
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_poly.h>
#include <flint/fq_default_poly.h>
#include <flint/fq_default_poly_factor.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define CHECK 1000003
#define IS(name) (strcmp(argv[1], name) == 0)
#define TIMED(work)                           \
  for (int i = 0; i < atoi(argv[2]); i++) {   \
    double started = now();                   \
    work;                                     \
    best = FLINT_MIN(best, now() - started);  \
  }

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

static void read_line(fmpz_poly_t line) {
  long length = 0;
  fmpz_t c;
  fmpz_init(c);
  fmpz_poly_init(line);
  if (scanf("%ld", &length) != 1) return;
  for (long i = 0; i < length && fmpz_read(c) > 0; i++) fmpz_poly_set_coeff_fmpz(line, i, c);
}

static void from_codes(fq_default_poly_t f, const fmpz_poly_t codes, const fmpz_t p, const fq_default_ctx_t field) {
  fq_default_t c;
  fmpz_t rest, digit;
  fmpz_poly_t digits;
  fq_default_init(c, field), fmpz_init(rest), fmpz_init(digit), fmpz_poly_init(digits), fq_default_poly_init(f, field);
  for (long i = 0; i < codes->length; i++) {
    fmpz_poly_zero(digits);
    fmpz_set(rest, codes->coeffs + i);
    for (long j = 0; !fmpz_is_zero(rest); j++) fmpz_fdiv_qr(rest, digit, rest, p), fmpz_poly_set_coeff_fmpz(digits, j, digit);
    fq_default_set_fmpz_poly(c, digits, field);
    fq_default_poly_set_coeff(f, i, c, field);
  }
}

static long code_sum(const fq_default_poly_t f, const fmpz_t p, const fq_default_ctx_t field) {
  long sum = 0;
  fq_default_t c;
  fmpz_t code;
  fmpz_poly_t digits;
  fq_default_init(c, field), fmpz_init(code), fmpz_poly_init(digits);
  for (long i = 0; i < fq_default_poly_length(f, field); i++) {
    fq_default_poly_get_coeff(c, f, i, field);
    fq_default_get_fmpz_poly(digits, c, field);
    fmpz_poly_scalar_mod_fmpz(digits, digits, p);
    fmpz_poly_evaluate_fmpz(code, digits, p);
    sum += fmpz_fdiv_ui(code, CHECK);
  }
  return sum;
}

int main(int argc, char **argv) {
  fmpz_poly_t first, modulus, x, y, z;
  fmpz_t p;
  double best = 1e9;
  long sum = 0;
  read_line(first), read_line(modulus), read_line(x), read_line(y), fmpz_poly_init(z), fmpz_init(p);
  fmpz_poly_get_coeff_fmpz(p, first, 0);
  if (fmpz_is_zero(p)) {
    TIMED(IS("mul") ? fmpz_poly_mul(z, x, y) : fmpz_poly_gcd(z, x, y));
    for (long i = 0; i < z->length; i++) sum += fmpz_fdiv_ui(z->coeffs + i, CHECK);
  } else {
    fmpz_mod_ctx_t base;
    fmpz_mod_poly_t m;
    fq_default_ctx_t field;
    fq_default_poly_t a, b, c;
    fq_default_poly_factor_t factors;
    fq_default_t unit;
    fmpz_mod_ctx_init(base, p), fmpz_mod_poly_init(m, base), fmpz_mod_poly_set_fmpz_poly(m, modulus, base);
    if (modulus->length == 2) fq_default_ctx_init(field, p, 1, "z");
    else fq_default_ctx_init_modulus(field, m, base, "z");
    from_codes(a, x, p, field), from_codes(b, y, p, field), fq_default_poly_init(c, field), fq_default_init(unit, field);
    if (IS("factor")) {
      TIMED(fq_default_poly_factor_init(factors, field); fq_default_poly_factor(factors, unit, a, field));
      for (long i = 0; i < fq_default_poly_factor_length(factors, field); i++) {
        fq_default_poly_factor_get_poly(c, factors, i, field);
        sum += code_sum(c, p, field);
      }
    } else {
      TIMED((IS("mul") ? fq_default_poly_mul : IS("rem") ? fq_default_poly_rem : fq_default_poly_gcd)(c, a, b, field));
      sum = code_sum(c, p, field);
    }
  }
  printf("%g %ld\n", best, sum % CHECK);
}
