// Which pairs of vertices are joined, in a graph that keeps changing.
#pragma once

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstddef>

#include "subcount/core/integers.hpp"
#include "subcount/core/prefetch.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount::detail {

/// A bit for each pair. The two ends of a pair differ, and may come in either order.
class pair_bit_set {
 public:
  static constexpr u64 bytes_for(u64 vertices) { return vertices * vertices / 16; }

  pair_bit_set(std::size_t vertices, std::size_t)
      : words_(place(0, static_cast<vertex>(vertices)) / 64 + 1, 0) {}

  [[nodiscard]] bool contains(vertex u, vertex v) const {
    const u64 bit = place(u, v);
    return (words_[bit / 64] >> bit % 64 & 1) != 0;
  }
  [[nodiscard]] std::size_t bytes() const { return sizeof(u64) * words_.size(); }
  /// Here alone, `u` may be `v`.
  void prefetch(vertex u, vertex v) const { prefetch_line<true>(&words_[place(u, v) / 64]); }

  void insert(vertex u, vertex v) { flip(place(u, v)); }
  void erase(vertex u, vertex v) { flip(place(u, v)); }

 private:
  static u64 place(vertex u, vertex v) {
    const vertex low = std::min(u, v);
    return choose<2>(u ^ v ^ low) + low;
  }
  void flip(u64 bit) { words_[bit / 64] ^= u64{1} << bit % 64; }

  buffer<u64> words_;
};

/// The same in memory linear in the pairs. A pair lies in the first bucket from its home that had
/// room, and each bucket counts the pairs that passed it, so erasing moves nothing.
class pair_hash_set {
 public:
  pair_hash_set(std::size_t, std::size_t most_pairs) : buckets_(most_pairs / usual_pairs + 1, {}) {}

  [[nodiscard]] bool contains(vertex u, vertex v) const {
    const u64 key = key_of(u, v);
    std::size_t at = home(key);
    for (std::size_t left = buckets_.size(); left != 0; --left, at = after(at)) {
      const bool is_here = buckets_[at].slots_with(key) != 0;
      if (is_here || buckets_[at].passed == 0) return is_here;
    }
    return false;
  }

  [[nodiscard]] std::size_t bytes() const { return sizeof(bucket) * buckets_.size(); }
  void prefetch(vertex u, vertex v) const { prefetch_line<true>(&buckets_[home(key_of(u, v))]); }

  void insert(vertex u, vertex v) {
    const u64 key = key_of(u, v);
    replace(key, empty, key, 1);
  }
  void erase(vertex u, vertex v) {
    const u64 key = key_of(u, v);
    replace(key, key, empty, -1);
  }

 private:
  static constexpr u64 empty = 0;
  static constexpr unsigned slots = 7;
  /// In a bucket. So few that one in a thousand overflows.
  static constexpr std::size_t usual_pairs = 2;

  struct alignas(64) bucket {
    u64 keys[slots];
    i64 passed;

    [[nodiscard]] unsigned slots_with(u64 key) const {
      unsigned found = 0;
#pragma GCC unroll 8
      for (unsigned i = 0; i < slots; ++i) found |= unsigned{keys[i] == key} << i;
      return found;
    }
  };

  static u64 key_of(vertex u, vertex v) {
    const vertex low = std::min(u, v);
    return u64{u ^ v ^ low} << 32 | low;
  }
  [[nodiscard]] std::size_t home(u64 key) const {
    return static_cast<std::size_t>(u128{scramble(key)} * buckets_.size() >> 64);
  }
  [[nodiscard]] std::size_t after(std::size_t at) const {
    return at + 1 == buckets_.size() ? 0 : at + 1;
  }

  /// Changes the first `before` from the home of `key` on.
  void replace(u64 key, u64 before, u64 now, i64 passing) {
    for (std::size_t at = home(key);; at = after(at)) {
      if (const unsigned found = buckets_[at].slots_with(before)) {
        buckets_[at].keys[std::countr_zero(found)] = now;
        return;
      }
      buckets_[at].passed += passing;
    }
  }

  buffer<bucket> buckets_;
};

template <class T>
concept joined_pairs = std::same_as<T, pair_bit_set> || std::same_as<T, pair_hash_set>;

}  // namespace subcount::detail
