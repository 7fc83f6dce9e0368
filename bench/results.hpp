// What has been measured.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "answers.hpp"
#include "graphs/inputs.hpp"
#include "jobs.hpp"
#include "peer.hpp"

namespace bench {

/// Nothing if there are no values; the lower of the middle two if their number is even.
inline std::optional<double> median(std::vector<double> values) {
  if (values.empty()) return std::nullopt;
  const auto middle = values.begin() + (std::ssize(values) - 1) / 2;
  std::ranges::nth_element(values, middle);
  return *middle;
}

/// The runs of one program on one graph. It has no times if it was filtered out or failed, and
/// a run that was stopped takes for ever.
struct measurement {
  std::vector<double> seconds{};
  std::vector<double> job_ratios{};  ///< for an engine, the job's time over its own, run by run
  std::optional<double> peak_bytes{};
  std::size_t answers_checked = 0;
  std::string failure{};
};

/// One job on one graph.
struct row {
  const input* graph;
  std::vector<measurement> by_variant;
  std::vector<measurement> by_peer;
  std::vector<measurement> by_engine;
  std::optional<answer_map> expected{};  ///< the baseline's answers, once they are needed
};

/// One job on every graph.
struct table {
  job task;
  std::vector<peer> peers{};
  std::vector<row> rows{};
};

}  // namespace bench
