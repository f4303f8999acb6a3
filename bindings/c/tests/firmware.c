/* A minimal firmware program that uses the library. Each entry point is linked separately. */
#include <greedy_queens.h>

volatile uint64_t port;

void stream(void) {
    static queens_rows rows;
    uint64_t row;
    queens_rows_init(&rows);
    while (queens_rows_next(&rows, &row)) {
        port = row;
    }
}

void bulk(void) {
    static uint64_t rows[16];
    port = queens_fill(port, rows, 16);
}

void lookup(void) {
    uint64_t row;
    while (queens_row(port, &row)) {
        port = row;
    }
}
