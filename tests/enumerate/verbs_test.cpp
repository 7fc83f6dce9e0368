#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <set>
#include <span>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <thread>
#include <utility>
#include <vector>

#include "subcount/census.hpp"
#include "subcount/core/running/team.hpp"
#include "subcount/enumerate/class_counts.hpp"
#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/listing.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/graphs.hpp"

namespace sc = subcount;

namespace {

struct word_graph {
  std::vector<std::string> words;
  std::vector<std::pair<std::string, std::string>> links;
};

}  // namespace

template <>
struct sc::graph_traits<word_graph> {
  using vertex_type = std::string;
  static const std::vector<std::string>& vertices(const word_graph& g) { return g.words; }
  static void for_each_edge(const word_graph& g, auto visit) {
    for (const auto& [u, v] : g.links) visit(u, v);
  }
};

namespace {

/// One visitor type for many tests, which spares compiling the verbs for each.
struct hook {
  std::function<bool()> call;
  bool operator()(auto) const { return call(); }
};

/// The four listing verbs. The second lists around vertex 0.
bool list_with(int verb, const test::graph& g, std::int64_t k, const hook& visit,
               const sc::options& opts = {}) {
  if (verb == 0) return sc::for_each_graphlet(g, k, visit, opts);
  if (verb == 1) return sc::for_each_graphlet_containing(g, 0, k, visit, opts);
  if (verb == 2) return sc::for_each_edge_graphlet(g, k, visit, opts);
  return sc::for_each_subtree(g, k, visit, opts);
}

std::uint64_t number_listed(int verb, const test::graph& g, std::int64_t k) {
  std::uint64_t count = 0;
  list_with(verb, g, k, {[&] { return ++count != 0; }});
  return count;
}

/// One of three members, run one after another. Each adds its part to that of those before.
class relay_member : public sc::boundary::team {
 public:
  relay_member(std::size_t place, sc::detail::wide_integer& so_far)
      : place_(place), so_far_(so_far) {}

  [[nodiscard]] std::size_t size() const override { return 3; }
  [[nodiscard]] std::size_t rank() const override { return place_; }
  void poll() override {}
  bool all_have(std::uint64_t) override { return true; }

  void sum(void* words, std::size_t count, std::size_t word_bytes) override {
    REQUIRE(count * word_bytes == sizeof so_far_);
    auto& own = *static_cast<sc::detail::wide_integer*>(words);
    own = so_far_ += own;
  }

 private:
  std::size_t place_;
  sc::detail::wide_integer& so_far_;
};

}  // namespace

TEST_CASE("a 6-cycle has six 2-graphlets") {
  CHECK(number_listed(0, test::cycle(6), 2) == 6);
  CHECK(sc::count_graphlets(test::cycle(6), 2) == 6);
}

TEST_CASE("k below 1 is an error, and k past the graph gives nothing") {
  const test::graph g = test::clique(4);
  for (int verb = 0; verb < 4; ++verb) {
    CHECK_THROWS_AS(number_listed(verb, g, 0), sc::invalid_argument);
    CHECK_THROWS_WITH(number_listed(verb, g, -2), test::mentions("at least 1, not -2"));
    CHECK(number_listed(verb, g, 7) == 0);
    CHECK(number_listed(verb, g, std::numeric_limits<std::int64_t>::max()) == 0);
  }
  constexpr std::size_t huge = std::numeric_limits<std::size_t>::max();
  CHECK_THROWS_AS(sc::count_graphlets(g, 0), sc::invalid_argument);
  CHECK_THROWS_AS(sc::count_edge_graphlets(g, 0), sc::invalid_argument);
  CHECK_THROWS_AS(sc::count_subtrees(g, -1), sc::invalid_argument);
  CHECK(sc::count_graphlets(g, huge) == 0);
  CHECK(sc::count_edge_graphlets(g, huge) == 0);
  CHECK(sc::count_subtrees(g, huge) == 0);
}

TEST_CASE("a vertex that is not in the graph, and a class that is no pattern, are errors") {
  CHECK_THROWS_WITH(sc::for_each_graphlet_containing(test::path(4), 4, 2, hook{}),
                    test::mentions("4 is not one of"));
  CHECK_THROWS_WITH(
      sc::for_each_graphlet(test::path(20), 17, [](auto, const sc::graphlet_class&) {}),
      test::mentions("up to 16 vertices, not 17"));
}

TEST_CASE("solutions come as the caller's vertices") {
  const word_graph g{{"oak", "elm", "ash", "yew"},
                     {{"oak", "elm"}, {"elm", "ash"}, {"ash", "yew"}}};
  using words = std::set<std::string>;
  std::set<words> sets;
  sc::for_each_graphlet_containing(g, "ash", 2, [&](std::span<const std::string> vertices) {
    CHECK(vertices[0] == "ash");
    sets.emplace(vertices.begin(), vertices.end());
  });
  CHECK(sets == std::set<words>{words{"ash", "elm"}, words{"ash", "yew"}});

  sets.clear();
  sc::for_each_subtree(g, 3, [&](std::span<const std::array<std::string, 2>> edges) {
    for (const auto& ends : edges) sets.emplace(ends.begin(), ends.end());
  });
  CHECK(sets == std::set<words>{words{"oak", "elm"}, words{"elm", "ash"}, words{"ash", "yew"}});
}

TEST_CASE("a visitor may stop a listing or throw, and a stop is noticed inside a hub") {
  const test::graph g = test::star(5000);
  for (int verb = 0; verb < 4; ++verb) {
    for (const int k : {1, 2, 7}) {
      if (verb == 1 && k == 1) continue;
      INFO("verb " << verb << ", k = " << k);
      int calls = 0;
      CHECK_FALSE(list_with(verb, g, k, {[&] { return ++calls < 50; }}));
      CHECK(calls == 50);
      CHECK_THROWS_AS(list_with(verb, g, k, {[]() -> bool { throw std::range_error("own"); }}),
                      std::range_error);

      subcount::stop_source source;
      calls = 0;
      const hook request{[&] { return ++calls != 10 || source.request_stop(); }};
      CHECK_THROWS_AS(list_with(verb, g, k, request, {.stop = source.get_token()}), sc::cancelled);
      CHECK(calls < 50);
    }
  }
}

TEST_CASE("a plain visitor stays on the caller's thread, and progress is reported") {
  const test::graph g = test::skewed_graph(3000, 9000, 1);
  for (const int verb : {0, 2, 3}) {
    std::atomic<int> elsewhere = 0;
    std::vector<double> fractions;
    const hook note_thread{[&, caller = std::this_thread::get_id()] {
      if (std::this_thread::get_id() != caller) ++elsewhere;
      return true;
    }};
    CHECK(list_with(verb, g, 2, note_thread,
                    {.threads = 4, .progress = [&](double done) { fractions.push_back(done); }}));
    CHECK(elsewhere == 0);
    REQUIRE(fractions.size() > 10);
    CHECK(std::is_sorted(fractions.begin(), fractions.end()));
    CHECK(fractions.back() == 1);
  }
}

TEST_CASE("parallel visitors see the census by class, and one of them can stop all") {
  const test::graph g = test::random_graph(120, 12, 1);
  std::vector<std::array<std::uint64_t, 30>> by_worker(2);
  bool go_on = true;
  auto visit = sc::parallel([&](auto, const sc::graphlet_class& kind, unsigned worker) {
    ++by_worker.at(worker).at(*kind.number);
    return go_on;
  });
  for (int k = 2; k <= 5; ++k) CHECK(sc::for_each_graphlet(g, k, visit, {.threads = 2}));
  std::size_t number = 0;
  for (const auto& entry : sc::census<5>(g)) {
    CHECK(entry.induced == by_worker[0][number] + by_worker[1][number]);
    ++number;
  }
  go_on = false;
  CHECK_FALSE(sc::for_each_graphlet(g, 5, visit, {.threads = 2}));
}

TEST_CASE("long paths and large stars do not overflow the stack") {
  const test::graph path = test::path(100'000);
  CHECK(number_listed(0, path, 1000) == 99'001);
  CHECK(number_listed(0, path, 100'000) == 1);
  CHECK(number_listed(2, path, 99'998) == 2);
  CHECK(number_listed(3, path, 99'998) == 2);

  const test::graph star = test::star(1'000'000);
  CHECK(number_listed(0, star, 2) == 1'000'000);
  for (const int verb : {2, 3}) {
    int calls = 0;
    CHECK_FALSE(list_with(verb, path, 1000, {[&] { return ++calls < 3000; }}));
    CHECK_FALSE(list_with(verb, star, 2, {[&] { return ++calls < 3'000'000; }}));
  }
  CHECK(sc::count_subtrees(star, 2) == 499'999'500'000);
}

TEST_CASE("counts equal closed forms") {
  CHECK(sc::count_subtrees(test::clique(9), 8) == 4'782'969);                    // Cayley's 9^7
  CHECK(sc::count_subtrees(test::complete_multipartite({4, 6}), 9) == 221'184);  // 4^5 6^3
  CHECK(sc::count_graphlets(test::clique(40), 7) == 18'643'560);
  CHECK(sc::count_edge_graphlets(test::star(40), 7) == 18'643'560);
  CHECK(sc::count_edge_graphlets(test::clique(7), 15) == 54'264);  // any 15 of the 21 edges
}

TEST_CASE("the members of a team count disjoint parts") {
  const test::graph g = test::skewed_graph(30, 60, 2);
  const auto count = [&](int verb, sc::boundary::team* members) {
    const sc::options opts{.team = members};
    if (verb == 0) return sc::count_graphlets(g, 6, opts);
    if (verb == 1) return sc::count_edge_graphlets(g, 7, opts);
    if (verb == 2) return sc::count_subtrees(g, 7, opts);
    sc::detail::job work(opts);
    sc::detail::wide_integer total;
    for (const auto& each : count_graphlet_classes(sc::detail::prepare(g).ranked(), work, 6))
      total += each.count;
    work.sum_over_team(&total, 1);
    return total.narrow();
  };
  for (int verb = 0; verb < 4; ++verb) {
    sc::detail::wide_integer so_far;
    sc::count_type total;
    for (std::size_t place = 0; place < 3; ++place) {
      relay_member member(place, so_far);
      const sc::count_type before = std::exchange(total, count(verb, &member));
      CHECK(before < total);
    }
    CHECK(total == count(verb, nullptr));
  }
}

TEST_CASE("listings of real graphs equal their census", "[data]") {
  for (const std::string name : {"karate", "ia-email-univ", "ca-GrQc", "road-usroads"}) {
    const sc::edge_list g = test::real_graph(name);
    std::array<std::uint64_t, 6> graphlets{};
    std::array<std::uint64_t, 11> edge_graphlets{};
    std::array<std::uint64_t, 11> subtrees{};
    for (const auto& row : test::expected("census", name)) {
      const sc::pattern shape(row[0]);
      graphlets.at(shape.vertex_count()) += std::stoull(row[2]);
      edge_graphlets.at(shape.edge_count()) += std::stoull(row[1]);
      if (shape.vertex_count() > shape.edge_count())
        subtrees.at(shape.edge_count()) += std::stoull(row[1]);
    }
    std::uint64_t count = 0;
    const auto visit = [&](auto) { ++count; };
    for (std::size_t k = 2; k <= 5; ++k) {
      INFO(name << ", " << k << " vertices");
      sc::for_each_graphlet(g, k, visit);
      CHECK(std::exchange(count, 0) == graphlets.at(k));
      CHECK(sc::count_graphlets(g, k) == graphlets.at(k));
      sc::for_each_edge_graphlet(g, k - 1, visit);
      CHECK(std::exchange(count, 0) == edge_graphlets.at(k - 1));
      CHECK(sc::count_edge_graphlets(g, k - 1) == edge_graphlets.at(k - 1));
      sc::for_each_subtree(g, k - 1, visit);
      CHECK(std::exchange(count, 0) == subtrees.at(k - 1));
      CHECK(sc::count_subtrees(g, k - 1) == subtrees.at(k - 1));
    }
    if (name != "karate" && name != "road-usroads") continue;
    sc::for_each_edge_graphlet(g, 7, visit);
    CHECK(sc::count_edge_graphlets(g, 7) == std::exchange(count, 0));
    sc::for_each_subtree(g, 7, visit);
    CHECK(sc::count_subtrees(g, 7) == count);
  }
}

TEST_CASE("the graphlets on six and seven vertices of ca-GrQc", "[data]") {
  const sc::edge_list g = test::real_graph("ca-GrQc");
  CHECK(sc::count_graphlets(g, 6) == 731'226'974);
  CHECK(sc::count_graphlets(g, 7) == 15'186'322'814);
}
