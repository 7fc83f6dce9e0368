// Makes the plan for one order of a typed pattern.
#pragma once

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "subcount/match/typed/plan.hpp"

namespace subcount::detail {

template <deferred<filtered_shape> Shape>
class typed_planner {
 public:
  /// Copies are counted up to the `symmetries` of that pattern. If it is null, all maps count.
  [[gnu::cold]] static typed_plan plan_for(const Shape& shape, const typed_order& order,
                                           const typed_shape* symmetries,
                                           link_tests<type_catalogue>& tests) {
    typed_planner planner(shape, order, tests);
    if (symmetries != nullptr) planner.break_symmetries(*symmetries);
    for (unsigned v = 0; v < shape.order; ++v) {
      if (order.part[v] != 0 && order.before[v] != 0) planner.plan_part(v);
    }
    return std::move(planner.plan_);
  }

 private:
  /// What one image must be that stands for some vertices at once.
  struct demand {
    u32 type = type_lists::any_type;
    vertex_set filters = 0;
    vertex_set joined = 0;
    vertex_set apart = 0;
    vertex_set bounds = 0;
    /// The placed vertices whose images could be among its candidates.
    vertex_set rivals = 0;
    std::array<link_test, max_pattern_vertices> test{};
    std::array<link_test, max_pattern_vertices> test_back{};

    friend bool operator==(const demand&, const demand&) = default;
  };

  typed_planner(const Shape& shape, const typed_order& order, link_tests<type_catalogue>& tests)
      : shape_(shape),
        order_(order),
        tests_(tests),
        plan_{order, shape.type, shape.filters[order.sequence[0]]} {}

  /// Of vertices that could swap places, the first to be placed takes the highest image, so that
  /// the walk goes from hubs to lower degrees. A bound is left out where it would tie a vertex of a
  /// tail to one more image, since its candidates could then not come from a table.
  void break_symmetries(const typed_shape& pattern) {
    vertex_set all_filters = 0;
    for (unsigned v = 0; v < shape_.order; ++v) all_filters |= shape_.filters[v];
    if (all_filters == shape_.vertices()) return;  // each orbit is one vertex
    typed_isomorphism_search fixed(pattern, pattern);
    for (unsigned i = 0; i < shape_.order; ++i) {
      const unsigned v = order_.sequence[i];
      const vertex_set others =
          i < order_.asked.anchors ? 0 : orbit_under(pattern, fixed, v) & ~only(v);
      const bool spoils_tail = i != 0 && (others & ~order_.walked & ~shape_.neighbors(v)) != 0;
      if (contains(order_.walked, v) && !spoils_tail) {
        for (const unsigned later : members{others}) bounds_[later] |= only(v);
      } else {
        plan_.repeats *= size_of(others) + 1;
      }
      fixed = fixed.sending(v, v);
    }
  }

  demand demand_of(vertex_set vertices, vertex_set placed) {
    demand all{.rivals = placed};
    for (const unsigned v : members{vertices}) {
      all.type = std::min(all.type, shape_.type[v]);
      all.filters |= shape_.filters[v];
      all.joined |= shape_.neighbors(v) & placed;
      all.apart |= shape_.apart[v] & placed;
      all.bounds |= bounds_[v] & placed;
      all.rivals &= shape_.rivals[v] & ~bounds_[v];
      for (const unsigned u : members{shape_.neighbors(v) & placed}) {
        all.test[u] = tests_.meet(all.test[u], shape_.test[u][v]);
        all.test_back[u] = tests_.meet(all.test_back[u], shape_.test[v][u]);
      }
    }
    return all;
  }

  /// A chain of sets, which starts at the earliest image that the candidates are joined to.
  u32 set_for(const demand& wanted) {
    using enum candidate_set::relation;
    u32 set = no_set;
    unsigned latest = 0;
    const auto narrow = [&](unsigned by, candidate_set::relation stands, vertex_set bounds) {
      const candidate_set own{
          set,   wanted.type, wanted.filters,
          by,    stands,      tests_.accepted(stands == joined ? wanted.test[by] : 0),
          bounds};
      const unsigned scope = set == no_set ? by : latest;
      latest = order_.latest(only(scope) | only(by));
      set = static_cast<u32>(std::find(plan_.sets.begin(), plan_.sets.end(), own) -
                             plan_.sets.begin());
      if (set != plan_.sets.size()) return;
      plan_.sets.push_back(own);
      const vertex_set settled = own.parent == no_set ? 0 : order_.before[scope] | only(scope);
      plan_.upkeep.push_back(
          {latest, stands == joined && bounds == 0 && order_.has_gap(only(scope) | only(by)),
           shape_.type[by], bounds_[by] & settled, tests_.accepted(wanted.test_back[by])});
    };
    for (unsigned i = 0; i < shape_.order; ++i) {
      const unsigned u = order_.sequence[i];
      if (set == no_set && contains(wanted.joined, u)) {
        narrow(u, joined, wanted.bounds & (order_.before[u] | only(u)));
        for (const unsigned earlier : members{wanted.apart & order_.before[u]})
          narrow(earlier, apart, 0);
      } else if (set != no_set && contains(wanted.joined | wanted.apart | wanted.bounds, u)) {
        narrow(u,
               contains(wanted.joined, u)  ? joined
               : contains(wanted.apart, u) ? apart
                                           : any,
               wanted.bounds & only(u));
      }
    }
    return set;
  }

  /// Whether the pattern alone says that the image of the placed `v` meets a demand.
  bool is_sure_to_meet(unsigned v, const demand& wanted) {
    bool meets = (wanted.filters & ~shape_.sure_filters[v]) == 0 &&
                 (wanted.joined & ~shape_.neighbors(v)) == 0 &&
                 (wanted.apart & ~shape_.apart[v] & ~only(v)) == 0 &&
                 (wanted.bounds & ~bounds_[v]) == 0;
    for (const unsigned u : members{meets ? wanted.joined : 0})
      meets = meets && tests_.meet(shape_.test[u][v], wanted.test[u]) == shape_.test[u][v];
    return meets;
  }

  void plan_part(unsigned v) {
    typed_step& step = plan_.steps[v];
    const vertex_set placed = order_.before[v];
    const vertex_set context = order_.context(shape_, v);
    if (!contains(order_.walked, v)) {
      tail_writer(*this, step, order_.part[v], placed).write();
    } else {
      const demand own = demand_of(only(v), placed);
      step.set = set_for(own);
      step.rivals = own.rivals;
      vertex_set at_once = order_.next[v] & order_.walked;
      for (const unsigned tail : members{order_.next[v] & ~order_.walked})
        at_once |= order_.part[tail];
      for (const unsigned later : members{shape_.neighbors(v) & order_.part[v] & ~at_once}) {
        if ((shape_.neighbors(later) & placed) != 0)
          step.probes.push_back(set_for(demand_of(only(later), placed | only(v))));
      }
    }
    // The size of one set has a table of its own.
    if (order_.asked.visits_all || order_.part[v] == only(v) || !order_.has_gap(context)) return;
    step.is_remembered = true;
    step.key = order_.latest(context);
    if (context != only(step.key)) step.scope = order_.latest(context & ~only(step.key));
  }

  /// The ways to give the vertices of a tail different images are the ways for all but one, times
  /// the candidates of that one, less the ways in which it falls on another.
  class tail_writer {
   public:
    tail_writer(typed_planner& owner, typed_step& step, vertex_set tail, vertex_set placed)
        : owner_(owner), step_(step), tail_(tail), placed_(placed) {}

    void write() {
      step_.terms.emplace_back();
      states_.emplace_back();
      state all;
      for (const unsigned v : members{tail_}) all.push_back(size_for(only(v)));
      step_.needed_sizes = step_.sizes.size();
      term_of(all);
    }

   private:
    /// The sizes of the vertices that are still to be placed.
    using state = std::vector<unsigned>;

    unsigned size_for(vertex_set merged) {
      const demand wanted = owner_.demand_of(merged, placed_);
      const auto known = std::find(demands_.begin(), demands_.end(), wanted) - demands_.begin();
      if (known != std::ssize(demands_)) return static_cast<unsigned>(known);
      sized_set size{owner_.set_for(wanted)};
      for (const unsigned rival : members{wanted.rivals})
        owner_.is_sure_to_meet(rival, wanted) ? ++size.taken : size.rivals |= only(rival);
      step_.sizes.push_back(size);
      demands_.push_back(wanted);
      vertices_.push_back(merged);
      return static_cast<unsigned>(known);
    }

    [[nodiscard]] bool may_meet(vertex_set some, vertex_set others) const {
      bool may = true;
      for (const unsigned v : members{some})
        may = may && (others & ~only(v) & ~owner_.shape_.rivals[v]) == 0;
      return may;
    }

    unsigned term_of(state sizes) {
      std::sort(sizes.begin(), sizes.end());
      const auto known = std::find(states_.begin(), states_.end(), sizes) - states_.begin();
      if (known != std::ssize(states_)) return static_cast<unsigned>(known);
      const state rest(sizes.begin() + 1, sizes.end());
      tail_term term{.set = sizes[0], .rest = term_of(rest)};
      for (std::size_t i = 0; i < rest.size(); ++i) {
        if (!may_meet(vertices_[term.set], vertices_[rest[i]])) continue;
        state merged = rest;
        merged[i] = size_for(vertices_[term.set] | vertices_[rest[i]]);
        merged[i] == rest[i] ? void(++term.fewer) : term.subtract(term_of(merged));
      }
      step_.terms.push_back(std::move(term));
      states_.push_back(std::move(sizes));
      return static_cast<unsigned>(states_.size() - 1);
    }

    typed_planner& owner_;
    typed_step& step_;
    vertex_set tail_;
    vertex_set placed_;
    std::vector<demand> demands_;       // by size
    std::vector<vertex_set> vertices_;  // by size: the first that made that demand
    std::vector<state> states_;         // by term
  };

  const Shape& shape_;
  const typed_order& order_;
  link_tests<type_catalogue>& tests_;
  typed_plan plan_;
  /// For each vertex, those whose images its own must be below.
  vertex_map bounds_{};
};

}  // namespace subcount::detail
