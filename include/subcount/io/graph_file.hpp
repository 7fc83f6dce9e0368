// A graph as it was read from a file.
#pragma once

#include <concepts>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/core/integers.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/types/given_types.hpp"
#include "subcount/graph/vertex.hpp"
#include "subcount/io/building/vertex_labels.hpp"
#include "subcount/io/graph_format.hpp"

namespace subcount {
namespace detail::io {

/// What a `graph_file` is inside.
struct file_contents {
  vertex_labels labels;
  std::vector<std::string> notes;
  graph_format format = graph_format::edges;
  bool is_directed = false;
  std::size_t loops_dropped = 0;
  std::size_t duplicates_merged = 0;
  edge_list graph;
  bool is_bipartite = false;
  std::vector<std::size_t> columns{};
  boundary::given_types types{};
};

}  // namespace detail::io

/// What `read_graph` returns: a graph, the labels of its vertices, and what was left out to make
/// it simple. It models `graph` itself.
class graph_file {
 public:
  /// Makes the graph with no vertices.
  graph_file() = default;

  /// Each edge once, in the order and direction of its first occurrence, and no loops. If the graph
  /// was read with directions, each arc once.
  [[nodiscard]] SUBCOUNT_API const edge_list& graph() const& { return own_.graph; }
  /// A temporary gives up its graph, so that no reference outlives it.
  [[nodiscard]] SUBCOUNT_API edge_list graph() && { return std::move(own_.graph); }

  /// The text, in UTF-8, that names vertex `v` in the file. No two vertices have the same.
  /// Throws `invalid_argument` if there is no such vertex.
  template <detail::integer Vertex>
  [[nodiscard]] SUBCOUNT_API std::string label(Vertex v) const {
    const std::size_t count = own_.graph.vertex_count();
    if (!detail::is_below(v, count)) {
      detail::fail<invalid_argument>(v, " is not one of the graph's ", count, " vertices");
    }
    return own_.labels.of(static_cast<detail::vertex>(v));
  }

  /// The format the file was read in; never `automatic`.
  [[nodiscard]] SUBCOUNT_API graph_format format() const { return own_.format; }

  /// Whether it was read with directions. The verbs in `subcount::directed` refuse it otherwise.
  [[nodiscard]] SUBCOUNT_API bool is_directed() const { return own_.is_directed; }

  /// Whether it was read as two sides. Each edge then goes from the first to the second, and random
  /// graphs keep the sides.
  [[nodiscard]] SUBCOUNT_API bool is_bipartite() const { return own_.is_bipartite; }

  /// The numbers, from 1, of the two columns that were read as the first and the second end; none
  /// unless the format is `edges`.
  [[nodiscard]] SUBCOUNT_API std::vector<std::size_t> columns() const { return own_.columns; }

  /// The entries that joined a vertex to itself. The vertex stays.
  [[nodiscard]] SUBCOUNT_API std::size_t loops_dropped() const { return own_.loops_dropped; }

  /// The entries that repeated an edge, in either direction; or an arc, in its own.
  [[nodiscard]] SUBCOUNT_API std::size_t duplicates_merged() const {
    return own_.duplicates_merged;
  }

  /// A phrase for each thing that was guessed, ignored, dropped or merged, such as
  /// "ignored weights". They are for people, and their wording may change.
  [[nodiscard]] SUBCOUNT_API const std::vector<std::string>& notes() const& { return own_.notes; }
  [[nodiscard]] SUBCOUNT_API std::vector<std::string> notes() const&& { return own_.notes; }

  /// Whether types were read with it. `typed::graph{file}` then has them.
  [[nodiscard]] SUBCOUNT_API bool has_types() const { return !own_.types.empty(); }

  /// Not API: graphs come from `read_graph` and `graph_file_builder`.
  SUBCOUNT_API graph_file(detail::internal, detail::io::file_contents contents)
      : own_(std::move(contents)) {}

 private:
  SUBCOUNT_API friend const boundary::given_types& types_of(detail::internal,
                                                            const graph_file& file) {
    return file.own_.types;
  }

  detail::io::file_contents own_;
};

template <>
struct graph_traits<graph_file> {
  using vertex_type = vertex_t<edge_list>;

  SUBCOUNT_API static std::size_t vertex_count(const graph_file& file) {
    return file.graph().vertex_count();
  }

  template <std::invocable<vertex_type, vertex_type> Visit>
  SUBCOUNT_API static void for_each_edge(const graph_file& file, Visit visit) {
    graph_traits<edge_list>::for_each_edge(file.graph(), std::move(visit));
  }
};

}  // namespace subcount
