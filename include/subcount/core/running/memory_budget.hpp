// Keeps a call's large tables within `options::memory_limit`.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <utility>

#include "subcount/core/error.hpp"
#include "subcount/core/running/system.hpp"

namespace subcount::detail {

/// 4 GiB, or half of the memory of the machine or of the control group if that is less.
inline std::size_t default_memory_limit(std::size_t most = std::size_t{4} << 30) {
  return static_cast<std::size_t>(std::min<u64>(most, physical_memory() / 2));
}

[[noreturn]] inline void fail_past_limit(std::size_t bytes, std::size_t limit) {
  fail<limit_exceeded>("the tables for this count need ", bytes,
                       " bytes or more, and the memory limit is ", limit);
}

class memory_budget {
 public:
  /// With a `limit` of 0 it has the default.
  explicit memory_budget(std::size_t limit) : limit_(limit) {}

  [[nodiscard]] std::size_t limit() const { return limit_ != 0 ? limit_ : default_memory_limit(); }
  [[nodiscard]] std::size_t used() const { return used_; }

  /// Some bytes of the budget, given back when it is destroyed.
  class share {
   public:
    share() = default;

    /// Throws `limit_exceeded` if there are not that many left.
    share(memory_budget& budget, std::size_t bytes) : budget_(&budget), bytes_(bytes) {
      const std::size_t total = budget.used_ += bytes;
      if (budget.holds(total)) return;
      budget.used_ -= bytes;
      fail_past_limit(total, budget.limit());
    }

    share(share&& other) noexcept
        : budget_(other.budget_), bytes_(std::exchange(other.bytes_, 0)) {}
    share& operator=(share&& other) noexcept {
      std::swap(budget_, other.budget_);
      std::swap(bytes_, other.bytes_);
      return *this;
    }
    ~share() {
      if (bytes_ != 0) budget_->used_ -= bytes_;
    }

   private:
    memory_budget* budget_ = nullptr;
    std::size_t bytes_ = 0;
  };

 private:
  /// To learn the default takes longer than a whole small count, so little tables do not ask.
  [[nodiscard]] bool holds(std::size_t bytes) const {
    constexpr std::size_t within_any_default = std::size_t{1} << 20;
    return (limit_ == 0 && bytes <= within_any_default) || bytes <= limit();
  }

  std::size_t limit_;
  std::atomic<std::size_t> used_ = 0;
};

}  // namespace subcount::detail
