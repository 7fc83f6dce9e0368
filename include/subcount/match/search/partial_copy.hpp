// One worker's partial copy, and the vertices that can extend it. Each depth gets them from bits if
// it can, and otherwise from lists.
#pragma once

#include <span>

#include "subcount/match/search/ball.hpp"
#include "subcount/match/search/bit_candidates.hpp"
#include "subcount/match/search/list_candidates.hpp"
#include "subcount/match/step_meter.hpp"

namespace subcount::detail {

class partial_copy : public search_progress {
 public:
  partial_copy(const searched_graph& graph, const job& work)
      : host(graph), bits(graph, work, *this), lists(graph, *this), near_root_(graph.g) {}
  partial_copy(const partial_copy&) = delete;
  partial_copy& operator=(const partial_copy&) = delete;

  /// Readies it for the roots of `plan`. The graph has at least as many vertices as the pattern.
  void follow(const search_plan& plan, step_meter& meter, unsigned own_worker = 0) {
    meter_ = &meter;
    worker = own_worker;
    steps = 0;
    near_root_.forget();
    bits.follow(plan);
  }

  /// Whether a candidate has neighbours and non-neighbours enough, and is near enough to the root.
  template <search_depth Depth>
  [[nodiscard]] SUBCOUNT_INLINE bool has_room(Depth depth, vertex v) {
    const search_plan& plan = depth.plan;
    const std::size_t spare =
        plan.induced ? host.g.vertex_count() - plan.shape.order : max_vertices;
    if (host.g.degree(v) - plan.degree_at[depth.index] > spare) return false;
    if (depth.index == 0) return host.has_flags(v, plan.rules[0].flags);
    if (plan.reach[depth.index] == 0) return true;
    // Most roots never come to a depth that needs the ball, so it is moved late.
    if (!near_root_.is_around(images[0])) {
      const u64 arcs = near_root_.move_to(images[0], plan.radius, plan.root_is_highest);
      spend_for(0, search_costs::per_arc_of_ball * arcs);
    }
    return near_root_.distance(v) <= plan.reach[depth.index];
  }

  /// Puts `v` at `depth`, and returns in order the vertices that can stand at the next, or none if
  /// they are all dead ends. They stay valid until that depth is placed again.
  template <search_depth Depth>
  SUBCOUNT_INLINE std::span<const vertex> place(Depth depth, vertex v) {
    images[depth.index] = v;
    if (depth.index == 0) bits.start_at(depth.plan, v);
    const vertex_set later = depth.plan.shape.vertices() & ~first_vertices(depth.index + 1);
    if ((later & bits.served()) != 0 && !bits.narrow_after(depth)) return {};
    if ((later & ~bits.served()) != 0) lists.hold(depth.index);
    return contains(bits.served(), depth.index + 1) ? bits.list(depth.next())
                                                    : lists.after(depth, bits.served());
  }

  /// Now and then hands its steps to the meter. A trial reads them itself.
  SUBCOUNT_INLINE void pace() {
    if (steps >= steps_between_polls && nodes_below == nullptr) [[unlikely]]
      meter_->spend(worker, std::exchange(steps, 0));
  }

  const searched_graph& host;
  bit_candidates bits;
  list_candidates lists;
  unsigned worker = 0;

 private:
  ball near_root_;
  step_meter* meter_ = nullptr;
};

/// The partial copy of each worker in one walk.
class walking_copies {
 public:
  walking_copies(const searched_graph& host, const search_plan& plan, step_meter& meter)
      : host_(host), plan_(plan), meter_(meter), copies_(meter.work) {}

  partial_copy& of(unsigned worker) { return copies_.get(worker, *this, worker).copy; }

 private:
  struct following {
    following(const walking_copies& all, unsigned worker) : copy(all.host_, all.meter_.work) {
      copy.follow(all.plan_, all.meter_, worker);
    }
    partial_copy copy;
  };

  const searched_graph& host_;
  const search_plan& plan_;
  step_meter& meter_;
  per_worker<following> copies_;
};

}  // namespace subcount::detail
