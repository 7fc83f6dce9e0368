// Labels as text in each kind of output.
#pragma once

#include <string>
#include <string_view>

namespace cli {

/// One CSV field. What a spreadsheet would run as a formula gets an apostrophe before it.
std::string csv_text(std::string_view text);

/// A JSON string, with its quotes.
std::string json_text(std::string_view text);

/// The content of an XML element. Control characters become question marks.
std::string xml_text(std::string_view text);

/// `text` itself, or a JSON string if it holds a quote, a control character or one of `separators`.
std::string plain_text(std::string_view text, std::string_view separators);

}  // namespace cli
