"""The vertices of copies: of one, of all of one pattern, or of all graphlets."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arrays import Source
from ._checks import method_among, pattern_text, undirected, whole_number
from ._graph import GraphLike, source_of, vertex_array
from ._running import Options, run

if TYPE_CHECKING:
    from typing_extensions import Unpack


def find(
    g: GraphLike,
    pattern: str,
    *,
    induced: bool = True,
    directed: bool | None = None,
    seed: int = 0,
    method: Literal["auto", "modular", "deterministic"] = "auto",
    **options: Unpack[Options],
) -> list[Any] | None:
    """The vertices of one copy of `pattern`, in the order of its own, or None if there is none.

    A copy that comes back is always one. In a dense graph a randomised method may be chosen, which
    draws from `seed` and misses a copy with a chance of at most 1e-9.

    `method="modular"` always runs that method, and takes induced patterns with four vertices and
    one to five edges, and some with five vertices. `method="deterministic"` takes the induced
    diamond and its complement.
    """
    name = method_among(method, "modular", "deterministic")
    if name != "auto" and not induced:
        raise ValueError(f"the {name} method finds induced copies only")
    if name != "auto" and directed:
        raise ValueError(f"the {name} method cannot keep directions")
    text, source = pattern_text(pattern, directed), source_of(g, directed)
    found = run(
        lambda call: _core.find(source.arcs, call, text, bool(induced), bool(directed), name),
        options,
        seed,
    )
    if found is None or source.labels is None:
        return found
    return [source.labels[place] for place in found]


def copies(
    g: GraphLike,
    pattern: str,
    *,
    induced: bool = True,
    directed: bool | None = None,
    rows: int = 65536,
) -> Iterator[NDArray[Any]]:
    """Every copy of `pattern`, once, in arrays as `graphlets` gives them.

    Column i has the vertex that stands for vertex i of the pattern. Unless `induced`, other edges
    may join them.
    """
    text, source = pattern_text(pattern, directed), source_of(g, directed)
    size, _ = _core.identify(text, bool(directed))
    most = whole_number("rows", rows, 1)
    return _Blocks(
        source, _core.Listing(source.arcs, size, text, bool(induced), bool(directed), most)
    )


def graphlets(
    g: GraphLike, k: int, *, rows: int = 65536, directed: Literal[False] | None = None
) -> Iterator[NDArray[Any]]:
    """Every set of `k` vertices that induces a connected subgraph, once, in no promised order.

    Each array has a set in each of its rows, which are at most `rows`, and has the type of
    `Graph(g).edges`. The sets are found as they are asked for, so memory does not grow with them.
    """
    source, size = source_of(g, undirected(directed)), whole_number("k", k, 1)
    most = whole_number("rows", rows, 1)
    return _Blocks(source, _core.Listing(source.arcs, size, "", True, False, most))


class _Blocks(Iterator[NDArray[Any]]):
    """Unlike a generator, it goes on after a KeyboardInterrupt, and does not seem to have ended."""

    def __init__(self, source: Source, listing: _core.Listing) -> None:
        self._vertices = None if source.labels is None else vertex_array(source)
        self._listing = listing
        self._one_at_a_time = threading.Lock()

    def __next__(self) -> NDArray[Any]:
        with self._one_at_a_time:
            places = self._listing.next()
        if len(places) == 0:
            raise StopIteration
        return places.view(np.int64) if self._vertices is None else self._vertices[places]
