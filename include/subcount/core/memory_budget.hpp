// Keeps a call's large tables within `options::memory_limit`.
#pragma once

#include <atomic>
#include <cstddef>
#include <utility>

#include "subcount/core/error.hpp"

namespace subcount::detail {

class memory_budget {
 public:
  explicit memory_budget(std::size_t limit) : limit_(limit) {}

  [[nodiscard]] std::size_t limit() const { return limit_; }
  [[nodiscard]] std::size_t used() const { return used_; }

  /// Some bytes of the budget, given back when it is destroyed.
  class share {
   public:
    share() = default;

    /// Throws `limit_exceeded` if there are not that many left.
    share(memory_budget& budget, std::size_t bytes) : budget_(&budget), bytes_(bytes) {
      const std::size_t total = budget.used_ += bytes;
      if (total <= budget.limit_) return;
      budget.used_ -= bytes;
      fail<limit_exceeded>("the tables for this count need ", total,
                           " bytes or more, and the memory limit is ", budget.limit_);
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
  std::size_t limit_;
  std::atomic<std::size_t> used_ = 0;
};

}  // namespace subcount::detail
