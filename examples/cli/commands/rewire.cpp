// subcount rewire FILE [--directed] [--seed S] [--vertices]

#include <cstdint>
#include <sstream>
#include <stdexcept>
#include <string>
#include <subcount/motifs.hpp>
#include <utility>
#include <vector>

#include "commands.hpp"
#include "host_graph.hpp"
#include "output/quoting.hpp"
#include "output/report.hpp"

namespace cli {
namespace {

/// A table in CSV. The cells have their quotes, and the rows have no line ends.
struct csv_table {
  std::vector<std::string> heads;
  std::vector<std::string> rows{};
};

/// Only a whole number is bare, since text such as NA means something else without its quotes.
std::string exact_cell(const std::string& text) {
  const bool is_number = !text.empty() && text.find_first_not_of("0123456789") == std::string::npos;
  return is_number ? text : in_csv_quotes(text);
}

/// Whether the labels start with their sides, which --bipartite gives them anew.
bool has_sides_in_labels(const subcount::graph_file& file) {
  for (std::uint32_t v = 0; file.is_bipartite() && v < file.graph().vertex_count(); ++v) {
    if (const std::string label = file.label(v); !label.starts_with('L') && !label.starts_with('R'))
      return false;
  }
  return file.is_bipartite();
}

/// Collects the rows of a graph on the vertices of `file`.
class edge_rows {
 public:
  edge_rows(const subcount::graph_file& file, bool has_types)
      : file_(file),
        has_types_(has_types),
        has_sides_(has_sides_in_labels(file)),
        is_written_(file.graph().vertex_count()) {}

  /// An edge gets a row for each of its types.
  void add(std::uint32_t from, std::uint32_t to, const std::vector<std::string>& types = {}) {
    is_written_[from] = is_written_[to] = true;
    if (is_right(from)) std::swap(from, to);
    const std::string ends = cell(from) + "," + cell(to);
    if (types.empty()) add_untyped(ends);
    for (const std::string& type : types) rows_.push_back(ends + "," + exact_cell(type));
  }

  /// An isolated vertex gets a row with one end.
  csv_table finish() {
    for (std::uint32_t v = 0; v < is_written_.size(); ++v) {
      if (!is_written_[v]) add_untyped(is_right(v) ? "," + cell(v) : cell(v) + ",");
    }
    csv_table table{{"source", "target"}, std::move(rows_)};
    if (has_types_) table.heads.emplace_back("edge_type");
    return table;
  }

 private:
  [[nodiscard]] bool is_right(std::uint32_t v) const {
    return has_sides_ && file_.label(v).starts_with('R');
  }
  [[nodiscard]] std::string cell(std::uint32_t v) const {
    return exact_cell(file_.label(v).substr(has_sides_ ? 1 : 0));
  }
  void add_untyped(const std::string& ends) { rows_.push_back(has_types_ ? ends + "," : ends); }

  const subcount::graph_file& file_;
  bool has_types_;
  bool has_sides_;
  std::vector<bool> is_written_;
  std::vector<std::string> rows_;
};

csv_table random_edges(const subcount::graph_file& file, const host_graph& g, bool has_types,
                       const subcount::options& opts) {
  edge_rows rows(file, has_types);
  if (g.with_types()) {
    const typed_graph drawn = subcount::typed::rewired(*g.with_types(), opts);
    for (const auto& [from, to] : drawn.edges()) rows.add(from, to, drawn.edge_types(from, to));
  } else {
    const subcount::edge_list drawn = file.is_directed() ? subcount::directed::rewired(file, opts)
                                                         : subcount::rewired(file, opts);
    for (const auto& [from, to] : drawn.edges()) rows.add(from, to);
  }
  return rows.finish();
}

csv_table vertices_with_types(const typed_graph& g) {
  if (g.vertex_types().empty()) throw std::runtime_error("--vertices needs types on the vertices");
  csv_table table{{"vertex", "type"}};
  for (std::uint32_t v = 0; v < g.vertex_count(); ++v)
    table.rows.push_back(exact_cell(g.label(v)) + "," + exact_cell(g.vertex_type(v)));
  return table;
}

/// Other formats can hold what a table cannot, such as both the labels 1 and 1.0.
void check_reads_back(const csv_table& table, const subcount::graph_file& file, unsigned threads) {
  if (table.rows.empty()) return;
  std::stringstream text;
  for (const std::string& head : table.heads)
    text << head << (&head == &table.heads.back() ? '\n' : ',');
  for (const std::string& row : table.rows) {
    if (row.find_first_of("\r\n") != std::string::npos)
      throw std::runtime_error("a table cannot hold the line break in " + json_text(row));
    text << row << '\n';
  }
  const subcount::graph_file copy =
      subcount::read_graph(text, {.name = "the random graph",
                                  .bipartite = has_sides_in_labels(file),
                                  .directed = file.is_directed(),
                                  .threads = threads});
  if (copy.graph().vertex_count() != file.graph().vertex_count())
    throw std::runtime_error("a table cannot keep these labels apart, as with 1 and 1.0");
}

/// Empty if the random graph needs no flags.
std::string flags_to_read(const arguments& args, const subcount::graph_file& file) {
  std::string flags = args.directed ? " --directed" : "";
  if (has_sides_in_labels(file)) flags += " --bipartite";
  if (!args.edge_types.empty() || !args.signs.empty()) flags += " --edge-types edge_type";
  if (args.vertex_table.empty() && args.vertex_types.empty()) return flags;
  return flags + (flags.empty() ? "" : " and") +
         (args.vertex_table.empty() ? " the --vertex-table that --vertices writes"
                                    : " the same --vertex-table");
}

}  // namespace

int run_rewire(const arguments& args, output& out) {
  if (args.style == output_style::json) throw std::runtime_error("rewire writes CSV, not JSON");
  if (args.vertices && !args.typed)
    throw std::runtime_error("--vertices needs types on the vertices");
  const input in = read_input(args, out);
  const bool has_edge_types = !args.edge_types.empty() || !args.signs.empty();
  report results(args, out);
  results.for_each_graph(in, [&](const subcount::graph_file& file, const subcount::options& opts) {
    const host_graph g(args, file, opts);
    const csv_table table = args.vertices ? vertices_with_types(*g.with_types())
                                          : random_edges(file, g, has_edge_types, opts);
    if (!args.vertices) check_reads_back(table, file, opts.threads);
    results.print_csv_header(table.heads);
    const std::string start = results.row_start(",");
    for (const std::string& row : table.rows)
      results.stream() << start << out.safe_text(row) << '\n';
  });
  if (const std::string flags = flags_to_read(args, in.graphs[0]); !args.vertices && !flags.empty())
    out.note("read the random graph with" + flags);
  return 0;
}

}  // namespace cli
