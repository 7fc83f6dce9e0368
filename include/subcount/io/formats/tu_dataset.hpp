// Reads the graphs of Morris et al., "TUDataset: a collection of benchmark datasets for learning
// with graphs". NAME_A.txt has a row "u, v" for each arc, and line u of NAME_graph_indicator.txt
// has the graph of vertex u. All are numbered from 1. NAME_node_labels.txt may have a line for
// each vertex, and NAME_edge_labels.txt one for each arc.
#pragma once

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/input_text.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"
#include "subcount/io/types/type_columns.hpp"
#include "subcount/io/types/wanted_types.hpp"

namespace subcount::detail::io {

/// The path of NAME_`part`.txt, if there is such a file beside the input NAME_A.txt.
inline std::optional<std::string> file_beside(std::string_view name, std::string_view part) {
  constexpr std::string_view arcs = "_A.txt";
  if (name.ends_with(".gz")) name.remove_suffix(3);
  if (!name.ends_with(arcs)) return std::nullopt;
  std::string path = phrase(name.substr(0, name.size() - arcs.size()), "_", part, ".txt");
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return std::nullopt;
  return path;
}

/// One of the files beside NAME_A.txt.
class tu_file {
 public:
  explicit tu_file(const std::string& path)
      : name_(with_controls_escaped(path)), text_(*opened(path, name_).rdbuf(), name_) {}

  [[nodiscard]] line_reader lines() const { return text_.lines(); }

 private:
  std::string name_;
  input_text text_;
};

class tu_reader {
 public:
  tu_reader(const line_reader& lines, const read_options& opts)
      : lines_(lines), opts_(&opts), types_(type_columns::of_labels(opts, lines)) {
    read_indicator(tu_file(needed_file("graph_indicator")).lines());
    if (wants_vertex_types(opts, "label") && is_read("node_labels")) {
      read_vertex_labels(tu_file(needed_file("node_labels")).lines());
    }
  }

  std::vector<graph_draft> read() && {
    std::optional<tu_file> label_file;
    if (types_.exist() && is_read("edge_labels")) label_file.emplace(needed_file("edge_labels"));
    line_reader labels = label_file ? label_file->lines() : line_reader("", "");
    while (const std::optional<std::string_view> line = lines_.next_content()) {
      const std::size_t gap =
          std::min(line->find_first_of(has(*line, ',') ? "," : "; \t"), line->size());
      const place from = place_in(line->substr(0, gap));
      const place to = place_in(line->substr(std::min(gap + 1, line->size())));
      if (from.graph != to.graph) {
        lines_.refuse("this edge joins graph ", from.graph + 1, " to graph ", to.graph + 1);
      }
      graphs_[from.graph].edges.push_back({from.number, to.number});
      if (label_file) types_.add_value(next_label(labels, "edges"), labels, graphs_[from.graph]);
    }
    expect_end(labels, "edges");
    for (graph_draft& g : graphs_) halve_if_symmetric(g);
    return std::move(graphs_);
  }

 private:
  struct place {
    std::size_t graph;
    vertex number;
  };

  /// Types that were not named are read only if their file is there.
  [[nodiscard]] bool is_read(std::string_view part) const {
    return !wants_own_types(*opts_) || file_beside(opts_->name, part);
  }

  [[nodiscard]] std::string needed_file(std::string_view part) const {
    if (std::optional<std::string> path = file_beside(opts_->name, part)) return std::move(*path);
    fail<io_error>(lines_.name(), ": --format tu reads a file NAME_A.txt, and needs to open NAME_",
                   part, ".txt beside it");
  }

  static std::string_view next_label(line_reader& labels, std::string_view owners) {
    if (const std::optional<std::string_view> label = labels.next_content("")) return *label;
    labels.refuse("there are fewer labels than ", owners);
  }

  static void expect_end(line_reader& labels, std::string_view owners) {
    if (labels.next_content("")) labels.refuse("there are more labels than ", owners);
  }

  void read_vertex_labels(line_reader labels) {
    for (const auto& [graph, number] : places_) {
      graphs_[graph].set_type(number, next_label(labels, "vertices"), labels);
    }
    expect_end(labels, "vertices");
  }

  void read_indicator(line_reader lines) {
    while (const std::optional<std::string_view> line = lines.next_content()) {
      const u64 number = whole_number(*line).value_or(0);
      if (number == 0 || number > graphs_.size() + 1) {
        lines.refuse("expected the number of a graph, from 1 to ", graphs_.size() + 1,
                     ", but found ", excerpt(*line));
      }
      if (number > graphs_.size()) graphs_.push_back({.format = graph_format::tu});
      graph_draft& g = graphs_[number - 1];
      places_.push_back({number - 1, static_cast<vertex>(g.vertex_count++)});
      g.labels.numbers.push_back(static_cast<u32>(checked_vertex_count(places_.size())));
    }
    if (graphs_.empty()) lines.refuse("there is no graph in the indicator");
  }

  [[nodiscard]] place place_in(std::string_view field) const {
    const u64 number = whole_number(trimmed(field)).value_or(0);
    if (number - 1 < places_.size()) return places_[number - 1];
    lines_.refuse("expected one of the ", places_.size(),
                  " vertices of the graph indicator, but found ", excerpt(trimmed(field)));
  }

  line_reader lines_;
  const read_options* opts_;
  type_columns types_;
  std::vector<graph_draft> graphs_;
  std::vector<place> places_;  // by vertex
};

}  // namespace subcount::detail::io
