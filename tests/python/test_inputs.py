"""Each kind of graph, and each way to get one wrong."""

import gzip
import pickle
import subprocess
import sys
from types import SimpleNamespace

import igraph
import networkx as nx
import numpy as np
import pytest
import scipy.sparse
import subcount as sc

# A triangle with a tail, a loop and two repeats. Vertex 4 is alone, and 5 has only the loop.
ARCS = [(2, 0), (0, 1), (1, 2), (2, 3), (1, 0), (5, 5), (0, 1)]
ORBITS = [[2, 1, 0, 1], [2, 1, 0, 1], [3, 0, 2, 1], [1, 2, 0, 0], [0] * 4, [0] * 4]
TRIADS = {"120C": 1, "021C": 1, "021D": 1}


def check(g, directed=True):
    assert sc.vertex_orbits(g, 3, directed=False).tolist() == ORBITS
    ends = sc.Graph(g).edge_index.T.tolist()
    assert sorted(map(sorted, ends)) == [[0, 1], [0, 2], [1, 2], [2, 3]]
    assert sc.edge_orbits(g, 3, directed=False)[:, 1].tolist() == [3 not in edge for edge in ends]
    if directed:
        census = sc.census(g, 3, directed=True)
        assert {name: census[name] for name in TRIADS} == TRIADS
        assert sum(census.values()) == 3
    else:
        with pytest.raises(ValueError, match="undirected"):
            sc.census(g, 3, directed=True)


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph, nx.DiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize(
    "labels",
    [
        list(range(6)),
        [5, 1, 0, 3, 2, 4],
        [-1, 2**40, 7, 1, 0, 3],
        [2**70, 0, 1, 2, 3, 4],
        ["1", 1, (0, 1), 2.5, frozenset(), "é"],
        [(i, i) for i in range(6)],
    ],
)
def test_networkx(kind, labels):
    g = kind()
    g.add_nodes_from(labels)
    g.add_edges_from((labels[u], labels[v]) for u, v in ARCS)
    check(g, g.is_directed())
    check(g.subgraph(labels), g.is_directed())
    ready = pickle.loads(pickle.dumps(sc.Graph(g)))
    check(ready, g.is_directed())
    assert ready.vertices == labels
    assert ready.edges.tolist() == [[labels[u], labels[v]] for u, v in ready.edge_index.T]


def test_edges_come_in_the_order_of_networkx(g):
    assert list(map(tuple, sc.Graph(g).edges.tolist())) == list(g.edges)


@pytest.mark.parametrize("directed", [False, True])
def test_igraph(directed):
    check(igraph.Graph(6, ARCS, directed), directed)


@pytest.mark.parametrize("layout", ["coo", "csr", "csc", "lil", "dok", "bsr", "dia"])
@pytest.mark.parametrize("kind", [scipy.sparse.coo_array, scipy.sparse.coo_matrix])
def test_scipy(layout, kind):
    rows, columns = zip(*ARCS, (3, 4), (4, 0), (4, 0), strict=True)
    values = [0.5, -1, 2, 1, 1, 1, -1, 0, 1, -1]  # the last three make no edge
    matrix = kind((values, (rows, columns)), shape=(6, 6)).asformat(layout)
    stored = matrix.nnz
    check(matrix)
    assert matrix.nnz == stored


@pytest.mark.parametrize("dtype", [*np.typecodes["AllInteger"], ">i4", "f4", "f8"])
def test_arrays_of_any_type_and_stride(dtype):
    edges = np.array(ARCS, dtype)
    wide = np.zeros((14, 6), dtype)
    wide[::2, ::3] = edges
    packed = np.zeros(7, [("flag", "u1"), ("ends", dtype, 2)])
    packed["ends"] = edges
    frozen = np.frombuffer(edges.tobytes(), dtype).reshape(7, 2)
    for form in (
        edges,
        edges[::-1],
        np.asfortranarray(edges),
        wide[::2, ::3],
        packed["ends"],
        frozen,
    ):
        check(sc.Graph(edges=form))
        check(sc.Graph(edge_index=form.T, n=np.int8(6)))


@pytest.mark.parametrize(
    "labels",
    [
        list("abcdef"),
        [2**63 + v for v in range(5)] + [3],
        [2**40, 1, 2, 3, 4, 5],
        [1, "1", 2, 3, 4, 5],
    ],
)
def test_ids_that_are_labels(labels):
    edges = [(labels[u], labels[v]) for u, v in ARCS]
    for g in (sc.Graph(edges=edges), sc.Graph(edge_index=np.array(edges, object).T)):
        rows = dict(zip(g.vertices, sc.vertex_orbits(g, 3).tolist(), strict=True))
        assert rows == {labels[v]: ORBITS[v] for v in (0, 1, 2, 3, 5)}
    ids = np.array([[2**63 + 1, 5], [5, 2**40]], "u8")
    assert sc.Graph(edges=ids).edges.tolist() == ids.tolist()
    assert sc.Graph(edges=np.array([["b", "a"]])).vertices == ["b", "a"]


@pytest.mark.parametrize("dtype", [bool, "u1", float])
def test_dense_matrices(dtype):
    matrix = np.zeros((6, 6), dtype)
    matrix[tuple(np.transpose(ARCS))] = 1
    check(matrix)
    check(sc.Graph(adjacency=matrix.tolist()))
    assert sc.batch.count(np.stack([matrix] * 2), "K3", directed=False) == [1, 1]


def test_data_whose_keys_are_a_property():
    check(SimpleNamespace(edge_index=np.transpose(ARCS), num_nodes=6, keys=["edge_index"]))


def test_graphs_without_edges():
    assert sc.vertex_orbits(sc.Graph(edges=[], n=3), 4).tolist() == [[0] * 15] * 3
    assert sc.vertex_orbits(nx.Graph(), 5).shape == (0, 73)
    assert sc.edge_orbits(igraph.Graph(2), 4).shape == (0, 12)
    assert sc.Graph(scipy.sparse.csr_array((3, 3))).edges.shape == (0, 2)
    assert sc.vertex_orbits(SimpleNamespace(edge_index=None, num_nodes=2), 3).shape == (2, 4)


def test_pytorch_geometric(geometric):
    import torch

    data = geometric.data.Data(edge_index=torch.tensor(ARCS).t(), num_nodes=6)
    check(data)
    check(sc.Graph(edge_index=data.edge_index))
    assert sc.batch.count(geometric.datasets.KarateClub(), "triangle") == [45]
    assert torch.tensor(sc.vertex_orbits(data, 3, directed=False)).tolist() == ORBITS
    Data, x, ends = geometric.data.Data, torch.ones(6, 1), data.edge_index
    for other, cause in [
        (Data(x, adj_t=torch.eye(6).to_sparse()), "adj_t"),
        (Data(x, hyperedge_index=ends), "hyperedge_index"),
        (Data(edge_index=ends, x_s=x, x_t=x), "two sets"),
        (data.to_heterogeneous(), "to_homogeneous"),
    ]:
        with pytest.raises((TypeError, ValueError), match=cause):
            sc.census(other, 3)


def test_a_generator_may_change_one_graph():
    def growing(g):
        for v in range(2, 5):
            g.add_edges_from((u, v) for u in range(v))
            yield g

    assert sc.batch.count(growing(nx.path_graph(2)), "triangle") == [1, 4, 10]


def test_repeats_do_not_wrap_to_no_edge():
    matrix = scipy.sparse.coo_array((np.ones(256, "u1"), ([0] * 256, [1] * 256)), shape=(2, 2))
    assert sc.Graph(matrix).edges.tolist() == sc.Graph(edges={(0, 1)}).edges.tolist() == [[0, 1]]


def test_no_other_library_is_imported():
    program = """
import sys, types, subcount
data = types.SimpleNamespace(edge_index=[[0, 1, 2], [1, 2, 0]], num_nodes=4)
assert subcount.count(data, "triangle") == 1
assert not {"torch", "networkx", "scipy", "igraph", "tqdm"} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", program], check=True)


def test_files(tmp_path):
    text = "n,regulator,gene\n1,crp,araC\n2,araC,araB\n3,crp,araB\n4,crp,crp\n"
    path = tmp_path / "gènes.csv.gz"
    path.write_bytes(gzip.compress(text.encode()))
    with pytest.warns(sc.ReadingWarning, match="gènes.*dropped 1 loop") as caught:
        g = sc.Graph(path, columns=["regulator", 3], directed=True)
    assert [warning.filename for warning in caught] == [__file__]
    assert g.vertices == ["crp", "araC", "araB"]
    assert sc.count(g, "feed_forward_loop", directed=True) == 1
    assert sc.count(g, "triangle", directed=False) == 1

    path.write_text("a b\nb c\nc a\nb a\n")
    with pytest.warns(sc.ReadingWarning, match="as in a → b"):
        assert sc.count(str(path), "0<>1", directed=True) == 1
    path.write_bytes(gzip.compress(b"1 2\n" * 2**20) * 110)
    with pytest.raises(ValueError, match="limit of 384 MiB"):
        sc.census(path, 3)
    path.write_bytes(gzip.compress(text.encode())[:-9])
    with pytest.raises(ValueError, match="cut short"):
        sc.census(path, 3)
    path.write_text("id,from_gene,to_gene,other\n1,a,b,c\n2,b\n")
    with pytest.raises(ValueError, match=r"gènes\.csv\.gz:\d"):
        sc.census(path, 3)
    with pytest.raises(FileNotFoundError):
        sc.census(tmp_path / "absent.txt", 3)


def test_a_file_of_many_graphs(tmp_path):
    path = tmp_path / "three.g6"
    path.write_text("Bw\nBg\nC~\n")
    assert sc.batch.count(path, "K3") == sc.batch.count(sc.read_graphs(path), "K3") == [1, 0, 4]
    with pytest.raises(ValueError, match="holds 3 graphs"):
        sc.count(path, "K3")


PATH = nx.path_graph(4)
ARROW = nx.DiGraph([(0, 1)])


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: sc.Graph(edges=[(0, -1)]), ValueError, "negative, but one is -1"),
        (lambda: sc.Graph("any.csv", header=0), TypeError, "header must be"),
        (lambda: sc.Graph("any.csv", comments=["#"]), TypeError, "comments must be"),
        (lambda: sc.count(ARROW, "030T"), ValueError, "directed=True"),
        (lambda: sc.Graph(edges=[(-5, -3)]), ValueError, "-5"),
        (lambda: sc.Graph(edges=np.array([(0, -1)], "i1")), ValueError, "-1"),
        (lambda: sc.Graph(edges=[(0, 1.5)]), ValueError, "whole numbers, but one is 1.5"),
        (lambda: sc.Graph(edges=[(0, np.nan)]), ValueError, "nan"),
        (lambda: sc.Graph(edges=np.array([(0, 2**24 + 1)], "f4")), ValueError, "float32"),
        (lambda: sc.Graph(edges=np.array([(0, 2**64 - 1)], "u8"), n=2), ValueError, str(2**64 - 1)),
        (lambda: sc.Graph(edges=[], n=2**32), ValueError, "at most"),
        (lambda: sc.Graph(edges=[(0, 2**32 + 1)], n=3), ValueError, str(2**32 + 1)),
        (lambda: sc.Graph(edges=[(0, 3)], n=3), ValueError, "3 vertices"),
        (lambda: sc.Graph(edges=[(0, 1)], n=-1), ValueError, "n must be at least 0"),
        (lambda: sc.Graph(edges=[("a", None)]), ValueError, "lacks an end"),
        (lambda: sc.Graph(edges=[(True, False)]), TypeError, "bool"),
        (lambda: sc.Graph(edges=np.zeros((2, 3), int)), ValueError, r"\(m, 2\)"),
        (lambda: sc.Graph(edge_index=np.zeros((3, 2), int)), ValueError, r"\(2, m\)"),
        (lambda: sc.Graph(PATH, edges=[]), TypeError, "exactly one"),
        (lambda: sc.Graph(PATH, n=9), TypeError, "goes with"),
        (lambda: sc.Graph(PATH, header=True), TypeError, "header"),
        (lambda: sc.census(np.eye(2, dtype=int), 3), TypeError, r"Graph\(edges="),
        (lambda: sc.census(np.diag([0, np.nan, 0]), 3), ValueError, "NaN in row 1, column 1"),
        (
            lambda: sc.Graph(scipy.sparse.csr_array([[0, np.nan], [1, 0]])),
            ValueError,
            "NaN in row 0",
        ),
        (lambda: sc.homomorphisms(ARROW, "K3", directed=True), TypeError, "directed=False"),
        (lambda: sc.Graph(PATH, directed=True), ValueError, "undirected"),
        (lambda: sc.distances([sc.Graph(PATH)] * 10**6), MemoryError, "8000000000000 bytes"),
        (lambda: sc.census(None, 3), TypeError, "NoneType"),
        (lambda: sc.census(scipy.sparse.csr_array((2, 3)), 3), ValueError, "square"),
        (lambda: sc.census(PATH, 7), ValueError, "7"),
        (lambda: sc.census(PATH, 3.0), TypeError, "integer"),
        (lambda: sc.census(PATH, 3, thread=1), TypeError, "thread"),
        (lambda: sc.census(PATH, 3, threads=-1), ValueError, "threads"),
        (lambda: sc.edge_orbits(PATH, 6), ValueError, "6"),
        (lambda: sc.vertex_orbits(PATH, 3, dtype=str), TypeError, "dtype"),
        (lambda: sc.edge_orbits(ARROW, 3, directed=True), TypeError, "directed=False"),
        (lambda: sc.count(PATH, "0-1 1-2 2-3 3-4 5-6 6-7 7-8"), ValueError, "not connected"),
        (lambda: sc.count(PATH, "hous"), ValueError, "house"),
        (lambda: sc.count(PATH, [(0, 1)]), TypeError, "text"),
        (lambda: sc.count(ARROW, "0-1", directed=True), ValueError, "0-1"),
        (lambda: sc.graphlets(PATH, 0), ValueError, "at least 1"),
        (lambda: sc.motifs(PATH, 3, samples=0), ValueError, "samples"),
        (lambda: sc.distances([PATH], "gcd"), ValueError, "gcd11"),
        (lambda: sc.distances([PATH, nx.Graph()], "netemd"), ValueError, "a vertex"),
        (lambda: sc.batch.census(PATH, 3), TypeError, "many graphs"),
        (lambda: sc.batch.census([PATH, 5], 3), TypeError, r"graphs\[1\]"),
    ],
)
def test_bad_input_is_refused_with_its_cause(call, error, cause):
    with pytest.raises(error, match=cause):
        call()
