"""Exact arithmetic on numbers (a + b·φ)/c, where φ is the golden ratio."""

import math
from fractions import Fraction
from typing import TypeAlias

#: The integers a, b and c.
Parts: TypeAlias = tuple[int, int, int]


def reduced(a: int, b: int, c: int) -> Parts:
    """Return the same number in lowest terms, with c ≥ 1."""
    if c == 0:
        raise ZeroDivisionError("division by zero")
    common = math.gcd(a, b, c) if c > 0 else -math.gcd(a, b, c)
    return a // common, b // common, c // common


def add(x: Parts, y: Parts) -> Parts:
    (a, b, c), (d, e, f) = x, y
    return reduced(a * f + d * c, b * f + e * c, c * f)


def subtract(x: Parts, y: Parts) -> Parts:
    a, b, c = y
    return add(x, (-a, -b, c))


def multiply(x: Parts, y: Parts) -> Parts:
    (a, b, c), (d, e, f) = x, y
    # φ² = φ + 1, so b·e is added to both coefficients.
    return reduced(a * d + b * e, a * e + b * d + b * e, c * f)


def divide(x: Parts, y: Parts) -> Parts:
    # a + b·φ times its conjugate, a + b − b·φ, is the integer a² + ab − b².
    a, b, c = y
    return multiply(x, (c * (a + b), -c * b, a * a + a * b - b * b))


def floor_divide(x: Parts, y: Parts) -> int:
    return floor(divide(x, y))


def remainder(x: Parts, y: Parts) -> Parts:
    return subtract(x, multiply(y, (floor_divide(x, y), 0, 1)))


def power(x: Parts, y: Parts) -> Parts | float | complex:
    """Return x to the power y. The result is exact if y is an integer."""
    exponent, b, c = reduced(*y)
    if (b, c) != (0, 1):
        inexact: float | complex = to_float(x) ** to_float(y)
        return inexact
    result = (1, 0, 1)
    base = x if exponent >= 0 else divide(result, x)
    for digit in f"{abs(exponent):b}":
        result = multiply(result, result)
        if digit == "1":
            result = multiply(result, base)
    return result


def floor(x: Parts) -> int:
    a, b, c = reduced(*x)
    # The number is (2a + b + b√5)/2c, and b√5 is not an integer unless b is 0.
    root = math.isqrt(5 * b * b)
    return (2 * a + b + (root if b >= 0 else -root - 1)) // (2 * c)


def nearest(x: Parts) -> int:
    a, b, c = x
    # Only a rational number can be halfway between two integers. It rounds to the even one.
    return round(Fraction(a, c)) if b == 0 else floor(add(x, (1, 0, 2)))


def sign(x: Parts) -> int:
    a, b, _ = x
    return 0 if a == b == 0 else -1 if floor(x) < 0 else 1


def to_float(x: Parts) -> float:
    a, b, c = x
    # a + b·φ can be as small as about 1/b, so √5 needs more than twice as many bits as b.
    bits = 2 * max(a.bit_length(), b.bit_length()) + 128
    root = math.isqrt(5 * b**2 << 2 * bits)
    return (((2 * a + b) << bits) + (root if b > 0 else -root)) / (2 * c << bits)
