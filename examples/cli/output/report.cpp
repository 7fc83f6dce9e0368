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
    text.append(text.empty() ? "" : ", ").append(json_text(f.name)).append(": ");
    const bool is_string = f.kind == field::type::text || f.kind == field::type::count;
    text += is_string ? json_text(f.value) : f.value.empty() ? "null" : f.value;
  }
  return "{" + text + "}";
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

field::field(std::string key, const std::vector<field>& members)
    : name(std::move(key)), value(json_object(members)), kind(type::object) {}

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

int report::significant_digits() const {
  constexpr int digits_to_read = 4;
  constexpr int digits_to_keep = 12;
  return style() == output_style::plain ? digits_to_read : digits_to_keep;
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

void report::print_counts(const std::function<subcount::count_type(std::size_t)>& count_of) {
  const std::vector<std::string>& titles = args_.titles;
  if (titles.empty()) {
    const subcount::count_type count = count_of(0);
    if (style() != output_style::plain) return print_record({{"count", count}});
    stream() << count << '\n';
    return;
  }
  std::vector<record> rows;
  for (auto title = titles.begin(); title != titles.end(); ++title) {
    if (std::find(titles.begin(), title, *title) != title) continue;
    subcount::count_type sum;
    for (std::size_t i = 0; i < titles.size(); ++i) {
      if (titles[i] == *title) sum += count_of(i);
    }
    rows.push_back({{"pattern", *title}, {"count", sum}});
  }
  print_table(rows);
}

void report::print_record(const record& fields) {
  if (style() == output_style::json) {
    stream() << json_object(fields) << '\n';
  } else if (style() == output_style::csv) {
    print_table({fields});
  } else {
    print_aligned(fields.size(), [&](std::size_t i) {
      return record{{"name", fields[i].name}, {"value", fields[i].value}};
    });
  }
}

void report::print_table(const std::vector<record>& rows) {
  print_table(rows.front(), rows.size(), [&](std::size_t i) { return rows[i]; });
}

void report::print_table(const record& model, std::size_t count, const row_maker& row_at) {
  if (style() == output_style::json) {
    stream() << '[';
    for (std::size_t i = 0; i < count; ++i)
      stream() << (i == 0 ? "\n  " : ",\n  ") << json_object(row_at(i));
    stream() << (count == 0 ? "]\n" : "\n]\n");
  } else if (style() == output_style::csv) {
    std::vector<std::string> names;
    for (const field& f : model) names.push_back(f.name);
    print_csv_header(names);
    for (std::size_t i = 0; i < count; ++i) {
      std::string separator = row_start(",");
      for (const field& f : row_at(i)) {
        // A negative number is no formula, and must stay a number.
        const bool is_text = f.kind == field::type::text || f.kind == field::type::object;
        stream() << std::exchange(separator, ",") << (is_text ? csv_label(f.value) : f.value);
      }
      stream() << '\n';
    }
  } else {
    record heads = model;
    for (field& f : heads) f.value = f.name;
    print_aligned(1 + count, [&](std::size_t i) { return i == 0 ? heads : row_at(i - 1); });
  }
}

void report::print_aligned(std::size_t count, const row_maker& line_at) {
  if (graph_ != 0) stream() << (graph_ == 1 ? "" : "\n") << "graph " << graph_ << '\n';
  std::vector<std::size_t> widths(line_at(0).size());
  for (std::size_t row = 0; row < count; ++row) {
    const record line = line_at(row);
    for (std::size_t i = 0; i < line.size(); ++i)
      widths[i] = std::max(widths[i], width_of(terminal_text(line[i].value)));
  }
  for (std::size_t row = 0; row < count; ++row) {
    const record line = line_at(row);
    std::string text;
    for (std::size_t i = 0; i < line.size(); ++i) {
      const std::string value = terminal_text(line[i].value);
      const std::string padding(widths[i] - width_of(value), ' ');
      text += line[i].kind == field::type::text ? value + padding : padding + value;
      text += "  ";
    }
    stream() << text.erase(text.find_last_not_of(' ') + 1) << '\n';
  }
}

}  // namespace cli
