// A stop is heard inside one huge vertex. None of these calls would end for a long time.

#include <cstddef>
#include <cstdint>
#include <stop_token>

#include "subcount/core/running/team.hpp"
#include "subcount/subcount.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace sc = subcount;

namespace {

/// A team of one, which sees every poll. It asks for a stop once the engine has polled more often
/// within one chunk than a chunk has roots.
struct poll_counter : sc::boundary::team {
  /// On one thread, a chunk has at most a sixteenth of the 700 vertices.
  static constexpr std::size_t more_than_a_chunk = 100;

  [[nodiscard]] std::size_t size() const override { return 1; }
  [[nodiscard]] std::size_t rank() const override { return 0; }
  void sum(void*, std::size_t, std::size_t) override {}
  bool all_have(std::uint64_t) override { return true; }

  void mark_chunk() override {
    ++chunk_marks;
    polls = 0;
  }

  void poll() override {
    const bool is_in_a_chunk = chunk_marks % 2 == 1;
    if (!is_in_a_chunk || ++polls < more_than_a_chunk) return;
    if (source.request_stop()) stopped_at = chunk_marks;
    sc::detail::fail_as_stopped();  // as if the request had come just before this poll
  }

  subcount::stop_source source;
  std::size_t chunk_marks = 0;
  std::size_t polls = 0;
  std::size_t stopped_at = 0;
};

void check_count_stops(auto count) {
  poll_counter counter;
  const sc::options opts{.threads = 1, .stop = counter.source.get_token(), .team = &counter};
  CHECK_THROWS_AS(count(opts), sc::cancelled);
  CHECK(counter.chunk_marks == counter.stopped_at);  // it never left that chunk
}

void check_listing_stops(auto list) {
  constexpr std::uint64_t before_the_stop = 1000;
  constexpr std::uint64_t allowed = 1'000'000;
  subcount::stop_source source;
  std::uint64_t visits = 0;
  const auto visit = [&](auto) {
    if (++visits == before_the_stop) source.request_stop();
    return visits < allowed;
  };
  CHECK_THROWS_AS(list(visit, sc::options{.stop = source.get_token()}), sc::cancelled);
  CHECK(visits < allowed);
}

}  // namespace

TEST_CASE("a listing stops among the solutions of one vertex") {
  const sc::oriented_graph<int> star(test::star(50'000));
  check_listing_stops([&](auto visit, auto o) { return sc::for_each_graphlet(star, 6, visit, o); });
  check_listing_stops(
      [&](auto visit, auto o) { return sc::for_each_edge_graphlet(star, 5, visit, o); });
  check_listing_stops([&](auto visit, auto o) { return sc::for_each_subtree(star, 5, visit, o); });
  check_listing_stops([&](auto visit, auto o) {
    return sc::for_each_induced(sc::patterns::star(6), star, visit, o);
  });
}

TEST_CASE("a count stops within the work of one vertex") {
  const sc::oriented_graph<int> g(test::random_graph(700, 90, 2));
  // Homomorphisms first try their plans on a sample, which in `g` would take long.
  const sc::oriented_graph<int> smaller(test::random_graph(80, 90, 3));
  check_count_stops([&](const auto& o) { return sc::count_graphlets(g, 10, o); });
  check_count_stops([&](const auto& o) { return sc::count_subtrees(g, 9, o); });
  check_count_stops([&](const auto& o) { return sc::count_edge_graphlets(g, 9, o); });
  check_count_stops([&](const auto& o) { return sc::census<6>(g, o); });
  check_count_stops([&](const auto& o) { return sc::vertex_orbits<5>(g, o); });
  check_count_stops([&](const auto& o) { return sc::vertex_orbits<6>(smaller, o); });
  check_count_stops([&](const auto& o) { return sc::edge_orbits<5>(g, o); });
  check_count_stops([&](const auto& o) { return sc::count_subgraphs("cycle12", g, o); });
  check_count_stops([&](const auto& o) {
    return sc::count_subgraphs(sc::pattern{"0-1 2 3 4 5 6 7 8 9"}.complement(), smaller, o);
  });
  check_count_stops(
      [&](const auto& o) { return sc::count_subgraphs(sc::patterns::clique(14), g, o); });
  check_count_stops(
      [&](const auto& o) { return sc::drts::count_subgraphs(sc::patterns::house, g, o); });
  check_count_stops([&](const auto& o) {
    return sc::count_homomorphisms(sc::pattern{"0-1 2-3 4-5 6-7"}.complement(), smaller, o);
  });
}

TEST_CASE("the rounds of a detector stop") {
  subcount::stop_source source;
  int reports = 0;
  const sc::options opts{.stop = source.get_token(),
                         .progress =
                             [&](double) {
                               ++reports;
                               source.request_stop();
                             },
                         .error_probability = 1e-30};
  const sc::oriented_graph<int> parts(test::complete_multipartite({30, 30, 30}));
  CHECK_THROWS_AS(sc::modular::find_induced(sc::patterns::chair, parts, sc::method::dense, opts),
                  sc::cancelled);
  CHECK(reports == 1);
}

namespace {

/// A path that asks for a stop as it gives its first edge.
struct stopping_path {
  static constexpr int edges = 300'000;
  mutable sc::stop_source source;
  mutable int given = 0;
};

}  // namespace

template <>
struct sc::graph_traits<stopping_path> {
  using vertex_type = int;
  static std::size_t vertex_count(const stopping_path&) { return stopping_path::edges + 1; }
  static void for_each_edge(const stopping_path& g, auto visit) {
    g.source.request_stop();
    for (int v = 0; v < stopping_path::edges; ++v, ++g.given) visit(v, v + 1);
  }
};

TEST_CASE("a stop is heard while the graph is copied and ranked") {
  const auto check = [](auto call) {
    const stopping_path g;
    CHECK_THROWS_AS(call(g, sc::options{.stop = g.source.get_token()}), sc::cancelled);
    CHECK(g.given < stopping_path::edges);
  };
  check([](const auto& g, const auto& opts) { return sc::census<3>(g, opts); });
  check([](const auto& g, const auto& opts) {
    return sc::for_each_graphlet(
        g, 3, [](auto) {}, opts);
  });
}
