// How many vertices of each kind lie around an edge, from its triangles and the degrees of its
// ends.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>

#include "subcount/core/integers.hpp"
#include "subcount/core/link.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/scatter_table.hpp"
#include "subcount/directed/neighborhood.hpp"
#include "subcount/graph/link_graph.hpp"

namespace subcount::detail {

using kind_sizes = std::array<u32, kind_count(2)>;

constexpr link_kind kind_of(link_type from_first, link_type from_second) {
  return kind_digit(0, from_first) | kind_digit(1, from_second);
}

/// The same kind, with the two ends of the edge changed over.
constexpr link_kind turned(link_kind kind) { return kind_of(link_in(kind, 1), link_in(kind, 0)); }

class edge_kinds {
 public:
  edge_kinds(const link_graph& g, job& work) : g_(&g), triangles_(work, g.ranked().edge_count()) {}

  /// Enters the triangles whose lowest vertex is `bottom`, given its higher neighbours.
  void add_triangles(unsigned worker, vertex bottom, const link_neighborhood& higher) {
    const auto table = triangles_.open(worker);
    const u32 first_edge = g_->ranked().first_edge(bottom);
    const std::uint8_t* const links = g_->higher_links(bottom).data();
    higher.for_each_triangle([&](u32 low, u32 high, u32 edge, link_type link) {
      table.add(first_edge + low, column(links[high], link), 1);
      table.add(first_edge + high, column(links[low], from_other_end(link)), 1);
      table.add(edge, column(from_other_end(links[low]), from_other_end(links[high])), 1);
    });
  }

  /// Call it once all are entered.
  void close(job& work) { triangles_.close(work); }

  /// Of the other vertices, with `low` as the first end of `edge` and `high` as the second.
  [[nodiscard]] kind_sizes around(u32 edge, vertex low, vertex high) const {
    kind_sizes sizes{};
    for (const link_type link : link_types) {
      sizes[kind_of(link, no_link)] = g_->degrees(low)[link] - (link == g_->link_of_edge(edge));
      sizes[kind_of(no_link, link)] =
          g_->degrees(high)[link] - (from_other_end(link) == g_->link_of_edge(edge));
    }
#pragma GCC unroll 16
    for (std::size_t i = 0; i < columns; ++i) {
      const link_type from_low = link_types[i / types];
      const link_type from_high = link_types[i % types];
      const u32 shared = triangles_[edge][column(from_low, from_high)];
      sizes[kind_of(from_low, from_high)] = shared;
      sizes[kind_of(from_low, no_link)] -= shared;
      sizes[kind_of(no_link, from_high)] -= shared;
    }
    return sizes;
  }

 private:
  static constexpr std::size_t types = std::size(link_types);
  static constexpr std::size_t columns = types * types;

  static constexpr std::size_t column(link_type from_low, link_type from_high) {
    return (from_low - 1) * types + (from_high - 1);
  }

  const link_graph* g_;
  scatter_table<u32, columns> triangles_;
};

}  // namespace subcount::detail
