// Places each connected base of k - 2 vertices, and tallies the pairs around it from the number of
// vertices of each kind. A *kind* is a type with a link to each vertex of the base.
//
// The highest vertex of a base is placed first, and each vertex that is placed splits the kinds of
// its neighbours. The last one only says how it changes their sizes. If the sizes are s and it
// changes them by d, the pairs are those within s, those between s and d, and those within d. The
// first two are added up for all the last vertices of one kind at once, so a last vertex costs
// nothing for the neighbours or the kinds of a hub beside it.
#pragma once

#include <cstddef>
#include <span>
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
        next_last_(base_size_ > 1 ? g.ranked.vertex_count() : 0) {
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

  /// On five, for the triples whose highest vertex is `top`, and in which the highest neighbour of
  /// that is `lower(top)[index]`. The first of its leaves stands for them all.
  void around_triples(vertex top, std::size_t index) {
    const std::span<const vertex> lower = g_.ranked.lower(top);
    const std::size_t leaves = g_.ranked.leaves_of(top).size();
    if (index >= lower.size() || (index != 0 && index < leaves)) return;
    const placed first = place(top, 0);
    const auto with_second = [&](std::size_t at) {
      const auto joined_to_top = static_cast<u32>(kinds_.size());
      const placed second = place(lower[at], 1);
      for (std::size_t i = leaves; i < at; ++i) offer(lower[i]);
      g_.for_each_link(lower[at], top, [&](vertex v, u32) {
        if (kind_of_[v] >= joined_to_top && kinds_[kind_of_[v]].parent < first_joined_) offer(v);
      });
      tally_offered(first.key | second.key);
      lift(second);
    };
    for (std::size_t leaf = 0; leaf < leaves; ++leaf) {
      if (index == 0) with_second(leaf);
      ++kinds_[kind_of_[lower[leaf]]].leaves;
    }
    if (index >= leaves) with_second(index);
    lift(first);
  }

 private:
  /// The kind of the vertices in the base. Then comes one for each type, for the vertices that have
  /// no link to it.
  static constexpr u32 in_base = 0;
  static constexpr vertex no_vertex = ~vertex{0};

  struct kind {
    two_places<Key> key{};
    /// It is the part of `parent` that has this link from one more vertex.
    u32 parent = 0;
    u32 link = 0;
    /// The parts into which that vertex splits a kind are a list, which ends with 0.
    u32 first_part = 0;
    u32 next_part = 0;
    /// Those that can be the last of the base: a list, and so many leaves, which change no size.
    vertex first_last = no_vertex;
    u32 leaves = 0;
    i64 size = 0;
    /// By one last vertex, and by all those of one kind.
    i64 change = 0;
    i64 all_changes = 0;
  };

  struct placed {
    vertex v;
    u32 own_kind;
    u32 first_new_kind;
    Key key;
  };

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

  void offer(vertex v) { next_last_[v] = std::exchange(kinds_[kind_of_[v]].first_last, v); }

  void tally_offered(const Key& others) {
    const auto old_kinds = static_cast<u32>(kinds_.size());
    for (u32 own = first_joined_; own < old_kinds; ++own) {
      vertex last = std::exchange(kinds_[own].first_last, no_vertex);
      u32 bases = kinds_[own].leaves;
      if (last == no_vertex && bases == 0) continue;
      const Key base = others | key_in_base(own, base_size_ - 1);
      for (; last != no_vertex; last = next_last_[last], ++bases) tally_changes(base, last);
      --kinds_[own].size;
      tally_with_sizes(base, bases, old_kinds);
      ++kinds_[own].size;
      end_splitting(old_kinds);
      kinds_.resize(old_kinds);
      for (u32 i = first_joined_; i < old_kinds; ++i) kinds_[i].all_changes = 0;
    }
  }

  /// The pairs within the changes that one last vertex makes.
  void tally_changes(const Key& base, vertex last) {
    changed_.clear();
    g_.for_each_link(last, [&](vertex w, u32 link) {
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
      a.all_changes += change;
      add(base, a, a, change * (change - 1) / 2);
      for (std::size_t j = i + 1; j < changed_.size(); ++j)
        add(base, a, kinds_[changed_[j]], change * kinds_[changed_[j]].change);
    }
  }

  /// For so many `bases`, the pairs within the sizes of the old kinds, and between those and the
  /// changes.
  void tally_with_sizes(const Key& base, u32 bases, u32 old_kinds) {
    const auto wide = [](i64 number) { return static_cast<u128>(number); };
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

  /// A negative number of pairs wraps.
  template <class Pairs>
    requires std::same_as<Pairs, i64> || std::same_as<Pairs, u128>
  SUBCOUNT_INLINE void add(const Key& base, const kind& a, const kind& b, Pairs pairs) {
    if (pairs != 0) sums_.add(base | a.key.beside(b.key), static_cast<u128>(pairs));
  }

  static constexpr u32 rows_between_polls = 64;

  const walked_graph<Key>& g_;
  tally& sums_;
  unsigned base_size_;
  u32 first_joined_;
  std::vector<kind> kinds_;
  buffer<u32> kind_of_;
  buffer<vertex> next_last_;
  std::vector<u32> changed_;
};

}  // namespace subcount::detail
