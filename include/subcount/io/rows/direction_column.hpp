// The column in which a table says whether each row is an arc: Gephi's "Type", or "directed".
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/layout/row_sample.hpp"
#include "subcount/io/layout/table_columns.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

class direction_column {
 public:
  /// Of a table that has none.
  direction_column() = default;

  explicit direction_column(const row& header)
      : type_(column_named(header, "type")), flag_(column_named(header, "directed")) {
    if (!flag_) flag_ = column_named(header, "is_directed");
  }

  [[nodiscard]] bool exists() const { return type_ || flag_; }

  [[nodiscard]] bool is_undirected(const row& fields) const {
    return (type_ && is_one_of(fields[*type_], "undirected")) ||
           (flag_ && cell_is_false(fields[*flag_]));
  }
  [[nodiscard]] bool is_mutual(const row& fields) const {
    return type_ && is_one_of(fields[*type_], "mutual");
  }

  /// Whether some row from `first` on says that it is an arc.
  [[nodiscard]] bool is_stated_in(const row_sample& rows, std::size_t first) const {
    return exists() && !rows.all_from(first, [&](const row& fields) {
      return !(type_ && is_one_of(fields[*type_], "directed")) &&
             !(flag_ && is_one_of(fields[*flag_], "true yes 1"));
    });
  }

 private:
  static bool cell_is_false(std::string_view text) {
    return is_one_of(text, "false no") || (is_number(text) && is_zero(text));
  }

  std::optional<std::size_t> type_;
  std::optional<std::size_t> flag_;
};

}  // namespace subcount::detail::io
