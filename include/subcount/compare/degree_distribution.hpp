// The graphlet degree distributions of Pržulj, "Biological network comparison using graphlet degree
// distribution": how many vertices have each count of one orbit.
#pragma once

#include <cstddef>
#include <vector>

#include "subcount/compare/sorted_column.hpp"

namespace subcount::detail {

/// For each count above 0, its vertices divided by the count, scaled to add up to 1. It is empty if
/// no vertex has the orbit.
class degree_distribution {
 public:
  degree_distribution() = default;

  explicit degree_distribution(const sorted_column& column) {
    double total = 0;
    for (const sorted_column::tie& equals : column.ties()) {
      if (equals.count == 0) continue;
      counts_.push_back(equals.count);
      weights_.push_back(static_cast<double>(equals.size) / static_cast<double>(equals.count));
      total += weights_.back();
    }
    for (double& weight : weights_) weight /= total;
  }

  /// One less the agreement: the Euclidean distance over √2, which is the most that it can be.
  friend double distance_between(const degree_distribution& a, const degree_distribution& b) {
    double squares = 0;
    for (std::size_t i = 0, j = 0; i < a.counts_.size() || j < b.counts_.size();) {
      const bool a_has_next = a.is_next(i, b, j);
      const bool b_has_next = b.is_next(j, a, i);
      const double gap = (a_has_next ? a.weights_[i++] : 0) - (b_has_next ? b.weights_[j++] : 0);
      squares += gap * gap;
    }
    return __builtin_sqrt(squares / 2);
  }

 private:
  /// Whether the count at `place` is the least that is left of both distributions.
  [[nodiscard]] bool is_next(std::size_t place, const degree_distribution& other,
                             std::size_t other_place) const {
    return place < counts_.size() &&
           (other_place == other.counts_.size() || counts_[place] <= other.counts_[other_place]);
  }

  std::vector<u128> counts_;  // rising
  std::vector<double> weights_;
};

}  // namespace subcount::detail
