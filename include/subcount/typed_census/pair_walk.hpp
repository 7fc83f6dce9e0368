// Places each connected base of k - 2 vertices, and tallies the pairs around it from the number of
// vertices of each kind. A *kind* is a type with a link to each vertex of the base.
//
// Each vertex that is placed splits the kinds of its neighbours. The last of a base only says how
// it changes their sizes. If the sizes are s and it changes them by d, the pairs are those within
// s, those between s and d, and those within d. The first two are added up for all the last
// vertices of one kind at once, so a last vertex costs nothing for the neighbours or the kinds of a
// hub beside it.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "subcount/typed_census/tally.hpp"
#include "subcount/typed_census/walked_graph.hpp"

namespace subcount::detail {

template <class_key Key>
class pair_walk {
 public:
  using tally = typename class_tally<Key>::part;

  pair_walk(const walked_graph<Key>& g, tally& sums)
      : g_(g),
        sums_(sums),
        base_size_(g.layout.order() - 2),
        first_joined_(static_cast<u32>(g.form.catalogue->vertex_type_count()) + 1),
        kinds_(first_joined_),
        kind_of_(g.ranked.vertex_count()),
        offers_(1) {
    for (u32 type = 0; type + 1 < first_joined_; ++type)
      kinds_[type + 1].key = {g.type_at(base_size_, type), g.type_at(base_size_ + 1, type)};
    for (vertex v = 0; v < kind_of_.size(); ++v) kind_of_[v] = g.form.type_of[v] + 1;
  }

  /// On three vertices.
  void around_vertex(vertex v) {
    if (g_.ranked.degree(v) < 2) return;
    const placed centre = place(v, 0);
    tally_with_sizes(centre.key, 1, static_cast<u32>(kinds_.size()));
    lift(centre);
  }

  /// On four, for the edges whose higher end is `top`.
  void around_edges(vertex top) {
    if (g_.ranked.lower(top).empty()) return;
    const placed first = place(top, 0);
    for (const vertex v : g_.ranked.lower(top)) offer(v);
    tally_offered(first.key);
    lift(first);
  }

  struct placed {
    vertex v;
    u32 own_kind;
    u32 first_new_kind;
    Key key;
  };

  /// It lasts until a vertex is placed or lifted.
  [[nodiscard]] u32 kind_of(vertex v) const { return kind_of_[v]; }

  /// Puts `v` in the base. Vertices are lifted in the reverse order.
  placed place(vertex v, unsigned at) {
    const u32 own = std::exchange(kind_of_[v], in_base);
    const placed result{v, own, static_cast<u32>(kinds_.size()), key_in_base(own, at)};
    --kinds_[own].size;
    g_.for_each_link(v, [&](vertex w, u32 link) {
      if (kind_of_[w] == in_base) return;
      kind_of_[w] = part_of(kind_of_[w], at, link);
      ++kinds_[kind_of_[w]].size;
    });
    for (u32 i = result.first_new_kind; i < kinds_.size(); ++i)
      kinds_[kinds_[i].parent].size -= kinds_[i].size;
    end_splitting(result.first_new_kind);
    return result;
  }

  void lift(const placed& last) {
    for (const vertex w : g_.ranked.neighbors(last.v)) kind_of_[w] = kinds_[kind_of_[w]].parent;
    for (u32 i = last.first_new_kind; i < kinds_.size(); ++i)
      kinds_[kinds_[i].parent].size += kinds_[i].size;
    kinds_.resize(last.first_new_kind);
    kind_of_[last.v] = last.own_kind;
    ++kinds_[last.own_kind].size;
  }

  /// Says that `v` can be the last of the base. It stands for so many that change the same sizes.
  void offer(vertex v, u32 alike = 1) {
    const auto at = static_cast<u32>(offers_.size());
    offers_.push_back({v, alike, std::exchange(kinds_[kind_of_[v]].first_offer, at)});
  }

  /// `others` is the key of the vertices that are placed.
  void tally_offered(const Key& others) {
    const auto old_kinds = static_cast<u32>(kinds_.size());
    for (u32 own = first_joined_; own < old_kinds; ++own) {
      if (kinds_[own].first_offer == 0) continue;
      const Key base = others | key_in_base(own, base_size_ - 1);
      u32 bases = 0;
      for (u32 i = std::exchange(kinds_[own].first_offer, 0); i != 0; i = offers_[i].next) {
        tally_changes(base, offers_[i]);
        bases += offers_[i].alike;
      }
      --kinds_[own].size;
      tally_with_sizes(base, bases, old_kinds);
      ++kinds_[own].size;
      end_splitting(old_kinds);
      kinds_.resize(old_kinds);
      for (u32 i = first_joined_; i < old_kinds; ++i) kinds_[i].all_changes = 0;
    }
    offers_.resize(1);
  }

 private:
  /// The kind of the vertices in the base. Then comes one for each type, for the vertices that have
  /// no link to it.
  static constexpr u32 in_base = 0;

  struct kind {
    two_places<Key> key{};
    /// It is the part of `parent` that has this link from one more vertex.
    u32 parent = 0;
    u32 link = 0;
    /// The parts into which that vertex splits a kind are a list, which ends with 0.
    u32 first_part = 0;
    u32 next_part = 0;
    /// So are the offers of its vertices.
    u32 first_offer = 0;
    i64 size = 0;
    /// By one last vertex, and by all those of one kind.
    i64 change = 0;
    i64 all_changes = 0;
  };

  struct offered {
    vertex v;
    u32 alike;
    u32 next;
  };

  /// A negative number wraps.
  static u128 wide(i64 number) { return static_cast<u128>(number); }

  /// The key of a vertex of this kind at `place` in the base.
  [[nodiscard]] Key key_in_base(u32 of, unsigned place) const {
    const auto field = [&](unsigned which) { return g_.layout.field(kinds_[of].key.first, which); };
    Key key = g_.type_at(place, field(typed_class::type_field(base_size_)));
    for (unsigned low = 0; low < place; ++low)
      key = key | g_.link_at(low, place, field(typed_class::link_field(low, base_size_)));
    return key;
  }

  SUBCOUNT_INLINE u32 part_of(u32 whole, unsigned place, u32 link) {
    for (u32 part = kinds_[whole].first_part; part != 0; part = kinds_[part].next_part) {
      if (kinds_[part].link == link) return part;
    }
    const two_places<Key> key{kinds_[whole].key.first | g_.link_at(place, base_size_, link),
                              kinds_[whole].key.second | g_.link_at(place, base_size_ + 1, link)};
    const auto part = static_cast<u32>(kinds_.size());
    kinds_.push_back({key, whole, link, 0, std::exchange(kinds_[whole].first_part, part)});
    return part;
  }

  void end_splitting(u32 first_new_kind) {
    for (u32 i = first_new_kind; i < kinds_.size(); ++i) kinds_[kinds_[i].parent].first_part = 0;
  }

  /// The pairs within the changes that one last vertex makes.
  void tally_changes(const Key& base, const offered last) {
    changed_.clear();
    g_.for_each_link(last.v, [&](vertex w, u32 link) {
      if (kind_of_[w] == in_base) return;
      const u32 part = part_of(kind_of_[w], base_size_ - 1, link);
      if (kinds_[part].change++ == 0) changed_.push_back(part);
    });
    for (std::size_t i = 0, parts = changed_.size(); i < parts; ++i) {
      const u32 whole = kinds_[changed_[i]].parent;
      if (whole < first_joined_) continue;
      if (kinds_[whole].change == 0) changed_.push_back(whole);
      kinds_[whole].change -= kinds_[changed_[i]].change;
    }
    for (std::size_t i = 0; i < changed_.size(); ++i) {
      if (i % rows_between_polls == 0) g_.work.poll();
      kind& a = kinds_[changed_[i]];
      const i64 change = std::exchange(a.change, 0);
      a.all_changes += change * last.alike;
      add(base, a, a, wide(change * (change - 1) / 2) * last.alike);
      for (std::size_t j = i + 1; j < changed_.size(); ++j)
        add(base, a, kinds_[changed_[j]], wide(change * kinds_[changed_[j]].change) * last.alike);
    }
  }

  /// For so many `bases`, the pairs within the sizes of the old kinds, and between those and the
  /// changes.
  void tally_with_sizes(const Key& base, u32 bases, u32 old_kinds) {
    for (u32 i = first_joined_; i < old_kinds; ++i) {
      if ((i - first_joined_) % rows_between_polls == 0) g_.work.poll();
      const kind& a = kinds_[i];
      if (a.size == 0) continue;
      const u128 size = wide(a.size);
      const u128 in_all_bases = wide(a.size * bases + a.all_changes);
      add(base, a, a, wide(a.size * (a.size - 1) / 2) * bases + size * wide(a.all_changes));
      for (u32 j = i + 1; j < kinds_.size(); ++j) {
        const kind& b = kinds_[j];
        add(base, a, b, in_all_bases * wide(b.size) + size * wide(b.all_changes));
      }
    }
  }

  SUBCOUNT_INLINE void add(const Key& base, const kind& a, const kind& b, u128 pairs) {
    if (pairs != 0) sums_.add(base | a.key.beside(b.key), pairs);
  }

  static constexpr u32 rows_between_polls = 64;

  const walked_graph<Key>& g_;
  tally& sums_;
  unsigned base_size_;
  u32 first_joined_;
  std::vector<kind> kinds_;
  buffer<u32> kind_of_;
  std::vector<offered> offers_;
  std::vector<u32> changed_;
};

}  // namespace subcount::detail
