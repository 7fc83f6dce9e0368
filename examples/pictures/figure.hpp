// One pattern, drawn as lines or arrows between points.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <subcount/directed.hpp>
#include <subcount/typed.hpp>
#include <vector>

#include "legend.hpp"
#include "point.hpp"
#include "svg.hpp"

namespace pictures {

inline constexpr std::string_view ink = "#333";
inline constexpr std::string_view faint_ink = "#666";

struct pattern_label {
  std::string name;  ///< as in "feed-forward loop", or else its id
  std::string code;  ///< as in "id 38 · 030T"; empty if `name` is the id
};

class figure {
 public:
  explicit figure(const subcount::pattern& p) : edges_(p) {}
  explicit figure(const subcount::directed::pattern& p) : edges_(p.underlying()), arcs_(p) {}
  explicit figure(const subcount::typed::pattern& p)
      : edges_(p.underlying()), with_types_(std::make_shared<subcount::typed::pattern>(p)) {}

  [[nodiscard]] std::size_t vertex_count() const { return edges_.vertex_count(); }
  [[nodiscard]] bool is_directed() const { return arcs_.has_value(); }
  /// Null if it has none.
  [[nodiscard]] const subcount::typed::pattern* with_types() const { return with_types_.get(); }

  [[nodiscard]] pattern_label label() const;
  /// The label on one line.
  [[nodiscard]] std::string caption() const;

  /// Returns the places of the vertices.
  std::vector<point> draw_edges(svg& picture, point centre, double radius, double width) const;

  /// If it is directed, gives each arc a head of some `size`, which ends `gap` from its vertex.
  void draw_heads(svg& picture, const std::vector<point>& at, double gap, double size) const;

  /// With a dot for each vertex, and a head for each arc.
  void draw_small(svg& picture, point centre, double radius) const;

  /// Draws a typed pattern in the styles of `key`. Its lines and marks grow with `vertex_radius`.
  /// Returns the places of the vertices.
  std::vector<point> draw_typed(svg& picture, point centre, double radius, double vertex_radius,
                                const legend& key) const;

 private:
  [[nodiscard]] std::vector<point> places(point centre, double radius) const;

  subcount::pattern edges_;
  std::optional<subcount::directed::pattern> arcs_;
  /// Not an optional, which g++ 12 takes to be uninitialised when figures are sorted.
  std::shared_ptr<const subcount::typed::pattern> with_types_;
};

/// Whether `p` has an arc from one vertex to the other, or an edge of which `from` is the lower
/// end.
bool is_drawn_from(const subcount::typed::pattern& p, std::size_t from, std::size_t to);

}  // namespace pictures
