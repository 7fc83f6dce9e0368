// Splits a graph into the parts that can be rewired one at a time.
//
// A *block* has all the links between two types of vertex, or within one type. No link can leave
// its block or stand in the way of one in another, so a uniform graph is a uniform choice for each
// block. A plain graph is one block.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/graph/types/typed_form.hpp"
#include "subcount/rewire/link_lists.hpp"

namespace subcount::detail {

/// Numbers a few of many values in their order, in a time that depends on the few alone.
class renumbering {
 public:
  explicit renumbering(std::size_t values) : numbers_(values, absent) {}

  void add(u32 value) {
    if (std::exchange(numbers_[value], 0) == absent) values_.push_back(value);
  }
  void add_ends(const link_list& links) {
    for (const edge_list::edge ends : links) {
      for (const vertex v : ends) add(v);
    }
  }
  /// The values that were added, in order.
  const std::vector<u32>& finish() {
    std::sort(values_.begin(), values_.end());
    for (u32 i = 0; i < values_.size(); ++i) numbers_[values_[i]] = i;
    return values_;
  }
  [[nodiscard]] u32 operator[](u32 value) const { return numbers_[value]; }
  [[nodiscard]] edge_list::edge operator[](edge_list::edge ends) const {
    return {numbers_[ends[0]], numbers_[ends[1]]};
  }
  void clear() {
    for (const u32 value : values_) numbers_[value] = absent;
    values_.clear();
  }

 private:
  static constexpr u32 absent = ~u32{0};

  std::vector<u32> numbers_;
  std::vector<u32> values_;
};

struct numbered_link {
  edge_list::edge ends;
  /// In the catalogue from the first end, or within a block the number of its sort.
  u32 link;
};

/// Keeps the order of the links whose keys are equal. Each key is below `keys`.
template <std::invocable<edge_list::edge> Key>
void sort_links(std::vector<numbered_link>& links, std::size_t keys, Key key_of) {
  if (keys <= 1) return;
  buffer<u32> starts(keys + 1, 0);
  for (const numbered_link& each : links) ++starts[key_of(each.ends)];
  sizes_to_starts(starts);
  std::vector<numbered_link> sorted(links.size());
  for (const numbered_link& each : links) sorted[starts[key_of(each.ends)]++] = each;
  links = std::move(sorted);
}

/// Its vertices are those with a link in it, and are numbered in the order of their ranks.
struct link_block {
  std::vector<numbered_link> links{};
  /// The caller's number of each vertex.
  std::vector<vertex> numbers{};
  /// For each sort, its link in the catalogue, and an empty list.
  std::vector<u32> link_of_sort{};
  link_lists no_links{};
  /// Whether its links all go from one type to another.
  bool has_sides = false;
  /// Whether the graph has more than one type of vertex, or any type of edge.
  bool has_types = false;
};

/// Calls `visit(block)` for each block that has a link. `sides` has 0 or 1 for each rank, or is
/// empty, and a vertex's side counts as a part of its type.
template <deferred<typed_form> Form, std::invocable<link_block> Visit>
void for_each_block(const Form& form, std::span<const u32> sides, const job& work, Visit visit) {
  const ranked_graph& g = *form.ranked;
  const type_catalogue& catalogue = *form.catalogue;
  const std::size_t types = catalogue.vertex_type_count();
  const auto type_of = [&](vertex v) {
    return form.type_of[v] + (sides.empty() ? 0 : sides[v]) * types;
  };

  // A link starts at the earlier type, and within a type an arc starts at its tail.
  std::vector<numbered_link> all;
  all.reserve(g.edge_count());
  for (vertex u = 0; u < g.vertex_count(); ++u, work.poll()) {
    for (const vertex v : g.higher(u)) {
      const u32 link = form.link_of_edge[all.size()];
      const u32 back = catalogue.reversed[link];
      const bool is_turned = std::pair(type_of(v), link) < std::pair(type_of(u), back);
      all.push_back(is_turned ? numbered_link{{v, u}, back} : numbered_link{{u, v}, link});
    }
  }
  for (const unsigned end : {1U, 0U}) {
    sort_links(all, sides.empty() ? types : 2 * types,
               [&](edge_list::edge ends) { return type_of(ends[end]); });
  }

  const auto types_at = [&](const numbered_link& each) {
    return std::pair(type_of(each.ends[0]), type_of(each.ends[1]));
  };
  renumbering vertices(g.vertex_count());
  renumbering sorts(catalogue.links.size());
  for (auto first = all.begin(); first != all.end(); vertices.clear(), sorts.clear(), work.poll()) {
    const auto between = types_at(*first);
    const auto last = std::partition_point(
        first, all.end(), [&](const numbered_link& each) { return types_at(each) == between; });
    link_block block{.links = {std::exchange(first, last), last},
                     .has_sides = between.first != between.second,
                     .has_types = types > 1 || !catalogue.edge_types.empty()};
    for (const numbered_link& each : block.links) {
      for (const vertex v : each.ends) vertices.add(v);
      sorts.add(each.link);
    }
    for (const vertex v : vertices.finish()) block.numbers.push_back(g.number_of(v));
    block.link_of_sort = sorts.finish();
    for (const u32 link : block.link_of_sort) {
      const bool is_mutual = !block.has_sides && link == catalogue.reversed[link];
      block.no_links.sorts.push_back({end_of(sorts[link], is_mutual ? mutual_link : out_link)});
    }
    for (numbered_link& each : block.links) each = {vertices[each.ends], sorts[each.link]};
    visit(std::move(block));
  }
}

}  // namespace subcount::detail
