#include "labelled_rows.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "count_rows.hpp"
#include "quoting.hpp"

namespace cli {
namespace {

struct label_column {
  std::string name;
  std::function<std::string(std::size_t row)> label;
};

void print_labelled(report& out, const subcount::count_table& counts,
                    const std::vector<label_column>& labels, const std::string& prefix) {
  if (out.style() == output_style::json) {
    const auto start = [&](std::string& line, std::size_t row) {
      line += row == 0 ? "\n  {" : ",\n  {";
      for (const auto& [name, label] : labels) {
        line.append(json_text(name)).append(": ").append(json_text(label(row))).append(", ");
      }
      line += R"("counts": [")";
    };
    write_rows(out.stream() << '[', counts, {start, R"(", ")", R"("]})"}, out.threads());
    out.stream() << "\n]\n";
    return;
  }
  std::vector<std::string> names;
  const std::size_t width = counts.columns();
  names.reserve(labels.size() + width);
  for (const label_column& column : labels) names.push_back(column.name);
  for (std::size_t i = 0; i < width; ++i) names.push_back(prefix + std::to_string(i));
  out.print_csv_header(names);
  const std::string graph = out.row_start(",");
  const auto start = [&](std::string& line, std::size_t row) {
    line += graph;
    for (const label_column& column : labels)
      line.append(out.csv_label(column.label(row))).append(",");
  };
  write_rows(out.stream(), counts, {start, ",", "\n"}, out.threads());
}

}  // namespace

void print_rows(report& out, const subcount::graph_file& g, const answer& table) {
  if (const auto* const by_vertex = std::get_if<vertex_table>(&table)) {
    const auto label = [&](std::size_t row) { return g.label(by_vertex->vertex_at(row)); };
    return print_labelled(out, *by_vertex, {{"vertex", label}}, "o");
  }
  const auto& counts = std::get<edge_table>(table);
  const auto source = [&](std::size_t row) { return g.label(counts.edge_at(row)[0]); };
  const auto target = [&](std::size_t row) { return g.label(counts.edge_at(row)[1]); };
  print_labelled(out, counts, {{"source", source}, {"target", target}}, "e");
}

}  // namespace cli
