"""Estimates against exact counts, and samples against networkx."""

import collections
import itertools
import math

import networkx as nx
import pytest
import subcount as sc

KARATE = nx.karate_club_graph()


def test_a_census_holds_the_exact_counts():
    exact = sc.census(KARATE, 6)
    found = sc.estimate_census(KARATE, 6, draws=200_000, confidence=0.9999, seed=1)
    assert (len(found), found.draws, found.reached) == (112, 200_000, True)
    for key, row in found.items():
        assert row.id == key
        assert row.low <= exact[key] <= row.high
    assert found["cycle6"] is found["0-1 1-2 2-3 3-4 4-5 0-5"]
    assert found["cycle6"].name == "cycle6"
    assert "house" not in found
    assert 6 not in found
    assert found["K6"].value == 0
    assert found["K6"].relative_error == math.inf
    assert found == sc.estimate_census(KARATE, 6, draws=200_000, confidence=0.9999, seed=1)
    assert found != sc.estimate_census(KARATE, 6, draws=200_000, confidence=0.9999, seed=2)


@pytest.mark.parametrize("induced", [False, True])
@pytest.mark.parametrize("pattern", ["path7", nx.cycle_graph(4)])
def test_one_pattern_stops_at_its_error(pattern, induced):
    found = sc.estimate(KARATE, pattern, induced=induced, relative_error=0.1, confidence=0.9999)
    assert found.low <= sc.count(KARATE, pattern, induced=induced) <= found.high
    assert found.reached
    assert 0 < found.relative_error <= 0.1
    with pytest.raises(TypeError):
        int(found)


def test_a_pattern_that_is_hit_too_seldom_is_counted():
    found = sc.estimate(KARATE, "path7", induced=True, relative_error=0.03, confidence=0.9999)
    assert found.low == found.value == found.high == sc.count(KARATE, "path7", induced=True)


def test_an_error_that_is_not_reached_warns():
    with pytest.warns(RuntimeWarning, match="1000 draws"):
        assert not sc.estimate_census(KARATE, 5, draws=1000, relative_error=0.001).reached


def test_a_sample_has_every_connected_set_about_as_often():
    g = nx.relabel_nodes(nx.lollipop_graph(4, 3), dict(enumerate("abcdefg")))
    sets = {s for s in itertools.combinations(g, 4) if nx.is_connected(g.subgraph(s))}
    sample = sc.sample_graphlets(g, 4, 1000 * len(sets), seed=3)
    seen = collections.Counter(tuple(sorted(row)) for row in sample)
    assert seen.keys() == sets
    assert all(850 < times < 1150 for times in seen.values())
    assert (sc.sample_graphlets(g, 4, 10, seed=3) == sample[:10]).all()
    assert sc.sample_graphlets(KARATE, 8, 0).shape == (0, 8)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: sc.estimate_census(KARATE, 9), "3 to 8"),
        (lambda: sc.estimate_census(KARATE, 4, draws=0), "draws"),
        (lambda: sc.estimate_census(KARATE, 4, relative_error=0), "relative_error"),
        (lambda: sc.estimate_census(KARATE, 4, confidence=95), "confidence"),
        (lambda: sc.estimate(KARATE, "0-1 2-3"), "not connected"),
        (lambda: sc.estimate(KARATE, "0>1"), "directions"),
        (lambda: sc.estimate(KARATE, "0:a-1"), "types"),
        (lambda: sc.sample_graphlets(nx.path_graph(3), 4, 1), "no connected set"),
    ],
)
def test_bad_arguments_are_named(call, words):
    with pytest.raises(ValueError, match=words):
        call()
