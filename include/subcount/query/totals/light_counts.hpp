// The copies of a pattern from those of connected ones, and of a small pattern from the sweeps.
#pragma once

#include <concepts>
#include <span>
#include <vector>

#include "subcount/census/totals.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/match/cliques.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/graphlet_table.hpp"

namespace subcount::detail {

/// Runs the algebra twice: once to learn which connected patterns it asks for, and again after
/// `count(those)`, with `embeddings(one)`.
template <std::invocable<std::span<const small_graph>> Count,
          std::invocable<const small_graph&> Embeddings>
wide_integer solve_for(const small_graph& shape, bool induced, const job& work, Count count,
                       Embeddings embeddings) {
  std::vector<small_graph> wanted;
  bool counted = false;
  const auto evaluate = [&] {
    count_algebra algebra([&](const small_graph& form) -> wide_integer {
      work.poll();
      if (counted) return embeddings(form);
      wanted.push_back(form);
      return 0;
    });
    return induced ? algebra.induced_copies(shape) : algebra.copies(shape);
  };
  evaluate();
  count(wanted);
  counted = true;
  return evaluate();
}

/// The copies of any pattern on up to five vertices.
wide_integer count_light(const small_graph& shape, bool induced,
                         const deferred<ranked_graph> auto& g, job& work) {
  if (shape.order == max_graphlet_vertices && is_clique(shape))
    return to_u128(count_cliques(g, work, shape.order));
  graphlet_counts embeddings{};
  const auto count = [&](std::span<const small_graph> forms) {
    graphlet_set wanted = 0;
    for (const small_graph& form : forms) {
      if (form.order > 1) wanted |= only(graphlet_table::instance().number_of(form));
    }
    embeddings = count_graphlet_embeddings(g, work, wanted);
  };
  return solve_for(shape, induced, work, count, [&](const small_graph& form) {
    return graphlet_embeddings(form, g, embeddings);
  });
}
SUBCOUNT_EXTERN(wide_integer count_light(const small_graph&, bool, const ranked_graph&, job&));

}  // namespace subcount::detail
