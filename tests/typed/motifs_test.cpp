// The typed null model against a list of all graphs with the same typed degrees, and typed motifs.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <random>
#include <sstream>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "subcount/subcount.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/graphs.hpp"

namespace typed_motifs {

namespace sc = subcount;
using typed_graph = sc::typed::graph<std::uint32_t>;
using pair = std::array<std::uint32_t, 2>;

/// Each type is a letter. An edge is an arc each way.
struct network {
  bool directed;
  std::string types;
  std::map<pair, std::string> arcs{};

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(types.size()); }
  [[nodiscard]] std::string arc(std::uint32_t u, std::uint32_t v) const {
    const auto at = arcs.find({u, v});
    return at == arcs.end() ? "none" : at->second;
  }
  void add(std::uint32_t u, std::uint32_t v, const std::string& set) {
    arcs[{u, v}] = set;
    if (!directed) arcs[{v, u}] = set;
  }
};

/// Each word of `arcs` is the digits of two vertices, and then the letters of their types.
network parse(bool directed, const std::string& types, const std::string& arcs) {
  network g{directed, types};
  std::istringstream words(arcs);
  const auto vertex = [](char digit) { return static_cast<std::uint32_t>(digit - '0'); };
  for (std::string word; words >> word;) g.add(vertex(word[0]), vertex(word[1]), word.substr(2));
  return g;
}

network random_network(bool directed, std::uint32_t n, unsigned percent, unsigned types,
                       const std::vector<std::string>& sets, unsigned seed) {
  std::mt19937 random(seed);
  network g{directed, ""};
  for (std::uint32_t u = 0; u < n; ++u) {
    g.types += static_cast<char>('A' + random() % types);
    for (std::uint32_t v = 0; v < u; ++v) {
      if (random() % 100 >= percent) continue;
      const auto ways = random() % 5;  // of which one is mutual
      if (ways <= 2) g.add(u, v, sets[random() % sets.size()]);
      if (ways >= 2) g.add(v, u, sets[random() % sets.size()]);
    }
  }
  return g;
}

typed_graph graph_of(const network& g) {
  std::vector<pair> edges;
  for (const auto& arc : g.arcs) {
    if (g.directed || arc.first[0] < arc.first[1]) edges.push_back(arc.first);
  }
  const auto letters = [&](std::uint32_t u, std::uint32_t v) {
    const std::string set = g.arc(u, v);
    return std::vector<char>(set.begin(), set.end());
  };
  return typed_graph{sc::edge_list(g.size(), edges),
                     {.vertex_type = std::vector<char>(g.types.begin(), g.types.end()),
                      .edge_type = letters,
                      .directed = g.directed}};
}

network network_of(const typed_graph& g) {
  network read{g.is_directed(), ""};
  for (std::uint32_t v = 0; v < g.vertex_count(); ++v) read.types += g.vertex_type(v);
  for (const auto& [u, v] : g.edges()) {
    std::string set;
    for (const std::string& type : g.edge_types(u, v)) set += type;
    read.add(u, v, set);
  }
  return read;
}

/// For one vertex: the neighbour's type, the arc to it and the arc from it, with their number.
using typed_degrees = std::map<std::tuple<char, std::string, std::string>, int>;

std::vector<typed_degrees> degrees_in(const network& g) {
  std::vector<typed_degrees> degrees(g.size());
  for (const auto& [ends, set] : g.arcs) {
    const auto [u, v] = ends;
    ++degrees[u][{g.types[v], set, g.arc(v, u)}];
    if (!g.arcs.contains({v, u})) ++degrees[v][{g.types[u], "none", set}];
  }
  return degrees;
}

/// Joins `u` to the vertices from `v` on in each way that is left, and then each later vertex.
void list_graphs(network& g, std::vector<typed_degrees>& left, std::uint32_t u, std::uint32_t v,
                 std::vector<network>& all) {
  if (u == g.size()) return all.push_back(g);
  if (v == g.size()) {
    if (std::ranges::all_of(left[u], [](const auto& each) { return each.second == 0; }))
      list_graphs(g, left, u + 1, u + 2 > g.size() ? g.size() : u + 2, all);
    return;
  }
  list_graphs(g, left, u, v + 1, all);
  for (auto& [link, count] : left[u]) {
    const auto& [type, out, in] = link;
    const auto back = left[v].find({g.types[u], in, out});
    if (count == 0 || type != g.types[v] || back == left[v].end() || back->second == 0) continue;
    if (out != "none") g.arcs[{u, v}] = out;
    if (in != "none") g.arcs[{v, u}] = in;
    --count, --back->second;
    list_graphs(g, left, u, v + 1, all);
    ++count, ++back->second;
    g.arcs.erase({u, v});
    g.arcs.erase({v, u});
  }
}

std::vector<network> graphs_with_degrees_of(const network& g) {
  std::vector<network> all;
  network empty{g.directed, g.types};
  std::vector<typed_degrees> left = degrees_in(g);
  list_graphs(empty, left, 0, 1, all);
  return all;
}

/// Pearson's statistic must lie within four standard deviations of its mean, on the scale of Wilson
/// and Hilferty, and no sample may be outside the list.
void check_uniform(const std::vector<network>& all) {
  CAPTURE(all.size());
  REQUIRE(all.size() > 1);
  std::map<std::map<pair, std::string>, double> seen;
  for (const network& each : all) seen[each.arcs] = 0;
  const typed_graph g = graph_of(all[0]);
  const std::size_t each = std::max<std::size_t>(8, 150 / all.size());
  for (std::uint64_t seed = 0; seed < each * all.size(); ++seed)
    ++seen[network_of(sc::typed::rewired(g, {.seed = seed})).arcs];
  REQUIRE(seen.size() == all.size());
  const auto expected = static_cast<double>(each);
  double statistic = 0;
  for (const auto& entry : seen) statistic += std::pow(entry.second - expected, 2) / expected;
  const auto freedom = static_cast<double>(all.size() - 1);
  const double variance = 2 / (9 * freedom);
  CHECK(std::cbrt(statistic / freedom) < 1 - variance + 4 * std::sqrt(variance));
}

void check_uniform(const network& g) { check_uniform(graphs_with_degrees_of(g)); }

/// Every other edge of a ring, which could take the rest of the ring instead. Each other pair, and
/// each pair with one more vertex, has a sort of its own.
network ring(std::uint32_t size) {
  network g{false, std::string(size + 1, 'A')};
  char sort = 'A';
  for (std::uint32_t u = 0; u <= size; ++u) {
    for (std::uint32_t v = 0; v < u; ++v) {
      if (u == size || (u - v != 1 && u - v != size - 1)) g.add(u, v, {sort++});
    }
    if (u % 2 == 1) g.add(u - 1, u, "+");
  }
  return g;
}

auto numbers_in(const auto& found) {
  std::vector<std::tuple<sc::count_type, double, double, double, double>> numbers;
  for (const auto& m : found) {
    if (m.count != 0 || m.mean != 0) numbers.emplace_back(m.count, m.mean, m.sd, m.p_high, m.p_low);
  }
  return numbers;
}

TEST_CASE("typed samples of random graphs are uniform") {
  struct recipe {
    bool directed;
    std::uint32_t vertices;
    unsigned percent;
    unsigned types;
    std::vector<std::string> sets;
  };
  for (const recipe& how : std::vector<recipe>{{false, 8, 45, 2, {""}},
                                               {false, 7, 45, 1, {"+", "-"}},
                                               {false, 7, 90, 1, {"+", "-", "+-"}},
                                               {false, 9, 60, 2, {"+", "-"}},
                                               {true, 9, 55, 2, {""}},
                                               {true, 7, 70, 1, {"+", "-"}},
                                               {true, 8, 45, 1, {"", "a", "ab"}}}) {
    // The first graph that has neither very few others with its degrees, nor very many.
    CAPTURE(how.directed, how.vertices, how.percent);
    std::vector<network> all;
    for (unsigned seed = 0; all.size() < 6 || all.size() > 60; ++seed) {
      all = graphs_with_degrees_of(
          random_network(how.directed, how.vertices, how.percent, how.types, how.sets, seed));
    }
    check_uniform(all);
  }
}

TEST_CASE("typed samples are uniform where sorts block each other's switches") {
  SECTION("a square of alternating signs") {
    check_uniform(parse(false, "AABB", "02+ 13+ 03- 12-"));
  }
  SECTION("a signed clique") {
    network g = parse(false, "AAAAAAA", "01- 02- 03- 12- 14- 35- 56-");
    for (std::uint32_t u = 0; u < g.size(); ++u) {
      for (std::uint32_t v = 0; v < u; ++v) g.add(u, v, g.arcs.contains({u, v}) ? "-" : "+");
    }
    check_uniform(g);
  }
  SECTION("all pairs between two types") {
    check_uniform(parse(true, "AAABBBB", "03 04 50 60 13 41 15 16 32 24 52 26"));
  }
  SECTION("mutual pairs with a different set each way") {
    check_uniform(parse(true, "AAAAAAA", "01+ 10- 12+ 21- 20+ 02- 34+ 43- 05+ 36+"));
  }
  SECTION("a ring whose other pairs are held by sorts of one link") { check_uniform(ring(6)); }
}

TEST_CASE("a piece with sorts of its own is uniform among vertices of any degree") {
  // Only the square can change. Each other vertex sees it, but sees its corners differently.
  std::vector<network> squares =
      graphs_with_degrees_of(parse(false, "AAAA", "01+ 23+ 02- 13- 03x 12x"));
  network rest = random_network(false, 60, 8, 1, {"y"}, 1);
  std::erase_if(rest.arcs,
                [](const auto& arc) { return std::max(arc.first[0], arc.first[1]) < 4; });
  rest.arcs.insert(squares[0].arcs.begin(), squares[0].arcs.end());
  const typed_graph g = graph_of(rest);
  std::map<std::string, int> seen;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const network sample = network_of(sc::typed::rewired(g, {.seed = seed}));
    ++seen[sample.arc(0, 1) + sample.arc(0, 2) + sample.arc(0, 3)];
  }
  CHECK(seen.size() == squares.size());
}

TEST_CASE("typed rewiring keeps the typed degrees, whichever set holds the pairs") {
  for (const unsigned types : {1U, 3U, 26U}) {
    for (const bool directed : {false, true}) {
      CAPTURE(types, directed);
      const network given = random_network(directed, 250, 6, types, {"", "a", "ab"}, types);
      const typed_graph g = graph_of(given);
      const network sample = network_of(sc::typed::rewired(g, {.seed = 7}));
      CHECK(sample.types == given.types);
      CHECK((degrees_in(sample) == degrees_in(given)));
      CHECK((sample.arcs != given.arcs));
      const sc::options hashing{.seed = 7, .thresholds = {.pair_bytes_per_link = 0}};
      CHECK((sample.arcs == network_of(sc::typed::rewired(g, hashing)).arcs));
    }
  }
  CHECK(sc::typed::rewired(graph_of({false, ""})).vertex_count() == 0);
  CHECK(sc::typed::motifs<3>(graph_of({true, "AB"}), {.samples = 2}).empty());
}

TEST_CASE("typed motifs are those of all graphs with the same typed degrees") {
  for (const network& g : {parse(false, "AAAABBB", "01+ 23+ 12- 04+ 15+ 26+ 34- 45-"),
                           parse(true, "AAAAABB", "01a 10ab 12a 20a 34a 05 16 52 63")}) {
    const std::vector<network> all = graphs_with_degrees_of(g);
    std::vector<std::map<std::string, double>> counts(all.size());
    std::map<std::string, double> sums;
    for (std::size_t i = 0; i < all.size(); ++i) {
      for (const auto& entry : sc::typed::census<3>(graph_of(all[i]))) {
        if (entry.shape.vertex_count() == 3)
          sums[entry.shape.text()] += counts[i][entry.shape.text()] =
              static_cast<double>(entry.induced);
      }
    }
    const auto found = sc::typed::motifs<3>(graph_of(g), {.samples = 1500});
    CHECK(found.size() == sums.size());
    CHECK(std::ranges::any_of(found, [](const auto& m) { return m.count == 0; }));
    for (const sc::typed::motif& m : found) {
      const std::string text = m.shape.text();
      CAPTURE(text);
      const auto mean_of = [&](auto value) {
        double sum = 0;
        for (auto& each : counts) sum += value(each[text]);
        return sum / static_cast<double>(all.size());
      };
      const auto count = static_cast<double>(sc::typed::count_induced(m.shape, graph_of(g)));
      const double mean = mean_of([](double x) { return x; });
      const double sd = std::sqrt(mean_of([&](double x) { return (x - mean) * (x - mean); }));
      CHECK(static_cast<double>(m.count) == count);
      CHECK(std::abs(m.mean - mean) <= 0.11 * sd);
      CHECK(std::abs(m.sd - sd) <= 0.25 * sd);
      CHECK(std::abs(m.p_high - mean_of([&](double x) { return x >= count; })) < 0.05);
      CHECK(std::abs(m.p_low - mean_of([&](double x) { return x <= count; })) < 0.05);
      CHECK(m.is_mixed);
    }
  }
}

TEST_CASE("typed motifs depend on the seed alone, and the first sample is the rewired graph") {
  for (const bool directed : {false, true}) {
    const typed_graph g = graph_of(random_network(directed, 24, 15, 2, {"+", "-"}, 2));
    for (int k = 3; k <= (directed ? 4 : 5); ++k) {
      CAPTURE(directed, k);
      const sc::options three{.threads = 3, .seed = 5, .thresholds = {.work_per_thread = 1}};
      const auto alone = numbers_in(sc::typed::motifs(k, g, {4}, {.threads = 1, .seed = 5}));
      CHECK((alone == numbers_in(sc::typed::motifs(k, g, {4}, three))));
      CHECK((alone != numbers_in(sc::typed::motifs(k, g, {4}, {.seed = 6}))));

      std::vector<std::pair<std::string, double>> sampled;
      std::vector<std::pair<std::string, double>> counted;
      for (const sc::typed::motif& m : sc::typed::motifs(k, g, {1}, {.seed = 5})) {
        if (m.mean != 0) sampled.emplace_back(m.shape.text(), m.mean);
      }
      for (const auto& entry : sc::typed::census(k, sc::typed::rewired(g, {.seed = 5}))) {
        if (std::cmp_equal(entry.shape.vertex_count(), k))
          counted.emplace_back(entry.shape.text(), static_cast<double>(entry.induced));
      }
      CHECK((sampled == counted));
    }
  }
}

TEST_CASE("with one type, typed motifs are the plain ones") {
  const typed_graph edges = graph_of(random_network(false, 30, 15, 1, {""}, 3));
  CHECK(numbers_in(sc::typed::motifs<4>(edges, {5})) == numbers_in(sc::motifs<4>(edges, {5})));
  const typed_graph arcs = graph_of(random_network(true, 30, 15, 1, {""}, 3));
  CHECK(numbers_in(sc::typed::motifs<3>(arcs, {5})) ==
        numbers_in(sc::directed::motifs<3>(arcs, {5})));
}

TEST_CASE("the typed samples of a bipartite graph keep its sides") {
  // The types do not tell the sides apart, and without them the samples have triangles.
  const typed_graph g =
      graph_of(parse(false, "AAAAAAAAAB", "04+ 05+ 14+ 15+ 26+ 27+ 36+ 37- 08- 19-"));
  const auto has_triangle = [&](bool bipartite) {
    return std::ranges::any_of(
        sc::typed::motifs<3>(g, {.samples = 100, .bipartite = bipartite}),
        [](const auto& m) { return std::ranges::count(m.shape.text(), '[') == 3; });
  };
  CHECK(has_triangle(false));
  CHECK(!has_triangle(true));
  CHECK_THROWS_WITH(
      sc::typed::motifs<3>(graph_of(parse(false, "AAA", "01 12")), {.bipartite = true}),
      test::mentions("same side"));
}

TEST_CASE("typed motifs say what they cannot do") {
  const typed_graph g = graph_of(random_network(true, 60, 10, 8, {"+", "-"}, 4));
  CHECK_THROWS_WITH(sc::typed::motifs(5, g), test::mentions("3 to 4"));
  CHECK_THROWS_AS(sc::typed::motifs(6, g), sc::invalid_argument);
  CHECK_THROWS_WITH(sc::typed::motifs<3>(g, {.samples = 0}), test::mentions("samples, not 0"));

  // The 2,000 classes of the graph and one sample fit, and the 3,300 of many samples do not.
  const typed_graph many = graph_of(random_network(false, 120, 3, 8, {""}, 4));
  const sc::options tight{.threads = 1, .memory_limit = 1'100'000};
  CHECK(!sc::typed::motifs<4>(many, {.samples = 1}, tight).empty());
  CHECK_THROWS_AS(sc::typed::motifs<4>(many, {.samples = 100}, tight), sc::limit_exceeded);

  sc::stop_source source;
  const sc::options stopping{.stop = source.get_token(), .progress = [&](double done) {
                               if (done > 0.01) source.request_stop();
                             }};
  CHECK_THROWS_AS(sc::typed::motifs<3>(g, {}, stopping), sc::cancelled);

  CHECK(!sc::typed::motifs<3>(graph_of(ring(8)), {.samples = 1})[0].is_mixed);
  const typed_graph clique = graph_of(random_network(false, 12, 100, 1, {"+", "-"}, 4));
  CHECK(!sc::typed::motifs<3>(clique, {.samples = 1})[0].is_mixed);
}

TEST_CASE("ten times the switches give the same typed means", "[data]") {
  constexpr std::size_t samples = 30;
  const typed_graph g = sc::typed::read_graph(test::data_path("typed/trrust.tsv"),
                                              {.directed = true}, {.edge_types = "3"});
  const auto usual = sc::typed::motifs<3>(g, {samples});
  CHECK(usual[0].is_mixed);
  std::map<std::string, sc::typed::motif> thorough;
  for (const auto& m : sc::typed::motifs<3>(g, {samples, 10 * usual[0].sweeps}, {.seed = 1}))
    thorough.emplace(m.shape.text(), m);
  std::size_t compared = 0;
  for (const sc::typed::motif& m : usual) {
    if (m.mean < 5) continue;
    CAPTURE(m.shape.text());
    const sc::typed::motif& other = thorough.at(m.shape.text());
    CHECK(std::abs(m.mean - other.mean) <= 4.5 * std::hypot(m.sd, other.sd) / std::sqrt(samples));
    ++compared;
  }
  CHECK(compared > 100);
}

}  // namespace typed_motifs
