"""The verbs with types, against networkx's VF2 and brute force."""

import itertools
import pickle
import random
from collections import Counter

import networkx as nx
import numpy as np
import pytest
import subcount as sc
from networkx.algorithms.isomorphism import DiGraphMatcher, GraphMatcher

pytestmark = pytest.mark.filterwarnings("error")

NAMES = {"vertex_types": "kind", "edge_types": "bonds"}
KINDS = ["C", 'say "0-1" \\ [é]']
BONDS = [set(), {"a"}, {"a"}, {"b c"}, {"a", "b c"}]


def random_graph(directed, seed=1, n=14, bonds=BONDS):
    draw = random.Random(seed)
    g = nx.gnp_random_graph(n, 0.3 if directed else 0.45, seed=seed, directed=directed)
    for own in g.nodes.values():
        own["kind"] = draw.choice(KINDS)
    for own in g.edges.values():
        own["bonds"] = draw.choice(bonds)
    return nx.relabel_nodes(g, "v{}".format)


def pattern_like(g):
    """A wedge with a typed end, a typed edge, and parts that match anything."""
    p = type(g)()
    p.add_node(0, kind=KINDS[1])
    p.add_edge(0, 1, bonds={"a"})
    p.add_edge(1, 2)
    p.add_edge(1, 3)
    return p


def embeddings(g, p, induced):
    def fits(own, asked):
        if "bonds" not in asked:
            return True
        return asked["bonds"] == own["bonds"] if induced else asked["bonds"] <= own["bonds"]

    matcher = (DiGraphMatcher if g.is_directed() else GraphMatcher)(
        g, p, lambda own, asked: asked.get("kind") in (None, own["kind"]), fits
    )
    found = matcher.subgraph_isomorphisms_iter if induced else matcher.subgraph_monomorphisms_iter
    return {tuple(sorted(each, key=each.get)) for each in found()}


@pytest.mark.parametrize("induced", [False, True])
@pytest.mark.parametrize("directed", [False, True])
def test_one_pattern_agrees_with_networkx(directed, induced):
    g = random_graph(directed, n=18)
    p, how = pattern_like(g), {"directed": directed, "induced": induced, **NAMES}
    truth = embeddings(g, p, induced)
    copies = {(a, b, frozenset(ends)) for a, b, *ends in truth}  # 2 and 3 can be swapped
    assert copies
    assert sc.count(g, p, **how) == len(copies)
    assert tuple(sc.find(g, p, **how)) in truth
    listed = np.concatenate(list(sc.copies(g, p, rows=3, **how))).tolist()
    assert Counter((a, b, frozenset(ends)) for a, b, *ends in listed) == Counter(copies)

    by_vertex = [
        [
            sum(v in role for role in roles)
            for roles in zip(*[([a], [b], c) for a, b, c in copies], strict=True)
        ]
        for v in g
    ]
    assert sc.vertex_orbits(g, p, **how).tolist() == by_vertex
    assert sc.vertex_orbits(g, p, at=["v5", "v1"], **how).tolist() == [by_vertex[5], by_vertex[1]]

    key = tuple if directed else frozenset
    first = Counter(key((a, b)) for a, b, _ in copies)
    last = Counter(key((b, end)) for _, b, ends in copies for end in ends)
    rows = (sc.Graph(g).arcs if directed else sc.Graph(g).edges).tolist()
    assert sc.edge_orbits(g, p, **how).tolist() == [[first[key(e)], last[key(e)]] for e in rows]


@pytest.mark.parametrize("directed", [False, True])
def test_homomorphisms(directed):
    g = random_graph(directed)
    expected = sum(
        len(g[v]) ** 2
        for u in g
        for v, own in g[u].items()
        if g.nodes[u]["kind"] == KINDS[1] and "a" in own["bonds"]
    )
    assert sc.homomorphisms(g, pattern_like(g), directed=directed, **NAMES) == expected > 0


def test_a_networkx_pattern_needs_no_types(g, digraph):
    assert sc.count(g, nx.house_graph()) == sc.count(g, "house")
    loop = nx.DiGraph([("tf", "x"), ("x", "y"), ("tf", "y")])
    assert sc.count(digraph, loop, directed=True) == sc.count(digraph, "030T", directed=True)
    with pytest.raises(ValueError, match="directed=True"):
        sc.count(digraph, loop)


def test_a_graph_remembers_the_names_of_its_attributes():
    g = random_graph(False)
    p, expected = pattern_like(g), sc.count(g, pattern_like(g), **NAMES)
    ready = sc.Graph(g, **NAMES)
    assert sc.count(ready, p) == sc.count(pickle.loads(pickle.dumps(ready)), p) == expected
    with pytest.warns(sc.ReadingWarning, match=r"no types.*'kind'.*'type'"):
        sc.count(g, p, vertex_types=["C"] * len(g))


def test_an_edge_matches_any_arcs_in_a_typed_graph():
    g = sc.Graph(edges=[(0, 1), (1, 0), (2, 1)], edge_types=["a", "b", "a"], directed=True)
    assert sc.count(g, "0-1", directed=True) == 2
    assert sc.count(g, "0>1[b] 1-2", directed=True) == 0
    assert sc.count(g, "x->y[b] x-z", directed=True) == 1
    assert sc.count(g, "0-1[a][b]", directed=False) == 1


def classes(g, k):
    """How many connected sets of `k` vertices each class has."""

    def form(order):
        pairs = itertools.permutations(order, 2)
        links = [sorted(g[u][v]["bonds"]) if v in g[u] else None for u, v in pairs]
        return repr(([g.nodes[v]["kind"] for v in order], links))

    joined = nx.Graph(g)
    sets = (own for own in itertools.combinations(g, k) if nx.is_connected(joined.subgraph(own)))
    return Counter(min(map(form, itertools.permutations(own))) for own in sets)


@pytest.mark.parametrize("directed", [False, True])
def test_a_census_has_each_class(directed):
    g = random_graph(directed, n=10)
    ready = sc.Graph(g, **NAMES)
    counts = sc.census(ready, 3, directed=directed)
    expected = classes(g, 3) + (Counter() if directed else classes(g, 2))
    assert sorted(counts.values()) == sorted(expected.values())
    for induced in (True, False):
        for text, count in sc.census(ready, 3, directed=directed, induced=induced).items():
            assert sc.count(ready, text, directed=directed, induced=induced) == count


def test_a_class_is_found_in_any_numbering():
    counts = sc.census(nx.path_graph(3), 3, vertex_types=["C", "O", "N"])
    assert counts["0:C 1:O 2:N 0-1 1-2"] == counts["a:O-b:N a-c:C"] == 1
    assert "0:C 1:N 0-1" not in counts
    assert pickle.loads(pickle.dumps(counts.copy()))["0:O 1:C 0-1"] == 1


@pytest.mark.parametrize("induced", [False, True])
@pytest.mark.parametrize("directed", [False, True])
def test_the_censuses_of_a_batch_have_the_same_keys(directed, induced):
    graphs = [random_graph(directed, seed, 5) for seed in range(4)]
    graphs += [random_graph(directed, seed, 5, bonds=[None]) for seed in range(2)]
    for own in graphs[-1].edges.values():
        del own["bonds"]
    how = {"directed": directed, "induced": induced, **NAMES}
    rows = sc.batch.census(graphs, 3, **how)
    assert all(list(row) == list(rows[0]) for row in rows)
    assert list(sc.batch.census(graphs[::-1], 3, **how)[0]) == list(rows[0])
    for text in rows[0]:
        assert [row[text] for row in rows] == sc.batch.count(graphs, text, **how)
    if induced:
        plain = sc.batch.census(graphs, 3, directed=directed)
        assert [sum(row.values()) for row in rows] == [sum(row.values()) for row in plain]


def test_a_batch_warns_only_of_a_type_that_no_graph_has():
    graphs = [sc.Graph(nx.path_graph(3), vertex_types=list(atoms)) for atoms in ("CCO", "CNC")]
    assert sc.batch.count(graphs, "0:C 1:N 0-1") == [0, 2]
    assert sc.batch.count(graphs, "0:O 1:N 0-1") == [0, 0]
    rows = sc.batch.vertex_orbits(graphs, "0:C 1:N 0-1")
    assert [own.tolist() for own in rows] == [[[0, 0]] * 3, [[1, 0], [0, 2], [1, 0]]]
    with pytest.warns(sc.ReadingWarning, match='all the graphs.*"S"') as caught:
        assert sc.batch.count(graphs, "0:S 1:N 0-1") == [0, 0]
    assert len(caught) == 1


def test_a_type_that_the_graph_lacks():
    g = sc.Graph(nx.path_graph(3), vertex_types=list("CCO"))
    with pytest.warns(sc.ReadingWarning, match='"c".*"C", "O"') as caught:
        assert sc.count(g, "0:c-1") == 0
    assert [warning.filename for warning in caught] == [__file__]
    with pytest.warns(sc.ReadingWarning, match="no edge types"):
        assert sc.find(nx.path_graph(3), "0-1[+]") is None


def links_by_vertex(g, directed):
    kinds = dict(zip(g.vertices, g.vertex_types or [None] * len(g.vertices), strict=True))
    ends, types = (g.arcs, g.arc_types) if directed else (g.edges, g.edge_types)
    arcs = dict(zip(map(tuple, ends.tolist()), types or [()] * len(ends), strict=True))
    if not directed:
        arcs |= {(v, u): own for (u, v), own in arcs.items()}
    pairs = arcs.keys() | {(v, u) for u, v in arcs}
    return Counter((u, kinds[u], kinds[v], arcs.get((u, v)), arcs.get((v, u))) for u, v in pairs)


@pytest.mark.parametrize("types", [{}, NAMES], ids=["plain", "typed"])
@pytest.mark.parametrize("directed", [False, True])
def test_rewiring_keeps_the_links_of_each_vertex(directed, types):
    g = sc.Graph(random_graph(directed, n=30), **types)
    drawn, again, other = (sc.rewired(g, directed=directed, seed=seed) for seed in (1, 1, 2))
    assert drawn.vertices == g.vertices
    assert links_by_vertex(drawn, directed) == links_by_vertex(g, directed)
    assert drawn.edges.tolist() == again.edges.tolist()
    assert len({frozenset(map(frozenset, own.edges.tolist())) for own in (g, drawn, other)}) == 3
    assert ("G0" in sc.census(drawn, 3, directed=False)) == (not types)


@pytest.mark.parametrize("directed", [False, True])
def test_motifs(directed):
    g = sc.Graph(random_graph(directed, n=20, bonds=[{"a"}, {"b"}]), **NAMES)
    shown = []
    with pytest.warns(RuntimeWarning, match="mix"):
        found = sc.motifs(g, 3, directed=directed, samples=20, sweeps=1, progress=shown.append)
    assert shown[-1] == 1
    totals = Counter()
    for motif in found:
        assert sc.count(g, motif.edges, directed=directed, induced=True) == motif.count
        totals[motif.id] += motif.count
    plain = sc.census(random_graph(directed, n=20), 3, directed=directed)
    assert +totals == {key: count for key, count in plain.items() if count and key != "G0"}


def test_a_long_count_can_be_stopped_and_limited():
    def interrupt(_):
        raise KeyboardInterrupt

    g = sc.Graph(nx.gnm_random_graph(300, 3000, seed=1), vertex_types=np.arange(300) % 50)
    with pytest.raises(KeyboardInterrupt):
        sc.motifs(random_graph(False), 3, samples=10**9, progress=interrupt, **NAMES)
    with pytest.raises(MemoryError):
        sc.census(g, 4, memory_limit=100_000)


def test_explain():
    told = sc.explain("a:C-b a-c b-c")
    assert (told.name, told.automorphisms, told.orbits) == ("triangle", 2, [0, 1, 1])
    assert sc.explain("0>1[+] 1>2 0>2", directed=True).id == "38"


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda g: sc.count(g, "0:C>1"), "directed=True"),
        (lambda g: sc.count(g, '0:"C-1'), "quot"),
        (lambda g: sc.count(g, "0:C-1", method="drts"), "drts"),
        (lambda g: sc.find(g, "0:C-1", method="modular"), "modular"),
        (lambda g: sc.census(g, 6), "6"),
        (lambda g: sc.vertex_homomorphisms(g, "0:C-1"), "in total"),
        (lambda g: sc.vertex_orbits(g, 4, vertex_types=list("CCO")), "one pattern"),
    ],
)
def test_what_is_refused(call, cause):
    with pytest.raises(ValueError, match=cause):
        call(sc.Graph(nx.path_graph(3), vertex_types=list("CCO")))
