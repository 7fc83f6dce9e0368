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
#include "subcount/core/kept_span.hpp"
#include "subcount/core/tables/count_matrix.hpp"
#include "subcount/graph/edge_order.hpp"
#include "subcount/graph/handed_graph.hpp"
#include "subcount/result/declarations.hpp"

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
  /// The number of rows.
  [[nodiscard]] SUBCOUNT_API std::size_t rows() const { return cells_->rows(); }
  /// The number of counts in each row.
  [[nodiscard]] SUBCOUNT_API std::size_t columns() const { return cells_->columns; }

  /// The count in one row and column, exact even past 64 bits.
  [[nodiscard]] SUBCOUNT_API count_type at(std::size_t row, std::size_t column) const {
    return detail::to_count((*cells_)[first_cell(row) + checked(column, columns(), "column")]);
  }

  /// Whether every count is below 2^64, so that `data` and `row_at` cannot throw `overflow`.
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

  /// Not API: tables come from the verbs.
  template <detail::deferred<detail::count_matrix> Cells>
  SUBCOUNT_API count_table(detail::internal, Cells cells)
      : cells_(std::make_shared<Cells>(std::move(cells))) {}

 protected:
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
  /// The count of `v` in one column, exact even past 64 bits.
  [[nodiscard]] SUBCOUNT_API count_type operator()(const Vertex& v, std::size_t column) const {
    return at(index_->number_of(v), column);
  }

  /// The row of `v`, with no copy. Throws `overflow` if a count in it passes 64 bits.
  [[nodiscard]] SUBCOUNT_API std::span<const std::uint64_t> row(const Vertex& v) const& {
    return row_at(index_->number_of(v));
  }
  [[nodiscard]] SUBCOUNT_API kept_cells row(const Vertex& v) const&& { return kept(row(v)); }

  /// The vertex that a row belongs to.
  [[nodiscard]] SUBCOUNT_API Vertex vertex_at(std::size_t row) const {
    return (*index_)[static_cast<detail::vertex>(checked_row(row))];
  }

  vertex_table(const vertex_table&) = default;
  vertex_table& operator=(const vertex_table&) = default;

  /// Not API: tables come from the verbs.
  SUBCOUNT_API vertex_table(detail::internal, const count_table& cells,
                            detail::index_ptr<Vertex> index)
      : count_table(cells), index_(std::move(index)) {}

 private:
  detail::index_ptr<Vertex> index_;
};

namespace detail {

/// What an engine gives for a count by edge.
struct edge_rows {
  count_table cells;
  std::shared_ptr<const edge_order> order;
};

}  // namespace detail

/// A row of counts for each edge, in the order in which the graph first gives them. An edge is
/// named by its ends, either way round; a pair that is no edge throws `invalid_argument`. A
/// directed count has a row for each arc, which is named by its tail and then its head.
template <detail::vertex_descriptor Vertex>
class edge_table : public count_table {
 public:
  /// The count of the edge from `u` to `v` in one column, exact even past 64 bits.
  [[nodiscard]] SUBCOUNT_API count_type operator()(const Vertex& u, const Vertex& v,
                                                   std::size_t column) const {
    return at(row_of(u, v), column);
  }

  /// The row of an edge, with no copy. Throws `overflow` if a count in it passes 64 bits.
  [[nodiscard]] SUBCOUNT_API std::span<const std::uint64_t> row(const Vertex& u,
                                                                const Vertex& v) const& {
    return row_at(row_of(u, v));
  }
  [[nodiscard]] SUBCOUNT_API kept_cells row(const Vertex& u, const Vertex& v) const&& {
    return kept(row(u, v));
  }

  /// The ends of the edge that a row belongs to, in the direction in which the graph first gives
  /// them.
  [[nodiscard]] SUBCOUNT_API std::array<Vertex, 2> edge_at(std::size_t row) const {
    const auto [u, v] = order_->ends_of_row[checked_row(row)];
    return {(*index_)[u], (*index_)[v]};
  }

  edge_table(const edge_table&) = default;
  edge_table& operator=(const edge_table&) = default;

  /// Not API: tables come from the verbs.
  SUBCOUNT_API edge_table(detail::internal, detail::edge_rows rows, detail::index_ptr<Vertex> index)
      : count_table(rows.cells), order_(std::move(rows.order)), index_(std::move(index)) {}

 private:
  [[nodiscard]] SUBCOUNT_API std::size_t row_of(const Vertex& u, const Vertex& v) const {
    const detail::vertex from = index_->number_of(u);
    const detail::vertex to = index_->number_of(v);
    const std::size_t row = order_->row_of(from, to);
    if (row != detail::edge_order::no_row) return row;
    detail::fail<invalid_argument>(order_->is_directed ? "no arc" : "no edge",
                                   " joins the vertices at positions ", from, " and ", to);
  }

  std::shared_ptr<const detail::edge_order> order_;
  detail::index_ptr<Vertex> index_;
};

}  // namespace subcount
