#include "subcount/match/cliques.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/graph/ranking/ranked_form.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"
#include "support/settings.hpp"

namespace sc = subcount;

namespace {

sc::count_type cliques(const test::graph& g, unsigned size, const test::setting& way = {}) {
  sc::detail::job work = way.job();
  work.size_for(g.size());
  return sc::detail::count_cliques(sc::detail::prepare(g).ranked(), work, size);
}

}  // namespace

TEST_CASE("cliques of every size equal brute force") {
  for (const test::graph& g : {test::random_graph(26, 88, 1), test::random_graph(130, 55, 2),
                               test::skewed_graph(60, 500, 3)}) {
    const auto adjacent = test::adjacency_matrix(g);
    std::vector<std::uint64_t> by_size(g.size() + 1);
    const std::function<void(const std::vector<std::size_t>&, std::size_t)> extend =
        [&](const std::vector<std::size_t>& common, std::size_t size) {
          ++by_size[size];
          for (const std::size_t v : common) {
            std::vector<std::size_t> rest;
            for (const std::size_t u : common) {
              if (u > v && adjacent[u][v]) rest.push_back(u);
            }
            extend(rest, size + 1);
          }
        };
    std::vector<std::size_t> all;
    while (all.size() < g.size()) all.push_back(all.size());
    extend(all, 0);
    for (const test::setting& way : test::settings()) {
      for (unsigned size = 3; size <= 16; ++size) {
        INFO(way.name << ", size " << size);
        CHECK(cliques(g, size, way) == by_size[size]);
      }
    }
  }
}

TEST_CASE("a clique that misses a few edges is counted at every size") {
  constexpr unsigned whole = 140;
  constexpr unsigned pairs = 6;
  std::vector<int> parts(whole, 1);
  parts.insert(parts.end(), pairs, 2);
  // A clique takes one vertex, or none, from each part.
  std::vector<sc::count_type> by_size(17);
  by_size[0] = 1;
  for (const int part : parts) {
    for (std::size_t size = 16; size > 0; --size)
      by_size[size] += by_size[size - 1] * static_cast<unsigned>(part);
  }
  const test::graph g = test::complete_multipartite(parts);
  for (unsigned size = 3; size <= 16; ++size) CHECK(cliques(g, size) == by_size[size]);
}

TEST_CASE("a large clique is not walked subset by subset") {
  CHECK(to_string(cliques(test::clique(200), 16)) == "169152626591028520278300");
  CHECK_THROWS_AS(cliques(test::clique(1800), 16), sc::overflow);
}
