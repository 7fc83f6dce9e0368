#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <map>

#include "subcount/directed.hpp"
#include "support/catch.hpp"
#include "support/digraphs.hpp"

namespace directed = subcount::directed;

TEST_CASE("the triad census counts every three vertices") {
  for (const int n : {0, 1, 2, 3, 12}) {
    const test::digraph g = test::with_random_directions(test::random_graph(n, 40, 5), 30, 5);
    std::map<std::uint32_t, std::uint64_t> expected;
    for (int a = 0; a < n; ++a) {
      for (int b = 0; b < a; ++b) {
        for (int c = 0; c < b; ++c) {
          const std::array three{a, b, c};
          std::uint64_t matrix = 0;
          for (std::size_t cell = 0; cell < 9; ++cell) {
            if (std::ranges::count(g[static_cast<std::size_t>(three[cell / 3])], three[cell % 3]) !=
                0)
              matrix |= 1U << cell;
          }
          ++expected[directed::pattern::from_mfinder_id(3, matrix).mfinder_id()];
        }
      }
    }
    const auto triads = directed::triad_census(g);
    REQUIRE(triads.size() == 16);
    for (const auto& triad : triads) CHECK(triad.induced == expected[triad.shape.mfinder_id()]);
  }
  const auto copies = directed::triad_census(test::from_arcs(4, {{0, 1}, {1, 0}, {1, 2}}));
  CHECK((copies[0].subgraphs == 4 && copies[1].subgraphs == 6 && copies[2].subgraphs == 2));
}
