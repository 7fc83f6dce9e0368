// Reads the graphs of Morris et al., "TUDataset: a collection of benchmark datasets for learning
// with graphs". NAME_A.txt has a row "u, v" for each arc, and line u of NAME_graph_indicator.txt
// has the graph of vertex u. All are numbered from 1.
#pragma once

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/input_text.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

/// The path of the graph indicator, if there is one beside the input of this name.
inline std::optional<std::string> indicator_beside(std::string_view name) {
  constexpr std::string_view arcs = "_A.txt";
  if (name.ends_with(".gz")) name.remove_suffix(3);
  if (!name.ends_with(arcs)) return std::nullopt;
  std::string path = phrase(name.substr(0, name.size() - arcs.size()), "_graph_indicator.txt");
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return std::nullopt;
  return path;
}

class tu_reader {
 public:
  tu_reader(const line_reader& lines, std::string_view name) : lines_(lines) {
    const std::optional<std::string> path = indicator_beside(name);
    std::ifstream input(path.value_or(""), std::ios::binary);
    if (!path || !input) {
      fail<io_error>(lines.name(),
                     ": --format tu reads a file NAME_A.txt, and needs to open "
                     "NAME_graph_indicator.txt beside it");
    }
    const std::string shown = with_controls_escaped(*path);
    read_indicator(input_text(*input.rdbuf(), shown).lines());
  }

  std::vector<graph_draft> read() && {
    while (const std::optional<std::string_view> line = lines_.next_content()) {
      const std::size_t gap =
          std::min(line->find_first_of(has(*line, ',') ? "," : "; \t"), line->size());
      const place from = place_in(line->substr(0, gap));
      const place to = place_in(line->substr(std::min(gap + 1, line->size())));
      if (from.graph != to.graph) {
        lines_.refuse("this edge joins graph ", from.graph + 1, " to graph ", to.graph + 1);
      }
      graphs_[from.graph].edges.push_back({from.number, to.number});
    }
    for (graph_draft& g : graphs_) halve_if_symmetric(g);
    return std::move(graphs_);
  }

 private:
  struct place {
    std::size_t graph;
    vertex number;
  };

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
  std::vector<graph_draft> graphs_;
  std::vector<place> places_;  // by vertex
};

}  // namespace subcount::detail::io
