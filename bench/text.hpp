// Small helpers for reading arguments and output.
#pragma once

#include <charconv>
#include <optional>
#include <string_view>
#include <system_error>

namespace bench {

/// The number that the whole of `text` spells, if it spells one.
template <class Number>
std::optional<Number> parse_number(std::string_view text) {
  Number value{};
  const char* const last = text.data() + text.size();
  const auto [end, fault] = std::from_chars(text.data(), last, value);
  if (fault != std::errc{} || end != last) return std::nullopt;
  return value;
}

}  // namespace bench
