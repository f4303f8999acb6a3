"""The format specs of floats, for a number that is exact. Every digit that is shown is right."""

from __future__ import annotations

import math
import re
from fractions import Fraction
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._frequency import Frequency

_SPEC = re.compile(
    r"""(?:(?P<fill>.)?(?P<align>[<>=^]))? (?P<sign>[-+\ ])? (?P<no_minus_zero>z)?
    (?P<alternate>\#)? (?P<zeros>0)? (?P<width>\d+)? (?P<grouping>[,_])?
    (?:\.(?P<precision>\d+))? (?P<style>[eEfFgG%])?""",
    re.VERBOSE | re.DOTALL,
)


def format_exactly(number: Frequency, spec: str) -> str:
    """`number` as `spec` asks. Without a style or a precision that is its `str`, padded."""
    parts = _SPEC.fullmatch(spec)
    if parts is None:
        raise ValueError(f"invalid format specifier {spec!r} for a Frequency")
    if not parts["style"] and not parts["precision"]:
        return format(str(number), spec)

    style = parts["style"] or "g"
    precision = int(parts["precision"] or 6)
    digits, decimals, suffix = _rounded(abs(number), style, precision)
    whole, fraction = divmod(digits, 10**decimals)
    after_point = f"{fraction:0{decimals}}" if decimals else ""
    if style in "gG" and not parts["alternate"]:
        after_point = after_point.rstrip("0")
    point = "." if after_point or parts["alternate"] else ""

    is_negative = number < 0 and not (parts["no_minus_zero"] and digits == 0)
    sign = "-" if is_negative else (parts["sign"] or "").strip("-")
    return _padded(sign, whole, point + after_point + suffix, parts)


def _rounded(size: Frequency, style: str, precision: int) -> tuple[int, int, str]:
    """The digits to show as one integer, how many of them are decimals, and what follows them."""
    if style in "fF":
        return round(size * 10**precision), precision, ""
    if style == "%":
        return round(size * 100 * 10**precision), precision, "%"

    decimals = precision if style in "eE" else max(precision - 1, 0)
    exponent = _exponent(size)
    digits = round(size * Fraction(10) ** (decimals - exponent))
    if digits == 10 ** (decimals + 1):
        # It has been rounded up to the next power of ten.
        digits //= 10
        exponent += 1
    if style in "gG" and -4 <= exponent <= decimals:
        return digits, decimals - exponent, ""
    return digits, decimals, f"{'E' if style.isupper() else 'e'}{exponent:+03}"


def _exponent(size: Frequency) -> int:
    """The power of ten at the first digit of `size`, or 0 for zero."""
    if not size:
        return 0
    # The logarithm of a whole part is off by at most one, and the loop starts above that.
    if size >= 1:
        exponent = int(math.log10(math.floor(size))) + 1
    else:
        exponent = -int(math.log10(math.floor(1 / size))) + 1
    while size < Fraction(10) ** exponent:
        exponent -= 1
    return exponent


def _padded(sign: str, whole: int, rest: str, parts: re.Match[str]) -> str:
    """The number in its width. The spec of an integer groups the whole part, and its zeros."""
    width = int(parts["width"] or 0)
    fill = parts["fill"] or ("0" if parts["zeros"] else " ")
    align = parts["align"] or ("=" if parts["zeros"] else ">")
    grouping = parts["grouping"] or ""
    if align == "=":
        room = max(width - len(sign) - len(rest), 1)
        return f"{sign}{whole:{fill}={room}{grouping}}{rest}"
    return format(f"{sign}{whole:{grouping}}{rest}", f"{fill}{align}{width or ''}")
