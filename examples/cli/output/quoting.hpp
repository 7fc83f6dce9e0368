// Labels as text in each kind of output.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace cli {

/// One CSV field. What a spreadsheet would run as a formula gets an apostrophe before it.
std::string csv_text(std::string_view text);

/// The same text in quotes, with no apostrophe, for a file that is to be read back as it is.
std::string in_csv_quotes(std::string_view text);

/// A JSON string, with its quotes.
std::string json_text(std::string_view text);

/// Any bytes as UTF-8 in which each control character but the `kept` ones is spelt as in JSON.
std::string terminal_text(std::string_view text, std::string_view kept = {});

/// The same as the content of an XML element.
std::string xml_text(std::string_view text);

/// `text` itself, or a JSON string if it holds a quote, a control character or one of `separators`.
std::string plain_text(std::string_view text, std::string_view separators);

/// About how many columns of a terminal this UTF-8 takes.
std::size_t width_of(std::string_view text);

/// Of the ASCII letters, whatever the locale.
std::string lower_case(std::string_view text);

}  // namespace cli
