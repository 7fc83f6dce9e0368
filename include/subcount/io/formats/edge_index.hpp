// Reads a 2 x m array, in which graph-learning code keeps edges: a row of sources and a row of
// targets. The columns may be numbered, the rows named, and a third row may hold weights.
#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>

#include "subcount/io/building/graph_builder.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/building/number_labels.hpp"
#include "subcount/io/building/two_sides.hpp"
#include "subcount/io/layout/column_names.hpp"
#include "subcount/io/layout/readings.hpp"
#include "subcount/io/layout/row_sample.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

class edge_index_reader {
 public:
  explicit edge_index_reader(const row_sample& rows) : rows_(&rows) {
    if (rows.size() < 2) return;
    const bool has_corner = rows[0][0].empty();
    top_ = rows.size() > 2 && has_default_names(rows[0], has_corner) ? 1 : 0;
    const bool names_rows = !is_number(sources()[0]) && is_number(sources()[1]) &&
                            !is_number(targets()[0]) && is_number(targets()[1]);
    left_ = names_rows || (top_ == 1 && (has_corner || rows[0].size() < sources().size())) ? 1 : 0;
    const std::size_t height = rows.size() - top_;
    is_array_ = (height == 2 || (height == 3 && length() > widest_table)) &&
                rows.all_from(top_, [&](const row& r) { return r.size() == sources().size(); });
  }

  /// Two short rows are two weighted edges, unless all their numbers look like the same vertices.
  [[nodiscard]] fit likeness() const {
    if (!is_array_ || length() < 3) return fit::none;
    label_table labels;
    std::size_t wholes = 0;
    std::size_t loops = 0;
    double highest = 0;
    for (const row* r : {&sources(), &targets()}) {
      for (std::size_t i = left_; i < r->size(); ++i) {
        if (is_value((*r)[i]) && !is_whole((*r)[i])) return fit::none;
        wholes += is_whole((*r)[i]);
        highest = std::max(highest, whole_value((*r)[i]).value_or(0));
        labels.insert((*r)[i]);
      }
    }
    label_table of_sources;
    std::size_t shared = 0;
    for (std::size_t i = left_; i < sources().size(); ++i) of_sources.insert(sources()[i]);
    for (std::size_t i = left_; i < sources().size(); ++i) {
      shared += of_sources.find(targets()[i]).has_value();
      loops += sources()[i] == targets()[i];
    }
    if ((wholes != 0 && wholes != 2 * length()) || labels.size() <= 2) return fit::none;
    if (length() <= widest_table) {
      const bool is_dense = wholes != 0 && highest <= static_cast<double>(labels.size());
      const bool is_closed = shared == length();
      return loops == 0 && (is_closed || (length() == widest_table && is_dense)) ? fit::possible
                                                                                 : fit::none;
    }
    const bool is_plain = rows_->size() == 2 + top_ * left_ && is_long() && loops == 0;
    return is_plain && shared != 0 ? fit::certain : fit::possible;
  }

  /// Whether the rows are too long to be edges with attributes.
  [[nodiscard]] bool is_long() const { return is_array_ && length() >= 2 * widest_table; }

  [[nodiscard]] graph_draft read(bool is_bipartite) const {
    graph_draft g{.format = graph_format::edge_index,
                  .direction = "from the first row to the second"};
    if (rows_->size() == 0) return g;
    if (!is_array_) rows_->at(0).refuse("an edge index is two rows of one length");
    graph_builder builder;
    for (std::size_t i = left_; i < sources().size(); ++i) {
      if (sources()[i].empty() || targets()[i].empty()) {
        rows_->at(top_).refuse("column ", i + 1, " should hold two endpoints, but lacks one");
      }
      builder.add_edge(sources()[i], targets()[i]);
    }
    std::move(builder).finish(g);
    if (is_bipartite) separate_sides(g);
    g.has_weights = rows_->size() > top_ + 2;
    g.origin = "two rows of endpoints";
    return g;
  }

 private:
  /// Of edges with their usual attributes: two ends, a weight and a time.
  static constexpr std::size_t widest_table = 4;

  [[nodiscard]] const row& sources() const { return (*rows_)[top_]; }
  [[nodiscard]] const row& targets() const { return (*rows_)[top_ + 1]; }
  [[nodiscard]] std::size_t length() const { return sources().size() - left_; }

  const row_sample* rows_;
  std::size_t top_ = 0;   // the rows above the array
  std::size_t left_ = 0;  // the columns beside it
  bool is_array_ = false;
};

}  // namespace subcount::detail::io
