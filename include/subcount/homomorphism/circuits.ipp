// With separate compilation, the one copy of the engine that plans and runs circuits.
#pragma once

#include "subcount/homomorphism/counts.hpp"
#include "subcount/homomorphism/plan_cache.hpp"
#include "subcount/homomorphism/rows.hpp"

namespace subcount::detail {

SUBCOUNT_INSTANTIATE(void plan_at_run_time(count_plan&, table_id, plan_kind));
SUBCOUNT_INSTANTIATE(rooted_sum as_copies<false>(std::span<const rooted_term>, const job&));
SUBCOUNT_INSTANTIATE(rooted_sum as_copies<true>(std::span<const rooted_term>, const job&));
SUBCOUNT_INSTANTIATE(std::shared_ptr<const count_plan> plan_for(const count_request&, const job&));
SUBCOUNT_INSTANTIATE(std::optional<std::vector<wide_integer>> count_totals(const count_plan&,
                                                                           const ranked_graph&,
                                                                           job&, time_ceiling*));
SUBCOUNT_INSTANTIATE(std::optional<count_matrix> count_rows(const count_plan&, const ranked_graph&,
                                                            job&, std::span<const u32>,
                                                            std::optional<double>));

}  // namespace subcount::detail
