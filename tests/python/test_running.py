"""Threads, signals, progress and forks. Work that must be stopped would otherwise take years."""

import multiprocessing
import signal
import subprocess
import sys
import threading

import networkx as nx
import pytest
import subcount as sc

KARATE = nx.karate_club_graph()
ENDLESS = 2**32 - 1  # samples


def run_python(program):
    command = [sys.executable, "-W", "error", "-c", f"import subcount as sc\n{program}"]
    return subprocess.run(command, check=True, capture_output=True, text=True)


class Enough(Exception):
    pass


def test_ctrl_c_stops_a_count(monkeypatch):
    started = threading.Event()
    count = sc._core.motifs

    def announce(*arguments):
        started.set()
        return count(*arguments)

    def interrupt():
        started.wait()
        signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(sc._core, "motifs", announce)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell may ignore it
    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        sc.motifs(KARATE, 5, samples=ENDLESS)
    signal.signal(signal.SIGINT, before)
    assert sc.count(KARATE, "triangle") == 45


def test_python_runs_during_a_count_and_can_end_it():
    reports = []

    def report(done):
        reports.append(threading.current_thread())
        if len(reports) == 3:
            raise Enough(done)

    with pytest.raises(Enough):
        sc.motifs(KARATE, 5, samples=ENDLESS, progress=report)
    assert reports == [threading.current_thread()] * 3


def test_progress_rises_to_one():
    reports = []
    sc.motifs(KARATE, 4, samples=5000, progress=reports.append)
    assert reports == sorted(reports)
    assert reports[-1] == 1


@pytest.mark.parametrize("has_tqdm", [True, False])
def test_a_bar(monkeypatch, capsys, has_tqdm):
    if not has_tqdm:
        monkeypatch.setitem(sys.modules, "tqdm.auto", None)
    sc.census(KARATE, 5, progress=True)
    shown = capsys.readouterr()
    assert shown.out == ""
    assert "100%|" in shown.err
    assert ("00:" in shown.err) == has_tqdm


def test_threads_share_a_graph():
    g, results = sc.Graph(KARATE), []
    threads = [threading.Thread(target=lambda: results.append(sc.census(g, 6))) for _ in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert results == [sc.census(KARATE, 6)] * 4


def count_in_child(g):
    return sc.batch.count([g] * 3, "cycle6", threads=2), sum(map(len, sc.graphlets(g, 3)))


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_in_a_pool_of_processes(method):
    g = sc.Graph(KARATE)
    expected = count_in_child(g)
    with multiprocessing.get_context(method).Pool(2) as pool:
        assert pool.map(count_in_child, [g, KARATE]) == [expected] * 2


CLIQUE = "g = sc.Graph(edges=[(u, v) for u in range(200) for v in range(u)])\n"


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no fork")
def test_a_listing_does_not_hang_after_a_fork():
    program = """
import os, warnings
warnings.simplefilter("ignore", DeprecationWarning)
blocks = sc.graphlets(g, 9)
next(blocks)
if os.fork() == 0:
    try:
        next(blocks)
    except RuntimeError as fault:
        print(fault)
else:
    assert os.wait()[1] == 0 and len(next(blocks)) == 65536
"""
    assert "after a fork" in run_python(CLIQUE + program).stdout


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no fork")
def test_a_child_forked_while_a_table_is_first_made_can_count():
    program = """
import os, threading, warnings
warnings.simplefilter("ignore", DeprecationWarning)
g = sc.Graph(edges=[(v, v + 1) for v in range(4)])
count = lambda: sum(sc.census(g, 5, directed=True).values())
first = threading.Thread(target=count)
first.start()
children = []
while len(children) < 8:
    if not (child := os.fork()):
        os._exit(count() - 1)
    children.append(child)
assert [os.waitpid(child, 0)[1] for child in children] == [0] * 8
"""
    run_python(program)


def test_exit_with_a_listing_open_and_a_count_to_come():
    program = """
import atexit
blocks = sc.graphlets(g, 9)
next(blocks)
atexit.register(lambda: print(sc.count(g, "K3")))
"""
    ended = run_python(CLIQUE + program)
    assert (ended.stdout, ended.stderr) == ("1313400\n", "")


@pytest.mark.parametrize("call", ["sc.census(g, 5)", "next(sc.graphlets(g, 5))"])
def test_exit_while_a_daemon_thread_counts(call):
    program = f"""
import threading
started = threading.Event()
def count():
    while True:
        {call}
        started.set()
threading.Thread(target=count, daemon=True).start()
started.wait()
"""
    assert run_python(CLIQUE + program).stderr == ""
