// Every plan of the matcher, by bits and by lists, against trying every map.
#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/match/counting/matched_rows.hpp"
#include "subcount/match/search/copy_search.hpp"
#include "support/catch.hpp"
#include "support/embeddings.hpp"
#include "support/settings.hpp"

namespace {

namespace engine = subcount::detail;
using matched_cells = std::vector<std::uint64_t>;

engine::linked_shape linked_shape_of(const test::embedding_task& task, bool is_directed) {
  engine::linked_shape shape(engine::empty_graph(static_cast<unsigned>(task.shape.size())));
  shape.is_directed = is_directed;
  for (unsigned u = 0; u < shape.order; ++u) {
    for (const int head : task.shape[u]) {
      const auto v = static_cast<unsigned>(head);
      is_directed ? shape.add_arc(u, v) : shape.add_edge(u, v);
    }
    if (!task.shape_flags.empty()) shape.flags[u] = static_cast<engine::u16>(task.shape_flags[u]);
  }
  return shape;
}

matched_cells cells_of(const std::optional<engine::count_matrix>& cells) {
  return {cells->low.begin(), cells->low.end()};
}

/// The whole graph as bits; neighbourhoods as bits; and lists alone, which no matrix fits beside.
const std::vector<test::setting>& matcher_settings() {
  static const std::vector<test::setting> all = [] {
    std::vector<test::setting> ways{
        {"lists", {.threads = 1, .memory_limit = 1}, {.bit_matrix_cost = 1e9}},
        {"threads", {.threads = 3}, {.work_per_thread = 1, .table_copies = 1, .wide_degree = 0}}};
    for (const auto set : test::instruction_sets()) {
      ways.push_back({"matrix", {.threads = 1, .simd = set}, {.bit_matrix_cost = 0}});
      ways.push_back({"neighbourhoods", {.threads = 1, .simd = set}, {.bit_matrix_cost = 1e9}});
    }
    return ways;
  }();
  return all;
}

void check_rows(const engine::linked_shape& shape, bool induced, const engine::wanted_rows& rows,
                const engine::searched_graph& host, engine::job& work,
                const matched_cells& expected) {
  const engine::orbit_columns columns(shape, rows.by_edge);
  engine::matched_rows matcher(shape, induced, columns, rows, host, work);
  engine::step_meter meter{work};
  for (std::size_t plan = 0; plan < matcher.plans().size() && !rows.chosen; ++plan)
    REQUIRE(cells_of(matcher.by_every_copy(matcher.plans()[plan].search, meter)) == expected);
  for (const std::size_t plan : {0U, 1U, 3U})
    REQUIRE(cells_of(matcher.by_anchors(meter, plan)) == expected);
}

/// Lists, and counts in total, by vertex, at two vertices and by edge.
void check_matcher(const test::embedding_task& task, bool is_directed, bool with_rows = true) {
  const engine::linked_shape shape = linked_shape_of(task, is_directed);
  INFO(test::describe(task.shape) << " in " << test::describe(task.g)
                                  << (task.induced ? ", induced" : ""));
  const std::uint64_t copies = test::count_copies(task);
  const auto edge_sites = is_directed ? test::sites::arcs : test::sites::edges;
  const matched_cells by_vertex =
      with_rows ? test::copies_by_site(task, test::sites::vertices) : matched_cells{};
  const matched_cells by_edge =
      with_rows ? test::copies_by_site(task, edge_sites) : matched_cells{};
  const engine::handed_graph handed(task.g);
  const engine::edge_order order(
      handed.source, subcount::boundary::rank_graph(handed.source, {}, true), {}, is_directed);
  const engine::ranked_graph& g = *order.ranked;
  std::vector<engine::u16> flags;
  for (std::size_t v = 0; v < task.graph_flags.size(); ++v)
    flags.push_back(static_cast<engine::u16>(task.graph_flags[g.numbers()[v]]));

  for (const test::setting& way : matcher_settings()) {
    INFO(way.name);
    engine::job work = way.job();
    work.size_for(way.opts.threads);
    engine::searched_graph host(g, work, is_directed);
    host.flags = flags;
    std::atomic<std::uint64_t> listed = 0;
    engine::copy_search(engine::run_time_target(shape, task.induced), host, work)
        .for_each_batch([&](unsigned, const auto*, auto lasts) { listed += lasts.size(); });
    REQUIRE(listed == copies);
    if (!shape.connected()) continue;

    engine::matched_total total(shape, task.induced, host, work);
    engine::step_meter meter{work};
    for (const engine::counting_plan& plan : total.plans())
      REQUIRE(*total.count_by(plan, meter) == copies);
    if (with_rows) {
      check_rows(shape, task.induced, {}, host, work, by_vertex);
      check_rows(shape, task.induced, {true, order.row_of_edge}, host, work, by_edge);
      const std::vector<engine::vertex> two{g.rank_of(1), g.rank_of(0)};
      const auto width = static_cast<std::ptrdiff_t>(by_vertex.size() / task.g.size());
      matched_cells expected(by_vertex.begin(), by_vertex.begin() + 2 * width);
      std::rotate(expected.begin(), expected.begin() + width, expected.end());
      check_rows(shape, task.induced, {.chosen = two}, host, work, expected);
    }
    if (&way == &matcher_settings().back()) REQUIRE(total.count() == copies);
  }
}

/// `shape` and `extra` more vertices, with an arc to and from about `percent` in 100 of all.
test::digraph around(test::digraph shape, int extra, unsigned percent, bool is_directed,
                     std::uint64_t seed) {
  const auto order = static_cast<int>(shape.size());
  test::graph more = test::random_graph(order + extra, percent, seed);
  if (is_directed) more = test::with_random_directions(more, 40, seed);
  shape.resize(more.size());
  for (int u = 0; u < order + extra; ++u) {
    for (const int v : more[static_cast<std::size_t>(u)]) {
      if (std::max(u, v) >= order) shape[static_cast<std::size_t>(u)].push_back(v);
    }
  }
  return shape;
}

}  // namespace

TEST_CASE("the matcher counts every pattern on up to six vertices") {
  std::uint64_t seed = 0;
  for (int order = 2; order <= 6; ++order) {
    for (const test::graph& shape : test::all_graphs(order)) {
      const test::graph g = around(shape, 4, 60, false, ++seed);
      for (const bool induced : {true, false})
        check_matcher({shape, g, induced}, false, order < 6 || seed % 3 == 0);
    }
  }
}

TEST_CASE("the matcher keeps directions and filters") {
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    const bool is_directed = seed % 4 != 0;
    test::graph shape = test::random_graph(3 + static_cast<int>(seed % 5), 55, seed);
    if (is_directed) shape = test::with_random_directions(shape, seed % 3 == 0 ? 80 : 15, seed);
    test::embedding_task task{shape, around(shape, 5, 75, is_directed, seed), seed % 3 == 1};
    for (std::size_t v = 0; seed % 2 == 0 && v < task.g.size(); ++v) {
      const auto bits = static_cast<unsigned>(engine::scramble(100 * seed + v) % 64);
      task.graph_flags.push_back(bits % 4 | bits / 16);
      if (v < shape.size()) task.shape_flags.push_back(bits % 4 & bits / 4);
    }
    check_matcher(task, is_directed);
  }
}

TEST_CASE("the matcher counts patterns on up to 16 vertices") {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    const int order = 7 + static_cast<int>(seed % 10);
    // A path keeps it connected, and keeps brute force short.
    std::vector<test::edge> edges = test::edges_of(test::path(order));
    for (const test::edge& e :
         test::edges_of(test::random_graph(order, order < 10 ? 50 : 12, seed))) {
      if (std::abs(e.first - e.second) > 1) edges.push_back(e);
    }
    const bool is_directed = seed % 3 == 0;
    test::graph shape = test::from_edges(order, edges);
    if (is_directed) shape = test::with_random_directions(shape, 30, seed);
    check_matcher({shape, around(shape, 2, 25, is_directed, seed), seed % 4 == 0}, is_directed,
                  seed < 12);
  }
}

TEST_CASE("the matcher counts long tails, and in rows of several words") {
  // Leaves of several kinds on a triangle, in a graph where their sets overlap in every way.
  const test::graph crown = test::from_edges(
      8, {{0, 1}, {1, 2}, {0, 2}, {0, 3}, {1, 4}, {2, 5}, {0, 6}, {1, 6}, {1, 7}, {2, 7}});
  check_matcher({crown, test::random_graph(10, 70, 1), false}, false);
  // Dense parts of more than 64, 128 and 256 common neighbours, which are packed or left as they
  // are.
  const test::graph spine =
      test::from_edges(5, {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {1, 2}, {1, 3}, {1, 4}, {2, 3}, {3, 4}});
  for (const int pages : {70, 130, 260}) {
    std::vector<test::edge> edges = test::edges_of(test::skewed_graph(pages, 2 * pages, 1));
    for (int v = 0; v <= pages; ++v) edges.emplace_back(v, pages + 1);
    for (int v = 0; v < pages; ++v) edges.emplace_back(v, pages);
    check_matcher({spine, test::from_edges(pages + 2, edges), pages == 130}, false, false);
  }
  const test::graph hubs = test::hub_family(140);
  for (const test::graph& shape : {test::cycle(4), test::complete_multipartite({1, 1, 2})}) {
    for (const bool induced : {true, false}) {
      check_matcher({shape, hubs, induced}, false, false);
      check_matcher({test::with_random_directions(shape, 0, 1),
                     test::with_random_directions(hubs, 50, 1), induced},
                    true, false);
    }
  }
}
