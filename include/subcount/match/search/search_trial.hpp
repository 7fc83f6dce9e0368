// Estimates the steps of a whole walk by walking a sample of its tree. Each node of the sample
// stands for as many as the odds against drawing it (Knuth, "Estimating the efficiency of backtrack
// programs").
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <span>

#include "subcount/core/random.hpp"
#include "subcount/match/search/search_walk.hpp"

namespace subcount::detail {

/// Hubs hold most of a search tree, so roots and their children are drawn by degree. Draws are
/// spread evenly over the ranks, and every plan gets the same roots.
class search_trial {
 public:
  /// The walk starts from the `given` roots, or with none from all.
  explicit search_trial(const search_plan& plan, std::span<const vertex> given = {}, u64 seed = 0)
      : plan_(&plan), given_(given), random_(seed), spot_(scramble(seed)) {}

  [[nodiscard]] double whole_steps() const { return roots_ == 0 ? 0 : sum_ / roots_; }
  [[nodiscard]] double own_steps() const { return spent_; }
  [[nodiscard]] double roots() const { return roots_; }

  /// Samples the tree of one more root. `copy` follows the plan.
  template <copy_sink Sink>
  void add_root(partial_copy& copy, Sink& sink) {
    const drawn_vertex root = draw_root(copy.host.g);
    ++roots_;
    nodes_[0] = root.odds;
    copy.nodes_below = nodes_below_.data();
    charged(copy, 0, root.odds, [&] { copy.steps += search_costs::per_root; });
    if (copy.has_room(any_depth{*plan_, 0}, root.v))
      sample(copy, 0, {&root.v, 1}, root.odds, search_costs::paths_from_a_root, sink);
    copy.nodes_below = nullptr;
  }

 private:
  struct drawn_vertex {
    vertex v;
    double odds;
  };

  /// Charges the steps of `act` to a node that stands for so many `nodes`, but for those that serve
  /// the whole subtree of one of the first so many `depths`.
  template <std::invocable Act>
  void charged(partial_copy& copy, unsigned depths, double nodes, Act act) {
    for (unsigned u = 0; u < max_pattern_vertices; ++u)
      nodes_below_[u] = u < depths ? nodes / nodes_[u] : 1;
    copy.steps = 0;
    copy.shared_steps = {};
    act();
    spent_ += static_cast<double>(copy.steps + search_costs::per_sampled_node);
    for (unsigned u = 0; u < depths; ++u) {
      sum_ += nodes_[u] * static_cast<double>(copy.shared_steps[u]);
      copy.steps -= copy.shared_steps[u];
    }
    sum_ += nodes * static_cast<double>(copy.steps);
  }

  /// Follows about so many `paths` through the `candidates` of `depth`, whose parent stands for
  /// `parents` nodes.
  template <copy_sink Sink>
  SUBCOUNT_NO_CLONES void sample(partial_copy& copy, unsigned depth,
                                 std::span<const vertex> candidates, double parents, u64 paths,
                                 Sink& sink) {
    using namespace search_costs;
    if (depth == plan_->last_walked) return sample_lasts(copy, candidates, parents, sink);
    const any_depth at{*plan_, depth};
    const auto tickets = [&](vertex v) -> u64 {
      return copy.has_room(at, v) ? copy.host.g.degree(v) + 1 : 0;
    };
    u64 all = 0;
    u64 fitting = 0;
    charged(copy, depth, parents, [&] {
      for (const vertex v : candidates) all += tickets(v), fitting += tickets(v) != 0;
      copy.steps += per_candidate * candidates.size();
    });
    if (fitting == 0) return;
    // As many tickets again are dealt evenly, since a hub may lie just beyond a small vertex. A
    // ticket wins at every `gap`, and where there are paths enough, every candidate does.
    const u64 children = std::min({paths, fitting, most_sampled_children});
    const u64 gap = children == fitting ? 1 : 2 * all / children;
    u64 next_win = random_.below(gap);
    for (const vertex v : candidates) {
      const u64 own = tickets(v) != 0 ? tickets(v) + all / fitting : 0;
      const bool wins = next_win < own;
      next_win = wins ? (gap - (own - next_win) % gap) % gap : next_win - own;
      if (!wins) continue;
      nodes_[depth] = parents * std::max(1.0, static_cast<double>(gap) / static_cast<double>(own));
      std::span<const vertex> next;
      charged(copy, depth, nodes_[depth], [&] { next = copy.place(at, v); });
      if (!next.empty()) sample(copy, depth + 1, next, nodes_[depth], paths / children, sink);
    }
  }

  template <copy_sink Sink>
  void sample_lasts(partial_copy& copy, std::span<const vertex> lasts, double parents, Sink& sink) {
    std::array<vertex, search_costs::most_sampled_lasts> some;
    const std::size_t size = std::min(lasts.size(), some.size());
    const u64 offset = random_.below(lasts.size());
    for (std::size_t i = 0; i < size; ++i) some[i] = lasts[(offset + i * lasts.size()) / size];
    const double nodes = parents * static_cast<double>(lasts.size()) / static_cast<double>(size);
    charged(copy, plan_->last_walked, nodes, [&] { sink.take(copy, {some.data(), size}); });
  }

  /// Of eight draws, four go by degree. So that one hub or dense spot in a large graph is not
  /// missed, one takes the highest rank, one a neighbour of that, and two go evenly to *bands* of
  /// 1, 2, 4, ... ranks from there.
  drawn_vertex draw_root(const ranked_graph& g) {
    constexpr u64 golden_turn = 0x9e3779b97f4a7c15;  // its multiples fill a circle most evenly
    const bool is_by_degree = static_cast<u64>(roots_) % 2 == 0;
    if (is_by_degree || !given_.empty()) spot_ += golden_turn;
    const auto spot_among = [&](u64 size) { return static_cast<u64>(u128{spot_} * size >> 64); };
    if (!given_.empty())
      return {given_[spot_among(given_.size())], static_cast<double>(given_.size())};

    const u64 n = g.vertex_count();
    const u64 tickets = n + 2 * g.edge_count();  // one for each vertex and each arc
    const auto bands = static_cast<u64>(std::bit_width(n));
    // The highest vertex has place 1, and a band starts at a power of two.
    const auto band_size = [&](u64 start) { return std::min(start, n + 1 - start); };
    const auto highest = static_cast<vertex>(n - 1);
    // A highest vertex with no neighbour stands for one.
    const std::span<const vertex> beside_highest =
        g.degree(highest) != 0 ? g.neighbors(highest) : std::span<const vertex>{&highest, 1};
    vertex v = 0;
    if (is_by_degree) {
      for (u64 step = std::bit_floor(n), ticket = spot_among(tickets); step != 0; step /= 2) {
        if (v + step < n && v + step + g.first_arcs()[v + step] <= ticket)
          v += static_cast<vertex>(step);
      }
    } else if (static_cast<u64>(roots_) % 8 == 1) {
      v = highest;
    } else if (static_cast<u64>(roots_) % 8 == 5) {
      v = beside_highest[spot_among(beside_highest.size())];
    } else {
      const u64 start = u64{1} << spot_among(bands);
      v = static_cast<vertex>(n - start - scramble(spot_) % band_size(start));
    }
    const double by_degree = (g.degree(v) + 1.0) / static_cast<double>(tickets);
    const double by_band = 1 / static_cast<double>(bands * band_size(std::bit_floor(n - v)));
    const double as_neighbor = std::binary_search(beside_highest.begin(), beside_highest.end(), v)
                                   ? 1 / static_cast<double>(beside_highest.size())
                                   : 0;
    return {v, 8 / (4 * by_degree + (v == highest ? 1 : 0) + as_neighbor + 2 * by_band)};
  }

  const search_plan* plan_;
  std::span<const vertex> given_;
  random_source random_;
  u64 spot_;
  double roots_ = 0;
  double sum_ = 0;
  double spent_ = 0;
  /// For each depth, the nodes that its present image stands for.
  std::array<double, max_pattern_vertices> nodes_{};
  std::array<double, max_pattern_vertices> nodes_below_{};
};

}  // namespace subcount::detail
