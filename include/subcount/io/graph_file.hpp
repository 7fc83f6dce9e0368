// A graph as it was read from a file.
#pragma once

#include <concepts>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/core/integers.hpp"
#include "subcount/core/internal.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/vertex.hpp"
#include "subcount/io/building/edge_vector.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/vertex_labels.hpp"
#include "subcount/io/graph_format.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount {
namespace detail::io {

inline std::string size_in_words(const edge_list& g, bool is_directed) {
  return counted(g.vertex_count(), "vertex") + " and " +
         counted(g.edges().size(), is_directed ? "arc" : "edge");
}

}  // namespace detail::io

/// What `read_graph` returns: a graph, the labels of its vertices, and what was left out to make
/// it simple. It models `graph` itself.
class graph_file {
 public:
  graph_file() = default;

  /// Each edge once, in the order and direction of its first occurrence, and no loops. If the graph
  /// was read with directions, each arc once.
  [[nodiscard]] SUBCOUNT_API const edge_list& graph() const& { return graph_; }
  /// A temporary gives up its graph, so that no reference outlives it.
  [[nodiscard]] SUBCOUNT_API edge_list graph() && { return std::move(graph_); }

  /// The text, in UTF-8, that names vertex `v` in the file. No two vertices have the same.
  /// Throws `invalid_argument` if there is no such vertex.
  template <detail::integer Vertex>
  [[nodiscard]] SUBCOUNT_API std::string label(Vertex v) const {
    const std::size_t count = graph_.vertex_count();
    if (!detail::is_below(v, count)) {
      detail::fail<invalid_argument>(v, " is not one of the graph's ", count, " vertices");
    }
    return labels_.of(static_cast<detail::vertex>(v));
  }

  /// The format the file was read in; never `automatic`.
  [[nodiscard]] SUBCOUNT_API graph_format format() const { return format_; }

  /// Whether it was read with directions. The verbs in `subcount::directed` refuse it otherwise.
  [[nodiscard]] SUBCOUNT_API bool is_directed() const { return is_directed_; }

  /// The entries that joined a vertex to itself. The vertex stays.
  [[nodiscard]] SUBCOUNT_API std::size_t loops_dropped() const { return loops_dropped_; }

  /// The entries that repeated an edge, in either direction; or an arc, in its own.
  [[nodiscard]] SUBCOUNT_API std::size_t duplicates_merged() const { return duplicates_merged_; }

  /// A phrase for each thing that was guessed, ignored, dropped or merged, such as
  /// "ignored weights". They are for people, and their wording may change.
  [[nodiscard]] SUBCOUNT_API const std::vector<std::string>& notes() const& { return notes_; }
  [[nodiscard]] SUBCOUNT_API std::vector<std::string> notes() const&& { return notes_; }

  /// Not API: graphs come from `read_graph` and `graph_file_builder`.
  SUBCOUNT_API graph_file(detail::internal, detail::io::graph_draft draft)
      : labels_(std::move(draft.labels)),
        notes_(std::move(draft.notes)),
        format_(draft.format),
        is_directed_(draft.is_directed),
        loops_dropped_(std::erase_if(draft.edges, [](edge_list::edge e) { return e[0] == e[1]; })),
        duplicates_merged_(detail::io::erase_repeats(draft.edges, is_directed_)),
        graph_(draft.vertex_count, std::move(draft.edges)) {
    using detail::io::counted;
    if (!draft.origin.empty()) {
      notes_.push_back(detail::io::size_in_words(graph_, is_directed_) + " from " + draft.origin);
    }
    if (draft.has_directions && !is_directed_)
      notes_.emplace_back("ignored directions (--directed keeps them)");
    if (draft.has_weights) notes_.emplace_back("ignored weights");
    if (loops_dropped_ != 0) notes_.push_back("dropped " + counted(loops_dropped_, "loop"));
    if (duplicates_merged_ != 0) {
      notes_.push_back("merged " + counted(duplicates_merged_,
                                           is_directed_ ? "duplicate arc" : "duplicate edge"));
    }
  }

 private:
  /// Reading without directions has merged each mutual pair into one edge.
  SUBCOUNT_API friend void require_directions(detail::internal, const graph_file& file) {
    if (file.is_directed_) return;
    detail::fail<invalid_graph>(
        "the graph was read without its directions; read it with {.directed = true}");
  }

  detail::io::vertex_labels labels_;
  std::vector<std::string> notes_;
  graph_format format_ = graph_format::edges;
  bool is_directed_ = false;
  std::size_t loops_dropped_ = 0;
  std::size_t duplicates_merged_ = 0;
  edge_list graph_;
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
