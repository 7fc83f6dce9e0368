// The part of a graph that the matcher holds as bits: all of it, or the neighbours of one root.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>

#include "subcount/core/kernel_set.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/match/search/searched_graph.hpp"

namespace subcount::detail {

/// Its members are numbered in order, and that *column* is also their row in its matrices.
class bit_region {
 public:
  bit_region(const searched_graph& host, const job& work, search_progress& own)
      : host_(host), work_(work), own_(own), matrices_(&host.matrices) {}

  [[nodiscard]] bool is_whole() const { return matrices_ == &host_.matrices; }
  [[nodiscard]] const bit_matrix& matrix(unsigned way) const { return (*matrices_)[way]; }
  [[nodiscard]] std::size_t size() const { return matrix(0).rows(); }
  [[nodiscard]] std::size_t words() const { return matrix(0).words(); }

  [[nodiscard]] vertex member(u32 column) const { return is_whole() ? column : members_[column]; }
  /// More than any column for a vertex outside.
  [[nodiscard]] u32 column_of(vertex v) const { return is_whole() ? v : columns_[v] - 1; }
  /// For a vertex outside.
  [[nodiscard]] std::size_t members_below(vertex v) const { return count_below(members_, v); }

  /// Becomes the neighbourhood of `root`, unless a row of that would be longer than most lists.
  [[gnu::noinline]] bool move_to(vertex root) {
    using namespace search_costs;
    const ranked_graph& g = host_.g;
    const std::span<const vertex> around = g.neighbors(root);
    u64 arcs = 0;
    u64 rising_arcs = 0;
    for (const vertex v : around) arcs += g.degree(v), rising_arcs += g.higher(v).size();
    own_.spend_for(0, per_member * around.size());
    const std::size_t bytes = host_.ways() * matrix_bytes(around.size());
    if (bytes > std::min(most_region_bytes, work_.memory_limit(bytes) / work_.workers()) ||
        words_for(around.size()) * around.size() > words_per_listed_arc * arcs)
      return false;

    if (columns_.size() == 0) columns_.assign(g.vertex_count(), 0);
    for (const vertex v : std::exchange(members_, around)) columns_[v] = 0;
    const auto size = static_cast<u32>(around.size());
    for (u32 i = 0; i < size; ++i) columns_[around[i]] = i + 1;
    link_ends_.reset(size);
    work_.kernels().look_up_lists(around, g.higher_lists(), columns_.data(), 0, size,
                                  links_.reset(rising_arcs), link_ends_.data());
    fill_matrices();
    own_.spend_for(0, per_region + rising_arcs + per_link * link_ends_[size - 1] +
                          bytes / cleared_bytes_per_step);
    return true;
  }

  /// The members that have a tie to the image of its depth, which may be outside the region.
  const u64* row_of(unsigned tie) {
    const u32 column = column_of(own_.images[depth_of_tie(tie)]);
    return column < size() ? matrix(way_of_tie(tie)).row(column) : row_from_outside(tie);
  }

 private:
  void fill_matrices() {
    matrices_ = &own_matrices_;
    for (unsigned way = 0; way < host_.ways(); ++way)
      own_matrices_[way].clear(members_.size(), members_.size());
    outside_rows_.clear(2, members_.size());
    bit_matrix& out = own_matrices_[0];
    bit_matrix& in = own_matrices_[host_.ways() - 1];
    for (u32 low = 0, i = 0; low < members_.size(); ++low) {
      for (; i < link_ends_[low]; ++i) {
        const u32 high = links_.values[i];
        const link_type link =
            host_.is_directed ? host_.g.rising_links()[links_.positions[i]] : out_link;
        if ((link & out_link) != 0) out.set(low, high), in.set(high, low);
        if ((link & in_link) != 0) out.set(high, low), in.set(low, high);
      }
    }
  }

  /// Valid until the next for the same way.
  [[gnu::noinline]] const u64* row_from_outside(unsigned tie) {
    const unsigned way = way_of_tie(tie);
    const vertex image = own_.images[depth_of_tie(tie)];
    const std::span<const vertex> list = host_.tied_to(image, way);
    const std::size_t test_steps = search_costs::per_edge_test * size();
    std::fill_n(outside_rows_.row(way), words(), 0);
    own_.steps += search_costs::per_depth + std::min(list.size(), test_steps);
    if (list.size() > test_steps) {
      for (u32 column = 0; column < size(); ++column) {
        if (host_.is_tied_to(image, way, members_[column])) outside_rows_.set(way, column);
      }
    } else {
      const hits found = links_.reset(list.size());
      const std::size_t count = work_.kernels().look_up(list, 0, columns_.data(), found);
      for (const u32 column : std::span(found.values, count)) outside_rows_.set(way, column);
    }
    return outside_rows_.row(way);
  }

  const searched_graph& host_;
  const job& work_;
  search_progress& own_;
  const tie_matrices* matrices_;

  // Of a neighbourhood.
  std::span<const vertex> members_;
  buffer<u32> columns_;  // by vertex: its column plus one, or zero
  hit_buffer links_;     // from each member to higher ones
  buffer<u32> link_ends_;
  tie_matrices own_matrices_;
  bit_matrix outside_rows_;
};

}  // namespace subcount::detail
