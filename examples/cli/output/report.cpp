#include "report.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>
#include <string_view>
#include <utility>

#include "quoting.hpp"

namespace cli {
namespace {

std::string json_object(const record& fields) {
  std::string text;
  for (const field& f : fields) {
    text.append(text.empty() ? "{" : ", ").append(json_text(f.name)).append(": ");
    text += f.kind != field::type::number ? json_text(f.value) : f.value.empty() ? "null" : f.value;
  }
  return text + "}";
}

}  // namespace

field::field(std::string key, std::string text)
    : name(std::move(key)), value(std::move(text)), kind(type::text) {}

field::field(std::string key, std::size_t size)
    : name(std::move(key)), value(std::to_string(size)), kind(type::number) {}

field::field(std::string key, subcount::count_type count)
    : name(std::move(key)), value(to_string(count)), kind(type::count) {}

field::field(std::string key, double number, int digits)
    : name(std::move(key)), kind(type::number) {
  if (std::isnan(number)) return;
  std::ostringstream text;
  if (std::abs(number) >= std::pow(10, digits - 1)) {
    text << std::fixed;
    digits = 0;
  }
  text.precision(digits);
  text << number;
  value = text.str();
}

void report::for_each_graph(const input& in, const action& print) {
  const std::size_t count = in.graphs.size();
  const bool is_array = count > 1 && style() == output_style::json;
  const std::function<void(double)> draw = out_.progress();
  subcount::options opts{
      .threads = args_.threads, .memory_limit = args_.memory_limit, .seed = args_.seed};
  for (std::size_t i = 0; i < count; ++i) {
    graph_ = count > 1 ? i + 1 : 0;
    if (is_array) pending_ = i == 0 ? "[\n" : ",\n";
    if (draw) {
      opts.progress = [&](double done) {
        draw((static_cast<double>(i) + done) / static_cast<double>(count));
      };
    }
    print(in.graphs[i], opts);
  }
  if (is_array) stream() << "]\n";
}

std::ostream& report::stream() { return out_.results() << std::exchange(pending_, ""); }

std::string report::row_start(const char* separator) const {
  return graph_ == 0 ? "" : std::to_string(graph_) + separator;
}

void report::print_csv_header(const std::vector<std::string>& names) {
  if (std::exchange(has_csv_header_, true)) return;
  std::string_view separator = graph_ == 0 ? "" : "graph,";
  for (const std::string& name : names) stream() << std::exchange(separator, ",") << name;
  stream() << '\n';
}

void report::print_count(subcount::count_type count) {
  if (style() != output_style::plain) return print_record({{"count", count}});
  stream() << count << '\n';
}

void report::print_record(const record& fields) {
  if (style() == output_style::json) {
    stream() << json_object(fields) << '\n';
  } else if (style() == output_style::csv) {
    print_table({fields});
  } else {
    std::vector<record> lines;
    for (const field& f : fields) lines.push_back({{"name", f.name}, {"value", f.value}});
    print_aligned(lines);
  }
}

void report::print_table(const std::vector<record>& rows) {
  if (style() == output_style::json) {
    std::string_view separator = "[\n  ";
    for (const record& row : rows)
      stream() << std::exchange(separator, ",\n  ") << json_object(row);
    stream() << "\n]\n";
  } else if (style() == output_style::csv) {
    std::vector<std::string> names;
    for (const field& f : rows.front()) names.push_back(f.name);
    print_csv_header(names);
    for (const record& row : rows) {
      std::string separator = row_start(",");
      for (const field& f : row) {
        // A negative number is no formula, and must stay a number.
        stream() << std::exchange(separator, ",")
                 << (f.kind == field::type::text ? csv_text(f.value) : f.value);
      }
      stream() << '\n';
    }
  } else {
    std::vector<record> lines{rows.front()};
    for (field& f : lines.front()) f.value = f.name;
    lines.insert(lines.end(), rows.begin(), rows.end());
    print_aligned(lines);
  }
}

void report::print_aligned(const std::vector<record>& lines) {
  if (graph_ != 0) stream() << (graph_ == 1 ? "" : "\n") << "graph " << graph_ << '\n';
  std::vector<std::size_t> widths(lines.front().size());
  for (const record& line : lines) {
    for (std::size_t i = 0; i < line.size(); ++i) {
      widths[i] = std::max(widths[i], line[i].value.size());
    }
  }
  for (const record& line : lines) {
    std::string text;
    for (std::size_t i = 0; i < line.size(); ++i) {
      const std::string padding(widths[i] - line[i].value.size(), ' ');
      text += line[i].kind == field::type::text ? line[i].value + padding : padding + line[i].value;
      text += "  ";
    }
    stream() << text.erase(text.find_last_not_of(' ') + 1) << '\n';
  }
}

}  // namespace cli
