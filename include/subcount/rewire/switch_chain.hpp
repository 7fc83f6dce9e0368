// A random walk among the graphs with the same out-, in- and mutual degrees, on which all are
// equally likely in the long run.
//
// A *switch* takes two links of one sort, a to b and c to d, and makes them a to d and c to b. If
// either new pair is a loop or is joined already, the graph stays as it is, and that still counts
// as a step: to try again would favour the graphs that have many switches.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include "subcount/core/link.hpp"
#include "subcount/core/random.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/rewire/core_shuffle.hpp"
#include "subcount/rewire/degree_sequence.hpp"
#include "subcount/rewire/pair_set.hpp"
#include "subcount/rewire/stuck_groups.hpp"

namespace subcount::detail {

/// What a pilot walk finds that every sample needs.
struct sampling_plan {
  std::size_t sweeps = 0;
  /// The vertices whose links are redrawn as well as switched. An undirected graph has none, since
  /// switches alone reach every one with its degrees.
  vertex_group core{};
  std::vector<vertex_group> stuck{};
};

template <pair_set Pairs>
class switch_chain {
 public:
  switch_chain(const degree_sequence& degrees, const job& work)
      : degrees_(&degrees), work_(&work), joined_(degrees.vertex_count(), degrees.start.size()) {}

  sampling_plan pilot() {
    constexpr std::size_t least_core = 10;
    sampling_plan plan{sweeps_to_mix()};
    if (degrees_->start.one_way.empty()) return plan;
    plan.core.resize(
        std::min(std::max<std::size_t>(degrees_->crowded, least_core), degrees_->vertex_count()));
    std::iota(plan.core.begin(), plan.core.end(), 0);
    plan.stuck =
        stuck_groups(*degrees_, [&](vertex u, vertex v) { return joined_.contains(u, v); });
    return plan;
  }

  /// The graph that depends only on the start, `plan` and `random`.
  const link_lists& sample(const sampling_plan& plan, random_source& random) {
    constexpr std::size_t rounds = 4;
    restart();
    for (std::size_t round = 0; round < rounds; ++round) {
      if (!plan.core.empty())
        redraw(plan.core, core_shuffle::to_cover_pairs(plan.core.size()), random);
      for (const vertex_group& group : plan.stuck)
        redraw(group, core_shuffle::to_cover_sets(group.size()), random);
      sweep((plan.sweeps + round) / rounds, random);
    }
    return now_;
  }

 private:
  /// The sweeps after which a graph has forgotten the start. A pilot walk doubles its length until
  /// it no longer loses links of the start: by then the share of them that is left has fallen by
  /// e^6 towards its limit. Samples walk `margin` times as far.
  std::size_t sweeps_to_mix() {
    constexpr std::size_t first_look = 5;
    constexpr std::size_t longest_pilot = 2560;
    constexpr std::size_t margin = 3;
    constexpr double settled_growth = 1.05;  // 1 + e^-3
    random_source random(0);
    restart();
    std::size_t sweeps = first_look;
    sweep(sweeps, random);
    for (double before = lost_links();;) {
      sweep(sweeps, random);
      sweeps *= 2;
      const double lost = lost_links();
      if (lost <= settled_growth * before || sweeps == longest_pilot) return margin * sweeps;
      before = lost;
    }
  }

  void restart() {
    now_.for_each([&](edge_list::edge ends, link_type) { joined_.erase(ends[0], ends[1]); });
    now_ = degrees_->start;
    now_.for_each([&](edge_list::edge ends, link_type) { joined_.insert(ends[0], ends[1]); });
  }

  [[nodiscard]] double lost_links() const {
    std::size_t lost = 0;
    degrees_->start.for_each(
        [&](edge_list::edge ends, link_type) { lost += !joined_.contains(ends[0], ends[1]); });
    return static_cast<double>(lost);
  }

  /// A *sweep* has a step for each link. A tiny graph, whose pilot says little, takes more of them.
  void sweep(std::size_t count, random_source& random) {
    constexpr std::size_t tiny = 32;
    for (count *= tiny / (now_.size() + 1) + 1; count != 0; --count) {
      try_switches<false>(now_.one_way, random);
      try_switches<true>(now_.mutual, random);
    }
  }

  /// Two links and their ends, as 64 random bits choose them.
  template <bool AreMutual>
  struct proposal {
    proposal(link_list& links, u64 bits)
        : first(links[u64{static_cast<u32>(bits)} * links.size() >> 32]),
          second(links[(bits >> 32) * links.size() >> 32]),
          side(AreMutual ? bits & 1 : 0) {}

    [[nodiscard]] std::array<vertex, 4> ends() const {
      return {first[0], first[1], second[side], second[1 - side]};
    }

    edge_list::edge& first;
    edge_list::edge& second;
    unsigned side;  ///< two mutual pairs can be switched in two ways
  };

  /// The choices do not depend on the graph, so a batch of them can be fetched before any is tried.
  template <bool AreMutual>
  void try_switches(link_list& links, random_source& random) {
    constexpr std::size_t batch_size = 32;
    constexpr std::size_t cached_bytes = std::size_t{1} << 19;
    u64 room[batch_size];
    for (std::size_t done = 0; done < links.size(); done += batch_size) {
      work_->poll();
      const std::span<u64> batch(room, std::min(batch_size, links.size() - done));
      for (u64& bits : batch) bits = random.bits();
      if (joined_.bytes() > cached_bytes) prefetch<AreMutual>(links, batch);
      for (const u64 bits : batch) {
        const proposal<AreMutual> chosen(links, bits);
        const auto [a, b, c, d] = chosen.ends();
        if (a == d || c == b || joined_.contains(a, d) || joined_.contains(c, b)) continue;
        joined_.erase(a, b);
        joined_.erase(c, d);
        joined_.insert(a, d);
        joined_.insert(c, b);
        chosen.first[1] = d;
        chosen.second[1 - chosen.side] = b;
      }
    }
  }

  template <bool AreMutual>
  void prefetch(link_list& links, std::span<const u64> batch) const {
    for (const u64 bits : batch) {
      const auto [a, b, c, d] = proposal<AreMutual>(links, bits).ends();
      for (const vertex tail : {a, c}) {
        joined_.prefetch(tail, b);
        joined_.prefetch(tail, d);
      }
    }
  }

  /// Shuffles the links within `group`.
  void redraw(const vertex_group& group, std::size_t redraws, random_source& random) {
    const auto size = static_cast<vertex>(group.size());
    places_.assign(group.back() + std::size_t{1}, size);
    for (vertex i = 0; i < size; ++i) places_[group[i]] = i;
    const auto is_inside = [&](edge_list::edge ends) {
      return std::max(ends[0], ends[1]) <= group.back() &&
             std::max(places_[ends[0]], places_[ends[1]]) < size;
    };
    core_shuffle inside(size);
    now_.for_each([&](edge_list::edge ends, link_type link) {
      if (is_inside(ends)) inside.join(places_[ends[0]], places_[ends[1]], link);
    });
    inside.shuffle(redraws, random, *work_);

    for (link_list* const links : {&now_.one_way, &now_.mutual}) {
      std::erase_if(*links, [&](edge_list::edge ends) {
        if (is_inside(ends)) joined_.erase(ends[0], ends[1]);
        return is_inside(ends);
      });
    }
    for (vertex i = 0; i < size; ++i) {
      for (vertex j = 0; j < size; ++j) {
        const link_type link = inside.link(i, j);
        if (link != out_link && (link != mutual_link || j < i)) continue;
        (link == out_link ? now_.one_way : now_.mutual).push_back({group[i], group[j]});
        joined_.insert(group[i], group[j]);
      }
    }
  }

  const degree_sequence* degrees_;
  const job* work_;
  link_lists now_;
  Pairs joined_;
  vertex_group places_;  // by vertex: where it is in the group in hand, or the size of that
};

}  // namespace subcount::detail
