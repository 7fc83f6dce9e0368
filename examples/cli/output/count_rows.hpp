// Tables of counts as text, written fast enough to keep up with the counting.
#pragma once

#include <cstddef>
#include <functional>
#include <ostream>
#include <string>
#include <subcount/orbits.hpp>

namespace cli {

/// Appends to `line` whatever comes before the first count of `row`. Several threads call it at
/// once.
using row_start = std::function<void(std::string& line, std::size_t row)>;

struct row_layout {
  row_start start;
  std::string between;  ///< what separates two counts
  std::string end;
};

/// Writes each row in turn, and stops early if `out` fails.
void write_rows(std::ostream& out, const subcount::count_table& counts, const row_layout& layout,
                unsigned threads);

}  // namespace cli
