// Every way that a call can be made to run.
#pragma once

#include <cstdlib>
#include <string>
#include <utility>
#include <vector>

#include "subcount/core/options.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/graph/edge_order.hpp"
#include "subcount/graph/ranking/ranked_form.hpp"

namespace test {

/// Those that this processor has. Where SUBCOUNT_TEST_SIMD names one, only that; and if the
/// processor lacks it, the program ends with the status that ctest reports as a skip.
inline std::vector<subcount::instruction_set> instruction_sets() {
  using enum subcount::instruction_set;
  if (const char* const name = std::getenv("SUBCOUNT_TEST_SIMD")) {
    constexpr int skipped = 77;
    const auto set = std::string(name) == "avx512" ? avx512 : avx2;
    if (!subcount::supported(set)) std::_Exit(skipped);
    return {set};
  }
  std::vector<subcount::instruction_set> sets;
  for (const auto set : {portable, avx2, avx512}) {
    if (subcount::supported(set)) sets.push_back(set);
  }
  return sets;
}

struct setting {
  setting() = default;
  setting(std::string title, subcount::options plain,
          const subcount::detail::tuning& thresholds = {})
      : name(std::move(title)), opts(std::move(plain)) {
    opts.thresholds = thresholds;
  }

  [[nodiscard]] subcount::detail::job job() const { return subcount::detail::job(opts); }

  std::string name;
  subcount::options opts;
};

/// `g` as the engines that count by edge take it.
subcount::detail::edge_order edge_order_of(const subcount::graph auto& g) {
  const subcount::detail::handed_graph handed(g);
  return {handed.source, subcount::boundary::rank_graph(handed.source, {}), {}};
}

/// Each instruction set with bit matrices and with lists, then threads and wide counters, all
/// forced on however small the graph.
inline std::vector<setting> settings() {
  std::vector<setting> all;
  for (const auto set : instruction_sets()) {
    const std::string name = "instruction set " + std::to_string(static_cast<int>(set));
    all.push_back({name + ", matrices", {.threads = 1, .simd = set}, {.bit_matrix_cost = 0}});
    all.push_back({name + ", lists",
                   {.threads = 1, .simd = set},
                   {.bit_matrix_cost = 1e9, .core_size = 5, .short_list = 2, .long_list = 0}});
  }
  all.push_back({"2 threads",
                 {.threads = 2},
                 {.work_per_thread = 1, .block_size = 16, .cached_vertices = 0}});
  all.push_back({"7 threads, shared tables",
                 {.threads = 7},
                 {.work_per_thread = 1, .table_copies = 1, .long_list = 3}});
  all.push_back({"3 threads, wide",
                 {.threads = 3},
                 {.work_per_thread = 1, .table_copies = 0, .wide_degree = 0}});
  return all;
}

}  // namespace test
