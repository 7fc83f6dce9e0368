"""The vertices of copies: of one, of all of one pattern, or of all graphlets."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import NDArray

from . import _core, _question
from ._checks import method_among, undirected, whole_number
from ._graph import GraphLike, source_of, vertex_array
from ._input._arrays import Source
from ._input._types import TYPE_KEYWORDS, TypeOptions
from ._question import PatternLike, TypedOptions
from ._running import run

if TYPE_CHECKING:
    from typing_extensions import Unpack


def find(
    g: GraphLike,
    pattern: PatternLike,
    *,
    induced: bool = True,
    directed: bool | None = None,
    seed: int = 0,
    method: Literal["auto", "modular", "deterministic"] = "auto",
    **options: Unpack[TypedOptions],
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
    asked = _question.of_pattern([g], pattern, directed, options)
    if name != "auto" and asked.is_typed:
        raise ValueError(f"the {name} method cannot tell types apart")
    [source] = asked.sources
    how = asked.text, bool(induced), bool(directed), asked.is_typed
    found = run(lambda call: _core.find(source.arcs, call, *how, name), asked.options, seed)
    if found is None or source.labels is None:
        return found
    return [source.labels[place] for place in found]


def copies(
    g: GraphLike,
    pattern: PatternLike,
    *,
    induced: bool = True,
    directed: bool | None = None,
    rows: int = 65536,
    **types: Unpack[TypeOptions],
) -> Iterator[NDArray[Any]]:
    """Every copy of `pattern`, once, in arrays as `graphlets` gives them.

    Column i has the vertex that stands for vertex i of the pattern. Unless `induced`, other edges
    may join them.
    """
    for keyword in types.keys() - TYPE_KEYWORDS:
        raise TypeError(f"unexpected keyword argument {keyword!r}")
    [source], _, text, is_typed, _ = _question.of_pattern([g], pattern, directed, types)
    size, _ = _core.identify_typed(text) if is_typed else _core.identify(text, bool(directed))
    how = bool(induced), bool(directed), is_typed, whole_number("rows", rows, 1)
    return _Blocks(source, _core.Listing(source.arcs, size, text, *how))


def graphlets(
    g: GraphLike, k: int, *, rows: int = 65536, directed: Literal[False] | None = None
) -> Iterator[NDArray[Any]]:
    """Every set of `k` vertices that induces a connected subgraph, once, in no promised order.

    Each array has a set in each of its rows, which are at most `rows`, and has the type of
    `Graph(g).edges`. The sets are found as they are asked for, so memory does not grow with them.
    """
    source, size = source_of(g, undirected(directed)), whole_number("k", k, 1)
    most = whole_number("rows", rows, 1)
    return _Blocks(source, _core.Listing(source.arcs, size, "", True, False, False, most))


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
