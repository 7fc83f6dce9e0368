// Guesses whether each of the first rows of a table is a title, a header, a row of units or an
// edge.
//
// The main signs of a header are words above columns of numbers, usual names of columns, and words
// that occur nowhere else in the file, whereas the label of a vertex tends to come again.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>

#include "subcount/io/building/label_table.hpp"
#include "subcount/io/layout/column_names.hpp"
#include "subcount/io/layout/end_names.hpp"
#include "subcount/io/layout/readings.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/layout/row_sample.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/limits.hpp"

namespace subcount::detail::io {

enum class row_role { edge, likely_edge, header, in_doubt };

/// True of "0,1,2", which pandas writes for columns that have no names.
inline bool numbers_columns(const row& r, std::size_t first) {
  return r[first] == "0" && has_default_names(r, first);
}

/// True of a row like "hero1,hero2" above labels of another form, such as "H17" or free text. It is
/// false of "Cdk1,Cdk2" above labels like "Tp53", which is an edge between two genes.
inline bool numbers_one_word(const row_sample& rows, std::size_t i) {
  const auto stem_of = [](std::string_view s) {
    return s.substr(0, s.find_last_not_of("0123456789") + 1);
  };
  const auto is_lower = [](char c) { return c >= 'a' && c <= 'z'; };
  const std::string_view word = rows[i][0];
  if (word.size() < 4 || !are_twins(rows[i], {0, 1})) return false;
  const bool is_numbered = is_digit(word.back());
  if (!is_numbered && word.back() != 'A' && !has("_ .", word[word.size() - 2])) return false;
  const auto all_labels = [&](auto test) {
    return rows.all_from(i + 1, [&](const row& r) { return test(r[0]) && test(r[1]); });
  };
  const std::string_view stem = stem_of(rows[i + 1][0]);
  if (all_labels([&](auto label) { return stem_of(label) == stem; })) return stem != stem_of(word);
  return is_lower(word[1]) && all_labels([&](std::string_view label) {
           const bool is_like_word = is_numbered && label.size() > 2 && is_digit(label.back()) &&
                                     is_lower(label[0]) == is_lower(word[0]) && is_lower(label[1]);
           return !is_like_word && !label.starts_with(word.substr(0, word.size() - 1));
         });
}

/// Whether a row of three or more fields has one that never comes again, above a column with only a
/// few distinct values. That is how the name of a column of types looks.
inline bool tops_a_category(const row_sample& rows, std::size_t i) {
  constexpr std::size_t rows_per_word = 4;
  for (std::size_t c = 0; c < rows[i].size() && rows[i].size() > 2; ++c) {
    label_table words;
    for (std::size_t j = i + 1; j < rows.size(); ++j) words.insert(rows[j][c]);
    if (words.size() * rows_per_word < rows.size() - i && !rows.recurs(i, c)) return true;
  }
  return false;
}

/// True of "Caller Callee" above several rows like "P3 P13".
inline bool tops_numbered_labels(const row_sample& rows, std::size_t i) {
  constexpr std::size_t enough = 5;
  const auto is_numbered = [](std::string_view label) {
    return !label.empty() && is_digit(label.back());
  };
  return rows.size() > i + enough && !is_numbered(rows[i][0]) && !is_numbered(rows[i][1]) &&
         rows.all_from(i + 1, [&](const row& r) { return is_numbered(r[0]) && is_numbered(r[1]); });
}

/// The role of row `i` in the hardest case: it has only words that occur nowhere else, and the rows
/// below it have words too.
inline row_role role_of_lone_words(const row_sample& rows, std::size_t i,
                                   const std::optional<named_pair>& named) {
  const row& top = rows[i];
  if (named) {
    const auto differs = [&](const row& r) {
      return !name_key(r[named->columns[0]]).starts_with(named->stem) ||
             (named->stem.size() == 1 && !is_integer(r[named->columns[0]].substr(1)));
    };
    return !named->is_numbered || rows.all_from(i + 1, differs) ? row_role::header : row_role::edge;
  }
  const bool left = names_vertices(name_key(top[0]));
  const bool right = names_vertices(name_key(top[1]));
  if (left && right) return row_role::header;
  if (i + 1 == rows.size()) return row_role::edge;
  if (numbers_one_word(rows, i)) return row_role::header;

  // Labels with numbers in them, and letters among letters, are no names of columns.
  const auto has_number = [](std::string_view text) {
    return text.substr(0, text.size() - 1).find_first_of("0123456789") != nowhere;
  };
  const bool is_short = top[0].size() == 1 && top[1].size() == 1;
  if (top[0].empty() || top[1].empty() || has_number(top[0]) || has_number(top[1]) ||
      (is_short && !rows.all_from(i + 1, [](const row& r) { return r[0].size() > 1; }))) {
    return row_role::edge;
  }
  if (tops_a_category(rows, i) || tops_numbered_labels(rows, i)) return row_role::in_doubt;
  if (rows.style().delimiter == ' ') return row_role::likely_edge;

  // As an edge, this row would touch no other. That is suspicious if each of the next rows does.
  constexpr std::size_t enough = 5;
  bool stands_out = rows.size() > i + enough;
  for (std::size_t j = i + 1; stands_out && j < i + enough; ++j) {
    stands_out = rows.recurs(j, 0) || rows.recurs(j, 1);
  }
  return left || right || is_short || stands_out ? row_role::in_doubt : row_role::likely_edge;
}

/// True of "Table 1" above rows of numbers.
inline bool is_caption(const row_sample& rows, std::size_t i) {
  const auto has_numeric_ends = [](const row& r) { return is_number(r[0]) && is_number(r[1]); };
  return rows.size() > i + 2 && !is_number(rows[i][0]) && rows.all_from(i + 1, has_numeric_ends) &&
         !rows.recurs(i, 0);
}

inline row_role role_of(const row_sample& rows, std::size_t i) {
  const row& top = rows[i];
  if (top.size() < 2) return row_role::edge;
  const bool has_numbers = std::ranges::any_of(top, is_number);
  if (top[0].empty() && top.size() > 2 && (!has_numbers || numbers_columns(top, 1))) {
    return row_role::header;
  }
  if (numbers_columns(top, 0)) {
    const auto is_words = [](const row& r) { return !is_number(r[0]) && !is_number(r[1]); };
    return rows.all_from(i + 1, is_words) ? row_role::header : row_role::edge;
  }
  const std::optional<named_pair> named = named_ends(top);
  const bool is_plainly_named = named && !named->is_numbered;
  if (has_numbers && !is_plainly_named)
    return is_caption(rows, i) ? row_role::in_doubt : row_role::edge;

  const auto [from, to] = named ? named->columns : column_pair{0, 1};
  bool tops_numeric_ends = false;
  bool tops_numbers = false;
  bool has_attribute = false;
  for (std::size_t c = 0; c < top.size(); ++c) {
    const bool is_end = c == from || c == to;
    const bool contrasts = !is_value(top[c]) && rows.is_numeric(c, i + 1);
    (is_end ? tops_numeric_ends : tops_numbers) |= contrasts;
    const bool is_attribute = !is_end && !has_attribute && names_attribute(name_key(top[c]));
    has_attribute |= is_attribute && (contrasts || !rows.recurs(i, c));
  }
  if (has_attribute && (named || tops_numbers)) return row_role::header;
  if (rows.recurs(i, from) || rows.recurs(i, to)) {
    return is_plainly_named || tops_numbers ? row_role::in_doubt : row_role::edge;
  }
  if (has_numbers) return row_role::in_doubt;
  if (tops_numeric_ends || tops_numbers || has_attribute) return row_role::header;
  return role_of_lone_words(rows, i, named);
}

/// Whether row `i`, below a header, has units or types: words above numbers, or only dashes and
/// brackets.
inline bool gives_units(const row_sample& rows, std::size_t i) {
  if (i + 2 >= rows.size()) return false;
  const auto is_unit = [](auto field) {
    return field.empty() || field == "-" || starts_with_one_of(field, "([");
  };
  bool stands_out = std::ranges::all_of(rows[i], is_unit) && !is_unit(rows[i + 1][0]);
  for (std::size_t c = 0; c < rows[i].size(); ++c) {
    stands_out |= !is_value(rows[i][c]) && rows[i][c] != "-" && rows.is_numeric(c, i + 1);
  }
  for (std::size_t c = 0; c < rows[i].size() && stands_out; ++c) {
    const bool may_be_data = !is_unit(rows[i][c]) && is_digit(rows[i][c].back());
    stands_out = !may_be_data && !rows.recurs(i, c);
  }
  return stands_out;
}

/// Whether row `i` names groups of the columns of a header below it, which may be a comment.
inline bool names_groups(const row_sample& rows, std::size_t i) {
  if (std::ranges::any_of(rows[i], is_number)) return false;
  line_reader below = rows.after(i);
  row next;
  next.read(below, {rows.style().delimiter, ""});
  const std::optional<named_pair> named = named_ends(next);
  const bool has_merged_cells = std::find(rows[i].begin() + 1, rows[i].end(), "") != rows[i].end();
  const bool is_header_next = rows.style().is_comment(next.line())
                                  ? named && rows.style().delimiter != ' '
                                  : (has_merged_cells || (named && !named->is_numbered)) &&
                                        role_of(rows, i + 1) == row_role::header;
  return is_header_next && !rows.recurs(i, 0);
}

/// How many rows of free text stand above a header, or above a table of numbers.
inline std::size_t title_rows(const row_sample& rows) {
  const auto starts_with_numbers = [](const row& r) {
    return is_number(r[0]) && (r.size() == 1 || is_number(r[1]));
  };
  for (std::size_t i = 1; i < rows.size() && i <= max_title_lines; ++i) {
    const row& above = rows[i - 1];
    const std::size_t width = rows.usual_width(i);
    const bool is_named = named_ends(above).has_value();
    if (!is_named && names_groups(rows, i - 1)) return i;
    if (std::ranges::all_of(above, is_value) || above[0].empty() ||
        (is_named && above.size() <= width + 1) ||
        (!is_number(above[0]) && above.size() <= width + 1 && rows.recurs(i - 1, 0))) {
      break;
    }
    const bool fits = above.size() == width;
    if (rows.all_from(i, starts_with_numbers)) {
      const bool is_header =
          rows.style().delimiter != ' ' && role_of(rows, i - 1) == row_role::header;
      if (fits && i > 1 && rows[i - 2].size() == width) {
        refuse_offering(rows.at(0), {{.header = false}}, "cannot tell whether ",
                        excerpt(rows[0].line()), " is an edge, or a title that needs # before it");
      }
      const bool is_edge =
          above.size() > 1 && above.size() <= width && is_number(above[1]) && !has(above[0], ' ');
      return fits || is_header || is_edge || starts_with_numbers(above) ? 0 : i;
    }
    const bool is_header_next = role_of(rows, i) == row_role::header &&
                                (named_ends(rows[i]) || (!fits && rows[i].size() == width));
    const bool is_comment_next =
        rows.style().is_comment(rows.after(i - 1).next_content("").value_or(""));
    const bool is_even = rows.all_from(i, [&](const row& r) { return r.size() == width; });
    if (is_header_next || (is_comment_next && above.size() == 1 && is_even)) return i;
  }
  return 0;
}

}  // namespace subcount::detail::io
