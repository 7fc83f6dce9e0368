#include <array>
#include <cstdint>
#include <list>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/graph/csr_view.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/oriented_graph.hpp"
#include "support/catch.hpp"

namespace sc = subcount;

namespace {

/// The least that a graph can be: it cannot even be copied.
struct towns {
  towns() = default;
  towns(const towns&) = delete;
  std::list<std::string> names{"Ely", "Rye", "Wem", "Ayr", "Diss"};
  std::string last_road_to = "Ayr";
};

/// Every model below is a triangle 0 1 2 with the tail 2-3 and the isolated vertex 4.
template <sc::graph G>
void check_paw(const G& g, const std::array<sc::vertex_t<G>, 5>& vertices = {0, 1, 2, 3, 4}) {
  const sc::oriented_graph ready{g};
  CHECK(ready.vertex_count() == 5);
  CHECK(ready.edge_count() == 4);
  const std::array<std::size_t, 5> degrees{2, 2, 3, 1, 0};
  for (std::size_t i = 0; i < 5; ++i) CHECK(ready.degree(vertices[i]) == degrees[i]);
}

}  // namespace

template <>
struct sc::graph_traits<towns> {
  using vertex_type = std::string;
  static const auto& vertices(const towns& g) { return g.names; }
  static void for_each_edge(const towns& g, auto visit) {
    visit("Ely", "Rye");
    visit("Wem", "Rye");
    visit("Ely", "Wem");
    visit("Wem", g.last_road_to);
  }
};

static_assert(sc::graph<towns> && sc::graph<const sc::edge_list&>);
static_assert(sc::graph<std::vector<std::set<long>>> && sc::graph<sc::oriented_graph<void*>>);
static_assert(!sc::graph<std::vector<std::pair<int, int>>>);
static_assert(!sc::graph<std::vector<std::array<int, 2>>> && !sc::graph<int[4][2]>);
static_assert(!sc::graph<std::vector<std::vector<bool>>> && !sc::graph<std::vector<std::string>>);
static_assert(!sc::graph<int> && !sc::graph<std::vector<int>>);

TEMPLATE_TEST_CASE("CSR arrays may be of any integer type, unsorted, with loops and repeats", "",
                   std::int8_t, std::uint16_t, int, std::uint64_t) {
  const std::vector<TestType> offsets{0, 3, 4, 7, 7, 8};
  const std::array<TestType, 8> targets{2, 1, 2, 0, 3, 2, 1, 4};
  check_paw(sc::csr_view{offsets, targets});
}

TEST_CASE("a narrow target type does not limit the number of vertices") {
  std::vector<int> offsets(301, 0);
  offsets.back() = 1;
  const std::vector<std::uint8_t> targets{43};
  CHECK(sc::oriented_graph{sc::csr_view{offsets, targets}}.degree(299) == 1);
}

TEST_CASE("lists, edges and a type of one's own are graphs") {
  check_paw(std::vector<std::vector<unsigned>>{{1, 2}, {2}, {}, {2}, {}});
  check_paw(sc::edge_list{5, {{0, 1}, {1, 0}, {2, 1}, {0, 2}, {4, 4}, {3, 2}}});
  check_paw(sc::edge_list{5, std::vector<std::array<long, 2>>{{0, 1}, {2, 1}, {0, 2}, {3, 2}}});
  check_paw(towns{}, {"Ely", "Rye", "Wem", "Ayr", "Diss"});
}

TEST_CASE("malformed CSR arrays throw, naming the index") {
  const auto read = [](const std::vector<long long>& offsets,
                       const std::vector<long long>& targets) {
    return sc::oriented_graph{sc::csr_view{offsets, targets}};
  };
  CHECK_THROWS_AS(read({0, 2, 1, 2}, {1, 2}), sc::invalid_graph);
  CHECK_THROWS_WITH(read({0, 2, 1, 2}, {1, 2}), test::mentions("offsets[2] is 1"));
  CHECK_THROWS_WITH(read({1, 2, 3}, {0, 1, 0}), test::mentions("offsets[0] is 1"));
  CHECK_THROWS_WITH(read({0, 1, 9}, {1, 0}), test::mentions("offsets[2] is 9"));
  CHECK_THROWS_WITH(read({0, 1}, {0, 0}), test::mentions("offsets[1] is 1"));
  CHECK_THROWS_WITH(read({0, 1, 2}, {1, 2}), test::mentions("targets[1] is 2"));
  CHECK_THROWS_WITH(read({0, 1, 2}, {-1, 0}), test::mentions("targets[0] is -1"));
  CHECK_THROWS_WITH(read({0, 1, 2}, {1, 1LL << 32}), test::mentions("targets[1] is 4294967296"));
  CHECK_THROWS_WITH(read({}, {0}), test::mentions("no offsets"));
  CHECK(read({}, {}).vertex_count() == 0);
}

TEST_CASE("other malformed graphs throw too") {
  CHECK_THROWS_WITH(sc::edge_list(3, {{0, 1}, {1, 3}}), test::mentions("edges[1] joins 1 and 3"));
  CHECK_THROWS_AS(sc::edge_list(3, {{-1, 1}}), sc::invalid_graph);
  CHECK_THROWS_AS(sc::edge_list(-1, {}), sc::invalid_graph);
  CHECK_THROWS_WITH(sc::edge_list(1LL << 40, {}), test::mentions("1099511627776"));
  const std::vector<std::vector<int>> lists{{1}, {5}};
  CHECK_THROWS_WITH(sc::oriented_graph{lists}, test::mentions("vertex 1 lists the neighbour 5"));
  towns g;
  g.last_road_to = "Bude";
  CHECK_THROWS_AS(sc::oriented_graph{g}, sc::invalid_graph);
  g.names.assign(2, "Ely");
  CHECK_THROWS_WITH(sc::oriented_graph{g}, test::mentions("listed twice"));
}
