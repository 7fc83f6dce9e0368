"""The counts for a data set of graphs, which the threads share out.

Each function takes any iterable of graphs, or the path of one file of many. It returns a list of
what the function of the same name in `subcount` returns. Keywords for types apply to each graph.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _classes, _core, _question
from ._checks import method_among, undirected, whole_number
from ._graph import GraphLike
from ._input._files import Path
from ._question import PatternLike, Question, TypedOptions
from ._results import Census, array_maker
from ._running import run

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
_BRIEF_DIRECTED_GRAPHLETS = 4
_BRIEF_GRAPH = 2000

_COPIES, _MAPS = _core.Quantity.copies, _core.Quantity.homomorphisms
_TOTAL = _core.Breakdown.total
_BY_VERTEX, _BY_EDGE = _core.Breakdown.by_vertex, _core.Breakdown.by_edge
_ALGORITHMS = {
    "auto": _core.Algorithm.automatic,
    "drts": _core.Algorithm.drts,
    "dag-tree": _core.Algorithm.dag_tree,
}


def _submit(
    asked: Question,
    what: _core.Quantity,
    by: _core.Breakdown,
    induced: bool = False,
    directed: bool | None = None,
    method: str = "auto",
    chosen: list[int] | None = None,
) -> list[Any]:
    if asked.is_typed and method != "auto":
        raise ValueError(f"the {method} method cannot tell types apart")
    ready, size = [source.arcs for source in asked.sources], asked.size
    is_small = len(ready) == 1 and ready[0].vertex_count + ready[0].arc_count <= _BRIEF_GRAPH
    largest = _BRIEF_DIRECTED_GRAPHLETS if directed else _BRIEF_GRAPHLETS
    is_sweep = method == "auto" and not asked.is_typed and size is not None and size <= largest
    of = asked.text if size is None else size
    how = bool(induced), bool(directed), asked.is_typed, _ALGORITHMS[method]
    return run(
        lambda call: _core.submit(ready, call, what, by, of, *how, chosen),
        asked.options,
        brief=is_small and is_sweep,
    )


def vertex_orbits(
    graphs: Iterable[GraphLike] | Path,
    of: int | PatternLike,
    *,
    induced: bool = True,
    directed: bool | None = None,
    dtype: DTypeLike = np.uint64,
    **options: Unpack[TypedOptions],
) -> list[NDArray[Any]]:
    """`subcount.vertex_orbits` of each graph."""
    to_array = array_maker(dtype)
    asked = _question.of_size_or_pattern(graphs, of, directed, options)
    tables = _submit(asked, _COPIES, _BY_VERTEX, induced, directed)
    return [to_array(table) for table in tables]


def edge_orbits(
    graphs: Iterable[GraphLike] | Path,
    of: int | PatternLike,
    *,
    induced: bool = True,
    directed: bool | None = None,
    dtype: DTypeLike = np.uint64,
    **options: Unpack[TypedOptions],
) -> list[NDArray[Any]]:
    """`subcount.edge_orbits` of each graph."""
    to_array = array_maker(dtype)
    if not _question.is_pattern_like(of):
        undirected(directed)
    asked = _question.of_size_or_pattern(graphs, of, directed, options)
    tables = _submit(asked, _COPIES, _BY_EDGE, induced, directed)
    return [to_array(table) for table in tables]


def census(
    graphs: Iterable[GraphLike] | Path,
    k: int,
    *,
    induced: bool = True,
    directed: bool | None = None,
    method: Literal["auto", "drts"] = "auto",
    **options: Unpack[TypedOptions],
) -> list[Census]:
    """`subcount.census` of each graph.

    With types, all have the same keys in the same order: the classes that occur in any graph.
    """
    size, name = whole_number("k", k), method_among(method, "drts")
    asked = _question.of_size(graphs, size, directed, options)
    tables = _submit(asked, _COPIES, _TOTAL, induced, directed, name)
    if not asked.is_typed:
        return [Census(counts, size if directed else None, induced) for counts in tables]

    def count_in(places: list[int], text: str) -> list[int]:
        sources = [asked.sources[place] for place in places]
        one_class = Question(sources, None, text, True, {**asked.options, "progress": False})
        return _submit(one_class, _COPIES, _TOTAL, False, directed)

    return _classes.aligned(tables, None if induced else count_in)


def count(
    graphs: Iterable[GraphLike] | Path,
    pattern: PatternLike,
    *,
    induced: bool = False,
    directed: bool | None = None,
    method: Literal["auto", "drts"] = "auto",
    **options: Unpack[TypedOptions],
) -> list[int]:
    """`subcount.count` in each graph."""
    name = method_among(method, "drts")
    asked = _question.of_pattern(graphs, pattern, directed, options)
    return _submit(asked, _COPIES, _TOTAL, induced, directed, name)


def homomorphisms(
    graphs: Iterable[GraphLike] | Path,
    pattern: PatternLike,
    *,
    directed: bool | None = None,
    method: Literal["auto", "dag-tree"] = "auto",
    **options: Unpack[TypedOptions],
) -> list[int]:
    """`subcount.homomorphisms` into each graph."""
    name = method_among(method, "dag-tree")
    asked = _question.of_pattern(graphs, pattern, directed, options)
    if directed and not (asked.is_typed or _question.has_arcs(asked.text)):
        raise TypeError("a pattern with no arcs and no types takes only directed=False")
    asked = asked._replace(is_typed=asked.is_typed or bool(directed))
    return _submit(asked, _MAPS, _TOTAL, False, directed, name)


def vertex_homomorphisms(
    graphs: Iterable[GraphLike] | Path,
    pattern: PatternLike,
    *,
    directed: Literal[False] | None = None,
    dtype: DTypeLike = np.uint64,
    method: Literal["auto", "dag-tree"] = "auto",
    **options: Unpack[TypedOptions],
) -> list[NDArray[Any]]:
    """`subcount.vertex_homomorphisms` into each graph."""
    to_array, name = array_maker(dtype), method_among(method, "dag-tree")
    asked = _question.of_pattern(graphs, pattern, undirected(directed), options)
    if asked.is_typed:
        raise ValueError(
            "homomorphisms of a typed pattern are counted only in total; vertex_orbits counts its "
            "copies by vertex"
        )
    tables = _submit(asked, _MAPS, _BY_VERTEX, False, directed, name)
    return [to_array(table) for table in tables]
