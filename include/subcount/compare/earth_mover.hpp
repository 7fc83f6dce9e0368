// NetEmd, of Wegner et al., "Identifying networks with common organizational principles": how far
// the distribution of one orbit's counts is from another's, whatever their means and variances.
//
// On a line, the earth mover's distance is the mean gap between two quantile functions. Shifting
// one moves every gap alike, so the best shift is the median gap.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "subcount/compare/sorted_column.hpp"

namespace subcount::detail {

/// A share of the vertices, over which the gap runs evenly from `least` to `most`.
struct gap_range {
  double share;
  double least;
  double most;

  [[nodiscard]] double share_up_to(double gap) const {
    if (most <= gap) return share;
    return least >= gap ? 0 : share * (gap - least) / (most - least);
  }

  /// Its part of the mean of |gap - shift|.
  [[nodiscard]] double cost(double shift) const {
    const double below = shift - least;
    const double above = most - shift;
    if (below <= 0 || above <= 0) return share * __builtin_fabs(above - below) / 2;
    return share * (below * below + above * above) / (2 * (below + above));
  }
};

/// By bisection, which drops each range as soon as it lies to one side.
inline double median_gap(std::vector<gap_range> ranges) {
  constexpr int halvings = 60;  // more than the bits of a double
  double low = ranges[0].least;
  double high = ranges[0].most;
  for (const gap_range& range : ranges) {
    low = std::min(low, range.least);
    high = std::max(high, range.most);
  }
  double dropped_below = 0;
  for (int i = 0; i < halvings && low < high; ++i) {
    const double middle = (low + high) / 2;
    double share = dropped_below;
    for (const gap_range& range : ranges) share += range.share_up_to(middle);
    (share < 0.5 ? low : high) = middle;
    std::size_t kept = 0;
    for (const gap_range& range : ranges) {
      if (range.most < low) dropped_below += range.share;
      if (range.most >= low && range.least <= high) ranges[kept++] = range;
    }
    ranges.resize(kept);
    if (kept == 1 && ranges[0].least == ranges[0].most) return ranges[0].least;
  }
  return high;
}

/// The counts of one orbit, each spread evenly over a window, with mean 0 and variance 1. Counts
/// that are all the same and have no window stay a point.
class quantile_function {
 public:
  quantile_function() = default;

  /// `column` has a row, and `window` is at most 1, so that no two windows overlap.
  quantile_function(const sorted_column& column, double window) {
    const auto rows = static_cast<double>(column.size());
    double mean = 0;
    for (const sorted_column::tie& equals : column.ties()) {
      const double start = static_cast<double>(equals.rows_below) / rows;
      const double end = static_cast<double>(equals.rows_below + equals.size) / rows;
      steps_.push_back({start, end, static_cast<double>(equals.count - column.ties()[0].count)});
      mean += (end - start) * steps_.back().centre;
    }
    double variance = window * window / 12;  // of an even spread
    for (step& each : steps_) {
      each.centre -= mean;
      variance += (each.end - each.start) * each.centre * each.centre;
    }
    const double scale = variance == 0 ? 1 : 1 / __builtin_sqrt(variance);
    for (step& each : steps_) each.centre *= scale;
    window_ = window * scale;
  }

  /// The earth mover's distance at the best shift.
  friend double distance_between(const quantile_function& a, const quantile_function& b) {
    std::vector<gap_range> ranges;
    ranges.reserve(a.steps_.size() + b.steps_.size());
    for (std::size_t i = 0, j = 0; i < a.steps_.size();) {
      const step& of_a = a.steps_[i];
      const step& of_b = b.steps_[j];
      const double start = std::max(of_a.start, of_b.start);
      const double end = std::min(of_a.end, of_b.end);
      const double first = a.value(of_a, start) - b.value(of_b, start);
      const double last = a.value(of_a, end) - b.value(of_b, end);
      ranges.push_back({end - start, std::min(first, last), std::max(first, last)});
      i += of_a.end == end;
      j += of_b.end == end;
    }
    const double shift = median_gap(ranges);
    double cost = 0;
    for (const gap_range& range : ranges) cost += range.cost(shift);
    return cost;
  }

 private:
  /// The quantiles that have one count. The last ends at exactly 1.
  struct step {
    double start;
    double end;
    double centre;
  };

  [[nodiscard]] double value(const step& within, double quantile) const {
    return within.centre +
           window_ * ((quantile - within.start) / (within.end - within.start) - 0.5);
  }

  std::vector<step> steps_;
  double window_ = 0;
};

}  // namespace subcount::detail
