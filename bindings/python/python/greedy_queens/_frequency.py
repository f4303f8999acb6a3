"""Exact frequencies of words of sides."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from numbers import Rational, Real
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias, overload

from . import _golden, _native
from ._format import format_exactly

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray


class _Parts(NamedTuple):
    a: int
    b: int
    c: int


class Frequency(_Parts):
    """The number (a + b·φ)/c, in lowest terms with c ≥ 1, where φ is the golden ratio.

    It is a `numbers.Real` that behaves like `fractions.Fraction`. Arithmetic with integers,
    fractions and other frequencies is exact. Arithmetic with a float gives a float. Comparisons are
    always exact, also with floats and decimals. NumPy and pandas treat it as one scalar.

    >>> upper, lower = frequency("u"), frequency("l")
    >>> upper > lower, upper + lower == 1, f"{upper / lower:.20f}"
    (True, True, '1.61803398874989484820')

    It is also the tuple (a, b, c), and is equal to that tuple. If b is 0, its hash is that of a/c.
    `json.dumps`, the `%` operator of strings and `sympy.sympify` see only the tuple. For those,
    use `float(x)`, an f-string, and `(x.a + x.b * sympy.GoldenRatio) / x.c`.
    """

    __slots__ = ()

    # With this and `__array__`, pandas and NumPy see one number instead of a sequence of three.
    ndim = 0

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        import numpy

        if copy is False:
            raise ValueError("a Frequency cannot be converted to an array without a copy")
        array = numpy.empty((), dtype=object)
        array[()] = self
        return array if dtype is None else array.astype(dtype)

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
        return _golden.to_float(self)

    def __complex__(self) -> complex:
        return complex(float(self))

    def __floor__(self) -> int:
        return _golden.floor(self)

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
        return _golden.nearest(self)

    def __format__(self, spec: str) -> str:
        return format_exactly(self, spec, lambda: str(self))

    def __bool__(self) -> bool:
        return self.a != 0 or self.b != 0

    def __hash__(self) -> int:
        return hash(Fraction(self.a, self.c) if self.b == 0 else _golden.reduced(*self))

    def __eq__(self, other: object) -> bool:
        if isinstance(other, tuple) and not isinstance(other, Frequency):
            return tuple(self) == other
        if isinstance(other, complex):
            return other.imag == 0 and self == other.real
        return _compare(operator.eq, self, other)

    def __ne__(self, other: object) -> bool:
        is_equal = self.__eq__(other)
        return is_equal if is_equal is NotImplemented else not is_equal

    def __lt__(self, other: Ordered) -> bool:  # type: ignore[override]
        return _compare(operator.lt, self, other)

    def __le__(self, other: Ordered) -> bool:  # type: ignore[override]
        return _compare(operator.le, self, other)

    def __gt__(self, other: Ordered) -> bool:  # type: ignore[override]
        return _compare(operator.gt, self, other)

    def __ge__(self, other: Ordered) -> bool:  # type: ignore[override]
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

    @overload  # type: ignore[override]
    def __mul__(self, other: Exact) -> Frequency: ...
    @overload
    def __mul__(self, other: float) -> float: ...
    @overload
    def __mul__(self, other: complex) -> complex: ...
    def __mul__(self, other: object) -> Any:
        return _compute(_golden.multiply, operator.mul, self, other)

    @overload  # type: ignore[override]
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
    # NumPy's integers are rational too, and would overflow.
    return Frequency(int(number.numerator), 0, int(number.denominator))


def _compute(
    exactly: Callable[[_golden.Parts, _golden.Parts], object],
    inexactly: Callable[[Any, Any], object],
    x: object,
    y: object,
) -> Any:
    """Apply an operator. At least one operand is a Frequency."""
    x, y = (_of_rational(each) if isinstance(each, Rational) else each for each in (x, y))
    if isinstance(x, Frequency) and isinstance(y, Frequency):
        result = exactly(x, y)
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
    return holds(_golden.sign(_golden.subtract(x, y)), 0)


def _with_small_exponent(y: Decimal, x: Frequency) -> Decimal:
    """Return a decimal that compares with `x` as `y` does, and that is cheap to convert."""
    # Unless x is 0, its magnitude is between 10^-limit and 10^limit.
    limit = sum(part.bit_length() for part in x) + 2
    if abs(y.adjusted()) <= limit:
        return y
    return Decimal((y.is_signed(), (int(y != 0),), limit if y.adjusted() > 0 else -limit))


def frequency(word: str) -> Frequency:
    """Return the fraction of all columns at which a word of sides starts. See `count` for words.

    >>> frequency("u"), float(frequency("lll"))
    (Frequency(a=-1, b=1, c=1), 0.00018542288147115014)
    """
    return Frequency(*_native.frequency(word))
