// Counts by vertex or by edge, under the labels that the input gave them.
#pragma once

#include <cstdint>
#include <ostream>
#include <subcount/subcount.hpp>

#include "table.hpp"

namespace cli {

/// Prints CSV headed `vertex,o0,...`, or a JSON array of `{"vertex": ..., "counts": [...]}`.
void print_rows(std::ostream& out, const subcount::graph_file& input,
                const subcount::vertex_table<std::uint32_t>& counts, output_style style);

/// The same with `source,target,e0,...`.
void print_rows(std::ostream& out, const subcount::graph_file& input,
                const subcount::edge_table<std::uint32_t>& counts, output_style style);

}  // namespace cli
