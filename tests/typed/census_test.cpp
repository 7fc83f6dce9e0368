// The typed census, against sorting every set of vertices by trying every numbering.
#include <algorithm>
#include <barrier>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <map>
#include <numeric>
#include <optional>
#include <random>
#include <string>
#include <thread>
#include <vector>

#include "subcount/subcount.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "typed/every_typed_map.hpp"

namespace typed_census_test {

namespace sc = subcount;
namespace maps = test::typed_maps;
using typed_graph = sc::typed::graph<std::uint32_t>;
using test::mentions;

/// Each of the `spare` isolated vertices has a type of its own, which makes the keys wider.
typed_graph graph_of(const maps::network& g, bool directed, std::size_t spare = 0) {
  std::vector<maps::pair> arcs;
  std::vector<std::vector<char>> sets;
  for (std::size_t u = 0; u < g.size(); ++u) {
    for (std::size_t v = directed ? 0 : u; v < g.size(); ++v) {
      if (g.arcs[u][v] == maps::no_arc) continue;
      arcs.push_back({u, v});
      sets.emplace_back();
      if ((g.arcs[u][v] & 1) != 0) sets.back().push_back('a');
      if ((g.arcs[u][v] & 2) != 0) sets.back().push_back('b');
    }
  }
  std::vector<int> types = g.type;
  while (types.size() < g.size() + spare) types.push_back(static_cast<int>(types.size()));
  return typed_graph{sc::edge_list(types.size(), arcs),
                     {.vertex_type = types, .edge_type = sets, .directed = directed}};
}

maps::network part_of(const maps::network& g, const maps::map& at, bool directed) {
  maps::network part(at.size());
  for (std::size_t u = 0; u < at.size(); ++u) {
    part.type[u] = g.type[at[u]];
    for (std::size_t v = 0; v < at.size(); ++v) {
      part.arcs[u][v] = g.arcs[at[u]][at[v]];
      part.plain[u][v] = !directed && part.arcs[u][v] != maps::no_arc;
    }
  }
  return part;
}

bool is_connected(const maps::network& g, const maps::map& set) {
  maps::map reached{set[0]};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (const std::size_t v : set) {
      const bool is_joined =
          g.arcs[reached[i]][v] != maps::no_arc || g.arcs[v][reached[i]] != maps::no_arc;
      if (is_joined && std::count(reached.begin(), reached.end(), v) == 0) reached.push_back(v);
    }
  }
  return reached.size() == set.size();
}

/// For each class on 2 to `k` vertices, the sets that induce it.
std::map<std::vector<int>, std::vector<maps::map>> classes_in(const maps::network& g, int k) {
  std::map<std::vector<int>, std::vector<maps::map>> classes;
  for (unsigned bits = 0; bits < 1U << g.size(); ++bits) {
    if (std::popcount(bits) < 2 || std::popcount(bits) > k) continue;
    maps::map set;
    for (std::size_t v = 0; v < g.size(); ++v) {
      if ((bits >> v & 1) != 0) set.push_back(v);
    }
    if (!is_connected(g, set)) continue;
    std::vector<int> least;
    std::vector<int> form;
    do {
      form.clear();
      for (const std::size_t u : set) {
        form.push_back(g.type[u]);
        for (const std::size_t v : set) form.push_back(g.arcs[u][v]);
      }
      if (least.empty() || form < least) least = form;
    } while (std::next_permutation(set.begin(), set.end()));
    classes[least].push_back(set);
  }
  return classes;
}

std::size_t copies_of(const maps::network& p, const maps::network& g) {
  return maps::all_maps(p, g, true, false).size() / maps::automorphisms(p).size();
}

void check_census(const maps::network& g, bool directed, std::size_t spare) {
  const int k = directed ? 4 : 5;
  const typed_graph host = graph_of(g, directed, spare);
  const auto table = sc::typed::census(k, host, {.threads = 1});
  const auto classes = classes_in(g, k);
  REQUIRE(table.size() == classes.size());
  for (const auto& [form, sets] : classes) {
    const maps::network p = part_of(g, sets[0], directed);
    const sc::typed::pattern text(maps::text_of(p));
    INFO(source_of(text));
    REQUIRE(table.induced(text) == sets.size());
    REQUIRE(table.subgraphs(text) == copies_of(p, g));
  }
  for (const auto& row : table) REQUIRE(row.shape.text() == source_of(row.shape));
  const sc::options forced{.threads = 3, .thresholds = {.work_per_thread = 1, .block_size = 3}};
  REQUIRE(sc::typed::census(k, host, forced) == table);
  const auto smaller = sc::typed::census(k - 1, host);
  REQUIRE(std::equal(smaller.begin(), smaller.end(), table.begin()));
}

TEST_CASE("the typed census equals brute force") {
  constexpr std::size_t types_past_a_word = 5000;
  std::mt19937 random(31);
  for (const bool directed : {false, true}) {
    for (const auto [types, sets] : {std::array{1U, 1U}, {2U, 1U}, {1U, 3U}, {2U, 4U}, {9U, 2U}}) {
      for (const unsigned percent : {8U, 35U, 80U}) {
        CAPTURE(directed, types, sets, percent);
        const maps::network g =
            maps::random_network(percent < 10 ? 11 : 9, percent, {directed, types, sets}, random);
        check_census(g, directed, percent == 35 ? types_past_a_word : 0);
      }
    }
  }
}

/// Up to three hubs, with many neighbours that are alike and a few edges among those.
maps::network hubs_with_runs(maps::recipe how, std::size_t hubs, std::mt19937& random) {
  maps::network g(15);
  const auto join = [&](std::size_t u, std::size_t v) {
    g.arcs[u][v] = g.arcs[v][u] = static_cast<int>(random() % 6 == 0 ? how.sets - 1 : 0);
  };
  for (std::size_t v = hubs; v < g.size(); ++v) {
    g.type[v] = static_cast<int>(random() % how.vertex_types);
    for (std::size_t hub = 0; hub < hubs; ++hub) {
      if (random() % 8 > hub) join(hub, v);
    }
    if (random() % 2 == 0) join(v, v - 1);
  }
  return g;
}

TEST_CASE("the typed census equals brute force around hubs") {
  std::mt19937 random(35);
  for (const auto [types, sets] : {std::array{1U, 1U}, {2U, 1U}, {1U, 2U}}) {
    for (const std::size_t hubs : {1U, 2U, 3U}) {
      CAPTURE(types, sets, hubs);
      check_census(hubs_with_runs({false, types, sets}, hubs, random), false, 1);
    }
  }
}

TEST_CASE("a typed census answers for a class that has no row") {
  std::mt19937 random(32);
  for (const bool directed : {false, true}) {
    const maps::network g = maps::random_network(8, 90, {directed, 2, 4}, random);
    const auto table = sc::typed::census<4>(graph_of(g, directed));
    std::size_t only_copies = 0;
    for (unsigned trial = 0; trial < 40; ++trial) {
      const maps::network other = maps::random_network(3 + trial % 2, 20, {directed, 2, 3}, random);
      maps::map all(other.size());
      std::iota(all.begin(), all.end(), 0);
      if (!is_connected(other, all)) continue;
      const maps::network p = part_of(other, all, directed);
      const sc::typed::pattern text(maps::text_of(p));
      INFO(source_of(text));
      const std::size_t induced = maps::all_maps(p, g, true, true).size();
      CHECK(table.induced(text) == induced / maps::automorphisms(p).size());
      CHECK(table.subgraphs(text) == copies_of(p, g));
      only_copies += induced == 0 && copies_of(p, g) != 0;
    }
    CHECK(only_copies > 5);
  }
}

TEST_CASE("a typed census names what it cannot answer") {
  const sc::edge_list path(4, std::vector<maps::pair>{{0, 1}, {1, 2}, {2, 3}});
  const std::vector<std::string> cells{"T cell", "x", "x", "x"};
  const std::vector<std::optional<std::string>> signs{"+", "10", std::nullopt};
  const typed_graph arcs{path, {.vertex_type = cells, .edge_type = signs, .directed = true}};
  const auto table = sc::typed::census<3>(arcs);
  CHECK(table.size() == 5);
  for (const auto& row : table) {
    CHECK(row.shape.text() == source_of(row.shape));
    CHECK(sc::typed::count_induced(row.shape, arcs) == row.induced);
    CHECK(sc::typed::count_subgraphs(row.shape, arcs) == row.subgraphs);
  }
  CHECK(table.induced("0:x 1:x 1>0[]") == 1);
  CHECK(table.subgraphs("0:x 1:x 1>0[]") == 2);
  CHECK(table.subgraphs("0:x 1:y 1>0[]") == 0);
  CHECK_THROWS_WITH(table.induced("0:x 1:x 0>1"), mentions("edge of any type"));
  CHECK_THROWS_WITH(table.induced("0:x 0>1[+]"), mentions("vertex of any type"));
  CHECK_THROWS_WITH(table.induced("0:x 1:x 0-1[+]"), mentions("any direction"));
  CHECK_THROWS_WITH(table.induced("0:x 1:x"), mentions("not connected"));
  CHECK_THROWS_WITH(table.subgraphs("0>1 1>2 2>3"), mentions("covers up to 3"));
  CHECK_THROWS_WITH(sc::typed::census<3>(typed_graph{path}).induced("0>1"), mentions("directions"));
  CHECK_THROWS_WITH(sc::typed::census<5>(arcs), mentions("3 to 4 in a directed graph"));
  CHECK_THROWS_AS(sc::typed::census<5>(arcs), sc::invalid_argument);
  CHECK_THROWS_AS(sc::typed::census(6, typed_graph{path}), sc::invalid_argument);

  const sc::edge_list apart(4, std::vector<maps::pair>{});
  CHECK(sc::typed::census<5>(typed_graph{apart, {.vertex_type = cells}}).size() == 0);
  CHECK(sc::typed::census<5>(typed_graph{sc::edge_list(0, std::vector<maps::pair>{})}).size() == 0);
}

TEST_CASE("with one type the typed census is the plain one") {
  std::mt19937 random(33);
  for (const bool directed : {false, true}) {
    const maps::network g = maps::random_network(60, 12, {directed, 1, 1}, random);
    const int k = directed ? 4 : 5;
    // A second type, on a vertex with no edge, sends it through the typed walks.
    CHECK(sc::typed::census(k, graph_of(g, directed)) ==
          sc::typed::census(k, graph_of(g, directed, 1)));
  }
  const typed_graph g = graph_of(maps::random_network(30, 40, {false, 1, 1}, random), false, 1);
  const auto plain = sc::census<5>(g);
  const auto table = sc::typed::census<5>(g);
  CHECK(std::equal(table.begin(), table.end(), plain.begin(), plain.end(),
                   [](const auto& row, const auto& entry) {
                     return row.shape.underlying() == entry.shape && row.induced == entry.induced &&
                            row.subgraphs == entry.subgraphs;
                   }));
}

TEST_CASE("the typed census of a large star passes 64 bits") {
  constexpr std::uint32_t of_each_type = 120'000;
  std::vector<maps::pair> spokes;
  for (std::size_t leaf = 1; leaf <= std::size_t{2} * of_each_type; ++leaf)
    spokes.push_back({0, leaf});
  const auto table = sc::typed::census<5>(typed_graph{
      sc::edge_list(spokes.size() + 1, spokes), {.vertex_type = [](auto v) { return v % 2; }}});
  const sc::count_type pairs = sc::count_type(of_each_type) * (of_each_type - 1) / 2;
  CHECK(table.size() == 2 + 3 + 4 + 5);
  CHECK(table.induced("0:0 1:0 2:0 3:1 4:1 0-1 0-2 0-3 0-4") == pairs * pairs);
  CHECK((pairs * pairs).high() != 0);
}

TEST_CASE("the typed census of the hub family adds up to the plain one") {
  constexpr std::size_t hubs = 3;
  constexpr std::size_t size = 4000;
  std::vector<maps::pair> edges;
  for (std::size_t v = hubs; v < size; ++v) {
    for (std::size_t hub = 0; hub < hubs; ++hub) edges.push_back({hub, v});
    if (v > hubs) edges.push_back({v - 1, v});
  }
  const typed_graph g{sc::edge_list(size, edges), {.vertex_type = [](auto v) { return v % 3; }}};
  const auto table = sc::typed::census<5>(g);
  for (const auto& entry : sc::census<5>(g)) {
    sc::count_type induced;
    for (const auto& row : table)
      induced += row.shape.underlying() == entry.shape ? row.induced : 0;
    CHECK(induced == entry.induced);
  }
}

/// Each vertex and each edge has a type of its own.
typed_graph ring_of_types(std::size_t size) {
  std::vector<maps::pair> edges;
  for (std::size_t v = 0; v < size; ++v) edges.push_back({v, (v + 1) % size});
  return typed_graph{
      sc::edge_list(size, edges),
      {.vertex_type = [](auto v) { return v; }, .edge_type = [](auto u, auto) { return u; }}};
}

TEST_CASE("the typed census takes 65,536 types") {
  const auto table = sc::typed::census<3>(ring_of_types(65'536));
  CHECK(table.size() == 2 * 65'536);
  CHECK(std::all_of(table.begin(), table.end(),
                    [](const auto& row) { return row.induced == 1 && row.subgraphs == 1; }));
  CHECK(table.induced("0:65534 1:65535 2:0 0-1[65534] 1-2[65535]") == 1);
  CHECK(table.induced("0:65534 1:65535 2:0 0-1[65535] 1-2[65534]") == 0);
}

TEST_CASE("the typed census keeps to its options") {
  const typed_graph g = ring_of_types(2000);
  for (const unsigned threads : {1U, 3U}) {
    sc::options opts{.threads = threads, .thresholds = {.work_per_thread = 1}};
    opts.memory_limit = 100'000;
    CHECK_THROWS_AS(sc::typed::census<5>(g, opts), sc::limit_exceeded);
    opts.memory_limit = 4'000'000;
    std::vector<double> reported;
    opts.progress = [&](double done) { reported.push_back(done); };
    CHECK(sc::typed::census<5>(g, opts).size() == 4 * 2000);
    CHECK(std::is_sorted(reported.begin(), reported.end()));
    CHECK(reported.back() == 1);

    sc::stop_source source;
    opts.stop = source.get_token();
    opts.progress = [&](double) { source.request_stop(); };
    CHECK_THROWS_AS(sc::typed::census<5>(g, opts), sc::cancelled);
  }
}

/// One of some threads that stand for processes. It adds only words of 64 bits.
class thread_member : public sc::boundary::team {
 public:
  thread_member(std::barrier<>& meeting, std::vector<const void*>& given, std::size_t own)
      : meeting_(meeting), given_(given), rank_(own) {}

  [[nodiscard]] std::size_t size() const override { return given_.size(); }
  [[nodiscard]] std::size_t rank() const override { return rank_; }
  bool all_have(std::uint64_t) override { return true; }
  void poll() override {}
  void sum(void* words, std::size_t count, std::size_t) override {
    given_[rank_] = words;
    meeting_.arrive_and_wait();
    std::vector<std::uint64_t> sums(count);
    for (const void* const each : given_) {
      for (std::size_t i = 0; i < count; ++i) sums[i] += static_cast<const std::uint64_t*>(each)[i];
    }
    meeting_.arrive_and_wait();
    std::copy(sums.begin(), sums.end(), static_cast<std::uint64_t*>(words));
  }

 private:
  std::barrier<>& meeting_;
  std::vector<const void*>& given_;
  std::size_t rank_;
};

TEST_CASE("each member of a team gets the whole typed census") {
  constexpr std::size_t members = 3;
  std::mt19937 random(34);
  const typed_graph g = graph_of(maps::random_network(20, 25, {false, 2, 2}, random), false);
  std::barrier<> meeting(members);
  std::vector<const void*> given(members);
  std::vector<std::optional<sc::typed::census_table>> tables(members);
  std::vector<std::thread> threads;
  for (std::size_t rank = 0; rank < members; ++rank) {
    threads.emplace_back([&, rank] {
      thread_member member(meeting, given, rank);
      tables[rank] = sc::typed::census<5>(g, {.team = &member, .thresholds = {.block_size = 100}});
    });
  }
  for (std::thread& each : threads) each.join();
  const auto alone = sc::typed::census<5>(g);
  for (const auto& table : tables) CHECK(table == alone);
}

typed_graph real_graph(const std::string& name) {
  const auto path = [](const std::string& file) { return test::data_path("typed/" + file); };
  if (name == "trrust")
    return sc::typed::read_graph(path("trrust.tsv"), {.directed = true}, {.edge_types = "3"});
  if (name == "bitcoin-otc")
    return sc::typed::read_graph(path("bitcoin-otc.csv"), {.directed = true}, {.signs = "weight"});
  return sc::typed::read_graph(
      name == "musae-github" ? test::data_path("graphs/musae-github.edges") : path(name + ".edges"),
      {}, {.vertex_table = path(name + ".types.csv")});
}

TEST_CASE("the typed censuses of real graphs are right", "[data]") {
  for (const auto& answer : test::read_table("expected/typed_census.tsv")) {
    CAPTURE(answer[0], answer[1]);
    const std::size_t k = std::stoul(answer[1]);
    const auto table = sc::typed::census(k, real_graph(answer[0]));
    const auto* const first = std::partition_point(
        table.begin(), table.end(), [&](const auto& row) { return row.shape.vertex_count() < k; });
    sc::count_type total;
    sc::count_type largest;
    sc::count_type squares;
    for (const auto* row = first; row != table.end(); ++row) {
      total += row->induced;
      largest = std::max(largest, row->induced);
      squares += row->induced * row->induced;
    }
    CHECK(std::to_string(table.end() - first) == answer[2]);
    CHECK(to_string(total) == answer[3]);
    CHECK(to_string(largest) == answer[4]);
    CHECK(to_string(squares) == answer[5]);
  }
}

}  // namespace typed_census_test
