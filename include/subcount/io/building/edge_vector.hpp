// The edges of a file in the order it gives them, and the removal of those it gives twice.
#pragma once

#include <bit>
#include <cstddef>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/prefetch.hpp"
#include "subcount/core/running/system.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount::detail::io {

using edge_vector = std::vector<edge_list::edge>;

/// Makes room for `count` edges, on huge pages: a fault for each small one costs more than parsing.
inline void reserve_edges(edge_vector& edges, std::size_t count) {
  edges.reserve(count);
  ask_for_huge_pages(edges.data(), edges.capacity() * sizeof(edge_list::edge));
}

/// Gives vertex `first` the number 0, and so on.
inline void renumber_from(vertex first, edge_vector& edges) {
  if (first == 0) return;
  for (edge_list::edge& e : edges) e = {e[0] - first, e[1] - first};
}

constexpr u64 pair_key(vertex high, vertex low) { return u64{high} << 32 | low; }

constexpr u64 edge_key(edge_list::edge e) {
  return e[0] < e[1] ? pair_key(e[0], e[1]) : pair_key(e[1], e[0]);
}

/// Tells in constant space whether each arc came with its reverse, by a 64-bit sum of hashes.
class arc_balance {
 public:
  void add(vertex from, vertex to) { sum_ += hash(from, to) - hash(to, from); }
  [[nodiscard]] bool is_symmetric() const { return sum_ == 0; }

 private:
  static u64 hash(vertex from, vertex to) { return scramble(scramble(pair_key(from, to))); }

  u64 sum_ = 0;
};

/// Whether the edges rise by their lower ends or by their higher ends, and so hold no repeat.
inline bool strictly_rise(const edge_vector& edges) {
  bool by_lower = true;
  bool by_higher = true;
  for (std::size_t i = 1; i < edges.size() && (by_lower || by_higher); ++i) {
    const u64 before = edge_key(edges[i - 1]);
    const u64 key = edge_key(edges[i]);
    by_lower = by_lower && before < key;
    by_higher = by_higher && std::rotl(before, 32) < std::rotl(key, 32);
  }
  return by_lower || by_higher;
}

/// Zeroes each of `keys` that repeats an earlier one, and returns how many did. None is zero.
inline std::size_t zero_repeats(u64* keys, std::size_t count, buffer<u64>& seen) {
  seen.assign(4 * count + 1, 0);
  std::size_t repeats = 0;
  for (std::size_t i = 0; i < count; ++i) {
    // The high bits of the hash chose the bucket. The slots past 3 * count end every probe.
    auto slot =
        static_cast<std::size_t>(u128{std::rotl(scramble(keys[i]), 32)} * (3 * count) >> 64);
    while (seen[slot] != 0 && seen[slot] != keys[i]) ++slot;
    if (seen[slot] == 0) {
      seen[slot] = keys[i];
    } else {
      keys[i] = 0;
      ++repeats;
    }
  }
  return repeats;
}

/// Erases each edge that repeats an earlier one, in either direction unless they `are_arcs`, and
/// returns how many did. There are no loops. The edges are dealt by hash, in order, into buckets
/// that fit the cache.
inline std::size_t erase_repeats(edge_vector& edges, bool are_arcs) {
  if (strictly_rise(edges)) return 0;
  const auto key_of = [are_arcs](edge_list::edge e) {
    return are_arcs ? pair_key(e[0], e[1]) : edge_key(e);
  };
  constexpr std::size_t bucket_size = std::size_t{1} << 14;
  const std::size_t buckets = edges.size() / bucket_size + 1;
  const auto bucket_of = [=](edge_list::edge e) {
    return static_cast<std::size_t>(u128{scramble(key_of(e))} * buckets >> 64);
  };
  std::vector<std::size_t> start(buckets + 1);
  for (const edge_list::edge e : edges) ++start[bucket_of(e) + 1];
  for (std::size_t b = 0; b < buckets; ++b) start[b + 1] += start[b];

  constexpr std::size_t ahead = 16;
  buffer<u64> keys(edges.size() + ahead);
  std::vector<std::size_t> next = start;
  for (const edge_list::edge e : edges) {
    u64* const place = &keys[next[bucket_of(e)]++];
    prefetch_line<true>(place + ahead);
    *place = key_of(e);
  }

  std::size_t repeats = 0;
  buffer<u64> seen;
  for (std::size_t b = 0; b < buckets; ++b) {
    repeats += zero_repeats(&keys[start[b]], start[b + 1] - start[b], seen);
  }
  if (repeats == 0) return 0;

  std::size_t kept = 0;
  for (const edge_list::edge e : edges) {
    const u64* const place = &keys[start[bucket_of(e)]++];
    prefetch_line(place + ahead);
    edges[kept] = e;
    kept += *place != 0;
  }
  edges.resize(kept);
  return repeats;
}

}  // namespace subcount::detail::io
