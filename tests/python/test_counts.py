"""The counts, against other libraries and brute force."""

import csv
import itertools
import math
from collections import Counter

import igraph
import networkx as nx
import numpy as np
import orbit_count
import pytest
import subcount as sc


def text_of(shape, link="-"):
    return " ".join(f"{u}{link}{v}" for u, v in shape.get_edgelist())


def test_triangles_agree_with_networkx(g):
    triangles = list(nx.triangles(g).values())
    assert sc.vertex_orbits(g, 3)[:, 3].tolist() == triangles
    assert sc.vertex_orbits(g, "triangle")[:, 0].tolist() == triangles
    assert sc.count(g, "triangle") == sc.census(g, 3)["G2"] == sum(triangles) // 3


def test_triad_census_agrees_with_networkx(digraph):
    census = sc.census(digraph, 3, directed=True)
    triads = nx.triadic_census(digraph)
    for disconnected in ("003", "012", "102"):
        del triads[disconnected]
    assert len(census) == 13
    assert {name: census[name] for name in triads} == triads
    assert sc.count(digraph, "030T", directed=True, induced=True) == census["38"]
    orbits = sc.vertex_orbits(digraph, 3, directed=True)
    assert orbits.shape == (len(digraph), 33)
    assert orbits[:, 3:].sum() == 3 * sum(triads.values())


@pytest.mark.parametrize("k", [3, 4, 5, 6])
def test_census_agrees_with_igraph(g, k):
    theirs = igraph.Graph.from_networkx(g)
    census = sc.census(theirs, k)
    counts = [(i, n) for i, n in enumerate(theirs.motifs_randesu(k)) if not math.isnan(n)]
    assert len(counts) == {3: 2, 4: 6, 5: 21, 6: 112}[k]
    for number, count in counts:
        assert census[text_of(igraph.Graph.Isoclass(k, number))] == count


@pytest.mark.parametrize("k", [3, 4])
def test_directed_motifs_agree_with_igraph(digraph, k):
    theirs = igraph.Graph.from_networkx(digraph)
    census = sc.census(theirs, k, directed=True)
    for number, count in enumerate(theirs.motifs_randesu(k)):
        if not math.isnan(count):
            assert census[text_of(igraph.Graph.Isoclass(k, number, directed=True), ">")] == count
    assert {m.id: m.count for m in sc.motifs(theirs, k, directed=True, samples=2)} == census


@pytest.mark.parametrize("k", [4, 5])
def test_orbits_agree_with_orbit_count(g, k):
    for form in (g, sc.Graph(g)):
        assert np.array_equal(sc.vertex_orbits(form, k), orbit_count.node_orbit_counts(g, k))
        assert np.array_equal(sc.edge_orbits(form, k), orbit_count.edge_orbit_counts(g, k))


def test_cycles_agree_with_networkx(g):
    cycles = [c for c in nx.simple_cycles(g, 6) if len(c) == 6]
    at_vertex = Counter(v for c in cycles for v in c)
    at_edge = Counter(frozenset((c[i - 1], c[i])) for c in cycles for i in range(6))
    assert sc.count(g, "cycle6") == sc.census(g, 6, induced=False)["cycle6"] == len(cycles)
    assert sc.vertex_orbits(g, "cycle6", induced=False)[:, 0].tolist() == [at_vertex[v] for v in g]
    by_edge = sc.edge_orbits(g, "cycle6", induced=False)[:, 0].tolist()
    assert by_edge == [at_edge[frozenset(edge)] for edge in g.edges]
    holes = sum(len(c) == 6 for c in nx.chordless_cycles(g, 6))
    assert sc.count(g, "cycle6", induced=True) == holes


def test_homomorphisms_of_a_cycle_are_closed_walks(g):
    walks = np.linalg.matrix_power(nx.to_numpy_array(g, dtype=np.int64), 8).diagonal()
    assert sc.homomorphisms(g, "cycle8") == walks.sum()
    assert np.array_equal(sc.vertex_homomorphisms(g, "cycle8"), np.tile(walks, (8, 1)).T)


def test_graphlets_are_the_connected_sets(g):
    g = nx.relabel_nodes(g.subgraph(range(12)), lambda v: ("atom", v))
    blocks = list(sc.graphlets(g, 3, rows=2))
    assert all(block.shape in ((1, 3), (2, 3)) for block in blocks)
    listed = sorted(tuple(sorted(row)) for block in blocks for row in block)
    sets = itertools.combinations(sorted(g), 3)
    assert listed == [each for each in sets if nx.is_connected(g.subgraph(each))]
    assert list(sc.graphlets(g, 13)) == []


def test_find_gives_the_graphs_own_vertices():
    g = nx.Graph([("hub", "a"), ("hub", "b"), ("hub", "c"), ("a", "b")])
    assert sc.find(g, "claw") is None
    assert sc.find(g, "0-1 0-2 0-3", induced=False)[0] == "hub"
    assert set(sc.find(sc.Graph(g), "triangle")) == {"hub", "a", "b"}


def test_motifs_depend_on_the_seed_alone():
    g = nx.connected_caveman_graph(6, 5)
    found = sc.motifs(g, 3, samples=50, seed=3, threads=1)
    assert found == sc.motifs(sc.Graph(g), 3, samples=50, seed=3, threads=2)
    assert found != sc.motifs(g, 3, samples=50, seed=4)
    triangle = found[1]
    assert (triangle.name, triangle.p_high, triangle.p_low) == ("triangle", 1 / 51, 1)
    assert triangle.z == pytest.approx((triangle.count - triangle.mean) / triangle.sd)


def test_a_batch_gives_what_each_graph_gives():
    graphs = [nx.gnp_random_graph(n, 0.3, seed=n) for n in range(20)]
    for name, of in [
        ("vertex_orbits", 4),
        ("edge_orbits", "house"),
        ("census", 5),
        ("count", "cycle6"),
        ("homomorphisms", "cycle5"),
        ("vertex_homomorphisms", "path4"),
    ]:
        each = [getattr(sc, name)(g, of) for g in graphs]
        np.testing.assert_equal(getattr(sc.batch, name)(iter(graphs), of, threads=3), each)
        assert getattr(sc.batch, name)([], of) == []


def test_distances_are_those_of_the_table(data):
    with open(data / "expected/distances.tsv") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    assert len(rows) == 10
    for row in rows:
        paths = [data / f"small-networks/{row[side]}.edges" for side in ("first", "second")]
        pair = [sc.Graph(edges=np.loadtxt(path)) for path in paths]
        row["gdd"] = 1 - float(row["gdd_agreement"])
        for metric in ("gcd11", "gcd58", "gcd73", "gdd", "netemd"):
            assert sc.distances(pair, metric)[0, 1] == pytest.approx(float(row[metric]), abs=1e-5)
        windowed = sc.distances(pair, "netemd", window=1)
        assert windowed[1, 0] == pytest.approx(float(row["netemd_window_1"]), abs=1e-5)


@pytest.mark.parametrize("metric", ["gcd11", "gcd58", "gcd73", "gdd", "netemd"])
def test_distances_are_numbers_even_without_edges(g, metric):
    renumbered = nx.to_scipy_sparse_array(g, list(g)[::-1])
    matrix = sc.distances([g, renumbered, nx.empty_graph(4), nx.cycle_graph(9)], metric)
    assert np.array_equal(matrix, matrix.T)
    assert matrix[0, 1] == 0
    assert (matrix[1, 2:] > 0).all()
    assert sc.distances([], metric).shape == (0, 0)


def test_each_method_runs_by_name():
    g = nx.karate_club_graph()
    assert sc.count(g, "house", induced=True, method="drts") == 139
    assert sc.census(g, 5, method="drts") == sc.census(g, 5)
    assert sc.homomorphisms(g, "triangle", method="dag-tree") == 270
    rows = sc.vertex_homomorphisms(g, "house", method="dag_tree")
    assert np.array_equal(rows, sc.vertex_homomorphisms(g, "house"))
    for method in ("modular", "deterministic"):
        found = sc.find(g, "diamond", method=method)
        assert g.subgraph(found).number_of_edges() == 5
    with pytest.raises(ValueError, match="It takes the connected patterns on up to 5"):
        sc.count(g, "cycle6", method="drts")
    with pytest.raises(ValueError, match="finds the diamond and the co-diamond"):
        sc.find(g, "claw", method="deterministic")
    with pytest.raises(ValueError, match='method must be "auto" or "drts"'):
        sc.count(g, "house", method="modular")


def test_a_graph_that_keeps_its_ranking_serves_any_calls_in_turn(digraph):
    kept = sc.Graph(digraph)
    for _ in range(2):
        assert sc.census(kept, 4, directed=False) == sc.census(digraph, 4, directed=False)
        assert sc.triad_census(kept) == nx.triadic_census(digraph)
        rows = sc.edge_orbits(kept, 3, directed=False)
        assert np.array_equal(rows, sc.edge_orbits(digraph, 3, directed=False))
