// The bottom sweep. A clique has one lowest vertex, and the rest of it is a clique among that
// vertex's higher neighbours, of which there are only O(κ).
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/core/kernel_set.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/match/link_filter.hpp"

namespace subcount::detail {

/// The graph induced by the higher neighbours of one root, numbered 0, 1, 2, ... as in
/// `higher(root)`. Its edges, here called links, are the triangles whose lowest vertex is the root.
class higher_graph {
 public:
  higher_graph(const ranked_graph& g, const kernel_set& kernels)
      : g_(g), kernels_(kernels), marks_(g.vertex_count(), 0) {}

  /// The root must have two or more higher neighbours.
  void build(vertex root) {
    root_ = root;
    const std::span<const vertex> members = g_.higher(root);
    const auto size = static_cast<u32>(members.size());
    for (u32 i = 0; i < size; ++i) marks_[members[i]] = i + 1;
    link_ends_.reset(size);
    kernels_.look_up_lists(members.first(size - 1), g_.higher_lists(), marks_.data(), 0, size,
                           links_.reset(std::min(choose<2>(size), u64{g_.edge_count()})),
                           link_ends_.data());
    link_ends_[size - 1] = link_ends_[size - 2];
    for (const vertex v : members) marks_[v] = 0;
  }

  [[nodiscard]] vertex root() const { return root_; }
  [[nodiscard]] u32 size() const { return static_cast<u32>(link_ends_.size()); }
  [[nodiscard]] u32 link_count() const { return link_ends_[size() - 1]; }

  /// The links from `i` to higher members: those members, and the links as edges of the graph.
  [[nodiscard]] std::span<const u32> ends_above(u32 i) const {
    return links_.values.slice(i == 0 ? 0 : link_ends_[i - 1], link_ends_[i]);
  }
  [[nodiscard]] std::span<const u32> edges_above(u32 i) const {
    return links_.positions.slice(i == 0 ? 0 : link_ends_[i - 1], link_ends_[i]);
  }

  /// All links as edges of the graph.
  [[nodiscard]] std::span<const u32> edges() const {
    return links_.positions.slice(0, link_count());
  }

  /// Calls `visit(i, j, edge)` for each link, with i < j and its number as an edge of the graph.
  template <std::invocable<u32, u32, u32> Visit>
  void for_each_link(Visit visit) const {
    for (u32 i = 0, link = 0; i < size(); ++i) {
      for (const u32 last = link_ends_[i]; link < last; ++link) {
        visit(i, links_.values[link], links_.positions[link]);
      }
    }
  }

  /// Builds the links as bits: the upper matrix, and the full one too if it is asked for or if the
  /// kernels are quicker with it.
  const clique_matrix& build_matrix(bool with_full) {
    bit_matrix& upper = matrix_.upper;
    upper.clear(size(), size());
    const std::size_t words = upper.words();
    u64* const bits = upper.row(0);
    for_each_link([=](u32 i, u32 j, u32) { bits[i * words + j / 64] |= u64{1} << j % 64; });
    matrix_.by_word.clear(words, std::size_t{64} * size());
    for (std::size_t w = 0; w < words; ++w) {
      for (u32 i = 0; i < size(); ++i) matrix_.by_word.row(w)[i] = bits[i * words + w];
    }
    scratch_.reset(words);
    matrix_.is_dense = size() >= clique_costs::least_dense_size &&
                       link_count() * clique_costs::most_dense_pairs_per_link >= choose<2>(size());
    if (with_full || matrix_.is_dense) {
      matrix_.full.clear(size(), size());
      u64* const full = matrix_.full.row(0);
      std::copy_n(bits, size() * words, full);
      for_each_link([=](u32 i, u32 j, u32) { full[j * words + i / 64] |= u64{1} << i % 64; });
    }
    return matrix_;
  }

  /// The triangles among the members in `mask`. Needs the matrix.
  u64 triangles_within(const u64* mask) {
    return kernels_.triangles_within(matrix_, mask, scratch_);
  }

  /// The mask of all members.
  const u64* everyone() {
    everyone_.assign(words_for(size()), ~u64{0});
    everyone_[everyone_.size() - 1] >>= (64 - size() % 64) % 64;
    return everyone_.data();
  }

 private:
  const ranked_graph& g_;
  const kernel_set& kernels_;
  vertex root_ = 0;
  buffer<u32> marks_;  // by vertex: its number here plus one, or zero
  hit_buffer links_;   // their higher ends, and their edges
  buffer<u32> link_ends_;
  clique_matrix matrix_;
  buffer<u64> scratch_;
  buffer<u64> everyone_;
};

/// Calls `visit(worker, local)` for each root that has a link and is `wanted`. None with fewer than
/// two higher neighbours may be.
template <std::predicate<vertex> Wanted, std::invocable<unsigned, higher_graph&> Visit>
void bottom_sweep(const ranked_graph& g, job& work, Wanted wanted, Visit visit) {
  per_worker<higher_graph> locals(work);
  per_worker<link_filter> filters(work);
  work.share_roots(g.vertex_count(), [&](unsigned worker, std::size_t root) {
    if (!wanted(static_cast<vertex>(root))) return;
    if (g.is_past_cache() && !filters.get(worker, g).may_have_link(static_cast<vertex>(root)))
      return;
    higher_graph& local = locals.get(worker, g, work.kernels());
    local.build(static_cast<vertex>(root));
    if (local.link_count() != 0) visit(worker, local);
  });
}

/// The same for the roots with `least_size` or more higher neighbours.
template <std::invocable<unsigned, higher_graph&> Visit>
void bottom_sweep(const ranked_graph& g, job& work, std::size_t least_size, Visit visit) {
  bottom_sweep(
      g, work, [&](vertex root) { return g.higher(root).size() >= least_size; }, visit);
}

}  // namespace subcount::detail
