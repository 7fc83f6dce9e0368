// Gaussian elimination modulo the prime 2^127 - 1, for small systems with whole solutions.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"

namespace subcount::detail {

/// Rows in reduced echelon form. Each has the coefficients of the unknowns, then its right side.
class echelon_form {
 public:
  explicit echelon_form(std::size_t unknowns) : by_pivot_(unknowns) {}

  /// Keeps an equation whose left side is independent of those so far, and says whether it did.
  bool add(const std::vector<i64>& coefficients, u128 right_side = 0) {
    row next;
    for (const i64 each : coefficients)
      next.push_back(each < 0 ? prime - static_cast<u128>(-each) : static_cast<u128>(each));
    next.push_back(right_side % prime);
    for (std::size_t i = 0; i < by_pivot_.size(); ++i) eliminate(next, by_pivot_[i], i);

    std::size_t pivot = 0;
    while (pivot < by_pivot_.size() && next[pivot] == 0) ++pivot;
    if (pivot == by_pivot_.size()) return false;
    const u128 scale = inverse(next[pivot]);
    for (u128& entry : next) entry = product(entry, scale);
    for (row& other : by_pivot_) eliminate(other, next, pivot);
    by_pivot_[pivot] = std::move(next);
    return true;
  }

  /// Once there are as many equations as unknowns.
  [[nodiscard]] u128 solution(std::size_t unknown) const { return by_pivot_[unknown].back(); }

 private:
  using row = std::vector<u128>;
  static constexpr u128 prime = (u128{1} << 127) - 1;

  static u128 sum(u128 a, u128 b) { return a + b >= prime ? a + b - prime : a + b; }

  static u128 product(u128 a, u128 b) {
    u128 result = 0;
    for (; b != 0; b /= 2, a = sum(a, a)) result = b % 2 != 0 ? sum(result, a) : result;
    return result;
  }

  /// It is a^(prime - 2), by Fermat's little theorem.
  static u128 inverse(u128 a) {
    u128 result = 1;
    for (u128 exponent = prime - 2; exponent != 0; exponent /= 2, a = product(a, a))
      result = exponent % 2 != 0 ? product(result, a) : result;
    return result;
  }

  /// Clears `target` at the `pivot` of `source`, if both rows are there.
  static void eliminate(row& target, const row& source, std::size_t pivot) {
    if (target.empty() || source.empty()) return;
    const u128 times = prime - target[pivot];
    for (std::size_t i = 0; i < target.size(); ++i)
      target[i] = sum(target[i], product(source[i], times));
  }

  /// Empty where no row has that pivot yet.
  std::vector<row> by_pivot_;
};

}  // namespace subcount::detail
