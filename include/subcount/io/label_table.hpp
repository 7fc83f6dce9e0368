// Numbers labels as they are first seen. Two labels are one vertex only if their text is equal.
#pragma once

#include <bit>
#include <cstddef>
#include <functional>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/graph/vertex.hpp"
#include "subcount/io/label_list.hpp"
#include "subcount/io/text.hpp"

namespace subcount::detail {

/// A hash table in which a plain number is its own key, so that its text is neither hashed nor
/// compared. In front stands an array for the numbers that are small beside the count of labels,
/// which in most files is all of them. Memory is linear in the labels, whatever their values.
class label_table {
 public:
  vertex number_of(std::string_view label) {
    const std::optional<u64> value = plain_number(label);
    if (!value) return find_or_add(std::hash<std::string_view>{}(label) | text_bit, label);
    if (*value < by_value_.size() && by_value_[*value] != absent) return by_value_[*value];

    const vertex v = find_or_add(*value, label);
    if (*value < 16 * labels_.size() + 1024) {
      if (*value >= by_value_.size()) by_value_.resize(std::bit_ceil(*value + 1), absent);
      by_value_[*value] = v;
    }
    return v;
  }

  [[nodiscard]] const label_list& labels() const& { return labels_; }
  [[nodiscard]] label_list labels() && { return std::move(labels_); }

 private:
  static constexpr vertex absent = ~vertex{0};
  static constexpr u64 text_bit = u64{1} << 63;  // set in the key of a label that is no number

  struct slot {
    u64 key = 0;
    vertex number = absent;
  };

  vertex find_or_add(u64 key, std::string_view label) {
    if (2 * labels_.size() >= slots_.size()) grow();
    std::size_t i = home_of(key);
    for (; slots_[i].number != absent; i = after(i)) {
      const auto [other_key, v] = slots_[i];
      if (other_key == key && (key < text_bit || labels_[v] == label)) return v;
    }
    slots_[i] = {key, static_cast<vertex>(labels_.size())};
    labels_.push_back(label);
    checked_vertex_count(labels_.size());
    return slots_[i].number;
  }

  void grow() {
    for (const slot& moved : std::exchange(slots_, std::vector<slot>(2 * slots_.size()))) {
      if (moved.number == absent) continue;
      std::size_t i = home_of(moved.key);
      while (slots_[i].number != absent) i = after(i);
      slots_[i] = moved;
    }
  }

  /// Fibonacci hashing, twice: once alone clusters multiples of some strides.
  [[nodiscard]] std::size_t home_of(u64 key) const {
    constexpr u64 golden_ratio = 0x9E3779B97F4A7C15;
    const u64 once = key * golden_ratio;
    return ((once ^ (once >> 32)) * golden_ratio) >> std::countl_zero(u64{slots_.size() - 1});
  }

  [[nodiscard]] std::size_t after(std::size_t i) const { return (i + 1) & (slots_.size() - 1); }

  label_list labels_;
  std::vector<slot> slots_ = std::vector<slot>(16);
  std::vector<vertex> by_value_;
};

}  // namespace subcount::detail
