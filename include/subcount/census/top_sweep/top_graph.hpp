// The second step of the top sweep: copies the surroundings of one top into a small bipartite
// graph, in which all further counting is done.
//
// Think of it as a matrix. The *columns* are the lower neighbours of the top. The *rows* are the
// neighbours of the columns, other than the top. An edge between a column and a row is a local
// edge, which the code calls a *link*. The rows fall into four groups, numbered in this order:
//
//                     next to the top    not next to it
//     below the top   inner              outer
//     above the top   high inner         high outer
//
// So a lower neighbour of the top appears twice, as column i and as inner row i. Two things are
// left out because no count needs them. One is an outer row with a single link, which lies on no
// cycle. The other is the links to high rows from a column with no inner link: a counted pattern
// reaches above the top only if it has a triangle through the top and that column.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/census/top_sweep/wedge_table.hpp"
#include "subcount/core/kernel_set.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// Where each of the four groups starts, among all rows or among the links of one column, and where
/// the last group ends.
struct kind_starts {
  u32 inner;
  u32 outer;
  u32 high_inner;
  u32 high_outer;
  u32 end;

  [[nodiscard]] bool has_inner() const { return inner != outer; }
};

class top_graph {
 public:
  top_graph(const ranked_graph& g, const kernel_set& kernels) : g_(g), kernels_(kernels) {}

  /// Overwrites the counts of `wedges`. `clear` leaves both ready for the next top.
  void build(wedge_table& wedges) {
    top_ = wedges.top();
    has_inner_ = wedges.closed_wedges() != 0;
    marks_ = wedges.lend_counts();
    std::size_t high_room = 0;
    if (has_inner_) {
      for (const vertex a : g_.lower(top_)) high_room += g_.higher(a).size();
    }
    number_rows(wedges.ends(), high_room);

    const hits links = links_.reset(wedges.wedge_count() + high_room);
    columns_.reset(kinds_.outer);
    u32 size = 0;
    wedges.for_each_middle([&](u32 column, vertex a, u32 first_arc, u32 back_arc) {
      kind_starts& at = columns_[column];
      at.inner = size;
      at.outer = size + weights_[column];
      at.high_inner = at.outer + static_cast<u32>(kernels_.split(
                                     {g_.targets() + first_arc, back_arc - first_arc}, first_arc,
                                     marks_, kinds_.outer, links + size, weights_[column]));
      at.high_outer = at.end = at.high_inner;
      if (at.has_inner()) add_high_links(at, back_arc + 1, g_.first_arc(a + 1));
      size = at.end;
    });
    links_.values.truncate(size);
  }

  void clear() {
    u32* const marks = marks_;
    for (const vertex v : vertices_.slice(0, kinds_.end)) marks[v] = 0;
  }

  [[nodiscard]] vertex top() const { return top_; }
  /// Whether any column has an inner link.
  [[nodiscard]] bool has_inner() const { return has_inner_; }
  [[nodiscard]] u32 column_count() const { return kinds_.outer; }
  [[nodiscard]] u32 link_count() const { return static_cast<u32>(links_.values.size()); }
  [[nodiscard]] const kind_starts& row_kinds() const { return kinds_; }
  [[nodiscard]] const kind_starts& column(u32 index) const { return columns_[index]; }

  [[nodiscard]] vertex vertex_of(u32 row) const { return vertices_[row]; }
  /// The number of links of an inner or outer row.
  [[nodiscard]] u32 weight(u32 row) const { return weights_[row]; }
  [[nodiscard]] const u32* weights() const { return weights_.data(); }
  /// Where an inner or high inner row is among the neighbours of the top, and the arc to it from
  /// there.
  [[nodiscard]] u32 neighbor_index(u32 row) const {
    return row < kinds_.outer ? row : row - kinds_.high_inner + kinds_.outer;
  }
  [[nodiscard]] u32 arc_from_top(u32 row) const { return g_.first_arc(top_) + neighbor_index(row); }

  /// The row of a link. A column's inner links are in order of row.
  [[nodiscard]] u32 row(u32 link) const { return links_.values[link]; }
  [[nodiscard]] std::span<const u32> rows(u32 first_link, u32 last_link) const {
    return links_.values.slice(first_link, last_link);
  }
  /// The arc from a link's column to its row.
  [[nodiscard]] u32 arc(u32 link) const { return links_.positions[link]; }
  [[nodiscard]] std::span<const u32> arcs(u32 first_link, u32 last_link) const {
    return links_.positions.slice(first_link, last_link);
  }
  [[nodiscard]] u32 edge_of_high_link(u32 column, u32 link) const {
    return g_.edge_of_rising_arc(vertices_[column], arc(link));
  }

  /// Finds the edges from each of `low_vertices` to high inner rows, and puts the row and the edge
  /// of each in `found`. Those of the i-th vertex end at position `ends[i]`.
  void find_high_edges(std::span<const vertex> low_vertices, hit_buffer& found, u32* ends) const {
    const std::size_t room =
        std::min(low_vertices.size() * (kinds_.high_outer - kinds_.high_inner), g_.edge_count());
    const hits out = found.reset(room);
    const csr_lists lists = g_.higher_lists();
    const u32 first_row = kinds_.high_inner;
    const u32 rows = kinds_.high_outer - first_row;
    const vertex top = top_;
    const u32* const marks = marks_;
    std::size_t size = 0;
    for (const vertex x : low_vertices) {
      // Only the end of a list is above the top.
      const u32 first = lists.starts[x];
      for (u32 edge = rows == 0 ? first : lists.starts[x + 1];
           edge-- > first && lists.heads[edge] > top;) {
        const u32 row = out.values[size] = marks[lists.heads[edge]] - 1;
        out.positions[size] = edge;
        size += row - first_row < rows;
      }
      *ends++ = static_cast<u32>(size);
    }
  }

 private:
  void number_rows(std::span<const vertex> wend_pair, std::size_t high_room) {
    const std::size_t room = g_.degree(top_) + wend_pair.size() + high_room + 1;
    vertices_.reset(room);
    weights_.reset(room);
    u32* const marks = marks_;
    vertex* const vertices = vertices_.data();
    u32* const weights = weights_.data();
    const std::span<const vertex> columns = g_.lower(top_);
    std::size_t row = 0;
    for (const vertex a : columns) {
      vertices[row] = a;
      weights[row++] = std::exchange(marks[a], 0);
    }
    for (const vertex x : wend_pair) {
      const u32 weight = weights[row] = marks[x];
      const u32 kept = weight >= 2;
      vertices[row] = x;
      row += kept;
      // The row plus one if x is kept and otherwise zero, without a branch.
      marks[x] = static_cast<u32>(row) & -kept;
    }
    u32 mark = 0;
    for (const vertex a : columns) marks[a] = ++mark;
    const auto low_rows = static_cast<u32>(row);
    for (const vertex z : g_.higher(top_)) {
      vertices[row] = z;
      marks[z] = static_cast<u32>(++row);
    }
    kinds_ = {0, mark, low_rows, static_cast<u32>(row), static_cast<u32>(row)};
  }

  /// High inner links fill the space from its start and high outer ones from its end.
  void add_high_links(kind_starts& at, u32 first_arc, u32 last_arc) {
    at.end = at.high_inner + (last_arc - first_arc);
    const u32 last_high_inner_mark = kinds_.high_outer;
    const vertex* const targets = g_.targets();
    const hits links = links_.start();
    u32* const marks = marks_;
    vertex* const vertices = vertices_.data();
    u32 row_count = kinds_.end;
    u32 next_high_inner = at.high_inner;
    u32 next_high_outer = at.end - 1;
    for (u32 arc = first_arc; arc < last_arc; ++arc) {
      const vertex z = targets[arc];
      const u32 old_mark = marks[z];
      const u32 is_new = old_mark == 0;
      vertices[row_count] = z;
      row_count += is_new;
      const u32 mark = marks[z] = old_mark | (row_count & -is_new);
      // To avoid a branch, the link is written to both places, and only one of them advances.
      links.values[next_high_inner] = links.values[next_high_outer] = mark - 1;
      links.positions[next_high_inner] = links.positions[next_high_outer] = arc;
      const u32 is_high_inner = old_mark - 1 < last_high_inner_mark;
      next_high_inner += is_high_inner;
      next_high_outer += is_high_inner - 1;
    }
    at.high_outer = next_high_inner;
    kinds_.end = row_count;
  }

  const ranked_graph& g_;
  const kernel_set& kernels_;
  vertex top_ = 0;
  bool has_inner_ = false;
  u32* marks_ = nullptr;  // by vertex: its row plus one, or zero
  kind_starts kinds_{};
  buffer<vertex> vertices_;
  buffer<u32> weights_;
  buffer<kind_starts> columns_;
  hit_buffer links_;  // their rows and their arcs
};

}  // namespace subcount::detail
