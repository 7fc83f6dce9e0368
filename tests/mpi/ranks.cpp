// Runs under mpirun. Every rank runs every case, and compares with its own one-machine result.
// The cases use CHECK, never REQUIRE, so that no rank leaves early.

#include <mpi.h>

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <thread>
#include <tuple>
#include <vector>

#include "subcount/mpi.hpp"
#include "support/catch.hpp"
#include "support/digraphs.hpp"
#include "support/graphs.hpp"

namespace sc = subcount;
namespace patterns = sc::patterns;

namespace {

/// MPI runs from its first use until the program ends, so that Catch2's own `main` serves.
MPI_Comm world() {
  static const struct running {
    running() {
      int provided = 0;
      MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
    }
    ~running() { MPI_Finalize(); }
  } mpi;
  return MPI_COMM_WORLD;
}

int own_rank() {
  int rank = 0;
  MPI_Comm_rank(world(), &rank);
  return rank;
}

int rank_count() {
  int size = 0;
  MPI_Comm_size(world(), &size);
  return size;
}

/// What `MPI_Query_thread` tells.
int thread_level = MPI_THREAD_FUNNELED;

unsigned workers_given(const sc::options& opts) {
  return sc::detail::together(world(), opts, [](const sc::options& own) {
    sc::detail::job work(own);
    work.size_for(1'000'000'000);
    return work.workers();
  });
}

bool is_last() { return own_rank() == rank_count() - 1; }

bool same(const sc::count_table& a, const sc::count_table& b) {
  bool equal = a.rows() == b.rows() && a.columns() == b.columns();
  for (std::size_t row = 0; equal && row < a.rows(); ++row) {
    for (std::size_t column = 0; column < a.columns(); ++column)
      equal &= a.at(row, column) == b.at(row, column);
  }
  return equal;
}

/// Vertices have the types 0 to `types` - 1. An edge has `a`, `b` or both.
sc::typed::graph<int> with_types(const test::digraph& g, bool directed, int types = 2) {
  const auto of_edge = [](int u, int v) {
    const int choice = (u + v) % 5;
    return choice == 0 ? std::vector{'a', 'b'} : std::vector{choice < 3 ? 'a' : 'b'};
  };
  return sc::typed::graph<int>{g,
                               {.vertex_type = [types](int v) { return v % types; },
                                .edge_type = of_edge,
                                .directed = directed}};
}

auto rows_of(const std::vector<sc::typed::motif>& found) {
  std::vector<std::tuple<std::string, sc::count_type, double, double, double, double>> rows;
  rows.reserve(found.size());
  for (const auto& m : found)
    rows.emplace_back(m.shape.text(), m.count, m.mean, m.sd, m.p_high, m.p_low);
  return rows;
}

}  // namespace

TEST_CASE("every verb gives the one-machine result") {
  for (const test::graph& g : {test::skewed_graph(50, 170, 1), test::clique(3), test::graph{}}) {
    INFO(g.size() << " vertices");
    CHECK(sc::mpi::census<3>(world(), g) == sc::census<3>(g));
    CHECK(sc::mpi::census<6>(world(), g) == sc::census<6>(g));
    CHECK(sc::mpi::census(world(), 4, g) == sc::census<4>(g));
    CHECK(same(sc::mpi::vertex_orbits(world(), 3, g), sc::vertex_orbits<3>(g)));
    CHECK(same(sc::mpi::edge_orbits(world(), 4, g, sc::occurrence::subgraph),
               sc::edge_orbits<4, sc::occurrence::subgraph>(g)));
    CHECK_THROWS_AS(sc::mpi::edge_orbits(world(), 6, g), sc::invalid_argument);
    CHECK(same(sc::mpi::vertex_orbits<4>(world(), g), sc::vertex_orbits<4>(g)));
    CHECK(same(sc::mpi::vertex_orbits<5>(world(), g), sc::vertex_orbits<5>(g)));
    CHECK(same(sc::mpi::vertex_orbits<6>(world(), g), sc::vertex_orbits<6>(g)));
    CHECK(same(sc::mpi::edge_orbits<5, sc::occurrence::subgraph>(world(), g),
               sc::edge_orbits<5, sc::occurrence::subgraph>(g)));
    CHECK(sc::mpi::count_subgraphs<patterns::house>(world(), g) ==
          sc::count_subgraphs<patterns::house>(g));
    CHECK(sc::mpi::count_induced<patterns::claw>(world(), g) ==
          sc::count_induced<patterns::claw>(g));
    CHECK(sc::mpi::count_homomorphisms<patterns::house>(world(), g) ==
          sc::count_homomorphisms<patterns::house>(g));
    CHECK(same(sc::mpi::vertex_homomorphisms<"path6">(world(), g),
               sc::vertex_homomorphisms<"path6">(g)));
    CHECK(same(sc::mpi::orbit_homomorphisms<"path6">(world(), g),
               sc::orbit_homomorphisms<"path6">(g)));
    for (const sc::pattern p : {"house", "cycle6", "clique6", "star7", "0-1 2-3 4-5",
                                "0-1 1-2 2-0 3-4 4-5 5-3 0-3 1-4 2-5"}) {
      INFO(p.text());
      CHECK(sc::mpi::count_subgraphs(world(), p, g) == sc::count_subgraphs(p, g));
      CHECK(sc::mpi::count_induced(world(), p, g) == sc::count_induced(p, g));
      CHECK(sc::mpi::count_homomorphisms(world(), p, g) == sc::count_homomorphisms(p, g));
      CHECK(same(sc::mpi::vertex_homomorphisms(world(), p, g), sc::vertex_homomorphisms(p, g)));
      CHECK(same(sc::mpi::orbit_homomorphisms(world(), p, g), sc::orbit_homomorphisms(p, g)));
    }
    CHECK(same(sc::mpi::vertex_orbits<"cycle7">(world(), g), sc::vertex_orbits("cycle7", g)));
    CHECK(same(sc::mpi::edge_orbits<"path6", sc::occurrence::subgraph>(world(), g),
               sc::edge_orbits("path6", g, sc::occurrence::subgraph)));
    for (const sc::pattern p : {"edge", "chair", "clique4", "0-1 1-2 2-3 3-4 4-0 0-5"}) {
      INFO(p.text());
      CHECK(same(sc::mpi::vertex_orbits(world(), p, g, sc::occurrence::subgraph),
                 sc::vertex_orbits(p, g, sc::occurrence::subgraph)));
      CHECK(same(sc::mpi::edge_orbits(world(), p, g), sc::edge_orbits(p, g)));
    }
    for (const int k : {1, 4, 6}) {
      CHECK(sc::mpi::count_graphlets(world(), g, k) == sc::count_graphlets(g, k));
      CHECK(sc::mpi::count_edge_graphlets(world(), g, k) == sc::count_edge_graphlets(g, k));
      CHECK(sc::mpi::count_subtrees(world(), g, k) == sc::count_subtrees(g, k));
    }
  }
}

TEST_CASE("directed verbs and motifs give the one-machine result") {
  namespace across = sc::mpi::directed;
  const test::digraph g = test::with_random_directions(test::skewed_graph(50, 170, 1), 25, 1);
  CHECK(across::census<5>(world(), g) == sc::directed::census<5>(g));
  CHECK(across::count_induced<"bifan">(world(), g) == sc::directed::count_induced<"bifan">(g));
  CHECK(across::count_subgraphs(world(), "030C", g) == sc::directed::count_subgraphs("030C", g));
  CHECK(same(across::vertex_orbits<4>(world(), g), sc::directed::vertex_orbits<4>(g)));
  CHECK(across::motifs<3>(world(), g, {9})[0].sd == sc::directed::motifs<3>(g, {9})[0].sd);
  CHECK(sc::mpi::motifs<4>(world(), g, {2})[3].mean == sc::motifs<4>(g, {2})[3].mean);
  if (rank_count() == 1) return;
  const test::digraph own =
      test::from_arcs(3, {{0, 1}, is_last() ? test::edge{1, 2} : test::edge{2, 1}});
  CHECK_THROWS_AS(across::census<3>(world(), own), sc::invalid_graph);
  CHECK_THROWS_AS(across::motifs<3>(world(), g, {}, {.seed = is_last() ? 1U : 2U}),
                  sc::invalid_argument);
}

TEST_CASE("typed verbs give the one-machine result") {
  namespace across = sc::mpi::typed;
  namespace alone = sc::typed;
  constexpr auto all = sc::occurrence::subgraph;
  const test::digraph arcs = test::with_random_directions(test::skewed_graph(40, 110, 1), 25, 1);
  for (const bool directed : {false, true}) {
    const auto g = with_types(arcs, directed);
    std::vector<alone::pattern> asked{"0:0-1[a] 1-2 2-0",    "0:1-1 0-2 0-3[b]",
                                      "0:0-1:1 1-2 2-3 3-0", "0:0-1 1-2[a] 2-3 3-4 4-5:1",
                                      "0-1[a][b]",           "0:absent-1"};
    if (directed) asked.emplace_back("0:1>1[a] 1>2 0-2");
    for (const alone::pattern& p : asked) {
      INFO(p.text() << ", directed " << directed);
      CHECK(across::count_subgraphs(world(), p, g) == alone::count_subgraphs(p, g));
      CHECK(across::count_induced(world(), p, g) == alone::count_induced(p, g));
      CHECK(across::count_homomorphisms(world(), p, g) == alone::count_homomorphisms(p, g));
      CHECK(same(across::vertex_orbits(world(), p, g), alone::vertex_orbits(p, g)));
      CHECK(same(across::vertex_orbits(world(), p, g, all), alone::vertex_orbits(p, g, all)));
      CHECK(same(across::vertex_orbits(world(), p, g, all, sc::at({7, 0})),
                 alone::vertex_orbits(p, g, all, sc::at({7, 0}))));
      CHECK(same(across::vertex_orbits(world(), p, g, sc::at({1})),
                 alone::vertex_orbits(p, g, sc::at({1}))));
      CHECK(same(across::edge_orbits(world(), p, g), alone::edge_orbits(p, g)));
      CHECK(same(across::edge_orbits(world(), p, g, all), alone::edge_orbits(p, g, all)));
    }
    CHECK(across::count_homomorphisms(world(), "0:0-1 2:1-3[a] 4:1", g) ==
          alone::count_homomorphisms("0:0-1 2:1-3[a] 4:1", g));

    // Small blocks, so that the tables of classes travel in several.
    const sc::options opts{.threads = 1 + static_cast<unsigned>(own_rank() % 2),
                           .thresholds = {.work_per_thread = 1, .block_size = 500}};
    CHECK((across::census(world(), 4, g, opts) == alone::census<4>(g)));
    CHECK((rows_of(across::motifs(world(), 3, g, {7}, opts)) == rows_of(alone::motifs<3>(g, {7}))));
    CHECK((rows_of(across::motifs<3>(world(), g, {1})) == rows_of(alone::motifs<3>(g, {1}))));
  }
  const auto small = with_types(test::skewed_graph(14, 25, 1), false);
  CHECK((across::census<5>(world(), small) == alone::census<5>(small)));
  const auto empty = with_types({}, false);
  CHECK(across::count_subgraphs(world(), "0-1", empty) == 0);
  CHECK(across::motifs<3>(world(), empty, {2}).empty());
}

TEST_CASE("typed literals and requests give the one-machine result") {
  namespace across = sc::mpi::typed;
  namespace alone = sc::typed;
  const auto g = with_types(test::skewed_graph(40, 110, 1), false);
  const alone::pattern p = "0:1-1[a] 1-2";
  CHECK(across::count_subgraphs<"0:1-1[a] 1-2">(world(), g) == alone::count_subgraphs(p, g));
  CHECK(across::count_induced<"0:1-1[a] 1-2">(world(), g) == alone::count_induced(p, g));
  CHECK(across::count_homomorphisms<"0:1-1[a] 1-2">(world(), g) ==
        alone::count_homomorphisms(p, g));
  CHECK(same(across::vertex_orbits<"0:1-1[a] 1-2">(world(), g), alone::vertex_orbits(p, g)));
  CHECK(same(across::vertex_orbits<"0:1-1[a] 1-2">(world(), g, sc::at({3})),
             alone::vertex_orbits(p, g, sc::at({3}))));
  CHECK(same(across::edge_orbits<"0:1-1[a] 1-2", sc::occurrence::subgraph>(world(), g),
             alone::edge_orbits(p, g, sc::occurrence::subgraph)));
  CHECK(std::get<sc::count_type>(sc::mpi::submit(world(), {.of = p}, g)) ==
        alone::count_induced(p, g));
  CHECK((std::get<alone::census_table>(sc::mpi::submit(world(), {.of = 3, .typed = true}, g)) ==
         alone::census<3>(g)));
}

TEST_CASE("ranks with different types are told so") {
  if (rank_count() == 1) return;
  namespace across = sc::mpi::typed;
  const test::graph g = test::cycle(6);
  const auto own = with_types(g, false, is_last() ? 3 : 2);
  CHECK_THROWS_WITH(across::census<3>(world(), own), test::mentions("different types"));
  CHECK_THROWS_WITH(across::motifs<3>(world(), own), test::mentions("different types"));
  CHECK_THROWS_AS(across::count_induced(world(), "0:2-1", own), sc::invalid_graph);
  CHECK_THROWS_AS(across::edge_orbits(world(), "0-1", with_types(g, is_last())), sc::invalid_graph);
  const auto common = with_types(g, false);
  CHECK_THROWS_WITH(across::count_subgraphs(world(), is_last() ? "0-1[a]" : "0-1[b]", common),
                    test::mentions("different counts"));
  CHECK_THROWS_WITH(across::count_homomorphisms(world(), is_last() ? "0:0-1" : "0:1-1", common),
                    test::mentions("different counts"));
  CHECK_THROWS_AS(across::motifs<3>(world(), common, {}, {.memory_limit = is_last() ? 100U : 0U}),
                  sc::limit_exceeded);
}

TEST_CASE("matching gives the one-machine result") {
  const test::graph g = test::skewed_graph(50, 110, 1);
  const sc::options matching{.thresholds = {.matching_cost = 0}};
  constexpr auto all = sc::occurrence::subgraph;
  for (const sc::pattern p : {"cycle6", "star9", "0-1 0-2 1-2 0-3 1-3 0-4 1-4 2-5"}) {
    INFO(p.text());
    CHECK(sc::mpi::count_subgraphs(world(), p, g, matching) == sc::count_subgraphs(p, g));
    CHECK(same(sc::mpi::edge_orbits(world(), p, g, all, matching), sc::edge_orbits(p, g, all)));
    CHECK(same(sc::mpi::vertex_orbits(world(), p, g, all, sc::at({7, 0}), matching),
               sc::vertex_orbits(p, g, all, sc::at({7, 0}))));
  }
  CHECK(same(sc::mpi::vertex_orbits<6>(world(), test::cycle(9)),
             sc::vertex_orbits<6>(test::cycle(9))));
  const test::digraph arcs = test::with_random_directions(g, 25, 1);
  const sc::directed::pattern chain = "0>1 1>2 2>3 3>4 4>5";
  CHECK(sc::mpi::directed::count_induced(world(), chain, arcs) == count_induced(chain, arcs));
  CHECK(same(sc::mpi::directed::vertex_orbits(world(), chain, arcs), vertex_orbits(chain, arcs)));
  CHECK(same(sc::mpi::directed::edge_orbits<"bifan">(world(), arcs),
             sc::directed::edge_orbits<"bifan">(arcs)));
  if (rank_count() == 1) return;
  CHECK_THROWS_AS(sc::mpi::vertex_orbits<"paw">(world(), g, sc::at({is_last() ? 1 : 2})),
                  sc::invalid_argument);
}

TEST_CASE("a request gives the one-machine result") {
  const test::graph g = test::skewed_graph(50, 170, 1);
  CHECK(std::get<sc::census_table>(sc::mpi::submit(world(), {.of = 4}, g)) == sc::census<4>(g));
  const sc::request by_edge{.of = patterns::paw, .by = sc::breakdown::by_edge};
  CHECK(same(std::get<sc::edge_table<int>>(sc::mpi::submit(world(), by_edge, g, {.threads = 1})),
             sc::edge_orbits<"paw">(g)));
  CHECK_THROWS_AS(sc::mpi::submit(world(), {.of = is_last() ? 9 : 4}, g), sc::invalid_argument);
}

TEST_CASE("ranks may run different numbers of threads") {
  const test::graph g = test::skewed_graph(2'000, 14'000, 2);
  const sc::options opts{.threads = 1 + static_cast<unsigned>(own_rank())};
  CHECK(sc::mpi::census<5>(world(), g, opts) == sc::census<5>(g));
  CHECK(same(sc::mpi::vertex_orbits<5>(world(), g, opts), sc::vertex_orbits<5>(g)));
  CHECK(same(sc::mpi::edge_orbits<4>(world(), g, opts), sc::edge_orbits<4>(g)));
  CHECK(same(sc::mpi::vertex_orbits(world(), "clique6", g, opts), sc::vertex_orbits("clique6", g)));
}

TEST_CASE("sums past 64 bits are right") {
  const test::graph g = test::star(150'000);
  CHECK(sc::mpi::census<5>(world(), g) == sc::census<5>(g));
  const sc::count_type stars = sc::mpi::vertex_orbits<5>(world(), g)(0, 23);
  CHECK(to_string(stars) == "21092906260312462500");
  CHECK(sc::mpi::count_homomorphisms(world(), "star8", g) == sc::count_homomorphisms("star8", g));
  CHECK_THROWS_AS(sc::mpi::count_homomorphisms(world(), "star10", g), sc::overflow);
}

TEST_CASE("a long message goes in pieces, with its carries") {
  sc::detail::mpi_team team(world(), 7);
  const sc::detail::u128 full = ~std::uint64_t{0};
  std::vector<sc::detail::u128> words;
  for (unsigned i = 0; i < 100; ++i) words.push_back(full + i);
  team.sum(words.data(), words.size(), sizeof words[0]);
  unsigned wrong = 0;
  for (unsigned i = 0; i < 100; ++i) wrong += words[i] != (full + i) * team.size();
  CHECK(wrong == 0);
}

TEST_CASE("a part of the world counts on its own") {
  MPI_Comm half = MPI_COMM_NULL;
  MPI_Comm_split(world(), own_rank() % 2, 0, &half);
  CHECK(sc::mpi::count_subgraphs<patterns::triangle>(half, test::clique(4 + own_rank() % 2)) ==
        (own_rank() % 2 == 0 ? 4 : 10));
  MPI_Comm_free(&half);
  CHECK_THROWS_AS(sc::mpi::census<3>(MPI_COMM_NULL, test::clique(3)), sc::invalid_argument);
}

TEST_CASE("a fault on one rank ends the call on all, and the next call is right") {
  const test::graph g = test::skewed_graph(300, 3'000, 3);
  const test::graph broken{{1}, {7}};
  CHECK_THROWS_AS(sc::mpi::census<5>(world(), is_last() ? broken : g), sc::invalid_graph);

  for (const double when : {0.0, 0.5, 1.0}) {
    sc::options failing;
    if (is_last())
      failing.progress = [&](double done) {
        if (done >= when) throw std::runtime_error("the callback gave up");
      };
    CHECK_THROWS_WITH(sc::mpi::vertex_orbits<5>(world(), g, failing),
                      test::mentions("the callback gave up"));
  }

  // Without the stop this would run for days.
  subcount::stop_source source;
  const bool last = is_last();
  const sc::options stopping{.threads = 2, .stop = source.get_token()};
  const std::jthread stopper([&] {
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
    if (last) source.request_stop();
  });
  CHECK_THROWS_AS(sc::mpi::count_graphlets(world(), g, 12, stopping), sc::cancelled);
  CHECK_THROWS_AS(sc::mpi::census<4>(world(), g, stopping), sc::cancelled);

  const sc::options tight{.memory_limit = is_last() ? 100U : 0U};
  CHECK_THROWS_AS(
      sc::mpi::count_homomorphisms(world(), "0-1 1-2 2-0 3-4 4-5 5-3 0-3 1-4 2-5", g, tight),
      sc::limit_exceeded);
  CHECK(sc::mpi::census<5>(world(), g) == sc::census<5>(g));
}

TEST_CASE("a seed gives the same estimates on any ranks") {
  const test::graph g = test::skewed_graph(200, 700, 3);
  const sc::options opts{.seed = 9};
  const sc::estimate_options some{.draws = 50'000};
  const sc::estimate_options close{.relative_error = 0.1};
  CHECK(sc::mpi::estimate_census<6>(world(), g, some, opts) ==
        sc::estimate_census<6>(g, some, opts));
  CHECK(sc::mpi::estimate_census(world(), 4, g, close) == sc::estimate_census(4, g, close));
  CHECK(sc::mpi::estimate_induced<"cycle7">(world(), g, close, opts) ==
        sc::estimate_induced<"cycle7">(g, close, opts));
  CHECK(sc::mpi::estimate_subgraphs(world(), "K5", g, some) ==
        sc::estimate_subgraphs("K5", g, some));
  if (rank_count() == 1) return;
  CHECK_THROWS_WITH(sc::mpi::estimate_census<4>(world(), g, some, {.seed = is_last()}),
                    test::mentions("different counts"));
  CHECK_THROWS_WITH(sc::mpi::estimate_census<4>(world(), g, is_last() ? some : close),
                    test::mentions("different counts"));
}

TEST_CASE("ranks that differ are told so") {
  if (rank_count() == 1) return;
  CHECK_THROWS_WITH(sc::mpi::census<4>(world(), is_last() ? test::cycle(6) : test::path(6)),
                    test::mentions("different graphs"));
  CHECK_THROWS_WITH(sc::mpi::count_subgraphs(world(), is_last() ? "claw" : "paw", test::path(6)),
                    test::mentions("different counts"));
  const sc::occurrence which = is_last() ? sc::occurrence::induced : sc::occurrence::subgraph;
  CHECK_THROWS_WITH(sc::mpi::vertex_orbits(world(), "cycle6", test::path(6), which),
                    test::mentions("different counts"));
  const test::graph turned{{2, 1}, {0, 2}, {0, 1}};
  CHECK_THROWS_WITH(sc::mpi::edge_orbits<4>(world(), is_last() ? turned : test::clique(3)),
                    test::mentions("different orders"));
}

// MPI's profiling interface lets a program put its own function in the place of the library's.
int MPI_Query_thread(int* provided) {
  *provided = thread_level;
  return MPI_SUCCESS;
}

TEST_CASE("below MPI_THREAD_FUNNELED, a rank runs one thread") {
  CHECK(workers_given({.threads = 3}) == 3);
  thread_level = MPI_THREAD_SINGLE;
  CHECK(workers_given({.threads = 3}) == 1);
  thread_level = MPI_THREAD_FUNNELED;
}

#if SUBCOUNT_LINUX
TEST_CASE("a rank that is bound to one processor runs one thread") {
  cpu_set_t before;
  cpu_set_t one;
  CPU_ZERO(&one);
  CPU_SET(static_cast<unsigned>(::sched_getcpu()), &one);
  CHECK(::sched_getaffinity(0, sizeof before, &before) == 0);
  CHECK(::sched_setaffinity(0, sizeof one, &one) == 0);
  CHECK(workers_given({}) == 1);
  CHECK(::sched_setaffinity(0, sizeof before, &before) == 0);
}
#endif
