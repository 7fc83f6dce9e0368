// The frame that the charts share.
#pragma once

#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "figure.hpp"
#include "legend.hpp"
#include "svg.hpp"

namespace pictures {

inline constexpr std::string_view bar_ink = "#3d85c6";
inline constexpr std::string_view deficit_ink = "#d9772b";

struct chart_row {
  figure shape;
  std::vector<std::string> cells;  ///< one for each of the `heads`
};

struct chart_content {
  std::string title;
  std::string axis;  ///< what the scale measures
  double scale_width;
  double room_after_scale = 0;
  std::vector<std::string> heads{};  ///< of the columns of numbers
  std::vector<chart_row> rows{};
  std::vector<std::string> notes{};  ///< a line each
};

/// From the top: the title, a legend of any types, the rows, the axis and the notes. A row has a
/// pattern's name and drawing, then its place on the scale, and then its numbers.
///
/// The constructor draws all but the scale. Places on the scale go from 0 to `scale_width`.
class chart {
 public:
  chart(std::ostream& out, const chart_content& content);

  /// A line behind the rows, with a `label` on the axis. It must come before their marks.
  void grid_line(double x, const std::string& label, bool is_baseline = false);

  void bar(std::size_t row, double from, double width, std::string_view colour);
  /// A line with a tick at each end.
  void interval(std::size_t row, double from, double to);
  void dot(std::size_t row, double x);
  void label(std::size_t row, double x, const std::string& text, std::string_view anchor);
  void finish() { picture_.finish(); }

 private:
  void draw_row(const chart_row& row, double y);

  double reach_;                     // of the widest drawing, from its centre
  double left_;                      // where the scale starts
  std::vector<double> column_ends_;  // after where the first column starts
  double width_;
  legend key_;
  double top_;
  double bottom_;
  bool has_upper_labels_;
  svg picture_;
  std::vector<double> levels_;  // of the middle of each row
};

}  // namespace pictures
