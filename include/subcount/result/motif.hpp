// The result of `motifs`.
#pragma once

#include <concepts>

#include "subcount/core/count_type.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/result/declarations.hpp"

namespace subcount {
namespace detail {

template <class T>
concept any_pattern = std::same_as<T, pattern> || std::same_as<T, directed::pattern>;

}  // namespace detail

/// One pattern, with its induced copies in the graph and in the samples.
template <detail::any_pattern Pattern>
struct basic_motif {
  Pattern shape;
  count_type count;
  double mean;
  /// The standard deviation, with samples - 1 as its divisor.
  double sd;
  /// (count - mean) / sd, or NaN where sd is 0.
  double z;
  /// (1 + the samples with at least `count` copies) / (1 + samples).
  double p_high;
  /// The same for those with at most so many.
  double p_low;
};

using motif = basic_motif<pattern>;

namespace directed {
using motif = basic_motif<pattern>;
}  // namespace directed

}  // namespace subcount
