// Every engine under every kind of fault.

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdint>
#include <future>
#include <new>
#include <sstream>
#include <string>
#include <thread>
#include <vector>

#include "faults/allocations.hpp"
#include "subcount/subcount.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace sc = subcount;
namespace patterns = sc::patterns;

namespace {

using ready_graph = sc::oriented_graph<int>;
using settings = const sc::options&;

constexpr sc::pattern prism{"0-1 1-2 2-0 3-4 4-5 5-3 0-3 1-4 2-5"};

sc::count_type digest(const sc::census_table& table) {
  sc::count_type sum;
  for (const sc::census_entry& entry : table) sum += entry.subgraphs + entry.induced;
  return sum;
}

sc::count_type digest(const sc::count_table& table) {
  sc::count_type sum;
  for (const std::uint64_t cell : table.data()) sum += cell;
  return sum;
}

/// The solutions that `list(visitor)` visits, from all threads.
sc::count_type visits(auto list) {
  std::atomic<std::uint64_t> count = 0;
  list(sc::parallel([&](auto, unsigned) { count.fetch_add(1, std::memory_order_relaxed); }));
  return count.load();
}

/// The edges, each as an arc.
sc::edge_list arcs_of(const ready_graph& g) {
  std::vector<test::edge> arcs;
  sc::graph_traits<ready_graph>::for_each_edge(g, [&](int u, int v) { arcs.emplace_back(u, v); });
  return {g.vertex_count(), arcs};
}

struct verb {
  const char* name;
  sc::count_type (*run)(const ready_graph&, settings);
};

const std::vector<verb> verbs{
    {"census", [](const ready_graph& g, settings o) { return digest(sc::census<5>(g, o)); }},
    {"census of six", [](const ready_graph& g, settings o) { return digest(sc::census<6>(g, o)); }},
    {"vertex orbits",
     [](const ready_graph& g, settings o) { return digest(sc::vertex_orbits<5>(g, o)); }},
    {"edge orbits",
     [](const ready_graph& g, settings o) { return digest(sc::edge_orbits<5>(g, o)); }},
    {"cliques", [](const ready_graph& g,
                   settings o) { return sc::count_subgraphs(patterns::clique(6), g, o); }},
    {"quotients", [](const ready_graph& g,
                     settings o) { return sc::count_subgraphs(patterns::cycle(6), g, o); }},
    {"matching", [](const ready_graph& g,
                    settings o) { return digest(sc::edge_orbits<patterns::cycle(6)>(g, o)); }},
    {"DRTS", [](const ready_graph& g,
                settings o) { return sc::drts::count_subgraphs(patterns::cycle(5), g, o); }},
    {"flat tables",
     [](const ready_graph& g, settings o) {
       return digest(sc::dag_tree::vertex_homomorphisms(prism, g, o));
     }},
    {"nested pins", [](const ready_graph& g,
                       settings o) { return digest(sc::vertex_homomorphisms(prism, g, o)); }},
    {"pinning",
     [](const ready_graph& g, settings o) {
       return digest(sc::orbit_homomorphisms(patterns::cycle(6), g, o));
     }},
    {"search",
     [](const ready_graph& g, settings o) -> sc::count_type {
       return sc::find_induced(patterns::clique(7), g, o) ? 1U : 0U;
     }},
    {"modular",
     [](const ready_graph& g, settings o) -> sc::count_type {
       return sc::modular::find_induced(patterns::cycle(4), g, o) ? 1U : 0U;
     }},
    {"dense residue",
     [](const ready_graph& g, settings o) -> sc::count_type {
       return sc::modular::residue(patterns::diamond, g, sc::method::dense, o).value;
     }},
    {"deterministic",
     [](const ready_graph& g, settings o) -> sc::count_type {
       return sc::deterministic::find_induced(patterns::diamond, g, o) ? 1U : 0U;
     }},
    {"induced copies",
     [](const ready_graph& g, settings o) {
       return visits([&](auto visit) { sc::for_each_induced(patterns::paw, g, visit, o); });
     }},
    {"graphlets",
     [](const ready_graph& g, settings o) {
       return visits([&](auto visit) { sc::for_each_graphlet(g, 4, visit, o); });
     }},
    {"edge graphlets",
     [](const ready_graph& g, settings o) {
       return visits([&](auto visit) { sc::for_each_edge_graphlet(g, 2, visit, o); });
     }},
    {"subtrees",
     [](const ready_graph& g, settings o) {
       return visits([&](auto visit) { sc::for_each_subtree(g, 2, visit, o); });
     }},
    {"graphlet total",
     [](const ready_graph& g, settings o) { return sc::count_graphlets(g, 6, o); }},
    {"subtree total", [](const ready_graph& g, settings o) { return sc::count_subtrees(g, 5, o); }},
    {"estimates",
     [](const ready_graph& g, settings o) -> sc::count_type {
       return sc::estimate_census<5>(g, {.draws = 1000}, o).median().hits;
     }},
    {"one estimate",
     [](const ready_graph& g, settings o) -> sc::count_type {
       return sc::estimate_induced<patterns::house>(g, {.draws = 1000}, o).hits;
     }},
    {"sample",
     [](const ready_graph& g, settings o) {
       return visits([&](auto visit) { sc::sample_graphlets(g, 4, 10, visit, o); });
     }},
    {"directed census",
     [](const ready_graph& g, settings o) {
       return sc::directed::count_subgraphs<"0>1 1>2 2>3 0>4">(arcs_of(g), o);
     }},
    {"directed orbits",
     [](const ready_graph& g, settings o) {
       return digest(sc::directed::vertex_orbits<4>(arcs_of(g), o));
     }},
    {"motifs",
     [](const ready_graph& g, settings o) -> sc::count_type {
       return static_cast<std::uint64_t>(3 * sc::directed::motifs<3>(arcs_of(g), {3}, o)[0].mean);
     }},
};

/// Small dense pieces, with enough edges in all that a call starts threads.
ready_graph many_pieces() {
  constexpr int size = 7;
  constexpr int pieces = 560;
  std::vector<test::edge> edges;
  for (int piece = 0; piece < pieces; ++piece) {
    for (const auto& [u, v] :
         test::edges_of(test::random_graph(size, 75, static_cast<unsigned>(piece)))) {
      edges.emplace_back(size * piece + u, size * piece + v);
    }
  }
  return ready_graph(test::from_edges(size * pieces, edges));
}

/// Fails about `tries` of the allocations of `call`, one at a time.
void check_allocation_faults(std::int64_t tries, auto call) {
  const sc::count_type right = call();
  const std::int64_t before = test::allocations_made();
  REQUIRE(call() == right);
  const std::int64_t made = test::allocations_made() - before;
  int failures = 0;
  for (std::int64_t point = 0; point < made; point += 1 + made / tries) {
    const std::int64_t live = test::allocations_live();
    sc::count_type result = right;
    test::fail_allocation_after(point);
    try {
      result = call();
    } catch (const std::bad_alloc&) {
      ++failures;
    }
    test::fail_allocation_after(-1);
    const std::int64_t leaked = test::allocations_live() - live;
    INFO("allocation " << point << " of " << made);
    REQUIRE(leaked == 0);
    REQUIRE(result == right);
  }
  CHECK(failures > 0);
  CHECK(call() == right);
}

struct own_fault {};

}  // namespace

TEST_CASE("a failed allocation leaks nothing and spoils nothing") {
  const test::graph lists = test::skewed_graph(24, 80, 1);
  const ready_graph small(lists);
  const ready_graph large = many_pieces();
  for (const verb& each : verbs) {
    INFO(each.name);
    check_allocation_faults(50, [&] { return each.run(small, {}); });
    check_allocation_faults(5, [&] { return each.run(large, {.threads = 3}); });
  }
  // A new thread has no plans yet.
  check_allocation_faults(50, [&] {
    return std::async(std::launch::async, [&] { return sc::count_homomorphisms(prism, small); })
        .get();
  });
  check_allocation_faults(100, [&] { return ready_graph(lists).degeneracy(); });
  check_allocation_faults(100, [&] {
    std::istringstream text;
    text.str("a b\nb c\nc a\nc d\n");
    return sc::count_subgraphs<patterns::paw>(sc::read_graph(text));
  });
}

TEST_CASE("an exception from a progress callback ends the call") {
  const ready_graph g = many_pieces();
  for (const verb& each : verbs) {
    INFO(each.name);
    const sc::count_type right = each.run(g, {.threads = 1});
    for (const double when : {0.0, 0.5, 1.0}) {
      const auto give_up = [&](double done) {
        if (done >= when) throw own_fault{};
      };
      CHECK_THROWS_AS(each.run(g, {.threads = 3, .progress = give_up}), own_fault);
    }
    CHECK(each.run(g, {.threads = 3}) == right);
  }
}

TEST_CASE("an exception from a visitor ends the listing") {
  const ready_graph g = many_pieces();
  std::atomic<int> seen = 0;
  const auto visit = sc::parallel([&](auto, unsigned) {
    if (++seen % 500 == 0) throw own_fault{};
  });
  const sc::options opts{.threads = 3};
  CHECK_THROWS_AS(sc::for_each_graphlet(g, 4, visit, opts), own_fault);
  CHECK_THROWS_AS(sc::for_each_edge_graphlet(g, 3, visit, opts), own_fault);
  CHECK_THROWS_AS(sc::for_each_subtree(g, 3, visit, opts), own_fault);
  CHECK_THROWS_AS(sc::for_each_induced(patterns::paw, g, visit, opts), own_fault);
}

TEST_CASE("calls on one const graph can run at once") {
  const ready_graph g = many_pieces();
  std::array<std::vector<sc::count_type>, 2> found;
  {
    std::vector<std::jthread> callers;
    callers.reserve(found.size());
    for (std::vector<sc::count_type>& own : found) {
      callers.emplace_back([&] {
        for (const verb& each : verbs) own.push_back(each.run(g, {.threads = 2}));
      });
    }
  }
  for (std::size_t i = 0; i < verbs.size(); ++i) {
    INFO(verbs[i].name);
    const sc::count_type right = verbs[i].run(g, {.threads = 1});
    CHECK(found[0][i] == right);
    CHECK(found[1][i] == right);
  }
}
