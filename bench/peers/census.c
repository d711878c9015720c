/* The census by (eoc, pom) as plain bit-mask backtracking on one core. Usage: census N. Prints treecalc's csv. */
#include <stdio.h>
#include <stdlib.h>

static int nodes;
static long long counts[32][32];

/* Gives `label` a parent. `childless` and `waiting` hold the nodes with no child and with one; the chain ends at `end`. */
static void grow(int label, unsigned childless, unsigned waiting, int end)
{
    if (label == nodes - 1) {
        /* The last two labels go to two waiting nodes, in either order, or both to one childless node. */
        for (unsigned rest = waiting ? waiting : childless; rest; rest &= rest - 1) {
            int pom = __builtin_ctz(rest);
            counts[pom == end ? label : end][pom]++;
        }
        return;
    }
    unsigned born = 1u << label;
    for (unsigned rest = waiting; rest; rest &= rest - 1)
        grow(label + 1, childless | born, waiting ^ (rest & -rest), end);
    if (__builtin_popcount(waiting) > nodes - label)
        return;
    for (unsigned rest = childless; rest; rest &= rest - 1) {
        unsigned parent = rest & -rest;
        grow(label + 1, (childless ^ parent) | born, waiting | parent, parent == 1u << end ? label : end);
    }
}

int main(int argc, char **argv)
{
    int n = argc == 2 ? atoi(argv[1]) : 0;
    if (n < 1 || n > 13) {
        fputs("usage: census N, with N from 1 to 13\n", stderr);
        return 2;
    }
    nodes = 2 * n + 1;
    grow(2, 1u << 1, 0, 1);
    puts("eoc,pom,count");
    for (int m = 1; m < nodes; m++)
        for (int k = 1; k < nodes; k++)
            if (counts[m][k])
                printf("%d,%d,%lld\n", m, k, counts[m][k]);
    return 0;
}
