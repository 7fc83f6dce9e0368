#include "count_rows.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <subcount/batch.hpp>
#include <utility>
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

/// Appends the rows from `first` up to `last`.
void put_rows(std::string& text, const subcount::count_table& counts, const row_layout& layout,
              std::size_t first, std::size_t last) {
  const std::size_t columns = counts.columns();
  const bool narrow = counts.fits_64_bits();
  const std::string& between = layout.between;
  std::vector<char> cells(columns * (most_digits + between.size()));
  for (std::size_t row = first; row < last; ++row) {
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
  }
}

}  // namespace

// Threads spell out a round of blocks, while one of them writes the round before.
void write_rows(std::ostream& out, const subcount::count_table& counts, const row_layout& layout,
                unsigned threads) {
  constexpr std::size_t cells_in_block = std::size_t{1} << 14;
  constexpr std::size_t blocks_in_round = 64;
  const std::size_t rows = counts.rows();
  const std::size_t rows_in_block = 1 + cells_in_block / (counts.columns() + 1);
  std::vector<std::string> round(std::min(blocks_in_round, rows / rows_in_block + 1));
  std::vector<std::string> before(round.size());
  const auto write_before = [&] {
    for (const std::string& text : before) out << text;
  };
  for (std::size_t done = 0; done < rows && out; done += round.size() * rows_in_block) {
    const auto take_turn = [&](std::size_t task, const subcount::options&) {
      if (task == 0) return write_before();
      std::string text = std::move(round[task - 1]);  // apart from those of other threads
      text.clear();
      const std::size_t first = done + (task - 1) * rows_in_block;
      put_rows(text, counts, layout, first, std::min(first + rows_in_block, rows));
      round[task - 1] = std::move(text);
    };
    subcount::for_each_in_batch(round.size() + 1, take_turn,
                                {.threads = round.size() > 1 ? threads : 1});
    round.swap(before);
  }
  write_before();
}

}  // namespace cli
