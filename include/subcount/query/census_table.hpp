// The result of a census.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "subcount/core/count_type.hpp"
#include "subcount/core/error.hpp"
#include "subcount/core/internal.hpp"
#include "subcount/core/wide_integer.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/pattern.hpp"

namespace subcount {

/// One connected pattern and its two counts.
struct census_entry {
  pattern shape;
  /// Its copies, whatever other edges join their vertices.
  count_type subgraphs;
  /// The vertex sets that induce it.
  count_type induced;

  friend bool operator==(const census_entry&, const census_entry&) = default;
};

/// The counts in one graph of every pattern up to some size. As a range it holds the connected
/// patterns on two or more vertices, from G0 on.
class census_table {
 public:
  /// The copies of `p`, connected or not, however it is numbered.
  ///
  /// Throws `invalid_pattern` if `p` has more vertices than the census covers, and `overflow` if
  /// it is disconnected and its count passes 128 bits.
  [[nodiscard]] SUBCOUNT_API count_type subgraphs(const pattern& p) const {
    const census_entry* const entry = find(p);
    return entry != nullptr ? entry->subgraphs : algebra().copies(shape_of(p)).narrow();
  }

  /// The induced copies of `p`. Throws as `subgraphs` does.
  [[nodiscard]] SUBCOUNT_API count_type induced(const pattern& p) const {
    const census_entry* const entry = find(p);
    return entry != nullptr ? entry->induced : algebra().induced_copies(shape_of(p)).narrow();
  }

  [[nodiscard]] SUBCOUNT_API std::size_t size() const { return entries_.size(); }
  [[nodiscard]] SUBCOUNT_API const census_entry* begin() const { return entries_.data(); }
  [[nodiscard]] SUBCOUNT_API const census_entry* end() const { return entries_.data() + size(); }

  friend bool operator==(const census_table&, const census_table&) = default;

  /// Not API: tables come from `census`.
  SUBCOUNT_API census_table(detail::internal, std::size_t vertex_count,
                            std::vector<census_entry> entries)
      : vertex_count_(vertex_count), entries_(std::move(entries)) {}

 private:
  [[nodiscard]] SUBCOUNT_API const census_entry* find(const pattern& p) const {
    const std::size_t largest = entries_.empty() ? 0 : entries_.back().shape.vertex_count();
    if (p.vertex_count() > largest) {
      detail::fail<invalid_pattern>("the pattern has ", p.vertex_count(),
                                    " vertices, but this census covers up to ", largest);
    }
    for (const census_entry& entry : entries_) {
      if (isomorphic(entry.shape, p)) return &entry;
    }
    return nullptr;
  }

  struct connected_embeddings {
    const census_table* table;

    detail::wide_integer operator()(const detail::small_graph& shape) const {
      if (shape.order == 1) return table->vertex_count_;
      const count_type copies = table->subgraphs(detail::to_pattern(shape));
      return detail::wide_integer(detail::to_u128(copies)) * detail::automorphism_count(shape);
    }
  };

  [[nodiscard]] SUBCOUNT_API detail::count_algebra<connected_embeddings> algebra() const {
    return detail::count_algebra(connected_embeddings{this});
  }

  std::size_t vertex_count_;
  std::vector<census_entry> entries_;
};

}  // namespace subcount
