// Points out labels that may not be what they seem.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/building/number_labels.hpp"
#include "subcount/io/text/encoding.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

/// A word or two among numbers may be a footer, or the header of a second table.
inline void note_stray_word(const label_table& table, note_list& notes) {
  constexpr std::size_t few = 2;
  std::size_t words = 0;
  std::string_view word;
  for (std::size_t v = 0; v < table.size() && words <= few; ++v) {
    if (!is_value(table.labels()[v]) && words++ == 0) word = table.labels()[v];
  }
  if (words == 0 || words > few || table.size() <= 2 * words) return;
  notes.push_back(phrase("took ", excerpt(word), " for a vertex, though most labels are numbers"));
}

inline void note_equal_numbers(const label_table& table, note_list& notes) {
  for (std::size_t v = 0; v < table.size(); ++v) {
    const std::string_view label = table.labels()[v];
    const std::string_view whole = label.substr(0, label.size() - (label.ends_with(".0") ? 2 : 0));
    if (!is_integer(whole) || whole.starts_with('-')) continue;
    const std::string_view plain = significant_digits(whole);
    if (plain.size() == label.size() || !table.find(plain)) continue;
    notes.push_back(phrase("took ", excerpt(label), " and ", excerpt(plain), " for two vertices"));
    return;
  }
}

/// `label` as it looks: spaces of no width are gone, and other runs of spaces are one plain space
/// between words.
inline std::string appearance_of(std::string_view label) {
  constexpr std::string_view without_width = "\u00AD\u200B\u200C\u200D\u200E\u200F\u2060";
  constexpr std::string_view spaces =
      " \t\u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u3000";
  std::string seen;
  bool follows_space = false;
  while (!label.empty()) {
    const std::string_view character =
        label.substr(0, std::max<std::size_t>(utf8_length(label), 1));
    label.remove_prefix(character.size());
    if (spaces.find(character) != nowhere) {
      follows_space = true;
    } else if (without_width.find(character) == nowhere) {
      seen.append(std::exchange(follows_space, false) && !seen.empty() ? " " : "")
          .append(character);
    }
  }
  return seen;
}

constexpr bool may_hide_a_space(std::string_view label) {
  char last = ' ';
  for (const char c : label) {
    const bool leads_some_space = c == '\xC2' || c == '\xE2' || c == '\xE3';
    if (leads_some_space || c == '\t' || (c == ' ' && last == ' ')) return true;
    last = c;
  }
  return last == ' ';
}

inline void note_hidden_spaces(const label_table& table, note_list& notes) {
  label_table appearances;
  for (std::size_t v = 0; v < table.size(); ++v) {
    const std::string_view label = table.labels()[v];
    if (!may_hide_a_space(label)) continue;
    const std::string seen = appearance_of(label);
    if (seen == label || (!table.find(seen) && appearances.insert(seen))) continue;
    notes.push_back(phrase("took for two vertices two labels ", excerpt(seen),
                           " that differ only in a space that cannot be seen"));
    return;
  }
}

/// "a;b" may be two vertices if one of them is known, and "a;b;c" three in any case.
inline void note_lists(const label_table& table, note_list& notes) {
  constexpr std::size_t long_list = 3;
  for (std::size_t v = 0; v < table.size(); ++v) {
    const std::string_view label = table.labels()[v];
    if (std::ranges::none_of(label, [](char c) { return c == ';' || c == '|' || c == ','; }))
      continue;
    std::size_t parts = 0;
    bool has_known_part = false;
    for (std::size_t start = 0; start <= label.size(); ++parts) {
      const std::size_t end = std::min(label.find_first_of(";|,", start), label.size());
      has_known_part |= table.find(trimmed(label.substr(start, end - start))).has_value();
      start = end + 1;
    }
    if (!has_known_part && (parts < long_list || label.starts_with('('))) continue;
    notes.push_back(
        phrase("took ", excerpt(label), " for one vertex, though it looks like a list"));
    return;
  }
}

inline void note_odd_labels(const label_table& table, note_list& notes) {
  note_stray_word(table, notes);
  for (const std::string_view gap : {"NA", "N/A", "#N/A", "NaN", "nan", "NULL", "None", "-"}) {
    if (table.find(gap)) notes.push_back(phrase("took ", excerpt(gap), " for a vertex"));
  }
  note_equal_numbers(table, notes);
  note_hidden_spaces(table, notes);
  note_lists(table, notes);
}

}  // namespace subcount::detail::io
