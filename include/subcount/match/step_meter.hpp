// Holds a walk to a budget of steps, and reports them as its progress.
#pragma once

#include <atomic>
#include <limits>

#include "subcount/core/running/job.hpp"

namespace subcount::detail {

/// A worker hands its steps to the meter once it has taken so many.
inline constexpr u64 steps_between_polls = 4096;

inline constexpr double unlimited_steps = std::numeric_limits<double>::infinity();

/// Adds up the steps of all the workers of one walk.
struct step_meter {
  job& work;
  double budget = unlimited_steps;
  /// If the whole walk is expected to take so many steps, they are reported as its progress.
  double expected = 0;
  std::atomic<u64> steps = 0;

  /// Throws if the walk is to end.
  [[gnu::noinline]] void spend(unsigned worker, u64 more) {
    work.poll();
    const auto spent = static_cast<double>(steps += more);
    if (spent > budget) throw loop_ended{};
    if (worker == 0 && expected != 0) work.report_steps(spent, expected);
  }
};

}  // namespace subcount::detail
