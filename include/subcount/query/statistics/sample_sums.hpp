// How the count of each pattern in a graph compares with its counts in random graphs.
#pragma once

#include <cstddef>
#include <limits>
#include <span>
#include <vector>

#include "subcount/core/count_type.hpp"
#include "subcount/core/integers.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/wide_integer.hpp"
#include "subcount/result/motif.hpp"

namespace subcount::detail {

/// Sums over samples. They are exact, so that their order does not matter.
class sample_sums {
 public:
  /// `observed` must outlive this.
  explicit sample_sums(std::span<const u128> observed)
      : observed_(observed), powers_(2 * observed.size()), tails_(2 * observed.size()) {}

  void add_sample(std::span<const u128> counts) {
    for (std::size_t i = 0; i < counts.size(); ++i) {
      tails_[2 * i] += counts[i] >= observed_[i];
      tails_[2 * i + 1] += counts[i] <= observed_[i];
      if (counts[i] == 0) continue;
      powers_[2 * i] += counts[i];
      powers_[2 * i + 1] += wide_integer(counts[i]) * counts[i];
    }
  }

  void operator+=(const sample_sums& other) {
    for (std::size_t i = 0; i < tails_.size(); ++i) {
      powers_[i] += other.powers_[i];
      tails_[i] += other.tails_[i];
    }
  }

  void sum_over_team(job& work) {
    work.sum_over_team(powers_.data(), powers_.size());
    work.sum_over_team(tails_.data(), tails_.size());
  }

  template <any_pattern Pattern>
  [[nodiscard]] basic_motif<Pattern> summary(std::size_t i, const Pattern& shape,
                                             u64 samples) const {
    const auto n = static_cast<double>(samples);
    const wide_integer& sum = powers_[2 * i];
    wide_integer spread = powers_[2 * i + 1] * samples;
    spread -= sum * sum;
    const double sd = samples == 1 ? 0 : __builtin_sqrt(spread.approximate() / (n * (n - 1)));
    wide_integer excess = wide_integer(observed_[i]) * samples;
    excess -= sum;
    const double z =
        sd == 0 ? std::numeric_limits<double>::quiet_NaN() : signed_value(excess) / n / sd;
    const auto p_value = [&](u64 extreme) { return static_cast<double>(1 + extreme) / (1 + n); };
    return {shape, to_count(observed_[i]), sum.approximate() / n,     sd,
            z,     p_value(tails_[2 * i]), p_value(tails_[2 * i + 1])};
  }

 private:
  /// Of a number that has wrapped if it is negative.
  static double signed_value(const wide_integer& number) {
    wide_integer negated;
    negated -= number;
    return number.approximate() <= negated.approximate() ? number.approximate()
                                                         : -negated.approximate();
  }

  std::span<const u128> observed_;
  std::vector<wide_integer> powers_;  // for each pattern, its counts and their squares
  std::vector<u64> tails_;            // the samples with at least the observed count, and at most
};

}  // namespace subcount::detail
