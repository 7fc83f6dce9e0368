// Guesses the delimiter of a table from its first lines. It tries tabs, and then semicolons, commas
// and bars, and takes one that most lines have outside their labels. If there is none, the columns
// are separated by blanks.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "subcount/io/layout/readings.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/limits.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

class delimiter_guess {
 public:
  delimiter_guess(line_reader lines, std::string_view comments) : start_(lines) {
    while (lines_.size() < sampled_rows) {
      const std::optional<std::string_view> line = lines.next_content(comments);
      if (!line) break;
      if (line->find_first_not_of(",; \t") != nowhere) lines_.push_back(*line);
    }
  }

  [[nodiscard]] char choice() const {
    if (is_common('\t')) return tabs_are_blanks() ? ' ' : '\t';
    char first_found = ' ';
    for (const char mark : {';', ',', '|'}) {
      if (!is_common(mark) || all_lines([&](auto line) { return follows_labels(line, mark); })) {
        continue;
      }
      if (all_lines([&](auto line) { return has_clean_labels(line, mark); })) return mark;
      if (first_found == ' ') first_found = mark;
    }
    return first_found;
  }

 private:
  /// The first `mark` outside quotes, tuples and trailing attributes.
  static std::size_t find_mark(std::string_view line, char mark) {
    bool in_quotes = false;
    bool in_tuple = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
      if (line[i] == mark && !in_quotes && !in_tuple) return i;
      const bool starts_word = i == 0 || has(" \t,;|\"", line[i - 1]);
      if (line[i] == '"') in_quotes = !in_quotes && starts_word;
      if (line[i] == '(' && starts_word && line[0] == '(' && mark == ',') in_tuple = true;
      if (line[i] == ')') in_tuple = false;
      if (line[i] == '{' && i > 0 && is_blank(line[i - 1]) && !in_quotes && mark != '\t') break;
    }
    return nowhere;
  }

  /// Whether most lines have `mark`. Lines with a single label do not count, nor does a title.
  [[nodiscard]] bool is_common(char mark) const {
    std::size_t with = 0;
    std::size_t without = 0;
    std::size_t above = 0;
    for (const std::string_view line : lines_) {
      if (find_mark(line, mark) != nowhere) {
        ++with;
      } else if (line.find_first_of(" \t,;") != nowhere) {
        ++(with == 0 ? above : without);
      }
    }
    // Lines without the mark count against it, unless they are a few at the top, as a title is.
    return with > without + (with >= 2 && without == 0 && above <= max_title_lines ? 0 : above);
  }

  /// True of "a b 0,5" and "1 2 x;y", where blanks have already split off the labels.
  static bool follows_labels(std::string_view line, char mark) {
    if (find_mark(line, mark) == nowhere) return true;
    const std::string_view from = take_field(line);
    const std::string_view to = take_field(line);
    if (has(from, mark) || has(to, mark) || trimmed(line).starts_with(mark)) return false;
    if (is_integer(from) && is_integer(to)) return true;
    if (mark == '|') return !has(line, '|');
    while (!line.empty()) {
      const std::string_view field = take_field(line);
      if (starts_with_one_of(field, "#%")) break;
      if (!is_number(field)) return false;
    }
    return true;
  }

  /// Whether the first two fields hold no other likely delimiter.
  static bool has_clean_labels(std::string_view line, char mark) {
    const std::size_t first = find_mark(line, mark);
    if (first == nowhere) return true;
    const std::string_view rest = line.substr(first + 1);
    const auto is_clean = [](std::string_view label) {
      return find_mark(label, ',') == nowhere && find_mark(label, ';') == nowhere;
    };
    return is_clean(line.substr(0, first)) && is_clean(rest.substr(0, find_mark(rest, mark)));
  }

  /// Whether tabs only line the columns up, or are mixed with spaces between numbers.
  [[nodiscard]] bool tabs_are_blanks() const {
    if (all_lines([](auto line) { return line.find(' ') == nowhere; })) {
      const bool is_indented = all_lines([&](auto line) { return start_.follows(line, '\t'); });
      return is_indented || (have_equal_words() &&
                             !all_lines([](auto line) { return line.find("\t\t") == nowhere; }));
    }
    const bool starts_with_numbers = all_lines([](std::string_view line) {
      const std::string_view from = take_field(line);
      return is_integer(from) && is_integer(take_field(line));
    });
    const bool has_tabbed_labels = all_lines([](std::string_view line) {
      return !has(trimmed(line.substr(0, line.find('\t', line.find('\t') + 1))), ' ');
    });
    if (starts_with_numbers) return !has_tabbed_labels;
    const bool is_pair_then_number = all_lines([](std::string_view line) {
      const std::size_t tab = line.find('\t');
      return tab != nowhere && has(trimmed(line.substr(0, tab)), ' ') &&
             is_number(trimmed(line.substr(tab)));
    });
    if (is_pair_then_number && have_equal_words() && word_count(lines_[0]) == 3) {
      refuse_offering(start_.at(lines_[0].data()), {{.delimiter = ' '}, {.delimiter = '\t'}},
                      "cannot tell whether the space in ", excerpt(lines_[0]),
                      " is within a label");
    }
    return false;
  }

  [[nodiscard]] bool have_equal_words() const {
    const std::size_t count = word_count(lines_[0]);
    return all_lines([&](auto line) { return word_count(line) == count; });
  }

  template <std::predicate<std::string_view> Test>
  [[nodiscard]] bool all_lines(Test test) const {
    return std::ranges::all_of(lines_, test);
  }

  line_reader start_;
  std::vector<std::string_view> lines_;
};

}  // namespace subcount::detail::io
