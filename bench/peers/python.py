"""The Python module, and what its users have today, as peers of the library's own jobs.

python.py census5|vertex_orbits5 array|scipy FILE
python.py small_graphs4 batch|loop|orbit-count FILE
python.py small_graphs4 orca FILE PROGRAM
"""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
import orbit_count
import scipy.sparse
import subcount as sc
from numpy.typing import NDArray

SMALL_GRAPH = 30  # vertices, as in the generator molecules:N
LEAST_SECONDS = 3


def median_seconds(call: Callable[[], object]) -> float:
    times: list[float] = []
    while sum(times) < LEAST_SECONDS:
        start = time.perf_counter()
        result = call()
        times.append(time.perf_counter() - start)
        del result
    return statistics.median(times)


def one_graph(job: str, way: str, edges: NDArray[np.int64]) -> Callable[[], object]:
    verbs: dict[str, Callable[..., object]] = {
        "census5": sc.census,
        "vertex_orbits5": sc.vertex_orbits,
    }
    if way == "array":
        return lambda: verbs[job](sc.Graph(edges=edges), 5, threads=1)
    n = edges.max() + 1
    upper = scipy.sparse.csr_array((np.ones(len(edges)), edges.T), shape=(n, n))
    matrix = upper + upper.T
    return lambda: verbs[job](matrix, 5, threads=1)


def by_orca(g: nx.Graph, program: str, folder: Path) -> NDArray[np.int64]:
    place = {v: i for i, v in enumerate(g)}
    lines = [f"{len(g)} {g.number_of_edges()}", *(f"{place[u]} {place[v]}" for u, v in g.edges)]
    (folder / "in").write_text("\n".join(lines) + "\n")
    command = [program, "node", "4", str(folder / "in"), str(folder / "out")]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return np.array((folder / "out").read_text().split(), np.int64).reshape(len(g), -1)


def small_graphs(way: str, edges: NDArray[np.int64], folder: Path) -> Callable[[], object]:
    graphs = [nx.empty_graph(SMALL_GRAPH) for _ in range(edges.max() // SMALL_GRAPH + 1)]
    for u, v in edges.tolist():
        if u // SMALL_GRAPH == v // SMALL_GRAPH:
            graphs[u // SMALL_GRAPH].add_edge(u % SMALL_GRAPH, v % SMALL_GRAPH)
    ways: dict[str, Callable[[], Any]] = {
        "batch": lambda: sc.batch.vertex_orbits(graphs, 4, threads=1),
        "loop": lambda: [sc.vertex_orbits(g, 4) for g in graphs],
        "orbit-count": lambda: orbit_count.batched_node_orbit_counts(graphs, 4),
        "orca": lambda: [by_orca(g, sys.argv[4], folder) for g in graphs],
    }
    if not np.array_equal(ways[way](), ways["batch"]()):
        sys.exit(f"{way} gives other orbits")
    return ways[way]


def main() -> None:
    job, way, path = sys.argv[1:4]
    edges = np.loadtxt(path, np.int64)
    with tempfile.TemporaryDirectory() as folder:
        is_small = job == "small_graphs4"
        call = small_graphs(way, edges, Path(folder)) if is_small else one_graph(job, way, edges)
        print("seconds", median_seconds(call))


if __name__ == "__main__":
    main()
