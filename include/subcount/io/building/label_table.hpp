// Numbers labels as they are first seen. Two labels are one vertex only if their text is equal.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string_view>
#include <utility>

#include "subcount/core/integers.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/vertex.hpp"
#include "subcount/io/building/label_list.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

/// A hash table in which a plain number is its own key, so that its text is neither hashed nor
/// compared. Memory is linear in the labels, whatever their values.
class label_table {
 public:
  /// The number of `label`, which gets the next one if it is new.
  vertex number_of(std::string_view label) {
    if (2 * size() >= slots_.size()) grow();
    const u64 key = key_of(label);
    slot& place = slots_[position_of(key, label)];
    if (place.number == absent) {
      checked_vertex_count(size() + 1);
      labels_.push_back(label);
      place = {key, static_cast<vertex>(size() - 1)};
    }
    return place.number;
  }

  /// Returns whether `label` is new.
  bool insert(std::string_view label) {
    const std::size_t before = size();
    return number_of(label) == before;
  }

  [[nodiscard]] std::optional<vertex> find(std::string_view label) const {
    const vertex number = slots_[position_of(key_of(label), label)].number;
    return number == absent ? std::nullopt : std::optional(number);
  }

  [[nodiscard]] std::size_t size() const { return labels_.size(); }
  [[nodiscard]] const label_list& labels() const& { return labels_; }
  [[nodiscard]] label_list labels() && { return std::move(labels_); }

 private:
  static constexpr vertex absent = ~vertex{0};
  static constexpr u64 text_bit = u64{1} << 63;  // set in the key of a label that is no number

  struct slot {
    u64 key;
    vertex number;
  };

  static u64 key_of(std::string_view label) {
    const std::optional<u64> value = plain_number(label);
    return value ? *value : std::hash<std::string_view>{}(label) | text_bit;
  }

  /// The slot of `label`, or the empty one where it belongs.
  [[nodiscard]] std::size_t position_of(u64 key, std::string_view label) const {
    std::size_t i = wrapped(scramble(key));
    for (; slots_[i].number != absent; i = wrapped(i + 1)) {
      if (slots_[i].key == key && (key < text_bit || labels_[slots_[i].number] == label)) break;
    }
    return i;
  }

  void grow() {
    const buffer<slot> old = std::exchange(slots_, buffer<slot>(2 * slots_.size(), {0, absent}));
    for (const slot& moved : old) {
      if (moved.number == absent) continue;
      std::size_t i = wrapped(scramble(moved.key));
      while (slots_[i].number != absent) i = wrapped(i + 1);
      slots_[i] = moved;
    }
  }

  [[nodiscard]] std::size_t wrapped(u64 i) const { return i & (slots_.size() - 1); }

  label_list labels_;
  buffer<slot> slots_{16, {0, absent}};
};

}  // namespace subcount::detail::io
