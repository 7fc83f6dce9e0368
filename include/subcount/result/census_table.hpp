// The result of a census.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "subcount/core/count_type.hpp"
#include "subcount/core/options.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/result/declarations.hpp"

namespace subcount {

namespace boundary {
SUBCOUNT_ENTRY count_type look_up(const census_table& table, const pattern& p, occurrence which);
}  // namespace boundary

/// One connected pattern and its two counts.
struct census_entry {
  /// The pattern.
  pattern shape;
  /// Its copies, whatever other edges join their vertices.
  count_type subgraphs;
  /// The vertex sets that induce it.
  count_type induced;

  /// Whether the pattern and both counts are equal.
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
    return boundary::look_up(*this, p, occurrence::subgraph);
  }

  /// The induced copies of `p`. Throws as `subgraphs` does.
  [[nodiscard]] SUBCOUNT_API count_type induced(const pattern& p) const {
    return boundary::look_up(*this, p, occurrence::induced);
  }

  /// The number of entries.
  [[nodiscard]] SUBCOUNT_API std::size_t size() const { return entries_.size(); }
  /// The first entry.
  [[nodiscard]] SUBCOUNT_API const census_entry* begin() const { return entries_.data(); }
  /// The end of the entries.
  [[nodiscard]] SUBCOUNT_API const census_entry* end() const { return entries_.data() + size(); }

  /// Whether the tables have the same counts.
  friend bool operator==(const census_table&, const census_table&) = default;

  /// Not API: tables come from `census`.
  SUBCOUNT_API census_table(detail::internal, std::size_t vertex_count,
                            std::vector<census_entry> entries)
      : vertex_count_(vertex_count), entries_(std::move(entries)) {}

 private:
  SUBCOUNT_ENTRY friend count_type boundary::look_up(const census_table&, const pattern&,
                                                     occurrence);

  std::size_t vertex_count_;
  std::vector<census_entry> entries_;
};

}  // namespace subcount
