// Makes a `graph_file` of pairs of labels. The reader of every format feeds one of these.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/vertex.hpp"
#include "subcount/io/graph_file.hpp"
#include "subcount/io/graph_format.hpp"
#include "subcount/io/label_list.hpp"
#include "subcount/io/label_table.hpp"
#include "subcount/io/numeric_order.hpp"

namespace subcount::detail {

/// Erases each edge that repeats an earlier one in either direction, in linear time, and returns
/// how many there were. Edges are dealt into a bucket for their lower end; within a bucket, which
/// keeps their order, a repeat is a higher end seen before.
inline std::size_t erase_repeats(std::vector<edge_list::edge>& edges, std::size_t vertex_count) {
  constexpr vertex none = ~vertex{0};
  std::vector<std::size_t> start(vertex_count + 1);
  for (const auto& [u, v] : edges) ++start[std::min(u, v) + 1];
  std::partial_sum(start.begin(), start.end(), start.begin());

  std::vector<vertex> higher(edges.size());
  std::vector<std::size_t> next = start;
  for (const auto& [u, v] : edges) higher[next[std::min(u, v)]++] = std::max(u, v);

  std::size_t repeats = 0;
  std::vector<vertex> seen_from(vertex_count, none);
  for (vertex lower = 0; lower < vertex_count; ++lower) {
    for (std::size_t i = start[lower]; i < start[lower + 1]; ++i) {
      if (std::exchange(seen_from[higher[i]], lower) != lower) continue;
      higher[i] = none;
      ++repeats;
    }
  }
  if (repeats == 0) return 0;

  std::size_t kept = 0;
  for (const auto [u, v] : edges) {
    if (higher[start[std::min(u, v)]++] != none) edges[kept++] = {u, v};
  }
  edges.resize(kept);
  return repeats;
}

class graph_builder {
 public:
  void add_edge(std::string_view from, std::string_view to) {
    edges_.push_back({table_.number_of(from), table_.number_of(to)});
  }

  /// For formats that declare their vertices. Each label gets the next number, unless it has one.
  void add_vertex(std::string_view label) { table_.number_of(label); }
  void add_edge(vertex from, vertex to) { edges_.push_back({from, to}); }

  void ignore_columns(std::size_t count) { columns_ignored_ = std::max(columns_ignored_, count); }

  /// The labels so far, as first seen.
  [[nodiscard]] const label_list& labels() const { return table_.labels(); }

  /// The edges so far, with loops and repeats, as positions in `labels()`.
  [[nodiscard]] std::span<const edge_list::edge> edges() const { return edges_; }

  /// Drops loops, merges repeats and, if all labels are integers, numbers them in numeric order.
  [[nodiscard]] graph_file finish(graph_format format) && {
    graph_file file;
    file.labels_ = std::exchange(table_, {}).labels();
    if (const auto order = numeric_order(file.labels_)) renumber(file.labels_, *order);
    file.format_ = format;
    file.columns_ignored_ = columns_ignored_;
    file.loops_dropped_ = std::erase_if(edges_, [](edge_list::edge e) { return e[0] == e[1]; });
    file.duplicates_merged_ = erase_repeats(edges_, file.labels_.size());
    file.graph_ = edge_list(file.labels_.size(), std::move(edges_));
    return file;
  }

 private:
  /// Gives the number `i` to vertex `order[i]`.
  void renumber(label_list& labels, std::span<const vertex> order) {
    label_list reordered;
    std::vector<vertex> number(order.size());
    for (vertex i = 0; i < order.size(); ++i) {
      reordered.push_back(labels[order[i]]);
      number[order[i]] = i;
    }
    labels = std::move(reordered);
    for (edge_list::edge& e : edges_) e = {number[e[0]], number[e[1]]};
  }

  label_table table_;
  std::vector<edge_list::edge> edges_;
  std::size_t columns_ignored_ = 0;
};

}  // namespace subcount::detail
