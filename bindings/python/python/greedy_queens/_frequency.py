"""Exact frequencies of words of sides."""

import math
from typing import NamedTuple

from . import _native


class Frequency(NamedTuple):
    """The number (a + b·φ)/c, in lowest terms with c ≥ 1. `float` gives the nearest float."""

    a: int
    b: int
    c: int

    def __float__(self) -> float:
        # a and b·φ can all but cancel: down to about 1/b. So √5 gets twice their bits, and more.
        bits = 2 * max(self.a.bit_length(), self.b.bit_length()) + 128
        root = math.isqrt(5 * self.b**2 << 2 * bits)
        doubled = ((2 * self.a + self.b) << bits) + (root if self.b > 0 else -root)
        return doubled / (2 * self.c << bits)


def frequency(word: str) -> Frequency:
    """The share of all columns in which a word of sides starts. Words are those of `count`.

    >>> frequency("u"), float(frequency("lll"))
    (Frequency(a=-1, b=1, c=1), 0.00018542288147115014)
    """
    return Frequency(*_native.frequency(word))
