"""The verbs for one pattern: directions, chosen rows, listing, and asking first."""

import networkx as nx
import numpy as np
import pytest
import subcount as sc
from networkx.algorithms.isomorphism import DiGraphMatcher

LOOP = "0>1 1>2 0>2"


def embeddings(g, induced):
    matcher = DiGraphMatcher(g, nx.DiGraph([(0, 1), (1, 2), (0, 2)]))
    found = matcher.subgraph_isomorphisms_iter if induced else matcher.subgraph_monomorphisms_iter
    return sorted(tuple(sorted(each, key=each.get)) for each in found())


@pytest.mark.parametrize("induced", [False, True])
def test_a_directed_pattern_agrees_with_networkx(digraph, induced):
    how = {"directed": True, "induced": induced}
    truth = embeddings(digraph, induced)
    assert truth
    listed = np.concatenate(list(sc.copies(digraph, LOOP, rows=3, **how)))
    assert sorted(map(tuple, listed.tolist())) == truth
    assert tuple(sc.find(digraph, LOOP, **how)) in truth
    assert sc.count(digraph, "id38", **how) == len(truth)
    by_vertex = [[sum(copy[role] == v for copy in truth) for role in range(3)] for v in digraph]
    assert sc.vertex_orbits(digraph, LOOP, **how).tolist() == by_vertex
    by_arc = [
        [sum([copy[a], copy[b]] == arc for copy in truth) for a, b in [(0, 1), (0, 2), (1, 2)]]
        for arc in sc.Graph(digraph).arcs.tolist()
    ]
    assert sc.edge_orbits(digraph, LOOP, **how).tolist() == by_arc


def test_copies_come_under_their_own_labels():
    g = nx.Graph([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")])
    assert [sorted(row) for block in sc.copies(g, "triangle") for row in block] == [["a", "b", "c"]]
    assert sum(map(len, sc.copies(g, "wedge", induced=False))) == 5


def test_rows_at_chosen_vertices():
    g = nx.relabel_nodes(nx.petersen_graph(), str)
    g.add_edge("0", "tail")
    for of in ("cycle9", 4):
        rows = sc.vertex_orbits(g, of, induced=False)
        assert rows.any()
        assert (sc.vertex_orbits(g, of, induced=False, at=["tail", "0"]) == rows[[10, 0]]).all()
    assert sc.vertex_orbits(g, "paw", at=[]).shape == (0, 3)
    with pytest.raises(ValueError, match="no vertex 'x'"):
        sc.vertex_orbits(g, "paw", at=["x"])
    with pytest.raises(TypeError, match="many vertices"):
        sc.vertex_orbits(g, "paw", at="tail")


def test_explain():
    paw = sc.explain("0-1 1-2 2-0 2-3")
    assert (paw.name, paw.automorphisms, paw.orbits) == ("paw", 2, [0, 0, 1, 2])
    assert paw.induced_seconds is None
    told = sc.explain("cycle12", nx.complete_graph(40), threads=1)
    assert told.subgraphs_method == "matching"
    assert told.subgraphs_seconds > 3600 > 1 > told.induced_seconds
    assert sc.explain("bifan", nx.DiGraph([(0, 1)]), directed=True).id == "204"


def test_orbit_roles_name_the_columns(digraph):
    assert [role.name for role in sc.orbit_roles(3)] == ["edge", "wedge", "wedge", "triangle"]
    assert len(sc.orbit_roles(4, directed=True)) == 730
    columns = sc.vertex_orbits(digraph, 3, directed=True).T
    for column, role in zip(columns, sc.orbit_roles(3, directed=True), strict=True):
        orbit = sc.explain(role.edges, directed=True).orbits[role.vertex]
        assert (sc.vertex_orbits(digraph, role.edges, directed=True)[:, orbit] == column).all()
