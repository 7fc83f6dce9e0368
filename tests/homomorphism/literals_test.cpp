// The DAG program that the compiler makes for a literal.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "homomorphism/every_map.hpp"
#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/homomorphisms.hpp"
#include "subcount/pattern/listing.hpp"
#include "support/catch.hpp"
#include "support/settings.hpp"

namespace sc = subcount;

namespace literals {

using namespace sc::detail;
using sc::breakdown;

/// Counts in the graph on 4 vertices with every edge but 0-3, ranked by number. It tries every map
/// of each piece, and so uses only the constants of the plan, and no walk.
class by_definition {
 public:
  constexpr explicit by_definition(const small_graph& shape) {
    folded_sum sum;
    sum.add({shape});
    tables_ = sum.builder.tables();
    whole_ = sum.summands[0].table;
    circuit_builder builder = sum.builder;
    std::vector<placed_piece> of_atoms;
    for (table_id id = 1; id < tables_.size(); ++id) {
      if (!tables_[id].is_pinned()) continue;
      const atom own = tables_[id].counted;
      for (const orientation_class& each : list_orientations(own))
        of_atoms.push_back({id, builder.piece_for(own, each.dag, each.size)});
    }
    tables_ = builder.tables();
    for (const placed_piece& each : of_atoms) tables_[each.table].pieces.push_back(each.own);
  }

  [[nodiscard]] constexpr u64 total() const { return entry(whole_, {}); }

  static constexpr bool has_arc(unsigned u, unsigned v) { return u < v && v - u != 3; }

 private:
  [[nodiscard]] constexpr u64 entry(table_id id, vertex_map images) const {
    const table_plan& table = tables_[id];
    if (table.is_product())
      return entry(table.product_of[0], images) * entry(table.product_of[1], images);
    u64 sum = 0;
    for (const piece& each : table.pieces) sum += each.times * extend(each, table.arity, images, 0);
    return sum;
  }

  /// The first `arity` vertices have their images already.
  constexpr u64 extend(const piece& each, unsigned arity, vertex_map& images, unsigned v) const {
    if ((each.vertices >> v) == 0) return worth(each, images);
    if (!contains(each.vertices, v)) return extend(each, arity, images, v + 1);
    u64 sum = 0;
    const unsigned given = images[v];
    for (unsigned image = 0; image < 4; ++image) {
      bool fits = v >= arity || image == given;
      for (unsigned u = 0; fits && u < v; ++u) {
        fits = (!contains(each.dag.out(u), v) || has_arc(images[u], image)) &&
               (!contains(each.dag.out(v), u) || has_arc(image, images[u]));
      }
      if (!fits) continue;
      images[v] = image;
      sum += extend(each, arity, images, v + 1);
    }
    return sum;
  }

  [[nodiscard]] constexpr u64 worth(const piece& each, const vertex_map& images) const {
    u64 product = 1;
    for (const factor& input : each.factors) {
      vertex_map key{};
      for (unsigned i = 0; i < input.key.arity; ++i) key[i] = images[input.key.vertices[i]];
      product *= entry(input.table, key);
    }
    return product;
  }

  circuit tables_;
  table_id whole_ = 0;
};

/// The homomorphisms into the same graph, by trying every map.
constexpr u64 maps_into_diamond(const small_graph& shape, vertex_map images = {}, unsigned v = 0) {
  if (v == shape.order) return 1;
  u64 maps = 0;
  for (images[v] = 0; images[v] < 4; ++images[v]) {
    bool fits = true;
    for (unsigned u = 0; u < v; ++u) {
      const auto [low, high] = std::minmax(images[u], images[v]);
      fits &= !contains(shape.rows[u], v) || by_definition::has_arc(low, high);
    }
    if (fits) maps += maps_into_diamond(shape, images, v + 1);
  }
  return maps;
}

template <sc::pattern P>
constexpr bool plan_is_right() {
  constexpr u64 planned = by_definition(shape_of(P)).total();
  constexpr u64 tried = maps_into_diamond(shape_of(P));
  return planned == tried && tried != 0;
}
static_assert(plan_is_right<"paw">() && plan_is_right<"cycle4">() && plan_is_right<"cycle5">());
static_assert(plan_is_right<"house">() && plan_is_right<"cycle6">());

// The 6-cycle has 2^6 - 2 acyclic orientations, in 8 classes.
constexpr auto of_cycle6 = list_orientations(
    literal_circuit<cycle_graph(6), breakdown::total>::folded.atoms.items[0].counted);
static_assert(of_cycle6.size == 8 && [] {
  u64 all = 0;
  for (const orientation_class& each : of_cycle6) all += each.size;
  return all == 62;
}());
// The orbit of the 4-cycle: four times the cycle, less each of two diagonals merged.
static_assert(literal_terms<cycle_graph(4), breakdown::by_orbit>::value.size() == 3);
static_assert(has_literal_circuit<shape_of(sc::pattern{"path10"}), breakdown::total>() &&
              !has_literal_circuit<cycle_graph(7), breakdown::total>());

template <sc::pattern P, breakdown By>
void check() {
  for (const test::graph& g : {test::random_graph(9, 70, 1), test::skewed_graph(12, 30, 2),
                               test::graph{}, test::star(4)}) {
    const test::every_map truth(P, g);
    for (const test::setting& each : test::settings()) {
      INFO(P.text() << " in " << test::describe(g) << ", " << each.name);
      if constexpr (By == breakdown::total) {
        REQUIRE(sc::dag_tree::count_homomorphisms<P>(g, each.opts) == truth.total);
      } else if constexpr (By == breakdown::by_vertex) {
        REQUIRE(test::cells_of(sc::dag_tree::vertex_homomorphisms<P>(g, each.opts)) ==
                truth.by_vertex);
      } else {
        REQUIRE(test::cells_of(sc::dag_tree::orbit_homomorphisms<P>(g, each.opts)) ==
                truth.by_orbit);
      }
    }
  }
}

TEST_CASE("the compiled DAG program equals brute force") {
  check<"0", breakdown::total>();
  check<"0-1 2-3 3-4 2-4", breakdown::by_vertex>();
  check<"cycle6", breakdown::total>();
  check<"clique6", breakdown::total>();
  check<"0-1 0-2 0-3 0-4 1-5 2-5 3-5 4-5", breakdown::total>();
  check<"0-1 1-2 2-0 3-4 4-5 5-3 0-3 1-4 2-5", breakdown::total>();
  check<"0-1 1-2 2-3 3-0 0-4 1-4 2-5 3-5 4-6", breakdown::total>();
  check<"cycle7", breakdown::total>();
  check<"house", breakdown::by_vertex>();
  check<"cycle6", breakdown::by_orbit>();
}

TEST_CASE("a compiled walk is exact past 64 bits") {
  const test::graph g = test::complete_multipartite({2, 70'000});
  constexpr sc::pattern k24 = "0-1 0-2 0-3 0-4 1-5 2-5 3-5 4-5";
  const sc::count_type n = 70'000;
  // Its two ends go to one side, and its four middle vertices to the other.
  CHECK(sc::dag_tree::count_homomorphisms<k24>(g) == 4 * n * n * n * n + 16 * n * n);
}

TEST_CASE("no pattern on six vertices passes the limits of a literal's circuit", "[slow]") {
  for (const auto& list : {sc::connected_patterns(6), sc::disconnected_patterns(6)}) {
    for (const sc::pattern& p : list) {
      for (const breakdown by : {breakdown::total, breakdown::by_vertex, breakdown::by_orbit}) {
        const std::vector<rooted_term> terms = homomorphism_terms(shape_of(p), by);
        folded_sum sum;
        for (const rooted_term& each : terms) sum.add(each);
        circuit_builder builder = sum.builder;
        std::size_t atoms = 0;
        for (const table_plan& table : sum.builder.tables()) {
          if (table.counted.vertices == 0) continue;
          ++atoms;
          for (const orientation_class& each : list_orientations(table.counted))
            builder.piece_for(table.counted, each.dag, each.size);
        }
        std::size_t names = 0;
        builder.names().for_each([&](const signature&, u32) { ++names; });
        INFO(p.text());
        REQUIRE(terms.size() <= most_literal_terms);
        REQUIRE(atoms <= circuit_limits::atoms);
        REQUIRE(std::max(names, builder.tables().size()) <= circuit_limits::tables);
      }
    }
  }
}

}  // namespace literals
