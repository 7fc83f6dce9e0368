// Labels as text in each kind of output.
#pragma once

#include <string>
#include <string_view>

#include "pictures/text.hpp"

namespace cli {

using pictures::terminal_text;
using pictures::width_of;

/// One CSV field. What a spreadsheet would run as a formula gets an apostrophe before it.
std::string csv_text(std::string_view text);

/// The same text in quotes, with no apostrophe, for a file that is to be read back as it is.
std::string in_csv_quotes(std::string_view text);

/// A JSON string, with its quotes.
std::string json_text(std::string_view text);

/// `text` itself, or a JSON string if it holds a quote, a control character or one of `separators`.
std::string plain_text(std::string_view text, std::string_view separators);

/// Of the ASCII letters, whatever the locale.
std::string lower_case(std::string_view text);

}  // namespace cli
