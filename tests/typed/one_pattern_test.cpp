// The verbs for one typed pattern, and every plan behind them, against trying every map.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <mutex>
#include <random>
#include <string>
#include <vector>

#include "subcount/match/typed/candidate_graph.hpp"
#include "subcount/match/typed/contender.hpp"
#include "subcount/query/typed/pattern_task.hpp"
#include "subcount/subcount.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/graphs.hpp"
#include "typed/every_typed_map.hpp"

namespace one_typed_pattern {

namespace sc = subcount;
namespace engine = sc::detail;
namespace maps = test::typed_maps;
using typed_graph = sc::typed::graph<std::uint32_t>;

typed_graph graph_of(const maps::network& g, bool directed) {
  std::vector<maps::pair> arcs;
  for (std::size_t u = 0; u < g.size(); ++u) {
    for (std::size_t v = directed ? 0 : u; v < g.size(); ++v) {
      if (g.arcs[u][v] != maps::no_arc) arcs.push_back({u, v});
    }
  }
  const auto types_of = [&](std::size_t u, std::size_t v) {
    return std::string((g.arcs[u][v] & 1) != 0 ? "a" : "") + ((g.arcs[u][v] & 2) != 0 ? "b" : "");
  };
  const auto letters = [&](std::size_t u, std::size_t v) {
    const std::string all = types_of(u, v);
    return std::vector<char>(all.begin(), all.end());
  };
  return typed_graph{sc::edge_list(g.size(), arcs),
                     {.vertex_type = g.type, .edge_type = letters, .directed = directed}};
}

/// Each order, the sum over quotients and the plain matcher, whichever the race would take.
void check_every_contender(const sc::typed::pattern& p, const typed_graph& g, sc::occurrence which,
                           const sc::options& opts, const maps::copies& truth) {
  const sc::request asked{.of = p, .which = which};
  const engine::handed_graph handed(g);
  engine::pattern_task work({asked, handed.source, opts});
  if (work.filter.is_empty) return;
  const engine::filtered_shape& shape = work.filter.shape;
  if (shape.order > 1 && engine::suits_plain_matcher(work.pattern)) {
    engine::candidate_graph plain(work.pattern, work.filter, work);
    REQUIRE(plain.matcher.count() == sc::count_type(truth.all.size()));
  }
  const auto quotients = engine::quotients_of(shape);
  const auto edge = static_cast<unsigned char>(engine::lowest(shape.neighbors(0) | 1U << 15));
  for (unsigned anchors = 0; anchors <= std::min(shape.order, 2U); ++anchors) {
    const engine::pattern_site site{0, anchors == 2 ? edge : std::uint8_t{0}};
    const engine::typed_count count{work.filter, shape,       &work.pattern, {site, anchors},
                                    {},          work.budget, work};
    std::vector<engine::contender<engine::u128>> all;
    using planner = engine::order_planner<engine::filtered_shape>;
    for (const auto& order : planner::cheapest(shape, count.asked, engine::max_pattern_vertices))
      all.emplace_back(count, order);
    engine::order_request with_long_tail = count.asked;
    with_long_tail.waiting =
        planner::best_to_wait(shape, shape.vertices() & ~(anchors != 0 ? site.ends() : 0)).second;
    for (const auto& order : planner::cheapest(shape, with_long_tail, 2))
      all.emplace_back(count, order);
    if (which == sc::occurrence::subgraph && !quotients.empty()) {
      all.emplace_back(count, quotients,
                       engine::automorphism_count(work.pattern, anchors != 0 ? site.ends() : 0));
    }
    std::vector<std::uint64_t> first;
    for (auto& each : all) {
      engine::step_meter meter{work};
      for (double steps = 1; !each.run(steps, meter);) steps *= 2;
      std::vector<std::uint64_t> cells;
      for (const engine::u128 cell : each.finish()) cells.push_back(std::uint64_t(cell));
      if (first.empty()) first = cells;
      REQUIRE(cells == first);
    }
    // Each copy is there once for each place that an automorphism can send the anchors to.
    std::set<maps::pair> places;
    for (const maps::map& image : truth.symmetries)
      places.insert(anchors == 0 ? maps::pair{} : maps::pair{image[site.from], image[site.to]});
    REQUIRE(std::accumulate(first.begin(), first.end(), std::uint64_t{0}) ==
            truth.all.size() * places.size());
  }
}

void check_rows(const sc::typed::pattern& p, const typed_graph& g, sc::occurrence which,
                const sc::options& opts, const maps::copies& truth) {
  const auto rows = sc::typed::vertex_orbits(p, g, which, opts);
  const auto some = sc::typed::vertex_orbits(p, g, which, sc::at({3U, 0U, 3U}), opts);
  REQUIRE((rows.columns() == truth.vertex_columns && rows.rows() == g.vertex_count()));
  bool is_right = true;
  for (std::size_t column = 0; column < rows.columns(); ++column) {
    for (std::uint32_t v = 0; v < rows.rows(); ++v)
      is_right &= rows(v, column) == truth.at({v, v}, column);
    for (std::size_t row = 0; row < some.rows(); ++row)
      is_right &= some.at(row, column) == rows(some.vertex_at(row), column);
  }
  REQUIRE(is_right);
  if (p.vertex_count() == 1) return;
  const auto edges = sc::typed::edge_orbits(p, g, which, opts);
  REQUIRE((edges.columns() == truth.edge_columns && edges.rows() == g.edges().size()));
  for (const auto& [u, v] : g.edges()) {
    for (std::size_t column = 0; column < edges.columns(); ++column)
      is_right &= edges(u, v, column) == truth.at({u, v}, column);
  }
  REQUIRE(is_right);
}

void check_listing(const sc::typed::pattern& p, const typed_graph& g, bool induced,
                   const sc::options& opts, const maps::copies& truth) {
  std::mutex guard;
  std::vector<maps::map> listed;
  auto keep = sc::parallel([&](std::span<const std::uint32_t> copy, unsigned) {
    const std::scoped_lock lock(guard);
    listed.push_back(truth.least_form({copy.begin(), copy.end()}));
  });
  REQUIRE((induced ? sc::typed::for_each_induced(p, g, keep, opts)
                   : sc::typed::for_each_subgraph(p, g, keep, opts)));
  std::sort(listed.begin(), listed.end());
  REQUIRE(std::equal(listed.begin(), listed.end(), truth.all.begin(), truth.all.end()));
  const auto found =
      induced ? sc::typed::find_induced(p, g, opts) : sc::typed::find_subgraph(p, g, opts);
  REQUIRE((found ? truth.all.contains(truth.least_form({found->begin(), found->end()}))
                 : truth.all.empty()));
}

TEST_CASE("one typed pattern, against every map") {
  const std::vector<sc::options> ways{
      {.threads = 1},
      {.threads = 1, .memory_limit = 1},
      {.threads = 3, .thresholds = {.work_per_thread = 1, .wide_degree = 0}}};
  std::size_t with_copies = 0;
  constexpr unsigned cases = 1500;
  for (unsigned seed = 0; seed < cases; ++seed) {
    std::mt19937 random(seed);
    const maps::recipe how{seed % 2 == 0, 1 + seed / 2 % 3, seed / 6 % 2 == 0 ? 1U : 4U};
    const std::size_t order = 1 + random() % 7;
    // Small patterns meet hubs whose lists are long enough to be searched.
    const maps::network host =
        order <= 4 && random() % 2 == 0
            ? maps::random_network(40, 8, how, random)
            : maps::random_network(order > 5 ? 9 : 12, 30 + seed % 50, how, random);
    const maps::network shape = maps::random_pattern(order, how, random);
    const typed_graph g = graph_of(host, how.directed);
    const sc::typed::pattern p{maps::text_of(shape)};
    const sc::options& opts = ways[seed % 5 % ways.size()];
    CAPTURE(seed, p.text());
    REQUIRE(sc::typed::pattern{p.text()} == p);
    if (order <= 5)
      REQUIRE(sc::typed::count_homomorphisms(p, g, opts) ==
              maps::all_maps(shape, host, false, false).size());
    for (const bool induced : {false, true}) {
      CAPTURE(induced);
      const maps::copies truth(shape, host, how.directed, induced);
      const auto which = induced ? sc::occurrence::induced : sc::occurrence::subgraph;
      REQUIRE(p.automorphism_count() == truth.symmetries.size());
      REQUIRE((induced ? sc::typed::count_induced(p, g, opts)
                       : sc::typed::count_subgraphs(p, g, opts)) == truth.all.size());
      check_every_contender(p, g, which, opts, truth);
      check_rows(p, g, which, opts, truth);
      check_listing(p, g, induced, opts, truth);
      with_copies += !truth.all.empty();
    }
  }
  CHECK(with_copies > cases);
}

typed_graph with_one_type(const test::graph& g) {
  return typed_graph{sc::edge_list(g.size(), test::edges_of(g)),
                     {.vertex_type = [](auto) { return "x"; }}};
}

TEST_CASE("counts that are long enough for a race equal the plain ones") {
  const test::graph plain = test::skewed_graph(400, 1600, 5);
  const typed_graph g = with_one_type(plain);
  for (const char* const text : {"path6", "cycle5", "house", "K2,3", "0-1 0-2 0-3 3-4 3-5 5-6"}) {
    CAPTURE(text);
    double reached = 0;
    const sc::options opts{.threads = 2,
                           .progress = [&](double done) { reached = done >= reached ? done : 2; }};
    CHECK(sc::typed::count_subgraphs(text, g, opts) == sc::count_subgraphs(text, plain));
    CHECK(reached == 1);
    CHECK(sc::typed::count_homomorphisms(text, g) == sc::count_homomorphisms(text, plain));
  }
  CHECK(sc::typed::count_induced<"cycle5">(g) == sc::count_induced("cycle5", plain));
  const auto which = sc::occurrence::subgraph;
  CHECK(std::ranges::equal(sc::typed::vertex_orbits("path5", g, which).data(),
                           sc::vertex_orbits("path5", plain, which).data()));
  CHECK(std::ranges::equal(sc::typed::edge_orbits("path5", g, which).data(),
                           sc::edge_orbits("path5", plain, which).data()));
  CHECK(sc::typed::count_homomorphisms<"0-1 1-2 3:x-4 5">(g) ==
        sc::count_homomorphisms("0-1 1-2 3-4 5", plain));
  CHECK(sc::typed::count_homomorphisms<"path10">(g) == sc::count_homomorphisms("path10", plain));
}

TEST_CASE("typed stars are counted without visiting them, and never wrap") {
  const auto star_with = [](int leaves) {
    return typed_graph{sc::edge_list(leaves + 1, test::edges_of(test::star(leaves))),
                       {.vertex_type = [](auto v) { return v == 0 ? 2 : v % 2; }}};
  };
  std::string text = "0:2";
  for (int leaf = 1; leaf <= 15; ++leaf)
    text += " 0-" + std::to_string(leaf) + (leaf <= 7 ? ":0" : "");
  const auto choose = [](std::uint64_t n, std::uint64_t k) {
    std::uint64_t ways = 1;
    for (std::uint64_t i = 1; i <= k; ++i) ways = ways * (n - k + i) / i;
    return sc::count_type(ways);
  };
  // Its embeddings pass 128 bits.
  CHECK(sc::typed::count_subgraphs(sc::typed::pattern{text}, star_with(600)) ==
        choose(300, 7) * choose(593, 8));
  CHECK_THROWS_AS(sc::typed::count_subgraphs(sc::typed::pattern{text}, star_with(20000)),
                  sc::overflow);
}

TEST_CASE("the typed verbs stop when they are asked to") {
  const typed_graph g = with_one_type(test::random_graph(200, 30, 1));
  sc::stop_source source;
  const sc::options opts{.stop = source.get_token(),
                         .progress = [&](double) { source.request_stop(); }};
  CHECK_THROWS_AS(sc::typed::count_induced<"path12">(g, opts), sc::cancelled);
  int seen = 0;
  CHECK(!sc::typed::for_each_subgraph<"path12">(g, [&](auto) { return ++seen < 3; }));
  CHECK(seen == 3);
  CHECK(sc::typed::find_induced<"0:x-1 1-2">(g)->size() == 3);
}

TEST_CASE("typed copies in real graphs", "[data]") {
  std::map<std::string, typed_graph> graphs;
  const auto rows = test::read_table("expected/typed_copies.tsv");
  REQUIRE(!rows.empty());
  for (const auto& row : rows) {
    const std::string& name = row[0];
    if (!graphs.contains(name)) {
      const std::string folder = name == "musae-github" ? "graphs/" : "typed/";
      graphs.emplace(name, sc::typed::read_graph(
                               test::data_path(folder + name + ".edges"), {},
                               {.vertex_table = test::data_path("typed/" + name + ".types.csv")}));
    }
    CAPTURE(name, row[1]);
    CHECK(sc::typed::count_subgraphs(sc::typed::pattern{row[1]}, graphs.at(name)) ==
          std::stoull(row[2]));
  }
}

}  // namespace one_typed_pattern
