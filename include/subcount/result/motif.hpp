// The result of `motifs`.
#pragma once

#include <concepts>
#include <cstddef>
#include <tuple>

#include "subcount/core/count_type.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/result/declarations.hpp"

namespace subcount {
namespace detail {

template <class T>
concept any_pattern = std::same_as<T, pattern> || std::same_as<T, directed::pattern> ||
                      std::same_as<T, typed::pattern>;

}  // namespace detail

/// One pattern, with its induced copies in the graph and in the samples.
template <detail::any_pattern Pattern>
struct basic_motif {
  /// The pattern.
  Pattern shape;
  /// Its induced copies in the graph.
  count_type count;
  /// The mean of its induced copies in the samples.
  double mean;
  /// The standard deviation, with samples - 1 as its divisor.
  double sd;
  /// (count - mean) / sd, or NaN where sd is 0.
  double z;
  /// (1 + the samples with at least `count` copies) / (1 + samples).
  double p_high;
  /// (1 + the samples with at most `count` copies) / (1 + samples).
  double p_low;

  /// The steps for each edge in the walk to one sample.
  std::size_t sweeps = 0;
  /// Whether a pilot walk showed that so many forget the graph. If not, the samples may be too like
  /// it, and a motif may be called chance.
  bool is_mixed = true;

  /// A structured binding takes the seven fields from `shape` to `p_low`.
  template <std::size_t I>
  [[nodiscard]] SUBCOUNT_API auto& get() {
    return std::get<I>(std::tie(shape, count, mean, sd, z, p_high, p_low));
  }
  template <std::size_t I>
  [[nodiscard]] SUBCOUNT_API const auto& get() const {
    return std::get<I>(std::tie(shape, count, mean, sd, z, p_high, p_low));
  }
};

/// A row of the result of `motifs`.
using motif = basic_motif<pattern>;

namespace directed {
/// A row of the result of `directed::motifs`.
using motif = basic_motif<pattern>;
}  // namespace directed

namespace typed {
/// A row of the result of `typed::motifs`.
using motif = basic_motif<pattern>;
}  // namespace typed

}  // namespace subcount

template <subcount::detail::any_pattern Pattern>
struct std::tuple_size<subcount::basic_motif<Pattern>> : std::integral_constant<std::size_t, 7> {};

template <std::size_t I, subcount::detail::any_pattern Pattern>
struct std::tuple_element<I, subcount::basic_motif<Pattern>>
    : std::tuple_element<
          I, std::tuple<Pattern, subcount::count_type, double, double, double, double, double>> {};
