// The edges of a file in the order it gives them, and the removal of those it gives twice.
#pragma once

#include <algorithm>
#include <atomic>
#include <bit>
#include <concepts>
#include <cstddef>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/prefetch.hpp"
#include "subcount/core/running/crew.hpp"
#include "subcount/core/running/system.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/dealer.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount::detail::io {

using edge_vector = std::vector<edge_list::edge>;

/// Makes room for `count` edges, on huge pages: a fault for each small one costs more than parsing.
inline void reserve_edges(edge_vector& edges, std::size_t count) {
  edges.reserve(count);
  ask_for_huge_pages(edges.data(), edges.capacity() * sizeof(edge_list::edge));
}

/// The threads for the passes over some edges, or over the text that holds them.
class edge_crew : private options, public crew {
 public:
  edge_crew(unsigned most_threads, std::size_t edges)
      : options{.threads = most_threads}, crew(static_cast<const options&>(*this)) {
    size_for(edges / edges_per_work_in_a_pass);
  }
};

/// Calls `visit(edge)` for each, which may change it.
template <std::invocable<edge_list::edge&> Visit>
void for_each_edge(edge_vector& edges, crew& work, Visit visit) {
  work.for_each_range(edges.size(), [&](unsigned, std::size_t first, std::size_t last) {
    std::for_each(edges.data() + first, edges.data() + last, visit);
  });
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
  /// An arc is balanced only by a reverse of the same `kind`.
  void add(vertex from, vertex to, u64 kind = 0) {
    sum_ += hash(from, to, kind) - hash(to, from, kind);
  }
  [[nodiscard]] bool is_symmetric() const { return sum_ == 0; }

 private:
  static u64 hash(vertex from, vertex to, u64 kind) {
    return scramble(scramble(pair_key(from, to)) + kind);
  }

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
inline std::size_t erase_repeats(edge_vector& edges, bool are_arcs, unsigned threads = 1) {
  if (strictly_rise(edges)) return 0;
  const auto key_of = [are_arcs](edge_list::edge e) {
    return are_arcs ? pair_key(e[0], e[1]) : edge_key(e);
  };
  constexpr std::size_t bucket_size = std::size_t{1} << 14;
  const std::size_t buckets = edges.size() / bucket_size + 1;
  const auto bucket_of = [=, all = edges.data()](std::size_t i) {
    return static_cast<std::size_t>(u128{scramble(key_of(all[i]))} * buckets >> 64);
  };
  edge_crew work(threads, edges.size());
  dealer by_hash(work, edges.size(), buckets, bucket_of);
  constexpr std::size_t ahead = 16;
  buffer<u64> keys(edges.size() + ahead);
  by_hash.deal([=, all = edges.data(), dealt = keys.data()](std::size_t i, auto take) {
    u64* const place = dealt + take(bucket_of(i));
    prefetch_line<true>(place + ahead);
    *place = key_of(all[i]);
  });

  std::atomic<std::size_t> repeats = 0;
  per_worker<buffer<u64>> seen(work);
  work.for_each_part(buckets, [&](unsigned worker, std::size_t b) {
    repeats += zero_repeats(&keys[by_hash.start(b)], by_hash.start(b + 1) - by_hash.start(b),
                            seen.get(worker));
  });
  if (repeats == 0) return 0;

  // Each repeat becomes a loop, and then goes.
  by_hash.deal([=, all = edges.data(), dealt = keys.data()](std::size_t i, auto take) {
    const u64* const place = dealt + take(bucket_of(i));
    prefetch_line(place + ahead);
    all[i][0] = all[i][*place == 0];
  });
  std::size_t kept = 0;
  for (const edge_list::edge e : edges) {
    edges[kept] = e;
    kept += e[0] != e[1];
  }
  edges.resize(kept);
  return repeats;
}

}  // namespace subcount::detail::io
