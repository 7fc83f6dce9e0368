// The metrics against their definitions, written as slowly and plainly as can be.

#include "subcount/distance.hpp"
#include "subcount/compare/correlation.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>
#include <string>
#include <vector>

#include "subcount/read.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/graphs.hpp"

namespace {

namespace sc = subcount;
using column = std::vector<long double>;
using orbit_table = sc::vertex_table<std::uint32_t>;

const std::array<sc::comparison, 7> all_comparisons{{sc::metric::gcd11,
                                                     sc::metric::gcd58,
                                                     sc::metric::gcd73,
                                                     sc::metric::gdd,
                                                     sc::metric::netemd,
                                                     {sc::metric::netemd, 1},
                                                     {sc::metric::netemd, 0.25}}};

orbit_table orbits_of(const sc::edge_list& g) { return sc::vertex_orbits<5>(g); }
orbit_table orbits_of(const test::graph& g) {
  return orbits_of(sc::edge_list(g.size(), test::edges_of(g)));
}

column column_of(const orbit_table& table, std::size_t orbit) {
  column counts;
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const sc::count_type count = table.at(row, orbit);
    counts.push_back(std::ldexp(static_cast<long double>(count.high()), 64) +
                     static_cast<long double>(count.low()));
  }
  return counts;
}

long double mean_of(const column& x) {
  return std::accumulate(x.begin(), x.end(), 0.0L) / static_cast<long double>(x.size());
}

long double covariance(const column& x, const column& y) {
  const long double x_mean = mean_of(x);
  const long double y_mean = mean_of(y);
  column products;
  for (std::size_t i = 0; i < x.size(); ++i) products.push_back((x[i] - x_mean) * (y[i] - y_mean));
  return mean_of(products);
}

column ranks_with_extra_vertex(column counts) {
  counts.push_back(1);
  column ranks;
  for (const long double own : counts) {
    long double rank = 0;
    for (const long double other : counts) rank += other < own ? 1 : other == own ? 0.5L : 0;
    ranks.push_back(rank);
  }
  return ranks;
}

column correlations(const orbit_table& table, sc::metric which) {
  const std::vector<std::size_t> dropped{3,  5,  7,  14, 16, 17, 20, 21, 23,
                                         26, 28, 38, 44, 47, 69, 71, 72};
  std::vector<column> ranks;
  for (std::size_t orbit = 0; orbit < 73; ++orbit) {
    if (which == sc::metric::gcd11 && (orbit == 3 || orbit > 11)) continue;
    if (which == sc::metric::gcd58 && std::ranges::count(dropped, orbit) != 0) continue;
    ranks.push_back(ranks_with_extra_vertex(column_of(table, orbit)));
  }
  column all;
  for (std::size_t i = 0; i < ranks.size(); ++i) {
    for (std::size_t j = i + 1; j < ranks.size(); ++j) {
      const long double variances = covariance(ranks[i], ranks[i]) * covariance(ranks[j], ranks[j]);
      all.push_back(variances == 0 ? 0 : covariance(ranks[i], ranks[j]) / std::sqrt(variances));
    }
  }
  return all;
}

long double disagreement(const column& a, const column& b) {
  std::map<long double, long double> differences;
  for (const auto& [counts, sign] : {std::pair{&a, 1}, std::pair{&b, -1}}) {
    long double total = 0;
    for (const long double count : *counts) total += count == 0 ? 0 : 1 / count;
    for (const long double count : *counts) {
      if (count != 0) differences[count] += sign / count / total;
    }
  }
  long double squares = 0;
  for (const auto& each : differences) squares += each.second * each.second;
  return std::sqrt(squares / 2);
}

/// `points` values that stand for the distribution: a multiple of the vertices.
column standard_sample(column counts, double window, std::size_t points) {
  const long double variance = covariance(counts, counts) + window * window / 12;
  std::ranges::sort(counts);
  const std::size_t each = points / counts.size();
  column sample;
  for (auto first = counts.begin(); first != counts.end();) {
    const auto last = std::upper_bound(first, counts.end(), *first);
    const auto size = static_cast<long double>(each) * static_cast<long double>(last - first);
    for (std::size_t i = 0; static_cast<long double>(i) < size; ++i) {
      const long double value = *first + window * (static_cast<long double>(i) + 0.5L) / size;
      sample.push_back(variance == 0 ? value : value / std::sqrt(variance));
    }
    first = last;
  }
  return sample;
}

long double earth_moved(const column& a, const column& b, double window) {
  const std::size_t points = std::lcm(a.size(), b.size()) * (window == 0 ? 1 : 20);
  column gaps = standard_sample(a, window, points);
  const column other = standard_sample(b, window, points);
  for (std::size_t i = 0; i < points; ++i) gaps[i] -= other[i];
  std::ranges::sort(gaps);
  const long double median = gaps[points / 2];
  for (long double& gap : gaps) gap = std::abs(gap - median);
  return mean_of(gaps);
}

double by_definition(const orbit_table& a, const orbit_table& b, sc::comparison how) {
  column parts;
  if (how.which() == sc::metric::gdd || how.which() == sc::metric::netemd) {
    for (std::size_t orbit = 0; orbit < 73; ++orbit) {
      const column x = column_of(a, orbit);
      const column y = column_of(b, orbit);
      parts.push_back(how.which() == sc::metric::gdd ? disagreement(x, y)
                                                     : earth_moved(x, y, how.window()));
    }
    return static_cast<double>(mean_of(parts));
  }
  parts = correlations(a, how.which());
  const column other = correlations(b, how.which());
  long double squares = 0;
  for (std::size_t i = 0; i < parts.size(); ++i) squares += std::pow(parts[i] - other[i], 2);
  return static_cast<double>(std::sqrt(squares));
}

void check_by_definition(const orbit_table& a, const orbit_table& b, sc::comparison how) {
  CAPTURE(how.which(), how.window(), a.rows(), b.rows());
  const double tolerance = how.window() == 0 ? 1e-9 : 1e-4;  // windows are only sampled
  CHECK(std::abs(sc::graphlet_distance(a, b, how) - by_definition(a, b, how)) < tolerance);
}

TEST_CASE("each metric follows its definition, also with constant columns and no edges") {
  std::vector<orbit_table> tables;
  for (const test::graph& g :
       {test::random_graph(24, 30, 1), test::skewed_graph(30, 70, 2), test::graph(6),
        test::random_graph(12, 70, 3), test::path(2), test::cycle(9), test::clique(6),
        test::graph(1), test::star(7), test::random_graph(20, 8, 4)}) {
    tables.push_back(orbits_of(g));
  }
  for (std::size_t i = 0; i < tables.size(); ++i) {
    for (const sc::comparison how : all_comparisons) {
      check_by_definition(tables[i], tables[(i + 1) % tables.size()], how);
    }
  }
}

TEST_CASE("counts past 64 bits keep their order and their size") {
  const auto two_stars = [](std::uint32_t first, std::uint32_t second) {
    std::vector<sc::edge_list::edge> edges;
    for (std::uint32_t leaf = 0; leaf < first + second; ++leaf) {
      edges.push_back({leaf < first ? 0U : 1U, leaf + 2});
    }
    return orbits_of(sc::edge_list(first + second + 2, edges));
  };
  const orbit_table wide = two_stars(146'000, 145'000);
  REQUIRE_FALSE(wide.fits_64_bits());
  const orbit_table narrow = two_stars(11, 10);
  CHECK(sc::graphlet_distance(wide, wide, sc::metric::gcd73, {.threads = 2}) == 0);
  check_by_definition(wide, narrow, sc::metric::gdd);

  const std::vector<sc::detail::u128> counts{sc::detail::u128{1} << 64, 5, 300, 5, ~0ULL};
  CHECK(sc::detail::rank_rows(sc::detail::sorted_column(counts)) ==
        std::vector<std::int32_t>{4, -3, 0, -3, 2});
}

TEST_CASE("the matrix holds each pair's distance, and 0 for a renumbered graph") {
  std::vector<orbit_table> tables;
  for (int i = 0; i < 8; ++i) tables.push_back(orbits_of(test::random_graph(15 + i, 30, 9)));
  tables.push_back(
      orbits_of(test::renumbered(test::random_graph(15, 30, 9), test::random_permutation(15, 1))));
  const std::size_t n = tables.size();
  for (const sc::comparison how : all_comparisons) {
    std::vector<sc::orbit_summary> summaries;
    summaries.reserve(n);
    for (const orbit_table& table : tables) summaries.emplace_back(table, how);
    const std::vector<double> matrix = sc::graphlet_distances(summaries, {.threads = 3});
    REQUIRE(matrix.size() == n * n);
    CHECK(matrix[n - 1] == 0);
    for (std::size_t i = 0; i < n * n; ++i) {
      CHECK(std::abs(matrix[i] - sc::graphlet_distance(tables[i / n], tables[i % n], how)) < 1e-12);
    }
  }
  CHECK(sc::graphlet_distances({}).empty());
}

TEST_CASE("a comparison that cannot be made says why") {
  const sc::edge_list g{5, {{0, 1}, {1, 2}, {2, 0}, {2, 3}}};
  const orbit_table five = orbits_of(g);
  const orbit_table four = sc::vertex_orbits<4>(g);
  CHECK(sc::graphlet_distance(four, five) == 0);
  CHECK_THROWS_WITH(sc::graphlet_distance(four, five, sc::metric::gdd),
                    "gdd reads the 73 orbits of vertex_orbits<5>, but the table has 15 columns");
  CHECK_THROWS_WITH(sc::comparison(sc::metric::gdd, 1), "a window is for netemd, not for gdd");
  for (const double window : {-1.0, 1.5, std::nan("")}) {
    CHECK_THROWS_AS(sc::comparison(sc::metric::netemd, window), sc::invalid_argument);
  }
  CHECK_THROWS_WITH(sc::parse_metric("gcd"), test::mentions("the metrics are gcd11"));
  CHECK_THROWS_AS(
      sc::graphlet_distance(sc::orbit_summary(five), sc::orbit_summary(five, sc::metric::gdd)),
      sc::invalid_argument);

  const orbit_table nothing = orbits_of(sc::edge_list());
  check_by_definition(nothing, five, sc::metric::gcd73);
  check_by_definition(nothing, five, sc::metric::gdd);
  CHECK_THROWS_WITH(sc::graphlet_distance(nothing, five, sc::metric::netemd),
                    "netemd needs a graph with a vertex");

  sc::stop_source source;
  source.request_stop();
  CHECK_THROWS_AS(sc::graphlet_distance(five, five, {}, {.stop = source.get_token()}),
                  sc::cancelled);
}

TEST_CASE("the distances between five protein networks", "[data]") {
  const auto orbits = [](const std::string& name) {
    return orbits_of(sc::read_graph(test::data_path("small-networks/" + name + ".edges")).graph());
  };
  const auto rows = test::read_table("expected/distances.tsv");
  REQUIRE(rows.size() == 10);
  for (const auto& row : rows) {
    const orbit_table a = orbits(row[0]);
    const orbit_table b = orbits(row[1]);
    for (std::size_t i = 0; i < 6; ++i) {
      const sc::comparison how = all_comparisons[i];
      const double listed = std::stod(row[2 + i]);  // for gdd, the agreement
      CAPTURE(row[0], row[1], i);
      CHECK(std::abs(sc::graphlet_distance(a, b, how) -
                     (how.which() == sc::metric::gdd ? 1 - listed : listed)) < 1e-6);
    }
  }
}

}  // namespace
