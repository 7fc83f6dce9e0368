// The ways to measure how far apart two graphs are.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "subcount/core/error.hpp"
#include "subcount/core/platform.hpp"

namespace subcount {

/// A way to measure how far apart two graphs are; see `graphlet_distance`.
enum class metric {
  gcd11,   ///< correlations of the 11 orbits on up to four vertices that no others imply
  gcd58,   ///< the same on up to five vertices, where they are 56 despite the name
  gcd73,   ///< correlations of all 73 orbits
  gdd,     ///< one less the agreement of the graphlet degree distributions
  netemd,  ///< the earth mover's distance between the distributions of the counts
};

namespace detail {

inline constexpr std::array<std::string_view, 5> metric_names{"gcd11", "gcd58", "gcd73", "gdd",
                                                              "netemd"};

constexpr std::string_view name_of(metric which) {
  const auto number = static_cast<std::size_t>(which);
  if (number >= metric_names.size()) fail<invalid_argument>("there is no metric ", number);
  return metric_names[number];
}

}  // namespace detail

/// The metric with that name. Throws `invalid_argument` if there is none.
[[nodiscard]] SUBCOUNT_API constexpr metric parse_metric(std::string_view name) {
  for (std::size_t i = 0; i < detail::metric_names.size(); ++i) {
    if (name == detail::metric_names[i]) return static_cast<metric>(i);
  }
  detail::fail<invalid_argument>("there is no metric \"", name,
                                 "\"; the metrics are gcd11, gcd58, gcd73, gdd and netemd");
}

/// A metric with its setting: `metric::gdd` as it is, or `{metric::netemd, 1}` with a window.
class comparison {
 public:
  /// For `netemd`, each count is first spread evenly over a width of `window`. Throws
  /// `invalid_argument` unless that is from 0 to 1, and 0 for any other metric.
  SUBCOUNT_API constexpr comparison(metric which = metric::gcd11, double window = 0)
      : which_(which), window_(window) {
    const std::string_view name = detail::name_of(which);
    if (window != 0 && which != metric::netemd) {
      detail::fail<invalid_argument>("a window is for netemd, not for ", name);
    }
    if (window >= 0 && window <= 1) return;
    detail::fail<invalid_argument>("the window must be from 0 to 1");
  }

  /// The metric.
  [[nodiscard]] SUBCOUNT_API constexpr metric which() const { return which_; }
  /// The width over which `metric::netemd` spreads each count.
  [[nodiscard]] SUBCOUNT_API constexpr double window() const { return window_; }

  /// The least k for which `vertex_orbits(k, g)` has the orbits that it reads: 4 or 5.
  [[nodiscard]] SUBCOUNT_API constexpr unsigned graphlet_size() const {
    return which_ == metric::gcd11 ? 4 : 5;
  }

  /// Whether the metric and the window are equal.
  friend bool operator==(const comparison&, const comparison&) = default;

 private:
  metric which_;
  double window_;
};

}  // namespace subcount
