// Orders of the vertices by a small key, such as the degree.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "subcount/core/running/crew.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/dealer.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount::detail {

/// Sorts 0, 1, 2, ... stably by `keys`. `ends[k]` becomes the number of keys up to k.
inline void sort_by_key(std::span<const u32> keys, vertex_order& order, buffer<u32>& ends) {
  u32 largest = 0;
  for (const u32 key : keys) largest = std::max(largest, key);
  ends.assign(std::size_t{largest} + 1, 0);
  for (const u32 key : keys) ++ends[key];
  sizes_to_starts(ends);
  order.vertex_at.reset(keys.size());
  order.rank_of.reset(keys.size());
  for (vertex v = 0; v < keys.size(); ++v) {
    const u32 rank = ends[keys[v]]++;
    order.rank_of[v] = rank;
    order.vertex_at[rank] = v;
  }
}

/// The same order, found by the workers of a large job.
inline vertex_order order_by_key(std::span<const u32> keys, crew& work) {
  vertex_order order;
  if (work.workers() == 1) {
    buffer<u32> ends;
    sort_by_key(keys, order, ends);
    return order;
  }
  // The few vertices with this key or more share a bucket, and are sorted afterwards.
  constexpr u32 large_key = 1024;
  const auto bucket_of = [keys](std::size_t v) { return std::min(keys[v], u32{large_key}); };
  order = {buffer<vertex>(keys.size()), buffer<vertex>(keys.size())};
  vertex* const vertex_at = order.vertex_at.data();
  vertex* const rank_of = order.rank_of.data();
  dealer by_key(work, keys.size(), large_key + 1, bucket_of);
  by_key.deal([=](std::size_t v, auto take) {
    vertex_at[rank_of[v] = static_cast<vertex>(take(bucket_of(v)))] = static_cast<vertex>(v);
  });
  const auto first_large = static_cast<vertex>(by_key.start(large_key));
  std::sort(vertex_at + first_large, vertex_at + keys.size(),
            [keys](vertex u, vertex v) { return keys[u] != keys[v] ? keys[u] < keys[v] : u < v; });
  for (vertex rank = first_large; rank < keys.size(); ++rank) rank_of[vertex_at[rank]] = rank;
  return order;
}

}  // namespace subcount::detail
