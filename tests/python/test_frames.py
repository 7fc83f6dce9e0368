"""DataFrames, which are taken as files are."""

import networkx as nx
import pandas as pd
import pytest
import subcount as sc

pytestmark = pytest.mark.filterwarnings("ignore::subcount.ReadingWarning")


def test_the_names_tell_the_source(digraph):
    frame = nx.to_pandas_edgelist(digraph)[["target", "source"]]
    expected = nx.triadic_census(nx.DiGraph(digraph.edges))["021D"]
    for form in (frame, frame.convert_dtypes(), "v" + frame.astype(str), frame + 2**60):
        for g in (form, sc.Graph(form), sc.Graph(edges=form)):
            assert sc.census(g, 3, directed=True)["021D"] == expected


def test_two_columns_of_small_ids_keep_a_row_for_each_id():
    frame = pd.DataFrame([(1, 4), (4, 2), (2, 1)])
    renamed = frame.set_axis(["id", "label"], axis=1)
    for form in (frame, frame.convert_dtypes(), frame.astype({0: float}), renamed):
        assert sc.Graph(edges=form).vertices == [0, 1, 2, 3, 4]
    assert sc.Graph(frame).vertices == [1, 2, 4]


def test_columns_and_where():
    frame = pd.DataFrame(
        {"score": [0.9, 0.8, 0.1, 0.7], "gene": ["NA", "#b", "c", " d,"], 0: [7, 7, 8, 2**60]}
    )
    with pytest.warns(sc.ReadingWarning, match="kept 3 rows of 4"):
        g = sc.Graph(frame, columns=[0, "gene"], where="score > 0.5")
    assert g.edges.tolist() == [[7, "NA"], [7, "#b"], [2**60, " d,"]]
    with pytest.raises(ValueError, match='"score", "gene"'):
        sc.Graph(frame, columns=[0, "gene"], where=["weight > 1"])


def test_a_missing_end_is_no_vertex():
    frame = pd.DataFrame({"source": [1, 2, 3], "target": [2, None, 1]})
    for form in (frame, frame.convert_dtypes()):
        assert sc.Graph(form).edges.tolist() == [[1, 2], [3, 1]]
        with pytest.raises(ValueError, match=r"nan|<NA>"):
            sc.Graph(edges=form)


def test_an_adjacency_matrix(digraph):
    named = nx.relabel_nodes(digraph, "v{}".format)
    frame = nx.to_pandas_adjacency(named).iloc[:, ::-1]
    assert sc.Graph(frame).vertices == list(named)
    assert sc.triad_census(frame) == nx.triadic_census(named)
    with pytest.raises(TypeError, match="adjacency="):
        sc.Graph(pd.DataFrame(frame.to_numpy()))
