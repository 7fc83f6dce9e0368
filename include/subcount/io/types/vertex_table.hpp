// Gives the vertices of graphs their types from a table that has a row for each.
#pragma once

#include <algorithm>
#include <cstddef>
#include <fstream>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/building/numeric_order.hpp"
#include "subcount/io/formats/plain_rows.hpp"
#include "subcount/io/input_text.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/text/caseless.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/types/typing.hpp"
#include "subcount/io/types/vertex_keys.hpp"
#include "subcount/io/types/vertex_table_layout.hpp"

namespace subcount::detail::io {

class vertex_table {
 public:
  /// The labels of the `graphs` are found by these `rules`.
  vertex_table(const row_sample& rows, std::string_view column, std::span<const graph_draft> graphs,
               vertex_keys::rules rules)
      : rows_(&rows),
        keys_(graphs, rules, rows.start().text_size()),
        layout_(rows, keys_, column) {}

  /// The share of the graphs' vertices that have a row.
  [[nodiscard]] double coverage() const {
    return static_cast<double>(layout_.vertices_found) /
           static_cast<double>(std::max<std::size_t>(keys_.in_graphs(), 1));
  }

  /// A vertex that is only in the table joins a single graph, and is left out of several.
  void give_types(std::span<graph_draft> graphs) && {
    read_rows();
    for (graph_draft& g : graphs) {
      for (const std::string& note : layout_.notes) g.notes.push_back(note + " in " + name());
      for (vertex v = 0; v < g.vertex_count; ++v) {
        const std::string id = keys_.id_of(g, v);
        const std::optional<vertex> key = keys_.find(id);
        if (!key || types_.of(*key).empty()) refuse_missing(id);
        g.set_type(v, types_.of(*key), layout_.body);
      }
    }
    if (graphs.size() == 1 && only_here_.size() != 0) add_isolated(graphs[0]);
  }

 private:
  [[nodiscard]] std::string name() const { return std::string(layout_.body.name()); }

  [[noreturn]] void refuse_missing(std::string_view id) const {
    const std::string key = caseless(id);
    std::string hint;
    for (std::size_t i = 0; i < only_here_.size() && hint.empty(); ++i) {
      if (caseless(only_here_[i]) != key) continue;
      hint = phrase("; with --fold-case it is ", excerpt(only_here_[i]));
    }
    fail<io_error>(name(), ": the vertex ", excerpt(id), " is missing from column ",
                   layout_.labels + 1, " of the table, and so has no type", hint);
  }

  void read_rows() {
    line_reader lines = layout_.body;
    const char delimiter = rows_->style().delimiter;
    for (row r; r.read(lines, rows_->style());) {
      if (r.line() == layout_.header.line()) continue;
      const std::string_view label = r[layout_.labels];
      const std::string_view type = r[layout_.types];
      if (label.empty())
        lines.refuse("column ", layout_.labels + 1, " should hold a label, but is empty");
      if (type.empty()) lines.refuse("the vertex ", excerpt(label), " has no type");
      // A label or a type may have been split at a delimiter within it.
      if (delimiter == ' ' ? r.size() != layout_.width
                           : delimiter != '\t' && r.size() > layout_.width) {
        lines.refuse("this row has ", r.size(), " columns, but others have ", layout_.width);
      }
      const vertex key = keys_.key_of(label);
      if (key == keys_.in_graphs() + only_here_.size())
        only_here_.push_back(keys_.spelling_of(label));
      if (!types_.set(key, type)) lines.refuse(types_.clash(key, label, type));
    }
  }

  /// They come last, or in their places where the vertices are in numeric order.
  void add_isolated(graph_draft& g) const {
    const std::size_t before = g.vertex_count;
    label_table labels;
    for (vertex v = 0; v < before; ++v) labels.insert(g.labels.of(v));
    for (std::size_t i = 0; i < only_here_.size(); ++i) {
      if (!labels.insert(only_here_[i])) {
        fail<io_error>(name(), ": the label ", excerpt(only_here_[i]),
                       " starts with the letter of its side, but others do not");
      }
      g.set_type(static_cast<vertex>(before + i),
                 types_.of(static_cast<vertex>(keys_.in_graphs() + i)), layout_.body);
    }
    g.vertex_count = labels.size();
    g.labels = {.texts = std::move(labels).labels()};
    g.notes.push_back(phrase("added ", counted(only_here_.size(), "vertex"), " with no edge from ",
                             name(), ", such as ", excerpt(only_here_[0])));

    const std::optional<std::vector<vertex>> order = numeric_order(g.labels.texts);
    if (!order) return;
    std::vector<vertex> number(order->size());
    label_list sorted;
    for (vertex i = 0; i < order->size(); ++i) {
      number[(*order)[i]] = i;
      sorted.push_back(g.labels.texts[(*order)[i]]);
    }
    if (std::is_sorted(number.data(), number.data() + before)) {
      g.renumber(number, std::move(sorted), layout_.body);
    }
  }

  const row_sample* rows_;
  vertex_keys keys_;
  vertex_table_layout layout_;
  vertex_typing types_;   // by key
  label_list only_here_;  // the labels of the keys that no graph has
};

/// Reads the table that `opts.types` names. Of the other options, only `comments` and `fold_case`
/// apply to it.
inline void read_vertex_table(const read_options& opts, std::span<graph_draft> graphs) {
  const type_options wanted = opts.types.value_or(type_options{});
  const read_options style{.comments = opts.comments};  // the rows refer to it
  const std::string name = with_controls_escaped(wanted.vertex_table);
  std::ifstream input = opened(wanted.vertex_table, name);
  const input_text text(*input.rdbuf(), name);
  try {
    const row_sample rows = sample_rows(text.lines(), style);
    if (rows.size() == 0) fail<io_error>(name, ": the table of vertices has no rows");
    if (text.guessed_encoding()) graphs[0].notes.push_back("took " + name + " for Windows-1252");
    vertex_table table(rows, wanted.vertex_types, graphs, {.folds_case = opts.fold_case});
    if (graphs[0].has_side_labels && table.coverage() < 1) {
      vertex_table of_ids(rows, wanted.vertex_types, graphs,
                          {.folds_case = opts.fold_case, .omits_sides = true});
      if (of_ids.coverage() >= table.coverage()) return std::move(of_ids).give_types(graphs);
    }
    std::move(table).give_types(graphs);
  } catch (const doubt& open) {
    fail<io_error>(open.what(), "; put labels that have blanks in quotes");
  }
}

}  // namespace subcount::detail::io
