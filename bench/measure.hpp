// Turns the cells of the tables into Google Benchmark entries.
#pragma once

#include <deque>
#include <vector>

#include "graphs/inputs.hpp"
#include "results.hpp"
#include "settings.hpp"

namespace bench {

/// Runs every entry that `--benchmark_filter` lets through, and returns a table for each job.
std::vector<table> measure(const settings& chosen, const std::deque<input>& graphs);

}  // namespace bench
