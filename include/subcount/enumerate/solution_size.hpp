// The k of an enumeration, and arrays of k slots. `Extent` is k if the compiler knows it, and
// otherwise `std::dynamic_extent`, so that one engine serves both.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <type_traits>
#include <vector>

#include "subcount/core/platform.hpp"

namespace subcount::detail {

template <std::size_t Extent>
class solution_size {
 public:
  explicit solution_size(std::size_t k) : k_(k) {}

  [[nodiscard]] std::size_t operator()() const {
    return Extent == std::dynamic_extent ? k_ : Extent;
  }

 private:
  std::size_t k_;
};

/// Past this many, slots are on the heap even if their number is known.
inline constexpr std::size_t most_fixed_slots = 64;

template <std::semiregular T, std::size_t Extent>
using slots = std::conditional_t<Extent <= most_fixed_slots, std::array<T, Extent>, std::vector<T>>;

template <std::semiregular T, std::size_t Extent>
slots<T, Extent> make_slots([[maybe_unused]] std::size_t k) {
  if constexpr (Extent <= most_fixed_slots) {
    return {};
  } else {
    return std::vector<T>(k);
  }
}

}  // namespace subcount::detail
