// The 4-cycles of a directed graph, with any chords. Each is two wedges from its highest vertex,
// the top, to one end.
#pragma once

#include <array>
#include <cstddef>
#include <iterator>

#include "subcount/core/integers.hpp"
#include "subcount/core/link.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/scatter_table.hpp"
#include "subcount/directed/tally.hpp"
#include "subcount/directed/wedges.hpp"
#include "subcount/graph/link_graph.hpp"
#include "subcount/pattern/small_digraph.hpp"

namespace subcount::detail {

/// A 4-cycle as one of its vertices sees it: two wedges to the opposite vertex.
struct four_cycle {
  link_type first;
  link_type second;
  link_type other_first;
  link_type other_second;

  static constexpr std::size_t types = std::size(link_types);
  static constexpr std::size_t sorts = types * types * types * types;

  [[nodiscard]] constexpr std::size_t number() const {
    return (((first - 1) * types + second - 1) * types + other_first - 1) * types + other_second -
           1;
  }

  /// The code of each number, with that vertex as 0.
  static constexpr std::array<digraph_code, sorts> codes() {
    std::array<digraph_code, sorts> all{};
    for (std::size_t number = 0; number < sorts; ++number) {
      const auto link = [&](std::size_t unit) { return link_types[number / unit % types]; };
      all[number] = link_code(0, 1, link(types * types * types)) |
                    link_code(1, 2, link(types * types)) | link_code(0, 3, link(types)) |
                    link_code(3, 2, link(1));
    }
    return all;
  }
};

/// By `four_cycle::number`, each cycle once in each direction. A graph has fewer than 2^63.
using four_cycle_counts = std::array<u64, four_cycle::sorts>;

inline void tally_four_cycles(const four_cycle_counts& counts, role_tally& tally) {
  static constexpr auto codes = four_cycle::codes();
  for (std::size_t i = 0; i < counts.size(); ++i) tally.add(codes[i], counts[i]);
}

/// Adds the cycles whose top is `top`. A wedge closes one with each earlier wedge to its end.
inline void count_four_cycles(const link_graph& g, vertex top, link_wedge_table& wedges,
                              four_cycle_counts& counts) {
  if (g.ranked().lower(top).size() < 2) return;
  g.for_each_link_below(top, top, [&](vertex middle, link_type first) {
    wedge_counts earlier[link_values];
    g.for_each_link_below(middle, top, [&](vertex end, link_type second) {
      wedge_counts& to_end = wedges.open(end);
      earlier[second] += to_end;
      to_end.add_one(first, second);
    });
    for (const link_type second : link_types) {
      earlier[second].for_each([&](link_type other_first, link_type other_second, u64 count) {
        counts[four_cycle{first, second, other_first, other_second}.number()] +=
            cycle_directions * count;
      });
    }
  });
  wedges.clear();
}

using four_cycle_table = scatter_table<u64, four_cycle::sorts>;

/// Adds each cycle whose top is `top` to the rows of its four vertices.
inline void scatter_four_cycles(const link_graph& g, vertex top, link_wedge_table& wedges,
                                const four_cycle_table::writer& rows) {
  if (g.ranked().lower(top).size() < 2) return;
  g.for_each_link_below(top, top, [&](vertex middle, link_type first) {
    g.for_each_link_below(middle, top, [&](vertex end, link_type second) {
      wedges.open(end).add_one(first, second);
    });
  });
  const auto back = [](link_type link) { return from_other_end(link); };
  g.for_each_link_below(top, top, [&](vertex middle, link_type first) {
    wedge_counts all[link_values];  // to the ends of this middle's wedges, by their second link
    link_degrees own{};
    g.for_each_link_below(middle, top, [&](vertex end, link_type second) {
      all[second] += wedges[end];
      ++own[second];
    });
    for (const link_type second : link_types) {
      if (own[second] == 0) continue;
      all[second].for_each([&](link_type other_first, link_type other_second, u64 count) {
        if (other_first == first && other_second == second) count -= own[second];
        if (count == 0) return;
        rows.add(top, four_cycle{first, second, other_first, other_second}.number(), count);
        rows.add(middle, four_cycle{back(first), other_first, second, back(other_second)}.number(),
                 cycle_directions * count);
      });
    }
  });
  for (const vertex end : wedges.ends()) {
    u32 total = 0;
    wedges[end].for_each([&](link_type, link_type, u32 count) { total += count; });
    if (total < 2) continue;
    wedges[end].for_each([&](link_type first, link_type second, u64 count) {
      if (count == 0) return;
      wedges[end].for_each([&](link_type other_first, link_type other_second, u32 others) {
        others -= other_first == first && other_second == second;
        rows.add(
            end,
            four_cycle{back(second), back(first), back(other_second), back(other_first)}.number(),
            count * others);
      });
    });
  }
  wedges.clear();
}

}  // namespace subcount::detail
