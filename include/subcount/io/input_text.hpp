// All of an input, in memory and in UTF-8. Some formats can be told apart only by their last line.
#pragma once

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <ios>
#include <streambuf>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

#include "subcount/core/error.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/io/formats/foreign.hpp"
#include "subcount/io/text/encoding.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/limits.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

/// The file at `path`, which messages call `name`.
inline std::ifstream opened(const std::filesystem::path& path, std::string_view name) {
  std::ifstream input(path, std::ios::binary);
  if (const int cause = errno; !input) {
    fail<io_error>(name, ": cannot open: ", std::generic_category().message(cause));
  }
  return input;
}

class input_text {
 public:
  /// Refuses binary data and endless lines as soon as it meets them.
  input_text(std::streambuf& input, std::string_view name) : name_(name) {
    try {
      load(input);
    } catch (const std::ios_base::failure& failure) {
      fail<io_error>(name, ": cannot read: ", failure.code().message());
    }
    text_ = {bytes_.data(), size_};
    if (is_utf16_ || !is_ascii_) decode();
    if (text_.ends_with('\x1A')) text_.remove_suffix(1);  // the end-of-file mark of DOS
  }

  input_text(const input_text&) = delete;
  input_text& operator=(const input_text&) = delete;

  [[nodiscard]] line_reader lines() const { return {text_, name_}; }

  /// Whether some bytes were not UTF-8, and were taken as Windows-1252.
  [[nodiscard]] bool guessed_encoding() const { return guessed_encoding_; }

 private:
  static constexpr std::size_t first_block = std::size_t{1} << 12;
  static constexpr std::size_t largest_block = std::size_t{1} << 18;

  void load(std::streambuf& input) {
    for (std::size_t block = first_block;; block = std::min(2 * block, largest_block)) {
      if (size_ + block > bytes_.size()) grow(block, size_ == 0 ? 0 : input.in_avail());
      char* const start = bytes_.data() + size_;
      errno = 0;
      const std::streamsize got = input.sgetn(start, static_cast<std::streamsize>(block));
      // The files of libc++ do not throw; a failed read looks like their end.
      if (const int cause = errno;
          got < static_cast<std::streamsize>(block) && (cause == EIO || cause == EISDIR)) {
        fail<io_error>(name_, ": cannot read: ", std::generic_category().message(cause));
      }
      if (got <= 0) return;
      const std::string_view fresh(start, static_cast<std::size_t>(got));
      if (size_ == 0) check_start(fresh);
      check_block(fresh);
      size_ += fresh.size();
    }
  }

  void grow(std::size_t block, std::streamsize known_to_come) {
    const auto coming = static_cast<std::size_t>(std::max<std::streamsize>(known_to_come, 0));
    buffer<char> larger(size_ + std::max(size_, coming) + (coming > 0 ? largest_block : 2 * block));
    std::copy_n(bytes_.data(), size_, larger.data());
    bytes_ = std::move(larger);
  }

  void check_start(std::string_view bytes) {
    if (const std::string_view format = binary_format(bytes); !format.empty()) {
      fail<io_error>(name_, ": this is ", format);
    }
    is_utf16_ = utf16_high_byte(bytes).has_value();
  }

  void check_block(std::string_view block) {
    if (const std::size_t zero = block.find('\0'); zero != nowhere && !is_utf16_) {
      refuse_after({bytes_.data(), size_ + zero}, "a zero byte: this is binary data, not text");
    }
    const bool has_end = has(block, '\n') || has(block, '\r');
    open_line_ =
        has_end ? block.size() - block.find_last_of("\n\r") - 1 : open_line_ + block.size();
    if (open_line_ > max_line_length) {
      refuse_after({bytes_.data(), size_ + block.size() - open_line_},
                   phrase("the line is longer than the limit of ", max_line_length, " bytes"));
    }
    u64 bits = 0;
    std::size_t at = 0;
    for (u64 word = 0; at + sizeof word <= block.size(); at += sizeof word) {
      std::memcpy(&word, block.data() + at, sizeof word);
      bits |= word;
    }
    for (; at < block.size(); ++at) bits |= byte_at(block, at);
    is_ascii_ = is_ascii_ && (bits & 0x8080808080808080) == 0;
  }

  void decode() {
    decoded_.reserve(is_utf16_ ? size_ / 2 : size_);
    if (!is_utf16_) {
      guessed_encoding_ = append_repaired(decoded_, text_);
    } else if (!append_utf16(decoded_, text_, *utf16_high_byte(text_))) {
      refuse_after(decoded_, "this starts as UTF-16, but is cut short or is not; save it as UTF-8");
    }
    text_ = decoded_;
    bytes_ = {};
  }

  [[noreturn]] void refuse_after(std::string_view good, std::string_view cause) const {
    line_reader position(good, name_);
    position.skip(good.size());
    position.refuse(cause);
  }

  std::string_view name_;
  buffer<char> bytes_;
  std::size_t size_ = 0;
  std::size_t open_line_ = 0;  // the bytes since the last end of a line
  bool is_utf16_ = false;
  bool is_ascii_ = true;
  bool guessed_encoding_ = false;
  std::string decoded_;
  std::string_view text_;
};

}  // namespace subcount::detail::io
