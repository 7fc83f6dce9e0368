// A graph in compressed sparse row arrays.
#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/core/error.hpp"
#include "subcount/core/kept_span.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount {

/// The neighbours of vertex `v` are `targets[offsets[v]]` up to `targets[offsets[v + 1]]`, in any
/// order. An edge may be listed at one of its ends or at both.
///
/// Named arrays are not copied and must outlive the view; temporaries are moved into it. They are
/// checked whenever the graph is read: a fault throws `invalid_graph` with its index.
template <detail::integer Offset, detail::integer Target>
class csr_view {
 public:
  /// Views two arrays. `offsets` has one more element than the graph has vertices.
  SUBCOUNT_API constexpr csr_view(std::span<const Offset> offsets, std::span<const Target> targets)
      : offsets_(offset_span::of(offsets)), targets_(target_span::of(targets)) {}

  template <std::convertible_to<std::span<const Offset>> Offsets = std::span<const Offset>,
            std::convertible_to<std::span<const Target>> Targets = std::span<const Target>>
  SUBCOUNT_API constexpr csr_view(Offsets&& offsets, Targets&& targets)
      : offsets_(offset_span::of(std::forward<Offsets>(offsets))),
        targets_(target_span::of(std::forward<Targets>(targets))) {}

  /// The position in `targets` of the first neighbour of each vertex, and then of the end.
  [[nodiscard]] SUBCOUNT_API constexpr std::span<const Offset> offsets() const& { return offsets_; }
  /// The neighbours of all vertices, end to end.
  [[nodiscard]] SUBCOUNT_API constexpr std::span<const Target> targets() const& { return targets_; }
  /// The offsets of a temporary view, as a span that keeps them alive.
  [[nodiscard]] SUBCOUNT_API constexpr detail::kept_span<Offset> offsets() const&& {
    return offsets_;
  }
  /// The targets of a temporary view, as a span that keeps them alive.
  [[nodiscard]] SUBCOUNT_API constexpr detail::kept_span<Target> targets() const&& {
    return targets_;
  }

 private:
  using offset_span = detail::kept_span<Offset>;
  using target_span = detail::kept_span<Target>;

  offset_span offsets_;
  target_span targets_;
};

template <detail::range Offsets, detail::range Targets>
csr_view(Offsets&&, Targets&&)
    -> csr_view<detail::element_of<Offsets>, detail::element_of<Targets>>;

template <detail::integer Offset, detail::integer Target>
struct graph_traits<csr_view<Offset, Target>> {
  using vertex_type = detail::vertex_number<Target>;

  SUBCOUNT_API static std::size_t vertex_count(const csr_view<Offset, Target>& g) {
    return g.offsets().empty() ? 0 : g.offsets().size() - 1;
  }

  template <std::invocable<vertex_type, vertex_type> Visit>
  SUBCOUNT_API static void for_each_edge(const csr_view<Offset, Target>& g, Visit visit) {
    const std::span<const Offset> offsets = g.offsets();
    const std::span<const Target> targets = g.targets();
    check(offsets, targets.size());
    const std::size_t n = vertex_count(g);
    for (std::size_t v = 0, i = 0; v < n; ++v) {
      for (const auto last = static_cast<std::size_t>(offsets[v + 1]); i < last; ++i) {
        if (!detail::is_below(targets[i], n)) {
          detail::fail<invalid_graph>("targets[", i, "] is ", targets[i], ", but the graph has ", n,
                                      " vertices, numbered from 0");
        }
        visit(static_cast<vertex_type>(v), static_cast<vertex_type>(targets[i]));
      }
    }
  }

 private:
  SUBCOUNT_API static void check(std::span<const Offset> offsets, std::size_t target_count) {
    if (offsets.empty()) {
      if (target_count == 0) return;
      detail::fail<invalid_graph>("there are ", target_count, " targets but no offsets");
    }
    if (offsets[0] != 0) detail::fail<invalid_graph>("offsets[0] is ", offsets[0], ", not 0");
    for (std::size_t i = 1; i < offsets.size(); ++i) {
      if (offsets[i] < offsets[i - 1]) {
        detail::fail<invalid_graph>("offsets[", i, "] is ", offsets[i], ", less than the ",
                                    offsets[i - 1], " before it");
      }
    }
    if (std::cmp_not_equal(offsets.back(), target_count)) {
      detail::fail<invalid_graph>("offsets[", offsets.size() - 1, "] is ", offsets.back(),
                                  ", but the last offset must be the number of targets, ",
                                  target_count);
    }
  }
};

}  // namespace subcount
