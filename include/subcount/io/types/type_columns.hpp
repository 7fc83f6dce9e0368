// The columns that give edges their types and signs. A format that is no table shows each of its
// edges as a row, under names of its own.
#pragma once

#include <cstddef>
#include <string_view>

#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/layout/column_names.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/layout/table_columns.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"
#include "subcount/io/types/typing.hpp"
#include "subcount/io/types/wanted_types.hpp"

namespace subcount::detail::io {

class type_columns {
 public:
  /// Of a graph that is read without types.
  type_columns() = default;

  /// The rows have `width` columns, and `header` is empty if they have no names. The format itself
  /// has types in the column `own`, if any, which also answers to "relation".
  type_columns(const read_options& opts, const line_reader& place, const row& header,
               std::size_t width, std::size_t own = nowhere)
      : are_own_(wants_own_types(opts)) {
    if (are_own_) types_ = own;
    if (!names_edge_types(opts)) return;
    const auto column = [&](std::string_view wanted) {
      if (wanted.empty()) return nowhere;
      if (own != nowhere && is_one_of(wanted, "relation")) return own;
      return stated_column(place, header, width, wanted);
    };
    types_ = column(opts.types->edge_types);
    signs_ = column(opts.types->signs);
  }

  /// Those of a matrix, whose entries are weights.
  static type_columns of_weights(const read_options& opts, const line_reader& place) {
    return of_one_value(opts, place, "weight", nowhere);
  }

  /// Those of a format whose edges have labels, which are its own types.
  static type_columns of_labels(const read_options& opts, const line_reader& place) {
    return of_one_value(opts, place, "label", 2);
  }

  [[nodiscard]] bool exist() const { return types_ != nowhere || signs_ != nowhere; }
  [[nodiscard]] bool include(std::size_t c) const { return c == types_ || c == signs_; }
  /// Either may be `nowhere`.
  [[nodiscard]] column_pair positions() const { return {types_, signs_}; }

  void refuse_ends(const line_reader& place, column_pair ends) const {
    for (const std::size_t end : ends) {
      if (include(end)) place.refuse("column ", end + 1, " holds an endpoint, not types or signs");
    }
  }

  /// Gives the edge at this position in `g` the types in `fields`, which `place` has just read.
  void add(const row& fields, const line_reader& place, std::size_t edge, graph_draft& g) const {
    if (!exist() || (are_own_ && fields[types_].empty())) return;
    edge_typing& typing = g.typed_edges();
    if (types_ != nowhere) {
      const std::string_view type = fields[types_];
      typing.add(edge, is_missing_type(type) && !place.is_in_quotes(type) ? "" : type);
    }
    if (signs_ != nowhere && !typing.add_sign(edge, fields[signs_])) {
      place.refuse(not_a_sign(fields[signs_]));
    }
  }

  /// The same for the last edge of `g`, in a format whose third column is its only `value`.
  void add_value(std::string_view value, const line_reader& place, graph_draft& g) const {
    if (exist()) add({"", "", value}, place, g.edges.size() - 1, g);
  }

 private:
  static type_columns of_one_value(const read_options& opts, const line_reader& place,
                                   std::string_view name, std::size_t own) {
    const row names{"source", "target", name};
    type_columns columns(opts, place, names, names.size(), own);
    columns.refuse_ends(place, {0, 1});
    return columns;
  }

  std::size_t types_ = nowhere;
  std::size_t signs_ = nowhere;
  bool are_own_ = false;
};

}  // namespace subcount::detail::io
