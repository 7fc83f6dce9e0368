// The results of sampling.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include "subcount/pattern/pattern.hpp"
#include "subcount/result/declarations.hpp"

namespace subcount {

/// A number of copies that was estimated, and not counted.
struct estimate {
  /// The estimated number. It is 0 if no draw hit a copy.
  double value = 0;
  /// The lower end of an interval that holds the true number, at the confidence that was asked for.
  double low = 0;
  /// The upper end of that interval. It equals `low` if the number is known for certain.
  double high = 0;
  /// The draws that hit a copy.
  std::uint64_t hits = 0;
  /// All the draws that the call made.
  std::uint64_t draws = 0;
  /// False if a `relative_error` was asked for and this estimate has a greater one.
  bool reached = true;

  /// How far the interval reaches from `value`, as a share of it. It is infinite if nothing was hit
  /// and there may yet be copies.
  [[nodiscard]] SUBCOUNT_API double relative_error() const {
    if (low == high) return 0;
    if (value == 0) return std::numeric_limits<double>::infinity();
    return std::max(high - value, value - low) / value;
  }

  /// Whether all fields are equal.
  friend bool operator==(const estimate&, const estimate&) = default;
};

/// One connected pattern, and the vertex sets that induce it.
struct estimate_entry {
  /// The pattern.
  pattern shape;
  /// The estimate of its induced copies.
  estimate induced;

  /// Whether the pattern and the estimate are equal.
  friend bool operator==(const estimate_entry&, const estimate_entry&) = default;
};

namespace boundary {
SUBCOUNT_ENTRY estimate look_up_estimate(const estimate_table& table, const pattern& p);
}  // namespace boundary

/// An estimate for each connected pattern of one size, in the order of `connected_patterns`.
class estimate_table {
 public:
  /// The estimate for `p`, however it is numbered. Throws `invalid_pattern` unless `p` is connected
  /// and of the table's size.
  [[nodiscard]] SUBCOUNT_API estimate induced(const pattern& p) const {
    return boundary::look_up_estimate(*this, p);
  }

  /// The draws that the call made.
  [[nodiscard]] SUBCOUNT_API std::uint64_t draws() const { return median_.draws; }
  /// The estimate of the median class by hits, among those that were hit. It decides when a call
  /// stops.
  [[nodiscard]] SUBCOUNT_API estimate median() const { return median_; }
  /// False if a `relative_error` was asked for and the draws ran out first.
  [[nodiscard]] SUBCOUNT_API bool reached() const { return median_.reached; }

  /// The number of entries.
  [[nodiscard]] SUBCOUNT_API std::size_t size() const { return entries_.size(); }
  /// The first entry.
  [[nodiscard]] SUBCOUNT_API const estimate_entry* begin() const { return entries_.data(); }
  /// The end of the entries.
  [[nodiscard]] SUBCOUNT_API const estimate_entry* end() const { return entries_.data() + size(); }

  /// Whether the tables have the same estimates.
  friend bool operator==(const estimate_table&, const estimate_table&) = default;

  /// Not API: tables come from `estimate_census`.
  SUBCOUNT_API estimate_table(detail::internal, std::vector<estimate_entry> entries,
                              const estimate& median)
      : entries_(std::move(entries)), median_(median) {}

 private:
  std::vector<estimate_entry> entries_;
  estimate median_;
};

}  // namespace subcount
