// The result of a typed census.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "subcount/core/count_type.hpp"
#include "subcount/pattern/typed_pattern.hpp"
#include "subcount/result/declarations.hpp"

namespace subcount::typed {

/// One class of connected vertex sets and its two counts.
struct census_entry {
  pattern shape;
  /// Its copies, whatever other edges, arcs and edge types their vertices have.
  count_type subgraphs;
  /// The vertex sets that induce it.
  count_type induced;

  friend bool operator==(const census_entry&, const census_entry&) = default;
};

/// The classes on two vertices or more, up to some size, that occur in one graph.
class census_table {
 public:
  [[nodiscard]] SUBCOUNT_API std::size_t size() const { return entries_.size(); }
  [[nodiscard]] SUBCOUNT_API const census_entry* begin() const { return entries_.data(); }
  [[nodiscard]] SUBCOUNT_API const census_entry* end() const { return entries_.data() + size(); }

  friend bool operator==(const census_table&, const census_table&) = default;

  /// Not API: tables come from `census`.
  SUBCOUNT_API census_table(detail::internal, std::vector<census_entry> entries)
      : entries_(std::move(entries)) {}

 private:
  std::vector<census_entry> entries_;
};

}  // namespace subcount::typed
