// The lists of a typed graph, arranged so that the vertices of one type, and a vertex's neighbours
// of one type, can be had without looking at any others.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>

#include "subcount/core/running/crew.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/types/typed_form.hpp"

namespace subcount::detail {

/// Some consecutive vertices or arcs.
struct index_range {
  u32 first = 0;
  u32 last = 0;

  [[nodiscard]] u32 size() const { return last - first; }
  friend bool operator==(const index_range&, const index_range&) = default;
};

/// Its vertices are *places*: they are numbered by type, and within a type by rising degree. Every
/// list is sorted. An *arc* is a position in the concatenated lists.
class type_lists {
 public:
  /// Stands for all the types of vertices at once.
  static constexpr u32 any_type = ~u32{0};

  template <deferred<typed_form> Form>
  type_lists(const Form& form, crew& work) {
    const ranked_graph& g = *form.ranked;
    const std::size_t types = form.catalogue->vertex_type_count();
    sort_vertices(form, types);
    buffer<u32> next(g.vertex_count() + 1, 0);
    for (vertex v = 0; v < g.vertex_count(); ++v) next[v] = g.degree(rank_at_[v]);
    const u32 arcs = sizes_to_starts(next);
    stride_ =
        types * g.vertex_count() <= starts_per_element * (g.vertex_count() + arcs) ? types : 1;
    starts_.reset(stride_ * g.vertex_count() + 1);
    starts_[stride_ * g.vertex_count()] = arcs;
    heads_.reset(arcs);
    links_.reset(arcs);
    near_types_.assign(g.vertex_count(), 0);
    const buffer<u32> link_of_arc = g.by_arc<u32>(
        work, [&](u32 edge) { return form.link_of_edge[edge]; },
        [&](u32 link) { return form.catalogue->reversed[link]; });

    // Going up the places appends to every list in order.
    for (u32 type = 0; type < types; ++type) {
      for (vertex v = 0; type < stride_ && v < g.vertex_count(); ++v)
        starts_[v * stride_ + type] = next[v];
      for (vertex head = first_of_type_[type]; head < first_of_type_[type + 1]; ++head) {
        work.poll();
        const u32* link = link_of_arc.data() + g.first_arc(rank_at_[head]);
        for (const vertex neighbor : g.neighbors(rank_at_[head])) {
          const vertex tail = place_of_[neighbor];
          near_types_[tail] |= type_bit(type);
          heads_[next[tail]] = head;
          links_[next[tail]++] = form.catalogue->reversed[*link++];
        }
      }
    }
  }

  [[nodiscard]] u32 vertex_count() const { return static_cast<u32>(rank_at_.size()); }
  [[nodiscard]] u32 arc_count() const { return static_cast<u32>(heads_.size()); }
  [[nodiscard]] vertex rank_at(vertex place) const { return rank_at_[place]; }
  [[nodiscard]] vertex place_of(vertex rank) const { return place_of_[rank]; }

  [[nodiscard]] index_range vertices(u32 type) const {
    if (type == any_type) return {0, vertex_count()};
    return {first_of_type_[type], first_of_type_[type + 1]};
  }

  [[nodiscard]] index_range arcs(vertex v) const {
    return {starts_[v * stride_], starts_[(v + 1) * stride_]};
  }
  /// Those that lead to one type.
  [[nodiscard]] SUBCOUNT_INLINE index_range arcs(vertex v, u32 type) const {
    if (type < stride_ && stride_ != 1)
      return {starts_[v * stride_ + type], starts_[v * stride_ + type + 1]};
    return type == any_type ? arcs(v) : search_arcs(v, type);
  }

  [[nodiscard]] std::span<const vertex> heads(index_range some) const {
    return heads_.slice(some.first, some.last);
  }
  [[nodiscard]] vertex head(u32 arc) const { return heads_[arc]; }
  /// From the tail of the arc.
  [[nodiscard]] u32 link(u32 arc) const { return links_[arc]; }

  /// Past 64 types, some share a bit.
  static constexpr u64 type_bit(u32 type) { return type == any_type ? 0 : u64{1} << type % 64; }
  /// The bits of the types among the neighbours of `v`.
  [[nodiscard]] u64 near_types(vertex v) const { return near_types_[v]; }

 private:
  /// A start is kept for each vertex and type if they are at most so many for each vertex and arc.
  static constexpr std::size_t starts_per_element = 4;

  template <deferred<typed_form> Form>
  void sort_vertices(const Form& form, std::size_t types) {
    const ranked_graph& g = *form.ranked;
    const auto sort_by = [&](std::size_t keys, auto key_of) {
      buffer<u32> starts(keys + 1, 0);
      for (const vertex v : rank_at_) ++starts[key_of(v)];
      sizes_to_starts(starts);
      for (const vertex v : rank_at_) place_of_[v] = starts[key_of(v)]++;
      for (vertex v = 0; v < g.vertex_count(); ++v) rank_at_[place_of_[v]] = v;
    };
    rank_at_.reset(g.vertex_count());
    place_of_.reset(g.vertex_count());
    first_of_type_.assign(types + 1, 0);
    for (vertex v = 0; v < g.vertex_count(); ++v)
      rank_at_[v] = v, ++first_of_type_[form.type_of[v]];
    sizes_to_starts(first_of_type_);
    sort_by(g.max_degree() + std::size_t{1}, [&](vertex v) { return g.degree(v); });
    sort_by(types, [&](vertex v) { return form.type_of[v]; });
  }

  [[nodiscard]] index_range search_arcs(vertex v, u32 type) const {
    if ((near_types_[v] & type_bit(type)) == 0) return {};
    const index_range all = arcs(v);
    const auto below = [&](vertex bound) {
      return all.first + static_cast<u32>(count_below(heads(all), bound));
    };
    return {below(first_of_type_[type]), below(first_of_type_[type + 1])};
  }

  buffer<vertex> rank_at_;
  buffer<vertex> place_of_;
  buffer<vertex> first_of_type_;
  /// For each vertex, the start of its arcs to each type, or with a stride of 1 of them all.
  buffer<u32> starts_;
  std::size_t stride_ = 1;
  buffer<vertex> heads_;
  buffer<u32> links_;
  buffer<u64> near_types_;
};

/// What a `typed::graph` is inside.
struct typed_host {
  typed_form form;
  type_lists lists;
};

}  // namespace subcount::detail
