"""Exact counts of small patterns in large graphs.

A graph is a networkx or igraph graph, an adjacency matrix, a DataFrame, a PyTorch Geometric `Data`,
the path of a file, or a `Graph`. It is read as simple, and as undirected unless `directed=True`. A
directed graph warns that it loses its directions, unless `directed=False` says that this is meant.
A pattern is text: its edges ("0-1 1-2 2-0"), a name ("house", "cycle6", "K2,3") or an id ("G21").
It may ask for types ("0:TF>1[+]"), and may be a networkx graph. `TypeOptions` tells how a graph
gets its types.

The functions that count or find also take `threads`, `memory_limit` and `progress`; see `Options`.
They release the GIL, and Ctrl-C stops them. `subcount.batch` has the counts for many graphs.

A census, motifs and estimates show as tables in a notebook, and have `to_pandas` and `draw`.
"""

from . import batch
from ._counts import (
    census,
    count,
    edge_orbits,
    homomorphisms,
    triad_census,
    vertex_homomorphisms,
    vertex_orbits,
)
from ._estimates import Estimate, Estimates, estimate, estimate_census, sample_graphlets
from ._graph import Graph, read_graphs
from ._input._types import TypeOptions
from ._patterns import Explanation, OrbitRole, explain, orbit_roles
from ._pictures import Picture, draw_distances
from ._results import Census, Motif, Motifs
from ._running import Options
from ._search import copies, find, graphlets
from ._statistics import distances, motifs, rewired
from ._warnings import ReadingWarning

__all__ = [
    "Census",
    "Estimate",
    "Estimates",
    "Explanation",
    "Graph",
    "Motif",
    "Motifs",
    "Options",
    "OrbitRole",
    "Picture",
    "ReadingWarning",
    "TypeOptions",
    "batch",
    "census",
    "copies",
    "count",
    "distances",
    "draw_distances",
    "edge_orbits",
    "estimate",
    "estimate_census",
    "explain",
    "find",
    "graphlets",
    "homomorphisms",
    "motifs",
    "orbit_roles",
    "read_graphs",
    "rewired",
    "sample_graphlets",
    "triad_census",
    "vertex_homomorphisms",
    "vertex_orbits",
]
