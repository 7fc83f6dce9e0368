// UTF-8 from the other encodings that editors and spreadsheets save text in.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "subcount/core/integers.hpp"

namespace subcount {
namespace detail::io {

inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

constexpr u32 byte_at(std::string_view text, std::size_t i) {
  return i < text.size() ? static_cast<unsigned char>(text[i]) : 0;
}

constexpr bool is_surrogate(u64 code) { return code >= 0xD800 && code < 0xE000; }

inline void append_utf8(std::string& text, u32 code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  int following = 1 + (code >= 0x800) + (code >= 0x10000);
  text += static_cast<char>(0xFF80U >> following | code >> 6 * following);
  while (following-- > 0) text += static_cast<char>(0x80 | (code >> 6 * following & 0x3F));
}

/// Of the character of `length` bytes, two or more, that starts `text`.
constexpr u32 leading_code(std::string_view text, std::size_t length) {
  u32 code = byte_at(text, 0) & 0x7FU >> length;
  for (std::size_t i = 1; i < length; ++i) code = code << 6 | (byte_at(text, i) & 0x3F);
  return code;
}

/// The bytes in the character that starts `text`, or 0 if it is not well-formed UTF-8.
constexpr std::size_t utf8_length(std::string_view text) {
  const u32 lead = byte_at(text, 0);
  if (lead < 0x80) return 1;
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const std::size_t length = 2U + (lead >= 0xE0) + (lead >= 0xF0);
  for (std::size_t i = 1; i < length; ++i) {
    if ((byte_at(text, i) & 0xC0) != 0x80) return 0;
  }
  const u32 code = leading_code(text, length);
  const bool is_overlong = length > 2 && code < (length == 3 ? 0x800U : 0x10000U);
  return is_overlong || is_surrogate(code) || code > 0x10FFFF ? 0 : length;
}

constexpr bool is_utf8(std::string_view text) {
  while (!text.empty() && utf8_length(text) != 0) text.remove_prefix(utf8_length(text));
  return text.empty();
}

/// Appends `bytes` less any byte-order marks, taking each byte that is not UTF-8 as Windows-1252.
/// Returns whether there was such a byte.
inline bool append_repaired(std::string& text, std::string_view bytes) {
  constexpr std::u16string_view from_0x80 =
      u"\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F"
      u"\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E"
      u"\u0178";
  bool repaired = false;
  while (!bytes.empty()) {
    std::size_t length = 0;
    while (length < bytes.size() && byte_at(bytes, length) < 0x80) ++length;
    if (length == 0) length = utf8_length(bytes);
    if (length == 0) {
      const u32 byte = byte_at(bytes, length++);
      append_utf8(text, byte < 0xA0 ? from_0x80[byte - 0x80] : byte);
      repaired = true;
    } else if (!bytes.starts_with(byte_order_mark)) {
      text += bytes.substr(0, length);
    }
    bytes.remove_prefix(length);
  }
  return repaired;
}

/// The bytes in the control character that starts `text`, or 0 if it starts otherwise.
constexpr std::size_t control_length(std::string_view text) {
  const u32 lead = byte_at(text, 0);
  if (lead == 0xC2) return (byte_at(text, 1) & 0xE0) == 0x80 ? 2 : 0;
  return !text.empty() && (lead < ' ' || lead == 0x7F) ? 1 : 0;
}

/// If `bytes` start as UTF-16 does, with a byte-order mark or two ASCII characters: the position
/// of the high byte in each pair.
constexpr std::optional<std::size_t> utf16_high_byte(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return 1;
  if (bytes.starts_with("\xFE\xFF")) return 0;
  for (std::size_t high = 0; high < 2 && bytes.size() >= 4; ++high) {
    const bool high_zero = bytes[high] == 0 && bytes[high + 2] == 0;
    if (high_zero && bytes[1 - high] != 0 && bytes[3 - high] != 0) return high;
  }
  return std::nullopt;
}

/// Appends UTF-16 as far as it is well formed and holds no zero. Returns whether all of it is so.
inline bool append_utf16(std::string& text, std::string_view bytes, std::size_t high) {
  const auto unit = [&](std::size_t i) {
    return byte_at(bytes, i + high) << 8 | byte_at(bytes, i + 1 - high);
  };
  std::size_t i = 0;
  for (; i + 1 < bytes.size(); i += 2) {
    u32 code = unit(i);
    if (code >> 10 == 0x36 && unit(i + 2) >> 10 == 0x37) {
      i += 2;
      code = 0x10000 + ((code & 0x3FF) << 10 | (unit(i) & 0x3FF));
    }
    if (code == 0 || is_surrogate(code)) return false;
    if (code != 0xFEFF) append_utf8(text, code);
  }
  return i == bytes.size();
}

}  // namespace detail::io

/// Text in UTF-8, UTF-16 or Windows-1252, told apart as `read_graph` does, in UTF-8 with no
/// byte-order mark. Any bytes give valid UTF-8.
[[nodiscard]] SUBCOUNT_API inline std::string to_utf8(std::string_view bytes) {
  std::string text;
  const std::optional<std::size_t> high = detail::io::utf16_high_byte(bytes);
  if (high && detail::io::append_utf16(text, bytes, *high)) return text;
  text.clear();
  detail::io::append_repaired(text, bytes);
  return text;
}

/// UTF-8 that cannot command a terminal: each control character but the `kept` ones is spelt out
/// as JSON does, as in "\u001b".
[[nodiscard]] SUBCOUNT_API inline std::string with_controls_escaped(std::string_view text,
                                                                    std::string_view kept = {}) {
  constexpr std::string_view hex = "0123456789abcdef";
  std::string shown;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::size_t length = detail::io::control_length(text.substr(i));
    if (length == 0 || kept.find(text[i]) != std::string_view::npos) {
      shown += text[i];
    } else {
      const detail::u32 code = detail::io::byte_at(text, i += length - 1);
      shown.append("\\u00").append({hex[code / 16], hex[code % 16]});
    }
  }
  return shown;
}

}  // namespace subcount
