// Finding induced copies: the automatic choice, each engine alone, and the matrix product.

#include <cstdint>
#include <string>

#include <subcount/subcount.hpp>

#include "answers.hpp"
#include "jobs.hpp"

namespace bench {
namespace {

/// Times A² with its reduction, from the matrix in memory. Answers `C4`, the copies of the 4-cycle.
outcome square(const sc::edge_list& g, const sc::options& opts) {
  sc::detail::detection work(opts);
  work.require_room(1, g.vertex_count());
  const auto matrix = adjacency_matrix(sc::detail::prepare(g)->ranked, work);
  return timed([&] { return dense_sums(matrix, work); },
               [](const sc::detail::triangle_sums& sums) {
                 return answer_map{{"C4", to_string(sc::detail::to_count(sums.four_cycles))}};
               });
}

enum class engine { automatic, search, count, modular, deterministic };

bool occurs(engine way, const sc::pattern& p, const sc::edge_list& g, const sc::options& opts) {
  switch (way) {
    case engine::automatic: return sc::find_induced(p, g, opts).has_value();
    case engine::modular: return sc::modular::find_induced(p, g, opts).has_value();
    case engine::deterministic: return sc::deterministic::find_induced(p, g, opts).has_value();
    default: break;
  }
  sc::detail::detection work(opts);
  const auto ready = sc::detail::prepare(g);
  return way == engine::count ? is_counted_in(shape_of(p), ready->ranked, work)
                              : find_by_search(shape_of(p), ready->ranked, work).has_value();
}

/// Answers `found`, as 0 or 1.
template <engine Way, sc::pattern P>
outcome find(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return occurs(Way, P, g, opts); },
               [](bool found) {
                 return answer_map{{"found", found ? "1" : "0"}};
               });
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
    job{"find_cycle4", find<engine::automatic, "cycle4">},
    job{"find_cycle4_by_search", find<engine::search, "cycle4">},
    job{"find_cycle4_by_count", find<engine::count, "cycle4">},
    job{"find_cycle4_modular", find<engine::modular, "cycle4">},
    job{"find_path4", find<engine::automatic, "path4">},
    job{"find_path4_by_search", find<engine::search, "path4">},
    job{"find_path4_by_count", find<engine::count, "path4">},
    job{"find_path4_modular", find<engine::modular, "path4">},
    job{"find_claw", find<engine::automatic, "claw">},
    job{"find_claw_by_search", find<engine::search, "claw">},
    job{"find_claw_by_count", find<engine::count, "claw">},
    job{"find_claw_modular", find<engine::modular, "claw">},
    job{"find_diamond", find<engine::automatic, "diamond">},
    job{"find_diamond_by_search", find<engine::search, "diamond">},
    job{"find_diamond_by_count", find<engine::count, "diamond">},
    job{"find_diamond_modular", find<engine::modular, "diamond">},
    job{"find_diamond_deterministic", find<engine::deterministic, "diamond">},
    job{"list_houses", list<sc::patterns::house>},
};

}  // namespace
}  // namespace bench
