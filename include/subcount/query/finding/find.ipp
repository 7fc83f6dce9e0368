// The entries that find one copy, or take a residue.
#pragma once

#include "subcount/boundary/named_methods.hpp"
#include "subcount/query/finding/copy_finder.hpp"
#include "subcount/query/finding/detectors.hpp"

namespace subcount::boundary {

SUBCOUNT_ENTRY found_copy cheapest_search::run(const call& c, literal_search own) {
  check_error_probability(c.opts.error_probability, true);
  const search_target target =
      own.target != nullptr
          ? *own.target
          : run_time_target(c.asked.of.shape, c.asked.which == occurrence::induced);
  return find_in(c, [&](const ranked_graph& g, detection& work) {
    return c.asked.directed ? find_by_search(target, g, work) : copy_finder(target, g, work).find();
  });
}

SUBCOUNT_ENTRY u32 modular_residue::run(const call& c, method way) {
  return whole_residue(run_time_rules(c.asked.of.shape), c, way);
}

SUBCOUNT_ENTRY found_copy modular_search::run(const call& c, method way) {
  check_error_probability(c.opts.error_probability, false);
  return find_in(c, [&](const ranked_graph& g, detection& work) {
    return find_modular(c.asked.of.shape, g, work, way);
  });
}

SUBCOUNT_ENTRY found_copy diamond_search::run(const call& c, method way) {
  return find_in(c, [&](const ranked_graph& g, detection& work) {
    return find_diamond(c.asked.of.shape, g, work, way);
  });
}

SUBCOUNT_ENTRY found_copy co_diamond_search::run(const call& c, method way, literal_search own) {
  const search_target target =
      own.target != nullptr ? *own.target : run_time_target(c.asked.of.shape);
  return find_in(c, [&](const ranked_graph& g, detection& work) {
    return find_co_diamond(target, g, work, way);
  });
}

}  // namespace subcount::boundary
