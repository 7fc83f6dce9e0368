"""Types come from where people keep them, and only when they are asked for."""

import csv
import enum
import pickle
import warnings
from types import SimpleNamespace

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse
import subcount as sc

pytestmark = pytest.mark.filterwarnings("ignore::subcount.ReadingWarning")

EDGES = [(0, 1), (1, 2), (2, 0), (2, 3)]
ATOMS = [6, 6, 8, 7]
BONDS = [1, 2, 1, None]
WEIGHTS = [0.5, -2, 3, -1]


def types_of(g):
    """With the labels as text, after a round trip through a pickle."""
    g = pickle.loads(pickle.dumps(g))
    vertices = dict(zip(map(str, g.vertices), g.vertex_types or (), strict=False))
    ends = ["".join(sorted(map(str, edge))) for edge in g.edges.tolist()]
    return vertices, dict(zip(ends, g.edge_types or (), strict=False))


OF_VERTICES = {"0": "6", "1": "6", "2": "8", "3": "7"}
OF_EDGES = {"01": ("1",), "12": ("2",), "02": ("1",), "23": ()}
SIGNS = {"01": ("+",), "12": ("-",), "02": ("+",), "23": ("-",)}


def molecule():
    g = nx.Graph()
    g.add_nodes_from((v, {"atom": atom}) for v, atom in enumerate(ATOMS))
    for edge, bond, weight in zip(EDGES, BONDS, WEIGHTS, strict=True):
        g.add_edge(*edge, bond=bond, weight=weight)
    return g


def table():
    return pd.DataFrame(EDGES, columns=["source", "target"]).assign(bond=BONDS, weight=WEIGHTS)


def test_attributes():
    for g in (molecule(), igraph.Graph.from_networkx(molecule())):
        ready = sc.Graph(g, vertex_types="atom", edge_types="bond")
        assert types_of(ready) == (OF_VERTICES, OF_EDGES)
        assert ready.edges.tolist() == sc.Graph(g).edges.tolist()
        assert types_of(sc.Graph(g, signs="weight")) == ({}, SIGNS)
        assert sc.Graph(g).vertex_types is None
        assert sc.census(g, 3)["triangle"] == 1
    in_order = [bond for *_, bond in molecule().edges(data="bond")]
    for g in (molecule(), sc.Graph(molecule())):
        assert types_of(sc.Graph(g, edge_types=in_order)) == ({}, OF_EDGES)
    step = sc.Graph(sc.Graph(molecule(), vertex_types="atom"), edge_types=in_order)
    assert types_of(step) == (OF_VERTICES, OF_EDGES)


def test_a_pair_has_all_its_types():
    g = nx.MultiDiGraph()
    g.add_edges_from([(0, 1, {"t": "a"}), (0, 1, {"t": ["b", 3], "w": -1}), (1, 0, {"t": {"c"}})])
    frame = nx.to_pandas_edgelist(g)
    for form in (g, frame):
        ready = sc.Graph(form, edge_types="t", signs="w", directed=True)
        assert list(map(set, ready.arc_types)) == [{"a", "b", "3", "-"}, {"c"}]
        assert list(map(set, ready.edge_types)) == [{"a", "b", "c", "3", "-"}]


@pytest.mark.parametrize(
    "atoms",
    [
        np.array(ATOMS, "u1"),
        np.array(ATOMS, float)[:, None],
        np.eye(9)[ATOMS],
        [np.int64(6), 6.0, "8", enum.Enum("Atom", {"N": 7}).N],
        pd.Categorical(ATOMS),
        pd.Series(ATOMS, dtype="category").iloc[::-1],
        dict(reversed(list(enumerate(ATOMS)))),
        pd.DataFrame({"id": [3, 2, 1, 0], "atom": ATOMS[::-1]}),
    ],
    ids=lambda atoms: type(atoms).__name__,
)
def test_the_forms_of_vertex_types(atoms):
    g = sc.Graph(edges=EDGES, vertex_types=atoms, edge_types=np.array(BONDS, float))
    assert types_of(g) == (OF_VERTICES, OF_EDGES)


def test_booleans_are_not_numbers():
    assert sc.Graph(edges=[(0, 1)], vertex_types=[1, 0]).vertex_types == ["1", "0"]
    for truths in ([True, False], np.array([True, False])):
        assert sc.count(sc.Graph(edges=[(0, 1)], vertex_types=truths), "0:True-1:False") == 1


def test_frames():
    frame = table().set_axis([7, 7, 5, 4])
    other = SimpleNamespace(columns=list(frame.columns), to_pandas=lambda: frame)
    for form in (frame, frame.convert_dtypes(), frame.astype({"bond": "category"}), other):
        for bonds in ("bond", 3, BONDS, frame["bond"]):
            g = sc.Graph(form, vertex_types=dict(enumerate(ATOMS)), edge_types=bonds)
            assert types_of(g) == (OF_VERTICES, OF_EDGES)
        assert types_of(sc.Graph(edges=form, signs="weight")) == ({}, SIGNS)
    assert types_of(sc.Graph(table(), signs=table()["weight"].sort_values())) == ({}, SIGNS)
    assert sc.Graph(frame, edge_types="bond", where="bond >= 2").edge_types == [("2",)]
    assert frame.equals(table().set_axis([7, 7, 5, 4]))


def test_the_signs_of_a_matrix():
    sparse = scipy.sparse.coo_array((WEIGHTS, tuple(np.transpose(EDGES))), shape=(4, 4))
    named = pd.DataFrame(sparse.toarray(), list("0123"), list("0123"))
    for matrix in (sparse, sparse.tocsr(), sparse.toarray(), named):
        for signs in (True, "weight"):
            assert types_of(sc.Graph(matrix, signs=signs)) == ({}, SIGNS)
            assert types_of(sc.Graph(adjacency=matrix, signs=signs)) == ({}, SIGNS)
        assert sc.count(matrix, "0>1[+] 1>2[-]", directed=True, signs=True) == 1


def test_files_and_tables_of_vertices(tmp_path):
    edges, vertices = tmp_path / "bonds.csv", tmp_path / "atoms.csv"
    table().convert_dtypes().to_csv(edges, index=False)
    atoms = pd.DataFrame({"id": range(5), "type": [*ATOMS, 1], "mass": [12, 12, 16, 14, 1]})
    atoms.to_csv(vertices, index=False)
    for g, own in ((edges, "4"), (table(), 4), (molecule(), 4)):
        for given in (vertices, str(vertices), atoms, dict(enumerate([*ATOMS, 1]))):
            ready = sc.Graph(g, vertex_types=given, edge_types="bond")
            assert types_of(ready) == ({**OF_VERTICES, "4": "1"}, OF_EDGES)
            assert ready.vertices[-1] == own
        for given in (vertices, atoms):
            assert sc.count(g, "0:12-1:16", vertex_table=given, vertex_types="mass") == 2
    assert types_of(*sc.read_graphs(edges, signs=4)) == ({}, SIGNS)
    with pytest.raises(FileNotFoundError):
        sc.Graph(edges, vertex_table=tmp_path / "absent.csv")


def test_a_format_s_own_types_are_seen_only_by_a_typed_pattern(tmp_path):
    parts = {
        "A": "1, 2\n2, 1\n2, 3\n3, 2\n4, 5\n5, 4\n",
        "graph_indicator": "1\n1\n1\n2\n2\n",
        "node_labels": "6\n8\n6\n6\n6\n",
        "edge_labels": "1\n1\n2\n2\n1\n1\n",
    }
    for part, text in parts.items():
        (tmp_path / f"M_{part}.txt").write_text(text)
    tagged = tmp_path / "m.txt"
    tagged.write_text(
        "t # 0\nv 0 6\nv 1 8\nv 2 6\ne 0 1 1\ne 1 2 2\nt # 1\nv 0 6\nv 1 6\ne 0 1 1\n"
    )
    from_tu = sc.read_graphs(tmp_path / "M_A.txt", format="tu")
    for graphs in (from_tu, sc.read_graphs(tagged), tagged):
        assert sc.batch.count(graphs, "0:6-1[1]") == [1, 2]
        assert [row["edge"] for row in sc.batch.census(graphs, 3)] == [2, 1]
    assert [row["0:6-1:8"] for row in sc.batch.census(tagged, 3, vertex_types="label")] == [2, 0]
    (tmp_path / "M_node_labels.txt").write_text("6\n")
    assert len(sc.read_graphs(tmp_path / "M_A.txt", format="tu")) == 2


def test_the_sides_are_types():
    visits = pd.DataFrame({"source": np.arange(18) % 7, "target": np.arange(18) % 5})
    g = sc.Graph(visits, bipartite=True)
    wedges = sum(d * (d - 1) // 2 for d in visits["source"].value_counts())
    drawn = sc.rewired(g, seed=1)
    assert sc.count(g, "0:L-1 0-2") == sc.count(drawn, "0:L-1 0-2") == wedges
    assert {u[0] + v[0] for u, v in drawn.edges} == {"LR"}
    assert sc.census(g, 3)["edge"] == 18


def test_pytorch_geometric(geometric):
    import torch

    data = geometric.data.Data(
        x=torch.eye(9)[ATOMS],
        edge_index=torch.tensor(EDGES).t(),
        node_type=torch.tensor(ATOMS),
        edge_type=torch.tensor([1, 2, 1, 0]),
    )
    expected = OF_VERTICES, {**OF_EDGES, "23": ("0",)}
    assert types_of(sc.Graph(data)) == expected
    assert types_of(sc.Graph(data, vertex_types="x", edge_types=data.edge_type)) == expected
    assert sc.batch.count([data, sc.Graph(data)], "0:6-1:8[2]", directed=False) == [1, 1]
    assert sc.census(data, 3, directed=False)["triangle"] == 1
    assert sc.census(data, 3, directed=False, vertex_types="node_type")["0:6-1:8"] == 2
    data.edge_type = torch.ones(9)
    assert sc.census(sc.Graph(data, directed=False), 3)["triangle"] == 1


def test_numbers_that_are_no_types():
    g = nx.path_graph(30)
    frame = nx.to_pandas_edgelist(g).assign(score=range(29))
    for form, scores in ((g, range(29)), (frame, "score")):
        with pytest.warns(sc.ReadingWarning, match="29 different.*signs=.*where="):
            sc.Graph(form, edge_types=scores)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        sc.Graph(g, edge_types=np.arange(29) % 10)
        sc.Graph(g, signs=range(29))


@pytest.mark.parametrize(
    ("how", "error", "cause"),
    [
        ({"vertex_types": "element"}, ValueError, "'element'; they have 'atom'"),
        ({"edge_types": "order"}, ValueError, "'order'; they have 'bond', 'weight'"),
        ({"vertex_types": [6, 6]}, ValueError, "2 values, but there are 4 vertices"),
        ({"signs": [1] * 5}, ValueError, "5 values, but there are 4 edges"),
        ({"vertex_types": {0: 6, 1: 6, 3: 7}}, ValueError, "vertex 2 is missing"),
        ({"vertex_types": [6, np.nan, 8, 7]}, ValueError, "vertex 1 has no type"),
        ({"vertex_types": [6, 6, {7, 8}, 7]}, ValueError, "vertex 2 has two types"),
        ({"vertex_types": pd.Series(range(5), [0, 1, 2, 3, 3])}, ValueError, "3 has two types"),
        ({"vertex_types": np.ones((4, 2))}, ValueError, "one-hot"),
        ({"vertex_types": [object()] * 4}, TypeError, "text or an integer"),
        ({"edge_types": "weight"}, ValueError, r"0\.5; signs=.*where="),
        ({"edge_types": {(0, 1): 1}}, TypeError, "a name or an array"),
        ({"signs": list("+-ab")}, ValueError, "'a'; edge_types="),
    ],
)
def test_bad_types(how, error, cause):
    for call in (sc.Graph, lambda g, **own: sc.batch.count([g, g], "0-1", **own)):
        with pytest.raises(error, match=cause):
            call(molecule(), **how)


def test_an_unknown_column():
    with pytest.raises(ValueError, match=r"'order'.*'bond', 'weight'"):
        sc.Graph(table(), edge_types="order")


def test_real_graphs(data):
    def read(name):
        folder = data / "typed"
        return sc.Graph(folder / f"{name}.edges", vertex_types=folder / f"{name}.types.csv")

    def rows(name):
        with open(data / "expected" / name) as file:
            return list(csv.DictReader(file, delimiter="\t"))

    pages = read("facebook-pages")
    first = rows("typed_copies.tsv")[0]
    assert sc.count(pages, first["pattern"]) == int(first["copies"])
    first = rows("typed_census.tsv")[0]
    counts = sc.census(read("cora"), 3)
    of_three = [count for text, count in counts.items() if " 2:" in text]
    assert (len(of_three), sum(of_three)) == (int(first["classes"]), int(first["total"]))
