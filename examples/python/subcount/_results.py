"""What the functions return, beyond plain integers and arrays."""

import contextlib
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _core
from ._warnings import warn_caller

#: The counts, or their low and their high words if one passes 64 bits.
Table: TypeAlias = _core.Cells | tuple[NDArray[np.uint64], NDArray[np.uint64]]


class Census(dict[str, int]):
    """Counts by the id of their pattern. A look-up also takes a pattern's name or its edges.

    One in a directed census takes mfinder's id as an integer too.
    """

    def __init__(self, counts: Any = (), directed_size: int | None = None) -> None:
        super().__init__(counts)
        self._directed_size = directed_size  # mfinder's ids repeat from one size to the next

    def _key_of(self, pattern: object) -> Any:
        if self._directed_size is not None and isinstance(pattern, int | np.integer):
            return str(pattern)
        if isinstance(pattern, str) and not super().__contains__(pattern):
            with contextlib.suppress(ValueError):
                size, own_id = _core.identify(pattern, self._directed_size is not None)
                if self._directed_size in (None, size):
                    return own_id
        return pattern

    def __contains__(self, pattern: object) -> bool:
        return super().__contains__(self._key_of(pattern))

    def __getitem__(self, pattern: str | int) -> int:
        count: int | None = self.get(pattern)
        if count is None:
            raise KeyError(pattern)
        return count

    def get(self, pattern: str | int, default: Any = None) -> Any:
        if pattern == "102" and self._directed_size == 3:
            warn_caller(
                '"102" is mfinder\'s id of the triad 120C, which this returns; write "120C" or the '
                "integer 102 for that, and use subcount.triad_census for the triad 102",
                UserWarning,
            )
        return super().get(self._key_of(pattern), default)

    def copy(self) -> "Census":
        return type(self)(self, self._directed_size)


class TypedCensus(Census):
    """Counts by the text of their class. A look-up may number the vertices in any way."""

    def _key_of(self, pattern: object) -> Any:
        if isinstance(pattern, str) and not dict.__contains__(self, pattern):
            with contextlib.suppress(ValueError):
                return _core.isomorphic_among(pattern, self)
        return pattern


@dataclass(frozen=True)
class Motif:
    """One pattern, with its induced copies in the graph and in the random samples.

    With types, `edges` is the text of the class, and `id` and `name` are those without its types.
    `name` is empty if it has none. `z` is NaN where `sd` is 0. `p_high` is (1 + the samples with at
    least `count` copies) / (1 + the samples), and `p_low` is the same for at most so many.
    `is_mixed` is whether so many `sweeps` were shown to be enough for a sample to forget the graph.
    """

    id: str
    name: str
    edges: str
    count: int
    mean: float
    sd: float
    z: float
    p_high: float
    p_low: float
    sweeps: int = 0
    is_mixed: bool = True


def array_maker(dtype: DTypeLike) -> Callable[[Table], NDArray[Any]]:
    """What turns a table into an array of `dtype`. It refuses a bad type before any counting."""
    kind = np.dtype(dtype)
    if kind.kind not in "iufO":
        raise TypeError(f"dtype must be an integer or floating type, or object, not {kind}")
    return lambda table: _converted(_exact(table), kind)


def _converted(cells: NDArray[Any], kind: np.dtype[Any]) -> NDArray[Any]:
    if cells.dtype == kind:
        return cells
    if kind.kind != "O" and cells.size != 0:
        most = int(np.finfo(kind).max) if kind.kind == "f" else np.iinfo(kind).max
        row, column = np.unravel_index(cells.argmax(), cells.shape)
        if int(cells[row, column]) > most:
            raise OverflowError(
                f"the count in row {row}, column {column} is {cells[row, column]}, which does not "
                f"fit {kind}; ask for dtype=object or dtype=float"
            )
    return cells.view(kind) if kind == np.int64 else cells.astype(kind)


def _exact(table: Table) -> NDArray[Any]:
    if isinstance(table, _core.Cells):
        return np.ndarray(table.shape, np.uint64, table)  # type: ignore[arg-type, unused-ignore]
    low, high = table
    cells = low.astype(object)
    wide = high.nonzero()
    cells[wide] += high[wide].astype(object) << 64
    return cells
