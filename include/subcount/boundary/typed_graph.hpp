// A graph with types on its vertices and edges, ready for many calls.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "subcount/graph/prepared_graph.hpp"
#include "subcount/graph/types/entries.hpp"
#include "subcount/graph/types/type_sources.hpp"
#include "subcount/io/graph_file.hpp"
#include "subcount/pattern/typed/pattern.hpp"

namespace subcount {
namespace boundary {

/// A phrase for each type in `p` that `g` lacks.
SUBCOUNT_ENTRY std::vector<std::string> notes_on_types(const typed::pattern& p,
                                                       const graph_source& g);

}  // namespace boundary

/// The verbs for graphs whose vertices and edges have types, such as cell types or signs. The graph
/// itself says whether it has directions.
namespace typed {

/// Where the types of a graph `G` come from. A type is text or an integer. Name the fields you set:
/// `{.vertex_type = kinds, .directed = true}`.
template <subcount::graph G>
struct types {
  /// A callable that takes a vertex, a Boost property map, a map from vertices, or a range in the
  /// order of the vertices.
  detail::vertex_type_reader<G> vertex_type{};

  /// A callable that takes the two ends of an edge, a Boost property map, or a range in the order
  /// of the edges. Each value is a type, an optional one, or a range of them. An edge that is given
  /// several times has all its types.
  detail::edge_type_reader<G> edge_type{};

  /// Whether each edge is an arc from its first end to its second. By default that is so only for a
  /// file that was read with its directions.
  std::optional<bool> directed{};
};

/// A copy of a graph in which each vertex has one type, and each edge or arc a set of them. The
/// verbs outside `subcount::typed` take it too, and do not look at the types.
///
/// It does not refer to what it was made from, never changes, and is cheap to copy. A function that
/// takes a vertex throws `invalid_argument` if the graph has no such vertex.
template <detail::vertex_descriptor Vertex>
class graph {
 public:
  /// Copies `g` with the types in `given`. A `graph_file` brings the types that were read with it,
  /// unless `given` has others.
  ///
  /// O(n + m log m) time. Throws as `prepared_graph` does, `invalid_graph` if `g` is to be directed
  /// but has no directions, and `invalid_argument` if a range has too few types or too many.
  template <subcount::graph G>
    requires std::same_as<vertex_t<G>, Vertex>
  SUBCOUNT_API explicit graph(const G& g, const std::type_identity_t<types<G>>& given = {},
                              const options& opts = {})
      : state_(std::make_shared<state>(prepared_graph<Vertex>(g, opts))) {
    boundary::given_types all;
    bool is_directed = given.directed.value_or(false);
    if constexpr (std::derived_from<G, graph_file>) {
      state_->file = g;
      all = types_of(detail::internal{}, g);
      is_directed = given.directed.value_or(g.is_directed());
    }
    if (given.vertex_type.read) given.vertex_type.read(g, *state_->index, all);
    if (given.edge_type.read) given.edge_type.read(g, *state_->index, all);
    state_->take(all, is_directed, opts);
  }

  // Moving copies, so that no object is ever left without a graph.
  graph(const graph&) = default;
  graph& operator=(const graph&) = default;

  /// The number of vertices.
  [[nodiscard]] SUBCOUNT_API std::size_t vertex_count() const {
    return state_->source.vertex_count;
  }
  /// The number of edges, without loops and repeats. Two opposite arcs are one edge.
  [[nodiscard]] SUBCOUNT_API std::size_t edge_count() const { return form().ranked->edge_count(); }
  /// Whether its edges are arcs.
  [[nodiscard]] SUBCOUNT_API bool is_directed() const { return catalogue().is_directed; }

  /// Its edges or arcs as they were given, with any repeats but no loops.
  [[nodiscard]] SUBCOUNT_API std::vector<std::array<Vertex, 2>> edges() const {
    std::vector<std::array<Vertex, 2>> all;
    all.reserve(state_->source.edges.size());
    for (const auto& [u, v] : state_->source.edges)
      all.push_back({(*state_->index)[u], (*state_->index)[v]});
    return all;
  }

  /// The types that occur on its vertices, in order.
  [[nodiscard]] SUBCOUNT_API std::vector<std::string> vertex_types() const {
    return catalogue().vertex_types;
  }
  /// The types that occur on its edges, in order.
  [[nodiscard]] SUBCOUNT_API std::vector<std::string> edge_types() const {
    return catalogue().edge_types;
  }

  /// The type of `v`. It is empty if the vertices have no types.
  [[nodiscard]] SUBCOUNT_API std::string vertex_type(const Vertex& v) const {
    const detail::u32 type = form().type_of[rank_of(v)];
    return catalogue().vertex_types.empty() ? std::string() : catalogue().vertex_types[type];
  }

  /// The types of an edge, or of the arc from one vertex to the other, in order. There are none if
  /// there is no such edge.
  [[nodiscard]] SUBCOUNT_API std::vector<std::string> edge_types(const Vertex& from,
                                                                 const Vertex& to) const {
    std::vector<std::string> names;
    const auto edge = form().ranked->find_edge(rank_of(from), rank_of(to));
    if (!edge) return names;
    const detail::typed_link link = catalogue().links[form().link_of_edge[*edge]];
    for (const auto type : catalogue().sets[rank_of(from) < rank_of(to) ? link.out : link.in])
      names.push_back(catalogue().edge_types[type]);
    return names;
  }

  /// The text that names a vertex in the file that the graph was read from, or else its position.
  [[nodiscard]] SUBCOUNT_API std::string label(const Vertex& v) const {
    const detail::vertex number = state_->index->number_of(v);
    return state_->file ? state_->file->label(number) : std::to_string(number);
  }

  /// The `graph_file::notes` of the file that the graph was read from.
  [[nodiscard]] SUBCOUNT_API std::vector<std::string> notes() const {
    return state_->file ? state_->file->notes() : std::vector<std::string>{};
  }

  /// A phrase for each type in `p` that the graph lacks, with those that it has. If there is any,
  /// the graph has no copy of `p`.
  [[nodiscard]] SUBCOUNT_API std::vector<std::string> notes(const pattern& p) const {
    return boundary::notes_on_types(p, state_->source);
  }

  /// Not API: other edges and types on the vertices of `original`, which are numbered from 0.
  template <detail::vertex_descriptor Other>
  SUBCOUNT_API graph(detail::internal, const edge_list& g, const boundary::given_types& all,
                     const graph<Other>& original, const options& opts)
      : state_(std::make_shared<state>(prepared_graph<Vertex>(g, opts))) {
    if (original.state_->file) state_->file = original.state_->file;
    state_->source.has_sides = original.state_->source.has_sides;
    state_->take(all, original.is_directed(), opts);
  }

 private:
  template <detail::vertex_descriptor>
  friend class graph;
  friend graph_traits<graph>;

  struct state {
    SUBCOUNT_API explicit state(const prepared_graph<Vertex>& g)
        : untyped(g),
          index(handed_form(detail::internal{}, g).index),
          source(handed_form(detail::internal{}, g).source) {}

    SUBCOUNT_API void take(const boundary::given_types& all, bool is_directed,
                           const options& opts) {
      formed = boundary::form_types(source, all, is_directed, opts);
      source.types = formed.host.get();
      if (!is_directed && source.why_undirected == nullptr)
        source.why_undirected =
            "the typed graph has no directions; make it with {.directed = true}";
    }

    prepared_graph<Vertex> untyped;
    detail::index_ptr<Vertex> index;
    boundary::graph_source source;
    boundary::formed_types formed{};
    std::optional<graph_file> file{};
  };

  SUBCOUNT_API friend const state& handed_form(detail::internal, const graph& g) {
    return *g.state_;
  }

  [[nodiscard]] SUBCOUNT_API const detail::typed_form& form() const { return *state_->formed.form; }
  [[nodiscard]] SUBCOUNT_API const detail::type_catalogue& catalogue() const {
    return *form().catalogue;
  }
  [[nodiscard]] SUBCOUNT_API detail::vertex rank_of(const Vertex& v) const {
    return form().ranked->rank_of(state_->index->number_of(v));
  }

  std::shared_ptr<state> state_;
};

template <subcount::graph G>
graph(const G&, const std::type_identity_t<types<G>>& = {}, const options& = {})
    -> graph<vertex_t<G>>;

}  // namespace typed

template <detail::vertex_descriptor Vertex>
struct graph_traits<typed::graph<Vertex>> {
  using vertex_type = Vertex;

  SUBCOUNT_API static std::vector<Vertex> vertices(const typed::graph<Vertex>& g) {
    return graph_traits<prepared_graph<Vertex>>::vertices(g.state_->untyped);
  }

  template <std::invocable<Vertex, Vertex> Visit>
  SUBCOUNT_API static void for_each_edge(const typed::graph<Vertex>& g, Visit visit) {
    graph_traits<prepared_graph<Vertex>>::for_each_edge(g.state_->untyped, std::move(visit));
  }
};

}  // namespace subcount

#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/typed/notes.ipp"
#endif
