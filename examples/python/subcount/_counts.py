"""The counts in one graph, each of which is a batch of one."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _core, _question, batch
from ._graph import GraphLike, places_in, source_of
from ._question import PatternLike, TypedOptions
from ._results import Census, array_maker
from ._running import Options, run

if TYPE_CHECKING:
    from typing_extensions import Unpack


def vertex_orbits(
    g: GraphLike,
    of: int | PatternLike,
    *,
    induced: bool = True,
    directed: bool | None = None,
    dtype: DTypeLike = np.uint64,
    at: Iterable[Any] | None = None,
    **options: Unpack[TypedOptions],
) -> NDArray[Any]:
    """For each vertex and each orbit, the copies in which the vertex has that orbit.

    `of` is a size from 3 to 6, for the 4, 15, 73 or 480 orbits of all graphlets up to it, numbered
    as by ORCA. With `directed=True` it is 3 or 4, for 33 or 730 orbits. Or it is one connected
    pattern on up to 16 vertices, whose orbits are numbered by their lowest vertices. `orbit_roles`
    and `explain` tell what each column counts.

    Rows follow `Graph(g).vertices`, or the vertices in `at`. For a pattern, only those rows are
    then counted. Raises OverflowError if a count does not fit `dtype`; every count fits `object`,
    and `float` rounds.
    """
    if at is None:
        return batch.vertex_orbits(
            [g], of, induced=induced, directed=directed, dtype=dtype, **options
        )[0]
    to_array = array_maker(dtype)
    asked = _question.of_size_or_pattern([g], of, directed, options)
    places = places_in(asked.sources[0], at)
    what, by = _core.Quantity.copies, _core.Breakdown.by_vertex
    if asked.size is not None:
        return to_array(batch._submit(asked, what, by, induced, directed)[0])[places]
    return to_array(batch._submit(asked, what, by, induced, directed, chosen=places)[0])


def edge_orbits(
    g: GraphLike,
    of: int | PatternLike,
    *,
    induced: bool = True,
    directed: bool | None = None,
    dtype: DTypeLike = np.uint64,
    **options: Unpack[TypedOptions],
) -> NDArray[Any]:
    """As `vertex_orbits`, for each of `Graph(g).edges`.

    A size from 3 to 5 gives 2, 12 or 68 orbits. Those of a pattern are numbered by their first
    edges, in sorted order. A directed pattern has a row for each of `Graph(g).arcs`.
    """
    return batch.edge_orbits([g], of, induced=induced, directed=directed, dtype=dtype, **options)[0]


def census(
    g: GraphLike,
    k: int,
    *,
    induced: bool = True,
    directed: bool | None = None,
    method: Literal["auto", "drts"] = "auto",
    **options: Unpack[TypedOptions],
) -> Census:
    """The copies of every connected pattern on 2 to `k` vertices, for `k` from 3 to 6.

    Keys are "G0" to "G29", and then graph6 text. With `directed=True`, `k` is at most 5, and the
    keys are mfinder's ids of the patterns on exactly `k` vertices. So "102" is the triad 120C, and
    warns; `triad_census` has the triad 102.

    With types, `k` is at most 5, or 4 with directions. There is a key for each class that occurs,
    which is its text as a pattern.

    `method="drts"` runs DRTS counting, which is slower, for `k` up to 5 without directions.
    """
    return batch.census([g], k, induced=induced, directed=directed, method=method, **options)[0]


def triad_census(g: GraphLike, **options: Unpack[Options]) -> dict[str, int]:
    """The vertex triples of a directed graph that induce each of the 16 triads, "003" to "300"."""
    arcs = source_of(g, True).arcs
    return run(lambda call: _core.triad_census(arcs, call), options)


def count(
    g: GraphLike,
    pattern: PatternLike,
    *,
    induced: bool = False,
    directed: bool | None = None,
    method: Literal["auto", "drts"] = "auto",
    **options: Unpack[TypedOptions],
) -> int:
    """The copies of `pattern`, each once. Unless `induced`, other edges may join their vertices.

    It has up to 16 vertices, and past 8 it must be connected. With `directed=True` it is weakly
    connected, and is written as arcs ("0>1 1<>2"), a name ("030T", "bifan") or an id ("id38").
    Its vertices and edges may ask for types, as in "0:C 1:O 0-1[double]".

    `method="drts"` runs DRTS counting, which takes the connected undirected patterns on up to 5
    vertices and, unless `induced`, most of those on 6.
    """
    return batch.count([g], pattern, induced=induced, directed=directed, method=method, **options)[
        0
    ]


def homomorphisms(
    g: GraphLike,
    pattern: PatternLike,
    *,
    directed: bool | None = None,
    method: Literal["auto", "dag-tree"] = "auto",
    **options: Unpack[TypedOptions],
) -> int:
    """The maps of `pattern`, on up to 10 vertices, into `g` that send each edge to an edge.

    It may have types, and with `directed=True` arcs, and the maps keep those too.
    `method="dag-tree"` always runs the dynamic program over DAG tree decompositions.
    """
    return batch.homomorphisms([g], pattern, directed=directed, method=method, **options)[0]


def vertex_homomorphisms(
    g: GraphLike,
    pattern: PatternLike,
    *,
    directed: Literal[False] | None = None,
    dtype: DTypeLike = np.uint64,
    method: Literal["auto", "dag-tree"] = "auto",
    **options: Unpack[TypedOptions],
) -> NDArray[Any]:
    """In row v and column h, the homomorphisms that send vertex h of `pattern` to v.

    Rows and `dtype` are as for `vertex_orbits`, and `method` as for `homomorphisms`.
    """
    return batch.vertex_homomorphisms(
        [g], pattern, directed=directed, dtype=dtype, method=method, **options
    )[0]
