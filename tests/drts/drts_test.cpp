#include "subcount/drts.hpp"
#include "subcount/census.hpp"
#include "subcount/drts/engine.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/graph/oriented_graph.hpp"
#include "subcount/pattern/listing.hpp"
#include "subcount/pattern/patterns.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/settings.hpp"

namespace sc = subcount;
namespace patterns = sc::patterns;

static_assert(sc::drts::supports(patterns::star(5)) && sc::drts::supports(patterns::clique(6)));
static_assert(!sc::drts::supports(patterns::cycle(6)) && !sc::drts::supports(patterns::clique(7)));
static_assert(!sc::drts::supports(patterns::co_claw));
static_assert(sc::drts::supports(patterns::cycle(6).complement()));
static_assert(sc::detail::orientations_of(shape_of(patterns::cycle(5))).size() == 3);

namespace {

/// The one-to-one maps of `dag` into `g` under which every arc rises.
std::uint64_t oriented_matches(const sc::detail::small_dag& dag,
                               const std::vector<std::vector<bool>>& adjacent) {
  std::vector<std::size_t> images;
  const std::function<std::uint64_t()> extend = [&]() -> std::uint64_t {
    const auto v = static_cast<unsigned>(images.size());
    if (v == dag.order) return 1;
    std::uint64_t count = 0;
    for (std::size_t x = 0; x < adjacent.size(); ++x) {
      bool fits = true;
      for (unsigned u = 0; u < v; ++u) {
        const std::size_t y = images[u];
        fits &= x != y;
        if ((dag.heads[u] >> v & 1) != 0) fits &= adjacent[x][y] && y < x;
        if ((dag.heads[v] >> u & 1) != 0) fits &= adjacent[x][y] && x < y;
      }
      if (!fits) continue;
      images.push_back(x);
      count += extend();
      images.pop_back();
    }
    return count;
  };
  return extend();
}

/// The simple cycles on `k` vertices, each weighted by `weight` of its vertices.
std::uint64_t sum_over_cycles(
    const sc::edge_list& edges, std::size_t k,
    const std::function<std::uint64_t(const test::graph&, const std::vector<int>&)>& weight) {
  std::vector<test::edge> pairs;
  for (const auto& [u, v] : edges.edges()) pairs.emplace_back(u, v);
  const test::graph g = test::from_edges(static_cast<int>(edges.vertex_count()), pairs);
  std::uint64_t total = 0;
  std::vector<int> walk;
  const std::function<void(int)> extend = [&](int v) {
    if (walk.size() == k && v == walk[0]) total += weight(g, walk);
    if (walk.size() == k || std::ranges::count(walk, v) != 0 || (!walk.empty() && v < walk[0]))
      return;
    walk.push_back(v);
    for (const int next : g[static_cast<std::size_t>(v)]) extend(next);
    walk.pop_back();
  };
  for (std::size_t v = 0; v < g.size(); ++v) extend(static_cast<int>(v));
  return total / 2;
}

}  // namespace

TEST_CASE("the orientations and their trees are those of the paper") {
  std::map<unsigned, int> by_tree_size;
  for (const sc::pattern& p : sc::connected_patterns(5)) {
    for (const auto& each : sc::detail::orientations_of(shape_of(p))) {
      ++by_tree_size[sc::detail::size_of(sc::detail::largest_rooted_tree(each.dag))];
    }
  }
  CHECK(by_tree_size == std::map<unsigned, int>{{2, 1}, {3, 19}, {4, 83}, {5, 164}});
  std::size_t orientations = 0;
  for (const sc::pattern& p : sc::connected_patterns(6))
    orientations += sc::detail::orientations_of(shape_of(p)).size();
  CHECK(orientations == 5647);  // the connected DAGs on six vertices
  CHECK(std::ranges::count_if(sc::connected_patterns(6), sc::drts::supports) == 85);
}

TEST_CASE("each oriented pattern on five vertices equals brute force") {
  const std::vector<test::setting> settings = test::settings();
  for (const test::graph& g : {test::random_graph(13, 45, 1), test::random_graph(11, 85, 2),
                               test::skewed_graph(18, 50, 3)}) {
    const auto ready = sc::detail::prepare(g);
    std::vector<int> ranks;
    for (std::size_t v = 0; v < g.size(); ++v)
      ranks.push_back(static_cast<int>(ready.rank_of(static_cast<int>(v))));
    const auto adjacent = test::adjacency_matrix(test::renumbered(g, ranks));
    for (const sc::pattern& p : sc::connected_patterns(5)) {
      for (const auto& each : sc::detail::orientations_of(shape_of(p))) {
        const std::uint64_t matches = oriented_matches(each.dag, adjacent);
        if (sc::detail::size_of(sc::detail::largest_rooted_tree(each.dag)) == 2) {
          std::uint64_t in_stars = 0;  // the one that only has a closed form
          for (std::uint32_t v = 0; v < g.size(); ++v) {
            const std::uint64_t d = ready.ranked().lower(v).size();
            in_stars += d * (d - 1) * (d - 2) * (d - 3) / 24;
          }
          CHECK(in_stars * each.automorphisms == matches);
          continue;
        }
        for (const test::setting& way : settings) {
          INFO(p.id() << ", " << way.name);
          sc::detail::job work = way.job();
          work.size_for(g.size());
          sc::detail::drts_engine engine(ready.ranked(), work);
          const auto walk = sc::detail::tree_walk<sc::detail::run_time_plan>::from_root;
          REQUIRE(engine.count(sc::detail::plan_orientation(each), walk) * each.automorphisms ==
                  matches);
        }
      }
    }
  }
}

TEST_CASE("every supported pattern equals brute force, whole and in slices") {
  for (const test::graph& g :
       {test::random_graph(14, 55, 4), test::skewed_graph(16, 45, 5), test::graph{}}) {
    test::brute_force truth(g);
    for (std::size_t k = 1; k <= 6; ++k) {
      for (const sc::pattern& p : sc::connected_patterns(k)) {
        if (!sc::drts::supports(p)) continue;
        INFO(p.text());
        CHECK(sc::drts::count_subgraphs(p, g) == truth.subgraphs(p));
        CHECK(sc::drts::count_subgraphs(p, g, {.memory_limit = 200'000}) == truth.subgraphs(p));
      }
    }
  }
  CHECK_THROWS_WITH(sc::drts::count_subgraphs(patterns::cycle(6), test::clique(6)),
                    test::mentions("call subcount::count_subgraphs"));
}

TEST_CASE("literal patterns, unrolled, equal brute force") {
  for (const test::graph& g : test::assorted_graphs(20)) {
    test::brute_force truth(g);
    // Between them these have every kind of completion.
    CHECK(sc::drts::count_subgraphs<patterns::house>(g) == truth.subgraphs(patterns::house));
    CHECK(sc::drts::count_subgraphs<patterns::chair>(g) == truth.subgraphs(patterns::chair));
    CHECK(sc::drts::count_subgraphs<patterns::k23>(g) == truth.subgraphs(patterns::k23));
    CHECK(sc::drts::count_subgraphs<patterns::wedge>(g) == truth.subgraphs(patterns::wedge));
    CHECK(sc::drts::count_subgraphs<"clique6">(g) == truth.subgraphs("clique6"));
    // It has more orientations than are unrolled.
    constexpr sc::pattern dense = "0-1 1-2 2-0 0-3 1-3 2-3 3-4 2-4 4-5 3-5";
    static_assert(sc::detail::orientations_of(shape_of(dense)).size() >
                  sc::detail::most_unrolled_orientations);
    CHECK(sc::drts::count_subgraphs<dense>(g) == truth.subgraphs(dense));
  }
}

TEST_CASE("a limit too small to work is refused, and the one it names gets further") {
  const test::graph g = test::skewed_graph(80, 500, 6);
  const sc::census_table right = sc::census<5>(g);
  CHECK_THROWS_AS(sc::drts::census<5>(g, {.memory_limit = 100}), sc::limit_exceeded);
  for (std::size_t limit = 100;;) {
    try {
      const sc::census_table table = sc::drts::census<5>(g, {.memory_limit = limit});
      CHECK(table == right);
      break;
    } catch (const sc::limit_exceeded& refusal) {
      const std::string message = refusal.what();
      REQUIRE_THAT(message, test::mentions("even in slices"));
      const std::size_t needed = std::stoul(message.substr(message.rfind(' ')));
      REQUIRE(needed > limit);
      limit = needed;
    }
  }
}

TEST_CASE("keys of more than one word count the same") {
  test::graph g = test::random_graph(12, 80, 7);
  const sc::pattern p = test::as_pattern(test::complete_multipartite({1, 1, 1, 1, 2}));
  const std::uint64_t right = test::brute_force(g).subgraphs(p);
  g.resize(70'000);
  CHECK(sc::drts::count_subgraphs(p, g) == right);
}

TEST_CASE("progress and stop work") {
  const test::graph g = test::skewed_graph(400, 3000, 8);
  std::vector<double> seen;
  CHECK(sc::drts::census<4>(g, {.threads = 2, .progress = [&](double done) {
                                  seen.push_back(done);
                                }}) == sc::census<4>(g));
  CHECK(std::ranges::is_sorted(seen));
  CHECK(seen.back() == 1);
  subcount::stop_source source;
  CHECK_THROWS_AS(sc::drts::census<5>(g, {.threads = 1,
                                          .stop = source.get_token(),
                                          .progress = [&](double) { source.request_stop(); }}),
                  sc::cancelled);
}

TEST_CASE("the reductions turn triangles into cycles at degeneracy 2") {
  const std::size_t k = GENERATE(6U, 7U, 8U, 9U, 10U);
  for (const test::graph& g : {test::clique(5), test::random_graph(9, 45, 9),
                               test::complete_multipartite({3, 3}), test::cycle(3)}) {
    const sc::edge_list reduced = sc::drts::reduction_graph(g, k);
    const std::uint64_t triangles = test::brute_force(g).subgraphs(patterns::triangle);
    CHECK(sc::oriented_graph{reduced}.degeneracy() <= 2);  // Lemma 19
    if (k != 8) {                                          // Lemma 20
      CHECK(sc::drts::reduction_pattern(k) == patterns::cycle(k));
      CHECK(sum_over_cycles(reduced, k, [](auto&, auto&) { return 1U; }) ==
            (k % 3 == 0 ? 1 : 3) * triangles);
      continue;
    }
    const auto tails = [](const test::graph& h, const std::vector<int>& cycle) {  // Lemma 21
      std::uint64_t count = 0;
      for (const int v : cycle) {
        for (const int next : h[static_cast<std::size_t>(v)])
          count += std::ranges::count(cycle, next) == 0;
      }
      return count;
    };
    CHECK(sc::drts::reduction_pattern(8) == "0-1 1-2 2-3 3-4 4-5 5-6 6-0 0-7");
    CHECK((sum_over_cycles(reduced, 7, tails) != 0) == (triangles != 0));
  }
  CHECK_THROWS_AS(sc::drts::reduction_graph(test::clique(3), 5), sc::invalid_argument);
}

TEST_CASE("DRTS totals are right on real graphs", "[data]") {
  for (const char* name :
       {"karate", "ia-email-univ", "ca-GrQc", "as-caida20071105", "email-Enron"}) {
    std::vector<std::vector<std::string>> rows;
    for (const auto& [shape, copies, induced] : sc::drts::census<5>(test::real_graph(name))) {
      rows.push_back({shape.id(), to_string(copies), to_string(induced)});
    }
    CHECK(rows == test::expected("census", name));
  }
}
