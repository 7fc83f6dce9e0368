// The neighbourhood of a growing vertex set.
#pragma once

#include <cstddef>
#include <span>

#include "subcount/core/tables/buffer.hpp"
#include "subcount/enumerate/lower_graph.hpp"

namespace subcount::detail {

/// The root and the neighbours of the chosen vertices, in the order in which they were met.
/// Vertices are chosen or excluded in that order too, so one position, `next`, splits the queue:
/// those before it are closed, and the rest are the *candidates*. Excluding a vertex takes no work,
/// and nor does taking that back.
class frontier {
 public:
  explicit frontier(const lower_graph& g)
      : g_(g), queue_(g.vertex_count() + 1), positions_(g.vertex_count(), unmet) {}

  [[nodiscard]] u32 size() const { return size_; }
  [[nodiscard]] vertex operator[](u32 position) const { return queue_[position]; }
  [[nodiscard]] std::span<const vertex> from(u32 position) const {
    return queue_.slice(position, size_);
  }

  [[nodiscard]] bool is_met(vertex v) const { return positions_[v] != unmet; }
  [[nodiscard]] bool is_closed(vertex v, u32 next) const { return positions_[v] < next; }

  /// The entries of adjacency lists read so far.
  [[nodiscard]] u64 steps() const { return steps_; }

  void push(vertex v) {
    positions_[v] = size_;
    queue_[size_++] = v;
  }

  /// Appends the unmet neighbours of `v`, the highest first, so that hubs are closed early. They
  /// count as met only after `mark_from`, which a vertex set that grows no further can do without.
  void append_neighbors(vertex v) {
    const std::span<const vertex> list = g_.neighbors(v);
    vertex* end = queue_.data() + size_;
    for (std::size_t i = list.size(); i-- > 0;) {
      const vertex u = list[i];
      *end = u;
      end += !is_met(u);
    }
    size_ = static_cast<u32>(end - queue_.data());
    steps_ += list.size();
  }

  void mark_from(u32 position) {
    for (const vertex v : from(position)) positions_[v] = position++;
  }
  void unmark_from(u32 position) {
    for (const vertex v : from(position)) positions_[v] = unmet;
  }
  void truncate(u32 size) { size_ = size; }

  /// Whether the candidates from `next` on lead to `wanted` vertices, themselves included. The
  /// search ends as soon as they do (Lemma 2).
  bool reaches(u32 next, std::size_t wanted) {
    const u32 size = size_;
    const std::size_t goal = next + wanted;
    for (; next < size_ && size_ < goal; ++next) {
      for (const vertex v : g_.neighbors(queue_[next])) {
        ++steps_;
        if (!is_met(v)) push(v);
        if (size_ == goal) break;
      }
    }
    const bool reached = size_ >= goal;
    unmark_from(size);
    truncate(size);
    return reached;
  }

 private:
  static constexpr u32 unmet = ~u32{0};

  const lower_graph& g_;
  buffer<vertex> queue_;
  buffer<u32> positions_;
  u32 size_ = 0;
  u64 steps_ = 0;
};

}  // namespace subcount::detail
