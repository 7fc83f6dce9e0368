// Binary partition over connected edge sets and subtrees: Algorithm 4 and section 4.5 of Conte et
// al. A step takes time linear in its trimmed instance. Of that, the branch with the edge keeps all
// but the far edges, each of which has just given a solution, and O(k) more; the branch without it
// keeps half as much at least. So the cost is pushed out to the leaves, at O(k) a solution.
//
// The last few edges are added by plain nested loops. An instance with a solution extends every
// partial one, and a solution has only a few partial ones that close to it, so the bound holds.
#pragma once

#include <concepts>
#include <cstddef>
#include <optional>
#include <span>

#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/enumerate/edge_sets/bridges.hpp"
#include "subcount/enumerate/edge_sets/edge_instance.hpp"
#include "subcount/enumerate/edge_sets/trimming.hpp"
#include "subcount/enumerate/seeds.hpp"
#include "subcount/enumerate/solution_size.hpp"

namespace subcount::detail {

/// Follows a walk. `place` gets each chosen edge and its slot in the solution. `take_far` gets a
/// tree with far edges, and the first free slot. The *boundary* is the open edges at the vertices
/// inside; `widen` and `narrow` hear how the nested loops change it. `finish` gets the part of it
/// that is not excluded, and adds 1 to `levels` edges; for subtrees it must pass over the edges
/// whose head is inside.
template <class T>
concept edge_sink = requires(T& sink, std::size_t count, std::span<const directed_edge> edges,
                             const trimming& tree) {
  { T::kind } -> std::convertible_to<edge_set_kind>;
  { T::levels } -> std::convertible_to<std::size_t>;
  sink.place(count, edges[0]);
  sink.take_far(tree, count);
  sink.widen(edges);
  sink.narrow(edges);
  sink.finish(edges, count);
};

/// What the component of a solution with `k` edges must have.
constexpr extent extent_of(edge_set_kind kind, std::size_t k) {
  return {.vertices = kind == edge_set_kind::tree ? k + 1 : 0, .edges = k};
}

template <edge_sink Sink, std::size_t Extent = std::dynamic_extent>
class edge_walk {
 public:
  /// For 1 <= `k` <= m. The sink is made from the instance and `arguments`.
  template <class... Arguments>
    requires std::constructible_from<Sink, const edge_instance&, const Arguments&...>
  edge_walk(const ranked_graph& g, const job& work, std::size_t k, const Arguments&... arguments)
      : g_(g),
        work_(work),
        k_(k),
        instance_(g),
        tree_(instance_),
        branchings_(make_slots<branching, Extent>(k)),
        boundary_(g.edge_count() + 1),
        sink_(instance_, arguments...) {}
  edge_walk(const edge_walk&) = delete;
  edge_walk& operator=(const edge_walk&) = delete;

  [[nodiscard]] Sink& sink() { return sink_; }
  [[nodiscard]] u64 steps() const { return steps_ + instance_.steps(); }

  /// Finds the solutions whose last edge is `task`, of which there is one at least.
  void run(seed_edge task) {
    const directed_edge first{task.root, g_.lower(task.root)[task.index]};
    if (k_() == 1) return sink_.finish({&first, 1}, 1);
    instance_.start_from(task);
    instance_.add(first.tail);
    chosen_ = 0;
    choose(first);
    for (std::size_t depth = 0;;) {
      while (const std::optional<directed_edge> edge = step()) {
        instance_.keep_if(edge->tail, [&](vertex v) { return v != edge->head; });
        instance_.keep_if(edge->head, [&](vertex v) { return v != edge->tail; });
        branchings_[depth++] = {instance_.save(), chosen_};
        choose(*edge);
        if constexpr (is_tree) close_chords();
      }
      if (depth == 0) return;
      instance_.restore(branchings_[--depth].state);
      chosen_ = branchings_[depth].chosen;
    }
  }

 private:
  static constexpr bool is_tree = Sink::kind == edge_set_kind::tree;
  static constexpr std::size_t looped_edges = Sink::levels + 2;

  /// The branch without an edge, which waits while that with it is explored.
  struct branching {
    edge_instance::checkpoint state;
    std::size_t chosen;
  };

  /// A boundary edge, and the node below it if it is an edge of the tree.
  struct outlet {
    directed_edge edge;
    std::optional<u32> node;
  };

  [[nodiscard]] std::size_t wanted() const { return k_() - chosen_; }

  void choose(directed_edge edge) {
    sink_.place(chosen_++, edge);
    if (!instance_.is_inside(edge.head)) instance_.add(edge.head);
  }

  void close_chords() {
    for (const vertex u : instance_.inside()) {
      instance_.keep_if(u, [&](vertex v) { return !instance_.is_inside(v); });
    }
  }

  /// Takes the solutions with a far edge, and returns an edge that some of the rest hold and some
  /// do not. Or it takes them all, and returns none.
  std::optional<directed_edge> step() {
    work_.poll();
    // The first test is for the compiler, which then leaves out all that follows for a small k.
    if (k_() <= looped_edges + 1 || wanted() <= looped_edges) return loop_to_the_end();
    if (tree_.search(wanted())) sink_.take_far(tree_, chosen_);
    const u32 edges = tree_.close_far_edges();
    const std::size_t supply = is_tree ? tree_.size() - tree_.roots() : edges;
    if (supply < wanted()) return std::nullopt;
    if (edges == wanted()) return take_every_edge();

    const std::size_t spare = supply - wanted();
    const outlet lightest = lightest_outlet();
    if (!lightest.node || loss_below(*lightest.node) <= spare) return lightest.edge;
    choose_mandatory_edges(spare);
    if (wanted() <= looped_edges) return loop_to_the_end();
    return lightest_outlet().edge;
  }

  /// What is lost from the supply with the edge above `node`: exactly if that is a bridge.
  [[nodiscard]] std::size_t loss_below(u32 node) const {
    return is_tree ? tree_[node].vertices : (std::size_t{tree_[node].ends} + 1) / 2;
  }

  /// Excluding an edge puts out of reach only edges within its subtree. Subtrees are disjoint, so
  /// the lightest of two or more has at most half of them (Lemma 7, as far as its proof goes).
  [[nodiscard]] outlet lightest_outlet() const {
    outlet lightest{};
    for (const vertex u : instance_.inside()) {
      for (const vertex v : instance_.neighbors(u)) {
        const u32 node = tree_.number_of(v);
        if (instance_.is_inside(v) || tree_[node].parent != tree_.number_of(u)) return {{u, v}, {}};
        if (!lightest.node || tree_[node].ends < tree_[*lightest.node].ends)
          lightest = {{u, v}, node};
      }
    }
    return lightest;
  }

  /// Choosing a mandatory edge changes no solution, so one search for bridges finds them all.
  void choose_mandatory_edges(std::size_t spare) {
    bridges_.find(instance_, tree_);
    for (u32 node = tree_.roots(); node < tree_.size() && wanted() > 1; ++node) {
      const directed_edge edge{tree_[tree_[node].parent].v, tree_[node].v};
      if (instance_.is_inside(edge.tail) && bridges_.is_above(node) && loss_below(node) > spare) {
        choose(edge);
      }
    }
    const auto was_inside = [&](vertex v) { return tree_.number_of(v) < tree_.roots(); };
    for (const vertex u : instance_.inside()) {
      instance_.keep_if(
          u, [&](vertex v) { return !instance_.is_inside(v) || (was_inside(u) && was_inside(v)); });
    }
  }

  /// The only solution that is left.
  std::nullopt_t take_every_edge() {
    for (u32 node = 0; node < tree_.size(); ++node) {
      for (const vertex v : instance_.neighbors(tree_[node].v)) {
        if (tree_.number_of(v) < node) continue;
        const directed_edge edge{tree_[node].v, v};
        if (wanted() == 1) {
          sink_.finish({&edge, 1}, 1);
        } else {
          sink_.place(chosen_++, edge);
        }
      }
    }
    return std::nullopt;
  }

  std::nullopt_t loop_to_the_end() {
    directed_edge* const first = boundary_.data();
    directed_edge* last = first;
    for (const vertex u : instance_.inside()) {
      for (const vertex v : instance_.neighbors(u)) {
        *last = {u, v};
        last += !instance_.is_inside(v) | (u < v);
      }
    }
    sink_.widen({first, last});
    if (wanted() <= Sink::levels) {
      sink_.finish({first, last}, wanted());
    } else {
      loop<looped_edges>(first, last);
    }
    sink_.narrow({first, last});
    return std::nullopt;
  }

  /// Adds `wanted()` <= `Most` edges, the first of them from the given part of the boundary.
  template <std::size_t Most>
  void loop(const directed_edge* first, directed_edge* last) {
    if constexpr (Most > Sink::levels + 1) {
      if (wanted() < Most) return loop<Most - 1>(first, last);
    }
    for (const std::size_t slot = chosen_++; first != last;) {
      work_.poll();
      steps_ += 1;
      const directed_edge edge = *first++;
      const bool grows = !instance_.is_inside(edge.head);
      if (is_tree && !grows) continue;
      sink_.place(slot, edge);
      directed_edge* const end = grows ? grow(edge.head, last) : last;
      sink_.widen({last, end});
      if constexpr (Most > Sink::levels + 1) {
        loop<Most - 1>(first, end);
      } else {
        steps_ += static_cast<u64>(end - first);
        sink_.finish({first, end}, Sink::levels);
      }
      sink_.narrow({last, end});
      if (grows) instance_.remove_last();
    }
    --chosen_;
  }

  /// Brings `u` inside, and writes its edges that are new to the boundary from `end` on.
  directed_edge* grow(vertex u, directed_edge* end) {
    instance_.add(u);
    for (const vertex v : instance_.neighbors(u)) {
      *end = {u, v};
      end += !instance_.is_inside(v);
    }
    return end;
  }

  const ranked_graph& g_;
  const job& work_;
  solution_size<Extent> k_;
  edge_instance instance_;
  trimming tree_;
  bridges bridges_;
  slots<branching, Extent> branchings_;
  buffer<directed_edge> boundary_;
  std::size_t chosen_ = 0;
  u64 steps_ = 0;
  Sink sink_;
};

}  // namespace subcount::detail
