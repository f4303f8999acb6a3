"""The greedy queens sequence (OEIS A275895).

Put a queen in each column of an infinite board, in the lowest row that no earlier queen attacks.
Columns and rows count from 0, and may have 100,000 digits. A negative number or one past a limit
raises ValueError, and a float TypeError.

>>> [row(n) for n in range(6)]
[0, 2, 4, 1, 3, 8]
"""

from __future__ import annotations

from collections.abc import Iterator
from types import EllipsisType
from typing import TYPE_CHECKING, Any, SupportsIndex, overload

from . import _native
from ._numbers import ArrayLike, answer
from ._real import Frequency, frequency
from ._stretches import Checksum, Extremes, Queen, count, extremes, first, poly63, row_sum, words

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray

__all__ = [
    "Checksum",
    "Extremes",
    "Frequency",
    "Queen",
    "array",
    "automaton",
    "column",
    "count",
    "deviation",
    "extremes",
    "first",
    "frequency",
    "poly63",
    "row",
    "row_sum",
    "rows",
    "terms",
    "upper_count",
    "winning_move",
    "words",
]

__version__: str = _native.VERSION


@overload
def row(n: ArrayLike) -> NDArray[Any]: ...
@overload
def row(n: SupportsIndex) -> int: ...
def row(n: SupportsIndex | ArrayLike) -> int | NDArray[Any]:
    """Return the row of the queen in column `n`.

    An array, a list or any array-like of integers gives an array of the same shape. Its dtype is
    uint64 for uint64 input, and int64 otherwise. A row that does not fit raises OverflowError. The
    exception is a list or a range: its rows are int64 if they fit, and Python integers otherwise.
    A missing value raises ValueError.

    >>> row(10**18)
    1618033988749894848
    >>> row([1, 5]), row([10**20])
    (array([2, 8]), array([161803398874989484821], dtype=object))
    """
    return _native.row(n) if isinstance(n, int) else answer(n, _native.row, _native.to_rows)


@overload
def column(r: ArrayLike) -> NDArray[Any]: ...
@overload
def column(r: SupportsIndex) -> int: ...
def column(r: SupportsIndex | ArrayLike) -> int | NDArray[Any]:
    """Return the column of the queen in row `r`. Arrays are handled as in `row`.

    >>> column(8)
    5
    """
    if isinstance(r, int):
        return _native.column(r)
    return answer(r, _native.column, _native.to_columns)


@overload
def deviation(n: ArrayLike) -> NDArray[Any]: ...
@overload
def deviation(n: SupportsIndex) -> float: ...
def deviation(n: SupportsIndex | ArrayLike) -> float | NDArray[Any]:
    """Return the height of the queen in column `n` above its golden line.

    That is row − n·φ if the row is greater than n, and row − n/φ otherwise. The absolute error is
    below 10^-12 at every column. An array-like gives a float64 array of the same shape.

    >>> round(deviation(10**15), 9)
    0.151795413
    """
    return answer(n, _native.deviation, _native.to_deviations, gives_floats=True)


def rows(start: SupportsIndex = 0) -> Iterator[int]:
    """Return an infinite iterator over the rows from column `start` on. It can be pickled.

    >>> from itertools import islice
    >>> list(islice(rows(5), 3))
    [8, 10, 12]
    """
    return _native.Rows(start)


def array(
    *bounds: SupportsIndex | None,
    start: SupportsIndex | None = None,
    stop: SupportsIndex | EllipsisType = ...,
    dtype: DTypeLike | None = None,
    out: NDArray[Any] | None = None,
) -> NDArray[Any]:
    """Return the rows of the columns in range(stop) or range(start, stop), as a NumPy array.

    The `dtype` is int64 by default, and can be uint64, or object for Python integers of any size. A
    row that does not fit raises OverflowError. If `out` is given, it is filled and returned, or it
    is rejected without being changed. Other threads run during the call. As with NumPy's own
    functions, they must not read or write `out`.

    >>> array(6)
    array([0, 2, 4, 1, 3, 8])
    >>> array(3, 5, dtype="uint64")
    array([1, 3], dtype=uint64)
    """
    from ._arrays import stretch

    if stop is ...:
        limits = bounds if start is None else ()
    else:
        limits = (*bounds, stop) if start is None else (start, *bounds, stop)
    match limits:
        case (end,) | (None, end) if end is not None:
            return stretch(0, end, dtype, out)
        case (begin, end) if begin is not None and end is not None:
            return stretch(begin, end, dtype, out)
    raise TypeError("array() takes a stop, or a start and a stop")


def upper_count(n: SupportsIndex) -> int:
    """Return the number of queens above the main diagonal in the columns from 0 through `n`.

    >>> upper_count(5)
    3
    """
    return _native.upper_count(n)


def winning_move(x: SupportsIndex, y: SupportsIndex) -> tuple[int, int] | None:
    """Return a winning move from (x, y) as a column and a row, or None for a losing position.

    Two players take turns moving one queen down, left, or diagonally to the left. A player who
    cannot move loses.

    >>> winning_move(5, 2), winning_move(5, 8)
    ((4, 3), None)
    """
    return _native.winning_move(x, y)


def terms(entry: str, index: SupportsIndex | None = None) -> Iterator[int]:
    """Return an infinite iterator over an OEIS entry, from its first index or any up to 10^33.

    The entries are A065185, A065188, A065189, A199134, A275884 to A275902, A276324, A276325
    and A276783. The iterator can be pickled and copied.

    >>> from itertools import islice
    >>> list(islice(terms("A275888", 3072), 3))
    [1, 4, 1]
    """
    return _native.Terms(entry, index)


def automaton() -> dict[str, Any]:
    """Return the automaton that gives every row: the parsed certificate `automaton.json`.

    Its "version" is 1. Each of its "states" is a list: the state after a digit 0, the state after a
    digit 1 or None, the side "upper" or "lower", and an offset. Start in state 0, and read the
    Zeckendorf digits of n, most significant first. Let s be n with a digit 0 appended. Then the row
    is s + offset for an upper queen, and s − n + offset for a lower one.

    >>> states = automaton()["states"]
    >>> len(states), states[0]
    (1632, [0, 1, 'lower', 0])
    """
    import json

    certificate: dict[str, Any] = json.loads(_native.AUTOMATON)
    return certificate
