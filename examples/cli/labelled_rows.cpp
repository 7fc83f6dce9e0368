#include "labelled_rows.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "count_rows.hpp"

namespace cli {
namespace {

struct label_column {
  std::string_view name;
  std::function<std::string_view(std::size_t row)> label;
};

void print_labelled(std::ostream& out, const subcount::count_table& counts,
                    const std::vector<label_column>& labels, char prefix, output_style style) {
  if (style == output_style::json) {
    const auto start = [&](std::string& line, std::size_t row) {
      line += row == 0 ? "\n  {" : ",\n  {";
      for (const auto& [name, label] : labels) {
        line.append(json_text(name)).append(": ").append(json_text(label(row))).append(", ");
      }
      line += R"("counts": [")";
    };
    write_rows(out << '[', counts, {start, R"(", ")", R"("]})"});
    out << "\n]\n";
    return;
  }
  for (const label_column& column : labels) out << column.name << ',';
  for (std::size_t i = 0; i < counts.columns(); ++i) {
    out << prefix << i << (i + 1 < counts.columns() ? ',' : '\n');
  }
  const auto start = [&](std::string& line, std::size_t row) {
    for (const label_column& column : labels) line.append(csv_text(column.label(row))).append(",");
  };
  write_rows(out, counts, {start, ",", "\n"});
}

}  // namespace

void print_rows(std::ostream& out, const subcount::graph_file& input,
                const subcount::vertex_table<std::uint32_t>& counts, output_style style) {
  const auto label = [&](std::size_t row) { return input.label(counts.vertex_at(row)); };
  print_labelled(out, counts, {{"vertex", label}}, 'o', style);
}

void print_rows(std::ostream& out, const subcount::graph_file& input,
                const subcount::edge_table<std::uint32_t>& counts, output_style style) {
  const auto source = [&](std::size_t row) { return input.label(counts.edge_at(row).first); };
  const auto target = [&](std::size_t row) { return input.label(counts.edge_at(row).second); };
  print_labelled(out, counts, {{"source", source}, {"target", target}}, 'e', style);
}

}  // namespace cli
