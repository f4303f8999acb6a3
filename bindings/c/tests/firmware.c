/* A minimal Cortex-M program that uses the library. Each entry point is linked separately. */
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

void lookup(void) {
    uint64_t row;
    while (queens_row(port, &row)) {
        port = row;
    }
}
