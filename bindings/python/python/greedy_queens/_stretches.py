"""Results about ranges of columns, without iteration. The columns may have 320 digits."""

from typing import NamedTuple, SupportsIndex

from . import _native


class Queen(NamedTuple):
    """A queen. Its deviation is row − column·φ if it is upper, and row − column/φ otherwise."""

    column: int
    row: int
    deviation: float


class Extremes(NamedTuple):
    """The queens furthest from the golden lines, and those outside Knuth's ranges."""

    upper_least: Queen | None
    upper_greatest: Queen | None
    lower_least: Queen | None
    lower_greatest: Queen | None
    breaches: int
    first_breach: Queen | None


class Checksum(NamedTuple):
    """The last row of a range, and the checksum of its rows."""

    last_row: int
    checksum: int


def count(word: str, start: SupportsIndex, stop: SupportsIndex) -> int:
    """Return how often a word of sides occurs entirely within range(start, stop).

    A word has 1 to 64 letters: u for an upper queen or the origin, and l for a lower one.
    Occurrences may overlap.

    >>> count("lll", 0, 10**18)
    185422884576451
    """
    return _native.count(word, start, stop)


def first(word: str, start: SupportsIndex = 0) -> int | None:
    """Return the first column at or after `start` where a word begins, or None if there is none.

    >>> first("lll"), first("llll")
    (4970, None)
    """
    return _native.first(word, start)


def words(n: SupportsIndex) -> list[str]:
    """Return every word of `n` sides that occurs, in alphabetical order. `n` is from 1 to 64.

    The list is complete for all columns. See `count` for words.

    >>> words(2), len(words(12))
    (['ll', 'lu', 'ul', 'uu'], 617)
    """
    return _native.words(n)


def extremes(start: SupportsIndex, stop: SupportsIndex) -> Extremes:
    """Return the extreme deviations in range(start, stop), excluding the origin.

    The queens are chosen by exact comparisons, and each deviation is the nearest float. A side that
    has no queen in the range gives None.

    >>> extremes(0, 6).upper_greatest
    Queen(column=2, row=4, deviation=0.7639320225002103)
    """
    found = _native.extremes(start, stop)
    return Extremes(
        upper_least=_queen(found["upper_least"]),
        upper_greatest=_queen(found["upper_greatest"]),
        lower_least=_queen(found["lower_least"]),
        lower_greatest=_queen(found["lower_greatest"]),
        breaches=found["breaches"],
        first_breach=_queen(found["first_breach"]),
    )


def _queen(fields: "_native.Queen | None") -> Queen | None:
    return None if fields is None else Queen(**fields)


def row_sum(start: SupportsIndex, stop: SupportsIndex) -> int:
    """Return the exact sum of the rows of the columns in range(start, stop).

    >>> row_sum(10**18, 10**18 + 100)
    124803398874989490999
    """
    return _native.row_sum(start, stop)


def poly63(start: SupportsIndex, stop: SupportsIndex) -> Checksum:
    """Return the sum of row(n) · 1099511628211^(stop − 1 − n) mod 2^63 over a non-empty range.

    >>> hex(poly63(0, 10**10).checksum)
    '0x268175a70febc7ec'
    """
    return Checksum(*_native.poly63(start, stop))
