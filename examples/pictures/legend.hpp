// How the types in one picture are told apart: by colours that the colour-blind can distinguish, by
// dashes, and by a short mark, which stays unique when there are more types than colours.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <subcount/typed.hpp>
#include <vector>

#include "point.hpp"
#include "svg.hpp"

namespace pictures {

struct type_style {
  std::string_view colour;
  std::string_view mark_colour;
  std::string_view dashes{};
  std::string mark{};
};

class legend {
 public:
  /// Gives a style to each type of a vertex in `patterns`, and to each set of types on an edge.
  /// `untyped` is what to call those that have none.
  legend(const std::vector<subcount::typed::pattern>& patterns, const std::string& untyped,
         double width);

  /// The style of a vertex or an edge of one of those patterns.
  [[nodiscard]] const type_style& of_vertex(const subcount::typed::pattern& p, std::size_t v) const;
  [[nodiscard]] const type_style& of_edge(const subcount::typed::pattern& p, std::size_t from,
                                          std::size_t to) const;

  [[nodiscard]] double height() const { return height_; }
  void draw(svg& picture, point corner) const;

 private:
  /// A vertex has one type or none.
  using styles = std::map<std::vector<std::string>, type_style>;

  struct entry {
    point at;
    bool is_edge;
    type_style style;
    std::string text;
  };

  void add_entries(const styles& all, bool are_edges, const std::string& untyped, double width);

  styles vertices_;
  styles edges_;
  std::vector<entry> entries_;
  double height_ = 0;
};

void draw_marked_vertex(svg& picture, point at, double radius, const type_style& style);

/// On a white ground, so that it can stand on its edge.
void draw_edge_mark(svg& picture, point at, int size, const type_style& style);

}  // namespace pictures
