"""Loads pickles in which a Frequency is a tuple. They refer to this module by name."""

from functools import cached_property
from typing import final

from . import _golden, _real


@final
class Frequency(_real.Frequency, tuple):  # type: ignore[misc, type-arg]
    """Pickle protocols 0 and 1 call `tuple.__new__` on this class, so it must be a tuple."""

    def __new__(cls, a: int, b: int, c: int) -> _real.Frequency:  # type: ignore[misc]
        """Return an ordinary Frequency. Later protocols call this."""
        return _real.Frequency(a, b, c)

    @cached_property
    def _parts(self) -> _golden.Parts:  # type: ignore[override]
        return _golden.reduced(*map(int, tuple.__iter__(self)))

    def __ne__(self, other: object) -> bool:
        return object.__ne__(self, other)

    # Setting a method to None makes its operation raise TypeError.
    __iter__ = __len__ = __getitem__ = __contains__ = None  # type: ignore[assignment]
