// The matcher's counts, which the engines of several verbs share.
#pragma once

#include "subcount/match/counting/matched_rows.hpp"
#include "subcount/match/counting/matched_total.hpp"

namespace subcount::detail {

SUBCOUNT_INSTANTIATE(class matched_total<searched_graph>);
SUBCOUNT_INSTANTIATE(class matched_rows<searched_graph>);
SUBCOUNT_INSTANTIATE(std::optional<u64> scatter_copies(const search_plan&, const orbit_columns&,
                                                       bool, const searched_graph&, step_meter&,
                                                       scatter_table<u64>&));

}  // namespace subcount::detail
