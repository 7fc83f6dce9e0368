// Text as numbered lines, read in blocks. A line ends at LF, CRLF, a bare CR or the end of input.
#pragma once

#include <algorithm>
#include <cstddef>
#include <ios>
#include <optional>
#include <streambuf>
#include <string>
#include <string_view>
#include <utility>

#include "subcount/core/error.hpp"

namespace subcount::detail {

class line_reader {
 public:
  static constexpr std::size_t block_size = std::size_t{1} << 16;
  static constexpr std::size_t max_line_length = std::size_t{1} << 26;

  /// `name` stands for the input in messages.
  line_reader(std::streambuf& input, std::string name) : input_(&input), name_(std::move(name)) {
    read_block();
    if (unread_.starts_with("\xEF\xBB\xBF")) unread_.remove_prefix(3);  // a byte-order mark
  }

  line_reader(const line_reader&) = delete;
  line_reader& operator=(const line_reader&) = delete;

  /// The next line, without its end. It is valid until the next call.
  std::optional<std::string_view> next() {
    ++line_number_;
    std::size_t length = 0;
    do {
      while (length < unread_.size() && !ends_line(unread_[length])) ++length;
    } while (length + 1 >= unread_.size() && read_block());  // a CR's LF may be in the next block
    if (unread_.empty()) return std::nullopt;

    const std::string_view line = unread_.substr(0, length);
    if (line.size() > max_line_length) refuse_long_line();
    unread_.remove_prefix(length);
    if (unread_.starts_with('\r')) unread_.remove_prefix(1);
    if (unread_.starts_with('\n')) unread_.remove_prefix(1);
    return line;
  }

  [[nodiscard]] const std::string& name() const { return name_; }

  /// The number, from 1, of the line that `next` gave last.
  [[nodiscard]] std::size_t line_number() const { return line_number_; }

  /// Throws an `io_error` that reads "name:line: cause".
  template <message_part... Parts>
  [[noreturn]] void refuse_line(std::size_t line, Parts... cause) const {
    fail<io_error>(name_, ":", line, ": ", cause...);
  }

  template <message_part... Parts>
  [[noreturn]] void refuse(Parts... cause) const {
    refuse_line(std::max<std::size_t>(line_number_, 1), cause...);
  }

 private:
  static bool ends_line(char c) { return c == '\n' || c == '\r'; }

  /// Appends a block to the unread text. False at the end of the input.
  bool read_block() {
    if (exhausted_) return false;
    const std::size_t kept = unread_.size();
    if (kept > max_line_length + 1) refuse_long_line();
    buffer_.erase(0, buffer_.size() - kept);
    buffer_.resize(kept + block_size);
    const std::size_t got = read_into(buffer_.data() + kept);
    buffer_.resize(kept + got);
    unread_ = buffer_;
    exhausted_ = got == 0;
    check_is_text();
    return got > 0;
  }

  std::size_t read_into(char* block) {
    try {
      return static_cast<std::size_t>(input_->sgetn(block, block_size));
    } catch (const std::ios_base::failure& failure) {
      fail<io_error>(name_, ": cannot read: ", failure.code().message());
    }
  }

  void check_is_text() const {
    if (line_number_ == 0) {
      if (unread_.starts_with("\x1F\x8B")) refuse("this is compressed with gzip; decompress it");
      if (unread_.starts_with("\xFF\xFE") || unread_.starts_with("\xFE\xFF")) {
        refuse("this is UTF-16 text; save it as UTF-8");
      }
    }
    const std::size_t zero =
        unread_.find('\0', unread_.size() - std::min(unread_.size(), block_size));
    if (zero == std::string_view::npos) return;
    const auto lines_before = std::count(unread_.begin(), unread_.begin() + zero, '\n');
    refuse_line(std::max<std::size_t>(line_number_, 1) + static_cast<std::size_t>(lines_before),
                "a zero byte: this is binary data or UTF-16, not plain text");
  }

  [[noreturn]] void refuse_long_line() const {
    refuse("the line is longer than the limit of ", max_line_length, " bytes");
  }

  std::streambuf* input_;
  std::string name_;
  std::string buffer_;
  std::string_view unread_;  // the tail of `buffer_`
  std::size_t line_number_ = 0;
  bool exhausted_ = false;
};

}  // namespace subcount::detail
