// What stood in the columns that were not read. One with few values may say that some rows are no
// edges, or go the other way, and so may a weight of 0.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/layout/column_names.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

/// Counts each value of a column for as long as they are few, and its zeros throughout.
class value_tally {
 public:
  void add(std::string_view text) {
    const bool may_be_zero =
        !text.empty() && text[0] <= '0' && text.back() <= '0';  // as in -0.0e+00
    zeros_ += may_be_zero && is_zero(text) && is_number(text);
    if (has_many_) return;
    u64 key = 1;
    for (const char c : text)
      key = std::rotl(key, 8) * odd_multiplier + static_cast<unsigned char>(c);
    bool is_known = false;
    for (std::size_t i = 0; i < few; ++i) {  // no branch, since the values come in no order
      counts_[i] += keys_[i] == key;
      is_known |= keys_[i] == key;
    }
    if (!is_known) add_new(text, key);
  }

  [[nodiscard]] u64 zeros() const { return zeros_; }

  /// As in "-> 20, <- 11", the commonest first. Empty if there is one value, or if there are many.
  [[nodiscard]] std::string in_words() const {
    const bool are_measures =
        std::ranges::max(counts_) == 1 && std::ranges::all_of(texts_, is_value);
    if (has_many_ || texts_.size() < 2 || are_measures) return {};
    std::string words;
    for (auto left = counts_; std::ranges::max(left) != 0;) {
      const auto most = static_cast<std::size_t>(std::ranges::max_element(left) - left.begin());
      words += phrase(words.empty() ? "" : ", ", as_shown(texts_[most]), " ", left[most]);
      left[most] = 0;
    }
    return words;
  }

 private:
  static constexpr std::size_t few = 8;
  static constexpr u64 odd_multiplier = 0x9e3779b97f4a7c15;

  [[gnu::noinline]] void add_new(std::string_view text, u64 key) {
    has_many_ = texts_.size() == few;
    if (has_many_) return;
    keys_[texts_.size()] = key;
    counts_[texts_.size()] = 1;
    texts_.emplace_back(text);
  }

  std::array<u64, few> keys_{};
  std::array<u64, few> counts_{};
  std::vector<std::string> texts_;
  u64 zeros_ = 0;
  bool has_many_ = false;
};

class left_out_columns {
 public:
  /// The `ends` are read, and so are the columns of `types`.
  left_out_columns(std::size_t width, column_pair ends, column_pair types = {nowhere, nowhere}) {
    for (std::size_t c = 0; c < width && columns_.size() < most_columns; ++c) {
      if (c != ends[0] && c != ends[1] && c != types[0] && c != types[1]) columns_.push_back({c});
    }
  }

  void add(const row& fields) {
    for (column& each : columns_) each.values.add(fields[each.position]);
  }

  /// The same for the numbers after the second column, each behind a blank or the `delimiter`.
  void add_numbers(std::string_view rest, char delimiter) {
    for (column& each : columns_) {
      if (rest.empty()) return;
      std::size_t end =
          &each == &columns_.back() && columns_.size() < most_columns ? rest.size() : 1;
      while (end < rest.size() && rest[end] != delimiter && !is_blank(rest[end])) ++end;
      each.values.add({rest.data() + 1, end - 1});
      rest.remove_prefix(end);
    }
  }

  /// Weights are in a column that is named so, or in the third if it has no name or is the last.
  void add_notes(const row& header, note_list& notes) const {
    constexpr std::size_t third = 2;
    for (const auto& [position, values] : columns_) {
      const bool has_name = !header[position].empty() && !is_integer(header[position]);
      const std::string name =
          has_name ? excerpt(header[position]) : phrase("column ", position + 1);
      if (const std::string words = values.in_words(); !words.empty()) {
        notes.push_back(phrase("left out ", name, ": ", words));
      }
      const std::string key = has_name ? name_key(header[position]) : "";
      const bool may_hold_weights = !has_name || (columns_.size() == 1 && !names_attribute(key));
      const bool holds_weights = names_measure(key) || (position == third && may_hold_weights);
      if (values.zeros() == 0 || !holds_weights) continue;
      notes.push_back(phrase("kept ", counted(values.zeros(), "row"), " of weight 0 in ", name,
                             " (--where '", position + 1, " != 0' drops them)"));
    }
  }

 private:
  static constexpr std::size_t most_columns = 64;

  struct column {
    std::size_t position;
    value_tally values{};
  };

  std::vector<column> columns_;
};

}  // namespace subcount::detail::io
