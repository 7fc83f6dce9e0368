// Tallies each clique once, from its lowest vertex, in the graph among that one's higher
// neighbours.
#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "subcount/typed_census/tally.hpp"
#include "subcount/typed_census/walked_graph.hpp"

namespace subcount::detail {

/// A vertex of that graph is a position among the higher neighbours.
template <class_key Key>
class clique_walk {
 public:
  using tally = typename class_tally<Key>::part;

  clique_walk(const walked_graph<Key>& g, tally& sums)
      : g_(g), sums_(sums), order_(g.layout.order()), position_(g.ranked.vertex_count(), 0) {
    for (buffer<u32>& each : candidates_) each.reset(g.ranked.max_higher());
  }

  void from_bottom(vertex bottom) {
    heads_ = g_.ranked.higher(bottom);
    const auto size = static_cast<u32>(heads_.size());
    if (size + 1 < order_) return;
    rows_[0] = g_.form.link_of_edge.data() + g_.ranked.first_edge(bottom);
    for (u32 i = 0; i < size; ++i) candidates_[1][i] = i;
    if (order_ > 2) gather();
    extend(1, g_.vertex_at(0, bottom), size);
  }

 private:
  /// Each row has a spare entry before it, for the links that lead elsewhere.
  [[nodiscard]] u32* row_of(u32 v) { return links_.data() + v * (heads_.size() + 1) + 1; }

  void gather() {
    links_.assign(heads_.size() * (heads_.size() + 1), 0);
    for (u32 i = 0; i < heads_.size(); ++i) position_[heads_[i]] = i + 1;
    for (u32 i = 0; i + 1 < heads_.size(); ++i) {
      u32* const spare = row_of(i) - 1;
      g_.for_each_rising_link(heads_[i], [&](vertex w, u32 link) { spare[position_[w]] = link; });
    }
    for (const vertex v : heads_) position_[v] = 0;
  }

  /// The `size` candidates for `place` are joined to the vertices at all lower places.
  SUBCOUNT_NO_CLONES void extend(unsigned place, const Key& lower, u32 size) {
    const u32* const candidates = candidates_[place].data();
    if (place + 2 < order_) g_.work.poll();
    for (u32 i = 0; i + order_ - place <= size; ++i) {
      const u32 v = candidates[i];
      Key key = lower | g_.vertex_at(place, heads_[v]);
      for (unsigned low = 0; low < place; ++low) key = key | g_.link_at(low, place, rows_[low][v]);
      if (place + 1 == order_) {
        sums_.add(key, 1);
        continue;
      }
      const u32* const row = rows_[place] = row_of(v);
      u32* const next = candidates_[place + 1].data();
      u32 kept = 0;
      for (u32 j = i + 1; j < size; ++j) {
        next[kept] = candidates[j];
        kept += row[candidates[j]] != 0;
      }
      if (kept + place + 1 >= order_) extend(place + 1, key, kept);
    }
  }

  const walked_graph<Key>& g_;
  tally& sums_;
  unsigned order_;
  /// Counted from 1, and 0 for any other vertex.
  buffer<u32> position_;
  std::span<const vertex> heads_;
  buffer<u32> links_;
  /// By place: the links from its vertex, and the candidates for it.
  std::array<const u32*, max_typed_class_vertices> rows_{};
  std::array<buffer<u32>, max_typed_class_vertices> candidates_;
};

}  // namespace subcount::detail
