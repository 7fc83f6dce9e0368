// Counts, estimates and z-scores as charts in SVG, with a row for each pattern.
#pragma once

#include <cstddef>
#include <ostream>
#include <string>
#include <subcount/census.hpp>
#include <subcount/estimate.hpp>
#include <vector>

#include "figure.hpp"

namespace pictures {

struct chart_options {
  /// If it is empty, the chart has none.
  std::string title;
  /// The most rows. Those whose values are furthest from 0 stay, and a note says so. If it is 0, a
  /// chart that would be too long has 40.
  std::size_t top = 0;
  /// Whether the rows go from the highest value to the lowest, or stay in their order.
  bool sort = false;
};

struct counted_figure {
  figure shape;
  subcount::count_type count;
};

struct estimated_figure {
  figure shape;
  subcount::estimate copies;
};

/// The numbers are those of a `subcount::motif`.
struct scored_figure {
  figure shape;
  subcount::count_type count;
  double mean;
  double sd;
  double z;
  double p_high;
  double p_low;
};

struct random_graphs {
  std::size_t count;  ///< 0 if it is not known
  bool are_mixed;
};

/// A bar for each count, on a logarithmic scale.
void draw_census(std::ostream& out, std::vector<counted_figure> bars, bool is_induced,
                 const chart_options& how);

/// A dot for each estimate and a line for its interval, on a logarithmic scale, with no bar that
/// could be taken for a count.
void draw_estimates(std::ostream& out, std::vector<estimated_figure> marks, bool is_induced,
                    double confidence, const chart_options& how);

/// The z-scores, scaled so that their squares add up to 1, after Milo et al., "Superfamilies of
/// evolved and designed networks". Where all samples agree there is no z-score: a pattern whose
/// count differs from theirs gets words in place of a bar, and any other is left out.
void draw_profile(std::ostream& out, std::vector<scored_figure> bars, const random_graphs& samples,
                  const chart_options& how);

}  // namespace pictures
