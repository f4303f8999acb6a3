"""The code that needs NumPy. It works in pieces, and Ctrl-C is handled between them."""

import operator
from array import array
from collections.abc import Callable, Sequence
from typing import Any, SupportsIndex

try:
    import numpy as np
    from numpy.typing import DTypeLike, NDArray
except ImportError:
    raise ImportError("arrays need NumPy: pip install numpy") from None

from . import _native

_ANSWERS_A_PIECE = 1 << 16
_ROWS_A_PIECE = 1 << 20
_NEGATIVE = "columns, rows and indices cannot be negative"
_MISSING = "a value is missing or masked; fill it or leave it out"
_FLAT_SEQUENCES = (str, bytes, bytearray, memoryview, array, range)


def answer_each(
    array_like: Any,
    of_one: Callable[[SupportsIndex], float],
    replace: Callable[[NDArray[np.uint64]], None],
    gives_floats: bool,
) -> NDArray[Any]:
    """Return an array of the same shape, with the dtype that `row` or `deviation` documents."""
    _reject_hidden_missing(array_like)
    numbers = np.asarray(array_like)
    # A list has no dtype. NumPy infers one, which may be uint64 or float64 for large integers.
    is_list = isinstance(array_like, Sequence) and not isinstance(array_like, array | memoryview)
    if numbers.dtype.kind in "iu":
        try:
            answers = _answer_fixed(numbers, replace)
            if gives_floats:
                return answers.view(np.float64)
            return _as_int64(answers) if is_list or not _is_uint64(numbers.dtype) else answers
        except OverflowError:
            if not is_list:
                raise
    elif numbers.dtype.kind in "fO" and _has_missing(numbers):
        raise ValueError(_MISSING)
    elif numbers.dtype != object and not (is_list and numbers.dtype.kind == "f"):
        raise TypeError(f"the array must hold integers, not {numbers.dtype}")
    return _answer_unlimited(np.array(array_like, dtype=object), of_one, gives_floats)


def _reject_hidden_missing(value: Any) -> None:
    """Reject the missing values that `np.asarray` would replace by numbers."""
    if _marks_missing(value):
        raise ValueError(_MISSING)
    # The parts of an Arrow table are its columns.
    parts = list(value.itercolumns()) if hasattr(value, "itercolumns") else value
    is_nested = isinstance(parts, Sequence) and not isinstance(parts, _FLAT_SEQUENCES)
    if is_nested and set(map(type, parts)) != {int}:
        for part in parts:
            _reject_hidden_missing(part)


def _marks_missing(value: Any) -> bool:
    """Return whether NumPy, pandas, polars or Arrow marks a part of `value` as missing."""
    if np.ma.isMaskedArray(value):
        return bool(np.ma.is_masked(value))
    # A MultiIndex has `isna`, but does not implement it.
    if hasattr(value, "isna") and not hasattr(type(value), "levels"):
        return bool(np.asarray(value.isna()).any())
    nulls = getattr(value, "null_count", 0)
    return isinstance(nulls, int) and nulls > 0


def _has_missing(numbers: NDArray[Any]) -> bool:
    if numbers.dtype.kind == "f":
        return bool(np.isnan(numbers).any())
    return any(
        each is None or type(each).__name__ == "NAType" or isinstance(each, float) and each != each
        for each in numbers.flat
    )


def _answer_unlimited(
    numbers: NDArray[Any], of_one: Callable[[SupportsIndex], float], gives_floats: bool
) -> NDArray[Any]:
    answers = [of_one(number) for number in numbers.flat]
    fits = max(answers, default=0) <= np.iinfo(np.int64).max
    dtype = np.float64 if gives_floats else np.int64 if fits else object
    return np.array(answers, dtype=dtype).reshape(numbers.shape)


def _answer_fixed(
    numbers: NDArray[Any], replace: Callable[[NDArray[np.uint64]], None]
) -> NDArray[Any]:
    if numbers.size and numbers.min() < 0:
        raise ValueError(_NEGATIVE)
    # A plain copy would keep a dtype with an explicit byte order, whose buffer format differs.
    answers = np.empty(numbers.shape, np.uint64)
    answers[...] = numbers
    flat = answers.reshape(-1)
    for at in range(0, flat.size, _ANSWERS_A_PIECE):
        replace(flat[at : at + _ANSWERS_A_PIECE])
    return answers


def _is_uint64(dtype: np.dtype[Any]) -> bool:
    return dtype.kind == "u" and dtype.itemsize == 8


def _as_int64(answers: NDArray[np.uint64]) -> NDArray[np.int64]:
    _check_fit(int(answers.max(initial=0)), np.dtype(np.int64))
    return answers.view(np.int64)


def stretch(
    start: SupportsIndex, stop: SupportsIndex, dtype: DTypeLike | None, out: NDArray[Any] | None
) -> NDArray[Any]:
    """Return the rows of range(start, stop). Nothing is written until all checks have passed."""
    _reject_hidden_missing([start, stop])
    start, stop = operator.index(start), operator.index(stop)
    if start < 0 or stop < 0:
        raise ValueError(_NEGATIVE)
    length = max(stop - start, 0)
    if out is None:
        out = np.empty(length, _checked(np.dtype(np.int64 if dtype is None else dtype)))
    else:
        _check_out(out, length, dtype)
    if out.dtype == object:
        return _fill_objects(start, out)
    # Upper rows grow, and one of any four adjacent queens is upper.
    for column in range(max(start, stop - 4), stop):
        _check_fit(_native.row(column), out.dtype)

    plain = np.asarray(out)
    is_direct = plain.flags.c_contiguous and plain.flags.aligned and plain.dtype.isnative
    for at in range(0, length, _ROWS_A_PIECE):
        piece = plain[at : at + _ROWS_A_PIECE]
        rows = piece.view(np.uint64) if is_direct else np.empty(len(piece), np.uint64)
        _native.fill(start + at, rows)
        if not is_direct:
            piece[:] = rows
    return out


def _fill_objects(start: int, out: NDArray[Any]) -> NDArray[Any]:
    # This rejects a last column that is past the limit on digits.
    _native.Rows(start + max(len(out) - 1, 0))
    np.asarray(out)[:] = np.fromiter(_native.Rows(start), object, len(out))
    return out


def _checked(dtype: np.dtype[Any]) -> np.dtype[Any]:
    if dtype.kind != "O" and (dtype.kind not in "iu" or dtype.itemsize != 8):
        raise TypeError(f"the dtype must be int64, uint64 or object, not {dtype}")
    return dtype


def _check_out(out: object, length: int, dtype: DTypeLike | None) -> None:
    if not isinstance(out, np.ndarray):
        raise TypeError(f"out must be a NumPy array, not {type(out).__name__}")
    if _checked(out.dtype).kind != _checked(np.dtype(out.dtype if dtype is None else dtype)).kind:
        raise TypeError(f"out holds {out.dtype}, which is not the dtype given")
    if out.shape != (length,):
        raise ValueError(f"out has the shape {out.shape}, not one element for each column")
    if not out.flags.writeable:
        raise ValueError("out is read-only")
    if length > 1 and abs(out.strides[0]) < out.itemsize:
        raise ValueError("the elements of out overlap")


def _check_fit(answer: int, dtype: np.dtype[Any]) -> None:
    if answer > np.iinfo(dtype).max:
        raise OverflowError(
            f"an answer does not fit {dtype.name}; Python integers have no such limit"
        )
