import numpy as np
import pytest

import greedy_queens as gq

LAST_COLUMN = 11400714819323198486


def misaligned(values):
    array = np.zeros(8 * len(values) + 1, np.uint8)[1:].view(np.int64)
    array[:] = values
    return array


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


def test_scalars_give_ints_and_other_arrays_are_refused():
    assert type(gq.row(np.uint64(2**64 - 1))) is int
    for bad in [np.float64(5), np.ones(3), np.ones(3, bool), np.array([5], object)]:
        with pytest.raises(TypeError):
            gq.row(bad)
    with pytest.raises(ValueError, match="negative"):
        gq.column(np.array([3, -1]))
    with pytest.raises(ValueError, match="masked"):
        gq.row(np.ma.array([1, 2], mask=[0, 1]))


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
def test_an_absurd_length_is_refused(length):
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
        (np.zeros(6), {}, TypeError, "int64 or uint64"),
        (np.zeros(6, np.int32), {}, TypeError, "int64 or uint64"),
        (np.zeros(6, np.int64), {"dtype": np.uint64}, TypeError, "not the dtype given"),
        ([0] * 6, {}, TypeError, "NumPy array"),
    ],
)
def test_an_unfit_out_is_refused_untouched(out, options, error, cause):
    with pytest.raises(error, match=cause):
        gq.array(6, out=out, **options)
    assert not np.any(out)
