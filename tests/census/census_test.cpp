#include "subcount/census.hpp"

#include <algorithm>
#include <stop_token>
#include <string>
#include <thread>
#include <vector>

#include "subcount/count.hpp"
#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/graph/oriented_graph.hpp"
#include "subcount/pattern/patterns.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/graphs.hpp"
#include "support/settings.hpp"

namespace sc = subcount;
namespace patterns = sc::patterns;

namespace {

std::vector<sc::pattern> patterns_up_to(int k) {
  std::vector<sc::pattern> all;
  for (int n = 1; n <= k; ++n) {
    for (const test::graph& g : test::all_graphs(n)) all.push_back(test::as_pattern(g));
  }
  return all;
}

void check_census(const sc::census_table& table, test::brute_force& truth, int k) {
  static const std::vector<sc::pattern> all = patterns_up_to(5);
  for (const sc::pattern& p : all) {
    if (p.vertex_count() > static_cast<std::size_t>(k)) break;
    INFO(p.text());
    REQUIRE(table.subgraphs(p) == truth.subgraphs(p));
    REQUIRE(table.induced(p) == truth.induced(p));
  }
}

/// In degree order and in degeneracy order.
void check_every_setting(const test::graph& g, const sc::census_table& right) {
  const sc::oriented_graph by_degeneracy{g};
  for (const test::setting& each : test::settings()) {
    INFO(each.name);
    REQUIRE(sc::census<5>(g, each.opts) == right);
    REQUIRE(sc::census<5>(by_degeneracy, each.opts) == right);
  }
}

}  // namespace

TEST_CASE("the census equals brute force on every graph with up to 7 vertices", "[slow]") {
  REQUIRE(test::all_graphs(7).size() == 1044);
  for (int n = 0; n <= 7; ++n) {
    for (const test::graph& g : test::all_graphs(n)) {
      INFO(test::describe(g));
      test::brute_force truth(g);
      const sc::census_table table = sc::census<5>(g);
      check_census(table, truth, 5);
      check_census(sc::census<4>(g), truth, 4);
      check_census(sc::census<3>(g), truth, 3);
      check_every_setting(g, table);
    }
  }
}

TEST_CASE("the census equals brute force on random graphs") {
  std::vector<test::graph> graphs = test::assorted_graphs(30);
  graphs.push_back(test::random_graph(72, 96, 1));  // both bit matrices are two words wide
  for (const test::graph& g : graphs) {
    INFO(test::describe(g));
    test::brute_force truth(g);
    const sc::census_table table = sc::census<5>(g);
    check_census(table, truth, 5);
    check_every_setting(g, table);
  }
}

TEST_CASE("matrices and lists agree on graphs with wide hubs") {
  for (const test::graph& g : {test::skewed_graph(1500, 9000, 1), test::hub_family(700)}) {
    check_every_setting(g, sc::census<5>(g));
  }
}

TEST_CASE("a pattern counted on its own equals brute force") {
  for (const test::graph& g : test::assorted_graphs(16)) {
    test::brute_force truth(g);
    for (const sc::pattern& p : patterns_up_to(5)) {
      INFO(p.text() << " in " << test::describe(g));
      CHECK(sc::count_subgraphs(p, g) == truth.subgraphs(p));
      CHECK(sc::count_induced(p, g) == truth.induced(p));
    }
  }
}

TEST_CASE("tiny graphs") {
  for (const test::graph& g : {test::graph(0), test::graph(1), test::clique(4)}) {
    const sc::census_table table = sc::census<5>(g);
    CHECK(table.size() == 30);
    CHECK(table.subgraphs("0") == g.size());
    CHECK(table.subgraphs(patterns::empty(5)) == 0);
    CHECK(sc::count_subgraphs<patterns::path(5)>(g) == 0);
  }
}

TEST_CASE("an isolated vertex counts wherever it is numbered") {
  CHECK(sc::count_induced<patterns::co_claw>(sc::edge_list{4, {{1, 2}, {2, 3}, {1, 3}}}) == 1);
  CHECK(sc::count_induced<patterns::co_claw>(sc::edge_list{4, {{0, 1}, {1, 2}, {0, 2}}}) == 1);
}

TEST_CASE("doubled edges and loops add no triangle") {
  const sc::edge_list g{3, {{0, 1}, {1, 2}, {2, 0}, {1, 0}, {2, 2}}};
  CHECK(sc::count_subgraphs<"0-1 1-2 2-0">(g) == 1);
}

TEST_CASE("the octahedron has 8 triangles") {
  CHECK(sc::count_subgraphs<patterns::triangle>(test::complete_multipartite({2, 2, 2})) == 8);
}

TEST_CASE("counts pass 64 bits") {
  const test::graph star = test::star(200'000);
  CHECK(to_string(sc::count_subgraphs<patterns::star(5)>(star)) == "66664666684999950000");
  CHECK(to_string(sc::census<5>(star).induced(patterns::star(5))) == "66664666684999950000");
  CHECK(sc::count_induced<"0 1 2 3 4">(test::graph(20'000)) ==
        sc::count_type{20'000} * 19'999 * 19'998 * 19'997 * 19'996 / 120);
}

TEST_CASE("hubs too large for 16-bit sums are counted exactly") {
  constexpr int n = 70'000;
  const sc::census_table table = sc::census<5>(test::complete_multipartite({1, 1, 1, n}));
  const sc::count_type pairs = sc::count_type{n} * (n - 1) / 2;
  CHECK(table.induced(patterns::k5_minus_edge) == pairs);
  CHECK(table.induced(patterns::book) == pairs * (n - 2));
  CHECK(table.induced(patterns::wheel) == 0);
  CHECK(table.induced(patterns::k23) == 0);
}

TEST_CASE("only a count that does not fit overflows") {
  std::vector<sc::census_entry> nothing;
  for (const sc::census_entry& entry : sc::census<5>(test::graph{})) nothing.push_back(entry);
  const auto isolated = [&](std::size_t n) {
    return sc::census_table(sc::detail::internal{}, n, nothing);
  };
  // The embeddings, 120 to a copy, pass 128 bits long before the copies do.
  CHECK(to_string(isolated(100'000'000).induced(patterns::empty(5))) ==
        "83333325000000291666662500000020000000");
  CHECK_THROWS_AS(isolated(1'000'000'000).induced(patterns::empty(5)), sc::overflow);
  CHECK(isolated(1'000'000'000).induced(patterns::house) == 0);
}

TEST_CASE("a pattern larger than the census is refused") {
  CHECK_THROWS_AS(sc::census<4>(test::clique(5)).induced(patterns::house), sc::invalid_pattern);
}

TEST_CASE("past eight vertices, only a connected pattern is counted") {
  CHECK(sc::count_subgraphs(patterns::path(9), test::clique(5)) == 0);
  CHECK(sc::count_subgraphs(patterns::path(9), test::clique(9)) == 181'440);  // 9! / 2
  CHECK_THROWS_AS(sc::count_subgraphs(patterns::empty(9), test::clique(5)), sc::invalid_pattern);
}

TEST_CASE("progress rises to 1 on the caller's thread, and a stop throws") {
  const test::graph g = test::skewed_graph(3000, 40'000, 2);
  const unsigned threads = GENERATE(1U, 7U);
  std::vector<double> seen;
  const auto caller = std::this_thread::get_id();
  const auto record = [&](double done) {
    seen.push_back(std::this_thread::get_id() == caller ? done : -1);
  };
  const sc::census_table whole = sc::census<5>(g, {.threads = threads, .progress = record});
  CHECK(std::is_sorted(seen.begin(), seen.end()));
  CHECK(seen.front() > 0);
  CHECK(seen.back() == 1);
  if (threads == 1) CHECK(seen.size() > 20);

  subcount::stop_source source;
  const sc::options stopping{
      .threads = 1, .stop = source.get_token(), .progress = [&](double) { source.request_stop(); }};
  CHECK_THROWS_AS(sc::census<5>(g, stopping), sc::cancelled);
  CHECK_THROWS_AS(sc::count_subgraphs<"0">(g, stopping), sc::cancelled);
  CHECK(sc::census<5>(g) == whole);
}

TEST_CASE("the census of each real graph is right however it is run", "[data]") {
  const auto names = test::graphs_in("census");
  REQUIRE(names.size() == 16);
  for (const std::string& name : names) {
    const sc::edge_list g = test::real_graph(name);
    const auto right = test::expected("census", name);
    for (const auto set : test::instruction_sets()) {
      for (const unsigned threads : {1U, 2U, 7U}) {
        INFO(name << ", instruction set " << static_cast<int>(set) << ", threads " << threads);
        std::vector<std::vector<std::string>> rows;
        for (const auto& [shape, copies, induced] :
             sc::census<5>(g, {.threads = threads, .simd = set})) {
          rows.push_back({shape.id(), to_string(copies), to_string(induced)});
        }
        CHECK(rows == right);
      }
    }
  }
}
