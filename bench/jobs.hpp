// The library calls that can be timed. To add one, add a row to `all_jobs` in jobs.cpp.
#pragma once

#include <span>
#include <string_view>

#include <subcount/core/options.hpp>
#include <subcount/graph/edge_list.hpp>

#include "answers.hpp"

namespace bench {

struct job {
  std::string_view name;

  /// Makes the call once. The time runs from edges in memory to finished counts.
  outcome (*run)(const subcount::edge_list&, const subcount::options&);
};

std::span<const job> all_jobs();

}  // namespace bench
