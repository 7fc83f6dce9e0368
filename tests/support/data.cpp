#include "support/data.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <utility>

namespace test {
namespace {

std::ifstream open(const std::string& relative) {
  std::ifstream in(data_path(relative));
  if (!in) throw std::runtime_error("cannot open " + data_path(relative));
  return in;
}

subcount::edge_list read_pairs(const std::string& relative) {
  std::ifstream in = open(relative);
  std::vector<std::pair<int, int>> edges;
  int n = 0;
  for (int u = 0, v = 0; in >> u >> v;) {
    edges.emplace_back(u, v);
    n = std::max({n, u + 1, v + 1});
  }
  return {n, edges};
}

}  // namespace

std::string data_path(const std::string& relative) {
  const char* const folder = std::getenv("SUBCOUNT_DATA");
  if (folder == nullptr) throw std::runtime_error("SUBCOUNT_DATA is not set");
  return std::string(folder) + "/" + relative;
}

std::vector<std::vector<std::string>> read_table(const std::string& relative) {
  std::ifstream in = open(relative);
  std::vector<std::vector<std::string>> rows;
  std::string line;
  std::getline(in, line);
  while (std::getline(in, line)) {
    std::istringstream fields(line);
    std::vector<std::string>& row = rows.emplace_back();
    for (std::string field; std::getline(fields, field, '\t');) row.push_back(field);
  }
  return rows;
}

std::vector<std::vector<std::string>> expected(const std::string& table, const std::string& graph) {
  std::vector<std::vector<std::string>> rows;
  for (const auto& row : read_table("expected/" + table + ".tsv")) {
    if (row[0] == graph) rows.emplace_back(row.begin() + 1, row.end());
  }
  if (rows.empty()) throw std::runtime_error(table + " has no row for " + graph);
  return rows;
}

std::vector<std::string> graphs_in(const std::string& table) {
  std::vector<std::string> names;
  for (const auto& row : read_table("expected/" + table + ".tsv")) {
    if (std::find(names.begin(), names.end(), row[0]) == names.end()) names.push_back(row[0]);
  }
  return names;
}

subcount::edge_list real_graph(const std::string& name) {
  return read_pairs("graphs/" + name + ".edges");
}

subcount::edge_list real_digraph(const std::string& name) {
  return read_pairs("directed/" + name + ".arcs");
}

}  // namespace test
