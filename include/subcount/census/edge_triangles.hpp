// The number of triangles on each edge, which most formulas start from.
#pragma once

#include <cstddef>

#include "subcount/core/buffer.hpp"
#include "subcount/core/credit_table.hpp"
#include "subcount/core/job.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/higher_graph.hpp"

namespace subcount::detail {

/// Collects the triangles of a bottom sweep by edge.
class edge_triangles {
 public:
  edge_triangles(const ranked_graph& g, job& work)
      : g_(g), table_(work, g.edge_count()), degrees_(work) {}

  void add(unsigned worker, const higher_graph& local) {
    const auto credit = table_.open(worker);
    buffer<u32>& degrees = degrees_.get(worker);
    degrees.assign(local.size(), 0);
    local.for_each_link([&](u32 i, u32 j, u32 edge) {
      credit.add(edge, {1});
      ++degrees[i];
      ++degrees[j];
    });
    const u32 first = g_.first_edge(local.root());
    for (u32 i = 0; i < local.size(); ++i) credit.add(first + i, {degrees[i]});
  }

  /// Ends the sweep. The counts come back by arc, so that a walk down a list reads them in order.
  buffer<u32> by_arc(job& work) {
    table_.close(work);
    return g_.by_arc<u32>(work, [&](u32 edge) { return table_[edge]; });
  }

  /// Once the sweep has ended.
  [[nodiscard]] const credit_table<u32>& by_edge() const { return table_; }

 private:
  const ranked_graph& g_;
  credit_table<u32> table_;
  per_worker<buffer<u32>> degrees_;
};

}  // namespace subcount::detail
