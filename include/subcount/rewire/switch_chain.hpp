// A random walk among the graphs in which each vertex has the same number of links of each sort and
// direction. All are equally likely in the long run.
//
// A *switch* takes two links of one sort, a to b and c to d, and makes them a to d and c to b. If
// either new pair is a loop or is joined already, the graph stays as it is, and that still counts
// as a step: to try again would favour the graphs that have many switches.
//
// Where a few hubs have most links, two of the others are seldom chosen together. So each level of
// the degree sequence also takes steps of its own, which leave the number of its links as it is.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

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
  /// Whether the pilot showed that so many are enough.
  bool is_mixed = false;
  /// The vertices whose links are redrawn as well as switched. There are none where switches
  /// alone reach every graph.
  vertex_group core{};
  std::vector<vertex_group> stuck{};
};

template <joined_pairs Pairs>
class switch_chain {
 public:
  /// It serves any block with at most so many vertices and links.
  switch_chain(std::size_t vertices, std::size_t links, const job& work)
      : work_(&work), joined_(vertices, links) {}

  /// `stated_sweeps` are the caller's, or 0.
  sampling_plan pilot(const degree_sequence& degrees, std::size_t stated_sweeps) {
    constexpr std::size_t least_core = 10;
    if (degrees.start.size() == 0) return {stated_sweeps, true};
    vertex_group core = candidates_for_core(degrees);
    // Many types make many tiny blocks, and one redraw of such a block is exactly uniform.
    if (degrees.has_types && core.size() <= core_shuffle::most_chosen) return {0, true, core};
    restart(degrees);
    sampling_plan plan = walk_until_mixed(stated_sweeps);
    if (!degrees.needs_redraws()) return plan;
    core.resize(std::min(std::max<std::size_t>(degrees.crowded, least_core), core.size()));
    plan.core.assign(core.begin(), core.end());
    plan.stuck = stuck_groups(degrees, switches_,
                              [&](vertex u, vertex v) { return joined_.contains(u, v); });
    return plan;
  }

  /// The links that may move, in places that depend only on the arguments.
  const link_lists& sample(const degree_sequence& degrees, const sampling_plan& plan,
                           random_source& random) {
    if (degrees.start.size() == 0) return degrees.start;
    const std::size_t rounds = plan.sweeps == 0 ? 1 : 4;
    restart(degrees);
    for (std::size_t round = 0; round < rounds; ++round) {
      if (!plan.core.empty())
        redraw(plan.core, core_shuffle::to_cover_pairs(plan.core.size()), random);
      for (const vertex_group& group : plan.stuck)
        redraw(group, core_shuffle::to_cover_group(group.size()), random);
      sweep((plan.sweeps + round) / rounds, random);
    }
    return now_;
  }

 private:
  using link_span = std::span<edge_list::edge>;

  /// With types, many vertices have only fixed links, and those are left out.
  static vertex_group candidates_for_core(const degree_sequence& degrees) {
    renumbering found(degrees.vertex_count());
    for (vertex v = 0; !degrees.has_types && v < degrees.vertex_count(); ++v) found.add(v);
    for (const auto& sort : degrees.start.sorts) found.add_ends(sort.links);
    return found.finish();
  }

  /// A pilot walk doubles its length until it no longer loses links of the start: by then the share
  /// of them that is left has fallen by e^6 towards its limit. Samples walk `margin` times as far.
  sampling_plan walk_until_mixed(std::size_t stated_sweeps) {
    constexpr std::size_t first_look = 5;
    constexpr std::size_t longest_without_a_switch = 80;
    constexpr std::size_t longest_pilot = 2560;
    constexpr std::size_t margin = 3;
    const auto plan = [&](std::size_t own, bool has_settled) -> sampling_plan {
      if (stated_sweeps == 0) return {margin * own, has_settled};
      return {stated_sweeps, has_settled && stated_sweeps >= own};
    };
    random_source random(0);
    std::size_t sweeps = first_look;
    sweep(sweeps, random);
    for (std::vector<double> before = lost_links();;) {
      sweep(sweeps, random);
      const u64 switches = std::accumulate(switches_.begin(), switches_.end(), u64{0});
      sweeps *= 2;
      std::vector<double> lost = lost_links();
      if (is_settled(before, lost, switches)) return plan(sweeps, true);
      if (switches == 0 && sweeps >= longest_without_a_switch) return plan(2 * first_look, false);
      if (sweeps >= std::max(longest_pilot, stated_sweeps)) return plan(sweeps, false);
      before = std::move(lost);
    }
  }

  /// A walk that hardly moves loses no more links either, so it must also have gone on switching.
  static bool is_settled(std::span<const double> before, std::span<const double> lost,
                         u64 switches) {
    constexpr double settled_growth = 1.05;  // 1 + e^-3
    constexpr double least_switches_per_loss = 2;
    constexpr double least_switches = 20;
    for (std::size_t level = 0; level < lost.size(); ++level) {
      const double noise = level == 0 ? 0 : __builtin_sqrt(lost[level]);  // an inner one is small
      if (lost[level] > settled_growth * before[level] + noise) return false;
    }
    return static_cast<double>(switches) >= least_switches_per_loss * lost[0] + least_switches;
  }

  void restart(const degree_sequence& degrees) {
    const auto erase = [&](edge_list::edge ends, link_end) { joined_.erase(ends[0], ends[1]); };
    const auto insert = [&](edge_list::edge ends, link_end) { joined_.insert(ends[0], ends[1]); };
    now_.for_each(erase);
    if (degrees_ != &degrees) {
      if (degrees_ != nullptr) degrees_->fixed.for_each(erase);
      degrees.fixed.for_each(insert);
      degrees_ = &degrees;
    }
    now_ = degrees.start;
    now_.for_each(insert);
    switches_.assign(now_.sorts.size(), 0);
  }

  /// By level, the links of the start whose ends are no longer joined.
  [[nodiscard]] std::vector<double> lost_links() const {
    const std::vector<vertex>& levels = degrees_->levels;
    std::vector<double> lost(levels.size());
    degrees_->start.for_each([&](edge_list::edge ends, link_end) {
      if (joined_.contains(ends[0], ends[1])) return;
      for (std::size_t i = 0; i < levels.size(); ++i)
        lost[i] += std::min(ends[0], ends[1]) >= levels[i];
    });
    return lost;
  }

  /// Moves the links among the vertices from `first` on to the front, and returns them.
  static link_span links_of_level(link_span links, vertex first) {
    if (first == 0) return links;
    std::size_t count = 0;
    for (edge_list::edge& ends : links) {
      if (std::min(ends[0], ends[1]) >= first) std::swap(ends, links[count++]);
    }
    return links.first(count);
  }

  /// A *sweep* has a step for each link of each level. A tiny level, whose pilot says little, takes
  /// more of them.
  void sweep(std::size_t count, random_source& random) {
    constexpr std::size_t tiny = 32;
    level_.clear();
    for (auto& sort : now_.sorts) level_.emplace_back(sort.links);
    for (const vertex first : degrees_->levels) {
      std::size_t links = 0;
      for (link_span& of_sort : level_) {
        of_sort = links_of_level(of_sort, first);
        links += of_sort.size();
      }
      if (links == 0) break;
      for (std::size_t left = count * (tiny / (links + 1) + 1); left != 0; --left) {
        for (std::size_t sort = 0; sort < level_.size(); ++sort) {
          switches_[sort] += now_.sorts[sort].is_mutual()
                                 ? try_switches<true>(level_[sort], random)
                                 : try_switches<false>(level_[sort], random);
        }
      }
    }
  }

  /// Two links and their ends, as 64 random bits choose them.
  template <bool AreMutual>
  struct proposal {
    proposal(link_span links, u64 bits)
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
  u64 try_switches(link_span links, random_source& random) {
    constexpr std::size_t batch_size = 32;
    constexpr std::size_t cached_bytes = std::size_t{1} << 19;
    u64 room[batch_size];
    u64 switches = 0;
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
        ++switches;
      }
    }
    return switches;
  }

  template <bool AreMutual>
  void prefetch(link_span links, std::span<const u64> batch) const {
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
    const auto copy_link = [&](edge_list::edge ends, link_end end) {
      if (is_inside(ends)) inside.join(places_[ends[0]], places_[ends[1]], end);
    };
    now_.for_each(copy_link);
    degrees_->fixed.for_each(copy_link);
    inside.shuffle(redraws, random, *work_);

    for (auto& sort : now_.sorts) {
      std::erase_if(sort.links, [&](edge_list::edge ends) {
        if (is_inside(ends)) joined_.erase(ends[0], ends[1]);
        return is_inside(ends);
      });
    }
    for (vertex i = 0; i < size; ++i) {
      for (vertex j = 0; j < size; ++j) {
        const link_end end = inside.link(i, j);
        const link_type link = direction_of(end);
        if (link != out_link && (link != mutual_link || j < i)) continue;
        if (joined_.contains(group[i], group[j])) continue;  // it is fixed
        now_.sorts[sort_of(end)].links.push_back({group[i], group[j]});
        joined_.insert(group[i], group[j]);
      }
    }
  }

  const degree_sequence* degrees_ = nullptr;
  const job* work_;
  link_lists now_;
  std::vector<link_span> level_;  // by sort: the links of the level in hand
  std::vector<u64> switches_;     // by sort: those made since the start
  Pairs joined_;
  vertex_group places_;  // by vertex: where it is in the group in hand, or the size of that
};

}  // namespace subcount::detail
