// Bar charts in SVG, with a pattern drawn beside each bar.
#pragma once

#include <ostream>
#include <string>
#include <subcount/census.hpp>
#include <subcount/estimate.hpp>
#include <vector>

#include "figure.hpp"

namespace cli {

struct counted_figure {
  figure shape;
  subcount::count_type count;
};

struct estimated_figure {
  figure shape;
  subcount::estimate copies;
};

struct scored_figure {
  figure shape;
  subcount::count_type count;
  /// Infinite where all samples agree and the graph differs, which gets words and no bar.
  double z;
};

/// On a logarithmic scale. Of many directed or typed patterns, only the most common are drawn.
void draw_census(std::ostream& out, const std::string& title, std::vector<counted_figure> bars);

/// A dot for each estimate and a line for its interval, on a logarithmic scale, with no bar that
/// could be taken for a count. Past the 112 patterns on six vertices, only the most common are
/// drawn.
void draw_estimates(std::ostream& out, const std::string& title, const std::string& confidence,
                    std::vector<estimated_figure> marks);

/// The z-scores, scaled so that their squares add up to 1, after Milo et al., "Superfamilies of
/// evolved and designed networks". Of many, only the largest are drawn.
void draw_profile(std::ostream& out, const std::string& title, std::vector<scored_figure> bars);

}  // namespace cli
