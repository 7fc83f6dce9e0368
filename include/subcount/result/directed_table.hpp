// The result of a directed census, and the key to directed orbits.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "subcount/core/count_type.hpp"
#include "subcount/pattern/directed_pattern.hpp"
#include "subcount/result/declarations.hpp"

namespace subcount {

namespace directed {

/// An orbit is the role of `vertex`, and of every vertex like it, in `graphlet`.
struct vertex_role {
  /// The pattern that the orbit belongs to.
  pattern graphlet;
  /// The lowest vertex of the orbit.
  std::size_t vertex;
};

struct census_entry;

}  // namespace directed

namespace boundary {
SUBCOUNT_ENTRY directed::vertex_role directed_orbit_role(std::size_t orbit);
/// The place of `p`, which has two vertices or more, in a census that covers patterns on up to
/// `largest` vertices. Throws `invalid_pattern` if that does not have it.
SUBCOUNT_ENTRY std::size_t place_in_census(const directed::pattern& p, std::size_t largest);
SUBCOUNT_ENTRY std::vector<directed::census_entry> triads_of(const directed::census_table& table);
}  // namespace boundary

namespace directed {

/// One weakly connected pattern and its two counts.
struct census_entry {
  /// The pattern.
  pattern shape;
  /// Its copies, whatever other arcs join their vertices. A mutual pair holds two copies of an arc.
  count_type subgraphs;
  /// The vertex sets that induce it.
  count_type induced;

  /// Whether the pattern and both counts are equal.
  friend bool operator==(const census_entry&, const census_entry&) = default;
};

/// The counts in one graph of every weakly connected pattern up to some size. As a range it holds
/// those on two or more vertices, by their vertices and then their mfinder ids.
class census_table {
 public:
  /// The copies of `p`, however it is numbered. Throws `invalid_pattern` if `p` is not weakly
  /// connected, or has more vertices than the census covers.
  [[nodiscard]] SUBCOUNT_API count_type subgraphs(const pattern& p) const {
    return find(p).subgraphs;
  }

  /// The induced copies of `p`. Throws as `subgraphs` does.
  [[nodiscard]] SUBCOUNT_API count_type induced(const pattern& p) const { return find(p).induced; }

  /// All 16 patterns on three vertices, the three that are not connected too, in Holland and
  /// Leinhardt's order: 003, 012, 102, 021D and so on to 300.
  [[nodiscard]] SUBCOUNT_API std::vector<census_entry> triads() const {
    return boundary::triads_of(*this);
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
  [[nodiscard]] SUBCOUNT_API census_entry find(const pattern& p) const {
    if (p.vertex_count() == 1) return {p, vertex_count_, vertex_count_};
    const std::size_t largest = entries_.empty() ? 0 : entries_.back().shape.vertex_count();
    return entries_[boundary::place_in_census(p, largest)];
  }

  std::size_t vertex_count_;
  std::vector<census_entry> entries_;
};

}  // namespace directed

}  // namespace subcount
