// Each kind of plan, forced.

#include <cstddef>
#include <cstdint>
#include <random>
#include <string>
#include <vector>

#include "homomorphism/every_map.hpp"
#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/homomorphisms.hpp"
#include "subcount/pattern/listing.hpp"
#include "subcount/pattern/patterns.hpp"
#include "subcount/query/homomorphisms/circuits.hpp"
#include "support/catch.hpp"
#include "support/settings.hpp"

namespace sc = subcount;

namespace {

using sc::breakdown;
using sc::detail::plan_kind;

constexpr double never_surveyed = 1e300;
constexpr sc::pattern prism = "0-1 1-2 2-0 3-4 4-5 5-3 0-3 1-4 2-5";

void check_plans(const sc::pattern& p, const test::graph& g, const test::every_map& truth,
                 const test::setting& way) {
  using namespace sc::detail;
  INFO(p.text() << " in " << test::describe(g) << ", " << way.name);
  job work = way.job();
  const edge_order order = test::edge_order_of(g);
  const ranked_graph& ranked = *order.ranked;
  const small_graph& shape = shape_of(p);
  REQUIRE(count_total(at_run_time(shape, breakdown::total), ranked, work).narrow() == truth.total);
  const auto rows = [&](const count_request& terms) {
    return test::cells_of(*count_rows(*plan_for(terms, work), ranked, work, order.row_of_edge));
  };
  REQUIRE(rows(at_run_time(shape, breakdown::by_vertex)) == truth.by_vertex);
  REQUIRE(rows(at_run_time(shape, breakdown::by_orbit)) == truth.by_orbit);

  count_request by_edge{{}, plan_at_run_time};
  for (const auto& [u, v] : test::edges_of(test::as_graph(p))) {
    const vertex_set ends = only(static_cast<unsigned>(u)) | only(static_cast<unsigned>(v));
    by_edge.terms.push_back({shape, ends, static_cast<unsigned>(by_edge.terms.size())});
  }
  if (by_edge.terms.empty() || !p.connected()) return;
  REQUIRE(rows(by_edge) == truth.by_edge);
}

/// The DAG program, both candidates of each pinned kind, and the choice among all. They take turns
/// at the settings, and at batches of one entry, a few, and many.
void check_every_kind(const sc::pattern& p, const test::graph& g) {
  static const std::vector<test::setting> settings = test::settings();
  static std::size_t turn = 0;
  const test::every_map truth(p, g);
  const auto check = [&](plan_kind kind, std::size_t candidate, double least_surveyed_steps) {
    constexpr std::size_t batches[] = {1, 7, 2048, 2048, 30};
    test::setting way = settings[turn % settings.size()];
    way.opts.thresholds.plans = kind;
    way.opts.thresholds.usual_candidate = candidate;
    way.opts.thresholds.least_surveyed_steps = least_surveyed_steps;
    way.opts.thresholds.batch_entries = batches[turn++ % std::size(batches)];
    way.name += ", kind " + std::to_string(static_cast<int>(kind)) + ", candidate " +
                std::to_string(candidate) + ", batches of " +
                std::to_string(way.opts.thresholds.batch_entries);
    check_plans(p, g, truth, way);
  };
  check(plan_kind::dag_tree, 0, never_surveyed);
  for (const plan_kind kind :
       {plan_kind::pinned_anywhere, plan_kind::pinned_top_of_orbit, plan_kind::pinned_top}) {
    for (const std::size_t candidate : {0U, 1U}) check(kind, candidate, never_surveyed);
  }
  check(plan_kind::cheapest, 0, 0);
}

/// Runs each candidate that the compiler has planned.
template <sc::pattern P, breakdown Kind>
void check_literal(const test::graph& g) {
  using namespace sc::detail;
  const test::every_map truth(P, g);
  for (std::size_t candidate = 0; candidate < plan_recipes.size(); ++candidate) {
    INFO(P.text() << ", candidate " << candidate);
    const sc::options opts{.thresholds = {.usual_candidate = candidate,
                                          .batch_entries = 5,
                                          .least_surveyed_steps = never_surveyed}};
    if constexpr (Kind == breakdown::total) {
      REQUIRE(sc::count_homomorphisms<P>(g, opts) == truth.total);
    } else if constexpr (Kind == breakdown::by_vertex) {
      REQUIRE(test::cells_of(sc::vertex_homomorphisms<P>(g, opts)) == truth.by_vertex);
    } else {
      REQUIRE(test::cells_of(sc::orbit_homomorphisms<P>(g, opts)) == truth.by_orbit);
    }
  }
}

}  // namespace

TEST_CASE("every kind of plan equals brute force for every pattern on up to six vertices") {
  for (std::size_t k = 1; k <= 6; ++k) {
    for (const sc::pattern& p : sc::connected_patterns(k))
      check_every_kind(p, test::random_graph(9, 75, 1));
    for (const sc::pattern& p : sc::disconnected_patterns(k))
      check_every_kind(p, test::random_graph(7, 75, 1));
  }
}

TEST_CASE("every kind of plan equals brute force in a graph with hubs", "[slow]") {
  for (const sc::pattern& p : sc::connected_patterns(6))
    check_every_kind(p, test::skewed_graph(13, 34, 2));
}

TEST_CASE("every kind of plan equals brute force for a sample of larger patterns", "[slow]") {
  const test::graph g = test::random_graph(7, 65, 8);
  for (std::uint64_t seed = 0; seed < 24; ++seed) {
    const auto percent = static_cast<unsigned>(35 + seed);
    check_every_kind(test::as_pattern(test::random_graph(seed < 16 ? 7 : 8, percent, seed)), g);
  }
}

TEST_CASE("every kind of plan equals brute force for patterns with long cycles") {
  const test::graph g = test::random_graph(7, 55, 8);
  const std::string ring = "0-1 1-2 2-3 3-4 4-5 5-0 ";
  for (const sc::pattern& p :
       {sc::patterns::cycle(7), sc::patterns::cycle(8), sc::pattern{ring + "0-6 1-6"},
        sc::pattern{ring + "0-6 6-7 7-3"}, sc::pattern{ring + "0-6 2-7 7-8"},
        sc::pattern{ring + "0-6 3-7"}, sc::pattern{ring + "0-6 6-2 2-7 7-4"},
        sc::pattern{ring + "0-6 6-7 7-8 8-0"}}) {
    check_every_kind(p, g);
  }
}

TEST_CASE("masks of several words count as brute force does") {
  test::graph wheel = test::cycle(70);
  wheel.emplace_back();
  for (int v = 0; v < 70; ++v) {
    wheel[70].push_back(v);
    wheel[static_cast<std::size_t>(v)].push_back(70);
  }
  for (const sc::pattern p :
       {"0-1 0-2 0-3 0-4 1-2 2-3 3-4 4-1", "0-1 0-2 0-3 0-4 1-2 1-3 1-5 2-4 3-5 4-5"}) {
    const test::every_map truth(p, wheel);
    for (const plan_kind kind : {plan_kind::pinned_anywhere, plan_kind::pinned_top}) {
      check_plans(p, wheel, truth, {"masks", {}, {.bit_matrix_cost = 0, .plans = kind}});
    }
  }
}

TEST_CASE("the plans that the compiler works out equal brute force") {
  const test::graph g = test::random_graph(9, 70, 3);
  check_literal<prism, breakdown::total>(g);
  check_literal<"0-1 0-2 0-3 1-4 2-4 3-5 4-5", breakdown::total>(g);
  check_literal<"0-1 1-2 2-3 3-0 0-4 1-4 4-5", breakdown::by_vertex>(g);
  check_literal<"cycle6", breakdown::by_orbit>(g);
  check_literal<"0-1 2-3 4", breakdown::by_orbit>(g);
}

TEST_CASE("no pattern on six vertices outgrows the constants of a literal") {
  using namespace sc::detail;
  for (const auto& list : {sc::connected_patterns(6), sc::disconnected_patterns(6)}) {
    for (const sc::pattern& p : list) {
      for (const breakdown kind : {breakdown::total, breakdown::by_vertex, breakdown::by_orbit}) {
        const std::vector<rooted_term> terms = homomorphism_terms(shape_of(p), kind);
        const std::vector<literal_atom> atoms = atoms_of(terms);
        bool fits = terms.size() <= most_literal_terms && atoms.size() <= literal_limits::atoms;
        for (const literal_atom& own : atoms) {
          for (const plan_recipe& recipe : plan_recipes) {
            const pinned_plan plan = recipe.plan(own.counted);
            fits &= plan.size() <= literal_limits::planned_terms;
            fits &= !own.runs_alone ||
                    instructions_of(own, plan).size() <= literal_limits::instructions;
          }
        }
        INFO(p.text());
        REQUIRE(fits);
      }
    }
  }
}

TEST_CASE("a pinned walk that passes its allowance gives way to the DAG program") {
  using namespace sc::detail;
  const auto ready = prepare(test::skewed_graph(300, 3'000, 3));
  const auto count = [&](double allowance, std::size_t memory_limit) {
    const sc::options opts{.threads = 2,
                           .memory_limit = memory_limit,
                           .thresholds = {.work_per_thread = 1,
                                          .least_surveyed_steps = never_surveyed,
                                          .pinned_allowance = allowance}};
    job work(opts);
    return count_total(at_run_time(shape_of(prism), breakdown::total), ready.ranked(), work)
        .narrow();
  };
  // Only the DAG program has tables that pass this limit.
  constexpr std::size_t limit = 300'000;
  CHECK(count(0, 0) == count(1, limit));
  CHECK_THROWS_AS(count(0, limit), sc::limit_exceeded);
}

TEST_CASE("no near-linear pattern on six vertices walks the lists of hubs over and over",
          "[slow]") {
  using namespace sc::detail;
  // Reading a hub's list from each of its neighbours would take thousands for each edge.
  constexpr double entries_per_edge = 300;
  constexpr int size = 40'000;
  for (const bool has_three_hubs : {false, true}) {
    std::mt19937 random(1);
    std::vector<test::edge> edges{{0, 1}, {1, 2}};
    for (int v = 3; v < size; ++v) {
      if (has_three_hubs) edges.emplace_back(2, v);
      if (has_three_hubs || v % 2 == 0) {
        edges.insert(edges.end(), {{0, v}, {1, v}, {v - 1, v}});
        continue;
      }
      for (const std::size_t earlier = edges.size(); edges.size() < earlier + 3;) {
        const auto [a, b] = edges[random() % earlier];
        edges.emplace_back(random() % 2 == 0 ? a : b, v);
      }
    }
    const auto ready = prepare(sc::edge_list(size, edges));
    const ranked_graph& g = ready.ranked();
    const sc::options opts{.threads = 1};
    for (const sc::pattern& p : sc::connected_patterns(6)) {
      if (!sc::near_linear_homomorphisms(p)) continue;
      job work(opts);
      const auto plan = plan_for(at_run_time(shape_of(p), breakdown::total), work);
      const homomorphism_count count(*plan, g, work);
      const auto chosen = plan_choice(*plan, g, work).to_schedule();
      INFO(p.text());
      CHECK(evaluator(*chosen, count.words(), g, work)
                .run_stages(entries_per_edge * static_cast<double>(g.edge_count())));
    }
  }
}

TEST_CASE("a batch of graphs is planned for once, and a census shares its steps") {
  using namespace sc::detail;
  const sc::options opts;
  const job work(opts);
  const count_request terms = at_run_time(shape_of(prism), breakdown::by_vertex);
  CHECK(plan_for(terms, work) == plan_for(terms, work));

  const auto lists_in = [&](const count_request& some) {
    std::size_t lists = 0;
    const auto plan = plan_for(some, work);
    for (const pinned_stage& stage : plan->usual->stages) {
      for (const instruction& each : stage.program.instructions) {
        lists += each.what == instruction::action::run && !each.op.is_value();
      }
    }
    return lists;
  };
  count_request all{{}, plan_at_run_time};
  std::size_t one_by_one = 0;
  for (const sc::pattern& p : sc::connected_patterns(6)) {
    all.terms.push_back({shape_of(p), 0, static_cast<unsigned>(all.terms.size())});
    one_by_one += lists_in(at_run_time(shape_of(p), breakdown::total));
  }
  CHECK(4 * lists_in(all) < one_by_one);
}
