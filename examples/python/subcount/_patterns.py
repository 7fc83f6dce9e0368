"""What can be told of a pattern before it is counted, and the key to the standard orbits."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from . import _core, _question
from ._checks import whole_number
from ._graph import GraphLike
from ._input._arrays import TypeNames
from ._input._types import Wanted
from ._pictures import Picture, checked_title
from ._question import PatternLike, TypedOptions
from ._running import run

if TYPE_CHECKING:
    from typing_extensions import Unpack

_ORBITS_BY_SIZE = {3: 4, 4: 15, 5: 73, 6: 480}
_DIRECTED_ORBITS_BY_SIZE = {3: 33, 4: 730}


@dataclass(frozen=True)
class Explanation:
    """One pattern, and a forecast of counting it if there was a graph.

    `orbits` has, for each vertex of the pattern, its column in `vertex_orbits` of that pattern. The
    last four fields say how `count` would go, without and with `induced=True`, and about how long
    it would take on the threads that were given. A typed pattern has no forecast, and its `id` and
    `name` are those that it would have without its types.
    """

    id: str
    name: str
    edges: str
    """The pattern as text, which the functions take back."""
    automorphisms: int
    """The number of renumberings of its vertices that leave the pattern as it is."""
    orbits: list[int]
    subgraphs_method: str | None = None
    """The method that `count` would choose, or None if there is no forecast."""
    subgraphs_seconds: float | None = None
    """About how long `count` would take, or None if there is no forecast."""
    induced_method: str | None = None
    """As `subgraphs_method`, for a count with `induced=True`."""
    induced_seconds: float | None = None
    """As `subgraphs_seconds`, for a count with `induced=True`."""

    def draw(self, *, title: str | None = None) -> Picture:
        """Draws the pattern, with a colour for each orbit or for each type.

        `title` replaces the usual title, and "" leaves it out.
        """
        return Picture(_core.pattern_picture(self.edges, self.orbits, checked_title(title)))


@dataclass(frozen=True)
class OrbitRole:
    """An orbit is the role of `vertex`, and of every vertex like it, in the graphlet of `edges`."""

    id: str
    """The id of the pattern, such as "G21"."""
    name: str
    """The name of the pattern, or "" if it has none."""
    edges: str
    vertex: int


def explain(
    pattern: PatternLike,
    g: GraphLike | None = None,
    *,
    directed: bool | None = None,
    **options: Unpack[TypedOptions],
) -> Explanation:
    """Describes `pattern`, and with a graph forecasts the time of `count` in it."""
    if g is None:
        text = _question.pattern_text(pattern, directed, Wanted.of(options).names(TypeNames()))
        is_typed = _question.needs_types(text, directed)
        return Explanation(*_core.describe(text, bool(directed), is_typed))
    [source], _, text, is_typed, how = _question.of_pattern([g], pattern, directed, options)
    facts = _core.describe(text, bool(directed), is_typed)
    if is_typed:
        return Explanation(*facts)

    def forecast(induced: bool) -> tuple[str, float]:
        return run(
            lambda call: _core.forecast(source.arcs, call, text, induced, bool(directed)), how
        )

    return Explanation(*facts, *forecast(False), *forecast(True))


def orbit_roles(k: int, *, directed: bool = False) -> list[OrbitRole]:
    """What each column of `vertex_orbits(g, k)` counts."""
    counts = _DIRECTED_ORBITS_BY_SIZE if directed else _ORBITS_BY_SIZE
    size = whole_number("k", k, min(counts), max(counts))
    return [OrbitRole(*_core.orbit_role(orbit, bool(directed))) for orbit in range(counts[size])]
