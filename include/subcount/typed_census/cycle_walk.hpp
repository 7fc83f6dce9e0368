// Tallies each cycle on four or five vertices without its chords, from the wedges that fall from
// its highest vertex, the *top*. The wedges to one end are counted by kind: the type of their
// middle vertex, and their two links.
#pragma once

#include <utility>
#include <vector>

#include "subcount/typed_census/tally.hpp"
#include "subcount/typed_census/walked_graph.hpp"

namespace subcount::detail {

/// The top has place 0 in a key. On four vertices the end has place 1 and the two middles follow.
/// On five, the two ends have places 1 and 2, and their middles 3 and 4.
template <class_key Key>
class cycle_walk {
 public:
  using tally = typename class_tally<Key>::part;

  cycle_walk(const walked_graph<Key>& g, tally& sums)
      : g_(g),
        sums_(sums),
        on_five_(g.layout.order() == 5),
        first_kind_(g.ranked.vertex_count(), 0),
        link_from_top_(on_five_ ? g.ranked.vertex_count() : 0, 0),
        link_from_middle_(link_from_top_.size(), 0) {}

  void from_top(vertex top) {
    if (g_.ranked.lower(top).size() < 2) return;
    kinds_.resize(1);
    g_.for_each_link(top, top, [&](vertex middle, u32 upper) {
      g_.for_each_link(middle, top,
                       [&](vertex end, u32 lower) { ++kind_at(end, wedge(middle, upper, lower)); });
    });
    on_five_ ? tally_five_cycles(top) : tally_four_cycles(top);
    for (const vertex end : ends_) first_kind_[end] = 0;
    ends_.clear();
  }

 private:
  struct kind {
    two_places<Key> key;
    u32 wedges;
    /// The next with the same end, or 0.
    u32 next;
  };

  /// Its links are from the top to the middle, and from the middle to the end.
  [[nodiscard]] SUBCOUNT_INLINE two_places<Key> wedge(vertex middle, u32 upper, u32 lower) const {
    const auto at = [&](unsigned place, unsigned end) {
      return g_.vertex_at(place, middle) | g_.link_at(0, place, upper) |
             g_.link_at(end, place, g_.form.catalogue->reversed[lower]);
    };
    return on_five_ ? two_places<Key>{at(3, 1), at(4, 2)} : two_places<Key>{at(2, 1), at(3, 1)};
  }

  /// The number of such wedges.
  SUBCOUNT_INLINE u32& kind_at(vertex end, const two_places<Key>& key) {
    u32& first = first_kind_[end];
    for (u32 i = first; i != 0; i = kinds_[i].next) {
      if (kinds_[i].key.first == key.first) return kinds_[i].wedges;
    }
    if (first == 0) ends_.push_back(end);
    kinds_.push_back({key, 0, std::exchange(first, static_cast<u32>(kinds_.size()))});
    return kinds_.back().wedges;
  }

  /// Two wedges to one end close one cycle.
  void tally_four_cycles(vertex top) {
    for (const vertex end : ends_) {
      const Key base = g_.vertex_at(0, top) | g_.vertex_at(1, end);
      for (u32 i = first_kind_[end]; i != 0; i = kinds_[i].next) {
        const kind& a = kinds_[i];
        if (a.wedges > 1) sums_.add(base | a.key.beside(a.key), choose<2>(a.wedges));
        if (a.next != 0) g_.work.poll();
        for (u32 j = a.next; j != 0; j = kinds_[j].next)
          sums_.add(base | a.key.beside(kinds_[j].key), u128{a.wedges} * kinds_[j].wedges);
      }
    }
  }

  [[nodiscard]] Key base_of(vertex top, vertex low, vertex high, u32 link) const {
    return g_.vertex_at(0, top) | g_.vertex_at(1, low) | g_.vertex_at(2, high) |
           g_.link_at(1, 2, link);
  }

  /// Two wedges to the ends of an edge close one, unless either runs through the other's end or
  /// both have the same middle.
  void tally_five_cycles(vertex top) {
    g_.for_each_link(top, top, [&](vertex v, u32 link) { link_from_top_[v] = link; });
    for (const vertex low : ends_) {
      g_.work.poll();
      g_.for_each_rising_link(low, [&](vertex high, u32 link) {
        if (first_kind_[high] == 0) return;
        // Where an end has no link from the top, no wedge has this key.
        const Key through_high =
            wedge(high, link_from_top_[high], g_.form.catalogue->reversed[link]).first;
        const Key through_low = wedge(low, link_from_top_[low], link).second;
        const Key base = base_of(top, low, high, link);
        for (u32 i = first_kind_[low]; i != 0; i = kinds_[i].next) {
          const u64 to_low = kinds_[i].wedges - (kinds_[i].key.first == through_high);
          for (u32 j = first_kind_[high]; to_low != 0 && j != 0; j = kinds_[j].next) {
            const u64 to_high = kinds_[j].wedges - (kinds_[j].key.second == through_low);
            sums_.add(base | kinds_[i].key.first | kinds_[j].key.second, u128{to_low} * to_high);
          }
        }
      });
    }
    g_.for_each_link(top, top, [&](vertex middle, u32 upper) {
      link_from_top_[middle] = 0;
      take_back_triangles(top, middle, upper);
    });
  }

  void take_back_triangles(vertex top, vertex middle, u32 upper) {
    constexpr u128 minus_one = ~u128{0};
    g_.work.poll();
    g_.for_each_link(middle, top, [&](vertex v, u32 link) { link_from_middle_[v] = link; });
    g_.for_each_link(middle, top, [&](vertex low, u32 lower) {
      g_.for_each_rising_link(low, [&](vertex high, u32 link) {
        if (link_from_middle_[high] == 0) return;
        sums_.add(base_of(top, low, high, link) | wedge(middle, upper, lower).first |
                      wedge(middle, upper, link_from_middle_[high]).second,
                  minus_one);
      });
      link_from_middle_[low] = 0;
    });
  }

  const walked_graph<Key>& g_;
  tally& sums_;
  bool on_five_;
  std::vector<kind> kinds_;
  std::vector<vertex> ends_;
  buffer<u32> first_kind_;
  buffer<u32> link_from_top_;
  buffer<u32> link_from_middle_;
};

}  // namespace subcount::detail
