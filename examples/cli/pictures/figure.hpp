// One pattern, drawn as lines or arrows between points.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <subcount/directed.hpp>
#include <vector>

#include "point.hpp"
#include "svg.hpp"

namespace cli {

inline constexpr std::string_view ink = "#333";
inline constexpr std::string_view faint_ink = "#666";

class figure {
 public:
  explicit figure(const subcount::pattern& p) : edges_(p) {}
  explicit figure(const subcount::directed::pattern& p) : edges_(p.underlying()), arcs_(p) {}

  [[nodiscard]] bool is_directed() const { return arcs_.has_value(); }

  /// Its id and any name.
  [[nodiscard]] std::string caption() const;

  /// Returns the places of the vertices.
  std::vector<point> draw_edges(svg& picture, point centre, double radius, double width) const;

  /// If it is directed, gives each arc a head of some `size`, which ends `gap` from its vertex.
  void draw_heads(svg& picture, const std::vector<point>& at, double gap, double size) const;

  /// With a dot for each vertex, and a head for each arc.
  void draw_small(svg& picture, point centre, double radius) const;

 private:
  subcount::pattern edges_;
  std::optional<subcount::directed::pattern> arcs_;
};

}  // namespace cli
