// Keeps each thread's latest plans, so that a batch of graphs is planned for once.
#pragma once

#include <concepts>
#include <cstddef>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/job.hpp"
#include "subcount/homomorphism/count_plan.hpp"
#include "subcount/pattern/rooted_expansion.hpp"
#include "subcount/pattern/rooted_sum.hpp"

namespace subcount::detail {

/// What the terms of a request count.
enum class counted_maps { homomorphisms, copies, induced_copies };

struct count_request {
  counted_maps maps = counted_maps::homomorphisms;
  /// For copies, one for each column, and all connected.
  std::vector<rooted_term> terms;
  std::span<const known_plan> known{};
};

template <std::same_as<count_plan> Plan = count_plan>
std::shared_ptr<const Plan> plan_for(count_request request, const job& work) {
  constexpr std::size_t most_plans = 16;
  // Larger plans take long to run on any graph, and would hold on to many megabytes.
  constexpr std::size_t most_tables = 4096;
  struct entry {
    count_request request;
    plan_kind forced;
    std::shared_ptr<const Plan> plan;
  };
  thread_local std::vector<entry> latest;

  const plan_kind forced = work.thresholds().plans;
  for (const entry& each : latest) {
    if (each.forced == forced && each.request.maps == request.maps && each.request.terms == request.terms &&
        each.request.known.data() == request.known.data()) {
      return each.plan;
    }
  }
  const rooted_sum sum = request.maps == counted_maps::homomorphisms
                             ? rooted_sum::of(request.terms)
                             : copies_as_homomorphisms(request.terms, request.maps == counted_maps::induced_copies, [&] { work.poll(); });
  auto plan = std::make_shared<const Plan>(sum, request.known, work);
  if (plan->usual->tables.size() > most_tables) return plan;
  if (latest.size() == most_plans) latest.erase(latest.begin());
  latest.push_back({std::move(request), forced, plan});
  return plan;
}

}  // namespace subcount::detail
