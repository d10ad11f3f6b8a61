/* Times FLINT's characteristic polynomial of an integer matrix. The file holds n, p, N and the entries.
 * Prints the function, its best time in milliseconds, and the value of the polynomial at 1. */
#include <stdio.h>
#include <time.h>

#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>

/* As for PARI: up to three runs, and no new one after ten seconds. */
enum { RUNS = 3, BUDGET_MS = 10000 };

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec * 1e3 + t.tv_nsec / 1e6;
}

int main(int argc, char **argv) {
    FILE *in = argc == 2 ? fopen(argv[1], "r") : NULL;
    long n;
    if (!in || fscanf(in, "%ld %*s %*s", &n) != 1) {
        fprintf(stderr, "usage: charpoly FILE, with n, p, N and a matrix in it\n");
        return 2;
    }
    fmpz_mat_t m;
    fmpz_mat_init(m, n, n);
    for (long e = 0; e < n * n; e++) {
        if (fmpz_fread(in, fmpz_mat_entry(m, e / n, e % n)) <= 0) {
            fprintf(stderr, "charpoly: the matrix has too few entries\n");
            return 2;
        }
    }
    fmpz_poly_t chi;
    fmpz_poly_init(chi);
    double best = 0, total = 0;
    for (int run = 0; run < RUNS && total < BUDGET_MS; run++) {
        double start = now();
        fmpz_mat_charpoly(chi, m);
        double time = now() - start;
        if (run == 0 || time < best) best = time;
        total += time;
    }
    fmpz_t one, value;
    fmpz_init_set_ui(one, 1);
    fmpz_init(value);
    fmpz_poly_evaluate_fmpz(value, chi, one);
    printf("FLINT %s `fmpz_mat_charpoly`\n%f\n", FLINT_VERSION, best);
    fmpz_print(value);
    printf("\n");
    return 0;
}
