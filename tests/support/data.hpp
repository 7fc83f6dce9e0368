// Real graphs and their right answers, in the folder that SUBCOUNT_DATA names.
#pragma once

#include <string>
#include <vector>

#include "subcount/graph/edge_list.hpp"

namespace test {

std::string data_path(const std::string& relative);

/// The rows of a tab-separated file, without its header.
std::vector<std::vector<std::string>> read_table(const std::string& relative);

/// The rows of `expected/<table>.tsv` for one graph, without the graph's name.
std::vector<std::vector<std::string>> expected(const std::string& table, const std::string& graph);

/// The graphs that `expected/<table>.tsv` has rows for.
std::vector<std::string> graphs_in(const std::string& table);

subcount::edge_list real_graph(const std::string& name);
subcount::edge_list real_digraph(const std::string& name);

}  // namespace test
