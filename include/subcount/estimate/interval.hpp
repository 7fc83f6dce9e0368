// Garwood's exact interval for the mean of a Poisson variable, from one value of it.
//
// The hits of a class are a sum of independent draws, each of which hits or not. Such a sum has
// thinner tails than the Poisson variable with its mean, so the interval covers at least as often
// as it says, however few the hits are.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <concepts>
#include <limits>
#include <numbers>
#include <optional>

#include "subcount/core/integers.hpp"

namespace subcount::detail {

class hit_intervals {
 public:
  struct interval {
    double low;
    double high;
  };

  explicit hit_intervals(double confidence)
      : tail_((1 - confidence) / 2), z_(where_falls_to(tail_, 64, normal_tail)) {}

  /// For the hits that were to be expected.
  interval around(u64 hits) {
    const auto seen = static_cast<double>(hits);
    if (hits >= exact_.size()) return {gamma_quantile(seen, -z_), gamma_quantile(seen + 1, z_)};
    if (!exact_[hits]) {
      const double limit = 4 * seen + 64;  // even a tail of 2^-54 is reached before this
      const auto no_more = [&](double mean) { return poisson_sum(mean, 0, hits); };
      const auto no_fewer = [&](double mean) {
        return -poisson_sum(mean, hits, static_cast<u64>(limit));
      };
      exact_[hits] = {hits == 0 ? 0 : where_falls_to(-tail_, seen, no_fewer),
                      where_falls_to(tail_, limit, no_more)};
    }
    return *exact_[hits];
  }

  /// The fewest hits whose interval ends within this share of them. Its upper end is the farther.
  u64 hits_for(double relative_error) {
    u64 too_few = 0;
    u64 enough = u64{1} << 62;
    while (enough - too_few > 1) {
      const u64 hits = too_few + (enough - too_few) / 2;
      (around(hits).high <= (1 + relative_error) * static_cast<double>(hits) ? enough : too_few) =
          hits;
    }
    return enough;
  }

 private:
  /// From so many hits on, `gamma_quantile` is right to five digits at the usual confidences.
  static constexpr unsigned many_hits = 100;

  /// Where between 0 and `limit` a function that falls has some value, by bisection.
  template <std::invocable<double> Falling>
  static double where_falls_to(double value, double limit, Falling falling) {
    double before = 0;
    for (int step = 0; step < std::numeric_limits<double>::digits; ++step) {
      const double middle = (before + limit) / 2;
      (falling(middle) > value ? before : limit) = middle;
    }
    return limit;
  }

  static double normal_tail(double z) { return std::erfc(z / std::numbers::sqrt2) / 2; }

  /// The chance that a Poisson variable is between `least` and `most`.
  static double poisson_sum(double mean, u64 least, u64 most) {
    double sum = 0;
    double chance = std::exp(-mean);
    for (u64 value = 0; value <= most; chance *= mean / static_cast<double>(++value))
      sum += value >= least ? chance : 0;
    return sum;
  }

  /// After Wilson and Hilferty: the cube root of a gamma variable is very nearly normal.
  static double gamma_quantile(double shape, double z) {
    const double variance = 1 / (9 * shape);
    const double root = 1 - variance + z * std::sqrt(variance);
    return shape * root * root * root;
  }

  double tail_;
  double z_;
  std::array<std::optional<interval>, many_hits> exact_{};
};

}  // namespace subcount::detail
