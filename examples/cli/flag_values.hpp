// The values of flags that CLI11 cannot check by itself.
#pragma once

#include <CLI/CLI.hpp>
#include <charconv>
#include <concepts>
#include <sstream>
#include <string>
#include <system_error>

namespace cli {

/// Takes decimal digits alone: CLI11 would wrap "-1" round, and read "010" as octal.
template <std::unsigned_integral Number>
CLI::Option* add_number(CLI::App& command, const std::string& name, Number& value, Number least,
                        Number most, const std::string& help) {
  const auto parse = [&value, name, least, most](const std::string& text) {
    const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (fault == std::errc{} && *end == '\0' && value >= least && value <= most) return;
    throw CLI::ValidationError(name + " takes a whole number from " + std::to_string(least) +
                               " to " + std::to_string(most) + ", not \"" + text + "\"");
  };
  return command.add_option_function<std::string>(name, parse, help)->type_name("N");
}

/// Takes a share above 0 and below 1, as in 0.05 or 5%.
inline void add_share(CLI::App& command, const std::string& name, double& value,
                      const std::string& help) {
  const auto parse = [&value, name](const std::string& text) {
    std::istringstream number(text);
    std::string unit;
    const bool is_number = static_cast<bool>(number >> value);
    std::getline(number, unit);
    if (unit == "%") value /= 100;
    if (is_number && (unit.empty() || unit == "%") && value > 0 && value < 1) return;
    throw CLI::ValidationError(name + " takes a share between 0 and 1, as in 0.95 or 95%, not \"" +
                               text + "\"");
  };
  command.add_option_function<std::string>(name, parse, help)->type_name("SHARE");
}

inline char parse_delimiter(const std::string& text) {
  if (text == "tab" || text == "\\t") return '\t';
  if (text == "space") return ' ';
  if (text == "comma") return ',';
  if (text == "semicolon") return ';';
  if (text.size() == 1) return text[0];
  throw CLI::ValidationError("--delimiter takes one character, or tab or space");
}

}  // namespace cli
