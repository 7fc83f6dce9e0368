// A position in a text. A line ends at LF, CRLF, a bare CR or the end of the text.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "subcount/core/error.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

/// A file holds less than it declares.
class cut_short : public io_error {
 public:
  using io_error::io_error;
};

/// To look ahead, read from a copy.
class line_reader {
 public:
  /// `name` stands for the input in messages.
  line_reader(std::string_view text, std::string_view name) : text_(text), name_(name) {}

  /// The next line, without its end.
  std::optional<std::string_view> next() {
    if (unread_ == text_.size()) return std::nullopt;
    last_ = unread_;
    return rest_of_line(text_.data() + unread_);
  }

  /// The next line, trimmed, that is not blank and starts with none of the `comment_marks`.
  [[gnu::noinline]] std::optional<std::string_view> next_content(
      std::string_view comment_marks = "#%") {
    while (const std::optional<std::string_view> line = next()) {
      const std::string_view content = trimmed(*line);
      if (!content.empty() && !starts_with_one_of(content, comment_marks)) return content;
    }
    return std::nullopt;
  }

  /// Moves on to the end of the line that `from` points into, and returns the text up to there.
  std::string_view rest_of_line(const char* from) {
    const std::string_view rest = text_from(from);
    std::size_t length = 0;
    while (length < rest.size() && !ends_line(rest[length])) ++length;
    unread_ = text_.size() - rest.size() + length + line_end_size(rest.substr(length));
    return rest.substr(0, length);
  }

  [[nodiscard]] std::string_view unread() const { return text_.substr(unread_); }

  /// Moves past `bytes` that the caller has taken apart.
  void skip(std::size_t bytes) { last_ = unread_ += bytes; }

  /// Makes `next` give its last line again.
  void step_back() { unread_ = last_; }

  /// A reader that stands at `place`, which points into the text.
  [[nodiscard]] line_reader at(const char* place) const {
    line_reader moved(text_, name_);
    moved.skip(static_cast<std::size_t>(place - text_.data()));
    return moved;
  }

  [[nodiscard]] std::string_view text_from(const char* from) const {
    return text_.substr(static_cast<std::size_t>(from - text_.data()));
  }

  /// Whether `c` comes just before `part`, which is part of the text.
  [[nodiscard]] bool follows(std::string_view part, char c) const {
    return part.data() != text_.data() && *(part.data() - 1) == c;
  }

  /// Whether `part` lies in the text, just after a quote.
  [[nodiscard]] bool is_in_quotes(std::string_view part) const {
    const std::less<> is_before;
    return is_before(text_.data(), part.data()) &&
           is_before(part.data(), text_.data() + text_.size()) && follows(part, '"');
  }

  [[nodiscard]] std::string_view name() const { return name_; }
  [[nodiscard]] std::size_t text_size() const { return text_.size(); }

  /// The number, from 1, of the line that was read last. Counts from the start of the text.
  [[nodiscard]] std::size_t line_number() const {
    std::size_t number = 1;
    for (std::size_t at = 0; at < last_; ++at) {
      if (!ends_line(text_[at])) continue;
      at += line_end_size(text_.substr(at)) - 1;
      ++number;
    }
    return number;
  }

  /// What a message starts with.
  [[nodiscard]] std::string place() const { return phrase(name_, ":", line_number(), ": "); }

  /// Throws an `io_error` that reads "name:line: cause".
  template <message_part... Parts>
  [[noreturn]] void refuse(Parts... cause) const {
    fail<io_error>(place(), cause...);
  }

  /// Throws `cut_short` if fewer `things` were found than were declared.
  void expect_all(u64 found, u64 declared, std::string_view things) const {
    if (found < declared) fail<cut_short>(place(), shortfall(found, declared, things));
  }

  static std::string shortfall(u64 found, u64 declared, std::string_view things) {
    return phrase("the input ends after ", found, " of the ", declared, " ", things,
                  " that it declares");
  }

 private:
  /// CR CR LF is what becomes of CRLF when it is written in Windows' text mode.
  static std::size_t line_end_size(std::string_view rest) {
    if (rest.starts_with("\r\r\n")) return 3;
    if (rest.starts_with("\r\n")) return 2;
    return rest.empty() ? 0 : 1;
  }

  std::string_view text_;
  std::string_view name_;
  std::size_t last_ = 0;
  std::size_t unread_ = 0;
};

}  // namespace subcount::detail::io
