"""The blocks of Python in the manual, the examples, and the source archive."""

import re
import runpy
import tarfile
from pathlib import Path

import networkx as nx
import pytest


def blocks_of(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)


CHECKOUT = Path(__file__).resolve().parents[2]
PAGES = [CHECKOUT / "README.md", *sorted(CHECKOUT.glob("docs/*.md"))]


@pytest.mark.parametrize("page", [p for p in PAGES if blocks_of(p, "python")], ids=lambda p: p.name)
def test_snippets(checkout, monkeypatch, page):
    monkeypatch.chdir(checkout)
    names = {}
    for block in blocks_of(page, "python"):
        exec(block, names)


def test_the_walk_prints_and_draws_what_its_page_shows(checkout, monkeypatch, tmp_path, capsys):
    monkeypatch.chdir(tmp_path)
    page = checkout / "docs/tutorial/molecules.md"
    names = {}
    for block, shown in zip(blocks_of(page, "python"), blocks_of(page, "text"), strict=True):
        exec(block, names)
        assert capsys.readouterr().out == shown
    assert (tmp_path / "molecules.svg").read_bytes() == page.with_suffix(".svg").read_bytes()


def example(checkout, name):
    return runpy.run_path(checkout / "examples/python/examples" / name)


def test_generator_example(checkout, capsys):
    program = example(checkout, "judge_generators.py")
    program["main"]()
    scores = [float(line.split()[0]) for line in capsys.readouterr().out.splitlines()]
    assert len(scores) == 3
    assert 10 * scores[0] < min(scores[1:])

    # Each vertex of a triangle has degree 2 and one triangle, and each of an edge has degree 1.
    means = [program["mean_orbits"]([nx.complete_graph(n)]) for n in (3, 2)]
    assert program["squared_mmd"](*means) == pytest.approx(2 / 30**2, rel=0.01)


def test_geometric_example(checkout, geometric, capsys):
    program = example(checkout, "geometric_features.py")
    program["main"]()
    assert "x=[" in capsys.readouterr().out

    hexagon = geometric.utils.from_networkx(nx.cycle_graph(6))
    program["add_features"]([hexagon])
    expected = [0, 0, 0, 1, 0, 0, 6, 0, 22]  # cycles of 3 to 8, and closed walks of 4 to 6
    assert hexagon.x.expm1().round().tolist() == [expected] * 6
    assert hexagon.edge_attr.expm1().round().tolist() == [expected[:6]] * 12


def test_a_source_archive_carries_the_library(checkout, monkeypatch, tmp_path):
    from scikit_build_core.build import build_sdist

    monkeypatch.chdir(checkout / "examples/python")
    with tarfile.open(tmp_path / build_sdist(tmp_path)) as archive:
        held = {name.partition("/")[2] for name in archive.getnames()}
    library = [checkout / "LICENSE", *checkout.glob("include/**/*.hpp")]
    library += checkout.glob("examples/pictures/*")
    assert {f"library/{path.relative_to(checkout).as_posix()}" for path in library} <= held
    assert {"CMakeLists.txt", "src/module.cpp", "subcount/_core.pyi"} <= held
