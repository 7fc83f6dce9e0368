// The enumerators with a size known at compile time, against brute force.
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "enumerate/solutions.hpp"
#include "subcount/listing.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace sc = subcount;

namespace {

template <int K>
void check_known_size(const test::graph& g) {
  INFO(test::describe(g) << ", K = " << K);
  test::collector found(g);
  const auto fixed = [&]<class Member>(std::span<const Member, std::size_t{K}> solution) {
    found(solution);
  };
  test::solutions graphlets = test::all_graphlets(g).at(K);
  CHECK(sc::for_each_graphlet<K>(g, fixed));
  CHECK(found.take() == graphlets);
  std::erase_if(graphlets, [](std::uint64_t mask) { return (mask & 4) == 0; });
  sc::for_each_graphlet_containing<K>(g, 2, fixed);
  CHECK(found.take() == graphlets);

  const test::solutions edge_sets = test::all_edge_graphlets(g).at(K);
  sc::for_each_edge_graphlet<K>(g, fixed);
  CHECK(found.take() == edge_sets);
  sc::for_each_subtree<K>(g, fixed);
  CHECK(found.take() == test::trees_among(g, edge_sets));
}

}  // namespace

TEST_CASE(
    "a size known at compile time gives the solutions of brute force, in spans of that extent") {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    const test::graph g = test::skewed_graph(11, 10 + static_cast<int>(seed) / 2, seed);
    check_known_size<1>(g);
    check_known_size<3>(g);
    check_known_size<4>(g);
    check_known_size<6>(g);
  }
}

TEST_CASE("a visitor with a known size can classify, stop and run in parallel") {
  const test::graph g = test::random_graph(40, 20, 1);
  const auto all = sc::count_graphlets(g, 4);
  std::vector<std::uint64_t> by_worker(2);
  sc::for_each_graphlet<4>(g, sc::parallel([&](auto, unsigned worker) { ++by_worker[worker]; }),
                           {.threads = 2});
  CHECK(by_worker[0] + by_worker[1] == all);
  int calls = 0;
  CHECK_FALSE(sc::for_each_graphlet<4>(g, [&](auto, const sc::graphlet_class& kind) {
    return ++calls < 9 && kind.shape.vertex_count() == 4;
  }));
  CHECK(calls == 9);
}
