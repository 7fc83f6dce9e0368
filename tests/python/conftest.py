import os
from pathlib import Path

import networkx as nx
import pytest


@pytest.fixture
def checkout():
    return Path(__file__).resolve().parents[2]


@pytest.fixture
def data():
    if not os.environ.get("SUBCOUNT_DATA"):
        pytest.skip("SUBCOUNT_DATA is not set")
    return Path(os.environ["SUBCOUNT_DATA"])


@pytest.fixture
def geometric():
    if os.environ.get("SUBCOUNT_TEST_TORCH") != "ON":
        pytest.importorskip("torch_geometric")
    import torch_geometric

    return torch_geometric


@pytest.fixture(params=[(12, 0.5), (25, 0.2), (40, 0.08)], ids=str)
def g(request):
    """A seeded random graph."""
    return nx.gnp_random_graph(*request.param, seed=1)


@pytest.fixture(params=[(10, 0.5), (30, 0.1)], ids=str)
def digraph(request):
    return nx.gnp_random_graph(*request.param, seed=2, directed=True)
