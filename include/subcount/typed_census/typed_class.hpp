// A typed graph on up to five vertices as a row of numbers, and that row as the key of a table.
#pragma once

#include <array>
#include <bit>
#include <compare>
#include <concepts>

#include "subcount/core/integers.hpp"
#include "subcount/graph/types/typed_form.hpp"
#include "subcount/pattern/small_digraph.hpp"

namespace subcount::detail {

inline constexpr unsigned max_typed_class_vertices = 5;
inline constexpr unsigned max_directed_class_vertices = 4;

/// The pairs among so many vertices. They are numbered by their higher vertex, then their lower.
constexpr unsigned pair_count(unsigned order) { return order * (order - 1) / 2; }

/// Its fields are the number of its plain shape, the type of each vertex, and the link of each pair
/// from its lower end. The shape is 0 until the vertices are numbered canonically. Classes are then
/// in order by their vertices, their graphlet or mfinder id, and their types.
struct typed_class {
  static constexpr unsigned shape_field = 0;
  static constexpr unsigned first_link_field = 1 + max_typed_class_vertices;
  static constexpr unsigned field_count = first_link_field + pair_count(max_typed_class_vertices);
  static constexpr unsigned type_field(unsigned v) { return 1 + v; }
  static constexpr unsigned link_field(unsigned low, unsigned high) {
    return first_link_field + pair_count(high) + low;
  }

  [[nodiscard]] u32 type(unsigned v) const { return fields[type_field(v)]; }
  [[nodiscard]] u32 link(unsigned from, unsigned to, const type_catalogue& catalogue) const {
    return from < to ? fields[link_field(from, to)]
                     : catalogue.reversed[fields[link_field(to, from)]];
  }

  /// Joins two parts that have no field in common.
  friend typed_class operator|(typed_class a, const typed_class& b) {
    for (unsigned i = 0; i < field_count; ++i) a.fields[i] |= b.fields[i];
    return a;
  }
  friend auto operator<=>(const typed_class&, const typed_class&) = default;

  std::array<u32, field_count> fields{};
};

inline u64 hash_of_class(u64 packed) { return scramble(packed); }
inline u64 hash_of_class(const typed_class& c) {
  u64 hash = 0;
  for (unsigned i = 0; i < typed_class::field_count; i += 2)
    hash = scramble(hash + (u64{c.fields[i]} << 32 | c.fields[i + 1]));
  return hash;
}

/// A class in one word if its fields fit, and otherwise as it is. The two have the same order.
template <class Key>
concept class_key = std::same_as<Key, u64> || std::same_as<Key, typed_class>;

template <class_key Key>
struct counted_class {
  Key key;
  u128 count;
};

/// Where each field of the classes on `order` vertices lies in a word.
class class_layout {
 public:
  class_layout(const type_catalogue& catalogue, unsigned order) : order_(order) {
    constexpr std::size_t most_shapes = 256;
    const auto add = [&](unsigned field, std::size_t values) {
      const auto width = static_cast<unsigned>(std::bit_width(values - 1));
      shifts_[field] = bits_;
      masks_[field] = static_cast<u32>((u64{1} << width) - 1);
      bits_ += width;
    };
    for (unsigned pair = pair_count(order); pair-- > 0;)
      add(typed_class::first_link_field + pair, catalogue.links.size());
    for (unsigned v = order; v-- > 0;)
      add(typed_class::type_field(v), catalogue.vertex_type_count());
    add(typed_class::shape_field, most_shapes);
  }

  [[nodiscard]] unsigned order() const { return order_; }
  [[nodiscard]] bool fits_a_word() const { return bits_ <= 64; }

  /// The key that has only this field.
  template <class_key Key>
  [[nodiscard]] SUBCOUNT_INLINE Key with(unsigned field, u32 value) const {
    Key key{};
    if constexpr (std::same_as<Key, u64>) {
      key = u64{value} << shifts_[field];
    } else {
      key.fields[field] = value;
    }
    return key;
  }

  [[nodiscard]] u32 field(u64 key, unsigned which) const {
    return static_cast<u32>(key >> shifts_[which]) & masks_[which];
  }
  [[nodiscard]] static u32 field(const typed_class& c, unsigned which) { return c.fields[which]; }

  template <class_key Key>
  [[nodiscard]] Key packed(const typed_class& c) const {
    if constexpr (std::same_as<Key, u64>) {
      u64 key = 0;
      for (unsigned i = 0; i < typed_class::field_count; ++i) key |= with<u64>(i, c.fields[i]);
      return key;
    } else {
      return c;
    }
  }

  template <class_key Key>
  [[nodiscard]] typed_class unpacked(const Key& key) const {
    typed_class c;
    for (unsigned i = 0; i < typed_class::field_count; ++i) c.fields[i] = field(key, i);
    return c;
  }

 private:
  unsigned order_;
  unsigned bits_ = 0;
  std::array<unsigned, typed_class::field_count> shifts_{};
  std::array<u32, typed_class::field_count> masks_{};
};

}  // namespace subcount::detail
