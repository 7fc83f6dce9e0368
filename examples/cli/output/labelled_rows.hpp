// Counts by vertex or by edge, under the labels that the input gave them.
#pragma once

#include <subcount/read.hpp>

#include "report.hpp"
#include "submit.hpp"

namespace cli {

/// Prints CSV headed `vertex,o0,...`, or a JSON array of `{"vertex": ..., "counts": [...]}`; or for
/// a table by edge, the same with `source,target,e0,...`.
void print_rows(report& out, const subcount::graph_file& g, const answer& table);

}  // namespace cli
