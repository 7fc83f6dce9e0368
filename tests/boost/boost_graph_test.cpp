#include "subcount/boost_graph.hpp"

#include <array>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <concepts>
#include <cstddef>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "support/catch.hpp"

namespace sc = subcount;

namespace {

using boost::adjacency_list;
using boost::bidirectionalS;
using boost::directedS;
using boost::listS;
using boost::setS;
using boost::undirectedS;
using boost::vecS;

using arcs = std::vector<std::pair<std::size_t, std::size_t>>;

/// A triangle 1 2 3 with a tail to 4, between the isolated vertices 0 and 5. One arc is doubled,
/// one is reversed and one is a loop.
arcs untidy_paw() { return {{1, 2}, {1, 2}, {2, 3}, {3, 2}, {3, 1}, {4, 3}, {4, 4}}; }

arcs complete(std::size_t n) {
  arcs all;
  for (std::size_t v = 0; v < n; ++v) {
    for (std::size_t u = 0; u < v; ++u) all.emplace_back(u, v);
  }
  return all;
}

template <sc::graph G>
sc::vertex_t<G> nth_vertex(const G& g, std::size_t i) {
  auto position = vertices(g).first;
  for (; i > 0; --i) ++position;
  return *position;
}

template <sc::graph G>
void add_arcs(G& g, const arcs& added) {
  for (const auto& [u, v] : added) add_edge(nth_vertex(g, u), nth_vertex(g, v), g);
}

template <sc::graph G>
void check_is_untidy_paw(const G& g) {
  const sc::oriented_graph ready{g};
  static_assert(std::same_as<typename decltype(ready)::vertex_type, typename G::vertex_descriptor>);
  CHECK(ready.vertex_count() == 6);
  CHECK(ready.edge_count() == 4);

  std::array<std::size_t, 6> cores{};
  for (std::size_t i = 0; i < cores.size(); ++i) cores[i] = ready.core_number(nth_vertex(g, i));
  CHECK(cores == std::array<std::size_t, 6>{0, 2, 2, 2, 1, 0});

  CHECK(sc::count_induced<"0-1 1-2 2-0 3">(g) == 2);
}

template <std::regular Vertex>
struct all_but {
  bool operator()(Vertex v) const { return v != hidden; }
  Vertex hidden{};
};

/// Offers `out_edges` but does not claim `edges`.
struct incidence_graph : adjacency_list<> {
  struct traversal_category : boost::vertex_list_graph_tag, boost::incidence_graph_tag {};
  using adjacency_list::adjacency_list;
};

using mutable_graphs =
    std::tuple<adjacency_list<vecS, vecS, undirectedS>, adjacency_list<vecS, vecS, directedS>,
               adjacency_list<vecS, vecS, bidirectionalS>,
               adjacency_list<listS, listS, undirectedS>, adjacency_list<listS, listS, directedS>,
               adjacency_list<listS, listS, bidirectionalS>,
               adjacency_list<setS, setS, undirectedS>, adjacency_list<setS, setS, directedS>,
               adjacency_list<setS, setS, bidirectionalS>, boost::adjacency_matrix<undirectedS>,
               boost::adjacency_matrix<directedS>, incidence_graph>;

using filterable_graphs =
    std::tuple<adjacency_list<vecS, vecS, undirectedS>, adjacency_list<listS, listS, directedS>>;

}  // namespace

static_assert(sc::graph<std::vector<std::vector<int>>>, "other models are left as they were");
static_assert(!sc::graph<int>);

TEMPLATE_LIST_TEST_CASE("A Boost graph is read as simple and answers by descriptor", "",
                        mutable_graphs) {
  TestType g(6);
  add_arcs(g, untidy_paw());
  check_is_untidy_paw(g);
  CHECK(sc::oriented_graph{TestType(0)}.vertex_count() == 0);
}

TEST_CASE("A compressed_sparse_row_graph and its reverse are the same graph") {
  const arcs paw = untidy_paw();
  const boost::compressed_sparse_row_graph<bidirectionalS> g(boost::edges_are_unsorted_multi_pass,
                                                             paw.begin(), paw.end(), 6);
  check_is_untidy_paw(g);
  check_is_untidy_paw(boost::make_reverse_graph(g));
  check_is_untidy_paw(boost::compressed_sparse_row_graph<directedS>(boost::edges_are_unsorted,
                                                                    paw.begin(), paw.end(), 6));
}

TEMPLATE_LIST_TEST_CASE("K5 with a vertex filtered out is K4", "", filterable_graphs) {
  TestType k5(5);
  add_arcs(k5, complete(5));
  const std::size_t position = GENERATE(0U, 2U, 4U);
  const auto hidden = nth_vertex(k5, position);
  const boost::filtered_graph g(k5, boost::keep_all{}, all_but<sc::vertex_t<TestType>>{hidden});

  const auto counts = sc::census<5>(g);
  CHECK(counts.subgraphs(sc::patterns::clique(3)) == 4);
  CHECK(counts.subgraphs(sc::patterns::clique(5)) == 0);
  CHECK(counts.subgraphs("0-1 1-2 2-0 3") == 4);  // 8 if the hidden vertex were an isolated one

  const sc::oriented_graph ready{g};
  CHECK(ready.core_number(nth_vertex(k5, (position + 1) % 5)) == 3);
  CHECK_THROWS_AS(ready.core_number(hidden), sc::invalid_argument);
}

TEST_CASE("Filtering out an edge of K5 keeps its ends") {
  adjacency_list<vecS, vecS, undirectedS> k5(5);
  add_arcs(k5, complete(5));
  const all_but<decltype(k5)::edge_descriptor> keep{*edges(k5).first};
  const boost::filtered_graph g(k5, keep);
  CHECK(sc::count_induced<"G28">(g) == 1);
}

TEST_CASE("directed types keep their directions, and undirected ones have none") {
  static_assert(!sc::directed::graph<adjacency_list<vecS, vecS, undirectedS>>);
  static_assert(!sc::directed::graph<boost::adjacency_matrix<undirectedS>>);
  const arcs fan{{0, 1}, {0, 2}, {0, 2}, {1, 1}};
  const adjacency_list<listS, vecS, bidirectionalS> g(fan.begin(), fan.end(), 3);
  CHECK(sc::directed::count_induced<"021D">(g) == 1);
  CHECK(sc::directed::count_induced<"021U">(boost::make_reverse_graph(g)) == 1);
  const boost::compressed_sparse_row_graph<> rows(boost::edges_are_sorted, fan.begin(), fan.end(),
                                                  3);
  CHECK(sc::directed::vertex_orbits<3>(rows)(0, 0) == 2);
}

TEST_CASE("types come from property maps") {
  struct gene {
    std::string kind;
  };
  using effect = boost::property<boost::edge_name_t, char>;
  adjacency_list<vecS, listS, directedS, gene, effect> g;
  const auto crp = add_vertex({"TF"}, g);
  const auto ara_c = add_vertex({"TF"}, g);
  const auto ara_b = add_vertex({"enzyme"}, g);
  add_edge(crp, ara_c, '+', g);
  add_edge(crp, ara_b, '+', g);
  add_edge(ara_c, ara_b, '+', g);
  add_edge(ara_c, ara_b, '-', g);

  const sc::typed::graph genes{g,
                               {.vertex_type = get(&gene::kind, g),
                                .edge_type = get(boost::edge_name, g),
                                .directed = true}};
  CHECK(genes.vertex_type(ara_b) == "enzyme");
  CHECK(genes.edge_types(ara_c, ara_b) == std::vector<std::string>{"+", "-"});
  CHECK(sc::typed::count_subgraphs<"0:TF>1:enzyme[+]">(genes) == 2);
  CHECK(sc::typed::find_subgraph<"0>1[+] 1>2[-] 0>2[+]">(genes) == std::array{crp, ara_c, ara_b});
}

TEST_CASE("an undirected type takes types from property maps, but no directions") {
  struct bond {
    int order;
  };
  adjacency_list<vecS, vecS, undirectedS, boost::no_property, bond> g(3);
  add_edge(1, 0, {2}, g);
  add_edge(1, 2, {1}, g);
  const std::string atoms = "OCC";
  const auto atom_of =
      boost::make_iterator_property_map(atoms.begin(), get(boost::vertex_index, g));
  const sc::typed::graph molecule{g, {.vertex_type = atom_of, .edge_type = get(&bond::order, g)}};
  CHECK(sc::typed::count_induced<"0:O-1:C[2] 1-2:C[1]">(molecule) == 1);
  CHECK_THROWS_AS(sc::typed::graph(g, {.directed = true}), sc::invalid_graph);
}
