/*
 * The greedy queens sequence (OEIS A275895). Columns and rows count from 0.
 *
 * Each pointer must be null or valid. A function returns false, 0 or QUEENS_INVALID for a null
 * pointer, and changes its outputs only if it succeeds. Nothing allocates, and calls share no state.
 *
 * cbindgen generates this file: run `make header`.
 */

#ifndef GREEDY_QUEENS_H
#define GREEDY_QUEENS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/**
 * The last column before the first row that overflows 64 bits.
 */
#define QUEENS_LAST_COLUMN 11400714819323198486ull

/**
 * The size of `queens_rows` in 64-bit words.
 */
#define QUEENS_ROWS_WORDS 32

/**
 * The result of `queens_winning_move`.
 */
typedef enum queens_outcome {
  /**
   * The column is past QUEENS_LAST_COLUMN, or a pointer is null.
   */
  QUEENS_INVALID = -1,
  /**
   * The position is a losing one.
   */
  QUEENS_LOST = 0,
  /**
   * A winning move has been stored.
   */
  QUEENS_MOVE = 1,
} queens_outcome;

/**
 * An iterator over the rows. It can be a local or a static variable, can be copied, and needs no
 * cleanup. It holds pointers, so do not store it across runs: save `queens_rows_column` instead.
 */
typedef struct queens_rows {
  uint64_t opaque[QUEENS_ROWS_WORDS];
} queens_rows;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Stores the row of the queen in `column`. Returns false if `column` is past QUEENS_LAST_COLUMN.
 */
bool queens_row(uint64_t column, uint64_t *row);

/**
 * Stores the column of the queen in `row`. Returns false if that column is past
 * QUEENS_LAST_COLUMN.
 */
bool queens_column(uint64_t row, uint64_t *column);

/**
 * Stores the number of queens above the main diagonal in the columns from 0 through `column`.
 * Returns false if `column` is past QUEENS_LAST_COLUMN.
 */
bool queens_upper_count(uint64_t column, uint64_t *count);

/**
 * Stores a winning move from column `x` and row `y`, in the game where two players take turns
 * moving one queen down, left, or diagonally to the left.
 */
enum queens_outcome queens_winning_move(uint64_t x, uint64_t y, uint64_t *column, uint64_t *row);

/**
 * Stores the rows of `count` columns, starting at column `start`. Returns the number of rows
 * stored, which is less than `count` only if QUEENS_LAST_COLUMN is reached.
 */
size_t queens_fill(uint64_t start, uint64_t *out, size_t count);

/**
 * Starts `rows` at column 0.
 */
void queens_rows_init(struct queens_rows *rows);

/**
 * Starts `rows` at `column`.
 */
void queens_rows_init_from(struct queens_rows *rows, uint64_t column);

/**
 * Stores the next row. Returns false after QUEENS_LAST_COLUMN, and if `rows` is all zeros, as a
 * static one is until it is started.
 */
bool queens_rows_next(struct queens_rows *rows, uint64_t *row);

/**
 * Returns the column of the next row, from which `queens_rows_init_from` can resume. It is
 * QUEENS_LAST_COLUMN + 1 after the last row, and 0 if `rows` is all zeros.
 */
uint64_t queens_rows_column(const struct queens_rows *rows);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* GREEDY_QUEENS_H */

/* An array of negative length does not compile, in C99 or in C++. */
#ifndef GREEDY_QUEENS_H_CHECKS
#define GREEDY_QUEENS_H_CHECKS
struct queens_rows_probe_ { char before; queens_rows rows; };
struct queens_word_probe_ { char before; uint64_t word; };
typedef char queens_rows_size_check_[sizeof(queens_rows) == 256 ? 1 : -1];
typedef char queens_rows_alignment_check_[
    offsetof(struct queens_rows_probe_, rows) == offsetof(struct queens_word_probe_, word) ? 1 : -1];
#endif
