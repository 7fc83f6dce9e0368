// The fast path through a table: rows that start with two plain numbers and hold no surprise.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstring>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/io/building/edge_vector.hpp"
#include "subcount/io/notes/left_out_columns.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

/// Makes room for an edge for each unread line, judging their number from places all over the text.
inline void reserve_rows(edge_vector& edges, const line_reader& lines) {
  constexpr std::size_t places = 64;
  constexpr std::size_t window = 512;
  const std::string_view text = lines.unread();
  if (text.size() < places * window) return;
  std::size_t rows = 0;
  for (std::size_t i = 0; i < places; ++i) {
    const char* const start = text.data() + text.size() / places * i;
    for (std::size_t k = 1; k < window; ++k)
      rows += ends_line(start[k]) && !ends_line(start[k - 1]);
  }
  reserve_edges(edges, text.size() / (places * window) * (rows + rows / 16) + rows);
}

/// Reads a plain number below 2^32, eight digits at a time, and moves past it. Returns 2^32 or more
/// if there is none. Eleven bytes must be readable.
inline u64 take_small_number(const char*& at) {
  constexpr u64 none = ~u64{0};
  constexpr u64 ones = 0x0101010101010101;
  u64 word = 0;
  std::memcpy(&word, at, sizeof word);
  if constexpr (std::endian::native == std::endian::big) word = __builtin_bswap64(word);
  word ^= ones * '0';
  const u64 not_digits = (word | (word + ones * 0x76)) & ones * 0x80;
  const int length = std::countr_zero(not_digits) / 8;
  if (length == 0 || (at[0] == '0' && length > 1)) return none;
  word <<= 64 - 8 * length;
  word = (word * 10 + (word >> 8)) & 0x00FF00FF00FF00FF;
  word = (word * 100 + (word >> 16)) & 0x0000FFFF0000FFFF;
  word = (word * 10000 + (word >> 32)) & 0xFFFFFFFF;
  at += length;
  if (length < 8) return word;
  for (int more = 0; more < 3 && is_digit(*at); ++more) {
    word = word * 10 + static_cast<u64>(*at++ - '0');
  }
  return word;
}

struct number_row_form {
  char delimiter = ' ';  ///< a space stands for either blank
  std::size_t columns = 2;
  u64 bound = u64{1} << 32;  ///< both numbers are below it
  u64 most_edges = ~u64{0};
  left_out_columns* left_out = nullptr;  ///< is shown the further columns
  unsigned threads = 1;                  ///< with more, there is no `most_edges`
};

/// Moves past the columns after the second, if they are as many numbers as `form` asks for.
inline bool skip_further_numbers(const char*& at, const char* end, const number_row_form& form) {
  for (std::size_t column = 2; column < form.columns; ++column) {
    if (*at != form.delimiter && (form.delimiter != ' ' || *at != '\t')) return false;
    const char* const start = ++at;
    while (at < end &&
           (is_digit(*at) || *at == '.' || *at == '-' || *at == '+' || to_lower(*at) == 'e')) {
      ++at;
    }
    if (at == start || at >= end) return false;
  }
  return true;
}

/// Adds an edge for each row from `row` on that starts before `end`, and returns where it stopped.
/// It stops early at a row that is not exactly of this form. Left to itself, g++ runs out of
/// its budget for inlining before it reaches this loop.
[[gnu::flatten]] inline const char* read_number_rows(const char* row, const char* end,
                                                     const number_row_form form,
                                                     edge_vector& edges) {
  const char other_delimiter = form.delimiter == ' ' ? '\t' : form.delimiter;
  while (row < end && edges.size() < form.most_edges) {
    const char* at = row;
    const u64 from = take_small_number(at);
    if (from >= form.bound || (*at != form.delimiter && *at != other_delimiter)) break;
    if (*++at == ' ') ++at;
    const u64 to = take_small_number(at);
    const char* const further = at;
    if (to >= form.bound || !skip_further_numbers(at, end, form)) break;
    const std::string_view numbers(further, at);
    if (*at != '\n') {
      if (*at == ' ') ++at;
      if (*at == '\r' && at[1] == '\n') ++at;
      if (!ends_line(*at) || (*at == '\r' && at[1] == '\r')) break;
    }
    if (!numbers.empty() && form.left_out != nullptr)
      form.left_out->add_numbers(numbers, form.delimiter);
    edges.push_back({static_cast<u32>(from), static_cast<u32>(to)});
    row = at + 1;
  }
  return row;
}

/// The bytes that a thread reads at once.
inline constexpr std::size_t bytes_per_piece = std::size_t{1} << 18;

/// The same for rows of two numbers, on several threads. The text is read in rounds of a few
/// pieces, so little is lost at a row that stops it. In each, one thread adds the edges of the
/// round before.
inline const char* share_number_rows(const char* row, const char* end, const number_row_form form,
                                     edge_vector& edges, crew& work) {
  struct piece {
    edge_vector edges;
    const char* last = nullptr;
    const char* stop = nullptr;
  };
  constexpr std::size_t pieces_per_worker = 8;
  std::vector<piece> round(pieces_per_worker * work.workers());
  std::vector<piece> before(round.size());
  const auto add_before = [&] {
    for (piece& each : before) {
      edges.insert(edges.end(), each.edges.begin(), each.edges.end());
      each.edges.clear();
    }
  };
  const auto start_of = [&](std::size_t i) {
    if (i * bytes_per_piece >= static_cast<std::size_t>(end - row)) return end;
    return i == 0 ? row : std::min(end, std::find(row + i * bytes_per_piece, end, '\n') + 1);
  };
  for (bool is_going = true; is_going && row < end; round.swap(before)) {
    work.for_each_part(round.size() + 1, [&](unsigned, std::size_t i) {
      if (i == round.size()) return add_before();
      edge_vector own = std::move(round[i].edges);  // apart from those of other threads
      round[i].last = start_of(i + 1);
      round[i].stop = read_number_rows(start_of(i), round[i].last, form, own);
      round[i].edges = std::move(own);
    });
    for (piece& each : round) {
      if (!is_going) each.edges.clear();
      if (is_going) row = each.stop;
      is_going = is_going && each.stop == each.last && each.last != end;
    }
  }
  add_before();
  return row;
}

/// Adds an edge for each row in turn. Stops before a row that is not exactly of this form, and near
/// the end of the text; those rows are left to the caller's general code.
inline void take_number_rows(line_reader& lines, const number_row_form form, edge_vector& edges) {
  constexpr std::size_t margin = 32;  // more than two numbers and their separators take
  const std::string_view text = lines.unread();
  if (text.size() <= margin) return;
  const char* const end = text.data() + text.size() - margin;
  // Threads start only after a long run of such rows, which makes it likely that more will follow.
  constexpr std::size_t long_run = 4 * bytes_per_piece;
  const bool may_share = form.threads != 1 && form.columns == 2 && text.size() > 2 * long_run;
  const char* row =
      read_number_rows(text.data(), may_share ? text.data() + long_run : end, form, edges);
  if (may_share && row >= text.data() + long_run) {
    constexpr std::size_t usual_bytes_per_row = 12;
    edge_crew work(form.threads, text.size() / usual_bytes_per_row);
    // Where lines end in a carriage return alone, there is no place to cut.
    row = work.workers() > 1 && row[-1] == '\n' ? share_number_rows(row, end, form, edges, work)
                                                : read_number_rows(row, end, form, edges);
  }
  if (row != text.data()) lines.skip(static_cast<std::size_t>(row - text.data()));
}

}  // namespace subcount::detail::io
