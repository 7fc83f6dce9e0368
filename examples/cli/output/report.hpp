// The results for one graph or for many, as aligned text, CSV or JSON.
#pragma once

#include <cstddef>
#include <functional>
#include <ostream>
#include <string>
#include <string_view>
#include <subcount/census.hpp>
#include <subcount/read.hpp>
#include <vector>

#include "arguments.hpp"
#include "input/input.hpp"
#include "output.hpp"

namespace cli {

/// A named value. A count is a string in JSON, whose numbers are exact only up to 2^53.
struct field {
  enum class type { text, number, count, object };

  field(std::string key, std::string text);
  field(std::string key, std::size_t size);
  field(std::string key, subcount::count_type count);
  /// With so many significant digits, or all those before the point. NaN is empty, and null in
  /// JSON.
  field(std::string key, double number, int digits);
  /// A JSON object, which is text in CSV.
  field(std::string key, const std::vector<field>& members);

  std::string name;
  std::string value;
  type kind;
};

using record = std::vector<field>;

/// The columns that name a pattern of any kind, and its count.
record pattern_row(const auto& p, subcount::count_type count) {
  return {{"id", p.id()},
          {"name", p.name()},
          {"vertices", p.vertex_count()},
          {"edges", p.text()},
          {"count", count}};
}

/// With many graphs, CSV gains a first column `graph`, numbered from 1, and JSON becomes an array
/// of what each graph alone would give.
class report {
 public:
  using action = std::function<void(const subcount::graph_file&, const subcount::options&)>;
  using row_maker = std::function<record(std::size_t row)>;

  report(const arguments& args, output& out) : args_(args), out_(out) {}

  /// Calls `print` for each graph in turn. It prints one result through this object.
  void for_each_graph(const input& in, const action& print);

  /// A line for each field, a CSV row, or a JSON object.
  void print_record(const record& fields);

  /// A line for each row, or a JSON array of objects. All rows, one at least, have the same fields.
  void print_table(const std::vector<record>& rows);

  /// The same for `count` rows that are made when needed, and not kept. There may be none. `model`
  /// has their fields.
  void print_table(const record& model, std::size_t count, const row_maker& row_at);

  /// Prints `count_of(0)` alone on a line, or as a record with the field `count`. If the patterns
  /// have titles, it prints a row for each title, with the sum over the patterns that have it.
  void print_counts(const std::function<subcount::count_type(std::size_t pattern)>& count_of);

  /// For a number that is not a count: few in a table that people read, and many in CSV and JSON.
  [[nodiscard]] int significant_digits() const;

  // For results that write their own rows:

  [[nodiscard]] output_style style() const { return args_.style; }
  [[nodiscard]] unsigned threads() const { return args_.threads; }
  [[nodiscard]] std::ostream& stream();
  [[nodiscard]] std::string csv_label(std::string_view label) const {
    return out_.csv_label(label);
  }
  /// Prints the names, unless an earlier graph has.
  void print_csv_header(const std::vector<std::string>& names);
  /// The number of the graph and `separator`; empty if there is only one graph.
  [[nodiscard]] std::string row_start(const char* separator) const;

 private:
  void print_aligned(std::size_t count, const row_maker& line_at);

  const arguments& args_;
  output& out_;
  std::size_t graph_ = 0;  // from 1; 0 if there is only one
  bool has_csv_header_ = false;
  const char* pending_ = "";  // printed once the result is ready
};

}  // namespace cli
