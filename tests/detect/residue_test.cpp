// The identities of the paper, the residues that rest on them, and the chance that a round
// succeeds.
#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "detect/fixtures.hpp"
#include "subcount/detect/modular_detector.hpp"
#include "subcount/find.hpp"
#include "subcount/graph/adjacency_lists.hpp"
#include "support/catch.hpp"
#include "support/settings.hpp"

namespace sc = subcount;

namespace {

using sc::detail::u32;
using sc::detail::vertex;
using number = std::int64_t;

/// Each left side, worked out from `sums` and the degrees, against its right side by brute force.
void check_identities(const test::graph& g, test::brute_force& truth,
                      const sc::detail::triangle_sums& sums) {
  const auto count = [&](const char* name) { return static_cast<number>(truth.induced(name)); };
  const number k4 = count("clique4"), diamond = count("diamond"), c4 = count("cycle4"),
               paw = count("paw"), claw = count("claw"), p4 = count("path4"),
               co_claw = count("co_claw"), co_paw = count("co_paw"), two = count("two_edges"),
               co_diamond = count("co_diamond");
  const auto n = static_cast<number>(g.size());
  const auto t = static_cast<number>(sums.triangles),
             tt = static_cast<number>(sums.triangle_squares),
             td = static_cast<number>(sums.triangle_degrees),
             de = static_cast<number>(sums.degree_products),
             q = static_cast<number>(sums.four_cycles), wedges = static_cast<number>(sums.wedges),
             claws = static_cast<number>(sums.claws), m = static_cast<number>(sums.degrees / 2);
  const number d2 = 2 * wedges + 2 * m;
  const number d3 = 6 * claws + 6 * wedges + 2 * m;
  const number walks4 = 8 * q + 4 * wedges + 2 * m;

  CHECK((tt - t) / 2 == 6 * k4 + diamond);                                       // 3.1
  CHECK(2 * q - (tt - t) / 2 == diamond + 2 * c4);                               // 3.2
  CHECK(de - d2 + m - td + 2 * t + tt == 4 * c4 + p4);                           // 3.3
  CHECK(2 * de - 2 * t - walks4 == 4 * diamond + 4 * paw + 2 * p4);              // 3.4
  CHECK((d3 - 3 * d2 + 4 * m - 2 * td + 6 * t + 2 * tt) / 2 == paw + 3 * claw);  // 3.5
  CHECK(wedges * (n - 3) - 3 * claws ==                                          // 4.6
        2 * diamond + 4 * c4 + 2 * paw + 2 * p4 + 3 * co_claw + co_paw);
  CHECK(claws == 4 * k4 + 2 * diamond + paw + claw);                                   // 4.7
  CHECK(de - d2 + m - t == 12 * k4 + 6 * diamond + 4 * c4 + 2 * paw + p4);             // 4.8
  CHECK(td / 2 - 2 * t == 12 * k4 + 4 * diamond + paw);                                // 4.9
  CHECK(t * (n - 1) - td / 2 == 2 * diamond + 2 * paw + 3 * co_claw);                  // 4.10
  CHECK((m * n * (n - 1) + (2 * n - 1) * (t - d2) + d3 + 2 * de - 2 * td + tt) / 2 ==  // 4.11
        2 * two + co_diamond);
  CHECK(q == 3 * k4 + diamond + c4);
  CHECK(m * (m - 1) / 2 - wedges == 3 * k4 + 2 * diamond + 2 * c4 + paw + p4 + two);
}

/// Twice the 4-cycles in each case of Lemma 4.2, by looking at every cycle.
std::array<number, 5> cases_by_brute_force(const sc::detail::ranked_graph& g,
                                           sc::detail::degree_classes classes) {
  std::array<number, 5> walks{};
  for (vertex a = 0; a < g.vertex_count(); ++a) {
    for (const vertex b : g.neighbors(a)) {
      for (const vertex c : g.neighbors(b)) {
        for (const vertex d : g.neighbors(c)) {
          if (c == a || d == b || !g.find_edge(a, d)) continue;
          const std::array cycle{a, b, c, d};
          const auto from = [&](vertex first) {
            return std::ranges::count_if(cycle, [&](vertex v) { return v >= first; });
          };
          const auto high = from(classes.first_high);
          const bool opposite = std::min(std::max(a, c), std::max(b, d)) < classes.first_high;
          const std::size_t fourth = from(classes.first_middle) > 2 ? 3 : 4;
          ++walks[high == 4 ? 0 : opposite ? 1 : high == 3 ? 2 : fourth];
        }
      }
    }
  }
  for (number& each : walks) each /= 4;
  return walks;
}

}  // namespace

TEST_CASE("every identity holds for the dense and the sparse sums") {
  const test::graph g = GENERATE(test::random_graph(70, 45, 1), test::random_graph(20, 85, 2),
                                 test::skewed_graph(66, 300, 3), test::clique(9), test::path(4));
  test::brute_force truth(g);
  const auto ready = sc::detail::prepare(g);
  const auto n = static_cast<vertex>(g.size());
  for (const test::setting& way : test::settings()) {
    INFO(way.name);
    sc::detail::detection work(way.opts);
    check_identities(g, truth, dense_sums(adjacency_matrix(ready.ranked(), work), work));
    for (const vertex first_high : {0U, n / 2, n}) {
      auto sums = sparse_sums(ready.ranked(), work, first_high);
      sums.four_cycles =
          count_four_cycles(ready.ranked(), work, {first_high / 2, first_high}).cycles();
      check_identities(g, truth, sums);
    }
  }
}

TEST_CASE("each case of Lemma 4.2 counts its own cycles") {
  const auto ready = sc::detail::prepare(test::random_graph(150, 12, 5));
  const sc::options opts;
  sc::detail::detection work(opts);
  for (const sc::detail::degree_classes classes :
       {sc::detail::degree_classes{50, 100}, {5, 70}, {100, 140}}) {
    const auto twice = count_four_cycles(ready.ranked(), work, classes);
    const auto expected = cases_by_brute_force(ready.ranked(), classes);
    CHECK(std::ranges::count(expected, 0) <= (classes.first_middle == 50 ? 0 : 2));
    CHECK(expected == std::array{static_cast<number>(twice.all_high),
                                 static_cast<number>(twice.opposite_small),
                                 static_cast<number>(twice.three_high),
                                 static_cast<number>(twice.beside_middle),
                                 static_cast<number>(twice.beside_low)});
  }
}

TEST_CASE("sums that span many tiles have their closed forms") {
  // In K(a, a, a) an edge is in a triangles, and a non-edge has 2a common neighbours.
  constexpr number a = 370;
  const auto ready = sc::detail::prepare(test::complete_multipartite({a, a, a}));
  const sc::options opts{.threads = 2};
  sc::detail::detection work(opts);
  auto sparse = sparse_sums(ready.ranked(), work, 30);
  sparse.four_cycles = count_four_cycles(ready.ranked(), work, {3, 30}).cycles();
  for (const auto& sums : {sparse, dense_sums(adjacency_matrix(ready.ranked(), work), work)}) {
    CHECK(static_cast<number>(sums.triangle_squares) == 3 * a * a * a * a);
    CHECK(static_cast<number>(sums.triangle_degrees) == 12 * a * a * a * a);
    CHECK(static_cast<number>(sums.four_cycles) ==
          3 * (a * (a - 1) / 2) * (a * a + a * (2 * a - 1)) / 2);
  }
}

TEST_CASE("residues equal brute force") {
  std::vector<test::graph> graphs = test::assorted_graphs(24);
  for (int n = 0; n <= 5; ++n) {
    graphs.insert(graphs.end(), test::all_graphs(n).begin(), test::all_graphs(n).end());
  }
  for (const test::graph& g : graphs) {
    test::brute_force truth(g);
    for (const sc::pattern& p : test::nine_patterns()) {
      for (const auto way : {sc::method::dense, sc::method::sparse, sc::method::automatic}) {
        const auto [value, modulus] = sc::modular::residue(p, g, way);
        INFO(p.text() << " in " << test::describe(g));
        REQUIRE(value == truth.induced(p) % modulus);
      }
    }
  }
}

TEST_CASE("each modulus is a multiple of the paper's") {
  const std::map<std::string, std::array<u32, 2>> dense_and_sparse{
      {"diamond", {6, 6}}, {"cycle4", {3, 3}},     {"paw", {12, 12}},
      {"claw", {4, 4}},    {"path4", {12, 4}},     {"co_claw", {4, 4}},
      {"co_paw", {12, 4}}, {"co_diamond", {6, 2}}, {"two_edges", {3, 3}}};
  for (const auto& [name, moduli] : dense_and_sparse) {
    const sc::pattern p{name};
    CHECK(sc::modular::residue(p, test::path(9), sc::method::dense).modulus == moduli[0]);
    CHECK(sc::modular::residue(p, test::path(9), sc::method::sparse).modulus == moduli[1]);
    const test::graph dense = test::random_graph(60, 50, 1);
    CHECK(sc::modular::residue(p, dense) == sc::modular::residue(p, dense, sc::method::sparse));
  }
  CHECK(sc::modular::residue<"claw">(test::star(5)) == sc::modular::residue_class{2, 4});
}

TEST_CASE("chairs and banners at a leaf have their residues") {
  const test::graph g = GENERATE(test::random_graph(16, 35, 6), test::random_graph(18, 60, 7));
  const bool chairs = GENERATE(true, false);
  const bool complemented = GENERATE(true, false);
  const sc::pattern plain = chairs ? sc::pattern{"0-1 1-2 1-3 3-4"} : "0-1 1-2 2-3 3-4 4-1";
  const sc::pattern p = complemented ? plain.complement() : plain;
  std::vector<u32> at_leaf(g.size());
  test::for_each_subset(g, 5, [&](const std::vector<int>& set, std::uint32_t mask) {
    const auto found = test::numberings(p).find(mask);
    if (found == test::numberings(p).end()) return;
    ++at_leaf[static_cast<std::size_t>(set[found->second[0]])];
    if (chairs) ++at_leaf[static_cast<std::size_t>(set[found->second[2]])];
  });

  const auto ready = sc::detail::prepare(g);
  const sc::options opts;
  sc::detail::detection work(opts);
  sc::detail::rooted_residue_finder residue(chairs, complemented, ready.ranked(), work);
  for (vertex leaf = 0; leaf < g.size(); ++leaf) {
    auto others = all_vertices(ready.ranked());
    std::erase(others, leaf);
    CHECK(residue(leaf, others) == at_leaf[ready.ranked().number_of(leaf)] % (chairs ? 2 : 3));
  }
}

TEST_CASE("a round succeeds one time in 16 on a single copy, and no less often on many") {
  constexpr int rounds = 3200;  // so 200 successes, with a standard deviation of 13.7
  const sc::options opts{.seed = 7};
  sc::detail::detection work(opts);
  const auto successes = [&](const sc::pattern& p, const test::graph& g, sc::method way) {
    const auto ready = sc::detail::prepare(g);
    sc::detail::residue_finder residue(sc::detail::run_time_rules(shape_of(p)), ready.ranked(),
                                       work, way);
    int count = 0;
    for (int round = 0; round < rounds; ++round) {
      auto half = all_vertices(ready.ranked());
      keep_random_half(half, work.random);
      count += residue(half) != 0;
    }
    return count;
  };
  for (const sc::pattern& p : test::nine_patterns()) {
    for (const auto way : {sc::method::dense, sc::method::sparse}) {
      const int single = successes(p, test::as_graph(p), way);
      CHECK((single > 150 && single < 250));
    }
    CHECK(successes(p, test::random_graph(12, 50, 8), sc::method::dense) > 200);
  }
  CHECK(sc::detail::rounds_for(1e-9) == 322);
}
