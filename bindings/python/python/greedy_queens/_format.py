"""Formats an exact number like a float. Every digit that is shown is correct."""

import math
import re
from collections.abc import Callable
from decimal import Decimal

from . import _golden
from ._golden import Parts

_SPEC = re.compile(
    r"""(?:(?P<fill>.)?(?P<align>[<>=^]))? (?P<sign>[-+\ ])? (?P<no_minus_zero>z)?
    (?P<alternate>\#)? (?P<zeros>0)? (?P<width>\d+)? (?P<grouping>[,_])?
    (?:\.(?P<precision>\d+))? (?P<style>[eEfFgG%])?""",
    re.VERBOSE | re.DOTALL,
)


def format_exactly(number: Parts, spec: str, as_text: Callable[[], str]) -> str:
    """Format `number`. If `spec` has no style and no precision, pad the result of `as_text`."""
    parts = _SPEC.fullmatch(spec)
    if parts is None:
        raise ValueError(f"invalid format specifier {spec!r} for a Frequency")
    if not parts["style"] and not parts["precision"]:
        return format(as_text(), spec)

    style = parts["style"] or "g"
    precision = int(parts["precision"] or 6)
    number_sign = _golden.sign(number)
    size = _golden.multiply(number, (number_sign, 0, 1))
    digits, decimals, suffix = _rounded(size, style, precision)
    whole, fraction = divmod(digits, 10**decimals)
    # Unlike an int, a Decimal can be converted to text with any number of digits.
    after_point = str(Decimal(fraction)).zfill(decimals) if decimals else ""
    if style in "gG" and not parts["alternate"]:
        after_point = after_point.rstrip("0")
    point = "." if after_point or parts["alternate"] else ""

    is_negative = number_sign < 0 and not (parts["no_minus_zero"] and digits == 0)
    sign = "-" if is_negative else (parts["sign"] or "").strip("-")
    return _padded(sign, whole, point + after_point + suffix, parts)


def _rounded(size: Parts, style: str, precision: int) -> tuple[int, int, str]:
    """Return the digits as one integer, the number of decimal places, and the suffix."""
    if style in "fF":
        return _round(size, precision), precision, ""
    if style == "%":
        return _round(size, precision + 2), precision, "%"

    decimals = precision if style in "eE" else max(precision - 1, 0)
    exponent = _exponent(size)
    digits = _round(size, decimals - exponent)
    if digits == 10 ** (decimals + 1):
        # The number was rounded up to the next power of ten.
        digits //= 10
        exponent += 1
    if style in "gG" and -4 <= exponent <= decimals:
        return digits, decimals - exponent, ""
    return digits, decimals, f"{'E' if style.isupper() else 'e'}{exponent:+03}"


def _shifted(size: Parts, places: int) -> Parts:
    """Return `size` times 10 to the power `places`."""
    return _golden.multiply(size, (10**places, 0, 1) if places >= 0 else (1, 0, 10**-places))


def _round(size: Parts, places: int) -> int:
    """Return the integer nearest to `size` times 10 to the power `places`."""
    return _golden.nearest(_shifted(size, places))


def _exponent(size: Parts) -> int:
    """Return the power of ten of the first digit of `size`, or 0 if `size` is zero."""
    if _golden.sign(size) == 0:
        return 0
    # The logarithm of a whole part is wrong by at most one, so start above it.
    if whole := _golden.floor(size):
        exponent = int(math.log10(whole)) + 1
    else:
        exponent = -int(math.log10(_golden.floor_divide((1, 0, 1), size))) + 1
    while _golden.floor(_shifted(size, -exponent)) == 0:
        exponent -= 1
    return exponent


def _padded(sign: str, whole: int, rest: str, parts: re.Match[str]) -> str:
    """Pad the number. The whole part is formatted as an int, which also groups leading zeros."""
    width = int(parts["width"] or 0)
    fill = parts["fill"] or ("0" if parts["zeros"] else " ")
    align = parts["align"] or ("=" if parts["zeros"] else ">")
    grouping = parts["grouping"] or ""
    if align == "=":
        whole_width = max(width - len(sign) - len(rest), 1)
        return f"{sign}{whole:{fill}={whole_width}{grouping}}{rest}"
    return format(f"{sign}{whole:{grouping}}{rest}", f"{fill}{align}{width or ''}")
