// One count, written down as plain data.
#pragma once

#include <algorithm>
#include <bit>
#include <concepts>
#include <limits>

#include "subcount/core/integers.hpp"
#include "subcount/core/options.hpp"
#include "subcount/pattern/linked_shape.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/result/declarations.hpp"

namespace subcount {
namespace detail {

enum class subject_kind { size, undirected_pattern, directed_pattern, typed_pattern };

/// A size or a pattern. Its data is public so that a request can be a template argument.
struct subject {
  template <integer Size = int>
  constexpr subject(Size k = 0) : size(saturated(k)) {}
  constexpr subject(const small_graph& own)
      : kind(subject_kind::undirected_pattern), size(own.order), shape(own) {}
  constexpr subject(const linked_shape& own)
      : kind(own.is_directed ? subject_kind::directed_pattern : subject_kind::undirected_pattern),
        size(own.order),
        shape(own) {}
  constexpr subject(const pattern& p) : subject(shape_of(p)) {}
  constexpr subject(const std::same_as<directed::pattern> auto& p) : subject(shape_of(p)) {}
  /// A typed pattern is referred to, so it cannot be a temporary.
  template <std::same_as<typed::pattern> Pattern>
  subject(const Pattern& p) : subject(shape_of(p)) {
    kind = subject_kind::typed_pattern;
    with_types = &p;
  }
  template <std::same_as<typed::pattern> Pattern>
  subject(const Pattern&&) = delete;

  /// The pattern with no directions.
  [[nodiscard]] constexpr small_graph joined() const { return shape; }

  subject_kind kind = subject_kind::size;
  /// Of a pattern, its vertices.
  i64 size;
  linked_shape shape{};
  const typed::pattern* with_types = nullptr;

 private:
  template <integer Size>
  static constexpr i64 saturated(Size k) {
    constexpr u64 most = std::numeric_limits<i64>::max();
    return static_cast<i64>(k < 1 ? static_cast<u64>(k) : std::min(static_cast<u64>(k), most));
  }
};

/// `estimate_options` with its fractions as bits, since not every compiler lets a template argument
/// hold a `double`.
struct packed_precision {
  constexpr packed_precision(const estimate_options& how = {})
      : draws(how.draws),
        relative_error(std::bit_cast<u64>(how.relative_error)),
        confidence(std::bit_cast<u64>(how.confidence)) {}

  [[nodiscard]] constexpr estimate_options unpacked() const {
    return {draws, std::bit_cast<double>(relative_error), std::bit_cast<double>(confidence)};
  }

  u64 draws;
  u64 relative_error;
  u64 confidence;
};

}  // namespace detail

/// What a `request` counts.
enum class quantity {
  copies,          ///< of one pattern, or of all up to a size: the census and the orbits
  homomorphisms,   ///< of one pattern
  graphlets,       ///< the connected sets of so many vertices
  edge_graphlets,  ///< the connected sets of so many edges
  subtrees,        ///< those of the latter that have no cycle
  motifs,          ///< the induced copies of all patterns of a size, against random graphs
  estimates,       ///< of the copies of one pattern, or of the induced copies of all of a size
};

/// Which algorithm answers a `request`. No count depends on it.
enum class algorithm {
  automatic,  ///< whichever is estimated to be quickest
  drts,       ///< as `drts::count_subgraphs` and `drts::census`; induced copies come from a census
  dag_tree,   ///< as the verbs of `dag_tree`
};

/// What one call of a counting verb asks for. Name the fields you set:
/// `{.of = 5, .by = breakdown::by_vertex}` is `vertex_orbits<5>`. It can be copied as bytes.
struct request {
  /// What is counted.
  quantity what = quantity::copies;

  /// A size, a `pattern`, a `directed::pattern`, or a `typed::pattern` that outlives the request.
  detail::subject of{};

  /// Whether copies must be induced. It matters only for the copies of one pattern or by rows,
  /// since a census has both kinds.
  occurrence which = occurrence::induced;

  /// Whether the answer is a total, or has a row for each vertex or edge.
  breakdown by = breakdown::total;

  /// Whether each edge of the graph is read as an arc. A directed pattern needs it.
  bool directed = false;

  /// How random graphs are drawn. It matters only for motifs.
  motif_options sampling{};

  /// The algorithm that answers. The method of one paper takes only some requests.
  algorithm run = algorithm::automatic;

  /// Whether a census or motifs tell types apart. That needs a `typed::graph`, as a typed pattern
  /// does. The graph then says whether it has directions.
  bool typed = false;

  /// An `estimate_options`. It matters only for estimates.
  detail::packed_precision precision{};
};

}  // namespace subcount
