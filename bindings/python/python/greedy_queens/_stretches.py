"""Questions about whole stretches. None walks them, and their columns may have 320 digits."""

from typing import NamedTuple, SupportsIndex

from . import _native


class Queen(NamedTuple):
    """A queen, with row − column·φ if she is upper, or row − column/φ, as the nearest float."""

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
    """The last row of a stretch, and the checksum of its rows."""

    last_row: int
    checksum: int


def count(word: str, start: SupportsIndex, stop: SupportsIndex) -> int:
    """How often a word of sides lies wholly in the columns from `start` to before `stop`.

    A word has 1 to 64 letters: u for an upper queen or the origin, and l for a lower one.
    Occurrences may overlap.

    >>> count("lll", 0, 10**18)
    185422884576451
    """
    return _native.count(word, start, stop)


def first(word: str, start: SupportsIndex = 0) -> int | None:
    """The first column from `start` on where a word of sides begins; None if it never does.

    >>> first("lll"), first("llll")
    (4970, None)
    """
    return _native.first(word, start)


def extremes(start: SupportsIndex, stop: SupportsIndex) -> Extremes:
    """The extreme deviations in the columns from `start` to before `stop`, but for the origin.

    The queens are chosen by exact comparisons. A side that has no queen there gives None.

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


def poly63(start: SupportsIndex, stop: SupportsIndex) -> Checksum:
    """The sum of row(n) · 1099511628211^(stop − 1 − n) mod 2^63, over at least one column.

    >>> hex(poly63(0, 10**10).checksum)
    '0x268175a70febc7ec'
    """
    return Checksum(*_native.poly63(start, stop))
