// Rewiring and significance, with directions and without.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "subcount/directed.hpp"
#include "subcount/motifs.hpp"
#include "subcount/rewire/fixed_links.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/digraphs.hpp"

namespace sc = subcount;
namespace directed = sc::directed;

namespace {

test::arc_set arcs_in(const sc::edge_list& g, bool both_ways = false) {
  test::arc_set arcs;
  for (const auto& [u, v] : g.edges()) {
    arcs.emplace_back(u, v);
    if (both_ways) arcs.emplace_back(v, u);
  }
  std::ranges::sort(arcs);
  return arcs;
}

/// Pearson's statistic must lie within four standard deviations of its mean, on the scale of Wilson
/// and Hilferty, and no sample may be outside the list. All graphs with the degrees of `piece` and
/// `fixed` together must have the arcs of `fixed`.
void check_uniform(const test::digraph& piece, bool is_directed, const test::arc_set& fixed = {}) {
  std::map<test::arc_set, double> seen;
  for (test::arc_set each : test::graphs_with_degrees_of(piece)) {
    each.insert(each.end(), fixed.begin(), fixed.end());
    std::ranges::sort(each);
    seen[each] = 0;
  }
  test::digraph g = piece;
  for (const auto& [u, v] : fixed) {
    g.resize(std::max(g.size(), static_cast<std::size_t>(std::max(u, v) + 1)));
    g[static_cast<std::size_t>(u)].push_back(v);
  }
  const std::size_t graphs = seen.size();
  CAPTURE(graphs);
  REQUIRE(graphs > 1);
  const std::size_t each = std::max<std::size_t>(10, 1000 / graphs);
  for (std::uint64_t seed = 0; seed < each * graphs; ++seed) {
    ++seen[is_directed ? arcs_in(directed::rewired(g, {.seed = seed}))
                       : arcs_in(sc::rewired(g, {.seed = seed}), true)];
  }
  REQUIRE(seen.size() == graphs);
  const auto expected = static_cast<double>(each);
  double statistic = 0;
  for (const auto& entry : seen) statistic += std::pow(entry.second - expected, 2) / expected;
  const auto freedom = static_cast<double>(graphs - 1);
  const double variance = 2 / (9 * freedom);
  CHECK(std::cbrt(statistic / freedom) < 1 - variance + 4 * std::sqrt(variance));
}

/// For each vertex, its arcs out, its arcs in and its mutual pairs.
std::map<int, std::array<int, 3>> degrees_in(const test::arc_set& arcs) {
  std::map<int, std::array<int, 3>> degrees;
  for (const auto& [u, v] : arcs) {
    ++degrees[u][0];
    ++degrees[v][1];
    degrees[u][2] += std::ranges::binary_search(arcs, test::edge{v, u});
  }
  return degrees;
}

auto numbers_in(const auto& found) {
  std::vector<std::tuple<sc::count_type, double, double, double, double>> numbers;
  numbers.reserve(found.size());
  for (const auto& m : found) numbers.emplace_back(m.count, m.mean, m.sd, m.p_high, m.p_low);
  return numbers;
}

}  // namespace

TEST_CASE("undirected samples are uniform") {
  check_uniform(test::cycle(6), false);
  check_uniform(test::from_edges(4, {{0, 1}, {2, 3}}), false);
  check_uniform(test::from_edges(8, {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {1, 2}, {1, 5}, {2, 6}}),
                false);
  check_uniform(test::complete_multipartite({2, 2, 3}), false);
}

TEST_CASE("directed samples are uniform") {
  const auto check = [](int n, const std::vector<test::edge>& arcs) {
    check_uniform(test::from_arcs(n, arcs), true);
  };
  SECTION("a triangle") { check(3, {{0, 1}, {1, 2}, {2, 0}}); }
  SECTION("a triangle that no switch opens, far outside the core") {
    std::vector<test::edge> arcs{{0, 1}, {1, 2}, {2, 0}};
    for (int hub = 3; hub < 14; ++hub) {
      for (int v = 0; v < hub; ++v) arcs.emplace_back(hub, v);
    }
    check(14, arcs);
  }
  SECTION("arcs alone") { check(8, {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {2, 4}, {5, 2}, {6, 7}}); }
  SECTION("with mutual pairs") {
    check(7, {{0, 1}, {1, 0}, {2, 3}, {3, 2}, {0, 2}, {2, 4}, {4, 0}, {5, 0}, {0, 6}});
  }
  SECTION("with no free pair") {
    check(4, {{0, 1}, {1, 0}, {2, 3}, {3, 2}, {0, 2}, {2, 1}, {1, 3}, {3, 0}});
  }
  SECTION("a tournament") {
    std::vector<test::edge> arcs;
    for (int u = 0; u < 7; ++u) {
      for (int v = 0; v < u; ++v) arcs.push_back(u - v == 1 ? test::edge{v, u} : test::edge{u, v});
    }
    check(7, arcs);
  }
  SECTION("a dense mixture") {
    check_uniform(test::with_random_directions(test::random_graph(7, 85, 3), 30, 3), true);
  }
}

TEST_CASE("a piece that no switch opens is uniform too, in the core or outside it", "[slow]") {
  const std::vector<test::edge> tournament{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {0, 2},
                                           {1, 3}, {2, 4}, {0, 3}, {1, 4}, {4, 0}};
  const std::vector<test::edge> mixture{{0, 1}, {1, 0}, {2, 3}, {3, 2}, {0, 2},
                                        {2, 1}, {1, 3}, {3, 0}, {4, 0}, {1, 4}};
  test::arc_set hubs;
  test::arc_set mutual_clique;
  for (int hub = 5; hub < 18; ++hub) {
    for (int v = 0; v < hub; ++v) hubs.emplace_back(hub, v);
    for (int v = 5; v < hub; ++v) mutual_clique.insert(mutual_clique.end(), {{hub, v}, {v, hub}});
  }
  check_uniform(test::from_arcs(5, tournament), true, mutual_clique);
  check_uniform(test::from_arcs(5, tournament), true, hubs);
  check_uniform(test::from_arcs(5, mixture), true, hubs);
  std::erase_if(hubs, [](test::edge arc) { return arc.first >= 10; });
  check_uniform(test::from_arcs(5, mixture), true, hubs);
}

TEST_CASE("rewiring keeps the degrees, whichever set holds the pairs") {
  const test::digraph g =
      test::untidy(test::with_random_directions(test::skewed_graph(4'000, 9'000, 1), 20, 1), 1);
  std::set<test::edge> simple;
  for (std::size_t u = 0; u < g.size(); ++u) {
    for (const int v : g[u]) {
      if (v != static_cast<int>(u)) simple.emplace(u, v);
    }
  }
  const sc::options opts{.seed = 7};
  const test::arc_set arcs = arcs_in(directed::rewired(g, opts));
  CHECK(degrees_in(arcs) == degrees_in({simple.begin(), simple.end()}));
  CHECK(std::ranges::adjacent_find(arcs) == arcs.end());
  CHECK(std::ranges::none_of(arcs, [](test::edge e) { return e.first == e.second; }));
  CHECK(std::ranges::count_if(arcs, [&](test::edge e) { return simple.contains(e); }) <
        std::ssize(arcs) / 4);
  CHECK(arcs != arcs_in(directed::rewired(g, {.seed = 8})));
  const sc::options hashing{.seed = opts.seed, .thresholds = {.pair_bytes_per_link = 0}};
  CHECK(arcs == arcs_in(directed::rewired(g, hashing)));
}

TEST_CASE("a graph whose switches mostly fail takes more of them") {
  const auto sweeps_for = [](unsigned percent) {
    return sc::motifs<3>(test::random_graph(120, percent, 1), {.samples = 1})[0].sweeps;
  };
  CHECK(sweeps_for(5) == 30);
  CHECK(sweeps_for(97) >= 240);
}

TEST_CASE("a link is called fixed only if every graph with the same degrees has it") {
  std::size_t called_fixed = 0;
  for (unsigned seed = 0; seed < 150; ++seed) {
    const test::graph below = test::random_graph(6, 40 + seed % 50, seed);
    const test::digraph g =
        seed % 3 == 0 ? below : test::with_random_directions(below, seed % 3 == 1 ? 0 : 50, seed);
    const std::vector<test::arc_set> all = test::graphs_with_degrees_of(g);
    const auto has = [](const test::arc_set& arcs, test::edge arc) {
      return std::ranges::count(arcs, arc) != 0;
    };
    for (const bool are_mutual : {false, true}) {
      std::vector<sc::edge_list::edge> links;
      for (const auto& [u, v] : *all.begin()) {
        if (has(*all.begin(), {v, u}) == are_mutual && (!are_mutual || u < v))
          links.push_back({static_cast<std::uint32_t>(u), static_cast<std::uint32_t>(v)});
      }
      const sc::detail::fixed_links fixed(links, are_mutual, g.size());
      for (const sc::edge_list::edge ends : links) {
        if (!fixed.contains(ends)) continue;
        ++called_fixed;
        CHECK(std::ranges::all_of(all, [&](const test::arc_set& arcs) {
          return has(arcs, {ends[0], ends[1]}) && has(arcs, {ends[1], ends[0]}) == are_mutual;
        }));
      }
    }
  }
  CHECK(called_fixed > 300);
}

TEST_CASE("hubs do not keep a small part of the graph from mixing") {
  // Each hub is joined to all of `leaves` but the last `missed`. Four triangles lie among those.
  const auto top_motif = [](int hubs, bool are_joined, int leaves, int missed, int k) {
    std::vector<test::edge> edges;
    for (int v = 0; v < 12; ++v) edges.emplace_back(v, v / 3 * 3 + (v + 1) % 3);
    for (int hub = leaves; hub < leaves + hubs; ++hub) {
      for (int v = 0; v < leaves - missed; ++v) edges.emplace_back(hub, v);
      if (are_joined && hub != leaves) edges.emplace_back(hub, leaves);
    }
    if (missed != 0) edges.emplace_back(leaves - 1, leaves - 2);
    return sc::motifs(k, test::from_edges(leaves + hubs, edges), {.samples = 200}).back();
  };
  // A graph on 12 vertices of degree 2 has 0.19 triangles on average.
  for (const int leaves : {12, 1500}) {
    const sc::motif one_hub = top_motif(1, false, leaves, 0, 4);
    CHECK((one_hub.count == 4 && one_hub.is_mixed && std::abs(one_hub.mean - 0.19) < 0.12));
    const sc::motif two_hubs = top_motif(2, true, leaves, 0, 5);
    CHECK((two_hubs.count == 4 && two_hubs.is_mixed && std::abs(two_hubs.mean - 0.19) < 0.12));
  }
  // Here the edges of the hubs can move, but seldom do.
  const sc::motif nearly_all = top_motif(1, false, 1500, 2, 4);
  CHECK((nearly_all.count == 4 && nearly_all.mean < 0.35));
  const sc::motif apart = top_motif(2, false, 1500, 0, 5);
  CHECK((apart.count == 0 && apart.mean < 0.35));
}

TEST_CASE("samples are uniform where a level below the hubs has a walk of its own") {
  std::vector<test::edge> edges{{0, 1}, {2, 3}};
  for (int v = 0; v < 5; ++v) edges.insert(edges.end(), {{5, v}, {6, v}});
  check_uniform(test::from_edges(7, edges), false);
}

TEST_CASE("the result says where mixing cannot be shown") {
  const test::graph g = test::random_graph(60, 97, 1);
  const sc::motif usual = sc::motifs<3>(g, {.samples = 1})[0];
  CHECK(usual.is_mixed);
  const sc::motif brief = sc::motifs<3>(g, {.samples = 1, .sweeps = 2})[0];
  CHECK((brief.sweeps == 2 && !brief.is_mixed));
  CHECK(sc::motifs<3>(g, {.samples = 1, .sweeps = usual.sweeps})[0].mean == usual.mean);
  CHECK(sc::motifs<3>(test::star(9), {.samples = 1})[0].is_mixed);
  const test::digraph tournament = test::with_random_directions(test::clique(30), 0, 1);
  CHECK(!directed::motifs<3>(tournament, {.samples = 1})[0].is_mixed);
}

TEST_CASE("the samples of a bipartite graph keep its sides") {
  // With two neighbours each, 4 and 4 vertices are joined in 90 ways, and 18 are two squares.
  const sc::edge_list g{8, {{0, 4}, {0, 5}, {1, 4}, {1, 5}, {2, 6}, {2, 7}, {3, 6}, {3, 7}}};
  for (const sc::motif& m : sc::motifs<4>(g, {.samples = 3000, .bipartite = true})) {
    const std::string name = m.shape.name();
    CHECK(std::abs(m.mean - (name == "cycle4"  ? 0.4
                             : name == "path4" ? 6.4
                                               : 0)) <= (name == "path4" ? 0.24 : 0.06));
  }
  CHECK(sc::motifs<3>(g, {.samples = 300, .bipartite = true})[1].mean == 0);
  CHECK_THROWS_WITH(sc::motifs<3>(test::cycle(4), {.bipartite = true}),
                    test::mentions("same side"));
}

TEST_CASE("the statistics are those of all graphs with the same degrees") {
  const test::digraph g =
      test::from_arcs(7, {{0, 1}, {1, 0}, {0, 2}, {1, 2}, {2, 3}, {3, 4}, {2, 4}, {5, 0}, {4, 6}});
  std::vector<test::directed_counts> all;
  for (const test::arc_set& arcs : test::graphs_with_degrees_of(g))
    all.push_back(test::count_directed(test::from_arcs(7, arcs), 3, false));
  test::directed_counts own = test::count_directed(g, 3, false);
  const auto found = directed::motifs<3>(g, {.samples = 4000});
  REQUIRE(found.size() == 13);
  for (const directed::motif& m : found) {
    CAPTURE(m.shape.name());
    const auto count_in = [&](test::directed_counts& counts) {
      return static_cast<double>(counts.classes[{3, m.shape.mfinder_id()}].induced);
    };
    const auto mean_of = [&](auto value) {
      double sum = 0;
      for (test::directed_counts& counts : all) sum += value(count_in(counts));
      return sum / static_cast<double>(all.size());
    };
    const double count = count_in(own);
    const double mean = mean_of([](double x) { return x; });
    const double sd = std::sqrt(mean_of([&](double x) { return (x - mean) * (x - mean); }));
    CHECK(static_cast<double>(m.count) == count);
    CHECK(std::abs(m.mean - mean) <= 0.07 * sd);
    CHECK(std::abs(m.sd - sd) <= 0.15 * sd);
    CHECK(std::abs(m.p_high - mean_of([&](double x) { return x >= count; })) < 0.035);
    CHECK(std::abs(m.p_low - mean_of([&](double x) { return x <= count; })) < 0.035);
    CHECK((sd == 0 ? std::isnan(m.z) : std::abs(m.z * m.sd - (count - m.mean)) < 1e-9));
  }
}

TEST_CASE("two triangles are one of the rare graphs with their degrees") {
  // 10 of the 70 graphs on six vertices of degree 2 are two triangles, and the rest are hexagons.
  const test::graph g = test::from_edges(6, {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}});
  const sc::motif triangle = sc::motifs<3>(g, {.samples = 3000}).at(1);
  CHECK((triangle.shape.name() == "triangle" && triangle.count == 2 && triangle.p_low == 1));
  CHECK(std::abs(triangle.mean - 2.0 / 7) < 0.05);
  const double hits = triangle.mean * 3000 / 2;
  CHECK(std::abs(triangle.p_high - (1 + hits) / 3001) < 1e-12);
  CHECK(std::abs(triangle.sd - std::sqrt(4 * hits * (3000 - hits) / 3000 / 2999)) < 1e-12);
}

TEST_CASE("motifs depend on the seed alone") {
  const test::digraph g = test::with_random_directions(test::skewed_graph(40, 120, 2), 20, 3);
  for (const int k : {3, 4, 5}) {
    const sc::options three{.threads = 3, .seed = 5, .thresholds = {.work_per_thread = 1}};
    const auto alone = numbers_in(directed::motifs(k, g, {7}, {.threads = 1, .seed = 5}));
    CHECK(alone == numbers_in(directed::motifs(k, g, {7}, three)));
    CHECK(alone != numbers_in(directed::motifs(k, g, {7}, {.seed = 6})));
    const auto undirected = numbers_in(sc::motifs(k, g, {7}, {.threads = 1, .seed = 5}));
    CHECK(undirected.size() == sc::connected_patterns(static_cast<std::size_t>(k)).size());
    CHECK(undirected == numbers_in(sc::motifs(k, g, {7}, three)));
  }
}

TEST_CASE("a graph that cannot be rewired has no z-scores") {
  const auto has_no_spread = [](const auto& m) {
    return std::isnan(m.z) && m.sd == 0 && m.mean == static_cast<double>(m.count) &&
           m.p_high == 1 && m.p_low == 1;
  };
  for (const test::graph& g :
       {test::star(300), test::clique(9), test::path(2), test::graph(2), test::graph{}}) {
    CHECK(std::ranges::all_of(sc::motifs<4>(g, {.samples = 5}), has_no_spread));
    CHECK(std::ranges::all_of(directed::motifs<4>(g, {.samples = 5}), has_no_spread));
    CHECK(sc::rewired(g).vertex_count() == g.size());
  }
  CHECK(std::isnan(sc::motifs<3>(test::cycle(6), {.samples = 1})[0].z));
  CHECK_THROWS_WITH(sc::motifs<3>(test::cycle(6), {.samples = 0}),
                    test::mentions("samples, not 0"));
  CHECK_THROWS_AS(directed::motifs(6, test::cycle(6)), sc::invalid_argument);
}

TEST_CASE("the feed-forward loop stands out in transcription networks", "[data]") {
  // The means and deviations are gtrieScanner's, whose chain is a little biased.
  for (const auto& [name, count, mean, sd] : {std::tuple{"ecoli-transcription", 42, 7.9, 3.2},
                                              std::tuple{"yeast-transcription", 70, 14.4, 4.2}}) {
    const auto found = directed::motifs<3>(test::real_digraph(name));
    const auto loop = std::ranges::find_if(found, [](auto& m) { return m.shape.name() == "030T"; });
    CHECK(loop->count == count);
    CHECK(std::abs(loop->mean - mean) < 0.1 * mean);
    CHECK(std::abs(loop->sd - sd) < 0.15 * sd);
    CHECK(loop->z > 9);
    CHECK(loop->p_high == 1.0 / 1001);
  }
}

TEST_CASE("ten times the switches give the same means", "[data]") {
  constexpr std::size_t samples = 30;
  for (const char* const name : {"polblogs", "yeast-transcription"}) {
    const auto g = test::real_digraph(name);
    const auto usual = directed::motifs<3>(g, {samples});
    const auto thorough = directed::motifs<3>(g, {samples, 10 * usual[0].sweeps}, {.seed = 1});
    CHECK(usual[0].is_mixed);
    for (std::size_t i = 0; i < usual.size(); ++i) {
      const double error = std::hypot(usual[i].sd, thorough[i].sd) / std::sqrt(samples);
      CAPTURE(name, usual[i].shape.id());
      CHECK(std::abs(usual[i].mean - thorough[i].mean) <= 4 * error);
    }
  }
}
