"""What the functions return, beyond plain integers and arrays."""

import contextlib
import functools
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _core, _tables
from ._pictures import Picture, chart_options, high_and_low
from ._warnings import warn_caller

#: The counts, or their low and their high words if one passes 64 bits.
Table: TypeAlias = _core.Cells | tuple[NDArray[np.uint64], NDArray[np.uint64]]

_CENSUS_COLUMNS = {**_tables.PATTERN_COLUMNS, "count": int}
_MOTIF_COLUMNS = _CENSUS_COLUMNS | dict.fromkeys(["mean", "sd", "z", "p_high", "p_low"], float)

_directed_patterns = functools.cache(_core.directed_patterns)


class Census(dict[str, int]):
    """Counts by the id of their pattern. A look-up also takes a pattern's name or its edges.

    It is a dict, and shows as a table in a notebook. A look-up in a directed census takes mfinder's
    id as an integer too.
    """

    _induced = True  # an older pickle does not say

    def __init__(
        self, counts: Any = (), directed_size: int | None = None, induced: bool = True
    ) -> None:
        super().__init__(counts)
        self._induced = bool(induced)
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
        """The count of a pattern, by its id, name or edges, or `default` if it is not there."""
        if pattern == "102" and self._directed_size == 3:
            warn_caller(
                '"102" is mfinder\'s id of the triad 120C, which this returns; write "120C" or the '
                "integer 102 for that, and use subcount.triad_census for the triad 102",
                UserWarning,
            )
        return super().get(self._key_of(pattern), default)

    def copy(self) -> "Census":
        """Another census with the same counts."""
        return type(self)(self, self._directed_size, self._induced)

    def to_pandas(self) -> Any:
        """A pandas DataFrame with the columns id, name, vertices, edges and count.

        The counts are int64. If one does not fit that, they are Python integers, and stay exact.
        """
        return _tables.as_frame(_CENSUS_COLUMNS, self._rows())

    def draw(
        self, *, title: str | None = None, top: int | None = None, sort: bool = False
    ) -> Picture:
        """Draws a bar for each count, beside its pattern, on a logarithmic scale.

        `title` replaces the usual title, and "" leaves it out. `top` keeps only so many of the most
        common patterns; with directions or types it is 40 by default. `sort` puts the most common
        first.
        """
        how = chart_options("Induced copies" if self._induced else "Copies", title, top, sort)
        patterns = [self._edges_of(key) for key in self]
        return Picture(
            _core.census_picture(patterns, high_and_low(self.values()), self._induced, how)
        )

    def _edges_of(self, key: str) -> str:
        if self._directed_size is None:
            return _core.describe(key, False, False)[2]
        return _directed_patterns(self._directed_size)[key]

    def _rows(self) -> Iterator[tuple[Any, ...]]:
        for key, count in self.items():
            edges = self._edges_of(key)
            own_id, name, _, _, orbits = _core.describe(edges, False, True)
            yield own_id, name, len(orbits), edges, count

    def _repr_html_(self) -> str:
        return _tables.as_html(_CENSUS_COLUMNS, self._rows(), len(self))


class TypedCensus(Census):
    """Counts by the text of their class. A look-up may number the vertices in any way."""

    def _key_of(self, pattern: object) -> Any:
        if isinstance(pattern, str) and not dict.__contains__(self, pattern):
            with contextlib.suppress(ValueError):
                return _core.isomorphic_among(pattern, self)
        return pattern

    def _edges_of(self, key: str) -> str:
        return key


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
    """The mean of the pattern's induced copies in the samples."""
    sd: float
    """Their standard deviation."""
    z: float
    p_high: float
    p_low: float
    sweeps: int = 0
    is_mixed: bool = True


class Motifs(list[Motif]):
    """What `motifs` returns: a list with a `Motif` for each pattern.

    It shows as a table in a notebook. To draw or tabulate a selection, make another of it, as in
    `Motifs([m for m in found if m.p_high < 0.01], found.samples)`.
    """

    def __init__(self, rows: Iterable[Motif] = (), samples: int | None = None) -> None:
        super().__init__(rows)
        self.samples = samples
        """The number of random graphs, or None if it is not known."""

    def to_pandas(self) -> Any:
        """A pandas DataFrame with a row for each pattern.

        Its columns are those of `Census.to_pandas`, and then mean, sd, z, p_high and p_low.
        """
        return _tables.as_frame(_MOTIF_COLUMNS, self._rows())

    def draw(
        self, *, title: str | None = None, top: int | None = None, sort: bool = False
    ) -> Picture:
        """Draws the significance profile: a bar for each z-score, with its count and p-value.

        `title` replaces the usual title, and "" leaves it out. `top` keeps only so many of the
        patterns that are furthest from chance, and is 40 by default. `sort` puts the highest
        z-score first.
        """
        svg = _core.profile_picture(
            [m.edges for m in self],
            high_and_low(m.count for m in self),
            [(m.mean, m.sd, m.z, m.p_high, m.p_low) for m in self],
            self.samples or 0,
            all(m.is_mixed for m in self),
            chart_options("Significance profile", title, top, sort),
        )
        return Picture(svg)

    def _rows(self) -> Iterator[tuple[Any, ...]]:
        for m in self:
            size, _ = _core.identify_typed(m.edges)
            yield m.id, m.name, size, m.edges, m.count, m.mean, m.sd, m.z, m.p_high, m.p_low

    def _repr_html_(self) -> str:
        return _tables.as_html(_MOTIF_COLUMNS, self._rows(), len(self))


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
