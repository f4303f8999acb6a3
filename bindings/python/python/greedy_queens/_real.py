"""Exact frequencies of words of sides."""

from __future__ import annotations

import math
import operator
import sys
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from numbers import Rational, Real
from typing import Any, NoReturn, Self, SupportsIndex, TypeAlias, overload

from . import _golden, _native
from ._format import format_exactly


class Frequency:
    """The number (a + b·φ)/c, in lowest terms with c ≥ 1, where φ is the golden ratio.

    It is an immutable `numbers.Real` that behaves like `fractions.Fraction`. Arithmetic with
    integers, fractions and other frequencies is exact. Arithmetic with a float gives a float.
    Comparisons are always exact, also with floats and decimals.

    >>> upper, lower = frequency("u"), frequency("l")
    >>> upper > lower, upper + lower == 1, f"{upper / lower:.20f}"
    (True, True, '1.61803398874989484820')
    """

    # Pickles contain this name, so it is the public one.
    __module__ = "greedy_queens"
    __match_args__ = ("a", "b", "c")
    _parts: _golden.Parts

    def __new__(cls, a: SupportsIndex, b: SupportsIndex, c: SupportsIndex) -> Self:
        number = object.__new__(cls)
        # `index` converts NumPy's integers, which would overflow.
        object.__setattr__(number, "_parts", _golden.reduced(*map(operator.index, (a, b, c))))
        return number

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("a Frequency is immutable")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError("a Frequency is immutable")

    def __reduce__(self) -> tuple[type[Frequency], _golden.Parts]:
        return Frequency, self._parts

    def __repr__(self) -> str:
        return f"Frequency(a={self.a}, b={self.b}, c={self.c})"

    @property
    def a(self) -> int:
        """The integer term of the numerator."""
        return self._parts[0]

    @property
    def b(self) -> int:
        """The coefficient of φ in the numerator."""
        return self._parts[1]

    @property
    def c(self) -> int:
        """The denominator."""
        return self._parts[2]

    @property
    def real(self) -> Frequency:
        """The number itself."""
        return self

    @property
    def imag(self) -> int:
        """Zero."""
        return 0

    def conjugate(self) -> Frequency:
        """Return the complex conjugate, which is the number itself."""
        return self

    def __float__(self) -> float:
        return _golden.to_float(self._parts)

    def _sympy_(self) -> Any:
        """Return the exact number for SymPy, which would otherwise convert it to a float."""
        # Only SymPy calls this, so it has been imported.
        return (self.a + self.b * sys.modules["sympy"].GoldenRatio) / self.c

    def __complex__(self) -> complex:
        return complex(float(self))

    def __floor__(self) -> int:
        return _golden.floor(self._parts)

    def __ceil__(self) -> int:
        return -math.floor(-self)

    def __trunc__(self) -> int:
        return math.floor(self) if self >= 0 else math.ceil(self)

    def __int__(self) -> int:
        return math.trunc(self)

    @overload
    def __round__(self, ndigits: None = None) -> int: ...
    @overload
    def __round__(self, ndigits: SupportsIndex) -> Frequency: ...
    def __round__(self, ndigits: SupportsIndex | None = None) -> int | Frequency:
        if ndigits is not None:
            unit = Fraction(10) ** -operator.index(ndigits)
            return _of_rational(round(self / unit) * unit)
        return _golden.nearest(self._parts)

    def __format__(self, spec: str) -> str:
        return format_exactly(self._parts, spec, lambda: str(self))

    def __bool__(self) -> bool:
        return self.a != 0 or self.b != 0

    def __hash__(self) -> int:
        return hash(Fraction(self.a, self.c) if self.b == 0 else self._parts)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, complex):
            return other.imag == 0 and self == other.real
        return _compare(operator.eq, self, other)

    def __lt__(self, other: Ordered) -> bool:
        return _compare(operator.lt, self, other)

    def __le__(self, other: Ordered) -> bool:
        return _compare(operator.le, self, other)

    def __gt__(self, other: Ordered) -> bool:
        return _compare(operator.gt, self, other)

    def __ge__(self, other: Ordered) -> bool:
        return _compare(operator.ge, self, other)

    def __pos__(self) -> Frequency:
        return self

    def __neg__(self) -> Frequency:
        return Frequency(-self.a, -self.b, self.c)

    def __abs__(self) -> Frequency:
        return -self if self < 0 else self

    @overload
    def __add__(self, other: Exact) -> Frequency: ...
    @overload
    def __add__(self, other: float) -> float: ...
    @overload
    def __add__(self, other: complex) -> complex: ...
    def __add__(self, other: object) -> Any:
        return _compute(_golden.add, operator.add, self, other)

    @overload
    def __radd__(self, other: Exact) -> Frequency: ...
    @overload
    def __radd__(self, other: float) -> float: ...
    @overload
    def __radd__(self, other: complex) -> complex: ...
    def __radd__(self, other: object) -> Any:
        return _compute(_golden.add, operator.add, other, self)

    @overload
    def __sub__(self, other: Exact) -> Frequency: ...
    @overload
    def __sub__(self, other: float) -> float: ...
    @overload
    def __sub__(self, other: complex) -> complex: ...
    def __sub__(self, other: object) -> Any:
        return _compute(_golden.subtract, operator.sub, self, other)

    @overload
    def __rsub__(self, other: Exact) -> Frequency: ...
    @overload
    def __rsub__(self, other: float) -> float: ...
    @overload
    def __rsub__(self, other: complex) -> complex: ...
    def __rsub__(self, other: object) -> Any:
        return _compute(_golden.subtract, operator.sub, other, self)

    @overload
    def __mul__(self, other: Exact) -> Frequency: ...
    @overload
    def __mul__(self, other: float) -> float: ...
    @overload
    def __mul__(self, other: complex) -> complex: ...
    def __mul__(self, other: object) -> Any:
        return _compute(_golden.multiply, operator.mul, self, other)

    @overload
    def __rmul__(self, other: Exact) -> Frequency: ...
    @overload
    def __rmul__(self, other: float) -> float: ...
    @overload
    def __rmul__(self, other: complex) -> complex: ...
    def __rmul__(self, other: object) -> Any:
        return _compute(_golden.multiply, operator.mul, other, self)

    @overload
    def __truediv__(self, other: Exact) -> Frequency: ...
    @overload
    def __truediv__(self, other: float) -> float: ...
    @overload
    def __truediv__(self, other: complex) -> complex: ...
    def __truediv__(self, other: object) -> Any:
        return _compute(_golden.divide, operator.truediv, self, other)

    @overload
    def __rtruediv__(self, other: Exact) -> Frequency: ...
    @overload
    def __rtruediv__(self, other: float) -> float: ...
    @overload
    def __rtruediv__(self, other: complex) -> complex: ...
    def __rtruediv__(self, other: object) -> Any:
        return _compute(_golden.divide, operator.truediv, other, self)

    @overload
    def __floordiv__(self, other: Exact) -> int: ...
    @overload
    def __floordiv__(self, other: float) -> float: ...
    def __floordiv__(self, other: object) -> Any:
        return _compute(_golden.floor_divide, operator.floordiv, self, other)

    @overload
    def __rfloordiv__(self, other: Exact) -> int: ...
    @overload
    def __rfloordiv__(self, other: float) -> float: ...
    def __rfloordiv__(self, other: object) -> Any:
        return _compute(_golden.floor_divide, operator.floordiv, other, self)

    @overload
    def __mod__(self, other: Exact) -> Frequency: ...
    @overload
    def __mod__(self, other: float) -> float: ...
    def __mod__(self, other: object) -> Any:
        return _compute(_golden.remainder, operator.mod, self, other)

    @overload
    def __rmod__(self, other: Exact) -> Frequency: ...
    @overload
    def __rmod__(self, other: float) -> float: ...
    def __rmod__(self, other: object) -> Any:
        return _compute(_golden.remainder, operator.mod, other, self)

    @overload
    def __divmod__(self, other: Exact) -> tuple[int, Frequency]: ...
    @overload
    def __divmod__(self, other: float) -> tuple[float, float]: ...
    def __divmod__(self, other: Any) -> Any:
        return self // other, self % other

    @overload
    def __rdivmod__(self, other: Exact) -> tuple[int, Frequency]: ...
    @overload
    def __rdivmod__(self, other: float) -> tuple[float, float]: ...
    def __rdivmod__(self, other: Any) -> Any:
        return other // self, other % self

    @overload
    def __pow__(self, other: int) -> Frequency: ...
    @overload
    def __pow__(self, other: Exact | complex) -> Any: ...
    def __pow__(self, other: object) -> Any:
        return _compute(_golden.power, operator.pow, self, other)

    def __rpow__(self, other: Exact | complex) -> Any:
        return _compute(_golden.power, operator.pow, other, self)


Real.register(Frequency)

Exact: TypeAlias = Frequency | Fraction | int
Ordered: TypeAlias = Exact | float | Decimal


def _of_rational(number: Rational) -> Frequency:
    return Frequency(number.numerator, 0, number.denominator)


def _compute(
    exactly: Callable[[_golden.Parts, _golden.Parts], object],
    inexactly: Callable[[Any, Any], object],
    x: object,
    y: object,
) -> Any:
    """Apply an operator. At least one operand is a Frequency."""
    x, y = (_of_rational(each) if isinstance(each, Rational) else each for each in (x, y))
    if isinstance(x, Frequency) and isinstance(y, Frequency):
        result = exactly(x._parts, y._parts)
        return Frequency(*result) if isinstance(result, tuple) else result
    if isinstance(x, float | complex) and isinstance(y, Frequency):
        return inexactly(x, float(y))
    if isinstance(x, Frequency) and isinstance(y, float | complex):
        return inexactly(float(x), y)
    return NotImplemented


def _compare(holds: Callable[[Any, Any], bool], x: Frequency, y: object) -> bool:
    if isinstance(y, float | Decimal):
        if not (y.is_finite() if isinstance(y, Decimal) else math.isfinite(y)):
            # All finite numbers compare in the same way with an infinity, and with NaN.
            return holds(0, y)
        y = Fraction(_with_small_exponent(y, x) if isinstance(y, Decimal) else y)
    if isinstance(y, Rational):
        y = _of_rational(y)
    if not isinstance(y, Frequency):
        return NotImplemented  # type: ignore[no-any-return]
    return holds(_golden.sign(_golden.subtract(x._parts, y._parts)), 0)


def _with_small_exponent(y: Decimal, x: Frequency) -> Decimal:
    """Return a decimal that compares with `x` as `y` does, and that is cheap to convert."""
    # Unless x is 0, its magnitude is between 10^-limit and 10^limit.
    limit = sum(part.bit_length() for part in x._parts) + 2
    if abs(y.adjusted()) <= limit:
        return y
    return Decimal((y.is_signed(), (int(y != 0),), limit if y.adjusted() > 0 else -limit))


def frequency(word: str) -> Frequency:
    """Return the fraction of all columns at which a word of sides starts. See `count` for words.

    Counts approach it slowly. The count of "lll" in 10^18 columns differs from its frequency times
    10^18 by 3.1 million.

    >>> frequency("u"), float(frequency("lll"))
    (Frequency(a=-1, b=1, c=1), 0.00018542288147115014)
    """
    return Frequency(*_native.frequency(word))
