// A list with a fixed capacity. Unlike a std::vector, it can be the value of a constant.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

#include "subcount/core/platform.hpp"

namespace subcount::detail {

template <std::semiregular T, std::size_t Capacity>
struct bounded_vector {
  std::size_t size = 0;
  T items[Capacity]{};

  constexpr bounded_vector() = default;
  constexpr bounded_vector(const std::vector<T>& all) {
    for (const T& each : all) items[size++] = each;
  }

  constexpr void push_back(const T& item) { items[size++] = item; }

  [[nodiscard]] constexpr const T* begin() const { return items; }
  [[nodiscard]] constexpr const T* end() const { return items + size; }
  [[nodiscard]] constexpr std::span<const T> span() const { return {items, size}; }
};

/// A constant `bounded_vector` in an array of just its size, which is all that the program holds.
template <const auto& List>
inline constexpr auto trimmed = []<std::size_t... I>(std::index_sequence<I...>) {
  return std::array<std::remove_cvref_t<decltype(List.items[0])>, List.size>{List.items[I]...};
}(std::make_index_sequence<List.size>{});

}  // namespace subcount::detail
