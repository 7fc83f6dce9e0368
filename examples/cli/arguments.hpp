// The command line, parsed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

namespace cli {

class output;

enum class output_style { plain, csv, json };

struct arguments {
  /// Returns the exit status, and reports a failure by throwing. Null if `help` is all to print.
  int (*command)(const arguments&, output&) = nullptr;
  std::string help;

  std::vector<std::string> files;  ///< at most one, but for `compare`
  std::string format = "auto";
  std::vector<std::string> columns;
  std::optional<bool> header;
  std::optional<char> delimiter;
  std::optional<std::string> comments;
  std::vector<std::string> where;
  bool fold_case = false;
  bool bipartite = false;
  bool directed = false;

  std::string vertex_table;
  std::string vertex_types;
  std::string edge_types;
  std::string signs;
  bool typed = false;  ///< one of these is given, or a pattern needs types

  std::string output_path = "-";
  std::string svg;
  std::optional<std::string> title;  ///< of the picture
  std::size_t top = 0;               ///< the most rows in a chart; 0 leaves that to the chart
  bool sort = false;
  output_style style = output_style::plain;
  bool quiet = false;
  bool prints_orca_marker = false;  ///< and then the counts, whatever else they are written to

  unsigned threads = 0;
  std::size_t memory_limit = 0;
  std::uint64_t seed = 0;

  std::vector<std::string> patterns;  ///< at most one, but for `count` and `list`
  /// A name for each pattern, or else its text. There are none for one pattern without a name.
  std::vector<std::string> titles;
  std::string at;
  std::string method = "auto";
  unsigned k = 0;
  std::size_t samples = 1000;
  std::size_t sweeps = 0;
  std::uint64_t draws = 0;
  double error = 0;
  double confidence = 0.95;
  std::string metric = "gcd11";
  double window = 0;
  std::uint64_t limit = std::numeric_limits<std::uint64_t>::max();  ///< or the size of a sample
  bool induced = false;
  bool non_induced = false;
  bool homomorphisms = false;
  bool disconnected = false;
  bool per_vertex = false;
  bool per_edge = false;
  bool vertices = false;
  bool edges = false;
  bool trees = false;
  bool count = false;
};

/// Throws if the command line makes no sense.
arguments parse_arguments(int argc, char** argv);

}  // namespace cli
