// The parts of sampling, each against a definition that shares no code with it.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <random>
#include <set>
#include <vector>

#include "subcount/estimate/draw_batch.hpp"
#include "subcount/estimate/interval.hpp"
#include "subcount/estimate/shape_classes.hpp"
#include "subcount/query/task.hpp"
#include "subcount/subcount.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace parts_of_sampling {

namespace sc = subcount;
namespace engine = sc::detail;

TEST_CASE("every small graph gets its own class, and its spanning trees") {
  for (unsigned order = 3; order <= 7; ++order) {
    const auto& classes = engine::shape_classes<>::on(order);
    std::set<unsigned> seen;
    for (const test::graph& g : test::all_graphs(static_cast<int>(order))) {
      const sc::pattern p = test::as_pattern(g);
      const unsigned found = classes.class_of(shape_of(p));
      REQUIRE((found == classes.disconnected) == !p.connected());
      if (!p.connected()) continue;
      REQUIRE((isomorphic(classes.patterns()[found], p) && seen.insert(found).second));
      test::brute_force truth(g);
      for (std::size_t tree = 0; order <= 6 && tree < classes.tree_count(); ++tree)
        REQUIRE(classes.spanning_trees(found, tree) == truth.subgraphs(classes.patterns()[tree]));
    }
    CHECK(seen.size() == classes.patterns().size());
  }
}

TEST_CASE("the classes on eight vertices", "[slow]") {
  const auto& classes = engine::shape_classes<>::on(8);
  REQUIRE((classes.patterns().size() == 11117 && classes.tree_count() == 23));
  bool is_right = true;
  for (unsigned each = 0; each < classes.patterns().size(); ++each) {
    const test::graph g = test::as_graph(classes.patterns()[each]);
    const sc::pattern p = test::as_pattern(test::renumbered(g, test::random_permutation(8, each)));
    is_right &= classes.class_of(shape_of(p)) == each;
  }
  CHECK(is_right);
  unsigned of_the_clique = 0;
  for (std::size_t tree = 0; tree < 23; ++tree)
    of_the_clique += classes.spanning_trees(11116, tree);
  CHECK(of_the_clique == 262144);  // Cayley's formula
}

TEST_CASE("an alias table gives each item its share, and none to an item with no weight") {
  std::mt19937 random(1);
  engine::alias_builder builder;
  for (std::size_t size = 1; size <= 200; ++size) {
    std::vector<double> weights(size);
    for (double& each : weights)
      each = random() % 3 == 0 ? 0 : std::pow(size % 2 == 0 ? 1.5 : 1e9, random() % 16);
    weights[random() % size] += 1;
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    std::vector<double> shares(size);
    std::vector<double> used = weights;
    builder.build(used, total, [&](unsigned slot, unsigned own_coins, unsigned alias) {
      shares[slot] += own_coins * 0x1p-32 / static_cast<double>(size);
      shares[alias] += (1 - own_coins * 0x1p-32) / static_cast<double>(size);
    });
    bool is_right = true;
    for (std::size_t i = 0; i < size; ++i)
      is_right &=
          weights[i] == 0 ? shares[i] == 0 : std::abs(shares[i] - weights[i] / total) < 1e-9;
    REQUIRE(is_right);
  }
}

TEST_CASE("the intervals are those of the tables of chi-square") {
  const auto is_near = [](engine::hit_intervals::interval found, double low, double high) {
    return std::abs(found.low - low) <= 1e-4 * low && std::abs(found.high - high) <= 1e-4 * high;
  };
  engine::hit_intervals usual(0.95);
  CHECK(is_near(usual.around(0), 0, 3.68888));
  CHECK(is_near(usual.around(1), 0.0253178, 5.57164));
  CHECK(is_near(usual.around(10), 4.79539, 18.39036));
  CHECK(is_near(usual.around(99), 80.4623, 120.529));
  CHECK(is_near(usual.around(100), 81.3640, 121.627));
  CHECK(is_near(engine::hit_intervals(0.99).around(5), 1.07793, 14.14976));
  CHECK(is_near(engine::hit_intervals(1 - 1e-12).around(0), 0, 28.3242));
  CHECK(usual.hits_for(0.84) == 10);
}

/// The maps of the first `v` vertices of `tree` extended in every way that does not step back.
std::uint64_t maps_from(const engine::rooted_tree& tree, const test::graph& g,
                        std::vector<int>& images) {
  const auto v = static_cast<unsigned>(images.size());
  if (v == tree.shape.order) return 1;
  const unsigned parent = tree.parent[v];
  const auto& choices = g[static_cast<std::size_t>(images[parent])];
  if (choices.size() < tree.shape.degree(parent)) return 0;
  std::set<int> taken;
  for (unsigned u = 0; u < v; ++u) {
    const bool is_grandparent = parent != 0 && u == tree.parent[parent];
    if (is_grandparent || (tree.shape.degree(v) == 1 && tree.shape.has_edge(u, parent)))
      taken.insert(images[u]);
  }
  // A leaf leaves room for each earlier neighbour of its parent, even if two of them have merged.
  std::size_t merged = 0;
  for (unsigned u = 0; tree.shape.degree(v) == 1 && u < v; ++u)
    merged += tree.shape.has_edge(u, parent);
  merged -= std::min(merged, taken.size());
  std::uint64_t maps = 0;
  for (const int image : choices) {
    if (taken.contains(image) || (merged != 0 && merged-- != 0)) continue;
    images.push_back(image);
    maps += maps_from(tree, g, images);
    images.pop_back();
  }
  return maps;
}

TEST_CASE("the maps of each tree are counted, and each draw shows the edges that it has") {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    const auto order = static_cast<unsigned>(3 + seed % 5);
    const test::graph g = test::skewed_graph(seed < 6 ? 14 : 400, seed < 6 ? 24 : 1200, seed);
    const auto joined = test::adjacency_matrix(g);
    const sc::request asked;
    const sc::options opts{.thresholds = {.core_size = seed % 3}};
    const engine::handed_graph handed(g);
    engine::task work({asked, handed.source, opts});
    const auto& classes = engine::shape_classes<>::on(order);
    std::vector<engine::rooted_tree> trees;
    for (std::size_t i = 0; i < classes.tree_count(); ++i)
      trees.push_back(engine::rooted_at_centroid(shape_of(classes.patterns()[i])));
    const engine::tree_urn urn(work.ranked(), trees, work);
    engine::draw_batch batch(urn);
    engine::random_source random(seed);
    for (std::size_t tree = 0; tree < trees.size(); ++tree) {
      CAPTURE(seed, tree);
      std::uint64_t maps = 0;
      for (int root = 0; seed < 6 && root < std::ssize(g); ++root) {
        std::vector<int> images{root};
        maps += maps_from(trees[tree], g, images);
      }
      if (seed < 6) REQUIRE(urn.tables.totals[tree] == static_cast<double>(maps));
      if (urn.tables.totals[tree] == 0) continue;
      batch.draw(tree, batch.size, random);
      batch.find_all_edges();
      bool is_right = true;
      for (const unsigned draw : batch.kept()) {
        const auto number = [&](unsigned v) { return urn.g.number_of(batch.image(v, draw)); };
        for (unsigned v = 0; v < order; ++v) {
          for (unsigned u = 0; u < v; ++u) {
            const bool is_shown = (batch.earlier_neighbors(v, draw) >> u & 1) != 0;
            is_right &= number(u) != number(v) && joined[number(u)][number(v)] == is_shown;
          }
        }
      }
      REQUIRE((is_right && (seed < 6 || !batch.kept().empty())));
    }
  }
}

}  // namespace parts_of_sampling
