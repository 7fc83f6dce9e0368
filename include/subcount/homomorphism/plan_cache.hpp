// Keeps each thread's latest plans, so that a batch of graphs is planned for once.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/recent_values.hpp"
#include "subcount/homomorphism/count_plan.hpp"
#include "subcount/pattern/rooted_expansion.hpp"
#include "subcount/pattern/rooted_sum.hpp"

namespace subcount::detail {

/// Writes what some terms count as a sum of homomorphism counts.
using expansion = rooted_sum (*)(std::span<const rooted_term>, const job&);

struct polling {
  const job& work;
  void operator()() const { work.poll(); }
};

inline rooted_sum as_they_are(std::span<const rooted_term> terms, const job&) {
  return {{terms.begin(), terms.end()}, std::vector<u64>(terms.back().column + 1, 1)};
}

/// For copies: each term is a connected pattern with one of its roles, and gets a column.
template <bool Induced>
rooted_sum as_copies(std::span<const rooted_term> roles, const job& work) {
  return copies_as_homomorphisms(roles, Induced, polling{work});
}
SUBCOUNT_EXTERN(rooted_sum as_copies<false>(std::span<const rooted_term>, const job&));
SUBCOUNT_EXTERN(rooted_sum as_copies<true>(std::span<const rooted_term>, const job&));

/// The functions come from the caller, so that a program compiles only those that it needs.
struct count_request {
  /// In order of column.
  std::vector<rooted_term> terms;
  atom_planner planner = nullptr;
  expansion expand = as_they_are;
  /// The DAG program of a literal.
  circuit (*oriented)() = nullptr;

  friend bool operator==(const count_request&, const count_request&) = default;
};

template <deferred<count_plan> Plan = count_plan>
[[gnu::cold]] std::shared_ptr<const Plan> plan_for(const count_request& request, const job& work) {
  // Larger plans take long to run on any graph, and would hold on to many megabytes.
  constexpr std::size_t most_tables = 1024;
  struct key {
    count_request request;
    plan_kind forced;
    std::size_t usual_candidate;

    bool operator==(const key&) const = default;
  };
  thread_local recent_values<key, std::shared_ptr<const Plan>> latest;

  key wanted{request, work.thresholds().plans, work.thresholds().usual_candidate};
  if (const auto* const known = latest.find(wanted)) return *known;
  auto plan = std::make_shared<const Plan>(request.expand(request.terms, work), request.planner,
                                           request.oriented, work);
  if (plan->usual->tables.size() <= most_tables) latest.keep(std::move(wanted), plan);
  return plan;
}
SUBCOUNT_EXTERN(std::shared_ptr<const count_plan> plan_for(const count_request&, const job&));

}  // namespace subcount::detail
