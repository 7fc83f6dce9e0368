// The result of a typed census.
#pragma once

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include "subcount/core/count_type.hpp"
#include "subcount/pattern/typed/pattern.hpp"
#include "subcount/result/declarations.hpp"

namespace subcount::boundary {
SUBCOUNT_ENTRY count_type look_up_class(const typed::census_table& table, const typed::pattern& p,
                                        occurrence which);
}  // namespace subcount::boundary

namespace subcount::typed {

/// One class of connected vertex sets and its two counts.
struct census_entry {
  /// The class, as a pattern with all its types and directions.
  pattern shape;
  /// Its copies, whatever other edges, arcs and edge types their vertices have.
  count_type subgraphs;
  /// The vertex sets that induce it.
  count_type induced;

  /// Whether the class and both counts are equal.
  friend bool operator==(const census_entry&, const census_entry&) = default;
};

/// The classes on two vertices or more, up to some size, that occur in one graph. They are in
/// order by their vertices, their graphlet or mfinder ids, and their types.
class census_table {
 public:
  /// The induced copies of `p`, however it is numbered, and 0 if it has no row. Throws
  /// `invalid_pattern` unless `p` is connected, has from two to as many vertices as the census
  /// covers, and gives a type or a direction wherever the graph has them.
  [[nodiscard]] SUBCOUNT_API count_type induced(const pattern& p) const {
    return boundary::look_up_class(*this, p, occurrence::induced);
  }

  /// The copies of `p`. If it has no row, that takes a pass over all of them. Throws as `induced`
  /// does.
  [[nodiscard]] SUBCOUNT_API count_type subgraphs(const pattern& p) const {
    return boundary::look_up_class(*this, p, occurrence::subgraph);
  }

  /// The number of entries.
  [[nodiscard]] SUBCOUNT_API std::size_t size() const { return entries_.size(); }
  /// The first entry.
  [[nodiscard]] SUBCOUNT_API const census_entry* begin() const { return entries_.data(); }
  /// The end of the entries.
  [[nodiscard]] SUBCOUNT_API const census_entry* end() const { return entries_.data() + size(); }

  /// Whether the tables have the same classes and counts.
  SUBCOUNT_API friend bool operator==(const census_table& a, const census_table& b) {
    return a.entries_ == b.entries_;
  }

  /// Not API: tables come from `census`.
  SUBCOUNT_API census_table(detail::internal, std::shared_ptr<const void> catalogue,
                            unsigned largest, std::vector<census_entry> entries)
      : catalogue_(std::move(catalogue)), largest_(largest), entries_(std::move(entries)) {}

 private:
  SUBCOUNT_ENTRY friend count_type boundary::look_up_class(const typed::census_table&,
                                                           const typed::pattern&, occurrence);

  /// The `type_catalogue` of the graph.
  std::shared_ptr<const void> catalogue_;
  unsigned largest_;
  std::vector<census_entry> entries_;
};

}  // namespace subcount::typed
