/* M_n as CSV with GMP, row by row, by the same recurrences as treecalc. Usage: matrix_gmp N, for N >= 2. */
#include <gmp.h>
#include <stdio.h>
#include <stdlib.h>

static mpz_t *zeros(int count)
{
    mpz_t *numbers = malloc(count * sizeof *numbers);
    for (int i = 0; i < count; i++)
        mpz_init(numbers[i]);
    return numbers;
}

/* Row n of the Poupard triangle, by (1.1), at the indices 1 to 2n+1. */
static mpz_t *poupard_row(int n)
{
    mpz_t *row = zeros(2 * n + 4), *next = zeros(2 * n + 4);
    mpz_set_ui(row[1], 1);
    for (int r = 1; r <= n; r++) {
        mpz_set_ui(next[1], 0);
        mpz_set_ui(next[2], 0);
        for (int m = 1; m < 2 * r; m++)
            mpz_add(next[2], next[2], row[m]);
        for (int m = 1; m < 2 * r; m++) {
            mpz_sub(next[m + 2], next[m + 1], row[m]);
            mpz_mul_2exp(next[m + 2], next[m + 2], 1);
            mpz_sub(next[m + 2], next[m + 2], next[m]);
        }
        mpz_t *old = row;
        row = next;
        next = old;
    }
    return row;
}

int main(int argc, char **argv)
{
    int n = argc == 2 ? atoi(argv[1]) : 0;
    if (n < 2)
        return 2;

    static char buffer[1 << 17];
    setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
    mpz_t *p = poupard_row(n - 1), *f = zeros(2 * n + 1), *up = zeros(2 * n + 1), *up2 = zeros(2 * n + 1);
    for (int m = 1; m <= 2 * n; m++) {
        for (int k = 1; k <= 2 * n; k++) {
            if (m == 1 || k == m)
                mpz_set_ui(f[k], 0);
            else if (m == 2)
                mpz_set(f[k], p[k - 1]);
            else if (k == 1)
                mpz_set(f[k], p[m - 1]);
            else if (k == 2)
                mpz_add(f[k], p[m - 1], p[m - 2]);
            else {
                mpz_sub(f[k], k < m ? f[k - 1] : up[k], k < m ? up[k - 2] : up2[k - 1]);
                mpz_mul_2exp(f[k], f[k], 1);
                mpz_add(f[k], f[k], up2[k - 2]);
            }
            mpz_out_str(stdout, 10, f[k]);
            putchar_unlocked(k < 2 * n ? ',' : '\n');
        }
        mpz_t *old = up2;
        up2 = up;
        up = f;
        f = old;
    }
    return fflush(stdout) != 0;
}
