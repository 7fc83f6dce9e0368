// The last argument of `read_graph` and `read_graphs`.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "subcount/io/graph_format.hpp"

namespace subcount {

/// Where the types of a graph's vertices and edges are read from. With no field set, they are those
/// that the format itself has.
struct type_options {
  /// The path of a table that has a row for each vertex, with its label and its type.
  std::string vertex_table{};

  /// The column of that table that has the types, or else an attribute of the file's vertices.
  std::string vertex_types{};

  /// A column, by its name or its number from 1, or an attribute of the file's edges.
  std::string edge_types{};

  /// A column or attribute of numbers, which gives each edge the type + or -.
  std::string signs{};
};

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

  /// If set, types are read too, for the verbs in `subcount::typed`.
  std::optional<type_options> types{};
};

}  // namespace subcount
