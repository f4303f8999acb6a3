/* Linked after the static library, libm still gives its own functions. */

#include <assert.h>
#include <errno.h>
#include <greedy_queens.h>
#include <math.h>

int main(void) {
    uint64_t row = 0;
    bool found = queens_row(5, &row);
    assert(found);
    volatile double eight = (double)row;
    assert(fmod(eight, 3) == 2);

    errno = 0;
    volatile double root = sqrt(-eight);
    assert(isnan(root) && errno == EDOM);
    return 0;
}
