"""Where an answer may not be the one that was meant."""

import pickle

import networkx as nx
import pytest
import subcount as sc

pytestmark = pytest.mark.filterwarnings("error")


def test_the_triad_census(digraph):
    assert list(sc.triad_census(digraph).items()) == list(nx.triadic_census(digraph).items())


def test_102_has_two_meanings(digraph):
    counts = sc.census(digraph, 3, directed=True)
    expected = nx.triadic_census(digraph)
    assert counts["120C"] == counts[102] == expected["120C"]
    assert counts.get(38) == expected["030T"]
    assert (38 in counts, 201 in counts) == (True, False)
    for look_up in (counts.get, counts.__getitem__):
        with pytest.warns(UserWarning, match="120C.*triad_census"):
            assert look_up("102") == expected["120C"]


@pytest.mark.parametrize(
    ("verb", "of"),
    [
        (sc.census, 3),
        (sc.count, "K3"),
        (sc.vertex_orbits, 3),
        (sc.edge_orbits, 3),
        (sc.homomorphisms, "K3"),
        (sc.vertex_homomorphisms, "K3"),
        (sc.find, "K3"),
        (sc.graphlets, 3),
        (sc.motifs, 3),
        (lambda g, metric, **how: sc.distances([g], metric, **how), "gdd"),
    ],
)
def test_lost_directions(verb, of):
    arrows = nx.DiGraph([(0, 1), (1, 0), (1, 2)])
    for g in (arrows, sc.Graph(arrows), nx.to_scipy_sparse_array(arrows)):
        with pytest.warns(sc.ReadingWarning, match="directed=False") as caught:
            verb(g, of)
        assert [warning.filename for warning in caught] == [__file__]
        verb(g, of, directed=False)
        verb(sc.Graph(g, directed=False), of)
    verb(nx.MultiDiGraph([(0, 1), (0, 1), (1, 0), (2, 2)]), of)
    verb(sc.Graph(edges=[(0, 1), (1, 2)]), of)


def test_a_walk_that_is_too_short():
    g = nx.karate_club_graph()
    assert sc.motifs(g, 3, samples=2)[0].is_mixed
    with pytest.warns(RuntimeWarning, match="mix"):
        [wedge, _] = sc.motifs(g, 3, samples=2, sweeps=1)
    assert (wedge.sweeps, wedge.is_mixed) == (1, False)


def test_sides_are_kept_and_older_pickles_open(tmp_path):
    path = tmp_path / "visits.csv"
    path.write_text("source,target\n" + "".join(f"{i % 7},{i % 5}\n" for i in range(18)))
    with pytest.warns(sc.ReadingWarning):
        g = sc.Graph(path, bipartite=True)
    assert sc.motifs(pickle.loads(pickle.dumps(g)), 3, samples=50)[1].mean == 0
    unpickle, fields = g.__reduce__()
    assert unpickle(*fields[:4]).vertices == g.vertices


def test_a_hyphenated_name_is_not_silently_an_edge():
    with pytest.raises(ValueError, match="the nearest is"):
        sc.count(nx.cycle_graph(4), "four-cycle")
    assert sc.count(nx.cycle_graph(4), "a-b") == 4
