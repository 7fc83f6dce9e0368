"""The compiled part, from src/. Its vertices are 0 to n - 1."""

from collections.abc import Iterable, Sequence
from enum import Enum
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

_Words: TypeAlias = NDArray[np.uint64]
_Table: TypeAlias = Cells | tuple[_Words, _Words]
_Column: TypeAlias = list[tuple[str, ...]] | None
_Types: TypeAlias = tuple[_Column, _Column]
_Graphs: TypeAlias = Sequence[Graph]
_Counts: TypeAlias = list[tuple[int, int]]  # the high and the low word of each
_Chart: TypeAlias = tuple[str, int, bool]  # title, top and sort

MOST_IN_HEAT_MAP: int

class Quantity(Enum):
    copies = ...
    homomorphisms = ...

class Breakdown(Enum):
    total = ...
    by_vertex = ...
    by_edge = ...

class Algorithm(Enum):
    automatic = ...
    drts = ...
    dag_tree = ...

class Cells:
    @property
    def shape(self) -> tuple[int, int]: ...
    def __buffer__(self, flags: int, /) -> memoryview: ...

class Control:
    def __init__(self, threads: int, memory_limit: int, seed: int, /) -> None: ...
    @property
    def done(self) -> float: ...
    def stop(self) -> None: ...

class Graph:
    @property
    def vertex_count(self) -> int: ...
    @property
    def arc_count(self) -> int: ...
    @property
    def has_types(self) -> bool: ...
    def arcs(self) -> NDArray[np.int64]: ...
    def keep_ranking(self) -> None: ...
    def has_one_way_arc(self) -> bool: ...

class Listing:
    def __init__(
        self,
        g: Graph,
        k: int,
        pattern: str,
        induced: bool,
        directed: bool,
        typed: bool,
        rows: int,
        /,
    ) -> None: ...
    def next(self) -> NDArray[np.int64]: ...

def from_pairs(n: int, pairs: NDArray[Any], /) -> Graph: ...
def from_csr(offsets: NDArray[Any], targets: NDArray[Any], /) -> Graph: ...
def from_adjacency(labels: list[Any], adjacency: Iterable[Any], /) -> Graph: ...
def read_graphs(
    content: bytes,
    name: str,
    format: str,
    columns: list[str],
    header: bool | None,
    delimiter: str | None,
    comments: str | None,
    bipartite: bool,
    directed: bool,
    where: list[str],
    fold_case: bool,
    types: list[str] | None,
) -> list[tuple[Graph, list[str], list[str], bool, list[int], str]]:
    """Each graph with its labels, its notes, whether it has sides, its columns and format."""

def read_vertex_table(labels: list[str], path: str, column: str, /) -> dict[str, str]: ...
def with_types(g: Graph, n: int, of_vertices: _Column, of_arcs: _Column, /) -> Graph: ...
def types_of(g: Graph, directed: bool, /) -> _Types: ...
def notes(g: Graph, call: Control, pattern: str, directed: bool, /) -> list[str]: ...
def rewired(g: Graph, call: Control, directed: bool, typed: bool, /) -> tuple[Graph, _Types]: ...
def submit(
    graphs: _Graphs,
    call: Control,
    what: Quantity,
    by: Breakdown,
    of: int | str,
    induced: bool,
    directed: bool,
    typed: bool,
    run: Algorithm,
    chosen: list[int] | None,
    /,
) -> list[Any]:
    """For each graph an int, a `_Table`, or a dict for a census."""

def motifs(
    g: Graph,
    call: Control,
    k: int,
    directed: bool,
    typed: bool,
    samples: int,
    sweeps: int,
    bipartite: bool,
    /,
) -> list[Any]:
    """The fields of each `Motif`."""

def estimate_census(
    g: Graph, call: Control, k: int, draws: int, error: float, confidence: float, /
) -> tuple[list[Any], bool]:
    """The fields of each `Estimate`, and whether the error was reached."""

def estimate(
    g: Graph,
    call: Control,
    pattern: str,
    induced: bool,
    draws: int,
    error: float,
    confidence: float,
    /,
) -> tuple[Any, ...]: ...
def sample_graphlets(g: Graph, call: Control, k: int, count: int, /) -> NDArray[np.int64]: ...
def triad_census(g: Graph, call: Control, /) -> dict[str, int]: ...
def distances(
    graphs: _Graphs, call: Control, metric: str, window: float, /
) -> NDArray[np.float64]: ...
def identify(pattern: str, directed: bool, /) -> tuple[int, str]: ...
def identify_typed(pattern: str, /) -> tuple[int, bool]: ...
def isomorphic_among(pattern: str, patterns: Iterable[str], /) -> str | None: ...
def describe(
    pattern: str, directed: bool, typed: bool, /
) -> tuple[str, str, str, int, list[int]]: ...
def forecast(
    g: Graph, call: Control, pattern: str, induced: bool, directed: bool, /
) -> tuple[str, float]: ...
def orbit_role(orbit: int, directed: bool, /) -> tuple[str, str, str, int]: ...
def directed_patterns(k: int, /) -> dict[str, str]: ...
def census_picture(patterns: list[str], counts: _Counts, induced: bool, how: _Chart, /) -> str: ...
def profile_picture(
    patterns: list[str],
    counts: _Counts,
    statistics: list[tuple[float, float, float, float, float]],
    samples: int,
    is_mixed: bool,
    how: _Chart,
    /,
) -> str: ...
def estimates_picture(
    patterns: list[str],
    estimates: list[tuple[float, float, float]],
    induced: bool,
    confidence: float,
    how: _Chart,
    /,
) -> str: ...
def pattern_picture(pattern: str, orbits: list[int], title: str | None, /) -> str: ...
def distances_picture(names: list[str], distances: list[float], title: str, /) -> str: ...
def find(
    g: Graph,
    call: Control,
    pattern: str,
    induced: bool,
    directed: bool,
    typed: bool,
    method: str,
    /,
) -> list[int] | None: ...
