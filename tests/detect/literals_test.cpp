// Literals and run-time patterns, induced or not, against a search that tries every map.
#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "detect/fixtures.hpp"
#include "subcount/find.hpp"
#include "subcount/query/finding/detectors.hpp"  // so that literals are planned as when header-only
#include "support/catch.hpp"
#include "support/settings.hpp"

namespace sc = subcount;

namespace {

/// A copy as its sorted edges and then its sorted vertices, which no symmetry changes.
using copy_key = std::vector<std::pair<int, int>>;

copy_key key_of(const sc::pattern& p, std::span<const int> images) {
  copy_key key;
  for (std::size_t v = 0; v < images.size(); ++v) {
    key.emplace_back(images[v], -1);
    for (std::size_t u = 0; u < v; ++u) {
      if (p.has_edge(u, v)) key.emplace_back(std::minmax(images[u], images[v]));
    }
  }
  std::sort(key.begin(), key.end());
  return key;
}

void extend(const test::graph& g, const sc::pattern& p, bool induced, std::vector<int>& images,
            std::vector<copy_key>& found) {
  if (images.size() == p.vertex_count()) return found.push_back(key_of(p, images));
  for (int v = 0; v < std::ssize(g); ++v) {
    bool fits = true;
    for (std::size_t u = 0; u < images.size() && fits; ++u) {
      const bool wanted = p.has_edge(u, images.size());
      fits = images[u] != v && (test::joined(g, images[u], v) == wanted || (!wanted && !induced));
    }
    if (!fits) continue;
    images.push_back(v);
    extend(g, p, induced, images, found);
    images.pop_back();
  }
}

std::vector<copy_key> every_copy(const test::graph& g, const sc::pattern& p, bool induced) {
  std::vector<int> images;
  std::vector<copy_key> found;
  extend(g, p, induced, images, found);
  std::sort(found.begin(), found.end());
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

struct copy_collector {
  sc::pattern p;
  std::vector<copy_key> found{};

  void operator()(std::span<const int> images) { found.push_back(key_of(p, images)); }

  std::vector<copy_key> take() {
    std::sort(found.begin(), found.end());
    return std::exchange(found, {});
  }
};

bool is_witness(const sc::pattern& p, const auto& found, const std::vector<copy_key>& all) {
  return found ? std::binary_search(all.begin(), all.end(), key_of(p, *found)) : all.empty();
}

/// Sparse, dense enough for the plan that follows non-edges, and with a hub.
std::vector<test::graph> hosts() {
  return {test::random_graph(14, 25, 1), test::random_graph(9, 75, 2),
          test::skewed_graph(13, 26, 3), test::path(4)};
}

/// With a matrix, and with no room for one.
const sc::options both_ways[] = {{.threads = 1}, {.threads = 1, .memory_limit = 1}};

template <sc::pattern P>
void check_literal() {
  copy_collector seen{P};
  for (const test::graph& g : hosts()) {
    INFO(P.text() << " in " << test::describe(g));
    const auto induced = every_copy(g, P, true);
    const auto all = every_copy(g, P, false);
    for (const sc::options& opts : both_ways) {
      sc::for_each_induced<P>(g, seen, opts);
      CHECK(seen.take() == induced);
      sc::for_each_subgraph<P>(g, seen, opts);
      CHECK(seen.take() == all);
      CHECK(is_witness(P, sc::find_induced<P>(g, opts), induced));
      CHECK(is_witness(P, sc::find_subgraph<P>(g, opts), all));
    }
  }
}

template <sc::pattern P>
void check_residues(const test::graph& g) {
  INFO(P.text());
  const std::size_t copies = every_copy(g, P, true).size();
  for (const sc::method way : {sc::method::dense, sc::method::sparse}) {
    const auto [value, modulus] = sc::modular::residue<P>(g, way);
    CHECK(modulus == sc::modular::modulus(P, way));
    CHECK(value == copies % modulus);
  }
}

}  // namespace

TEST_CASE("literals list and find the copies that brute force does") {
  check_literal<"0">();
  check_literal<"co_paw">();
  check_literal<"house">();
  check_literal<"0-1 1-2 2-3 3-4 4-5 5-0 0-3">();
}

TEST_CASE("run-time patterns list and find the copies that brute force does") {
  for (const test::graph& g : hosts()) {
    for (int order = 1; order <= 5; ++order) {
      for (const sc::pattern& p : test::all_patterns(order)) {
        if (order == 5 && !p.connected()) continue;
        INFO(p.text() << " in " << test::describe(g));
        const auto induced = every_copy(g, p, true);
        const auto all = every_copy(g, p, false);
        copy_collector seen{p};
        for (const sc::options& opts : both_ways) {
          sc::for_each_induced(p, g, seen, opts);
          CHECK(seen.take() == induced);
          sc::for_each_subgraph(p, g, seen, opts);
          CHECK(seen.take() == all);
          CHECK(is_witness(p, sc::find_subgraph(p, g, opts), all));
        }
      }
    }
  }
}

TEST_CASE("find_subgraph counts where a search would not end, and closes in on a rare copy") {
  const test::graph bipartite = test::complete_multipartite({150, 150});
  CHECK_FALSE(sc::find_subgraph("cycle5", bipartite));
  CHECK_FALSE(sc::find_subgraph("0-1 1-2 2-3 3-4 4-0 4-5 5-6", bipartite));
  const auto found = sc::find_subgraph("cycle5", test::side_by_side(bipartite, test::clique(5)));
  REQUIRE(found);
  CHECK(*std::min_element(found->begin(), found->end()) == 300);
}

TEST_CASE("a literal's residue is right with only its own sums") {
  using namespace sc::patterns;
  static_assert(sc::modular::modulus(diamond) == 6 && sc::modular::modulus(path(4)) == 4);
  static_assert(sc::modular::modulus(path(4), sc::method::dense) == 12);
  for (const test::graph& g : {test::random_graph(16, 30, 4), test::random_graph(17, 55, 5),
                               test::random_graph(15, 70, 6)}) {
    check_residues<cycle(4)>(g);
    check_residues<co_diamond>(g);
    check_residues<co_paw>(g);
    check_residues<two_edges>(g);
    check_residues<co_claw>(g);
    check_residues<claw>(g);
    check_residues<path(4)>(g);
    check_residues<paw>(g);
    check_residues<diamond>(g);
    CHECK(is_witness(dart, sc::modular::find_induced<dart>(g), every_copy(g, dart, true)));
    CHECK(is_witness(chair, sc::modular::find_induced<chair>(g), every_copy(g, chair, true)));
  }
  CHECK_THROWS_AS(sc::modular::modulus(clique(4)), sc::invalid_pattern);
}
