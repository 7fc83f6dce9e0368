// Estimates the copies of one connected pattern, from the maps of one of its spanning trees.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <optional>
#include <span>

#include "subcount/boundary/engines.hpp"
#include "subcount/estimate/pattern_tree.hpp"
#include "subcount/match/counting/matched_total.hpp"
#include "subcount/query/estimates/estimator.hpp"

namespace subcount::detail {

/// The draws of a batch that show a copy.
template <deferred<ranked_graph> Graph>
u64 hits_in(draw_batch<Graph>& batch, const pattern_tree<Graph>& chosen) {
  // The tests that most draws fail come first.
  chosen.always_joined.for_each_edge([&](unsigned u, unsigned v) {
    if (!chosen.tree.shape.has_edge(u, v)) batch.require(u, v, true);
  });
  chosen.ever_joined.complement().for_each_edge(
      [&](unsigned u, unsigned v) { batch.require(u, v, false); });
  if (chosen.layings.size() == 1) return batch.kept().size();
  chosen.ever_joined.for_each_edge([&](unsigned u, unsigned v) {
    if (!chosen.always_joined.has_edge(u, v)) batch.find_edges(u, v);
  });
  const unsigned edges = chosen.shape.edge_count();
  u64 hits = 0;
  for (const unsigned draw : batch.kept()) {
    const u128 pairs =
        pair_bits(batch.order(), [&](unsigned v) { return batch.earlier_neighbors(v, draw); });
    const int joined =
        std::popcount(static_cast<u64>(pairs)) + std::popcount(static_cast<u64>(pairs >> 64));
    if (static_cast<unsigned>(joined) == edges)
      hits += std::binary_search(chosen.layings.begin(), chosen.layings.end(), pairs);
  }
  return hits;
}

/// A pattern that trees seldom hit is most often dense, and then the matcher is quick. It works
/// alone, so that whether it ends within its `steps` does not depend on threads or ranks.
template <deferred<ranked_graph> Graph = ranked_graph>
std::optional<count_type> count_within(double steps, task& work) {
  const request& asked = work.given().asked;
  const options opts = work.options_of_one_worker();
  job alone(opts);
  const Graph& g = work.ranked();
  const searched_graph host(g, alone);
  matched_total matcher(asked.of.shape, is_induced(asked), host, alone);
  if (matcher.nanoseconds() * work.thresholds().matching_cost > steps) return std::nullopt;
  return matcher.count(steps);
}

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY estimate estimated_copies::run(const call& c) {
  using namespace sampling_costs;
  const bool asks_for_an_error = checked_precision(c.asked).relative_error != 0;
  task work(c);
  const ranked_graph& g = work.ranked();
  const bool induced = is_induced(c.asked);
  work.size_for(g.edge_count());
  const auto chosen = pattern_tree<ranked_graph>::best_for(c.asked.of.shape, induced, g, work);
  const tree_urn urn(g, {chosen.tree}, work);
  const double maps_per_copy = static_cast<double>(chosen.layings.size()) *
                               static_cast<double>(automorphism_count(chosen.shape));
  const auto judge = [&](draw_batch<ranked_graph>& batch, std::span<u64> hits) {
    hits[0] += hits_in(batch, chosen);
  };
  estimator draws(work, urn, {maps_per_copy}, judge);

  const u64 before_matching = std::min(draws.limit(), default_draws);
  {
    const job::stage first(
        work, static_cast<double>(before_matching) / static_cast<double>(draws.limit()));
    draws.draw_until(before_matching);
  }
  estimate found = draws.of(0);
  const bool is_good = asks_for_an_error ? found.reached : found.hits >= hits_of_a_good_estimate;
  if (!is_good && found.high != 0) {
    const double spent = nanoseconds_per_draw * static_cast<double>(found.draws);
    if (const auto copies = count_within(matching_over_drawing * spent, work)) {
      const auto exact = static_cast<double>(to_u128(*copies));
      return work.finish(estimate{exact, exact, exact, found.hits, found.draws});
    }
  }
  draws.draw_until(draws.limit());
  return work.finish(draws.of(0));
}

}  // namespace subcount::boundary
