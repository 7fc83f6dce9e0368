// A graph ready for the matcher.
#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/bit_matrix.hpp"
#include "subcount/graph/adjacency_matrix.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/costs.hpp"
#include "subcount/match/search/search_plan.hpp"

namespace subcount::detail {

/// For each way of a tie, a row for each vertex. A graph with no directions has only the first.
using tie_matrices = std::array<bit_matrix, 2>;

/// It has matrices if a row is no longer than a typical list, so its memory is linear either way.
class searched_graph {
 public:
  /// If it `has_arcs`, `graph` was ranked with its directions.
  searched_graph(const ranked_graph& graph, const job& work, bool has_arcs = false)
      : g(graph), is_directed(has_arcs) {
    lists_[0] = {g.first_arcs(), g.targets()};
    if (is_directed) split_by_way(work.pacer());
    const std::size_t bytes = ways() * matrix_bytes(g.vertex_count());
    const std::size_t list_bytes =
        search_costs::matrix_bytes_per_element * (g.vertex_count() + 2 * g.edge_count());
    if (static_cast<double>(bytes) * work.thresholds().bit_matrix_cost <=
            static_cast<double>(list_bytes) &&
        bytes <= work.memory_limit(bytes)) {
      fill_matrices(work);
    }
  }
  searched_graph(const searched_graph&) = delete;
  searched_graph& operator=(const searched_graph&) = delete;

  [[nodiscard]] unsigned ways() const { return is_directed ? 2 : 1; }
  [[nodiscard]] bool has_matrix() const { return matrices[0].rows() != 0; }

  /// The vertices that are tied to `image` in one way, in order.
  [[nodiscard]] std::span<const vertex> tied_to(vertex image, unsigned way) const {
    const csr_lists& lists = lists_[way];
    return {lists.heads + lists.starts[image], lists.heads + lists.starts[image + 1]};
  }

  [[nodiscard]] bool is_tied_to(vertex image, unsigned way, vertex v) const {
    const auto edge = g.find_edge(image, v);
    if (!edge || !is_directed) return edge.has_value();
    return (g.rising_links()[*edge] & ((image < v) == (way == 0) ? out_link : in_link)) != 0;
  }

  [[nodiscard]] bool has_flags(vertex v, unsigned wanted) const {
    return wanted == 0 || (flags[v] & wanted) == wanted;
  }

  const ranked_graph& g;
  bool is_directed;
  tie_matrices matrices;
  /// By rank. Only a pattern with filters reads them.
  std::span<const u16> flags;

 private:
  /// Going up the ranks appends to every list in order.
  [[gnu::noinline]] void split_by_way(stop_pacer pace) {
    const auto for_each_arc = [&](auto visit) {
      const std::uint8_t* link = g.rising_links().data();
      for (vertex low = 0; low < g.vertex_count(); ++low, pace.step()) {
        for (const vertex high : g.higher(low)) {
          if ((*link & out_link) != 0) visit(low, high);
          if ((*link++ & in_link) != 0) visit(high, low);
        }
      }
    };
    // Each list starts one entry late, and filling it moves its start to its end.
    for (buffer<u32>& starts : starts_) starts.assign(g.vertex_count() + 2, 0);
    for_each_arc([&](vertex tail, vertex head) { ++starts_[0][tail + 1], ++starts_[1][head + 1]; });
    for (const unsigned way : {0U, 1U}) {
      ends_[way].reset(sizes_to_starts(starts_[way]));
      lists_[way] = {starts_[way].data(), ends_[way].data()};
    }
    for_each_arc([&](vertex tail, vertex head) {
      ends_[0][starts_[0][tail + 1]++] = head;
      ends_[1][starts_[1][head + 1]++] = tail;
    });
  }

  void fill_matrices(const job& work) {
    if (!is_directed) matrices[0] = adjacency_matrix(g, work);
    for (unsigned way = 0; is_directed && way < 2; ++way) {
      matrices[way].clear(g.vertex_count(), g.vertex_count());
      for (vertex v = 0; v < g.vertex_count(); ++v, work.poll()) {
        for (const vertex u : tied_to(v, way)) matrices[way].set(v, u);
      }
    }
  }

  std::array<csr_lists, 2> lists_{};
  std::array<buffer<u32>, 2> starts_;
  std::array<buffer<vertex>, 2> ends_;
};

/// The images of a partial copy by depth, and the work done so far in the steps of `search_costs`.
struct search_progress {
  std::array<vertex, max_pattern_vertices> images{};
  u64 steps = 0;
  /// Of those, the steps that serve all that lies below the image of each depth, such as marking.
  std::array<u64, max_pattern_vertices> shared_steps{};
  /// In a trial, how many nodes of the search tree the present one stands for, below the image of
  /// each depth. Null in a true walk.
  const double* nodes_below = nullptr;

  void spend_for(unsigned depth, u64 more) {
    steps += more;
    shared_steps[depth] += more;
  }
};

}  // namespace subcount::detail
