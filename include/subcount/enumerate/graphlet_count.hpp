// Counts k-graphlets, the last three vertices of each in closed form.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "subcount/core/count_type.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/enumerate/distant_vertices.hpp"
#include "subcount/enumerate/graphlet_walk.hpp"
#include "subcount/enumerate/link_cache.hpp"
#include "subcount/enumerate/seeds.hpp"

namespace subcount::detail {

class graphlet_counter {
 public:
  static constexpr unsigned levels = 3;

  graphlet_counter(const lower_graph& g, const job& work)
      : g_(g),
        work_(work),
        distant_(g, 1),
        links_(g, link_cache::spare_bytes_for(g.whole(), work)),
        arrivals_(g.vertex_count(), 0) {}

  [[nodiscard]] count_type total() const { return total_; }

  void join(vertex, std::span<const vertex> fresh) { distant_.remove(fresh); }
  void leave(vertex, std::span<const vertex> fresh) { distant_.restore(fresh); }

  /// The last three are all candidates; or a candidate, a distant neighbour of it and another
  /// candidate; or a candidate with two distant neighbours; or one that starts an induced distant
  /// path.
  void finish(std::span<const vertex> candidates) {
    const auto count = static_cast<u32>(candidates.size());
    u128 ways = choose<3, u128>(count);
    for (const vertex w : candidates) {
      const u32 degree = distant_.degree(w);
      if (degree == 0) continue;
      ways += u64{degree} * (count - 1) + choose<2>(degree) + distant_walks_less_repeats(w);
      if (degree >= 2) ways -= 2 * distant_triangles(w);
    }
    no_arrivals_ += count;
    total_ += to_count(ways);
  }

 private:
  /// The walks from `w` through two distant vertices, less those through one to an earlier
  /// candidate, which was counted with `w` already. Modulo 2^64.
  u64 distant_walks_less_repeats(vertex w) {
    const u64 none = no_arrivals_;
    u64 sum = 0;
    for (const vertex x : g_.neighbors(w)) {
      const u64 arrivals = std::max(arrivals_[x], none);
      arrivals_[x] = arrivals + 1;
      sum += (distant_.degree(x) - (arrivals - none)) * (distant_.color(x) == 0);
    }
    return sum;
  }

  u64 distant_triangles(vertex w) {
    work_.poll();
    u64 count = 0;
    links_.for_each_fan(w, [&](vertex x, std::span<const vertex> ys) {
      if (distant_.color(x) != 0) return;
      count += ys.size();
      for (const vertex y : ys) count -= distant_.color(y);
    });
    return count;
  }

  const lower_graph& g_;
  const job& work_;
  distant_vertices distant_;
  link_cache links_;
  /// The candidates so far that are next to each vertex, above `no_arrivals_`. Raising that clears
  /// them all.
  buffer<u64> arrivals_;
  u64 no_arrivals_ = 0;
  count_type total_;
};

/// The connected induced subgraphs on `k` >= 4 vertices, summed over the team.
template <deferred<graphlet_counter> Counter = graphlet_counter>
count_type count_graphlets_by_walk(const ranked_graph& g, job& work, std::size_t k) {
  work.size_for(growth_work(g, k - 3));
  per_worker<graphlet_walk<Counter>> walks(work);
  for_each_seed(g, work, {.vertices = k}, [&](unsigned worker, seed_edge task) {
    walks.get(worker, g, work, k, root_scope::lower_vertices, work).run(task);
  });
  return total_of(walks, work);
}

}  // namespace subcount::detail
