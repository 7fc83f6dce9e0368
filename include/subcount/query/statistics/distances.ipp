// From a table of orbits to what a metric keeps of it, and from two of those to a distance.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "subcount/compare/correlation.hpp"
#include "subcount/compare/degree_distribution.hpp"
#include "subcount/compare/earth_mover.hpp"
#include "subcount/compare/sorted_column.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/running/process_memory.hpp"
#include "subcount/result/count_table.hpp"
#include "subcount/result/metric.hpp"
#include "subcount/result/orbit_summary.hpp"

namespace subcount::boundary {

/// Only the part for its own metric is filled.
struct summarised_orbits {
  comparison how;
  std::vector<double> correlations{};
  std::vector<degree_distribution> distributions{};  // one for each orbit
  std::vector<quantile_function> quantiles{};        // likewise
};

}  // namespace subcount::boundary

namespace subcount::detail {

using boundary::summarised_orbits;

/// The columns that `how` reads in a table of that width.
inline std::vector<std::size_t> compared_orbits(comparison how, std::size_t columns) {
  const std::size_t needed = how.graphlet_size() == 4 ? 15 : 73;
  if (columns != needed && columns != 73 && columns != 480) {
    fail<invalid_argument>(name_of(how.which()), " reads the ", needed, " orbits of vertex_orbits<",
                           how.graphlet_size(), ">, but the table has ", columns, " columns");
  }
  std::span<const std::size_t> redundant;
  if (how.which() == metric::gcd11) redundant = redundant_of_15;
  if (how.which() == metric::gcd58) redundant = redundant_of_73;
  std::vector<std::size_t> orbits;
  for (std::size_t orbit = 0; orbit < needed; ++orbit) {
    if (std::find(redundant.begin(), redundant.end(), orbit) == redundant.end()) {
      orbits.push_back(orbit);
    }
  }
  return orbits;
}

inline std::vector<u128> counts_in_column(const count_table& table, std::size_t column) {
  std::vector<u128> counts;
  counts.reserve(table.rows() + 1);
  if (table.fits_64_bits()) {
    const std::span<const u64> cells = table.data();
    for (std::size_t cell = column; cell < cells.size(); cell += table.columns()) {
      counts.push_back(cells[cell]);
    }
    return counts;
  }
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const count_type count = table.at(row, column);
    counts.push_back(u128{count.high()} << 64 | count.low());
  }
  return counts;
}

summarised_orbits summarise(const deferred<count_table> auto& table, comparison how, job& work) {
  const std::vector<std::size_t> orbits = compared_orbits(how, table.columns());
  summarised_orbits summary{how};
  const auto for_each_orbit = [&](auto keep) {
    constexpr double nanoseconds_per_count = 20;
    work.size_for(
        job::work_in(nanoseconds_per_count * static_cast<double>(table.rows() * orbits.size())));
    work.next_loop_takes(1);
    work.next_loop_is_even();
    work.for_each_root(orbits.size(), [&](unsigned, std::size_t i) {
      keep(i, counts_in_column(table, orbits[i]));
    });
  };

  if (how.which() == metric::gdd) {
    summary.distributions.resize(orbits.size());
    for_each_orbit([&](std::size_t i, const std::vector<u128>& counts) {
      summary.distributions[i] = degree_distribution(sorted_column(counts));
    });
  } else if (how.which() == metric::netemd) {
    if (table.rows() == 0) fail<invalid_argument>("netemd needs a graph with a vertex");
    summary.quantiles.resize(orbits.size());
    for_each_orbit([&](std::size_t i, const std::vector<u128>& counts) {
      summary.quantiles[i] = quantile_function(sorted_column(counts), how.window());
    });
  } else {
    std::vector<centred_ranks> ranks(orbits.size());
    for_each_orbit([&](std::size_t i, std::vector<u128> counts) {
      counts.push_back(1);  // the paper's extra vertex, so that an absent orbit is not constant
      ranks[i] = rank_rows(sorted_column(counts));
    });
    summary.correlations = rank_correlations(ranks, work);
  }
  return summary;
}

template <class Distribution>
  requires std::same_as<Distribution, degree_distribution> ||
           std::same_as<Distribution, quantile_function>
double mean_distance(const std::vector<Distribution>& a, const std::vector<Distribution>& b) {
  double sum = 0;
  for (std::size_t orbit = 0; orbit < a.size(); ++orbit)
    sum += distance_between(a[orbit], b[orbit]);
  return sum / static_cast<double>(a.size());
}

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY summary_ptr summary_of(const count_table& table, comparison how,
                                      const options& opts) {
  job work(opts);
  return std::make_shared<const summarised_orbits>(work.finish(summarise(table, how, work)));
}

SUBCOUNT_ENTRY double distance_of(const summarised_orbits& a, const summarised_orbits& b) {
  if (a.how != b.how) {
    fail<invalid_argument>("the summaries were made for different metrics or windows");
  }
  if (a.how.which() == metric::gdd) return mean_distance(a.distributions, b.distributions);
  if (a.how.which() == metric::netemd) return mean_distance(a.quantiles, b.quantiles);
  return euclidean_distance(a.correlations, b.correlations);
}

SUBCOUNT_ENTRY double distance_of(const count_table& a, const count_table& b, comparison how,
                                  const options& opts) {
  job work(opts);
  const auto summary = [&](const count_table& table, double share_of_progress) {
    const job::stage part(work, share_of_progress);
    return summarise(table, how, work);
  };
  const summarised_orbits first = summary(a, 0.5);
  return work.finish(distance_of(first, summary(b, 1)));
}

SUBCOUNT_ENTRY void require_distance_matrix(std::size_t graphs) {
  const u128 cells = std::min<u128>(u128{graphs} * graphs, no_limit / sizeof(double));
  require_memory(static_cast<u64>(cells) * sizeof(double));
}

SUBCOUNT_ENTRY std::vector<double> distances_of(std::span<const orbit_summary> graphs,
                                                const options& opts) {
  constexpr double nanoseconds_per_pair = 2000;
  job work(opts);
  const std::size_t count = graphs.size();
  require_distance_matrix(count);
  std::vector<double> matrix(count * count, 0.0);
  work.size_for(job::work_in(nanoseconds_per_pair * static_cast<double>(matrix.size()) / 2));
  work.next_loop_takes(1);
  work.for_each_root(count, [&](unsigned, std::size_t i) {
    for (std::size_t j = 0; j < i; ++j) {
      work.poll();
      matrix[i * count + j] = matrix[j * count + i] = graphlet_distance(graphs[i], graphs[j]);
    }
  });
  return work.finish(std::move(matrix));
}

}  // namespace subcount::boundary
