"""Estimates by sampling, with intervals, and random graphlets."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from numpy.typing import NDArray

from . import _core, _question, _tables
from ._checks import MOST_WORD, undirected, whole_number
from ._graph import GraphLike, source_of, vertex_array
from ._pictures import Picture, chart_options
from ._question import PatternLike
from ._running import Options, run
from ._warnings import warn_caller

if TYPE_CHECKING:
    from typing_extensions import Unpack

_COLUMNS = {**_tables.PATTERN_COLUMNS, "estimate": float, "low": float, "high": float, "hits": int}


@dataclass(frozen=True)
class Estimate:
    """One pattern, with a number of copies that was estimated and not counted.

    The true number is between `low` and `high`, at the confidence that was asked for. They are
    equal if it is known for certain. `hits` of the call's `draws` found a copy. `reached` is False
    if a `relative_error` was asked for and this estimate has a greater one. `induced` and
    `confidence` are those of the call. It shows as a table in a notebook.
    """

    id: str
    """The id of the pattern, such as "G21"."""
    name: str
    """The name of the pattern, or "" if it has none."""
    edges: str
    """The pattern as text, which the functions take back."""
    value: float
    """The estimated number of copies. It is 0 if no draw hit one."""
    low: float
    high: float
    hits: int
    draws: int
    reached: bool
    induced: bool
    confidence: float

    @property
    def relative_error(self) -> float:
        """How far the interval reaches from `value`, as a share of it."""
        if self.low == self.high:
            return 0.0
        reach = max(self.high - self.value, self.value - self.low)
        return reach / self.value if self.value else math.inf

    def to_pandas(self) -> Any:
        """A pandas DataFrame of one row, with the columns of `Estimates.to_pandas`."""
        return _tables.as_frame(_COLUMNS, _rows_of([self]))

    def draw(self, *, title: str | None = None) -> Picture:
        """Draws the estimate and its interval, as `Estimates.draw` does."""
        return Estimates([self], self.reached).draw(title=title)

    def _repr_html_(self) -> str:
        return _tables.as_html(_COLUMNS, _rows_of([self]), 1)


class Estimates(Mapping[str, Estimate]):
    """Estimates by the id of their pattern. A look-up also takes a pattern's name or its edges.

    It is a mapping whose values are each an `Estimate`, and shows as a table in a notebook.
    """

    def __init__(self, rows: list[Estimate], reached: bool) -> None:
        self._rows = {row.id: row for row in rows}
        self.draws = rows[0].draws
        """The number of draws that the call made."""
        self.reached = reached
        """False if a `relative_error` was asked for and the draws ran out first."""

    def __getitem__(self, pattern: str) -> Estimate:
        if isinstance(pattern, str) and pattern not in self._rows:
            with contextlib.suppress(ValueError, KeyError):
                return self._rows[_core.identify(pattern, False)[1]]
        return self._rows[pattern]

    def __iter__(self) -> Iterator[str]:
        return iter(self._rows)

    def __len__(self) -> int:
        return len(self._rows)

    def __repr__(self) -> str:
        return f"<Estimates of {len(self)} patterns from {self.draws} draws>"

    def to_pandas(self) -> Any:
        """A pandas DataFrame with a row for each pattern.

        Its columns are id, name, vertices, edges, estimate, low, high and hits.
        """
        return _tables.as_frame(_COLUMNS, _rows_of(self.values()))

    def draw(
        self, *, title: str | None = None, top: int | None = None, sort: bool = False
    ) -> Picture:
        """Draws a dot for each estimate and a line for its interval, on a logarithmic scale.

        `title` replaces the usual title, and "" leaves it out. `top` keeps only so many of the most
        common patterns; past six vertices it is 40 by default. `sort` puts the most common first.
        """
        rows = list(self.values())
        induced, confidence = rows[0].induced, rows[0].confidence
        usual = "Estimated induced copies" if induced else "Estimated copies"
        svg = _core.estimates_picture(
            [row.edges for row in rows],
            [(row.value, row.low, row.high) for row in rows],
            induced,
            confidence,
            chart_options(usual, title, top, sort),
        )
        return Picture(svg)

    def _repr_html_(self) -> str:
        return _tables.as_html(_COLUMNS, _rows_of(self.values()), len(self))


def _rows_of(estimates: Iterable[Estimate]) -> Iterator[tuple[Any, ...]]:
    for e in estimates:
        size, _ = _core.identify(e.edges, False)
        yield e.id, e.name, size, e.edges, e.value, e.low, e.high, e.hits


def estimate_census(
    g: GraphLike,
    k: int,
    *,
    draws: int | None = None,
    relative_error: float | None = None,
    confidence: float = 0.95,
    seed: int = 0,
    directed: Literal[False] | None = None,
    **options: Unpack[Options],
) -> Estimates:
    """Estimates the induced copies of every connected pattern on exactly `k` vertices, 3 to 8.

    It makes ten million draws, or `draws`. With `relative_error`, such as 0.01 for 1%, it stops
    once half the patterns that it has hit are known so well, and `draws` is the most. If they run
    out first, there is a RuntimeWarning. The result depends on `seed`, and not on the threads.
    """
    size, how = whole_number("k", k), _precision(draws, relative_error, confidence)
    arcs = source_of(g, undirected(directed)).arcs
    rows, reached = run(lambda call: _core.estimate_census(arcs, call, size, *how), options, seed)
    found = Estimates([Estimate(*row) for row in rows], reached)
    _warn_unless_reached(found)
    return found


def estimate(
    g: GraphLike,
    pattern: PatternLike,
    *,
    induced: bool = False,
    draws: int | None = None,
    relative_error: float | None = None,
    confidence: float = 0.95,
    seed: int = 0,
    directed: Literal[False] | None = None,
    **options: Unpack[Options],
) -> Estimate:
    """Estimates what `count` counts, for a connected pattern without directions or types.

    The keywords are those of `estimate_census`. If the draws hit the pattern too seldom and an
    exact count is about as quick, it is counted, and the interval has no width.
    """
    how = _precision(draws, relative_error, confidence)
    text = _question.plain_text(pattern, "an estimate")
    arcs = source_of(g, undirected(directed)).arcs
    row = run(lambda call: _core.estimate(arcs, call, text, bool(induced), *how), options, seed)
    found = Estimate(*row)
    _warn_unless_reached(found)
    return found


def sample_graphlets(
    g: GraphLike,
    k: int,
    n: int,
    *,
    seed: int = 0,
    directed: Literal[False] | None = None,
    **options: Unpack[Options],
) -> NDArray[Any]:
    """`n` random connected sets of `k` vertices, 3 to 8, as the rows of an array.

    Each such set is as likely as another, and may come again. The array has the type of
    `Graph(g).edges`, and depends on `seed`. Raises ValueError if there is no such set.
    """
    size, count = whole_number("k", k), whole_number("n", n, most=MOST_WORD)
    source = source_of(g, undirected(directed))
    places = run(lambda call: _core.sample_graphlets(source.arcs, call, size, count), options, seed)
    return places if source.labels is None else vertex_array(source)[places]


def _precision(
    draws: int | None, relative_error: float | None, confidence: float
) -> tuple[int, float, float]:
    if relative_error is not None and not relative_error > 0:
        raise ValueError(f"relative_error must be above 0, such as 0.01, not {relative_error}")
    most = 0 if draws is None else whole_number("draws", draws, 1, MOST_WORD)
    return most, float(relative_error or 0), float(confidence)


def _warn_unless_reached(found: Estimate | Estimates) -> None:
    if not found.reached:
        warn_caller(
            f"relative_error was not reached in {found.draws} draws; draws= allows more",
            RuntimeWarning,
        )
