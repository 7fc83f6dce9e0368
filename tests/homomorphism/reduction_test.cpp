#include "subcount/orbit_reduction.hpp"

#include <cstddef>
#include <vector>

#include "homomorphism/every_map.hpp"
#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/homomorphisms.hpp"
#include "subcount/pattern/listing.hpp"
#include "support/catch.hpp"

namespace sc = subcount;

TEST_CASE("the sums of one orbit's counts give the homomorphisms of every merged pattern") {
  const test::graph g = test::random_graph(7, 60, 2);
  std::vector<sc::pattern> sample = sc::connected_patterns(5);
  sample.insert(sample.end(), {"0 1 2", "0-1 2-3", "cycle6", "path7", "cycle8", "star6"});
  for (const sc::pattern& p : sample) {
    for (std::size_t orbit = 0; orbit < p.orbit_count(); ++orbit) {
      INFO(p.text() << ", orbit " << orbit);
      const sc::dag_tree::orbit_reduction reduction(p, orbit);
      std::vector<sc::count_type> sums(reduction.size());
      std::vector<sc::count_type> truth;
      for (std::size_t j = 0; j < reduction.size(); ++j) {
        const sc::edge_list product = reduction.graph(g, j);
        REQUIRE(product.vertex_count() <= p.vertex_count() * g.size());
        const auto rows = sc::orbit_homomorphisms(p, product);
        for (std::size_t v = 0; v < rows.rows(); ++v) sums[j] += rows.at(v, orbit);
        truth.emplace_back(test::every_map(reduction.merged()[j], g).total);
      }
      REQUIRE(reduction.homomorphisms(sums) == truth);
    }
  }
}

TEST_CASE("the ends of the 7-path merge into the 6-cycle, and bad arguments are named") {
  const sc::dag_tree::orbit_reduction reduction("path7", 0);
  REQUIRE(reduction.size() == 2);
  CHECK(reduction.merged()[1].id() == sc::pattern{"cycle6"}.id());
  CHECK_THROWS_WITH(reduction.graph(test::star(3), 2), test::mentions("are 0 to 1, not 2"));
  CHECK_THROWS_WITH(reduction.homomorphisms({}), test::mentions("takes 2 sums, not 0"));
  CHECK_THROWS_WITH(reduction.homomorphisms(std::vector<sc::count_type>{1, 1}),
                    test::mentions("give these sums"));
  CHECK_THROWS_WITH(sc::dag_tree::orbit_reduction("path7", 4), test::mentions("0 to 3, not 4"));
  CHECK_THROWS_AS(sc::dag_tree::orbit_reduction("path11", 0), sc::invalid_pattern);
}
