// The state of a search for connected edge sets.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/enumerate/seeds.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

enum class edge_set_kind : unsigned char { connected, tree };

/// An edge that leaves a partial solution at `tail`.
struct directed_edge {
  vertex tail;
  vertex head;
};

/// The vertices *inside* a partial solution, and adjacency lists of the *open* edges: those neither
/// chosen nor excluded. An edge is closed by moving it past the end of its lists, so opening it
/// again takes only their old lengths.
class edge_instance {
 public:
  explicit edge_instance(const ranked_graph& g)
      : g_(g),
        targets_(2 * g.edge_count()),
        degrees_(g.vertex_count(), 0),
        cuts_(2 * g.edge_count()),
        is_shuffled_(g.vertex_count(), false),
        shuffled_(g.vertex_count()),
        is_inside_(g.vertex_count(), false),
        inside_(g.vertex_count()) {
    std::copy_n(g.targets(), targets_.size(), targets_.data());
  }

  /// A state to go back to.
  struct checkpoint {
    std::size_t cuts = 0;
    u32 inside = 0;
  };

  /// Opens just the edges before `seed`, which lead every sorted list, and leaves nothing inside.
  void start_from(seed_edge seed) {
    restore({});
    while (shuffled_count_ != 0) {
      const vertex v = shuffled_[--shuffled_count_];
      std::copy_n(g_.neighbors(v).data(), degrees_[v], &targets_[g_.first_arc(v)]);
      is_shuffled_[v] = false;
    }
    while (end_.root < seed.root) {
      move_end(static_cast<u32>(g_.lower(end_.root).size()));
      end_ = {end_.root + 1, 0};
    }
    while (end_.root > seed.root) {
      move_end(0);
      end_ = {end_.root - 1, static_cast<u32>(g_.lower(end_.root - 1).size())};
    }
    move_end(seed.index);
  }

  [[nodiscard]] checkpoint save() const { return {cut_count_, inside_count_}; }

  void restore(checkpoint state) {
    while (cut_count_ > state.cuts) {
      const cut last = cuts_[--cut_count_];
      degrees_[last.v] = last.degree;
    }
    while (inside_count_ > state.inside) remove_last();
  }

  [[nodiscard]] std::size_t vertex_count() const { return g_.vertex_count(); }
  [[nodiscard]] bool is_inside(vertex v) const { return is_inside_[v]; }
  [[nodiscard]] std::span<const vertex> inside() const { return inside_.slice(0, inside_count_); }

  void add(vertex v) {
    is_inside_[v] = true;
    inside_[inside_count_++] = v;
  }
  void remove_last() { is_inside_[inside_[--inside_count_]] = false; }

  [[nodiscard]] u32 degree(vertex v) const { return degrees_[v]; }

  /// The list of `v`, or its part from `first` up to `last`.
  [[nodiscard]] std::span<const vertex> neighbors(vertex v) const {
    return neighbors(v, 0, degrees_[v]);
  }
  [[nodiscard]] std::span<const vertex> neighbors(vertex v, u32 first, u32 last) const {
    steps_ += 1 + last - first;
    return {targets_.data() + g_.first_arc(v) + first, last - first};
  }

  /// The lists, and the entries in them, that have been read.
  [[nodiscard]] u64 steps() const { return steps_; }

  /// Moves the neighbours of `v` that pass `test` to the front of its list, and counts them.
  template <std::predicate<vertex> Test>
  u32 move_to_front(vertex v, Test test) {
    if (!is_shuffled_[v]) shuffled_[shuffled_count_++] = v;
    is_shuffled_[v] = true;
    vertex* const list = targets_.data() + g_.first_arc(v);
    const u32 size = degrees_[v];
    steps_ += 1 + size;
    u32 front = 0;
    for (u32 i = 0; i < size; ++i) {
      const vertex u = list[i];
      list[i] = list[front];
      list[front] = u;
      front += test(u);
    }
    return front;
  }

  /// These close edges at `v` only. The caller closes their other ends, if those stay in reach.
  void shorten(vertex v, u32 size) {
    if (size == degrees_[v]) return;
    cuts_[cut_count_++] = {v, degrees_[v]};
    degrees_[v] = size;
  }
  template <std::predicate<vertex> Test>
  void keep_if(vertex v, Test test) {
    shorten(v, move_to_front(v, test));
  }

 private:
  struct cut {
    vertex v;
    u32 degree;  // before
  };

  void move_end(u32 index) {
    const std::span<const vertex> lower = g_.lower(end_.root);
    while (end_.index < index) ++degrees_[lower[end_.index++]];
    while (end_.index > index) --degrees_[lower[--end_.index]];
    degrees_[end_.root] = index;
  }

  const ranked_graph& g_;
  buffer<vertex> targets_;
  buffer<u32> degrees_;
  seed_edge end_{0, 0};
  buffer<cut> cuts_;
  std::size_t cut_count_ = 0;
  buffer<bool> is_shuffled_;
  buffer<vertex> shuffled_;
  u32 shuffled_count_ = 0;
  buffer<bool> is_inside_;
  buffer<vertex> inside_;
  u32 inside_count_ = 0;
  mutable u64 steps_ = 0;
};

}  // namespace subcount::detail
