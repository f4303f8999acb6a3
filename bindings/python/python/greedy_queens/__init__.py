"""The greedy queens sequence (OEIS A275895).

Put a queen in each column of an infinite board, in the lowest row that no earlier queen attacks.
Columns and rows count from 0, and may have 100,000 digits. A negative number or one past a limit
raises ValueError, and a float TypeError.

>>> [row(n) for n in range(6)]
[0, 2, 4, 1, 3, 8]
"""

from __future__ import annotations

import itertools
import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, SupportsIndex, TypeGuard, overload

from . import _native
from ._stretches import Checksum, Extremes, Queen, count, extremes, first, poly63

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray

__all__ = [
    "Checksum",
    "Extremes",
    "Queen",
    "array",
    "column",
    "count",
    "extremes",
    "first",
    "poly63",
    "row",
    "rows",
    "terms",
    "upper_count",
    "winning_move",
]


def _is_array(value: object) -> TypeGuard[NDArray[Any]]:
    # Whoever has an array has imported NumPy.
    numpy = sys.modules.get("numpy")
    return numpy is not None and isinstance(value, numpy.ndarray)


@overload
def row(n: NDArray[Any]) -> NDArray[Any]: ...  # type: ignore[overload-overlap]
@overload
def row(n: SupportsIndex) -> int: ...
def row(n: SupportsIndex | NDArray[Any]) -> int | NDArray[Any]:
    """The row of the queen in column `n`.

    An integer array gives one of the same shape: uint64 for uint64, and else int64. A row that
    does not fit raises OverflowError.

    >>> row(10**18)
    1618033988749894848
    """
    if not isinstance(n, int) and _is_array(n):
        from ._arrays import answer_each

        return answer_each(n, _native.to_rows)
    return _native.row(n)


@overload
def column(r: NDArray[Any]) -> NDArray[Any]: ...  # type: ignore[overload-overlap]
@overload
def column(r: SupportsIndex) -> int: ...
def column(r: SupportsIndex | NDArray[Any]) -> int | NDArray[Any]:
    """The column of the queen in row `r`. Arrays are treated as by `row`.

    >>> column(8)
    5
    """
    if not isinstance(r, int) and _is_array(r):
        from ._arrays import answer_each

        return answer_each(r, _native.to_columns)
    return _native.column(r)


def rows(start: SupportsIndex = 0) -> Iterator[int]:
    """The rows from column `start` on, without end. The iterator can be pickled and copied.

    >>> list(itertools.islice(rows(5), 3))
    [8, 10, 12]
    """
    return _native.Rows(start)


def array(
    start: SupportsIndex | None = None,
    stop: SupportsIndex | None = None,
    *,
    dtype: DTypeLike | None = None,
    out: NDArray[Any] | None = None,
) -> NDArray[Any]:
    """The rows of the columns in range(stop) or range(start, stop), as a NumPy array.

    The `dtype` is int64, or uint64 if you ask. A row that does not fit raises OverflowError.
    `out` is filled and returned, or else refused untouched.

    >>> array(6)
    array([0, 2, 4, 1, 3, 8])
    >>> array(3, 5, dtype="uint64")
    array([1, 3], dtype=uint64)
    """
    from ._arrays import stretch

    if stop is not None:
        return stretch(0 if start is None else start, stop, dtype, out)
    if start is None:
        raise TypeError("array() needs a stop")
    return stretch(0, start, dtype, out)


def upper_count(n: SupportsIndex) -> int:
    """How many queens of the columns through `n` stand above the main diagonal.

    >>> upper_count(5)
    3
    """
    return _native.upper_count(n)


def winning_move(x: SupportsIndex, y: SupportsIndex) -> tuple[int, int] | None:
    """The column and row of a winning move from (x, y), or None if that position is lost.

    Two players take turns moving one queen down, left, or diagonally to the left, and whoever
    cannot move loses.

    >>> winning_move(5, 2), winning_move(5, 8)
    ((4, 3), None)
    """
    return _native.winning_move(x, y)


def terms(entry: str, index: SupportsIndex | None = None) -> Iterator[int]:
    """The terms of an OEIS entry, without end, from its first index or any up to 10^33.

    The 26 entries are A065185, A065188, A065189, A199134, A275884 to A275902, A276324, A276325
    and A276783.

    >>> list(itertools.islice(terms("A275888", 3072), 3))
    [1, 4, 1]
    """
    return itertools.chain.from_iterable(_native.Batches(entry, index))
