// The block that rewiring starts from, numbered by the degrees that it must keep.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/rewire/fixed_links.hpp"
#include "subcount/rewire/link_blocks.hpp"
#include "subcount/rewire/link_lists.hpp"

namespace subcount::detail {

/// For each vertex of a block, the number of its links that have each `link_end`.
class end_degrees {
 public:
  template <deferred<link_block> Block>
  explicit end_degrees(const Block& block) : totals_(block.numbers.size()) {
    link_lists by_sort = block.no_links;
    for (const numbered_link& each : block.links) {
      by_sort.sorts[each.link].links.push_back(each.ends);
      for (const vertex v : each.ends) ++totals_[v];
    }
    std::size_t room = 0;
    for (const u32 total : totals_) {
      firsts_.push_back(room);
      room += std::min<std::size_t>(total, 2 * by_sort.sorts.size());
    }
    lasts_ = firsts_;
    counts_.resize(room);
    for (const auto& sort : by_sort.sorts) {
      for (const edge_list::edge ends : sort.links) add(ends[0], sort.end);
      for (const edge_list::edge ends : sort.links) add(ends[1], other_end(sort.end));
    }
  }

  [[nodiscard]] u32 total(vertex v) const { return totals_[v]; }

  /// By falling total, and then by the rising number of the first end in which they differ.
  [[nodiscard]] bool is_before(vertex u, vertex v) const {
    if (totals_[u] != totals_[v]) return totals_[u] > totals_[v];
    return std::lexicographical_compare(counts_.data() + firsts_[u], counts_.data() + lasts_[u],
                                        counts_.data() + firsts_[v], counts_.data() + lasts_[v]);
  }

 private:
  void add(vertex v, link_end end) {
    if (lasts_[v] == firsts_[v] || counts_[lasts_[v] - 1][0] != ~end)
      counts_[lasts_[v]++][0] = ~end;
    ++counts_[lasts_[v] - 1][1];
  }

  std::vector<u32> totals_;
  std::vector<std::size_t> firsts_;
  std::vector<std::size_t> lasts_;
  std::vector<std::array<u32, 2>> counts_;  // the complement of an end, and its number
};

/// Vertices are numbered by falling degree.
struct degree_sequence {
  template <deferred<link_block> Block>
  explicit degree_sequence(Block block)
      : start(block.no_links),
        fixed(block.no_links),
        link_of_sort(block.link_of_sort),
        has_sides(block.has_sides),
        has_types(block.has_types) {
    const std::vector<vertex> place_of = number_vertices(block);
    for (numbered_link& each : block.links) {
      each.ends = {place_of[each.ends[0]], place_of[each.ends[1]]};
      if (start.sorts[each.link].is_mutual() && each.ends[0] > each.ends[1])
        std::swap(each.ends[0], each.ends[1]);
    }
    sort_links(block.links, vertex_count(), [](edge_list::edge ends) { return ends[0]; });
    for (const numbered_link& each : block.links) start.sorts[each.link].links.push_back(each.ends);
    set_aside_fixed_links();
    find_levels();
  }

  [[nodiscard]] std::size_t vertex_count() const { return numbers.size(); }
  [[nodiscard]] std::size_t link_count() const { return start.size() + fixed.size(); }

  /// Whether switches alone may miss some graphs. They reach all that have one sort of link, if
  /// that is mutual or goes from one side to the other.
  [[nodiscard]] bool needs_redraws() const {
    if (has_types && start.sorts.size() > 1) return true;
    return !has_sides && std::any_of(start.sorts.begin(), start.sorts.end(), [](const auto& sort) {
      return !sort.is_mutual() && !sort.links.empty();
    });
  }

  /// The links that may move, and those that every graph with these degrees has.
  link_lists start;
  link_lists fixed;
  /// A *level* is the graph on all vertices from one on. The first is the whole. Each other leaves
  /// out a few hubs, which have most links of the level before it. Most graphs have only the first.
  std::vector<vertex> levels{0};
  /// The caller's number of each vertex.
  std::vector<vertex> numbers;
  /// For each vertex, the first with as many links of each sort and direction. They lie in a run.
  std::vector<vertex> first_alike;
  /// So many vertices have a degree of √m or more. By chance, half of their pairs are joined.
  vertex crowded = 0;
  /// As in `link_block`.
  std::vector<u32> link_of_sort;
  bool has_sides;
  bool has_types;

 private:
  /// Returns the new number of each vertex of `block`.
  template <deferred<link_block> Block>
  std::vector<vertex> number_vertices(const Block& block) {
    const end_degrees degrees(block);
    std::vector<vertex> order(block.numbers.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](vertex u, vertex v) { return degrees.is_before(u, v); });
    std::vector<vertex> place_of(order.size());
    for (vertex place = 0; place < order.size(); ++place) {
      const vertex v = order[place];
      place_of[v] = place;
      numbers.push_back(block.numbers[v]);
      const bool is_like_last = place != 0 && !degrees.is_before(order[place - 1], v);
      first_alike.push_back(is_like_last ? first_alike.back() : place);
      crowded += u64{degrees.total(v)} * degrees.total(v) >= block.links.size();
    }
    return place_of;
  }

  /// A sort is looked at on its own vertices alone, as there may be thousands of sorts.
  void set_aside_fixed_links() {
    renumbering own(vertex_count());
    for (auto& sort : start.sorts) {
      own.clear();
      own.add_ends(sort.links);
      const std::size_t vertices = own.finish().size();
      link_list renumbered = sort.links;
      for (edge_list::edge& ends : renumbered) ends = own[ends];
      const fixed_links forced(renumbered, sort.is_mutual(), vertices);
      std::erase_if(sort.links, [&](edge_list::edge ends) {
        const bool is_forced = forced.contains(own[ends]);
        if (is_forced) fixed.sorts[sort_of(sort.end)].links.push_back(ends);
        return is_forced;
      });
    }
  }

  void find_levels() {
    constexpr u64 links_per_inner_link = 4;
    std::vector<u32> links_from(vertex_count());
    start.for_each(
        [&](edge_list::edge ends, link_end) { ++links_from[std::min(ends[0], ends[1])]; });
    u64 outer = start.size();
    u64 inner = outer;
    u64 hubs = 0;
    for (vertex v = 0; v < vertex_count(); ++v) {
      inner -= links_from[v];
      hubs += links_from[v] != 0;
      if (inner < 2 || 2 * hubs * hubs > outer) return;
      if (links_per_inner_link * inner > outer) continue;
      levels.push_back(v + 1);
      outer = inner;
      hubs = 0;
    }
  }
};

}  // namespace subcount::detail
