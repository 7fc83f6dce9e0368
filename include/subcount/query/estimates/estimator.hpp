// Makes the draws of one call, in rounds, and turns their hits into estimates.
//
// A class's estimate is its hits over its *exposure*, the hits that one copy could expect. The hits
// of the pilot only share out the later draws, so that for a given number of draws it is unbiased.
// Each block of draws has a seed of its own and hits are whole numbers, so the result is the same
// whichever thread or rank takes a block.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "subcount/estimate/draw_batch.hpp"
#include "subcount/estimate/interval.hpp"
#include "subcount/estimate/shares.hpp"
#include "subcount/query/task.hpp"
#include "subcount/result/estimate.hpp"

namespace subcount::detail {

inline estimate_options checked_precision(const request& asked) {
  const estimate_options how = asked.precision.unpacked();
  if (std::isnan(how.confidence) || how.confidence <= 0 || how.confidence >= 1)
    fail<invalid_argument>("the confidence must be above 0 and below 1, such as 0.95");
  if (!std::isfinite(how.relative_error) || how.relative_error < 0)
    fail<invalid_argument>("the relative error must be a number above 0, such as 0.01 for 1%");
  return how;
}

/// Whether some component has at least `order` vertices.
bool has_connected_set(const deferred<ranked_graph> auto& g, unsigned order) {
  std::vector<vertex> reached;
  for (auto start = static_cast<vertex>(g.vertex_count()); start-- > 0;) {
    reached.assign(1, start);
    for (std::size_t next = 0; next < reached.size() && reached.size() < order; ++next) {
      for (const vertex v : g.neighbors(reached[next])) {
        if (reached.size() < order && std::find(reached.begin(), reached.end(), v) == reached.end())
          reached.push_back(v);
      }
    }
    if (reached.size() == order) return true;
  }
  return false;
}

/// The random numbers of one block of draws.
inline random_source source_of_block(u64 seed, u64 block) {
  return random_source(scramble(seed) + block);
}

/// `Judge` takes a batch that has been drawn, and adds its hits to those of each class. In a team,
/// every member must make the same calls.
template <std::invocable<draw_batch<ranked_graph>&, std::span<u64>> Judge,
          deferred<ranked_graph> Graph = ranked_graph>
class estimator {
 public:
  /// `maps_per_copy` has, for each class and each tree, the maps that hit one copy.
  estimator(task& work, const tree_urn<Graph>& urn, std::vector<double> maps_per_copy, Judge judge)
      : work_(work),
        urn_(urn),
        judge_(judge),
        how_(work.given().asked.precision.unpacked()),
        intervals_(how_.confidence),
        chances_{urn.tables.trees.size(), std::move(maps_per_copy)},
        hits_(chances_.classes()),
        made_(chances_.trees),
        most_copies_(hits_.size(), std::numeric_limits<double>::infinity()) {
    const bool has_sets = has_connected_set(urn.g, urn.tables.trees[0].shape.order);
    for (std::size_t tree = 0; tree < chances_.trees; ++tree) {
      const double maps = has_sets ? urn.tables.totals[tree] : 0;
      shares_.push_back(maps != 0 ? 1 : 0);
      for (std::size_t each = 0; each < hits_.size(); ++each) {
        double& chance = chances_.by_class_and_tree[each * chances_.trees + tree];
        if (chance != 0) most_copies_[each] = std::min(most_copies_[each], maps / chance);
        chance = maps != 0 ? chance / maps : 0;
      }
    }
    if (how_.relative_error != 0) {
      const auto hits = static_cast<double>(intervals_.hits_for(how_.relative_error));
      wanted_hits_ = static_cast<u64>(work.agreed(hits));
    }
  }

  /// The most draws that the call may make.
  [[nodiscard]] u64 limit() const {
    using namespace sampling_costs;
    if (how_.draws != 0) return how_.draws;
    return wanted_hits_ != 0 ? most_draws_for_an_error : default_draws;
  }

  /// Draws until the error is reached, or until `last` draws have been made in all.
  void draw_until(u64 last) {
    using namespace sampling_costs;
    const auto usable_trees = std::count(shares_.begin(), shares_.end(), 1.0);
    if (draws_ == 0 && usable_trees == 0) return;
    if (draws_ == 0 && usable_trees > 1) run_pilot();
    while (draws_ < last && !is_over()) {
      const auto left = static_cast<double>(last - draws_);
      const double needed = wanted_hits_ != 0 ? std::min(draws_needed(), left) : left;
      const double so_far = std::accumulate(made_.begin(), made_.end(), 0.0);
      const double round =
          so_far == 0 ? first_round
                      : std::clamp(needed, (least_growth - 1) * so_far, (most_growth - 1) * so_far);
      const bool is_last = wanted_hits_ == 0 || round >= left;
      work_.next_loop_takes(is_last ? 1 : round / (round + needed));
      draw(is_last ? last - draws_ : static_cast<u64>(round));
    }
  }

  [[nodiscard]] estimate of(std::size_t each) {
    // Sums of doubles are rounded, and the bound on the copies must hold all the same.
    constexpr double rounding = 1e-6;
    const double most = std::floor(most_copies_[each] * (1 + rounding));
    estimate found{.high = most, .hits = hits_[each], .draws = draws_};
    if (const double exposure = chances_.exposure(each, made_); exposure != 0) {
      const auto [low, high] = intervals_.around(found.hits);
      found.value = static_cast<double>(found.hits) / exposure;
      found.low = std::min(found.value, std::min(low / exposure, most));
      found.high = std::max(found.value, std::min(high / exposure, most));
    }
    found.reached = wanted_hits_ == 0 || found.relative_error() <= how_.relative_error;
    return found;
  }

  /// The median by hits of the classes that were hit, or else one that may yet have copies.
  [[nodiscard]] std::size_t median_class() const {
    std::vector<std::pair<u64, std::size_t>> seen;
    for (std::size_t each = 0; each < hits_.size(); ++each) {
      if (hits_[each] != 0) seen.emplace_back(hits_[each], each);
    }
    if (seen.empty()) {
      return static_cast<std::size_t>(std::max_element(most_copies_.begin(), most_copies_.end()) -
                                      most_copies_.begin());
    }
    const auto middle = seen.begin() + (std::ssize(seen) - 1) / 2;
    std::nth_element(seen.begin(), middle, seen.end());
    return middle->second;
  }

 private:
  /// With no limit from the caller, a search that has hit nothing gives up early.
  [[nodiscard]] bool is_over() const {
    const u64 hits = hits_[median_class()];
    if (hits == 0) return how_.draws == 0 && draws_ >= sampling_costs::default_draws;
    return wanted_hits_ != 0 && hits >= wanted_hits_;
  }

  /// How many more it seems to take to reach the error.
  [[nodiscard]] double draws_needed() const {
    const double so_far = std::max(std::accumulate(made_.begin(), made_.end(), 0.0),
                                   static_cast<double>(sampling_costs::first_round));
    const auto hits = static_cast<double>(hits_[median_class()]);
    return so_far * (static_cast<double>(wanted_hits_) - hits) / std::max(hits, 1.0);
  }

  void run_pilot() {
    using namespace sampling_costs;
    const u64 pilot = std::min(limit() / draws_per_pilot_draw,
                               wanted_hits_ != 0 ? longest_pilot_for_an_error : longest_pilot);
    if (pilot < chances_.trees) return;
    draw(pilot);
    std::vector<double> copies;
    for (std::size_t each = 0; each < hits_.size(); ++each) {
      const double exposure = chances_.exposure(each, made_);
      const double hits = static_cast<double>(std::exchange(hits_[each], 0)) + hits_in_doubt;
      copies.push_back(exposure != 0 ? std::min(hits / exposure, most_copies_[each]) : 0);
    }
    const double planned_over_pilot =
        wanted_hits_ != 0 ? draws_per_pilot_draw
                          : static_cast<double>(limit()) / static_cast<double>(pilot);
    for (std::size_t tree = 0; tree < made_.size(); ++tree)
      shares_[tree] = std::exchange(made_[tree], 0) * planned_over_pilot;
    improve_shares(chances_, copies, shares_);
    for (double& share : shares_) share = work_.agreed(share);
  }

  /// The draws of each tree, by `shares_`. What rounding leaves goes to the greatest share.
  [[nodiscard]] std::vector<u64> dealt(u64 count) const {
    const double total = std::accumulate(shares_.begin(), shares_.end(), 0.0);
    const auto greatest = std::max_element(shares_.begin(), shares_.end()) - shares_.begin();
    std::vector<u64> draws;
    for (const double share : shares_) {
      const bool is_greatest = std::ssize(draws) == greatest;
      draws.push_back(is_greatest ? 0
                                  : static_cast<u64>(static_cast<double>(count) * share / total));
    }
    draws.begin()[greatest] = count - std::accumulate(draws.begin(), draws.end(), u64{0});
    return draws;
  }

  void draw(u64 count) {
    using namespace sampling_costs;
    const std::vector<u64> draws = dealt(count);
    std::vector<u64> first_block{0};
    for (const u64 each : draws)
      first_block.push_back(first_block.back() + each / block_size + (each % block_size != 0));

    work_.size_for(job::work_in(static_cast<double>(count) * nanoseconds_per_draw));
    per_worker<draw_batch<Graph>> batches(work_);
    per_worker<std::vector<u64>> tallies(work_);
    work_.next_loop_is_even();
    work_.share_roots(first_block.back(), [&](unsigned worker, std::size_t block) {
      const auto tree =
          static_cast<std::size_t>(std::upper_bound(first_block.begin(), first_block.end(), block) -
                                   first_block.begin() - 1);
      random_source random = source_of_block(work_.given().opts.seed, blocks_ + block);
      draw_batch<Graph>& batch = batches.get(worker, urn_);
      u64 left = std::min(block_size, draws[tree] - (block - first_block[tree]) * block_size);
      for (u64 size = 0; left != 0; left -= size) {
        size = std::min<u64>(left, batch_size);
        batch.draw(tree, static_cast<unsigned>(size), random);
        judge_(batch, tallies.get(worker, hits_.size()));
      }
    });

    std::vector<u64> hits(hits_.size());
    tallies.for_each([&](const std::vector<u64>& own) {
      for (std::size_t each = 0; each < hits.size(); ++each) hits[each] += own[each];
    });
    work_.sum_over_team(hits.data(), hits.size());
    for (std::size_t each = 0; each < hits.size(); ++each) hits_[each] += hits[each];
    for (std::size_t tree = 0; tree < draws.size(); ++tree)
      made_[tree] += static_cast<double>(draws[tree]);
    blocks_ += first_block.back();
    draws_ += count;
  }

  task& work_;
  const tree_urn<Graph>& urn_;
  Judge judge_;
  estimate_options how_;
  hit_intervals intervals_;
  hit_chances chances_;
  std::vector<u64> hits_;            // by class, since the pilot
  std::vector<double> made_;         // the draws of each tree, since the pilot
  std::vector<double> most_copies_;  // by class: no more fit into the maps of its trees
  std::vector<double> shares_;       // by tree
  u64 wanted_hits_ = 0;
  u64 draws_ = 0;
  u64 blocks_ = 0;
};

}  // namespace subcount::detail
