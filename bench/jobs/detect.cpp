// Finding induced copies: the automatic choice, each engine alone, and the matrix product.

#include <cstdint>
#include <string>
#include <string_view>
#include <subcount/detect/diamond_detector.hpp>
#include <subcount/detect/modular_detector.hpp>

#include <subcount/query/totals/light_counts.hpp>
#include <subcount/subcount.hpp>

#include "answers.hpp"
#include "jobs.hpp"

namespace bench {
namespace {

/// Times A² with its reduction, from the matrix in memory. Answers `C4`, the copies of the 4-cycle.
outcome square(const sc::edge_list& g, const sc::options& opts) {
  sc::detail::detection work(opts);
  work.require_room(1, g.vertex_count());
  const auto matrix = adjacency_matrix(sc::detail::prepare(g).ranked(), work);
  return timed([&] { return dense_sums(matrix, work); },
               [](const sc::detail::triangle_sums& sums) {
                 return answer_map{{"C4", to_string(sc::detail::to_count(sums.four_cycles))}};
               });
}

/// Times `occurs(g, opts)`. Answers `found`, as 0 or 1.
runner finding(auto occurs) {
  return [=](const sc::edge_list& g, const sc::options& opts) {
    return timed([&] { return static_cast<bool>(occurs(g, opts)); },
                 [](bool found) {
                   return answer_map{{"found", found ? "1" : "0"}};
                 });
  };
}

runner modular(sc::pattern p, sc::method way) {
  return finding(
      [=](const auto& g, const auto& opts) { return sc::modular::find_induced(p, g, way, opts); });
}

runner deterministic(sc::pattern p, sc::method way) {
  return finding([=](const auto& g, const auto& opts) {
    return sc::deterministic::find_induced(p, g, way, opts);
  });
}

job find(std::string_view name, sc::pattern p) {
  const auto inside = [p](auto occurs) {
    return finding([=](const sc::edge_list& g, const sc::options& opts) {
      sc::detail::detection work(opts);
      return occurs(shape_of(p), sc::detail::prepare(g).ranked(), work);
    });
  };
  job task{name,
           finding([p](const auto& g, const auto& opts) { return sc::find_induced(p, g, opts); }),
           {{"search", inside([](const auto& shape, const auto& g, auto& work) {
               return find_by_search(run_time_target(shape), g, work);
             })},
            {"count", inside([](const auto& shape, const auto& g, auto& work) {
               return count_light(shape, true, g, work) != 0;
             })},
            {"modular", modular(p, sc::method::automatic)}}};
  if (is_diamond_or_complement(shape_of(p)))
    task.engines.push_back({"deterministic", deterministic(p, sc::method::automatic)});
  return task;
}

/// A detector that is called by name, and chooses how to hold the graph.
job by_method(std::string_view name, sc::pattern p, runner (*detector)(sc::pattern, sc::method)) {
  return {name,
          detector(p, sc::method::automatic),
          {{"dense", detector(p, sc::method::dense)}, {"sparse", detector(p, sc::method::sparse)}}};
}

/// Answers `found`: how many of the eleven four-vertex patterns occur.
outcome find_all_four(const sc::edge_list& g, const sc::options& opts) {
  return timed(
      [&] {
        const sc::oriented_graph ready{g};
        int found = 0;
        for (const sc::pattern p : {"empty4", "co_diamond", "co_paw", "two_edges", "co_claw",
                                    "claw", "path4", "paw", "cycle4", "diamond", "clique4"}) {
          found += sc::find_induced(p, ready, opts).has_value();
        }
        return found;
      },
      [](int found) {
        return answer_map{{"found", std::to_string(found)}};
      });
}

/// Answers `copies`, and folds every vertex listed into `checksum`.
template <sc::pattern P>
outcome list(const sc::edge_list& g, const sc::options& opts) {
  std::uint64_t copies = 0;
  std::uint64_t checksum = 0;
  const auto fold = [&](auto copy) {
    ++copies;
    for (const std::uint32_t v : copy) checksum += v;
  };
  return timed([&] { return sc::for_each_induced<P>(g, fold, opts); },
               [&](bool) {
                 return answer_map{{"copies", std::to_string(copies)},
                                   {"checksum", std::to_string(checksum)}};
               });
}

const job_list detection_jobs{
    job{"square", square},
    job{"find_all_four", find_all_four},
    find("find_cycle4", "cycle4"),
    find("find_path4", "path4"),
    find("find_claw", "claw"),
    find("find_diamond", "diamond"),
    by_method("modular_cycle4", "cycle4", modular),
    by_method("modular_claw", "claw", modular),
    by_method("deterministic_diamond", "diamond", deterministic),
    job{"list_houses", list<sc::patterns::house>},
};

}  // namespace
}  // namespace bench
