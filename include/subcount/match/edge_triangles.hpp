// The number of triangles on each edge, which the census and the detectors start from.
#pragma once

#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/scatter_table.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/match/higher_graph.hpp"

namespace subcount::detail {

/// Collects the triangles of a bottom sweep by edge.
class edge_triangles {
 public:
  edge_triangles(const ranked_graph& g, job& work)
      : g_(g), table_(work, g.edge_count()), degrees_(work) {}

  void add(unsigned worker, const higher_graph& local) {
    const auto out = table_.open(worker);
    buffer<u32>& degrees = degrees_.get(worker);
    degrees.assign(local.size(), 0);
    local.for_each_link([&](u32 i, u32 j, u32 edge) {
      out.add(edge, {1});
      ++degrees[i];
      ++degrees[j];
    });
    const u32 first = g_.first_edge(local.root());
    for (u32 i = 0; i < local.size(); ++i) out.add(first + i, {degrees[i]});
  }

  /// For triangles that are found in some other way.
  scatter_table<u32>::writer open(unsigned worker) { return table_.open(worker); }

  /// Ends the sweep.
  void close(job& work) { table_.close(work); }

  /// Ends the sweep, and gives the counts by arc, so that a walk down a list reads them in order.
  buffer<u32> by_arc(job& work) {
    close(work);
    return g_.by_arc<u32>(work, [&](u32 edge) { return table_[edge]; });
  }

  /// Once the sweep has ended.
  [[nodiscard]] const scatter_table<u32>& by_edge() const { return table_; }

 private:
  const ranked_graph& g_;
  scatter_table<u32> table_;
  per_worker<buffer<u32>> degrees_;
};

}  // namespace subcount::detail
