// Seeded random numbers that are the same with every standard library.
#pragma once

#include "subcount/core/integers.hpp"

namespace subcount::detail {

class random_source {
 public:
  explicit random_source(u64 seed) : state_(scramble(seed)) {}

  u64 bits() { return scramble(scramble(state_ += 0x9e3779b97f4a7c15)); }
  u64 below(u64 limit) { return static_cast<u64>(u128{bits()} * limit >> 64); }
  /// At least 0 and less than 1.
  double fraction() { return static_cast<double>(bits() >> 11) * 0x1p-53; }

 private:
  u64 state_;
};

}  // namespace subcount::detail
