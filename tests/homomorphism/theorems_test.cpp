#include <cstddef>
#include <cstdint>
#include <vector>

#include "subcount/pattern/complexity.hpp"
#include "subcount/pattern/listing.hpp"
#include "subcount/pattern/patterns.hpp"
#include "subcount/pattern/rooted_sum.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"

namespace sc = subcount;
namespace patterns = sc::patterns;

namespace {

using sc::detail::small_dag;
using sc::detail::vertex_set;

constexpr sc::pattern path_with_triangle = "0-1 1-2 2-3 3-4 4-5 5-6 6-7 6-8 7-8";

static_assert(sc::licl(patterns::path(7)) == 0 && sc::licl(patterns::house) == 4);
static_assert(sc::licl(patterns::cycle(16)) == 16 && sc::licl(patterns::clique(16)) == 3);
static_assert(sc::lipco(patterns::path(7)) == 6 && sc::lipco(path_with_triangle) == 3);
static_assert(sc::near_linear_homomorphisms(patterns::path(7)) &&
              !sc::near_linear_orbit_homomorphisms(patterns::path(7)));
static_assert(sc::near_linear_orbit_homomorphisms(patterns::path(6)) &&
              sc::near_linear_orbit_homomorphisms(path_with_triangle));
static_assert(sc::near_linear_subgraphs(patterns::path(6)) &&
              !sc::near_linear_subgraphs(patterns::path(7)));
static_assert(sc::near_linear_subgraphs(patterns::star(7)));
static_assert(sc::dag_treewidth(patterns::cycle(5)) == 1 &&
              sc::dag_treewidth(patterns::cycle(6)) == 2);
static_assert(sc::dag_treewidth("0-3 0-4 0-5 1-3 1-4 1-5 2-3 2-4 2-5") == 1);
static_assert(sc::dag_treewidth("0-3 0-4 0-5 1-3 1-4 1-5 2-3 2-4 2-5 3-4 4-5 3-5") == 1);
static_assert(sc::quotient(patterns::path(7), {0, 6}) == patterns::cycle(6));

/// The 8-cycle whose even vertices are sources.
constexpr small_dag alternating_cycle = [] {
  small_dag dag{8};
  for (unsigned v = 0; v < 8; v += 2) {
    dag.add_arc(v, v + 1);
    dag.add_arc(v, (v + 7) % 8);
  }
  return dag;
}();
constexpr auto cycle_tree = sc::detail::decompose_dag(alternating_cycle, 0xff, 0);
// Its bags hold sources that share a sink, and not opposite ones.
static_assert(cycle_tree.width == 2 && cycle_tree.size == 2);
static_assert(sc::detail::size_of(alternating_cycle.reach(cycle_tree.bags[0].sources)) == 5);

/// Whether the bags cover the sources, and those that reach each vertex form one subtree.
bool is_decomposition(const small_dag& dag, const sc::detail::dag_decomposition& tree) {
  vertex_set covered = 0;
  for (unsigned i = 0; i < tree.size; ++i) {
    const sc::detail::dag_bag& bag = tree.bags[i];
    const vertex_set inherited = i == 0 ? 0 : dag.reach(tree.bags[bag.parent].sources);
    const vertex_set reached = dag.reach(bag.sources);
    if ((bag.sources & ~dag.sources(dag.vertices())) != 0 ||
        (reached & covered & ~inherited) != 0 || sc::detail::size_of(bag.sources) > tree.width) {
      return false;
    }
    covered |= reached;
  }
  return covered == dag.vertices();
}

}  // namespace

TEST_CASE("width 1 in every orientation goes with LICL <= 5, and for orbits with LIPCO <= 5") {
  std::vector<sc::pattern> all;
  for (std::size_t k = 1; k <= 7; ++k) {
    for (const sc::pattern& p : sc::connected_patterns(k)) all.push_back(p);
  }
  for (std::uint64_t seed = 0; seed < 150; ++seed)
    all.push_back(test::as_pattern(test::random_graph(8, 35, seed)));
  for (const sc::pattern& p : all) {
    INFO(p.text());
    REQUIRE((sc::dag_treewidth(p) == 1) == (sc::licl(p) <= 5));
    bool all_narrow = true;
    for (const auto& term : sc::detail::orbit_terms(shape_of(p))) {
      all_narrow &= sc::detail::dag_treewidth_of(term.shape) == 1;
    }
    REQUIRE(all_narrow == (sc::lipco(p) <= 5));
  }
}

TEST_CASE("every decomposition is one, and none on up to ten vertices needs width 3") {
  std::vector<sc::pattern> sample{patterns::cycle(9), patterns::cycle(10)};
  for (std::uint64_t seed = 0; seed < 12; ++seed)
    sample.push_back(test::as_pattern(test::random_graph(10, 26, seed)));
  for (const sc::pattern& p : sample) {
    bool all_right = true;
    sc::detail::for_each_orientation(shape_of(p), [&](const small_dag& dag, std::uint64_t) {
      const auto tree = sc::detail::decompose_dag(dag, dag.vertices(), 0);
      all_right &= tree.width <= 2 && is_decomposition(dag, tree);
    });
    INFO(p.text());
    CHECK(all_right);
  }
}

TEST_CASE("a quotient needs an independent set of vertices") {
  CHECK_THROWS_WITH(sc::quotient(patterns::house, {0, 1}), test::mentions("adjacent"));
  CHECK_THROWS_AS(sc::quotient(patterns::house, {0, 5}), sc::invalid_argument);
  CHECK(sc::quotient(patterns::cycle(4), {1, 3}) == patterns::path(3));
}
