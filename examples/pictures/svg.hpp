// The few shapes that the pictures are made of.
#pragma once

#include <ostream>
#include <string_view>

#include "point.hpp"

namespace pictures {

struct text_style {
  int size = 12;
  std::string_view anchor = "middle";
  std::string_view colour = "#222";
  bool reads_upwards = false;
};

inline constexpr double page_margin = 16;

class svg {
 public:
  /// Starts a picture on a white ground, and writes any title at its top. A long title widens it.
  svg(std::ostream& out, point size, std::string_view title);

  /// `dashes` are the lengths of strokes and gaps in turn, as in "4 2".
  void line(point from, point to, std::string_view colour, double width,
            std::string_view dashes = {});
  void circle(point centre, double radius, std::string_view fill, std::string_view outline);
  void triangle(point a, point b, point c, std::string_view fill);
  void rectangle(point corner, point size, std::string_view fill);
  /// `at` is level with the middle of the letters.
  void text(point at, std::string_view words, const text_style& style = {});
  void finish();

 private:
  void attribute(std::string_view name, double value);
  void attribute(std::string_view name, std::string_view value);

  std::ostream& out_;
};

}  // namespace pictures
