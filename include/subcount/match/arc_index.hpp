// HM1 of Bera, Pashanasangi and Seshadhri: whether one vertex points to another, in constant time.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>

#include "subcount/core/running/job.hpp"
#include "subcount/core/running/memory_budget.hpp"
#include "subcount/core/tables/bit_matrix.hpp"
#include "subcount/core/tables/flat_table.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// Most matches lie among the highest ranks, the *core*, whose arcs are kept as a bit matrix. The
/// other arcs are in a flat table, except those of lists short enough to read through.
class arc_index {
 public:
  arc_index(const ranked_graph& g, job& work)
      : g_(g),
        first_in_core_(static_cast<vertex>(
            g.vertex_count() - std::min(g.vertex_count(), work.thresholds().core_size))),
        short_list_(work.thresholds().short_list),
        table_({2, g.vertex_count()}, g.edge_count() >= flat_table<u64>::large_size, work,
               linear_) {
    const std::size_t size = g.vertex_count() - first_in_core_;
    core_.clear(size, size);
    work.for_each_root(g.vertex_count(), [&](unsigned worker, std::size_t root) {
      const auto u = static_cast<vertex>(root);
      for (const vertex v : g.higher(u)) {
        if (in_core(u)) {
          core_.set(u - first_in_core_, v - first_in_core_);
        } else if (g.higher(u).size() > short_list_) {
          table_.add(worker, std::array{u, v}.data(), 1);
        }
      }
    });
    table_.close();
  }

  [[nodiscard]] const ranked_graph& graph() const { return g_; }

  [[nodiscard]] bool has_arc(vertex from, vertex to) const {
    if (in_core(from)) {
      // No vertex points to itself, so that bit stands in for all below it.
      const std::size_t column = column_of(std::max(from, to));
      return (core_.row(column_of(from))[column / 64] >> column % 64 & 1) != 0;
    }
    return from < to && has_arc_outside_core(from, to);
  }

  [[nodiscard]] bool in_core(vertex v) const { return v >= first_in_core_; }
  [[nodiscard]] std::size_t column_of(vertex v) const { return v - first_in_core_; }
  [[nodiscard]] vertex first_in_core() const { return first_in_core_; }
  [[nodiscard]] const bit_matrix& core() const { return core_; }

 private:
  [[nodiscard]] [[gnu::noinline]] bool has_arc_outside_core(vertex from, vertex to) const {
    const auto heads = g_.higher(from);
    if (heads.size() > short_list_) return table_[std::array{from, to}.data()] != 0;
    bool found = false;
    for (const vertex head : heads) found |= head == to;
    return found;
  }

  const ranked_graph& g_;
  vertex first_in_core_;
  std::size_t short_list_;
  bit_matrix core_;
  /// The table is linear in the graph, and so outside the caller's limit.
  memory_budget linear_{std::numeric_limits<std::size_t>::max()};
  flat_table<u64> table_;
};

}  // namespace subcount::detail
