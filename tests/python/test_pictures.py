"""Results as pictures, and as tables in a notebook and in pandas."""

import copy
import dataclasses
import inspect
import math
import os
import pickle
import subprocess
import sys
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
import subcount as sc

KARATE = nx.karate_club_graph()
LOOP = nx.DiGraph(
    [("a", "b", {"weight": 1}), ("b", "c", {"weight": -1}), ("a", "c", {"weight": 1})]
)
MARKUP = '</td><script>&"$x$"'

RESULTS = {
    "census": lambda: sc.census(KARATE, 6),
    "directed census": lambda: sc.census(LOOP, 3, directed=True),
    "typed census": lambda: sc.census(KARATE, 3, vertex_types="club"),
    "motifs": lambda: sc.motifs(KARATE, 4, samples=20),
    "typed motifs": lambda: sc.motifs(KARATE, 3, samples=20, vertex_types="club"),
    "estimates": lambda: sc.estimate_census(KARATE, 4, draws=1000),
    "estimate": lambda: sc.estimate(KARATE, "path5", draws=10_000),
}


def words(picture):
    tree = ElementTree.fromstring(picture._repr_svg_())
    return [element.text for element in tree.findall("{*}text")]


def among(picture, wanted):
    return [word for word in words(picture) if word in wanted]


def cells(result):
    table = ElementTree.fromstring(f"<div>{result._repr_html_()}</div>")
    return [[cell.text or "" for cell in row] for row in table.iter("tr")]


def test_results_draw_what_the_command_draws(checkout):
    picture = sc.census(KARATE, 4).draw(title="Induced copies in karate.edges")
    assert picture.svg == (checkout / "docs/karate.svg").read_text("utf-8")
    found = sc.motifs(KARATE, 4)
    picture = found.draw(title="Motifs of the karate club", sort=True)
    assert picture.svg == (checkout / "docs/profile.svg").read_text("utf-8")


def test_top_and_sort():
    counts = sc.census(KARATE, 4)
    names = set(counts.to_pandas()["name"])
    assert among(counts.draw(top=3), names) == ["path4", "claw", "paw"]
    assert among(counts.draw(top=3, sort=True), names) == ["claw", "path4", "paw"]
    estimates = sc.estimate_census(KARATE, 4, draws=100_000)
    assert among(estimates.draw(top=2, sort=True), names) == ["claw", "path4"]
    found = sc.motifs(KARATE, 4, samples=200)
    by_z = [m.name for m in sorted(found, key=lambda m: -m.z)]
    assert among(found.draw(sort=True), names) == by_z
    assert among(found.draw(top=1), names) == ["path4"]


def test_a_picture_says_what_was_counted():
    for how in ({}, {"vertex_types": "club"}):
        counts = pickle.loads(pickle.dumps(sc.census(KARATE, 3, induced=False, **how))).copy()
        assert words(counts.draw())[0] == "Copies"
    assert words(sc.estimate(KARATE, "path5", draws=1000).draw())[0] == "Estimated copies"
    sure = sc.estimate(KARATE, "path5", draws=1000, induced=True, confidence=0.99)
    assert {"Estimated induced copies", "99% interval"} <= set(words(sure.draw()))
    assert "feed-forward loop" in words(sc.census(LOOP, 3, directed=True).draw(top=1))
    signed = sc.census(LOOP, 3, directed=True, signs=True)
    assert "incoherent feed-forward loop" in words(signed.draw())


def test_a_profile_has_its_numbers():
    rows = [
        sc.Motif("G1", "wedge", "0-2 1-2", 2000, 2000.4, 20.0, -0.02, 0.7, 0.4),
        sc.Motif("G2", "triangle", "0-1 0-2 1-2", 9, 0.0, 0.0, math.nan, 1e-5, 1.0),
    ]
    text = "|".join(words(sc.Motifs(rows, 99_999).draw()))
    assert "|wedge|G1|2,000|2,000 ± 20.0|0.0|0.40|" in text
    assert "|triangle|G2|9|0.0 ± 0.0|n/a|1.0 \N{MULTIPLICATION SIGN} 10⁻⁵|" in text
    assert "more than in any sample" in text
    assert "99,999 random graphs" in text
    assert "No pattern has a z-score." in words(sc.Motifs().draw())


def test_patterns_and_distances():
    assert words(sc.explain("house").draw())[0] == "G21 house"
    assert words(sc.explain("bifan", directed=True).draw(title="A"))[0] == "A"
    assert "kinase" in words(sc.explain("0:kinase-1").draw())
    with pytest.raises(ValueError, match="orbits"):
        dataclasses.replace(sc.explain("house"), orbits=[99]).draw()
    matrix = sc.distances([KARATE, nx.path_graph(9)])
    heat_map = words(sc.draw_distances(matrix, ["club", MARKUP]))
    assert (heat_map.count(MARKUP), heat_map.count(f"{matrix[0, 1]:.2f}")) == (2, 3)


@pytest.mark.parametrize(
    ("call", "kind", "message"),
    [
        (lambda: sc.census(KARATE, 3).draw(top=0), ValueError, "top must be at least 1"),
        (lambda: sc.census(KARATE, 3).draw(title=3), TypeError, "title must be text"),
        (lambda: sc.draw_distances([[0, 1]]), ValueError, "square"),
        (lambda: sc.draw_distances([[math.nan]]), ValueError, "finite"),
        (lambda: sc.draw_distances(np.zeros((0, 0))), ValueError, "at least 1"),
        (lambda: sc.draw_distances(np.zeros((401, 401))), ValueError, "at most 400"),
        (lambda: sc.draw_distances([[0]], "ab"), ValueError, "2 names for 1"),
    ],
)
def test_bad_arguments_are_named(call, kind, message):
    with pytest.raises(kind, match=message):
        call()


@pytest.mark.parametrize("kind", RESULTS)
def test_every_result_is_a_table_and_a_picture(kind):
    result = RESULTS[kind]()
    frame, (heads, *rows) = result.to_pandas(), cells(result)
    assert heads == list(frame.columns)
    assert [row[3] for row in rows] == list(frame["edges"])
    assert words(result.draw(title=MARKUP))[0] == MARKUP
    assert "<title>" not in result.draw(title="").svg
    for again in (pickle.loads(pickle.dumps(result)), copy.deepcopy(result)):
        assert again == result
        assert again.draw() == result.draw()


@pytest.mark.parametrize("how", [{}, {"directed": True}, {"directed": True, "signs": True}])
def test_each_row_gives_its_count_back(how):
    g = nx.gnp_random_graph(12, 0.3, seed=1, directed=bool(how))
    nx.set_edge_attributes(g, {(u, v): (-1) ** u for u, v in g.edges}, "weight")
    for result in (sc.census(g, 3, **how), sc.motifs(g, 3, samples=5, sweeps=100, **how)):
        frame = result.to_pandas()
        assert frame["count"].dtype == np.int64
        assert list(frame["count"]) == [sc.count(g, e, induced=True, **how) for e in frame["edges"]]
        loop = frame[frame["id"] == ("38" if how else "G2")].iloc[0]
        assert (loop["name"], loop["vertices"]) == ("030T" if how else "triangle", 3)


@pytest.mark.parametrize("leaves", [17_000, 40_000], ids=["past 63 bits", "past 64 bits"])
def test_a_huge_count_stays_exact(leaves):
    counts, exact = sc.census(nx.star_graph(leaves), 6), math.comb(leaves, 5)
    assert exact >= 2**63
    column = counts.to_pandas().set_index("name")["count"]
    assert (type(column["star6"]), column["star6"]) == (int, exact)
    assert f">{exact:,}<" in counts._repr_html_()
    assert f"{exact:,}" in words(counts.draw(top=1))


def test_types_are_escaped():
    counts = sc.census(nx.path_graph(3), 3, vertex_types=[MARKUP] * 3)
    assert "<script>" not in counts._repr_html_()
    assert [row[3] for row in cells(counts)[1:]] == list(counts)
    assert MARKUP in words(counts.draw())


def test_a_long_table_says_what_it_leaves_out():
    counts = sc.census(LOOP, 5, directed=True)
    assert len(cells(counts)) == 1 + 200
    assert "first 200 of 9,364 rows" in counts._repr_html_()
    assert len(counts.to_pandas()) == 9364


def test_an_empty_table_has_its_columns():
    assert sc.Motifs().to_pandas().shape == (0, 10)


def test_motifs_are_still_a_list():
    found = sc.motifs(KARATE, 3, samples=10)
    assert isinstance(found, list)
    assert (found, repr(found)) == ([*found], repr([*found]))


def test_a_census_from_an_older_pickle():
    older = sc.census(KARATE, 3)
    del older._induced
    assert pickle.loads(pickle.dumps(older)).copy().draw() == sc.census(KARATE, 3).draw()


def test_only_to_pandas_needs_pandas():
    program = """
import sys, subcount as sc
counts = sc.census(sc.Graph(edges=[(0, 1)]), 3)
counts.draw(), counts._repr_html_()
assert "pandas" not in sys.modules
sys.modules["pandas"] = None
counts.to_pandas()"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert "ImportError: to_pandas needs pandas" in done.stderr


def test_saving_keeps_a_link_and_the_mode(tmp_path):
    picture, file, link = sc.Picture("<svg>é</svg>"), tmp_path / "a.svg", tmp_path / "link.svg"
    file.write_text("old")
    file.chmod(0o640)
    link.symlink_to(file)
    picture.save(str(link))
    assert (file.read_text("utf-8"), file.stat().st_mode & 0o777) == (picture.svg, 0o640)
    with pytest.raises(ValueError, match=r"save it as a\.svg"):
        picture.save(tmp_path / "a.png")
    with pytest.raises(FileNotFoundError, match=r"b\.svg"):
        picture.save(tmp_path / "absent" / "b.svg")
    assert sorted(os.listdir(tmp_path)) == ["a.svg", "link.svg"]


def test_a_write_that_fails_leaves_the_old_file(tmp_path):
    resource = pytest.importorskip("resource")
    file, picture = tmp_path / "a.svg", sc.census(KARATE, 4).draw()
    file.write_text("old")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, limits[1]))
    try:
        with pytest.raises(OSError, match="too large"):
            picture.save(file)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert (os.listdir(tmp_path), file.read_text()) == (["a.svg"], "old")


def test_every_public_name_has_a_docstring():
    for module in (sc, sc.batch):
        for name in module.__all__:
            thing = getattr(module, name)
            assert thing.__doc__, name
            for own, member in vars(thing).items() if inspect.isclass(thing) else ():
                if not own.startswith("_") and hasattr(member, "__get__"):
                    assert member.__doc__, f"{name}.{own}"
