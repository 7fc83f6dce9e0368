#include "input.hpp"

#include <cstddef>
#include <istream>
#include <stdexcept>
#include <subcount/read.hpp>
#include <utility>

#include "graphml.hpp"
#include "input_file.hpp"
#include "output/output.hpp"
#include "output/quoting.hpp"

namespace cli {
namespace {

std::string joined_notes(const subcount::graph_file& g) {
  std::string text;
  for (const std::string& note : g.notes()) text.append(text.empty() ? "" : ", ").append(note);
  return text;
}

/// Of many graphs, the notes of the first that has any.
std::string summary(const std::vector<subcount::graph_file>& graphs) {
  if (graphs.size() == 1) return joined_notes(graphs[0]);
  std::string text = "read " + std::to_string(graphs.size()) + " graphs";
  std::size_t noted = 0;
  for (std::size_t i = 0; i < graphs.size(); ++i) {
    if (graphs[i].notes().empty() || noted++ != 0) continue;
    text += "; in graph " + std::to_string(i + 1) + ", " + joined_notes(graphs[i]);
  }
  return noted < 2 ? text : text + "; such notes apply to " + std::to_string(noted) + " graphs";
}

subcount::graph_format library_format(const std::string& name) {
  try {
    return subcount::parse_graph_format(name);
  } catch (const subcount::invalid_argument& fault) {
    throw std::runtime_error(std::string(fault.what()) + ", graphml");
  }
}

}  // namespace

input read_file(const std::string& path, const arguments& args, output& out) {
  const bool is_stated_graphml = lower_case(args.format) == "graphml";
  subcount::read_options how{.format = library_format(is_stated_graphml ? "auto" : args.format),
                             .columns = args.columns,
                             .header = args.header,
                             .delimiter = args.delimiter,
                             .bipartite = args.bipartite,
                             .directed = args.directed,
                             .where = args.where,
                             .fold_case = args.fold_case,
                             .threads = args.threads};
  if (args.comments) how.comments = *args.comments;
  if (args.typed) {
    how.types = {.vertex_table = args.vertex_table,
                 .vertex_types = args.vertex_types,
                 .edge_types = args.edge_types,
                 .signs = args.signs};
  }

  input_file file(path);
  how.name = file.name();
  const bool is_automatic = how.format == subcount::graph_format::automatic;
  input result{
      file.name(), {}, is_stated_graphml || (is_automatic && starts_as_graphml(file.peek()))};
  if (result.is_graphml) {
    for (const auto& [is_given, flag] : {std::pair{args.bipartite, "--bipartite"},
                                         {!args.columns.empty(), "--columns"},
                                         {!args.where.empty(), "--where"},
                                         {args.fold_case, "--fold-case"}}) {
      if (is_given) throw std::runtime_error(result.name + ": " + flag + " is not for GraphML");
    }
    result.graphs = read_graphml(file, how);
  } else {
    std::istream stream(&file);
    result.graphs = subcount::read_graphs(stream, how);
  }

  if (const std::string note = summary(result.graphs); !note.empty()) {
    out.note(result.name + ": " + note);
  }
  return result;
}

input read_input(const arguments& args, output& out) {
  input result = read_file(args.files[0], args, out);
  if (!args.svg.empty() && result.graphs.size() > 1) {
    throw std::runtime_error("--svg draws the counts of one graph, but " + result.name + " holds " +
                             std::to_string(result.graphs.size()));
  }
  return result;
}

}  // namespace cli
