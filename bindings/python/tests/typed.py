"""For mypy, with NumPy and without. Under --strict, an ignore that is not needed is an error."""

from typing import assert_type

import greedy_queens as gq

assert_type(gq.row(5), int)
assert_type(gq.column(5), int)
assert_type(gq.deviation(5), float)
assert_type(gq.__version__, str)
gq.row([1, 5]).tolist()
gq.row("a")  # type: ignore[arg-type]
gq.column(1.5)  # type: ignore[call-overload]
assert_type(2 * gq.frequency("u") - gq.frequency("l") / 3, gq.Frequency)
assert_type(gq.frequency("u") * 0.5, float)
assert_type(round(gq.frequency("u")), int)
sorted(["u", "l"], key=gq.frequency)
