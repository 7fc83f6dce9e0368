"""Who owns an array, and counts too large for one."""

import gc
import math
import pickle
import tracemalloc

import networkx as nx
import numpy as np
import pytest
import subcount as sc


def star(leaves):
    return sc.Graph(edge_index=[np.zeros(leaves, int), np.arange(1, leaves + 1)])


def test_an_array_is_the_librarys_buffer_and_outlives_its_graph():
    g = star(20_000)
    tracemalloc.start()  # sees what NumPy allocates, and not what the library does
    orbits = sc.vertex_orbits(g, 5)
    _, most_bytes = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert most_bytes < orbits.nbytes / 10
    assert orbits.dtype.type is np.uint64
    assert orbits.flags.c_contiguous
    hub = orbits[0]
    del g, orbits
    gc.collect()
    sc.vertex_orbits(star(20_001), 5)
    hub[0] += 1
    assert (hub[0], hub[23]) == (20_001, math.comb(20_000, 4))


def test_a_cell_past_64_bits():
    leaves = 3000
    g, exact = star(leaves), math.comb(leaves, 7)
    pattern = " ".join(f"0-{leaf}" for leaf in range(1, 8))
    assert exact >= 2**64
    assert sc.count(g, pattern) == exact
    with pytest.raises(OverflowError, match=f"row 0, column 0 is {exact}.*dtype=object"):
        sc.vertex_orbits(g, pattern, induced=False)
    cells = sc.vertex_orbits(g, pattern, induced=False, dtype=object)
    assert cells[:2].tolist() == [[exact, 0], [0, math.comb(leaves - 1, 6)]]
    rounded = sc.vertex_orbits(g, pattern, induced=False, dtype=float)
    assert rounded.dtype == np.float64
    assert rounded[0, 0] == float(exact)


def test_a_total_past_128_bits():
    with pytest.raises(OverflowError):
        sc.homomorphisms(star(30_000), " ".join(f"0-{leaf}" for leaf in range(1, 10)))


@pytest.mark.parametrize("dtype", [np.int64, np.int32, np.float32, object])
def test_other_types(dtype):
    orbits = sc.vertex_orbits(star(100), 4, dtype=dtype)
    assert orbits.dtype == dtype
    assert orbits[0, 7] == math.comb(100, 3)


@pytest.mark.parametrize("dtype", [np.int16, np.float16])
def test_a_narrow_type_never_wraps(dtype):
    with pytest.raises(OverflowError, match="161700"):
        sc.vertex_orbits(star(100), 4, dtype=dtype)


def test_a_census_is_a_dict_that_knows_names():
    census = pickle.loads(pickle.dumps(sc.census(nx.complete_graph(5), 3)))
    assert census == {"G0": 10, "G1": 0, "G2": 10}
    assert type(census["triangle"]) is int
    assert (census.copy().get("K3"), "K3" in census, census.get("house", 0)) == (10, True, 0)
    directed = pickle.loads(pickle.dumps(sc.census(nx.DiGraph(nx.path_graph(4)), 4, directed=True)))
    assert directed["0<>1 1<>2 2<>3"] == 1
    assert "14" in directed  # also the id of the triad 111U
    for table, absent in [(census, "house"), (census, "no such"), (census, 0), (directed, "111U")]:
        with pytest.raises(KeyError):
            table[absent]
