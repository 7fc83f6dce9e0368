// The backtracking search, and the listing that rests on it.
#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <set>
#include <span>
#include <stdexcept>
#include <stop_token>
#include <thread>
#include <vector>

#include "detect/fixtures.hpp"
#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/listing.hpp"
#include "subcount/pattern/patterns.hpp"
#include "support/catch.hpp"
#include "support/settings.hpp"

namespace sc = subcount;

TEST_CASE("the search meets as many copies as brute force, by bits and by lists") {
  const test::graph g = GENERATE(test::random_graph(13, 30, 1), test::random_graph(12, 70, 2),
                                 test::skewed_graph(15, 35, 3), test::hub_family(11));
  test::brute_force truth(g);
  const auto ready = sc::detail::prepare(g);
  for (const test::setting& way : test::settings()) {
    auto work = way.job();
    work.size_for(100);
    const sc::detail::searched_graph host(ready.ranked(), work);
    for (int order = 1; order <= (way.opts.threads == 1 ? 6 : 4); ++order) {
      for (const sc::pattern& p : test::all_patterns(order)) {
        std::atomic<std::uint64_t> count = 0;
        sc::detail::copy_search(sc::detail::run_time_target(shape_of(p)), host, work)
            .for_each_batch([&](unsigned, const auto*, auto lasts) { count += lasts.size(); });
        INFO(way.name << ", " << p.text());
        REQUIRE(count == truth.induced(p));
      }
    }
  }
}

TEST_CASE("for_each_induced lists each copy once, in pattern-vertex order") {
  // The isolated vertices make the second graph too sparse for a matrix.
  const test::graph core = GENERATE(test::random_graph(70, 12, 4), test::hub_family(67));
  const test::graph padded = test::side_by_side(core, test::graph(2000));
  test::brute_force truth(core);
  for (const sc::pattern& p : test::all_patterns(4)) {
    std::set<std::array<int, 4>> seen;
    bool right = true;
    const test::graph& g = p.connected() ? padded : core;
    if (truth.induced(p) > 30'000) continue;
    CHECK(sc::for_each_induced(p, g, [&](std::span<const int> copy) {
      std::array<int, 4> sorted{};
      std::partial_sort_copy(copy.begin(), copy.end(), sorted.begin(), sorted.end());
      right = right && test::induces(g, p, copy) && seen.insert(sorted).second;
    }));
    CHECK(right);
    CHECK(seen.size() == truth.induced(p));
  }
}

TEST_CASE("a listing of induced copies can be stopped, thrown out of and shared among threads") {
  const test::graph g = test::complete_multipartite({70, 70});
  int calls = 0;
  CHECK_FALSE(sc::for_each_induced<"cycle4">(g, [&](auto) { return ++calls < 5; }));
  CHECK(calls == 5);
  CHECK_THROWS_AS(sc::for_each_induced<"cycle4">(g, [](auto) { throw std::logic_error("mine"); }),
                  std::logic_error);

  std::array<std::uint64_t, 3> by_worker{};
  const auto tally = [&](auto, unsigned worker) { ++by_worker.at(worker); };
  CHECK(sc::for_each_induced<sc::patterns::wedge>(g, sc::parallel(tally), {.threads = 3}));
  CHECK(by_worker[0] + by_worker[1] + by_worker[2] == 140 * (70 * 69 / 2));

  const auto caller = std::this_thread::get_id();
  const auto is_here = [&](auto) { return std::this_thread::get_id() == caller; };
  CHECK(sc::for_each_induced<sc::patterns::wedge>(g, is_here, {.threads = 3}));
}

TEST_CASE("a stop is noticed among the copies at one vertex") {
  subcount::stop_source source;
  std::uint64_t calls = 0;
  const auto stop = [&](auto) {
    ++calls;
    source.request_stop();
  };
  CHECK_THROWS_AS(
      sc::for_each_induced<"star6">(test::star(5000), stop, {.stop = source.get_token()}),
      sc::cancelled);
  CHECK(calls < 50'000);
}
