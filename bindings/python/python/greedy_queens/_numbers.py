"""Dispatches on one number or an array. NumPy is imported only for an array."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, Protocol, SupportsIndex, TypeAlias, TypeVar

if TYPE_CHECKING:
    from numpy.typing import NDArray


Answer = TypeVar("Answer", int, float)


class Array(Protocol):
    """A NumPy array, or an object that converts to one. NumPy's scalars have no length."""

    def __array__(self) -> Any: ...
    def __len__(self) -> int: ...


# NumPy's own types would be Any where it is missing. A recursive type would take strings.
ArrayLike: TypeAlias = (
    Array
    | Sequence[SupportsIndex]
    | Sequence[Sequence[SupportsIndex]]
    | Sequence[Sequence[Sequence[SupportsIndex]]]
)


def answer(
    question: Any,
    of_one: Callable[[SupportsIndex], Answer],
    replace: Callable[[NDArray[Any]], None],
    gives_floats: bool = False,
) -> Answer | NDArray[Any]:
    """Apply `of_one` to a number, or `replace` to an array-like where possible."""
    # A caller with an array has imported NumPy. A 0-dimensional array also acts as a number.
    numpy = sys.modules.get("numpy")
    if numpy is None or not isinstance(question, numpy.ndarray):
        try:
            return of_one(question)
        except TypeError:
            if not _is_array_like(question):
                raise
    from ._arrays import answer_each

    return answer_each(question, of_one, replace, gives_floats)


def _is_array_like(value: object) -> bool:
    if isinstance(value, Sequence):
        return not isinstance(value, str | bytes)
    return hasattr(value, "__array__") or hasattr(value, "__array_interface__")
