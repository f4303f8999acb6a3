/* Every function, as C99 and as C++. */
#include <greedy_queens.h>

#include <assert.h>
#include <stdlib.h>

#define FAR UINT64_C(1000000000000000000)
#define UNTOUCHED 77

static void single_answers(void) {
    uint64_t a = 0, b = 0;
    assert(queens_row(FAR, &a) && a == UINT64_C(1618033988749894848));
    assert(queens_column(a, &b) && b == FAR);
    assert(queens_upper_count(5, &a) && a == 3);
    assert(queens_winning_move(5, 2, &a, &b) == QUEENS_MOVE && a == 4 && b == 3);
    assert(queens_row(QUEENS_LAST_COLUMN, &a));
}

static void errors_leave_the_results_untouched(void) {
    uint64_t a = UNTOUCHED, b = UNTOUCHED;
    assert(!queens_row(QUEENS_LAST_COLUMN + 1, &a) && !queens_row(5, NULL));
    assert(!queens_column(UINT64_MAX - 1, &a) && !queens_column(5, NULL));
    assert(!queens_upper_count(QUEENS_LAST_COLUMN + 1, &a) && !queens_upper_count(5, NULL));
    assert(queens_winning_move(5, 8, &a, &b) == QUEENS_LOST);
    assert(queens_winning_move(QUEENS_LAST_COLUMN + 1, 0, &a, &b) == QUEENS_INVALID);
    assert(queens_winning_move(5, 8, NULL, &b) == QUEENS_INVALID);
    assert(queens_winning_move(5, 2, &a, NULL) == QUEENS_INVALID);
    assert(queens_fill(0, NULL, 9) == 0 && queens_fill(0, &a, 0) == 0);
    assert(a == UNTOUCHED && b == UNTOUCHED);
}

static void the_stream_has_the_published_checksum(void) {
    static queens_rows rows;
    uint64_t row = 0, hash = UINT64_C(14695981039346656037);
    assert(!queens_rows_next(&rows, &row));
    assert(queens_rows_column(&rows) == 0 && queens_rows_column(NULL) == 0);
    queens_rows_init(NULL);
    queens_rows_init(&rows);
    assert(!queens_rows_next(&rows, NULL) && !queens_rows_next(NULL, &row));
    for (long column = 0; column < 1000000; column++) {
        assert(queens_rows_next(&rows, &row));
        hash = (hash ^ row) * UINT64_C(1099511628211);
    }
    assert(hash == UINT64_C(0xa1eacbe1584dcd3c));
}

/* Each buffer is just long enough, so that valgrind sees a write past it. */
static void fill_and_a_copied_stream_agree(uint64_t start, size_t count, size_t expected) {
    uint64_t *out = (uint64_t *)malloc(count * sizeof *out), row = 0;
    queens_rows rows, copy;
    queens_rows_init_from(NULL, start);
    queens_rows_init_from(&rows, start);
    copy = rows;
    assert(out != NULL && queens_fill(start, out, count) == expected);
    for (size_t index = 0; index < expected; index++) {
        assert(queens_rows_next(&copy, &row) && row == out[index]);
        assert(queens_row(start + index, &row) && row == out[index]);
    }
    assert(queens_rows_column(&rows) == start && queens_rows_column(&copy) == start + expected);
    assert(queens_rows_next(&copy, &row) == (expected == count));
    free(out);
}

int main(void) {
    single_answers();
    errors_leave_the_results_untouched();
    the_stream_has_the_published_checksum();
    for (size_t count = 1; count < 200; count++) {
        fill_and_a_copied_stream_agree(FAR + count, count, count);
    }
    fill_and_a_copied_stream_agree(QUEENS_LAST_COLUMN - 99, 500, 100);
    return 0;
}
