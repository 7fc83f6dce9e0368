// Homomorphisms, and copies of patterns on six vertices or more.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <subcount/census/homomorphisms.hpp>
#include <subcount/query/homomorphisms/circuits.hpp>
#include <subcount/subcount.hpp>

#include "answers.hpp"
#include "jobs.hpp"

namespace bench {
namespace {

using sc::breakdown;
using sc::detail::plan_kind;

/// All three predicates call it near-linear: a house with a roof on its floor too, and a tail.
constexpr sc::pattern easy{"0-1 1-2 2-3 3-0 0-4 1-4 2-5 3-5 4-6"};
static_assert(sc::near_linear_homomorphisms(easy) && sc::near_linear_orbit_homomorphisms(easy));
constexpr sc::pattern easy_copies{"0-1 1-2 2-3 3-0 0-4 1-4 4-5"};
static_assert(sc::near_linear_subgraphs(easy_copies));

answer_map total(const char* key, sc::count_type count) { return {{key, to_string(count)}}; }

/// Times `count(g, opts)` under some thresholds. Answers `key`.
runner total_by(const char* key, auto count, sc::detail::tuning thresholds = {}) {
  return [=](const sc::edge_list& g, sc::options opts) {
    opts.thresholds = thresholds;
    return timed([&] { return count(g, opts); },
                 [&](sc::count_type result) { return total(key, result); });
  };
}

/// Each kind of plan, for all atoms at once.
constexpr std::pair<std::string_view, plan_kind> plan_kinds[] = {
    {"DAG tree", plan_kind::dag_tree},
    {"pinned anywhere", plan_kind::pinned_anywhere},
    {"pinned top of orbit", plan_kind::pinned_top_of_orbit},
    {"pinned top", plan_kind::pinned_top}};
constexpr sc::detail::tuning enumerating{.enumeration_cost = 0, .matching_cost = 1e60};
constexpr sc::detail::tuning not_enumerating{.enumeration_cost = 1e30, .matching_cost = 1e60};

/// Answers "homomorphisms".
job homomorphisms(std::string_view name, sc::pattern p) {
  const auto by_circuit = [p](const sc::edge_list& g, const sc::options& opts) {
    sc::detail::job work(opts);
    return count_total(at_run_time(shape_of(p), breakdown::total), sc::detail::prepare(g).ranked(),
                       work)
        .narrow();
  };
  const auto chosen = [p](const sc::edge_list& g, const sc::options& opts) {
    return sc::count_homomorphisms(p, g, opts);
  };
  job task{name, total_by("homomorphisms", chosen)};
  for (const auto& [engine, kind] : plan_kinds) {
    task.engines.push_back({engine, total_by("homomorphisms", by_circuit, {.plans = kind})});
  }
  if (p.vertex_count() <= 5) {
    const auto by_sweeps = [p](const sc::edge_list& g, const sc::options& opts) {
      sc::detail::job work(opts);
      return count_graphlet_homomorphisms(shape_of(p), sc::detail::prepare(g).ranked(), work)
          .narrow();
    };
    task.engines.push_back({"sweeps", total_by("homomorphisms", by_sweeps)});
  }
  return task;
}

/// One call for each of the 112 patterns. Answers the id of each.
outcome homomorphisms_of_six(const sc::edge_list& g, const sc::options& opts) {
  const std::vector<sc::pattern> all = sc::connected_patterns(6);
  return timed(
      [&] {
        answer_map answers;
        for (const sc::pattern& p : all)
          answers.emplace(p.id(), to_string(sc::count_homomorphisms(p, g, opts)));
        return answers;
      },
      std::identity{});
}

/// Answers "sum", over all cells, modulo 2^64.
job at_vertices(std::string_view name, sc::pattern p, breakdown columns) {
  const auto cells_by = [=]<class Engines>(Engines, sc::detail::tuning thresholds = {}) -> runner {
    return [=](const sc::edge_list& g, sc::options opts) {
      opts.thresholds = thresholds;
      return timed(
          [&] { return sc::detail::ask<Engines>(sc::detail::maps_of(p, columns), g, opts); },
          [](const sc::count_table& cells) {
            std::uint64_t sum = 0;
            for (std::size_t row = 0; row < cells.rows(); ++row) {
              for (std::size_t i = 0; i < cells.columns(); ++i) sum += cells.at(row, i).low();
            }
            return total("sum", sum);
          });
    };
  };
  namespace engines = sc::detail::engines;
  job task{name, cells_by(engines::of_homomorphism_rows{})};
  for (const auto& [engine, kind] : plan_kinds)
    task.engines.push_back(
        {engine, cells_by(engines::circuit_homomorphism_rows{}, {.plans = kind})});
  if (p.vertex_count() <= 5)
    task.engines.push_back({"sweeps", cells_by(engines::swept_homomorphism_rows{})});
  return task;
}

/// Answers "copies".
job copies(std::string_view name, sc::pattern p, bool induced) {
  const auto count = [=](const sc::edge_list& g, const sc::options& opts) {
    return induced ? sc::count_induced(p, g, opts) : sc::count_subgraphs(p, g, opts);
  };
  return {name,
          total_by("copies", count),
          {{"matching", total_by("copies", count, {.matching_cost = 0})},
           {"enumeration", total_by("copies", count, enumerating)},
           {"homomorphisms", total_by("copies", count, not_enumerating)}}};
}

/// In the graph with each edge cut in two.
job copies_in_reduction(std::string_view name, sc::pattern p) {
  return {name,
          [count = copies(name, p, false).run](const sc::edge_list& g, const sc::options& opts) {
            return count(sc::drts::reduction_graph(g, 6), opts);
          }};
}

/// Answers the id of each pattern: its induced copies.
runner census6(sc::detail::tuning thresholds) {
  return [=](const sc::edge_list& g, sc::options opts) {
    opts.thresholds = thresholds;
    return timed([&] { return sc::census<6>(g, opts); },
                 [](const sc::census_table& all) {
                   answer_map answers;
                   for (const auto& entry : all)
                     answers.emplace(entry.shape.id(), to_string(entry.induced));
                   return answers;
                 });
  };
}

constexpr sc::pattern prism{"0-1 1-2 2-0 3-4 4-5 5-3 0-3 1-4 2-5"};
using sc::patterns::cycle;

const job_list larger_pattern_jobs{
    homomorphisms("hom_cycle4", cycle(4)),
    homomorphisms("hom_cycle5", cycle(5)),
    homomorphisms("hom_house", sc::patterns::house),
    homomorphisms("hom_cycle6", cycle(6)),
    homomorphisms("hom_cycle8", cycle(8)),
    homomorphisms("hom_prism", prism),
    homomorphisms("hom_biclique", "0-1 0-2 0-3 0-4 1-5 2-5 3-5 4-5"),
    homomorphisms("hom_theta", "0-1 0-2 0-3 1-4 2-4 3-5 4-5"),
    homomorphisms("hom_easy", easy),
    job{"hom_all6", homomorphisms_of_six},
    at_vertices("vertex_hom_cycle4", cycle(4), breakdown::by_vertex),
    at_vertices("vertex_hom_diamond", "diamond", breakdown::by_vertex),
    at_vertices("vertex_hom_cycle5", cycle(5), breakdown::by_vertex),
    at_vertices("vertex_hom_house", sc::patterns::house, breakdown::by_vertex),
    at_vertices("vertex_hom_bull", "bull", breakdown::by_vertex),
    at_vertices("vertex_hom_cycle6", cycle(6), breakdown::by_vertex),
    at_vertices("vertex_hom_easy", easy, breakdown::by_vertex),
    at_vertices("orbit_hom_path5", "path5", breakdown::by_orbit),
    at_vertices("orbit_hom_house", sc::patterns::house, breakdown::by_orbit),
    at_vertices("orbit_hom_easy", easy, breakdown::by_orbit),
    copies("copies_easy", easy_copies, false),
    copies("copies_cycle6", cycle(6), false),
    copies("copies_prism", prism, false),
    copies("induced_cycle6", cycle(6), true),
    copies("induced_prism", prism, true),
    copies("induced_ladder", "0-1 1-2 2-3 4-5 5-6 6-7 0-4 1-5 2-6 3-7", true),
    // The patterns by which Shi et al. time GraphSet, and K7 less an edge.
    copies("dense_p1", sc::patterns::house, false),
    copies("dense_p2", "0-1 0-2 0-4 0-5 1-2 1-3 1-4 2-3 2-5", false),
    copies("dense_p3", "0-1 0-2 0-3 0-4 0-5 1-2 2-3 2-4 2-5 3-4 4-5", false),
    copies("dense_p4", "0-1 0-2 0-3 0-4 1-2 1-3 1-5 4-5", false),
    copies("dense_p5", "0-1 0-2 0-3 0-4 0-5 0-6 1-2 1-3 1-4 1-5 1-6 2-3 2-4 2-5 3-4", false),
    copies("dense_p6", "0-1 0-2 0-3 0-4 0-5 0-6 1-2 1-3 1-4 1-5 1-6 2-3 2-4 3-4", false),
    copies("dense_p7", sc::pattern{"0-1 2 3 4 5 6"}.complement(), false),
    copies_in_reduction("reduction_cycle5", cycle(5)),
    copies_in_reduction("reduction_cycle6", cycle(6)),
    job{"census6",
        census6({}),
        {{"enumeration", census6(enumerating)}, {"homomorphisms", census6(not_enumerating)}}},
};

}  // namespace
}  // namespace bench
