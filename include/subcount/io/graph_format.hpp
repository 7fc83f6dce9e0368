// The kinds of file that `read_graph` reads, and their names.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include "subcount/core/error.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount {

/// A kind of file that `read_graph` reads.
enum class graph_format {
  automatic,         ///< tell it from the content and the name, and refuse what is in doubt
  edges,             ///< a table with a row for each edge: an edge list, CSV or TSV
  orca,              ///< a line "n m", then m edges between the vertices 0 to n - 1
  adjacency_list,    ///< a row for each vertex: its label, then its neighbours
  adjacency_matrix,  ///< a square table, in which every cell but 0 is an edge
  matrix_market,     ///< a sparse or dense matrix in the Matrix Market format
  metis,             ///< the adjacency lists of METIS
  dimacs,            ///< the formats of the DIMACS and PACE challenges
  graph6,            ///< nauty's graph6; this and sparse6 each read both, and digraph6
  sparse6,           ///< nauty's sparse6
  pajek,             ///< the networks of Pajek
  leda,              ///< the native graph format of LEDA
  sif,               ///< Cytoscape's simple interaction format
  gml,               ///< the Graph Modelling Language
  edge_index,        ///< two long rows: the sources of the edges, then their targets
  tu,           ///< the graphs of a TUDataset: NAME_A.txt, with NAME_graph_indicator.txt beside it
  tagged_rows,  ///< the t/v/e form: rows "t" for graphs, "v" for vertices and "e" for edges
};

namespace detail::io {

/// For each format in order: its name, then other words for it.
inline constexpr std::array<std::string_view, 17> format_names{"auto",
                                                               "edges edgelist csv tsv",
                                                               "orca",
                                                               "adjlist",
                                                               "matrix",
                                                               "mtx matrixmarket",
                                                               "metis",
                                                               "dimacs pace",
                                                               "graph6 g6",
                                                               "sparse6 s6",
                                                               "pajek net",
                                                               "leda gw",
                                                               "sif",
                                                               "gml",
                                                               "edge-index edge_index",
                                                               "tu",
                                                               "tve t/v/e gspan"};

}  // namespace detail::io

/// The name of `format`, as the command's `--format` takes it.
[[nodiscard]] SUBCOUNT_API inline std::string to_string(graph_format format) {
  const auto index = static_cast<std::size_t>(format);
  if (index >= detail::io::format_names.size()) {
    detail::fail<invalid_argument>(static_cast<int>(format), " is not a graph_format");
  }
  std::string_view words = detail::io::format_names[index];
  return std::string(detail::io::take_field(words));
}

/// The inverse of `to_string`, in any letter case. Throws `invalid_argument`, listing the names,
/// for text that names no format.
[[nodiscard]] SUBCOUNT_API inline graph_format parse_graph_format(std::string_view text) {
  std::string names;
  for (std::size_t i = 0; i < detail::io::format_names.size(); ++i) {
    const auto format = static_cast<graph_format>(i);
    if (detail::io::is_one_of(text, detail::io::format_names[i])) return format;
    names.append(names.empty() ? "" : ", ").append(to_string(format));
  }
  detail::fail<invalid_argument>("\"", text, "\" is not a format; the formats are ", names);
}

}  // namespace subcount
