#include "count_rows.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <vector>

namespace cli {
namespace {

constexpr std::size_t most_digits = 39;

char* put_text(char* at, const std::string& text) {
  return std::copy(text.begin(), text.end(), at);
}

char* put_number(char* at, std::uint64_t number) {
  if (number >= 10) return std::to_chars(at, at + most_digits, number).ptr;
  *at = static_cast<char>('0' + number);
  return at + 1;
}

}  // namespace

void write_rows(std::ostream& out, const subcount::count_table& counts, const row_layout& layout) {
  constexpr std::size_t block = std::size_t{1} << 16;
  const std::size_t columns = counts.columns();
  const bool narrow = counts.fits_64_bits();
  const std::string& between = layout.between;
  std::vector<char> cells(columns * (most_digits + between.size()));
  std::string text;
  for (std::size_t row = 0; row < counts.rows() && out; ++row) {
    const std::uint64_t* const values = narrow ? counts.row_at(row).data() : nullptr;
    char* at = cells.data();
    for (std::size_t column = 0; column < columns; ++column) {
      if (narrow) {
        at = put_number(at, values[column]);
      } else {
        const subcount::count_type count = counts.at(row, column);
        at = count.high() == 0 ? put_number(at, count.low()) : put_text(at, to_string(count));
      }
      for (const char c : between) *at++ = c;
    }
    if (layout.start) layout.start(text, row);
    text.append(cells.data(), at - between.size()).append(layout.end);
    if (text.size() < block) continue;
    out << text;
    text.clear();
  }
  out << text;
}

}  // namespace cli
