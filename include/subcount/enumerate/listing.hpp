// What the sinks that list share: the caller's vertices, and the caller's visitor.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/job.hpp"
#include "subcount/graph/prepared_graph.hpp"

namespace subcount::detail {

template <vertex_descriptor V, std::destructible Visitor>
struct listing {
  listing(const prepared_graph<V>& ready, const job& owner, Visitor& callback)
      : work(owner), visitor(callback) {
    names.reserve(ready.ranked.vertex_count());
    for (vertex v = 0; v < ready.ranked.vertex_count(); ++v)
      names.push_back(ready.descriptor_of(v));
  }

  /// Calls `body` with each of `items`, of which a hub has too many to go without a poll.
  template <std::copyable Item, std::invocable<Item> Body>
  [[gnu::always_inline]] void for_each(std::span<const Item> items, Body body) const {
    constexpr std::size_t between_polls = 256;
    while (!items.empty()) {
      work.poll();
      const std::size_t size = std::min(items.size(), between_polls);
      for (const Item item : items.first(size)) body(item);
      items = items.subspan(size);
    }
  }

  const job& work;
  Visitor& visitor;
  std::vector<V> names;  // by rank
};

}  // namespace subcount::detail
