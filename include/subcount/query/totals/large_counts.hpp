// The counts of connected patterns past five vertices. Up to eight, they come from matching, from
// the homomorphisms of their quotients or from enumeration, whichever looks cheapest.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "subcount/boundary/engines.hpp"
#include "subcount/census/homomorphisms.hpp"
#include "subcount/census/totals.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/enumerate/class_counts.hpp"
#include "subcount/homomorphism/counts.hpp"
#include "subcount/homomorphism/literal_plan.hpp"
#include "subcount/homomorphism/plan_cache.hpp"
#include "subcount/match/cliques.hpp"
#include "subcount/match/counting/matched_total.hpp"
#include "subcount/pattern/complexity.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/listing.hpp"
#include "subcount/query/cost_estimates.hpp"
#include "subcount/query/costs.hpp"
#include "subcount/query/counting_time.hpp"
#include "subcount/query/engine_choice.hpp"
#include "subcount/query/task.hpp"
#include "subcount/query/totals/light_counts.hpp"

namespace subcount::detail {

inline double small_census_nanoseconds(const ranked_graph& g, job& work) {
  return work.agreed(total_margins::census_over_one_graphlet *
                     census_sizes(g).nanoseconds(path_graph(max_graphlet_vertices)));
}

/// Counts by homomorphisms or by enumeration, unless the engine in `choice` is cheaper than both.
template <deferred<ranked_graph> Graph>
class large_counter {
 public:
  /// `planner` must know the quotients, on six vertices or more, of all that will be asked for.
  large_counter(const Graph& g, job& work, atom_planner planner, engine_choice& choice)
      : g_(g), work_(work), planner_(planner), choice_(choice), small_(take_small_census()) {}

  [[nodiscard]] const graphlet_counts& small_census() const { return small_; }

  /// The copies of one pattern, unless there is only to be a choice, or it falls on the rival.
  std::optional<count_type> count(const small_graph& shape, bool induced) {
    consider_enumeration(shape.order);
    const bool is_one_class = induced && shape.connected();
    wide_integer copies;
    if (!is_one_class || cost_of_planning(shape, true).nanoseconds < choice_.nanoseconds) {
      const auto is_by_algebra = [&] {
        return choice_.runs(engine_kind::homomorphisms) ||
               (choice_.runs(engine_kind::enumeration) && !is_one_class);
      };
      copies = solve_for(
          shape, induced, work_, [&](std::span<const small_graph> forms) { prepare(forms); },
          [&](const small_graph& form) { return is_by_algebra() ? embeddings(form) : 0; });
      if (is_by_algebra()) return copies.narrow();
    }
    if (!choice_.runs(engine_kind::enumeration)) return std::nullopt;
    return enumerated(canonical_form(shape)).narrow();
  }

  void consider_enumeration(unsigned order) {
    const std::size_t limit = work_.memory_limit(default_memory_limit());
    if (work_.any_in_team(class_count_bytes(g_, order) > limit)) return;
    choice_.consider(engine_kind::enumeration,
                     enumeration_nanoseconds(order, small_) * work_.thresholds().enumeration_cost);
  }

  /// Counts the embeddings of those of `wanted`, connected and in canonical form, that the census
  /// does not cover, if homomorphisms are the cheapest way to.
  void prepare(std::span<const small_graph> wanted) {
    std::vector<rooted_term> large;
    for (const small_graph& form : wanted) {
      if (form.order > max_graphlet_vertices) large.push_back({form});
    }
    if (large.empty()) choice_.consider(engine_kind::homomorphisms, 0);
    if (!large.empty() && quotients_may_beat(choice_.nanoseconds, large)) sum_quotients(large);
  }

  /// Prepares all connected patterns on six vertices, and returns them.
  std::vector<small_graph> prepare_census() {
    constexpr unsigned order = max_graphlet_vertices + 1;
    std::vector<small_graph> forms;
    for (const pattern& p : connected_patterns(order)) forms.push_back(shape_of(p));
    consider_enumeration(order);
    prepare(forms);
    return forms;
  }

  /// For a connected pattern in canonical form.
  wide_integer embeddings(const small_graph& form) {
    if (form.order <= max_graphlet_vertices) return graphlet_embeddings(form, g_, small_);
    if (const wide_integer* const known = summed_.find(form)) return *known;
    return supergraphs_.sum(form, false, [&](const small_graph& larger) {
      return enumerated(larger) * automorphism_count(larger);
    });
  }

  /// The induced copies of a connected pattern in canonical form, by enumeration.
  wide_integer enumerated(const small_graph& form) {
    work_.poll();
    std::optional<shape_map<u128>>& classes = classes_[form.order];
    if (!classes) classes = count_classes(form.order);
    const u128* const count = classes->find(form);
    return count != nullptr ? *count : 0;
  }

 private:
  graphlet_counts take_small_census() {
    const job::stage part(work_, 0.02);
    return count_graphlet_embeddings(g_, work_, first_vertices(graphlet_count));
  }

  /// Whether planning `large`, and the least that their plans can take, come to under `ceiling`.
  [[nodiscard]] bool quotients_may_beat(double ceiling, std::span<const rooted_term> large) const {
    double time = 0;
    for (const rooted_term& each : large) {
      // The first is the pattern. Its supergraphs share most of their quotients with it.
      const small_graph planned = time == 0 ? each.shape : complete_graph(each.shape.order);
      time += cost_of_planning(planned, false).nanoseconds +
              least_homomorphism_nanoseconds(g_.vertex_count(), small_);
    }
    return time < ceiling;
  }

  /// Counts the embeddings of `large` from the homomorphisms of their quotients, if the choice
  /// falls on that.
  [[gnu::cold]] void sum_quotients(std::span<const rooted_term> large) {
    const rooted_sum sum = as_copies<false>(large, work_);
    const auto has_own_engine = [](const small_graph& form) {
      return form.order <= max_graphlet_vertices || is_clique(form);
    };
    shape_map<wide_integer> homomorphisms;
    for (const rooted_term& each : sum.terms) homomorphisms[each.shape] = 0;
    count_request request{{}, planner_};
    for (const auto& each : homomorphisms) {
      if (!has_own_engine(each.first))
        request.terms.push_back({each.first, 0, static_cast<unsigned>(request.terms.size())});
    }
    time_ceiling ceiling{choice_.is_only_a_choice ? -1 : choice_.nanoseconds};
    const auto totals = request.terms.empty()
                            ? std::nullopt
                            : count_totals(*plan_for(request, work_), g_, work_, &ceiling);
    choice_.consider(engine_kind::homomorphisms, ceiling.estimate);
    if (!choice_.runs(engine_kind::homomorphisms)) return;
    for (const rooted_term& each : request.terms)
      homomorphisms[each.shape] = (*totals)[each.column];
    for (const auto& each : homomorphisms) {
      const small_graph& form = each.first;
      if (!has_own_engine(form)) continue;
      homomorphisms[form] = form.order <= max_graphlet_vertices
                                ? graphlet_homomorphisms(form, g_, small_)
                                : clique_homomorphisms(g_, work_, form.order);
    }
    for (const rooted_term& each : sum.terms) {
      summed_[large[each.column].shape] +=
          homomorphisms[each.shape] * to_word<wide_integer>(each.times);
    }
  }

  shape_map<u128> count_classes(unsigned order) {
    shape_map<u128> classes;
    for (const auto& [form, count] : count_graphlet_classes(g_, work_, order))
      classes[form] = count;
    if (!work_.is_in_team()) return classes;
    // Members see different classes, so they first agree on a list.
    const std::vector<pattern> all = connected_patterns(order);
    std::vector<u128> counts;
    counts.reserve(all.size());
    for (const pattern& p : all) counts.push_back(classes[shape_of(p)]);
    work_.sum_over_team(counts.data(), counts.size());
    for (std::size_t i = 0; i < all.size(); ++i) classes[shape_of(all[i])] = counts[i];
    return classes;
  }

  const Graph& g_;
  job& work_;
  atom_planner planner_;
  engine_choice& choice_;
  graphlet_counts small_;
  shape_map<wide_integer> summed_;
  std::optional<shape_map<u128>> classes_[max_quotient_vertices + 1];
  supergraph_sums supergraphs_;
};

/// The copies of the request's pattern, or nothing if there is only to be a `choice`.
template <deferred<ranked_graph> Graph = ranked_graph>
std::optional<count_type> count_large(task& work, atom_planner planner, engine_choice& choice) {
  const small_graph& shape = work.given().asked.of.shape;
  const bool induced = is_induced(work.given().asked);
  const Graph& g = work.ranked();
  if (!shape.connected())
    return large_counter<Graph>(g, work, planner, choice).count(shape, induced);

  const searched_graph host(g, work);
  matched_total matcher(shape, induced, host, work);
  if (!choice.is_only_a_choice) {
    if (const auto copies = matcher.count_at_once(planning_costs::per_atom)) return copies;
  }
  using namespace total_margins;
  // Both rivals start from the census, and the choice between them needs it too.
  const double census = small_census_nanoseconds(g, work);
  const double least_rival = shape.order > max_quotient_vertices
                                 ? unlimited_steps
                                 : least_over_the_census * census + planning_costs::per_atom;
  for (double matching = matcher.nanoseconds() * work.thresholds().matching_cost;;) {
    choice = {choice.is_only_a_choice, engine_kind::matching, matching};
    if (matching > least_rival) {
      choice.spent_nanoseconds = census;
      const auto copies = large_counter<Graph>(g, work, planner, choice).count(shape, induced);
      if (choice.kind != engine_kind::matching) return copies;
    }
    choice.nanoseconds = matcher.nanoseconds(true);
    if (choice.is_only_a_choice) return std::nullopt;
    // A trial can miss the heaviest part of a search tree. The rivals then get another hearing.
    const double budget =
        work.thresholds().matching_cost == 0
            ? unlimited_steps
            : most_overrun * std::max({matching, choice.nanoseconds, least_rival});
    if (const auto copies = matcher.count(budget)) return copies;
    matching = growth_after_an_overrun * budget;
  }
}
SUBCOUNT_EXTERN(std::optional<count_type> count_large(task&, atom_planner, engine_choice&));

count_type count_large(const deferred<call> auto& c, atom_planner planner) {
  task work(c);
  engine_choice choice;
  return work.finish(*count_large(work, planner, choice));
}

/// The census gives all quotients of such a pattern but itself, and the compiler plans that.
template <request Asked>
  requires(!is_induced(Asked) && takes_connected<max_planned_literal>::takes(Asked))
struct for_literal<boundary::large_copies, Asked> {
  using type = for_literal;
  static count_type run(const call& c) {
    return count_large(
        c, literal_plan<canonical_form(Asked.of.joined()), breakdown::total>::plan_atom);
  }
};

}  // namespace subcount::detail
