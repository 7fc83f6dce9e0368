// A graph as it was read from a file.
#pragma once

#include <concepts>
#include <cstddef>
#include <string_view>
#include <utility>

#include "subcount/core/error.hpp"
#include "subcount/core/integers.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/vertex.hpp"
#include "subcount/io/graph_format.hpp"
#include "subcount/io/label_list.hpp"

namespace subcount {
namespace detail {
class graph_builder;
}

/// What `read_graph` returns: a graph, the labels of its vertices, and what was left out to make
/// it simple. It models `graph` itself.
class graph_file {
 public:
  /// Each edge once, in the order and direction of its first occurrence, and no loops.
  [[nodiscard]] const edge_list& graph() const { return graph_; }

  /// The text that names vertex `v` in the file, valid until this object is moved or destroyed.
  /// Throws `invalid_argument` if there is no such vertex.
  template <detail::integer Vertex>
  [[nodiscard]] std::string_view label(Vertex v) const {
    if (!detail::is_below(v, labels_.size())) {
      detail::fail<invalid_argument>(v, " is not one of the graph's ", labels_.size(), " vertices");
    }
    return labels_[static_cast<std::size_t>(v)];
  }

  /// The format the file was read in; never `automatic`.
  [[nodiscard]] graph_format format() const { return format_; }

  /// The lines that joined a vertex to itself. The vertex stays.
  [[nodiscard]] std::size_t loops_dropped() const { return loops_dropped_; }

  /// The lines that repeated an edge, in either direction.
  [[nodiscard]] std::size_t duplicates_merged() const { return duplicates_merged_; }

  /// The most columns that a line had besides its two labels: weights, times and the like.
  [[nodiscard]] std::size_t columns_ignored() const { return columns_ignored_; }

 private:
  friend class detail::graph_builder;

  edge_list graph_;
  detail::label_list labels_;
  graph_format format_ = graph_format::edges;
  std::size_t loops_dropped_ = 0;
  std::size_t duplicates_merged_ = 0;
  std::size_t columns_ignored_ = 0;
};

template <>
struct graph_traits<graph_file> {
  using vertex_type = vertex_t<edge_list>;

  static std::size_t vertex_count(const graph_file& file) { return file.graph().vertex_count(); }

  template <std::invocable<vertex_type, vertex_type> Visit>
  static void for_each_edge(const graph_file& file, Visit visit) {
    graph_traits<edge_list>::for_each_edge(file.graph(), std::move(visit));
  }
};

}  // namespace subcount
