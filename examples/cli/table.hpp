// Results as aligned text, CSV or JSON.
#pragma once

#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <subcount/subcount.hpp>
#include <vector>

namespace cli {

enum class output_style { aligned, csv, json };

/// A named value. A count is a string in JSON, whose numbers are exact only up to 2^53.
struct field {
  enum class type { text, size, count };

  field(std::string key, std::string text);
  field(std::string key, std::size_t size);
  field(std::string key, subcount::count_type count);

  std::string name;
  std::string value;
  type kind;
};

/// `text` as one CSV field, and as a JSON string.
std::string csv_text(std::string_view text);
std::string json_text(std::string_view text);

using record = std::vector<field>;

/// Prints a line for each field, a CSV header and row, or a JSON object.
void print_record(std::ostream& out, const record& fields, output_style style);

/// Prints a header and a line for each row, or a JSON array of objects. There is at least one
/// row, and all have the same fields.
void print_table(std::ostream& out, const std::vector<record>& rows, output_style style);

}  // namespace cli
