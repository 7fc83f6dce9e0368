// The graphlet correlation distance of Yaveroğlu et al., "Revealing the hidden language of complex
// networks": how differently the orbits of two graphs rise and fall together.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "subcount/compare/sorted_column.hpp"
#include "subcount/core/running/job.hpp"

namespace subcount::detail {

/// The orbits whose counts follow from those of others, among the graphlets on up to four vertices
/// and on up to five.
inline constexpr std::array<std::size_t, 4> redundant_of_15{3, 12, 13, 14};
inline constexpr std::array<std::size_t, 17> redundant_of_73{3,  5,  7,  14, 16, 17, 20, 21, 23,
                                                             26, 28, 38, 44, 47, 69, 71, 72};

/// For each row, the rows with a lower count less those with a higher. That is twice the distance
/// of its rank from the mean rank, with ties averaged.
using centred_ranks = std::vector<std::int32_t>;

inline centred_ranks rank_rows(const sorted_column& column) {
  centred_ranks ranks(column.size());
  for (const sorted_column::tie& equals : column.ties()) {
    const std::size_t rows_above = column.size() - equals.rows_below - equals.size;
    const auto rank = static_cast<std::int32_t>(equals.rows_below - rows_above);
    for (const u32 row : column.rows_of(equals)) ranks[row] = rank;
  }
  return ranks;
}

/// Spearman's correlation of each pair of columns, or 0 if either is constant.
inline std::vector<double> rank_correlations(std::span<const centred_ranks> columns,
                                             const job& work) {
  const std::size_t k = columns.size();
  std::vector<double> products(k * k, 0.0);
  std::vector<double> ranks(k, 0.0);
  for (std::size_t row = 0; row < columns[0].size(); ++row) {
    work.poll();
    for (std::size_t i = 0; i < k; ++i) ranks[i] = columns[i][row];
    for (std::size_t i = 0; i < k; ++i) {
      const double own = ranks[i];
      for (std::size_t j = 0; j <= i; ++j) products[i * k + j] += own * ranks[j];
    }
  }
  std::vector<double> correlations;
  for (std::size_t i = 0; i < k; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const double spread = __builtin_sqrt(products[i * k + i] * products[j * k + j]);
      correlations.push_back(spread == 0 ? 0 : products[i * k + j] / spread);
    }
  }
  return correlations;
}

inline double euclidean_distance(std::span<const double> a, std::span<const double> b) {
  double squares = 0;
  for (std::size_t i = 0; i < a.size(); ++i) squares += (a[i] - b[i]) * (a[i] - b[i]);
  return __builtin_sqrt(squares);
}

}  // namespace subcount::detail
