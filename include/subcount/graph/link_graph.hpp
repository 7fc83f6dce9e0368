// A directed graph as the engines see it: the ranked graph below it, and the link along each edge.
#pragma once

#include <array>
#include <concepts>
#include <cstdint>
#include <span>

#include "subcount/core/link.hpp"
#include "subcount/core/running/crew.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// How many neighbours have each link. Entry `no_link` is not used.
using link_degrees = std::array<u32, link_values>;

class link_graph {
 public:
  /// Unless it `is_directed`, each edge is a mutual pair. `ranked` must outlive this.
  link_graph(const ranked_graph& ranked, bool is_directed, std::derived_from<crew> auto& work)
      : ranked_(&ranked),
        mutual_(is_directed ? 0 : ranked.edge_count(), mutual_link),
        by_edge_(is_directed ? ranked.rising_links() : std::span<const std::uint8_t>(mutual_)),
        degrees_(ranked.vertex_count()) {
    work.size_for(ranked.edge_count() / edges_per_work_in_a_pass);
    by_arc_ = ranked.by_arc<std::uint8_t>(
        work, [&](u32 edge) { return by_edge_[edge]; },
        [](std::uint8_t link) { return static_cast<std::uint8_t>(from_other_end(link)); });
    work.for_each_root(ranked.vertex_count(), [&](unsigned, std::size_t v) {
      degrees_[v] = {};
      for (const link_type each : links(static_cast<vertex>(v))) ++degrees_[v][each];
    });
  }

  [[nodiscard]] const ranked_graph& ranked() const { return *ranked_; }
  [[nodiscard]] const link_degrees& degrees(vertex v) const { return degrees_[v]; }

  /// From `v` to each of `ranked().neighbors(v)`, and to each of `ranked().higher(v)`.
  [[nodiscard]] std::span<const std::uint8_t> links(vertex v) const {
    return by_arc_.slice(ranked_->first_arc(v), ranked_->first_arc(v + 1));
  }
  [[nodiscard]] std::span<const std::uint8_t> higher_links(vertex v) const {
    return by_edge_.subspan(ranked_->first_edge(v), ranked_->higher(v).size());
  }
  /// From the lower end.
  [[nodiscard]] link_type link_of_edge(u32 edge) const { return by_edge_[edge]; }

  /// Calls `visit(neighbor, link)` for each neighbour of `v`, in order.
  template <std::invocable<vertex, link_type> Visit>
  void for_each_link(vertex v, Visit visit) const {
    const std::uint8_t* link = links(v).data();
    for (const vertex neighbor : ranked_->neighbors(v)) visit(neighbor, *link++);
  }

  /// The same for those below `limit`.
  template <std::invocable<vertex, link_type> Visit>
  void for_each_link_below(vertex v, vertex limit, Visit visit) const {
    const std::uint8_t* link = links(v).data();
    for (const vertex neighbor : ranked_->neighbors(v)) {
      if (neighbor >= limit) return;
      visit(neighbor, *link++);
    }
  }

 private:
  const ranked_graph* ranked_;
  buffer<std::uint8_t> mutual_;
  std::span<const std::uint8_t> by_edge_;
  buffer<std::uint8_t> by_arc_;
  buffer<link_degrees> degrees_;
};

}  // namespace subcount::detail
