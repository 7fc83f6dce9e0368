"""The vertices of copies: of one, or of all graphlets."""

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
    directed: Literal[False] | None = None,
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
    text, source = pattern_text(pattern), source_of(g, undirected(directed))
    found = run(
        lambda call: _core.find(source.arcs, call, text, bool(induced), name), options, seed
    )
    if found is None or source.labels is None:
        return found
    return [source.labels[place] for place in found]


def graphlets(
    g: GraphLike, k: int, *, rows: int = 65536, directed: Literal[False] | None = None
) -> Iterator[NDArray[Any]]:
    """Every set of `k` vertices that induces a connected subgraph, once, in no promised order.

    Each array has a set in each of its rows, which are at most `rows`, and has the type of
    `Graph(g).edges`. The sets are found as they are asked for, so memory does not grow with them.
    """
    return _Blocks(
        source_of(g, undirected(directed)), whole_number("k", k, 1), whole_number("rows", rows, 1)
    )


class _Blocks(Iterator[NDArray[Any]]):
    """Unlike a generator, it goes on after a KeyboardInterrupt, and does not seem to have ended."""

    def __init__(self, source: Source, k: int, rows: int) -> None:
        self._vertices = None if source.labels is None else vertex_array(source)
        self._listing = _core.Listing(source.arcs, k, rows)
        self._one_at_a_time = threading.Lock()

    def __next__(self) -> NDArray[Any]:
        with self._one_at_a_time:
            places = self._listing.next()
        if len(places) == 0:
            raise StopIteration
        return places.view(np.int64) if self._vertices is None else self._vertices[places]
