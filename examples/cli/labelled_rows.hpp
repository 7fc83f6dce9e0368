// Counts by vertex or by edge, under the labels that the input gave them.
#pragma once

#include <cstddef>
#include <subcount/io/graph_file.hpp>
#include <vector>

#include "report.hpp"
#include "verbs.hpp"

namespace cli {

/// Prints CSV headed `vertex,o0,...`, or a JSON array of `{"vertex": ..., "counts": [...]}`.
/// `columns` picks some of the table's columns.
void print_rows(report& out, const subcount::graph_file& g, const verbs::vertex_table& counts,
                const std::vector<std::size_t>& columns = {});

/// The same with `source,target,e0,...`.
void print_rows(report& out, const subcount::graph_file& g, const verbs::edge_table& counts);

}  // namespace cli
