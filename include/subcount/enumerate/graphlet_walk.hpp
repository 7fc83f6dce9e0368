// Binary partition over connected vertex sets: Algorithm 2 of Conte et al. Each branch has a
// solution, so there are fewer branchings than solutions, and each takes O(k min(k, Δ)) amortized
// time.
//
// An excluded vertex stays in the adjacency lists. Reading past it is paid for: it is a neighbour
// of the chosen set, so it makes a k-graphlet, in another branch, with each set of k - 1 vertices
// in this one, and no k-graphlet is made in more than k ways.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/core/running/job.hpp"
#include "subcount/enumerate/frontier.hpp"
#include "subcount/enumerate/lower_graph.hpp"
#include "subcount/enumerate/mandatory_vertices.hpp"
#include "subcount/enumerate/seeds.hpp"
#include "subcount/enumerate/solution_size.hpp"

namespace subcount::detail {

/// Follows a walk, which stops `levels` vertices short of a solution and leaves the rest to
/// `finish`. That gets the candidates; `join` and `leave` get a vertex and the candidates that
/// are new with it.
template <class T>
concept graphlet_sink = requires(T& sink, vertex v, std::span<const vertex> vertices) {
  { T::levels } -> std::convertible_to<std::size_t>;
  sink.join(v, vertices);
  sink.leave(v, vertices);
  sink.finish(vertices);
};

/// Where the solutions of a root lie.
enum class root_scope : unsigned char { lower_vertices, whole_graph };

template <graphlet_sink Sink, std::size_t Extent = std::dynamic_extent>
class graphlet_walk {
 public:
  /// For `Sink::levels` < `k` <= n. The sink is made from the lower graph and `arguments`.
  template <class... Arguments>
    requires std::constructible_from<Sink, const lower_graph&, const Arguments&...>
  graphlet_walk(const ranked_graph& g, const job& work, std::size_t k, root_scope scope,
                const Arguments&... arguments)
      : g_(g),
        work_(work),
        k_(k),
        scope_(scope),
        met_(g_),
        mandatory_(g_, met_),
        choices_(make_slots<choice, Extent>(k)),
        sink_(g_, arguments...) {}
  graphlet_walk(const graphlet_walk&) = delete;
  graphlet_walk& operator=(const graphlet_walk&) = delete;

  [[nodiscard]] Sink& sink() { return sink_; }
  [[nodiscard]] u64 steps() const { return steps_ + met_.steps() + mandatory_.steps(); }

  /// Finds the solutions of `task`. A seed with k - 1 neighbours of the root up to it is sure to
  /// have some. The last seed of a root that is not past that point stands for all before it.
  void run(seed_edge task) {
    const ranked_graph& g = g_.whole();
    const std::size_t seeds =
        scope_ == root_scope::whole_graph ? g.degree(task.root) : g.lower(task.root).size();
    const std::size_t merged = depth() == 1 ? seeds - 1 : std::min(seeds - 1, k_() - 2);
    if (task.index < merged) return;
    if (chosen_ == 0 || met_[0] != task.root) move_to(task.root);
    u32 next = met_.size() - 1 - task.index;
    if (task.index > merged) {
      choose(next++, true);
    } else if (!met_.reaches(next, k_() - 1)) {
      return;
    }
    explore(next);
  }

 private:
  struct choice {
    u32 position;
    u32 met_before;
    bool is_last;  // no branch without this vertex is to follow
  };

  [[nodiscard]] std::size_t depth() const { return k_() - Sink::levels; }

  /// The root and the seed are never left to the loop.
  [[nodiscard]] bool loops_last() const { return Sink::levels == 1 && depth() > 2; }

  void move_to(vertex root) {
    if (chosen_ != 0) take_back();
    met_.unmark_from(0);
    met_.truncate(0);
    if (scope_ == root_scope::lower_vertices) g_.move_ceiling(root);
    met_.push(root);
    choose(0, true);
  }

  /// Goes through all branches in which the candidates start at `next`, and ends at the root.
  void explore(u32 next) {
    for (;;) {
      mandatory_.forget();
      for (; chosen_ + loops_last() < depth(); ++next) {
        choose(next, mandatory_.holds(next, k_() - chosen_));
      }
      work_.poll();
      loops_last() ? loop_over_last(next) : finish(next);
      do {
        if (chosen_ == 1) return;
        take_back();
      } while (choices_[chosen_].is_last);
      next = choices_[chosen_].position + 1;
    }
  }

  /// With two vertices to go, every candidate but the last has a solution. So they are taken by a
  /// plain loop, with no search and nothing to take back.
  void loop_over_last(u32 next) {
    for (const u32 size = met_.size(); next < size; ++next) {
      const vertex v = met_[next];
      met_.append_neighbors(v);
      sink_.join(v, met_.from(size));
      finish(next + 1);
      sink_.leave(v, met_.from(size));
      met_.truncate(size);
    }
  }

  void finish(u32 next) {
    steps_ += 1 + met_.size() - next;
    sink_.finish(met_.from(next));
  }

  void choose(u32 position, bool is_last) {
    ++steps_;
    const u32 before = met_.size();
    choices_[chosen_++] = {position, before, is_last};
    met_.append_neighbors(met_[position]);
    if (marks()) met_.mark_from(before);
    sink_.join(met_[position], met_.from(before));
  }

  void take_back() {
    const choice last = choices_[chosen_ - 1];
    sink_.leave(met_[last.position], met_.from(last.met_before));
    if (marks()) met_.unmark_from(last.met_before);
    met_.truncate(last.met_before);
    --chosen_;
  }

  /// Whether anything is searched for after the latest choice.
  [[nodiscard]] bool marks() const { return chosen_ < depth() || chosen_ == 1; }

  lower_graph g_;
  const job& work_;
  solution_size<Extent> k_;
  root_scope scope_;
  frontier met_;
  mandatory_vertices mandatory_;
  slots<choice, Extent> choices_;
  std::size_t chosen_ = 0;
  u64 steps_ = 0;
  Sink sink_;
};

}  // namespace subcount::detail
