from typing import Self, SupportsIndex, TypedDict, final, type_check_only

import numpy as np
from numpy.typing import NDArray

__all__ = [
    "AUTOMATON",
    "VERSION",
    "Rows",
    "Terms",
    "column",
    "count",
    "deviation",
    "extremes",
    "fill",
    "first",
    "frequency",
    "poly63",
    "row",
    "row_sum",
    "to_columns",
    "to_deviations",
    "to_rows",
    "upper_count",
    "winning_move",
    "words",
]

AUTOMATON: str
VERSION: str

@type_check_only
class Queen(TypedDict):
    column: int
    row: int
    deviation: float

@type_check_only
class Extremes(TypedDict):
    upper_least: Queen | None
    upper_greatest: Queen | None
    lower_least: Queen | None
    lower_greatest: Queen | None
    breaches: int
    first_breach: Queen | None

def row(n: SupportsIndex) -> int: ...
def column(r: SupportsIndex) -> int: ...
def deviation(n: SupportsIndex) -> float: ...
def upper_count(n: SupportsIndex) -> int: ...
def winning_move(x: SupportsIndex, y: SupportsIndex) -> tuple[int, int] | None: ...
def count(word: str, start: SupportsIndex, stop: SupportsIndex) -> int: ...
def first(word: str, start: SupportsIndex) -> int | None: ...
def frequency(word: str) -> list[int]: ...
def words(n: SupportsIndex) -> list[str]: ...
def row_sum(start: SupportsIndex, stop: SupportsIndex) -> int: ...
def poly63(start: SupportsIndex, stop: SupportsIndex) -> tuple[int, int]: ...
def extremes(start: SupportsIndex, stop: SupportsIndex) -> Extremes: ...
def fill(start: SupportsIndex, piece: NDArray[np.uint64]) -> None: ...
def to_rows(piece: NDArray[np.uint64]) -> None: ...
def to_deviations(piece: NDArray[np.uint64]) -> None: ...
def to_columns(piece: NDArray[np.uint64]) -> None: ...

@final
class Rows:
    def __new__(cls, start: SupportsIndex) -> Self: ...
    def __iter__(self) -> Self: ...
    def __next__(self) -> int: ...

@final
class Terms:
    def __new__(cls, name: str, index: SupportsIndex | None, skipped: int = 0) -> Self: ...
    def __iter__(self) -> Self: ...
    def __next__(self) -> int: ...
