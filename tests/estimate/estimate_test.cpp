// Estimates against exact counts. Every seed is fixed, so each check has one outcome.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <numeric>
#include <span>
#include <string>
#include <vector>

#include "subcount/subcount.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/graphs.hpp"

namespace estimates {

namespace sc = subcount;

/// Keeps the matcher from taking over a rare pattern.
sc::options only_sampling(std::uint64_t seed) {
  return {.threads = 1, .seed = seed, .thresholds = {.matching_cost = 1e60}};
}

bool holds(const sc::estimate& e, double truth) { return e.low <= truth && truth <= e.high; }

/// How often intervals held the truth, apart for those that a few hits decide.
struct coverage {
  void add(const sc::estimate& e, double truth) {
    if (truth == 0) is_sound &= e.hits == 0 && e.value == 0 && e.low == 0;
    if (truth == 0) return;
    is_sound &= e.low <= e.value && e.value <= e.high && (e.hits != 0 || e.high > 0);
    ++all[e.hits < 20];
    held[e.hits < 20] += holds(e, truth);
  }

  void check() const {
    CAPTURE(held[0], all[0], held[1], all[1]);
    CHECK(is_sound);
    CHECK((all[0] >= 500 && held[0] >= 0.93 * all[0]));
    CHECK((all[1] >= 500 && held[1] >= 0.93 * all[1]));
    // An interval that is far too wide would cover too.
    CHECK(held[0] <= 0.985 * all[0]);
  }

  bool is_sound = true;
  double all[2]{};
  double held[2]{};
};

test::graph grid_with_shortcuts() {
  std::vector<test::edge> edges;
  for (int v = 0; v < 20; ++v) {
    if (v % 4 != 3) edges.emplace_back(v, v + 1);
    if (v < 16 && v % 5 != 2) edges.emplace_back(v, v + 4);
    if (v < 15 && v % 6 == 0) edges.emplace_back(v, v + 5);
  }
  return test::from_edges(20, edges);
}

std::vector<test::graph> small_graphs() {
  return {grid_with_shortcuts(), test::hub_family(14), test::skewed_graph(18, 45, 3),
          test::random_graph(16, 55, 4)};
}

/// The induced copies of each connected class, by trying every set of vertices.
std::vector<double> true_census(const test::graph& g, std::size_t k) {
  std::map<std::uint32_t, double> by_mask;
  test::for_each_subset(g, k, [&](const auto&, std::uint32_t mask) { ++by_mask[mask]; });
  std::map<std::string, double> by_id;
  for (const auto& [mask, count] : by_mask) {
    std::vector<test::edge> edges;
    for (int j = 0, bit = 0; j < static_cast<int>(k); ++j) {
      for (int i = 0; i < j; ++i) {
        if ((mask >> bit++ & 1) != 0) edges.emplace_back(i, j);
      }
    }
    by_id[test::as_pattern(test::from_edges(static_cast<int>(k), edges)).id()] += count;
  }
  std::vector<double> counts;
  for (const sc::estimate_entry& entry : sc::estimate_census(k, g, {.draws = 1}))
    counts.push_back(by_id[entry.shape.id()]);
  return counts;
}

void check_coverage(std::size_t k, std::uint64_t seeds) {
  coverage by_draws;
  coverage by_error;
  for (const test::graph& g : small_graphs()) {
    const std::vector<double> truth = true_census(g, k);
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
      const std::uint64_t draws = (seed % 2 == 0 ? 1 : 16) * (100 + 4 * truth.size());
      const auto fixed = sc::estimate_census(k, g, {.draws = draws}, only_sampling(seed));
      const auto stopped =
          sc::estimate_census(k, g, {.draws = 400'000, .relative_error = seed % 2 == 0 ? 0.2 : 0.8},
                              only_sampling(seed));
      REQUIRE(fixed.draws() == draws);
      for (std::size_t i = 0; i < truth.size(); ++i) {
        by_draws.add(fixed.begin()[i].induced, truth[i]);
        by_error.add(stopped.begin()[i].induced, truth[i]);
      }
    }
  }
  by_draws.check();
  by_error.check();
}

TEST_CASE("the intervals of a census on six and seven vertices are honest") {
  check_coverage(6, 24);
  check_coverage(7, 4);
}

TEST_CASE("the intervals of a census on eight vertices are honest", "[slow]") {
  check_coverage(8, 2);
}

TEST_CASE("a census is unbiased, even from few draws") {
  const test::graph g = test::skewed_graph(16, 40, 1);
  for (std::size_t k = 3; k <= 5; ++k) {
    const std::vector<double> truth = true_census(g, k);
    std::vector<double> sums(truth.size());
    std::vector<double> squares(truth.size());
    constexpr int seeds = 400;
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
      const auto all = sc::estimate_census(k, g, {.draws = 1000}, only_sampling(seed));
      for (std::size_t i = 0; i < truth.size(); ++i) {
        const double off = all.begin()[i].induced.value - truth[i];
        sums[i] += off;
        squares[i] += off * off;
      }
    }
    for (std::size_t i = 0; i < truth.size(); ++i) CHECK(sums[i] * sums[i] <= 16 * squares[i]);
  }
}

TEST_CASE("the intervals of one pattern are honest") {
  coverage found;
  std::uint64_t seed = 0;
  for (const test::graph& g : small_graphs()) {
    test::brute_force truth(g);
    for (std::size_t k = 1; k <= 6; ++k) {
      for (const sc::pattern& p : sc::connected_patterns(k)) {
        const auto induced = static_cast<double>(truth.induced(p));
        const auto copies = static_cast<double>(truth.subgraphs(p));
        for (const sc::estimate_options how :
             {sc::estimate_options{.draws = 100}, {.draws = 20'000, .relative_error = 0.3}}) {
          found.add(sc::estimate_induced(p, g, how, only_sampling(++seed)), induced);
          found.add(sc::estimate_subgraphs(p, g, how, only_sampling(++seed)), copies);
        }
      }
    }
  }
  found.check();
}

TEST_CASE("large patterns are estimated, and the matcher takes over those that are rare") {
  const sc::estimate_options sure{.draws = 100'000, .confidence = 0.9999};
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    const int order = 9 + static_cast<int>(seed);
    test::graph shape = test::random_graph(order, 20, seed);
    for (std::uint64_t next = 100; !test::as_pattern(shape).connected(); ++next)
      shape = test::random_graph(order, 20, seed + next);
    const sc::pattern p = test::as_pattern(shape);
    // Each vertex gets a twin in turn, so the pattern is there several times.
    std::vector<test::edge> edges = test::edges_of(shape);
    for (int v = 0; v < 4; ++v) {
      for (const int w : shape[static_cast<std::size_t>(v)]) edges.emplace_back(order + v, w);
    }
    const test::graph g = test::from_edges(order + 4, edges);
    CAPTURE(p.text());
    const auto induced = static_cast<double>(sc::count_induced(p, g));
    CHECK(holds(sc::estimate_induced(p, g, sure, only_sampling(seed)), induced));
    CHECK(holds(sc::estimate_induced(p, g, sure), induced));
    CHECK(holds(sc::estimate_subgraphs(p, g, sure, only_sampling(seed)),
                static_cast<double>(sc::count_subgraphs(p, g))));
  }
  std::vector<test::edge> edges = test::edges_of(test::skewed_graph(2000, 9000, 2));
  for (const auto& [u, v] : test::edges_of(test::clique(7))) edges.emplace_back(2000 + u, 2000 + v);
  const test::graph sparse = test::from_edges(2007, edges);
  const sc::estimate rare = sc::estimate_subgraphs<"K5">(sparse, {100'000, 0.001});
  const auto cliques = static_cast<double>(sc::count_subgraphs<"K5">(sparse));
  CHECK((cliques > 0 && rare.low == cliques && rare.high == cliques && rare.reached));
}

TEST_CASE("counts past 128 bits are estimated") {
  constexpr int leaves = 20'000;
  double stars = 1;
  for (int i = 0; i < 15; ++i) stars *= static_cast<double>(leaves - i) / (i + 1);
  REQUIRE(stars > 0x1p128);
  const sc::estimate e = sc::estimate_induced<"star16">(test::star(leaves), {.draws = 10'000});
  CHECK((std::abs(e.value / stars - 1) < 1e-9 && holds(e, stars) && e.hits == 10'000));
}

TEST_CASE("a call stops at its error or at its draws, and says which") {
  const test::graph g = test::skewed_graph(300, 1200, 1);
  const sc::estimate close = sc::estimate_induced<"cycle6">(g, {.relative_error = 0.05});
  CHECK((close.reached && close.relative_error() <= 0.05 && close.relative_error() > 0.04));
  const sc::estimate cut = sc::estimate_induced<"cycle6">(g, {5000, 0.001}, only_sampling(0));
  CHECK((!cut.reached && cut.draws == 5000));

  const auto all = sc::estimate_census<6>(g, {.relative_error = 0.2});
  const auto those = [&](auto is_so) { return std::count_if(all.begin(), all.end(), is_so); };
  const auto hit = those([](const auto& entry) { return entry.induced.hits != 0; });
  const auto good = those([](const auto& e) { return e.induced.hits != 0 && e.induced.reached; });
  CHECK((all.reached() && all.median().relative_error() <= 0.2 && 2 * good >= hit && good < hit));
  const auto few = sc::estimate_census<6>(g, {.draws = 5000, .relative_error = 0.01});
  CHECK((!few.reached() && few.draws() == 5000));

  const auto width = [&](double confidence) {
    return sc::estimate_subgraphs<"paw">(g, {.draws = 100'000, .confidence = confidence})
        .relative_error();
  };
  CHECK(std::abs(width(0.99) / width(0.95) - 2.576 / 1.960) < 0.02);
}

TEST_CASE("a seed gives one result on any threads and instruction set") {
  const test::graph g = test::skewed_graph(3000, 9000, 7);
  const auto all = [&](sc::options opts, std::uint64_t seed) {
    opts.seed = seed;
    std::vector<int> sets;
    sc::sample_graphlets(
        g, 5, 9000, [&](auto set) { sets.insert(sets.end(), set.begin(), set.end()); }, opts);
    return std::tuple(sc::estimate_census<5>(g, {.relative_error = 0.2}, opts),
                      sc::estimate_induced<"cycle7">(g, {.draws = 50'000}, opts), sets);
  };
  const auto first = all({.threads = 1}, 5);
  CHECK((first == all({.threads = 3, .thresholds = {.work_per_thread = 1}}, 5)));
  CHECK((first == all({.simd = sc::instruction_set::portable, .thresholds = {.core_size = 1}}, 5)));
  CHECK((std::get<0>(first) != std::get<0>(all({}, 6))));
}

/// Pearson's statistic for the sets of a sample, and for whether one follows another of its class,
/// each in standard deviations from its mean.
void check_uniform(const test::graph& g, std::size_t k) {
  std::map<std::vector<int>, double> seen;
  test::for_each_subset(g, k, [&](const std::vector<int>& set, std::uint32_t) {
    std::vector<int> reached{set[0]};
    for (std::size_t i = 0; i < reached.size(); ++i) {
      for (const int v : g[static_cast<std::size_t>(reached[i])]) {
        if (std::ranges::count(set, v) > std::ranges::count(reached, v)) reached.push_back(v);
      }
    }
    if (reached.size() == k) seen[set] = 0;
  });
  const std::size_t each = 1 + 20'000 / seen.size() + 10;
  const std::size_t count = each * seen.size();
  std::map<std::string, double> by_class;
  std::string last;
  double repeats = 0;
  bool is_right = true;
  const auto visit = [&](std::span<const int> vertices, const sc::graphlet_class& its) {
    std::vector<int> set(vertices.begin(), vertices.end());
    std::ranges::sort(set);
    if (seen.at(set)++ == 0) {
      std::vector<test::edge> edges;
      for (std::size_t j = 0; j < k; ++j) {
        for (std::size_t i = 0; i < j; ++i) {
          if (std::ranges::count(g[static_cast<std::size_t>(set[i])], set[j]) != 0)
            edges.emplace_back(i, j);
        }
      }
      const sc::pattern own = test::as_pattern(test::from_edges(static_cast<int>(k), edges));
      is_right &= isomorphic(own, its.shape) && its.number.has_value() == (k <= 5);
    }
    const std::string text = its.shape.text();
    repeats += text == last;
    ++by_class[last = text];
  };
  REQUIRE(sc::sample_graphlets(g, k, count, visit, {.seed = k}));
  CHECK(is_right);
  double pearson = 0;
  for (const auto& [set, times] : seen)
    pearson += std::pow(times - static_cast<double>(each), 2) / static_cast<double>(each);
  const auto freedom = static_cast<double>(seen.size() - 1);
  CAPTURE(k, pearson, freedom);
  CHECK(std::abs(pearson - freedom) < 4 * std::sqrt(2 * freedom));
  double expected = 0;
  for (const auto& [text, times] : by_class) expected += times * times / static_cast<double>(count);
  CHECK(std::abs(repeats - expected) < 5 * std::sqrt(expected));
}

TEST_CASE("sampled graphlets are uniform and independent") {
  for (std::size_t k = 3; k <= 6; ++k) {
    check_uniform(test::skewed_graph(12, 22, k), k);
    check_uniform(test::hub_family(6), k);
  }
  check_uniform(grid_with_shortcuts(), 7);
}

TEST_CASE("a graph with too few connected sets gives zeros or a message") {
  const auto nothing = [](auto) {};
  const test::graph triangles =
      test::from_edges(7, {{0, 1}, {1, 2}, {0, 2}, {3, 4}, {4, 5}, {3, 5}});
  for (const test::graph& g : {test::graph{}, test::graph(9), triangles}) {
    const auto all = sc::estimate_census<4>(g, {.relative_error = 0.01});
    CHECK((all.size() == 6 && all.reached() && all.draws() == 0));
    for (const auto& entry : all) CHECK(entry.induced == sc::estimate{});
    CHECK(sc::estimate_subgraphs<"path9">(g, {.relative_error = 0.01}) == sc::estimate{});
    CHECK_THROWS_WITH(sc::sample_graphlets(g, 4, 1, nothing), test::mentions("no connected set"));
    CHECK(sc::sample_graphlets(g, 4, 0, nothing));
  }
  // No walk that does not step back has room for the longer trees.
  const auto in_a_star = sc::estimate_census<6>(test::star(50), {.draws = 1000});
  CHECK((in_a_star.induced("path6").high == 0 && in_a_star.induced("star6").value > 2'000'000));

  const sc::estimate absent = sc::estimate_subgraphs<"triangle">(
      test::cycle(50), {.relative_error = 0.01}, only_sampling(0));
  CHECK((absent.hits == 0 && absent.draws == 10'000'000 && !absent.reached && absent.high < 1));
}

TEST_CASE("bad arguments of the estimates are named") {
  const test::graph g = test::clique(6);
  const auto nothing = [](auto) {};
  for (const int k : {-1, 2, 9}) {
    CHECK_THROWS_WITH(sc::estimate_census(k, g), test::mentions("3 to 8"));
    CHECK_THROWS_WITH(sc::sample_graphlets(g, k, 1, nothing), test::mentions("3 to 8"));
  }
  CHECK_THROWS_WITH(sc::sample_graphlets(g, 3, -1, nothing), test::mentions("-1"));
  constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();
  for (const double bad : {0.0, 1.0, 95.0, not_a_number})
    CHECK_THROWS_WITH(sc::estimate_census(3, g, {.confidence = bad}), test::mentions("confidence"));
  for (const double bad : {-0.1, HUGE_VAL, not_a_number})
    CHECK_THROWS_AS(sc::estimate_induced("paw", g, {.relative_error = bad}), sc::invalid_argument);
  CHECK_THROWS_WITH(sc::estimate_induced("0-1 2-3", g), test::mentions("not connected"));
  const auto all = sc::estimate_census<4>(g, {.draws = 100});
  CHECK(all.induced("K4").hits > 0);
  for (const char* const other : {"triangle", "0-1 2-3", "house"})
    CHECK_THROWS_AS(all.induced(other), sc::invalid_pattern);
}

TEST_CASE("sampling reports its progress, and can be stopped") {
  const test::graph g = test::skewed_graph(300, 1200, 1);
  std::vector<double> reports;
  const sc::options told{.threads = 1, .progress = [&](double done) { reports.push_back(done); }};
  static_cast<void>(sc::estimate_census<6>(g, {.draws = 200'000}, told));
  CHECK((reports.size() > 20 && std::ranges::is_sorted(reports) && reports.back() == 1));

  sc::stop_source source;
  const sc::options stopping{.stop = source.get_token(),
                             .progress = [&](double) { source.request_stop(); }};
  CHECK_THROWS_AS(sc::estimate_census<5>(g, {.draws = 1'000'000'000}, stopping), sc::cancelled);
  int seen = 0;
  CHECK(!sc::sample_graphlets(g, 4, 1'000'000'000'000, [&](auto) { return ++seen < 3; }));
  CHECK(seen == 3);
}

TEST_CASE("the intervals are honest in real graphs", "[data]") {
  coverage by_draws;
  coverage by_error;
  for (const std::string& name : test::graphs_in("census6")) {
    const sc::prepared_graph g(test::real_graph(name));
    const auto rows = test::expected("census6", name);
    for (std::uint64_t seed = 0; seed < 12; ++seed) {
      const auto fixed = sc::estimate_census<6>(g, {.draws = 30'000}, {.seed = seed});
      const auto stopped = sc::estimate_census<6>(g, {.relative_error = 0.25}, {.seed = seed});
      for (const auto& row : rows) {
        by_draws.add(fixed.induced(sc::pattern{row[0]}), std::stod(row[1]));
        by_error.add(stopped.induced(sc::pattern{row[0]}), std::stod(row[1]));
      }
    }
  }
  by_draws.check();
  by_error.check();
}

}  // namespace estimates
