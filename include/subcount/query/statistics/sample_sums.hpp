// How the count of each pattern in a graph compares with its counts in random graphs.
#pragma once

#include <array>
#include <cstddef>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/count_type.hpp"
#include "subcount/core/integers.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/wide_integer.hpp"
#include "subcount/result/motif.hpp"

namespace subcount::detail {

/// Sums over the samples for one pattern. They are exact, so that their order does not matter. A
/// sample with no copy adds nothing, so a pattern may first be met in any sample.
class sample_sums {
 public:
  void add_sample(u128 count, u128 observed) {
    if (count == 0) return;
    powers_[0] += count;
    powers_[1] += wide_integer(count) * count;
    tails_[0] += count >= observed;
    tails_[1] += count > observed;
  }

  void operator+=(const sample_sums& other) {
    for (std::size_t i = 0; i < 2; ++i) {
      powers_[i] += other.powers_[i];
      tails_[i] += other.tails_[i];
    }
  }

  /// Each member has those of the same patterns, in the same order.
  static void sum_over_team(std::span<sample_sums> all, job& work) {
    if (!work.is_in_team()) return;
    std::vector<wide_integer> powers;
    std::vector<u64> tails;
    for (const sample_sums& each : all) {
      powers.insert(powers.end(), each.powers_.begin(), each.powers_.end());
      tails.insert(tails.end(), each.tails_.begin(), each.tails_.end());
    }
    work.sum_over_team(powers.data(), powers.size());
    work.sum_over_team(tails.data(), tails.size());
    for (std::size_t i = 0; i < powers.size(); ++i) {
      all[i / 2].powers_[i % 2] = powers[i];
      all[i / 2].tails_[i % 2] = tails[i];
    }
  }

  template <any_pattern Pattern>
  [[nodiscard]] basic_motif<Pattern> summary(Pattern shape, u128 observed, u64 samples) const {
    const auto n = static_cast<double>(samples);
    const wide_integer& sum = powers_[0];
    wide_integer spread = powers_[1] * samples;
    spread -= sum * sum;
    const double sd = samples == 1 ? 0 : __builtin_sqrt(spread.approximate() / (n * (n - 1)));
    wide_integer excess = wide_integer(observed) * samples;
    excess -= sum;
    const double z =
        sd == 0 ? std::numeric_limits<double>::quiet_NaN() : signed_value(excess) / n / sd;
    const auto p_value = [&](u64 extreme) { return static_cast<double>(1 + extreme) / (1 + n); };
    const double p_high = p_value(observed == 0 ? samples : tails_[0]);
    const double p_low = p_value(samples - tails_[1]);
    return {std::move(shape), to_count(observed), sum.approximate() / n, sd, z, p_high, p_low};
  }

 private:
  /// Of a number that has wrapped if it is negative.
  static double signed_value(const wide_integer& number) {
    wide_integer negated;
    negated -= number;
    return number.approximate() <= negated.approximate() ? number.approximate()
                                                         : -negated.approximate();
  }

  std::array<wide_integer, 2> powers_{};  // the counts, and their squares
  std::array<u64, 2> tails_{};            // the samples with at least the observed count, and more
};

}  // namespace subcount::detail
