// The vertices of a bipartite graph whose two sides each have ids of their own.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/graph/vertex.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/limits.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

/// Labels them L and R before their ids, and numbers them as first seen. Side 0 is the left.
class two_sides {
 public:
  vertex number_of(std::size_t side, std::string_view id) {
    return labels_.number_of(phrase(side == 0 ? "L" : "R", id));
  }

  /// Adds the vertices numbered from `first` that a file declares for each side.
  void declare(const line_reader& place, std::array<u64, 2> sizes, u64 first) {
    if (sizes[0] + sizes[1] > max_unseen_labels + place.text_size()) {
      place.refuse("the input declares ", sizes[0] + sizes[1], " vertices on two sides; the limit",
                   " is ", max_unseen_labels, ", and one more for each byte of input");
    }
    for (std::size_t side = 0; side < 2; ++side) {
      for (u64 i = 0; i < sizes[side]; ++i) number_of(side, phrase(first + i));
    }
  }

  /// Moves the first end of each edge of `g` to the left, and the second to the right.
  void separate(graph_draft& g) {
    std::vector<std::array<vertex, 2>> moved(g.vertex_count, {no_vertex, no_vertex});
    for (edge_list::edge& e : g.edges) {
      for (std::size_t side = 0; side < 2; ++side) {
        if (e[side] == no_vertex) continue;
        vertex& number = moved[e[side]][side];
        if (number == no_vertex) number = number_of(side, g.labels.of(e[side]));
        e[side] = number;
      }
    }
  }

  void finish(graph_draft& g) && {
    g.vertex_count = labels_.size();
    g.labels = {.texts = std::move(labels_).labels()};
    g.has_sides = true;
    g.has_side_labels = true;
    g.notes.emplace_back("labelled the two sides of a bipartite graph L and R");
  }

 private:
  label_table labels_;
};

/// For a graph that declares no sizes of sides.
inline void separate_sides(graph_draft& g) {
  two_sides sides;
  sides.separate(g);
  std::move(sides).finish(g);
}

}  // namespace subcount::detail::io
