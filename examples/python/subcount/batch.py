"""The counts for a data set of graphs, which the threads share out.

Each function takes any iterable of graphs, or the path of one file of many. It returns a list of
what the function of the same name in `subcount` returns.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _core
from ._checks import pattern_text, size_or_pattern, whole_number
from ._files import Path
from ._graph import GraphLike, compiled
from ._results import Census, array_maker
from ._running import Options, run

if TYPE_CHECKING:
    from typing_extensions import Unpack

__all__ = [
    "census",
    "count",
    "edge_orbits",
    "homomorphisms",
    "vertex_homomorphisms",
    "vertex_orbits",
]

# Graphlets up to this size take some milliseconds in a graph with so many vertices and edges.
_BRIEF_GRAPHLETS = 5
_BRIEF_GRAPH = 2000


def _is_brief(graphs: list[_core.Graph], of: int | str) -> bool:
    is_small = len(graphs) == 1 and graphs[0].vertex_count + graphs[0].arc_count <= _BRIEF_GRAPH
    return is_small and isinstance(of, int) and of <= _BRIEF_GRAPHLETS


def vertex_orbits(
    graphs: Iterable[GraphLike] | Path,
    of: int | str,
    *,
    induced: bool = True,
    directed: bool = False,
    dtype: DTypeLike = np.uint64,
    **options: Unpack[Options],
) -> list[NDArray[Any]]:
    """`subcount.vertex_orbits` of each graph."""
    if directed and isinstance(of, str):
        raise ValueError("directed orbits are counted for a size, 3 or 4, and not for one pattern")
    what, to_array, ready = size_or_pattern(of), array_maker(dtype), compiled(graphs, directed)
    tables = run(
        lambda call: (
            _core.directed_orbits(ready, call, int(what), bool(induced))
            if directed
            else _core.vertex_orbits(ready, call, what, bool(induced))
        ),
        options,
        brief=_is_brief(ready, what),
    )
    return [to_array(table) for table in tables]


def edge_orbits(
    graphs: Iterable[GraphLike] | Path,
    of: int | str,
    *,
    induced: bool = True,
    dtype: DTypeLike = np.uint64,
    **options: Unpack[Options],
) -> list[NDArray[Any]]:
    """`subcount.edge_orbits` of each graph."""
    what, to_array, ready = size_or_pattern(of), array_maker(dtype), compiled(graphs)
    tables = run(
        lambda call: _core.edge_orbits(ready, call, what, bool(induced)),
        options,
        brief=_is_brief(ready, what),
    )
    return [to_array(table) for table in tables]


def census(
    graphs: Iterable[GraphLike] | Path,
    k: int,
    *,
    induced: bool = True,
    directed: bool = False,
    **options: Unpack[Options],
) -> list[Census]:
    """`subcount.census` of each graph."""
    size, ready = whole_number("k", k), compiled(graphs, directed)
    tables = run(
        lambda call: _core.census(ready, call, size, bool(induced), bool(directed)),
        options,
        brief=not directed and _is_brief(ready, size),
    )
    return [Census(counts, size if directed else None) for counts in tables]


def count(
    graphs: Iterable[GraphLike] | Path,
    pattern: str,
    *,
    induced: bool = False,
    directed: bool = False,
    **options: Unpack[Options],
) -> list[int]:
    """`subcount.count` in each graph."""
    text, ready = pattern_text(pattern, directed), compiled(graphs, directed)
    return run(lambda call: _core.count(ready, call, text, bool(induced), bool(directed)), options)


def homomorphisms(
    graphs: Iterable[GraphLike] | Path, pattern: str, **options: Unpack[Options]
) -> list[int]:
    """`subcount.homomorphisms` into each graph."""
    text, ready = pattern_text(pattern), compiled(graphs)
    return run(lambda call: _core.homomorphisms(ready, call, text), options)


def vertex_homomorphisms(
    graphs: Iterable[GraphLike] | Path,
    pattern: str,
    *,
    dtype: DTypeLike = np.uint64,
    **options: Unpack[Options],
) -> list[NDArray[Any]]:
    """`subcount.vertex_homomorphisms` into each graph."""
    text, to_array, ready = pattern_text(pattern), array_maker(dtype), compiled(graphs)
    tables = run(lambda call: _core.vertex_homomorphisms(ready, call, text), options)
    return [to_array(table) for table in tables]
