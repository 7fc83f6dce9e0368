#include "solution_writer.hpp"

#include <cstddef>

#include "quoting.hpp"

namespace cli {

solution_writer::solution_writer(report& out, const subcount::graph_file& g, bool of_edges)
    : out_(out), g_(g), of_edges_(of_edges) {
  if (out.style() == output_style::json) {
    start_ = of_edges ? "[[" : "[";
    within_edge_ = ", ";
    between_ = of_edges ? "], [" : ", ";
    end_ = of_edges ? "]]" : "]";
  } else {
    const bool is_csv = out.style() == output_style::csv;
    start_ = out.row_start(is_csv ? "," : ": ");
    within_edge_ = is_csv ? "," : "-";
    between_ = is_csv ? "," : " ";
    end_ = "\n";
  }
}

void solution_writer::set_title(const std::string& title) {
  if (out_.style() == output_style::json) {
    start_ = R"({"pattern": )" + json_text(title) + R"(, "vertices": [)";
    end_ = "]}";
  } else if (out_.style() == output_style::csv) {
    start_ = out_.row_start(",") + out_.csv_label(title) + ",";
  } else {
    start_ = out_.row_start(": ") + plain_text(title, " :") + ": ";
  }
}

void solution_writer::print(std::span<const std::uint32_t> vertices) {
  const char* const lead = is_empty() ? "[\n  " : ",\n  ";
  print_after(out_.style() == output_style::json ? lead : "", vertices);
}

void solution_writer::print_alone(std::span<const std::uint32_t> vertices) {
  print_after("", vertices);
}

void solution_writer::print_after(const char* lead, std::span<const std::uint32_t> vertices) {
  line_.assign(lead).append(start_);
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    if (i != 0) line_ += of_edges_ && i % 2 == 1 ? within_edge_ : between_;
    line_ += label(vertices[i]);
  }
  out_.stream() << line_.append(end_);
}

void solution_writer::finish() {
  if (out_.style() == output_style::json) out_.stream() << (is_empty() ? "[]\n" : "\n]\n");
}

const std::string& solution_writer::label(std::uint32_t v) {
  if (v >= labels_.size()) labels_.resize(std::size_t{v} + 1);
  std::string& text = labels_[v];
  if (!text.empty()) return text;
  switch (out_.style()) {
    case output_style::json: return text = json_text(g_.label(v));
    case output_style::csv: return text = out_.csv_label(g_.label(v));
    default: return text = plain_text(g_.label(v), of_edges_ ? " -" : " ");
  }
}

}  // namespace cli
