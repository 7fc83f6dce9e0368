// The counts of connected patterns on up to 8 vertices. Those past the census come from the
// homomorphisms of their quotients or from enumeration, whichever looks cheaper.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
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
#include "subcount/pattern/complexity.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/listing.hpp"
#include "subcount/query/cost_estimates.hpp"
#include "subcount/query/task.hpp"
#include "subcount/query/totals/light_counts.hpp"

namespace subcount::detail {

template <deferred<ranked_graph> Graph>
class large_counter {
 public:
  /// `planner` must know the quotients, on six vertices or more, of all that will be asked for.
  large_counter(const Graph& g, job& work, atom_planner planner)
      : g_(g), work_(work), planner_(planner), small_(take_small_census()) {}

  [[nodiscard]] const graphlet_counts& small_census() const { return small_; }

  /// Counts the embeddings of those of `wanted`, connected and in canonical form, that the census
  /// does not cover.
  void prepare(std::span<const small_graph> wanted) {
    unsigned largest = 0;
    for (const small_graph& form : wanted) largest = std::max(largest, form.order);
    if (largest <= max_graphlet_vertices) return;
    std::vector<rooted_term> large;
    for (const small_graph& form : wanted) {
      if (form.order > max_graphlet_vertices) large.push_back({form});
    }
    const double ceiling = time_to_enumerate(largest);
    if (quotients_may_beat(ceiling, large)) sum_quotients(large, ceiling);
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

  /// Whether enumeration is over before the supergraphs of `shape` could be so much as planned.
  [[nodiscard]] bool enumerates_sooner(const small_graph& shape) const {
    return time_to_enumerate(shape.order) < cost_of_planning(shape, true).nanoseconds;
  }

 private:
  graphlet_counts take_small_census() {
    const job::stage part(work_, 0.02);
    return count_graphlet_embeddings(g_, work_, first_vertices(graphlet_count));
  }

  [[nodiscard]] double time_to_enumerate(unsigned order) const {
    if (work_.any_in_team(class_count_bytes(g_, order) >
                          work_.memory_limit(default_memory_limit()))) {
      return std::numeric_limits<double>::infinity();
    }
    return enumeration_nanoseconds(order, small_) * work_.thresholds().enumeration_cost;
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

  /// Counts the embeddings of `large` from the homomorphisms of their quotients, unless that looks
  /// to take longer than `ceiling`.
  [[gnu::cold]] void sum_quotients(std::span<const rooted_term> large, double ceiling) {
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
    if (!request.terms.empty()) {
      const auto totals = count_totals(*plan_for(request, work_), g_, work_, ceiling);
      if (!totals) return;
      for (const rooted_term& each : request.terms)
        homomorphisms[each.shape] = (*totals)[each.column];
    }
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
  graphlet_counts small_;
  shape_map<wide_integer> summed_;
  std::optional<shape_map<u128>> classes_[max_counted_vertices + 1];
  supergraph_sums supergraphs_;
};

/// The copies of one pattern on 6 to 8 vertices.
template <deferred<ranked_graph> Graph = ranked_graph>
count_type count_large(const call& c, atom_planner planner) {
  task work(c);
  const small_graph& shape = c.asked.of.shape;
  large_counter<Graph> counter(work.ranked(), work, planner);
  if (is_induced(c.asked) && shape.connected() && counter.enumerates_sooner(shape)) {
    return work.finish(counter.enumerated(canonical_form(shape)).narrow());
  }
  const auto count = [&](std::span<const small_graph> forms) { counter.prepare(forms); };
  const auto embeddings = [&](const small_graph& form) { return counter.embeddings(form); };
  return work.finish(solve_for(shape, is_induced(c.asked), work, count, embeddings).narrow());
}
SUBCOUNT_EXTERN(count_type count_large(const call&, atom_planner));

/// The census gives all quotients of such a pattern but itself, and the compiler plans that.
template <request Asked>
  requires(!is_induced(Asked) && takes_connected<max_planned_literal>::takes(Asked))
struct for_literal<boundary::large_copies, Asked> {
  using type = for_literal;
  static count_type run(const call& c) {
    return count_large(c,
                       literal_plan<canonical_form(Asked.of.shape), breakdown::total>::plan_atom);
  }
};

}  // namespace subcount::detail
