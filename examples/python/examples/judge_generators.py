"""The orbit statistic by which graph generators are judged.

It is that of You, Ying, Ren, Hamilton and Leskovec, "GraphRNN": a graph is described by the mean,
over its vertices, of the 15 orbits on up to four vertices. Two sets of graphs are as far apart as
the maximum mean discrepancy of those, under a Gaussian kernel. Needs networkx.
"""

from collections.abc import Iterable

import networkx as nx
import numpy as np
import subcount as sc
from numpy.typing import NDArray

KERNEL_WIDTH = 30


def mean_orbits(graphs: Iterable[nx.Graph]) -> NDArray[np.float64]:
    """A row for each graph that has a vertex."""
    tables = sc.batch.vertex_orbits(graphs, 4)
    return np.array([table.mean(axis=0) for table in tables if len(table)])


def mean_kernel(a: NDArray[np.float64], b: NDArray[np.float64]) -> float:
    squared_distances = np.array([((row - b) ** 2).sum(axis=1) for row in a])
    return float(np.exp(-squared_distances / (2 * KERNEL_WIDTH**2)).mean())


def squared_mmd(a: NDArray[np.float64], b: NDArray[np.float64]) -> float:
    return mean_kernel(a, a) + mean_kernel(b, b) - 2 * mean_kernel(a, b)


def main() -> None:
    def small_world(seed: int) -> nx.Graph:
        return nx.watts_strogatz_graph(40, 6, 0.1, seed)

    observed = mean_orbits(small_world(seed) for seed in range(100))
    seeds = range(100, 200)
    for name, graphs in {
        "the model that made them": map(small_world, seeds),
        "random edges": (nx.gnm_random_graph(40, 120, seed) for seed in seeds),
        "preferential attachment": (nx.barabasi_albert_graph(40, 3, seed) for seed in seeds),
    }.items():
        print(f"{squared_mmd(observed, mean_orbits(graphs)):.5f}  {name}")


if __name__ == "__main__":
    main()
