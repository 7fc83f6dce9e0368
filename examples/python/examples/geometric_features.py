"""Adds counts of cycles and of homomorphisms to the features of PyTorch Geometric graphs.

Message passing cannot count cycles, so a network that is given these can tell apart graphs that it
otherwise could not. Needs torch_geometric.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
import subcount as sc
import torch
from numpy.typing import NDArray
from torch_geometric.data import Batch, Data
from torch_geometric.datasets import FakeDataset

CYCLES = [f"cycle{length}" for length in range(3, 9)]
CLOSED_WALKS = [f"cycle{length}" for length in range(4, 7)]


def with_columns(features: torch.Tensor | None, counts: NDArray[Any]) -> torch.Tensor:
    """Counts span many orders of magnitude, so they go in as logarithms."""
    added = torch.from_numpy(np.log1p(counts, dtype=np.float32))
    return added if features is None else torch.column_stack([features, added])


def by_arc(data: Data, graph: sc.Graph, by_edge: NDArray[Any]) -> NDArray[Any]:
    """A Data lists each edge in both directions, and may have loops, which are on no cycle."""
    row_of = {frozenset(ends): row for row, ends in enumerate(graph.edges.tolist())}
    rows = [row_of.get(frozenset(ends), -1) for ends in data.edge_index.t().tolist()]
    return np.vstack([by_edge, np.zeros(by_edge.shape[1])])[rows]


def add_features(data_set: Sequence[Data]) -> None:
    """Extends `x` and `edge_attr` of each graph in place."""
    graphs = [sc.Graph(data) for data in data_set]
    # A cycle has one orbit of vertices and one of edges, so the first column of a table says all.
    of_vertices = [sc.batch.vertex_orbits(graphs, cycle, induced=False) for cycle in CYCLES]
    of_vertices += [sc.batch.vertex_homomorphisms(graphs, cycle) for cycle in CLOSED_WALKS]
    of_edges = [sc.batch.edge_orbits(graphs, cycle, induced=False) for cycle in CYCLES]
    for i, data in enumerate(data_set):
        by_vertex = np.column_stack([tables[i][:, 0] for tables in of_vertices])
        by_edge = np.column_stack([tables[i][:, 0] for tables in of_edges])
        data.x = with_columns(data.x, by_vertex)
        data.edge_attr = with_columns(data.edge_attr, by_arc(data, graphs[i], by_edge))


def main() -> None:
    data_set = list(FakeDataset(num_graphs=100, avg_num_nodes=30, avg_degree=2, num_channels=4))
    add_features(data_set)
    print(Batch.from_data_list(data_set))


if __name__ == "__main__":
    main()
