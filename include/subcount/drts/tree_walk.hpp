// Matches the tree of one orientation from one root.
#pragma once

#include <concepts>

#include "subcount/core/running/job.hpp"
#include "subcount/drts/completions.hpp"
#include "subcount/drts/plan.hpp"
#include "subcount/match/matcher.hpp"

namespace subcount::detail {

/// Gives a plan. If it is a constant, the walk becomes a nest of plain loops.
template <class Source>
concept plan_source = requires(const Source& source) {
  { source.get() } -> std::same_as<const drts_plan&>;
  { Source::max_depth } -> std::convertible_to<unsigned>;
};

struct run_time_plan {
  static constexpr unsigned max_depth = max_drts_vertices - 1;

  const drts_plan* plan;
  [[nodiscard]] const drts_plan& get() const { return *plan; }
};

/// What all walks of one pass share.
struct walk_context {
  const ranked_graph& g;
  const job& work;
  const pass_tables& tables;
  const drts_plan* plan;
};

using root_walk = u128 (*)(const walk_context&, matcher&, vertex);

template <plan_source Source>
class tree_walk {
 public:
  static u128 from_root(const walk_context& context, matcher& match, vertex root) {
    tree_walk walk(context, match);
    walk.template place<0>(root, 0);
    return walk.total_;
  }

 private:
  tree_walk(const walk_context& context, matcher& match)
      : context_(context), match_(match), rest_(context.g, *context.plan, context.tables, match) {}

  [[nodiscard]] SUBCOUNT_INLINE const drts_plan& plan() const {
    return Source{context_.plan}.get();
  }
  [[nodiscard]] SUBCOUNT_INLINE bool one_is_left() const { return plan().first == plan().second; }

  /// If one vertex is left, `ways` is the number of its images so far. It is looked up as soon as
  /// its neighbours are matched, and each later vertex that takes one of those images lowers it.
  template <unsigned Level>
  SUBCOUNT_INLINE void place(vertex image, u64 ways) {
    const unsigned v = plan().path[Level];
    if (match_.is_image_of_any(plan().rivals[v], image)) return;
    match_.assign(v, image);
    if (one_is_left() && Level >= plan().ready) {
      ways = Level == plan().ready ? rest_.images_of_last(plan().match.steps[v].earlier | only(v))
                                   : ways - rest_.takes_place_of_last(only(v));
      if (ways == 0) return;
    }
    if (Level + 1 == plan().depth) {
      total_ += rest_.pair_completions();
    } else if constexpr (Level + 1 < Source::max_depth) {
      descend<Level + 1>(ways);
    }
  }

  template <unsigned Level>
  SUBCOUNT_INLINE void descend(u64 ways) {
    if (Level == 2) context_.work.poll();
    const unsigned v = plan().path[Level];
    if (one_is_left() && Level + 1 == plan().depth) {
      total_ += Level > plan().ready ? rest_.beside_last(v, ways) : rest_.next_to_last(v);
      return;
    }
    for (const vertex image : match_.candidates(v, plan().match.steps[v]))
      place<Level>(image, ways);
  }

  const walk_context& context_;
  matcher& match_;
  completions rest_;
  u128 total_ = 0;
};

}  // namespace subcount::detail
