// Counts by vertex and by edge.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>

#include "subcount/core/count_type.hpp"
#include "subcount/core/error.hpp"
#include "subcount/core/internal.hpp"
#include "subcount/core/kept_span.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/count_matrix.hpp"
#include "subcount/graph/prepared_graph.hpp"

namespace subcount {

/// Rows of exact counts, reached by position. It does not refer to the graph it came from, never
/// changes, and is cheap to copy. A position that it does not have throws `invalid_argument`.
///
/// A span from a temporary table keeps the counts, so `auto row = vertex_orbits<4>(g).row(0)` is
/// safe.
class count_table {
 protected:
  using kept_cells = detail::kept_span<std::uint64_t>;

 public:
  [[nodiscard]] SUBCOUNT_API std::size_t rows() const { return cells_->rows(); }
  [[nodiscard]] SUBCOUNT_API std::size_t columns() const { return cells_->columns; }

  [[nodiscard]] SUBCOUNT_API count_type at(std::size_t row, std::size_t column) const {
    return detail::to_count((*cells_)[first_cell(row) + checked(column, columns(), "column")]);
  }

  /// Whether every count is below 2^64. It is, unless some degree is in the tens of thousands.
  [[nodiscard]] SUBCOUNT_API bool fits_64_bits() const { return cells_->high.empty(); }

  /// One row, with no copy. Throws `overflow` if a count in it passes 64 bits.
  [[nodiscard]] SUBCOUNT_API std::span<const std::uint64_t> row_at(std::size_t row) const& {
    return narrow(first_cell(row), columns());
  }
  [[nodiscard]] SUBCOUNT_API kept_cells row_at(std::size_t row) const&& {
    return kept(row_at(row));
  }

  /// All rows end to end, with no copy. Throws `overflow` if any count passes 64 bits.
  [[nodiscard]] SUBCOUNT_API std::span<const std::uint64_t> data() const& {
    return narrow(0, cells_->low.size());
  }
  [[nodiscard]] SUBCOUNT_API kept_cells data() const&& { return kept(data()); }

  // Moving copies, so that no table is ever left without its counts.
  count_table(const count_table&) = default;
  count_table& operator=(const count_table&) = default;

 protected:
  SUBCOUNT_API explicit count_table(detail::count_matrix cells)
      : cells_(std::make_shared<detail::count_matrix>(std::move(cells))) {}

  [[nodiscard]] SUBCOUNT_API kept_cells kept(std::span<const std::uint64_t> part) const {
    return {part, cells_};
  }

  [[nodiscard]] SUBCOUNT_API std::size_t checked_row(std::size_t row) const {
    return checked(row, rows(), "row");
  }

 private:
  SUBCOUNT_API static std::size_t checked(std::size_t index, std::size_t size, const char* what) {
    if (index >= size) {
      detail::fail<invalid_argument>("there is no ", what, " ", index, " in a table with ", size);
    }
    return index;
  }

  [[nodiscard]] SUBCOUNT_API std::size_t first_cell(std::size_t row) const {
    return checked_row(row) * columns();
  }

  [[nodiscard]] SUBCOUNT_API std::span<const std::uint64_t> narrow(std::size_t first,
                                                                   std::size_t size) const {
    if (const auto* const high = cells_->first_high_word(first, first + size)) {
      detail::fail<overflow>("the count in row ", high->cell / columns(), ", column ",
                             high->cell % columns(),
                             " passes 64 bits; read it on its own, as a count_type");
    }
    return cells_->low.slice(first, first + size);
  }

  std::shared_ptr<const detail::count_matrix> cells_;
};

/// A row of counts for each vertex, in the graph's order. A vertex that the graph does not have
/// throws `invalid_argument`.
template <detail::vertex_descriptor Vertex>
class vertex_table : public count_table {
 public:
  [[nodiscard]] SUBCOUNT_API count_type operator()(const Vertex& v, std::size_t column) const {
    return at(index_->number_of(v), column);
  }

  /// Throws `overflow` if a count in it passes 64 bits.
  [[nodiscard]] SUBCOUNT_API std::span<const std::uint64_t> row(const Vertex& v) const& {
    return row_at(index_->number_of(v));
  }
  [[nodiscard]] SUBCOUNT_API kept_cells row(const Vertex& v) const&& { return kept(row(v)); }

  [[nodiscard]] SUBCOUNT_API Vertex vertex_at(std::size_t row) const {
    return (*index_)[static_cast<detail::vertex>(checked_row(row))];
  }

  vertex_table(const vertex_table&) = default;
  vertex_table& operator=(const vertex_table&) = default;

  /// Not API: tables come from the verbs.
  SUBCOUNT_API vertex_table(detail::internal, const detail::vertex_index<Vertex>& index,
                            detail::count_matrix cells)
      : count_table(std::move(cells)),
        index_(std::make_shared<detail::vertex_index<Vertex>>(index)) {}

 private:
  std::shared_ptr<const detail::vertex_index<Vertex>> index_;
};

namespace detail {

/// The order of a graph's edges, by first occurrence.
template <vertex_descriptor Vertex>
struct edge_order {
  prepared_ptr<Vertex> ready;
  buffer<std::array<vertex, 2>> ends_of_row;
  buffer<u32> row_of_edge;

  template <graph G>
  edge_order(const G& g, job& work, footprint need = {})
      : ready(prepare(g, work, need)),
        ends_of_row(ready->ranked.edge_count()),
        row_of_edge(ends_of_row.size()) {
    u32 row = 0;
    for_each_first_occurrence(g, *ready, work.pacer(), [&](vertex u, vertex v, u32 edge) {
      ends_of_row[row] = {u, v};
      row_of_edge[edge] = row++;
    });
    if (!work.is_in_team()) return;
    u64 hash = 0;
    for (const u32 each : row_of_edge) hash = scramble(hash + each + 1);
    if (!work.all_in_team_have(hash)) {
      fail<invalid_graph>("the ranks give the edges of the graph in different orders");
    }
  }
};

}  // namespace detail

/// A row of counts for each edge, in the order in which the graph first gives them. An edge is
/// named by its ends, either way round; a pair that is no edge throws `invalid_argument`.
template <detail::vertex_descriptor Vertex>
class edge_table : public count_table {
 public:
  [[nodiscard]] SUBCOUNT_API count_type operator()(const Vertex& u, const Vertex& v,
                                                   std::size_t column) const {
    return at(row_of(u, v), column);
  }

  /// Throws `overflow` if a count in it passes 64 bits.
  [[nodiscard]] SUBCOUNT_API std::span<const std::uint64_t> row(const Vertex& u,
                                                                const Vertex& v) const& {
    return row_at(row_of(u, v));
  }
  [[nodiscard]] SUBCOUNT_API kept_cells row(const Vertex& u, const Vertex& v) const&& {
    return kept(row(u, v));
  }

  /// The ends, in the direction in which the graph first gives them.
  [[nodiscard]] SUBCOUNT_API std::array<Vertex, 2> edge_at(std::size_t row) const {
    const auto [u, v] = order_->ends_of_row[checked_row(row)];
    return {order_->ready->index[u], order_->ready->index[v]};
  }

  edge_table(const edge_table&) = default;
  edge_table& operator=(const edge_table&) = default;

  /// Not API: tables come from the verbs.
  SUBCOUNT_API edge_table(detail::internal, detail::edge_order<Vertex> order,
                          detail::count_matrix cells)
      : count_table(std::move(cells)),
        order_(std::make_shared<detail::edge_order<Vertex>>(std::move(order))) {}

 private:
  [[nodiscard]] SUBCOUNT_API std::size_t row_of(const Vertex& u, const Vertex& v) const {
    const detail::prepared_graph<Vertex>& ready = *order_->ready;
    const auto edge = ready.ranked.find_edge(ready.rank_of(u), ready.rank_of(v));
    if (!edge) {
      detail::fail<invalid_argument>("no edge joins the vertices at positions ",
                                     ready.index.number_of(u), " and ", ready.index.number_of(v));
    }
    return order_->row_of_edge[*edge];
  }

  std::shared_ptr<const detail::edge_order<Vertex>> order_;
};

}  // namespace subcount
