"""Exact frequencies of words of sides."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from fractions import Fraction
from numbers import Rational
from typing import Any, NamedTuple, TypeAlias, overload

from . import _native
from ._format import format_exactly


class _Parts(NamedTuple):
    a: int
    b: int
    c: int


class Frequency(_Parts):
    """The number (a + b·φ)/c, in lowest terms with c ≥ 1.

    It computes and compares as `fractions.Fraction` does: exactly with its own kind, with integers
    and with fractions. With a float it compares exactly, and computes in floats.

    >>> upper, lower = frequency("u"), frequency("l")
    >>> upper > lower, upper + lower == 1, f"{upper / lower:.20f}"
    (True, True, '1.61803398874989484820')

    It is also the tuple (a, b, c), and equal to that. But if b is 0, it hashes as a/c does.
    """

    __slots__ = ()

    # NumPy would take it for three numbers. This makes NumPy's operators leave it to ours.
    __array_ufunc__ = None

    def __float__(self) -> float:
        # a and b·φ can all but cancel: down to about 1/b. So √5 gets twice their bits, and more.
        bits = 2 * max(self.a.bit_length(), self.b.bit_length()) + 128
        root = math.isqrt(5 * self.b**2 << 2 * bits)
        doubled = ((2 * self.a + self.b) << bits) + (root if self.b > 0 else -root)
        return doubled / (2 * self.c << bits)

    def __floor__(self) -> int:
        a, b, c = _reduced(*self)
        # It is (2a + b + b√5)/2c, and b√5 is no integer unless b is 0.
        root = math.isqrt(5 * b * b)
        return (2 * a + b + (root if b >= 0 else -root - 1)) // (2 * c)

    def __ceil__(self) -> int:
        return -math.floor(-self)

    def __trunc__(self) -> int:
        return math.floor(self) if self >= 0 else math.ceil(self)

    def __int__(self) -> int:
        return math.trunc(self)

    @overload
    def __round__(self, ndigits: None = None) -> int: ...
    @overload
    def __round__(self, ndigits: int) -> Frequency: ...
    def __round__(self, ndigits: int | None = None) -> int | Frequency:
        if ndigits is not None:
            unit = Fraction(10) ** -ndigits
            return _of_rational(round(self / unit) * unit)
        # Only a rational number can lie halfway, and then the even neighbour is taken.
        return round(Fraction(self.a, self.c)) if self.b == 0 else math.floor(self + Fraction(1, 2))

    def __format__(self, spec: str) -> str:
        return format_exactly(self, spec)

    def __bool__(self) -> bool:
        return self.a != 0 or self.b != 0

    def __hash__(self) -> int:
        return hash(Fraction(self.a, self.c) if self.b == 0 else tuple(_reduced(*self)))

    def __eq__(self, other: object) -> bool:
        if isinstance(other, tuple) and not isinstance(other, Frequency):
            return tuple(self) == other
        return _compare(operator.eq, self, other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __lt__(self, other: Exact | float) -> bool:  # type: ignore[override]
        return _compare(operator.lt, self, other)

    def __le__(self, other: Exact | float) -> bool:  # type: ignore[override]
        return _compare(operator.le, self, other)

    def __gt__(self, other: Exact | float) -> bool:  # type: ignore[override]
        return _compare(operator.gt, self, other)

    def __ge__(self, other: Exact | float) -> bool:  # type: ignore[override]
        return _compare(operator.ge, self, other)

    def __pos__(self) -> Frequency:
        return self

    def __neg__(self) -> Frequency:
        return Frequency(-self.a, -self.b, self.c)

    def __abs__(self) -> Frequency:
        return -self if self < 0 else self

    @overload  # type: ignore[override]
    def __add__(self, other: Exact) -> Frequency: ...
    @overload
    def __add__(self, other: float) -> float: ...
    def __add__(self, other: object) -> Any:
        return _compute(_sum, operator.add, self, other)

    @overload
    def __radd__(self, other: Exact) -> Frequency: ...
    @overload
    def __radd__(self, other: float) -> float: ...
    def __radd__(self, other: object) -> Any:
        return _compute(_sum, operator.add, other, self)

    @overload
    def __sub__(self, other: Exact) -> Frequency: ...
    @overload
    def __sub__(self, other: float) -> float: ...
    def __sub__(self, other: object) -> Any:
        return _compute(_difference, operator.sub, self, other)

    @overload
    def __rsub__(self, other: Exact) -> Frequency: ...
    @overload
    def __rsub__(self, other: float) -> float: ...
    def __rsub__(self, other: object) -> Any:
        return _compute(_difference, operator.sub, other, self)

    @overload  # type: ignore[override]
    def __mul__(self, other: Exact) -> Frequency: ...
    @overload
    def __mul__(self, other: float) -> float: ...
    def __mul__(self, other: object) -> Any:
        return _compute(_product, operator.mul, self, other)

    @overload  # type: ignore[override]
    def __rmul__(self, other: Exact) -> Frequency: ...
    @overload
    def __rmul__(self, other: float) -> float: ...
    def __rmul__(self, other: object) -> Any:
        return _compute(_product, operator.mul, other, self)

    @overload
    def __truediv__(self, other: Exact) -> Frequency: ...
    @overload
    def __truediv__(self, other: float) -> float: ...
    def __truediv__(self, other: object) -> Any:
        return _compute(_quotient, operator.truediv, self, other)

    @overload
    def __rtruediv__(self, other: Exact) -> Frequency: ...
    @overload
    def __rtruediv__(self, other: float) -> float: ...
    def __rtruediv__(self, other: object) -> Any:
        return _compute(_quotient, operator.truediv, other, self)


Exact: TypeAlias = Frequency | Fraction | int


def _reduced(a: int, b: int, c: int) -> Frequency:
    if c == 0:
        raise ZeroDivisionError("division by zero")
    common = math.gcd(a, b, c) if c > 0 else -math.gcd(a, b, c)
    return Frequency(a // common, b // common, c // common)


def _of_rational(number: Rational) -> Frequency:
    # NumPy's integers are rational too, and would overflow.
    return Frequency(int(number.numerator), 0, int(number.denominator))


def _sum(x: Frequency, y: Frequency) -> Frequency:
    return _reduced(x.a * y.c + y.a * x.c, x.b * y.c + y.b * x.c, x.c * y.c)


def _difference(x: Frequency, y: Frequency) -> Frequency:
    return _sum(x, -y)


def _product(x: Frequency, y: Frequency) -> Frequency:
    # φ² = φ + 1, so its multiple goes into both parts.
    squared = x.b * y.b
    return _reduced(x.a * y.a + squared, x.a * y.b + x.b * y.a + squared, x.c * y.c)


def _quotient(x: Frequency, y: Frequency) -> Frequency:
    # a + b·φ times its conjugate, a + b − b·φ, is the integer a² + ab − b².
    a, b, c = y
    return _product(x, _reduced(c * (a + b), -c * b, a * a + a * b - b * b))


def _compute(
    exactly: Callable[[Frequency, Frequency], Frequency],
    in_floats: Callable[[float, float], float],
    x: object,
    y: object,
) -> Any:
    """The result of an operator, of whose operands at least one is a Frequency."""
    x, y = (_of_rational(each) if isinstance(each, Rational) else each for each in (x, y))
    if isinstance(x, Frequency) and isinstance(y, Frequency):
        return exactly(x, y)
    if isinstance(x, Frequency | float) and isinstance(y, Frequency | float):
        return in_floats(float(x), float(y))
    return NotImplemented


def _compare(holds: Callable[[float, float], bool], x: Frequency, y: object) -> bool:
    if isinstance(y, float):
        if not math.isfinite(y):
            # All finite numbers compare alike with an infinity, and with NaN.
            return holds(0.0, y)
        y = Fraction(y)
    if not isinstance(y, Frequency | Rational):
        return NotImplemented  # type: ignore[no-any-return]
    difference = _compute(_difference, operator.sub, x, y)
    sign = 0 if not difference else -1 if math.floor(difference) < 0 else 1
    return holds(sign, 0)


def frequency(word: str) -> Frequency:
    """The share of all columns in which a word of sides starts. Words are those of `count`.

    >>> frequency("u"), float(frequency("lll"))
    (Frequency(a=-1, b=1, c=1), 0.00018542288147115014)
    """
    return Frequency(*_native.frequency(word))
