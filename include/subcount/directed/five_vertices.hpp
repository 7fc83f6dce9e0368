// The tallies on five vertices, but for cliques. Both sweeps take a step for each wedge of the
// graph, so they are not linear where there are hubs.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "subcount/core/integers.hpp"
#include "subcount/core/link.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/directed/roles.hpp"
#include "subcount/directed/tally.hpp"
#include "subcount/directed/wedges.hpp"
#include "subcount/graph/link_graph.hpp"
#include "subcount/pattern/small_digraph.hpp"

namespace subcount::detail {

/// Tallies the pairs around each connected triple: a *centre* and two of its neighbours.
class triple_walk {
 public:
  explicit triple_walk(const link_graph& g) : g_(&g), kinds_(g.ranked().vertex_count(), 0) {}

  /// Takes the triples in which `high` is the higher of those neighbours. The centre of a triangle
  /// is its highest vertex.
  void tally_pairs(vertex centre, vertex high, role_tally& tally, const job& work) {
    if (g_->ranked().neighbors(centre)[0] == high) return;
    sizes around_two{};
    choose_vertex(centre, 0, around_two);
    choose_vertex(high, 1, around_two);
    g_->for_each_link_below(centre, high, [&](vertex low, link_type) {
      if (high > centre && link_in(kinds_[low], 1) != no_link) return;
      work.poll();
      sizes around = around_two;
      g_->for_each_link(
          low, [&](vertex x, link_type link) { ++around[kinds_[x] | kind_digit(2, link)]; });
      for (const link_type link : link_types) {
        for (link_kind kind = 0; kind < kind_count(2); ++kind)
          around[kind] -= around[kind | kind_digit(2, link)];
      }
      // The three are among one another's neighbours.
      const link_kind of_low = kinds_[low];
      --around[of_low];
      --around[kinds_[centre] | kind_digit(2, from_other_end(link_in(of_low, 0)))];
      --around[kinds_[high] | kind_digit(2, from_other_end(link_in(of_low, 1)))];
      tally.add_pairs<5>(kind_code(1, kinds_[high]) | kind_code(2, of_low), around);
    });
    for (const vertex v : {centre, high}) {
      for (const vertex x : g_->ranked().neighbors(v)) kinds_[x] = 0;
    }
  }

 private:
  using sizes = std::array<u32, kind_count(3)>;

  void choose_vertex(vertex v, unsigned place, sizes& around) {
    g_->for_each_link(v, [&](vertex x, link_type link) {
      --around[kinds_[x]];
      kinds_[x] = static_cast<u16>(kinds_[x] | kind_digit(place, link));
      ++around[kinds_[x]];
    });
  }

  const link_graph* g_;
  buffer<u16> kinds_;
};

/// Two wedges from vertex 0, whose ends are joined by `across`.
constexpr digraph_code five_cycle_code(link_type first, link_type second, link_type across,
                                       link_type other_first, link_type other_second) {
  return link_code(0, 1, first) | link_code(1, 2, second) | link_code(2, 3, across) |
         link_code(0, 4, other_first) | link_code(4, 3, other_second);
}

/// Tallies the 5-cycles that have no chord at `start`: an edge between the ends of two wedges. If
/// the wedges share their middle that is no cycle, and `take_back_paws` corrects for it.
inline void tally_five_cycles(const link_graph& g, vertex start, link_wedge_table& wedges,
                              role_tally& tally) {
  g.for_each_link(start, [&](vertex middle, link_type first) {
    g.for_each_link(middle,
                    [&](vertex end, link_type second) { wedges.open(end).add_one(first, second); });
  });
  wedges.open(start) = {};
  for (const vertex neighbor : g.ranked().neighbors(start)) wedges.open(neighbor) = {};

  for (const vertex end : wedges.ends()) {
    wedge_counts beyond[link_values];
    unsigned links_seen = 0;
    const std::uint8_t* link = g.higher_links(end).data();
    for (const vertex other : g.ranked().higher(end)) {
      links_seen |= only(*link);
      beyond[*link++] += wedges[other];
    }
    wedges[end].for_each([&](link_type first, link_type second, u64 count) {
      if (count == 0) return;
      for (const link_type across : members{links_seen}) {
        beyond[across].for_each([&](link_type other_first, link_type other_second, u32 others) {
          tally.add(five_cycle_code(first, second, across, other_first, other_second),
                    cycle_directions * count * others);
        });
      }
    });
  }
  wedges.clear();
}

/// Each induced paw was tallied as a 5-cycle that starts at its tail and passes its centre twice.
inline void take_back_paws(std::span<const u128> induced_on_four, role_tally& tally) {
  const role_table& classes = roles_on<4, digraph_role::of_graph>();
  for (std::size_t i = 0; i < classes.size(); ++i) {
    const small_digraph& shape = classes[i].canonical;
    const small_graph joined = shape.underlying();
    vertex_set of_degree[4]{};
    for (const unsigned v : members{joined.vertices()}) of_degree[joined.degree(v)] |= only(v);
    if (size_of(of_degree[1]) != 1) continue;
    const unsigned centre = lowest(of_degree[3]);
    const unsigned x = lowest(of_degree[2]);
    const unsigned y = lowest(of_degree[2] ^ only(x));
    const link_type tail = shape.link(lowest(of_degree[1]), centre);
    tally.add(
        five_cycle_code(tail, shape.link(centre, x), shape.link(x, y), tail, shape.link(centre, y)),
        -(cycle_directions * induced_on_four[i]));
  }
}

}  // namespace subcount::detail
