#include "table.hpp"

#include <algorithm>

#include <string_view>
#include <utility>

namespace cli {
namespace {

/// The fields with their names for values.
record header_of(record fields) {
  for (field& f : fields) f.value = f.name;
  return fields;
}

void print_aligned_row(std::ostream& out, const record& row,
                       const std::vector<std::size_t>& widths) {
  std::string line;
  for (std::size_t i = 0; i < row.size(); ++i) {
    const std::string padding(widths[i] - row[i].value.size(), ' ');
    line += row[i].kind == field::type::text ? row[i].value + padding : padding + row[i].value;
    line += "  ";
  }
  out << line.erase(line.find_last_not_of(' ') + 1) << '\n';
}

void print_aligned(std::ostream& out, const std::vector<record>& rows) {
  std::vector<std::size_t> widths(rows.front().size());
  for (const record& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      widths[i] = std::max(widths[i], row[i].value.size());
    }
  }
  for (const record& row : rows) print_aligned_row(out, row, widths);
}

void print_csv_row(std::ostream& out, const record& row) {
  std::string_view separator;
  for (const field& f : row) out << std::exchange(separator, ",") << csv_text(f.value);
  out << '\n';
}

void print_json_object(std::ostream& out, const record& fields) {
  std::string_view separator;
  out << '{';
  for (const field& f : fields) {
    out << std::exchange(separator, ", ") << json_text(f.name) << ": "
        << (f.kind == field::type::size ? f.value : json_text(f.value));
  }
  out << '}';
}

void print_json_array(std::ostream& out, const std::vector<record>& rows) {
  std::string_view separator = "[\n  ";
  for (const record& row : rows) {
    out << std::exchange(separator, ",\n  ");
    print_json_object(out, row);
  }
  out << "\n]\n";
}

}  // namespace

std::string csv_text(std::string_view text) {
  if (text.find_first_of(",\"\r\n") == std::string_view::npos) return std::string(text);
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted += '"';
}

std::string json_text(std::string_view text) {
  constexpr std::string_view hex = "0123456789abcdef";
  std::string quoted = "\"";
  for (const char c : text) {
    if (const std::size_t code = static_cast<unsigned char>(c); code < ' ') {
      quoted.append("\\u00").append({hex[code / 16], hex[code % 16]});
    } else {
      quoted.append(c == '"' || c == '\\' ? "\\" : "") += c;
    }
  }
  return quoted += '"';
}

field::field(std::string key, std::string text)
    : name(std::move(key)), value(std::move(text)), kind(type::text) {}

field::field(std::string key, std::size_t size)
    : name(std::move(key)), value(std::to_string(size)), kind(type::size) {}

field::field(std::string key, subcount::count_type count)
    : name(std::move(key)), value(to_string(count)), kind(type::count) {}

void print_record(std::ostream& out, const record& fields, output_style style) {
  if (style == output_style::json) {
    print_json_object(out, fields);
    out << '\n';
  } else if (style == output_style::csv) {
    print_table(out, {fields}, style);
  } else {
    std::vector<record> lines;
    for (const field& f : fields) lines.push_back({{"name", f.name}, {"value", f.value}});
    print_aligned(out, lines);
  }
}

void print_table(std::ostream& out, const std::vector<record>& rows, output_style style) {
  if (style == output_style::json) {
    print_json_array(out, rows);
    return;
  }
  std::vector<record> lines{header_of(rows.front())};
  lines.insert(lines.end(), rows.begin(), rows.end());
  if (style == output_style::csv) {
    for (const record& line : lines) print_csv_row(out, line);
  } else {
    print_aligned(out, lines);
  }
}

}  // namespace cli
