import array
import math
from fractions import Fraction

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import greedy_queens as gq

LAST_COLUMN = 11400714819323198486


def misaligned(values):
    shifted = np.zeros(8 * len(values) + 1, np.uint8)[1:].view(np.int64)
    shifted[:] = values
    return shifted


@pytest.mark.parametrize(
    "columns",
    [
        np.arange(24).reshape(2, 3, 4).T,
        np.arange(30)[::-3],
        np.arange(9, dtype=">i8"),
        np.arange(250, dtype=np.uint8),
        np.arange(70_000, dtype=np.int32),
        np.broadcast_to(5, (2, 2)),
        np.empty((0, 3), int),
        np.array(5),
        misaligned(range(9)),
    ],
)
def test_any_layout_gives_the_same_shape(columns):
    rows = gq.row(columns)
    assert (rows.shape, rows.dtype) == (columns.shape, np.int64)
    assert rows.ravel().tolist() == [gq.row(n) for n in columns.ravel()]
    assert np.array_equal(gq.column(rows), columns)


def test_scalars_give_ints_and_other_arrays_are_rejected():
    assert type(gq.row(np.uint64(2**64 - 1))) is int
    for bad in [np.float64(5), np.ones(3), np.ones(3, bool), np.array([5.0], object)]:
        with pytest.raises(TypeError):
            gq.row(bad)
    with pytest.raises(ValueError, match="negative"):
        gq.column(np.array([3, -1]))


NULLS = pa.chunked_array([[5, None]]).dictionary_encode()
MASKED = np.ma.array([1, 2], mask=[0, 1])


@pytest.mark.parametrize(
    "columns",
    [
        MASKED,
        [[MASKED]],
        [5, np.ma.masked],
        NULLS,
        [NULLS],
        pa.table({"n": NULLS}),
        [5, None],
        pl.Series([5, None]),
        pd.Series([5, None], dtype="Int64"),
        pd.Series([5, pd.NA], dtype=object),
        [10**30, float("nan")],
    ],
    ids=lambda columns: type(columns).__name__,
)
def test_a_missing_value_is_named(columns):
    with pytest.raises(ValueError, match="missing"):
        gq.row(columns)


@pytest.mark.parametrize("dtype", [f"{sign}int{8 << n}" for sign in ("", "u") for n in range(4)])
@pytest.mark.parametrize("call", [gq.row, gq.column, gq.deviation])
def test_a_missing_category_is_named(call, dtype):
    plain = pd.Series([5, 20], dtype=dtype)
    whole = plain.astype("category")
    gaps = whole.cat.remove_categories(20)
    assert (call(pd.DataFrame({"a": plain, "b": whole})) == call([[5, 5], [20, 20]])).all()
    for columns in [pd.DataFrame({"a": plain, "b": gaps}), gaps.to_frame(), gaps, gaps.array]:
        with pytest.raises(ValueError, match="missing"):
            call(columns)


def test_none_alone_and_pairs_of_labels_have_the_wrong_type():
    for columns in [None, pd.MultiIndex.from_tuples([(5, 20)])]:
        with pytest.raises(TypeError):
            gq.row(columns)


@pytest.mark.parametrize("call", [gq.row, gq.upper_count, gq.rows, gq.array])
def test_a_masked_number_is_missing(call):
    call(np.ma.array(5, mask=False))
    with pytest.raises(ValueError, match="missing"):
        call(np.ma.array(5, mask=True))


def test_a_list_or_a_range_never_gives_uint64():
    columns = range(10**19, 10**19 + 4)
    for rows in [gq.row(columns), gq.row(list(columns))]:
        assert (rows.dtype, rows.tolist()) == (object, [gq.row(n) for n in columns])
    assert gq.row([np.uint64(5)]).dtype == np.int64
    assert gq.row(array.array("Q", [5])).dtype == np.uint64


@pytest.mark.parametrize("dtype", [np.int64, np.uint64])
def test_just_the_rows_that_fit_are_given(dtype):
    most = int(np.iinfo(dtype).max)
    edge = LAST_COLUMN if dtype == np.uint64 else LAST_COLUMN // 2
    for start in range(edge - 8, edge + 8):
        for stop in range(start + 1, start + 7):
            expected = [gq.row(n) for n in range(start, stop)]
            columns, out = np.array(range(start, stop), dtype), np.zeros(stop - start, dtype)
            if max(expected) <= most:
                assert gq.array(start, stop, dtype=dtype).tolist() == expected
                assert gq.row(columns).tolist() == expected
                continue
            with pytest.raises(OverflowError):
                gq.array(start, stop, out=out)
            with pytest.raises(OverflowError):
                gq.row(columns)
            assert not out.any()


def test_a_long_array_has_no_seam():
    length = (1 << 20) + 5
    assert np.array_equal(gq.array(7, 7 + length), gq.row(np.arange(7, 7 + length)))
    assert (gq.array(0).shape, gq.array(9, 3).shape, gq.array(stop=2).tolist()) == (
        (0,),
        (0,),
        [0, 2],
    )


@pytest.mark.parametrize("length", [10**15, 10**30])
def test_an_absurd_length_is_rejected(length):
    with pytest.raises((MemoryError, ValueError)):
        gq.array(length)


@pytest.mark.parametrize(
    "out",
    [np.zeros(6, np.uint64), np.zeros(12, np.int64)[::-2], np.zeros(6, ">u8"), misaligned([0] * 6)],
)
def test_a_fit_out_is_filled(out):
    assert gq.array(6, out=out) is out
    assert out.tolist() == [0, 2, 4, 1, 3, 8]


@pytest.mark.parametrize(
    ("out", "options", "error", "cause"),
    [
        (np.frombuffer(bytes(48), np.int64), {}, ValueError, "read-only"),
        (np.zeros(5, np.int64), {}, ValueError, "shape"),
        (np.zeros((2, 3), np.int64), {}, ValueError, "shape"),
        (
            np.lib.stride_tricks.as_strided(np.zeros(1, np.int64), (6,), (0,)),
            {},
            ValueError,
            "overlap",
        ),
        (np.zeros(6), {}, TypeError, "int64, uint64 or object"),
        (np.zeros(6, np.int32), {}, TypeError, "int64, uint64 or object"),
        (np.zeros(6, np.int64), {"dtype": np.uint64}, TypeError, "not the dtype given"),
        ([0] * 6, {}, TypeError, "NumPy array"),
    ],
)
def test_an_unfit_out_is_rejected_untouched(out, options, error, cause):
    with pytest.raises(error, match=cause):
        gq.array(6, out=out, **options)
    assert not np.any(out)


@pytest.mark.parametrize(
    "columns",
    [
        [1, 5],
        (1, 5),
        range(1, 6, 4),
        array.array("H", [1, 5]),
        [np.uint64(1), 5],
        [np.uint64(1), np.int64(5)],
        np.array([1, 5], object),
        pd.DataFrame({"n": [1, 5]}).n,
        pd.Series([1, 5], dtype="Int64"),
    ],
)
def test_any_array_like_gives_an_array(columns):
    rows = gq.row(columns)
    assert (type(rows), rows.dtype, rows.tolist()) == (np.ndarray, np.int64, [2, 8])
    assert gq.column([[2], [8]]).tolist() == [[1], [5]]
    assert (gq.row([]).dtype, gq.row([[], []]).shape) == (np.int64, (2, 0))


@pytest.mark.parametrize("large", [2**62 + 2**61, 2**63, 2**63 + 1, 2**64 - 1, 2**64, 10**400])
def test_the_integers_of_a_list_stay_exact(large):
    for columns in [[large], [1, large], [np.int64(1), large], pd.Series([1, large], dtype=object)]:
        rows = gq.row(columns)
        assert rows.dtype.kind in "iuO"
        assert rows.tolist() == [gq.row(n) for n in columns]
        assert gq.column(rows.tolist()).tolist() == list(columns)
    with pytest.raises(ValueError, match="negative"):
        gq.row([-1, large])


@pytest.mark.parametrize(
    "others",
    [[1, 2.0], ["5"], [True], b"5", pd.Series([1.0])],
)
def test_an_array_like_of_other_things_is_rejected(others):
    with pytest.raises(TypeError):
        gq.row(others)


def test_the_bounds_are_those_of_range():
    for found in [gq.array(3, 5), gq.array(3, stop=5), gq.array(start=3, stop=5)]:
        assert found.tolist() == [1, 3]
    for found in [gq.array(2), gq.array(None, 2)]:
        assert found.tolist() == [0, 2]
    for bounds, names in [((), ["start"]), ((), []), ((1, 2, 3), []), ((1,), ["start"])]:
        with pytest.raises(TypeError, match="a stop"):
            gq.array(*bounds, **dict.fromkeys(names, 5))
    for bounds, names in [((1, 2), {"stop": 5}), ((2, None), {}), ((2,), {"stop": None})]:
        with pytest.raises(TypeError, match="a stop"):
            gq.array(*bounds, **names)


@pytest.mark.parametrize("order", "<>=")
@pytest.mark.parametrize("code", np.typecodes["AllInteger"])
def test_every_spelling_of_an_integer_dtype_is_answered(code, order):
    dtype = np.dtype(code).newbyteorder(order)
    assert gq.row(np.array([1, 5], dtype)).tolist() == [2, 8]
    assert gq.column(np.array([2, 8], dtype)).tolist() == [1, 5]
    if dtype.itemsize == 8:
        assert gq.array(3, dtype=dtype).tolist() == [0, 2, 4]
        assert gq.array(3, out=np.zeros(3, dtype)).tolist() == [0, 2, 4]


@pytest.mark.parametrize("start", [0, LAST_COLUMN - 2, 10**400])
def test_an_array_of_objects_starts_at_any_column(start):
    expected = [gq.row(n) for n in range(start, start + 5)]
    for rows in [
        gq.array(start, start + 5, dtype=object),
        gq.array(start, start + 5, out=np.zeros(5, object)),
    ]:
        assert (rows.dtype, rows.tolist(), type(rows[0])) == (object, expected, int)
    with pytest.raises(ValueError, match="100000 digits"):
        gq.array(10**100_000 - 1, 10**100_000 + 1, dtype=object)


def exact_deviation(n):
    root = Fraction(math.isqrt(5 * n * n * 4**100), 2**100)
    return float(gq.row(n) - (root + (n if gq.row(n) > n else -n)) / 2)


@pytest.mark.parametrize("start", [0, 10**15, 2**63 - 30, LAST_COLUMN - 15, 2**64 - 30, 10**400])
def test_deviations_are_accurate_at_every_column(start):
    columns = range(start, start + 30)
    expected = pytest.approx([exact_deviation(n) for n in columns], rel=0, abs=1e-14)
    assert [gq.deviation(n) for n in columns] == expected
    for given in [columns, np.array(columns, np.uint64 if start < 2**64 else object)]:
        found = gq.deviation(np.reshape(given, (5, 6)) if isinstance(given, np.ndarray) else given)
        assert (found.dtype, found.ravel().tolist()) == (np.float64, expected)
    assert [gq.deviation(np.zeros((2, 0), int)).shape, gq.deviation([]).dtype] == [(2, 0), float]
