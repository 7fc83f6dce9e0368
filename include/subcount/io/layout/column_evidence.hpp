// Guesses which two columns of a table hold the endpoints of its edges, when their names do not
// say.
//
// Every pair of columns gets a score from a sample of the rows. True endpoints use the same labels,
// seldom have the same label in one row, and seldom repeat a pair. A column that only rises is more
// likely a row number or a time. By custom, the endpoints come first and weights after them. Each
// such sign adds or takes away points. A pair that leads clearly is read, and otherwise the best
// pairs are offered to the user.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "subcount/io/layout/column_names.hpp"
#include "subcount/io/layout/column_values.hpp"
#include "subcount/io/layout/end_names.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

namespace points {

/// The customary pair, which is normally the first two columns, is read if it leads all others by
/// so many points.
inline constexpr double margin = 2;
/// Any other pair must lead by this, and have `convincing` points. If no pair is read, the message
/// offers those that trail the best by less than this.
inline constexpr double wide_margin = 4;
inline constexpr double convincing = 5;

inline constexpr double same_labels = 10;  ///< for all the same; in proportion for fewer

// These are scaled by how far the two columns use the same labels, since loops and repeats mean
// something only if both columns name one set of vertices.
inline constexpr double most_for_no_loops = 4;    ///< one for each loop that chance would give
inline constexpr double lower_end_first = 3;      ///< in every row, or in none
inline constexpr double simple_as_it_stands = 4;  ///< the customary pair, with no loop or repeat
inline constexpr double some_loops = -3;
inline constexpr double all_loops = -8;
inline constexpr double all_repeats = -4;
inline constexpr double unrelated = -2;  ///< with repeats, and with loops as chance would have them

inline constexpr double shared_words = 2;  ///< which, unlike numbers, never meet by chance
inline constexpr double some_repeats = -1;
inline constexpr double serial_column = -3;
inline constexpr double category_column = -2.5;
inline constexpr double word_and_number = -1;
inline constexpr double one_to_one = -1.5;   ///< a matching, or a list of names
inline constexpr double name_of_an_id = -5;  ///< the same, with pairs that come again

inline constexpr double first_two = 1.5;
inline constexpr double late_number = -2.5;
inline constexpr double twin_names = 4;
inline constexpr double vertex_names = 2;
inline constexpr double named_id = -3;  ///< more often of the edge than of an end

}  // namespace points

/// What is known of the columns before their values are seen.
struct column_clues {
  std::vector<std::size_t> open{};         ///< the positions that may hold an end
  std::optional<column_pair> customary{};  ///< the pair that is read if nothing speaks against it
  const row* header = nullptr;             ///< if its names say anything
};

struct weighed_pair {
  column_pair columns;
  double by_values;
  double by_custom;

  [[nodiscard]] double total() const { return by_values + by_custom; }
};

class column_evidence {
 public:
  /// Scores a small sample of rows, and then larger ones until the choice is clear.
  column_evidence(const line_reader& body, const dialect& style, const column_clues& clues)
      : clues_(clues) {
    constexpr std::size_t first_rows = 256;
    constexpr std::size_t growth = 16;
    constexpr std::size_t most_rows = 65'536;
    for (std::size_t rows = first_rows; rows <= most_rows; rows *= growth) {
      const column_values values(body, style, clues.open, rows);
      has_few_of_the_rows_ = !values.is_whole() && rows < most_rows;
      weigh_pairs(values.columns());
      if (values.is_whole() || is_settled(rows > first_rows)) break;
    }
  }

  /// The pair to read, if the evidence leaves one.
  [[nodiscard]] std::optional<column_pair> choice() const {
    if (pairs_.empty()) return std::nullopt;
    const weighed_pair& best = pairs_[0];
    const bool is_customary = best.columns == clues_.customary;
    const double lead = is_customary ? points::margin : points::wide_margin;
    if (pairs_.size() > 1 && is_within(lead, pairs_[1])) return std::nullopt;
    if (!is_customary && !is_convincing(best)) return std::nullopt;
    return best.columns;
  }

  /// The pairs to offer where there is no choice, best first.
  [[nodiscard]] std::vector<column_pair> offers() const {
    constexpr std::size_t most = 6;
    std::vector<column_pair> close;
    for (const weighed_pair& pair : pairs_) {
      const bool is_clean =
          pair.by_values >= 0 && pairs_[0].total() < points::convincing + points::margin;
      if (close.size() < most && (is_clean || is_within(points::wide_margin, pair))) {
        close.push_back(pair.columns);
      }
    }
    return close;
  }

 private:
  /// With fewer rows, a column may rise or repeat itself by chance.
  static constexpr std::size_t few_rows = 8;

  [[nodiscard]] bool is_within(double distance, const weighed_pair& pair) const {
    return pair.total() + distance > pairs_[0].total();
  }

  /// Fewer than four rows are too few to overrule custom, except for columns 1 and 3 of a table
  /// with no header, since "subject verb object" is a common layout too.
  [[nodiscard]] bool is_convincing(const weighed_pair& pair) const {
    constexpr std::size_t fewest_rows = 4;
    const bool is_sentence = clues_.header == nullptr && pair.columns == column_pair{0, 2};
    return pair.total() >= points::convincing && (rows_ >= fewest_rows || is_sentence);
  }

  /// Whether there is a choice that more rows are unlikely to change, because no other pair has a
  /// score by values that is both good and close to it.
  [[nodiscard]] bool is_settled(bool may_be_unusual) const {
    if (!choice() || (choice() != clues_.customary && !may_be_unusual)) return false;
    return std::ranges::all_of(pairs_.begin() + 1, pairs_.end(), [&](const weighed_pair& rival) {
      return rival.by_values < std::max(pairs_[0].by_values - 1, points::margin);
    });
  }

  /// In a few rows of small numbers, any two columns may look like endpoints by chance. So a later
  /// pair is scored only if it avoids the first column, and that column's numbers lie in a quite
  /// different range.
  [[nodiscard]] bool is_mere_chance(std::size_t i, std::size_t j,
                                    const std::vector<column_facts>& all) const {
    if (j < 2 || all[j].cells.size() >= few_rows || clues_.header != nullptr || !clues_.customary ||
        !all[0].is_whole() || !all[1].is_whole() || !all[j].is_whole()) {
      return false;
    }
    const double low = std::min(all[i].low, all[j].low);
    const double high = std::max(all[i].high, all[j].high);
    return i == 0 || (2 * all[0].high >= low && all[0].low <= 2 * high);
  }

  void weigh_pairs(const std::vector<column_facts>& columns) {
    pairs_.clear();
    rows_ = columns.empty() ? 0 : columns[0].cells.size();
    for (std::size_t i = 0; i < columns.size(); ++i) {
      for (std::size_t j = i + 1; j < columns.size(); ++j) {
        if (is_mere_chance(i, j, columns)) continue;
        if (const std::optional<double> by_values = weigh_values(columns[i], columns[j])) {
          pairs_.push_back({{columns[i].position, columns[j].position},
                            *by_values,
                            weigh_custom(columns[i], columns[j], columns)});
        }
      }
    }
    std::stable_sort(pairs_.begin(), pairs_.end(),
                     [](const auto& a, const auto& b) { return a.total() > b.total(); });
  }

  /// How far two columns use the same labels, from 0 to 1. A small sample shares few labels even
  /// between true endpoints. So half of the score is for what it can show: that the ranges of
  /// numbers overlap, or that any word is shared at all.
  [[nodiscard]] double likeness(const column_facts& a, const column_facts& b,
                                const pair_facts& pair) const {
    if (!a.is_whole() || !b.is_whole())
      return pair.shared_labels > 0 ? (1 + pair.shared_labels) / 2 : 0;
    constexpr double by_chance = 0.2;  // small numbers of any kind overlap somewhat
    const double shared_range =
        std::max(std::min(a.high, b.high) - std::max(a.low, b.low) + 1, 0.0) /
        (std::max(a.high, b.high) - std::min(a.low, b.low) + 1);
    const double shared =
        has_few_of_the_rows_ ? shared_range : (shared_range + pair.shared_labels) / 2;
    // Rescaled, so that an overlap by chance gives 0 and a full one still gives 1.
    return std::max((shared - by_chance) / (1 - by_chance), 0.0);
  }

  /// Whether a column looks like row numbers, or like Unix times in seconds or milliseconds. The
  /// bounds are the years 1985 and 2065.
  static bool is_serial(const column_facts& column) {
    const bool is_time = (column.low > 5e8 && column.high < 3e9) ||  //
                         (column.low > 5e11 && column.high < 3e12);
    return column.is_whole() && column.cells.size() >= few_rows &&
           (column.only_rises || (is_time && (column.never_falls || column.position > 1)));
  }

  /// Whether a column has only a few values, as a type, a layer or a rating does. A few numbers
  /// could also be the hubs of a graph, so numbers count only if some pair repeats.
  static bool is_category(const column_facts& column, const pair_facts& pair, std::size_t few) {
    return (column.has_words || pair.repeats() > 0) && column.labels <= few &&
           2 * column.labels <= column.cells.size();
  }

  /// The score that two columns would have if they used exactly the same labels.
  static double weigh_as_edges(const pair_facts& pair, bool may_be_ordered) {
    double sum = points::same_labels + points::all_repeats * pair.repeats();
    // Far fewer loops than unrelated columns would have are a sign of the edges of a simple graph.
    if (4 * pair.loops <= pair.chance_loops) {
      sum += std::min(pair.chance_loops - pair.loops, points::most_for_no_loops);
    } else {
      sum += points::some_loops + points::all_loops * pair.loops / pair.rows;
      if (pair.repeats() > 0 && pair.loops <= 2 * pair.chance_loops + 1) sum += points::unrelated;
    }
    const bool is_ordered = may_be_ordered && pair.rows >= few_rows && pair.loops == 0 &&
                            (pair.rising == 0 || pair.rising == pair.rows);
    return is_ordered ? sum + points::lower_end_first : sum;
  }

  /// The score of two columns by their values, or nothing if they cannot be the endpoints.
  [[nodiscard]] std::optional<double> weigh_values(const column_facts& a,
                                                   const column_facts& b) const {
    const bool is_customary = clues_.customary == column_pair{a.position, b.position};
    const auto is_unfit = [](const column_facts& c) {
      return c.is_measure() || 2 * c.gaps > c.cells.size();
    };
    if (is_customary ? a.is_measure() != b.is_measure() : is_unfit(a) || is_unfit(b)) return {};
    const pair_facts pair = column_values::of_pair(a, b);
    if (!is_customary && (pair.rows == 0 || 2 * pair.loops > pair.rows)) return std::nullopt;
    if (pair.rows == 0) return 0;

    const double alike = likeness(a, b, pair);
    const bool has_serial = is_serial(a) || is_serial(b);
    double sum = alike * weigh_as_edges(pair, a.is_whole() && b.is_whole() && !has_serial);
    if (is_customary && !has_serial && pair.loops == 0 && pair.repeats() == 0) {
      sum += alike * points::simple_as_it_stands;
    }
    if (pair.repeats() > 0) sum += points::some_repeats;
    if (a.has_words && b.has_words && pair.shared_labels > 0) sum += points::shared_words;
    if (a.has_words != b.has_words) sum += points::word_and_number;

    const bool is_star = a.labels == 1 || b.labels == 1;
    const bool is_star_or_path = is_customary && (is_star || is_serial(a) == is_serial(b));
    if (has_serial && !is_star_or_path) sum += points::serial_column;

    constexpr std::size_t grades_of_a_rating = 5;
    const std::size_t few = 2 * alike < 1 ? few_rows : is_customary ? 0 : grades_of_a_rating;
    if (is_category(a, pair, few) || is_category(b, pair, few)) sum += points::category_column;

    const bool is_one_to_one =
        a.labels == b.labels && static_cast<double>(a.labels) == pair.distinct;
    if (is_one_to_one && pair.shared_labels == 0 && !is_star) {
      sum += pair.repeats() > 0 ? points::name_of_an_id : points::one_to_one;
    }
    return sum;
  }

  [[nodiscard]] double weigh_custom(const column_facts& a, const column_facts& b,
                                    const std::vector<column_facts>& all) const {
    double sum = 0;
    if (clues_.customary == column_pair{a.position, b.position}) sum += points::first_two;
    if (clues_.customary && (clues_.header == nullptr || (all[0].has_words && all[1].has_words))) {
      for (const column_facts* end : {&a, &b}) {
        if (end->position > (*clues_.customary)[1] && !end->has_words) sum += points::late_number;
      }
    }
    if (clues_.header == nullptr) return sum;
    const std::string left = name_key((*clues_.header)[a.position]);
    const std::string right = name_key((*clues_.header)[b.position]);
    if (are_twins(*clues_.header, {a.position, b.position})) sum += points::twin_names;
    if (left == "id" || right == "id") return sum + points::named_id;
    return names_vertices(left) && names_vertices(right) ? sum + points::vertex_names : sum;
  }

  column_clues clues_;
  std::vector<weighed_pair> pairs_;
  std::size_t rows_ = 0;  // that were weighed
  bool has_few_of_the_rows_ = false;
};

}  // namespace subcount::detail::io
