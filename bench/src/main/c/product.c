/* Times FLINT's product of two matrices modulo q. The file holds n, q and the entries of both.
 * Prints the function, its best time in milliseconds, and the sum of the entries of the product. */
#include <stdio.h>
#include <time.h>

#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/nmod_mat.h>

enum { RUNS = 8 };

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec * 1e3 + t.tv_nsec / 1e6;
}

static int read_matrix(FILE *in, fmpz_mat_t m, long n) {
    fmpz_mat_init(m, n, n);
    for (long e = 0; e < n * n; e++)
        if (fmpz_fread(in, fmpz_mat_entry(m, e / n, e % n)) <= 0) return 0;
    return 1;
}

int main(int argc, char **argv) {
    FILE *in = argc == 2 ? fopen(argv[1], "r") : NULL;
    long n;
    fmpz_t q, sum;
    fmpz_mat_t a, b, c;
    nmod_mat_t x, y, z;
    fmpz_init(q);
    fmpz_init(sum);
    if (!in || fscanf(in, "%ld", &n) != 1 || fmpz_fread(in, q) <= 0 || !read_matrix(in, a, n) || !read_matrix(in, b, n)) {
        fprintf(stderr, "usage: product FILE, with n, q and two matrices in it\n");
        return 2;
    }
    fmpz_mat_init(c, n, n);
    int word = fmpz_bits(q) < FLINT_BITS;
    if (word) {
        nmod_mat_init(x, n, n, fmpz_get_ui(q));
        nmod_mat_init(y, n, n, fmpz_get_ui(q));
        nmod_mat_init(z, n, n, fmpz_get_ui(q));
        fmpz_mat_get_nmod_mat(x, a);
        fmpz_mat_get_nmod_mat(y, b);
    }
    double best = 0;
    for (int run = 0; run < RUNS; run++) {
        double start = now();
        if (word) {
            nmod_mat_mul(z, x, y);
        } else {
            fmpz_mat_mul(c, a, b);
            fmpz_mat_scalar_mod_fmpz(c, c, q);
        }
        double time = now() - start;
        if (run == 0 || time < best) best = time;
    }
    if (word) fmpz_mat_set_nmod_mat_unsigned(c, z);
    for (long e = 0; e < n * n; e++) fmpz_add(sum, sum, fmpz_mat_entry(c, e / n, e % n));
    printf("FLINT %s `%s`\n%f\n", FLINT_VERSION, word ? "nmod_mat_mul" : "fmpz_mat_mul", best);
    fmpz_print(sum);
    printf("\n");
    return 0;
}
