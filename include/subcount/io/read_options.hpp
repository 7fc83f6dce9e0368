// The last argument of `read_graph` and `read_graphs`.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "subcount/io/graph_format.hpp"

namespace subcount {

/// How a graph is read. Name the fields you set: `read_graph(path, {.columns = {"from", "to"}})`.
/// Messages call each field by the command's flag of the same name, as in `--format`.
struct read_options {
  /// Stating the format turns off the tests that refuse input for looking like another.
  graph_format format = graph_format::automatic;

  /// What messages call the input; by default its path, or "<stream>". Its extension is a hint to
  /// the format. A TUDataset's second file is looked for beside it.
  std::string name{};

  /// The two columns of a table that hold the ends of an edge, each by its name in the header or
  /// its number from 1.
  std::vector<std::string> columns{};

  /// Whether a table's first row is a header; by default that is told from the content.
  std::optional<bool> header{};

  /// What separates a table's columns; ' ' stands for any run of spaces and tabs. By default it is
  /// told from the content.
  std::optional<char> delimiter{};

  /// The characters that start a comment line in a table.
  std::string comments = "#%";

  /// Whether the two columns of a table, or the rows and the columns of a matrix, name different
  /// vertices even where their labels are equal. The labels then start with L and with R.
  bool bipartite = false;

  /// Whether each edge keeps its direction, for the verbs in `subcount::directed`. An undirected
  /// edge among arcs becomes a mutual pair, and a graph that declares itself undirected is refused.
  bool directed = false;

  /// Only the rows that meet all of these are read. Each is a column, by its name or its number
  /// from 1, then one of = != < <= > >=, then a value: "score >= 0.7". Two numbers are compared as
  /// numbers, and anything else as text.
  std::vector<std::string> where{};

  /// Whether labels that differ only in letter case, or in how Unicode writes an accent, are one
  /// vertex. It has the first such label.
  bool fold_case = false;

  /// The most threads that read a large file of numbers; 0 means one for each processor. The graph
  /// does not depend on it.
  unsigned threads = 0;
};

}  // namespace subcount
