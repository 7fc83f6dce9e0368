// Splits a line of a table into fields. It handles delimiters, CSV quoting, comments at the end of
// a line, and the tuples and attribute dictionaries that networkx writes.
#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

struct dialect {
  char delimiter = ' ';  ///< a space stands for any run of blanks
  std::string_view comments = "#%";

  [[nodiscard]] constexpr bool splits_at(char c) const {
    return delimiter == ' ' ? is_blank(c) : c == delimiter;
  }
  [[nodiscard]] constexpr bool is_comment(std::string_view line) const {
    return starts_with_one_of(trimmed(line), comments);
  }
};

/// Fields without their quotes and outer blanks. Empty fields at the end do not count, and
/// attributes in braces, as networkx writes them, are one field.
class row {
 public:
  row() = default;
  row(std::initializer_list<std::string_view> fields) : fields_(fields) {}

  /// Takes apart `line`, which `lines` gave last. Quotes may carry the row on into further lines.
  void split(line_reader& lines, std::string_view line, const dialect& style) {
    line_ = line;
    fields_.clear();
    unescaped_.clear();
    for (;;) {
      while (!line.empty() && is_blank(line[0]) && (line[0] == ' ' || style.delimiter != '\t')) {
        line.remove_prefix(1);
      }
      if (line.empty() || starts_remark(line, style)) break;
      if (line[0] != '"' || !take_quoted(lines, line, style)) take_plain(line, style);
      if (line.empty()) break;
      line.remove_prefix(1);
    }
    while (!fields_.empty() && fields_.back().empty()) fields_.pop_back();
  }

  /// Moves on to the next row that is neither empty nor a comment. False if there is none.
  bool read(line_reader& lines, const dialect& style) {
    while (const std::optional<std::string_view> line = lines.next()) {
      if (style.is_comment(*line)) continue;
      split(lines, *line, style);
      if (!fields_.empty()) return true;
    }
    return false;
  }

  [[nodiscard]] std::size_t size() const { return fields_.size(); }
  [[nodiscard]] std::string_view line() const { return line_; }
  [[nodiscard]] const std::string_view* begin() const { return fields_.data(); }
  [[nodiscard]] const std::string_view* end() const { return fields_.data() + size(); }

  /// Empty past the last field.
  std::string_view operator[](std::size_t i) const { return i < size() ? fields_[i] : ""; }

  /// Whether the row has the delimiters that lead up to field `i`, though that may be empty.
  [[nodiscard]] bool has_place_for(std::size_t i, const dialect& style) const {
    return i < size() ||
           (style.delimiter != ' ' &&
            std::cmp_less_equal(i, std::count(line_.begin(), line_.end(), style.delimiter)));
  }

  void assign(std::initializer_list<std::string_view> fields) { fields_ = fields; }
  void prepend_empty_field() { fields_.insert(fields_.begin(), ""); }
  void drop_empty_fields() { std::erase(fields_, ""); }

 private:
  /// Whether a comment starts here. As the second field, "#tag" is a label and not a comment.
  [[nodiscard]] bool starts_remark(std::string_view rest, const dialect& style) const {
    if (style.delimiter != ' ' || fields_.empty() || !has(style.comments, rest[0])) return false;
    return size() > 1 || (rest.size() > 1 && is_blank(rest[1]));
  }

  void take_plain(std::string_view& line, const dialect& style) {
    std::size_t end = 0;
    if (line[0] == '{' && size() >= 2 && trimmed(line).ends_with('}')) end = line.size();
    if (line[0] == '(' && style.delimiter == ' ') end = tuple_length(line);
    while (end < line.size() && !style.splits_at(line[end])) ++end;
    fields_.push_back(trimmed(line.substr(0, end)));
    line.remove_prefix(end);
  }

  /// networkx writes the vertices of a grid as "(0, 1)".
  static std::size_t tuple_length(std::string_view text) {
    constexpr std::size_t longest = 80;
    const std::size_t close = text.substr(0, longest).find(')');
    return close != nowhere && text.substr(0, close).find(", ") != nowhere ? close : 0;
  }

  /// False if the quote turns out to be part of a plain field, as it often is between tabs.
  bool take_quoted(line_reader& lines, std::string_view& line, const dialect& style) {
    const std::string_view text = is_blank(style.delimiter) ? line : lines.text_from(line.data());
    std::size_t close = text.find('"', 1);
    while (close != nowhere && text.substr(close).starts_with("\"\"")) {
      close = text.find('"', close + 2);
    }
    if (close == nowhere && style.delimiter == '\t' && !lines.unread().empty()) return false;
    if (close == nowhere) lines.refuse("the quote in ", excerpt(line), " is not closed");

    const bool spans_lines = close >= line.size();
    std::string_view rest =
        spans_lines ? lines.rest_of_line(text.data() + close + 1) : line.substr(close + 1);
    while (!rest.empty() && is_blank(rest[0]) && !style.splits_at(rest[0])) rest.remove_prefix(1);
    if (!rest.empty() && !style.splits_at(rest[0])) {
      if (spans_lines) lines.refuse("the quote in ", excerpt(line), " is not closed");
      return false;
    }
    fields_.push_back(unescaped(text.substr(1, close - 1)));
    line = rest;
    return true;
  }

  std::string_view unescaped(std::string_view text) {
    if (!has(text, '"')) return text;
    std::string& plain = *unescaped_.emplace_back(std::make_unique<std::string>());
    for (std::size_t i = 0; i < text.size(); i += text[i] == '"' ? 2U : 1U) plain += text[i];
    return plain;
  }

  std::string_view line_;
  std::vector<std::string_view> fields_;
  std::vector<std::unique_ptr<std::string>> unescaped_;
};

}  // namespace subcount::detail::io
