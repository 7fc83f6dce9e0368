#include "charts.hpp"

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstdint>
#include <numeric>
#include <sstream>
#include <utility>

#include "chart.hpp"
#include "text.hpp"

namespace pictures {
namespace {

/// There are thousands of directed patterns, and more typed ones.
constexpr std::size_t usual_top = 40;

/// The places of the rows, from the greatest `key` to the least. Equal ones keep their order.
template <std::copyable Row, std::invocable<const Row&> Key>
std::vector<std::size_t> ranking(const std::vector<Row>& rows, Key key) {
  std::vector<std::size_t> places(rows.size());
  std::iota(places.begin(), places.end(), 0);
  std::ranges::stable_sort(places, [&](auto a, auto b) { return key(rows[b]) < key(rows[a]); });
  return places;
}

template <std::copyable Row>
void keep_only(std::vector<Row>& rows, const std::vector<std::size_t>& places) {
  std::vector<Row> kept;
  kept.reserve(places.size());
  for (const std::size_t place : places) kept.push_back(rows[place]);
  rows = std::move(kept);
}

/// Keeps, in their order, the `most` rows of the greatest `key`.
template <std::copyable Row, std::invocable<const Row&> Key>
void keep_greatest(std::vector<Row>& rows, std::size_t most, Key key) {
  std::vector<std::size_t> places = ranking(rows, key);
  places.resize(std::min(places.size(), most));
  std::ranges::sort(places);
  keep_only(rows, places);
}

/// As in "These are the 40 most common".
std::string these_are_the(std::size_t count, const std::string& superlative) {
  return (count == 1 ? "This is the " : "These are the " + grouped(count) + " ") + superlative;
}

/// Labels the powers of ten from 10^`first` on, or some of them if they are crowded.
void draw_decades(chart& frame, int first, int decades, double start, double width) {
  constexpr double room_for_label = 34;
  const auto step = static_cast<int>(std::ceil(room_for_label * decades / width));
  for (int exponent = 0; exponent <= decades; exponent += step)
    frame.grid_line(start + width * exponent / decades, power_of_ten(first + exponent));
}

std::string axis_of_copies(bool is_induced) {
  return std::string(is_induced ? "Induced copies" : "Copies") + " (logarithmic scale)";
}

/// The estimate and its interval, with enough digits to tell the ends of the interval apart.
std::vector<std::string> cells_of(const subcount::estimate& copies) {
  constexpr double most_digits = 6;
  if (copies.value == 0)
    return {"0", copies.high < 1 ? "none" : "not hit; at most " + with_digits(copies.high, 2)};
  const double whole_digits = std::floor(std::log10(copies.value)) + 1;
  if (copies.low == copies.high) {
    constexpr double exact_in_a_double = 0x1p53;
    return {copies.value < exact_in_a_double
                ? grouped(static_cast<std::uint64_t>(std::llround(copies.value)))
                : with_digits(copies.value, static_cast<int>(most_digits)),
            "exact"};
  }
  const double telling = whole_digits + 1 - std::floor(std::log10(copies.high - copies.low));
  const auto digits =
      static_cast<int>(std::max(2.0, std::min({telling, whole_digits, most_digits})));
  return {with_digits(copies.value, digits),
          with_digits(copies.low, digits) + " to " + with_digits(copies.high, digits)};
}

/// The z-score, which is infinite where all samples agree and the graph differs from them.
double score_of(const scored_figure& bar) {
  if (!std::isnan(bar.z)) return bar.z;
  return bar.p_high < 1 ? HUGE_VAL : -HUGE_VAL;
}

/// Among equal scores, the commoner pattern counts as the greater.
auto extremity_of(const scored_figure& bar) {
  return std::pair(std::abs(score_of(bar)), bar.count);
}

/// With types, a great many rare classes are in no sample. The commonest of them get a quarter of
/// the `most` rows, and any that the bars leave free.
void thin_out_unscored(std::vector<scored_figure>& bars, std::size_t most) {
  const auto is_scored = [&](std::size_t place) { return !std::isnan(bars[place].z); };
  std::vector<std::size_t> places = ranking(bars, extremity_of);
  const auto scored = static_cast<std::size_t>(std::ranges::count_if(places, is_scored));
  const std::size_t unscored = places.size() - scored;
  const std::size_t kept = std::min(unscored, std::max(most / 4, most - std::min(most, scored)));
  places.erase(places.begin() + static_cast<std::ptrdiff_t>(kept),
               places.begin() + static_cast<std::ptrdiff_t>(unscored));
  std::ranges::sort(places);
  keep_only(bars, places);
}

/// The count, the mean and deviation of the samples, z, and the p-value on the side of z.
std::vector<std::string> cells_of(const scored_figure& bar) {
  const auto written = [&](double number) {
    constexpr double least_whole = 100;
    constexpr double least_with_a_power = 1e7;
    if (number >= least_with_a_power) return with_digits(number, 4);
    if (bar.sd >= least_whole || number >= 10 * least_whole)
      return grouped(static_cast<std::uint64_t>(std::llround(number)));
    return number != 0 && number < 0.1 ? with_digits(number, 1) : with_decimals(number, 1);
  };
  const bool has_spread = !std::isnan(bar.sd);
  return {grouped(bar.count), written(bar.mean) + (has_spread ? " ± " + written(bar.sd) : ""),
          std::isnan(bar.z) ? "n/a" : with_decimals(bar.z, 1),
          with_digits(score_of(bar) < 0 ? bar.p_low : bar.p_high, 2)};
}

/// Where the scale ends. Among many patterns, each has only a small share of the norm.
double end_of_profile(double longest_bar) {
  for (const double end : {0.02, 0.04, 0.1, 0.2, 0.4}) {
    if (longest_bar > 0 && longest_bar <= end) return end;
  }
  return 1;
}

std::vector<std::string> notes_on(const random_graphs& samples) {
  const std::string number = samples.count == 0 ? "the" : grouped(samples.count);
  std::vector<std::string> notes{
      "Random is the mean ± standard deviation in " + number + " random " +
          (samples.count == 1 ? "graph" : "graphs") + " with the same degrees.",
      "Each p-value is one-sided, in the direction of z, and is not corrected for multiple tests."};
  if (!samples.are_mixed)
    notes.emplace_back(
        "The random graphs could not be shown to be well mixed, so a motif may look like chance.");
  return notes;
}

}  // namespace

void draw_census(std::ostream& out, std::vector<counted_figure> bars, bool is_induced,
                 const chart_options& how) {
  constexpr double stub = 6;  // the bar of a count of 1
  constexpr double decades_width = 440;
  chart_content content{how.title, axis_of_copies(is_induced), stub + decades_width};
  const auto count_of = [](const counted_figure& bar) { return bar.count; };
  const std::size_t all = bars.size();
  const bool has_types = all != 0 && bars.front().shape.with_types() != nullptr;
  const bool may_be_long = has_types || (all != 0 && bars.front().shape.is_directed());
  const std::size_t by_default = may_be_long ? usual_top : all;
  if (const std::size_t most = how.top != 0 ? how.top : by_default; all > most) {
    std::erase_if(bars, [](const counted_figure& bar) { return bar.count == 0; });
    std::string note =
        grouped(bars.size()) +
        (has_types ? " classes occur." : " of the " + grouped(all) + " patterns occur.");
    if (bars.size() > most) note += " " + these_are_the(most, "most common.");
    content.notes.push_back(note);
    keep_greatest(bars, most, count_of);
  }
  if (all == 0) content.notes.emplace_back("No pattern occurs.");
  if (how.sort) keep_only(bars, ranking(bars, count_of));

  subcount::count_type largest;
  for (const auto& [shape, count] : bars) {
    largest = std::max(largest, count);
    content.rows.push_back({shape, {}});
  }
  const auto decades = static_cast<int>(to_string(largest).size());
  const auto end_of = [&](subcount::count_type count) {
    return stub +
           (count != 0 ? decades_width * std::log10(static_cast<double>(count)) / decades : 0);
  };
  content.room_after_scale =
      std::max(8.0, end_of(largest) + 6 + room_for(grouped(largest)) - content.scale_width);
  chart frame(out, content);
  draw_decades(frame, 0, decades, stub, decades_width);
  for (std::size_t row = 0; row < bars.size(); ++row) {
    const subcount::count_type count = bars[row].count;
    if (count != 0) frame.bar(row, 0, end_of(count), bar_ink);
    frame.label(row, end_of(count) + 6, grouped(count), "start");
  }
  frame.finish();
}

void draw_estimates(std::ostream& out, std::vector<estimated_figure> marks, bool is_induced,
                    double confidence, const chart_options& how) {
  constexpr std::size_t patterns_on_six_vertices = 112;
  constexpr double width = 380;
  std::ostringstream percent;
  percent << 100 * confidence << '%';
  chart_content content{
      .title = how.title,
      .axis = axis_of_copies(is_induced),
      .scale_width = width,
      .room_after_scale = 10,
      .heads = {"Estimate", percent.str() + " interval"},
      .notes = {"Dots are estimates, and lines their " + percent.str() + " intervals."}};
  const auto value_of = [](const estimated_figure& mark) { return mark.copies.value; };
  const std::size_t all = marks.size();
  const std::size_t by_default = all > patterns_on_six_vertices ? usual_top : all;
  if (const std::size_t most = how.top != 0 ? how.top : by_default; all > most) {
    std::erase_if(marks, [](const estimated_figure& mark) { return mark.copies.value == 0; });
    keep_greatest(marks, most, value_of);
    const std::string among = " of " + grouped(all) + " patterns.";
    content.notes.push_back(marks.empty() ? "The draws hit none" + among
                                          : these_are_the(marks.size(), "most common") + among);
  }
  if (how.sort) keep_only(marks, ranking(marks, value_of));

  double largest = 1;
  double least = HUGE_VAL;
  for (const auto& [shape, copies] : marks) {
    if (std::isfinite(copies.high)) largest = std::max(largest, copies.high);
    if (copies.high >= 1) least = std::min(least, copies.low);
    content.rows.push_back({shape, cells_of(copies)});
  }
  // Dots need no baseline, so the scale covers just the intervals.
  const auto first = static_cast<int>(std::log10(std::clamp(least, 1.0, largest)));
  const int decades = static_cast<int>(std::log10(largest)) + 1 - first;
  const auto place_of = [&](double copies) {
    return width * std::clamp((std::log10(std::max(copies, 1.0)) - first) / decades, 0.0, 1.0);
  };
  chart frame(out, content);
  draw_decades(frame, first, decades, 0, width);
  for (std::size_t row = 0; row < marks.size(); ++row) {
    const subcount::estimate& copies = marks[row].copies;
    if (copies.high >= 1) frame.interval(row, place_of(copies.low), place_of(copies.high));
    if (copies.value != 0) frame.dot(row, place_of(copies.value));
  }
  frame.finish();
}

void draw_profile(std::ostream& out, std::vector<scored_figure> bars, const random_graphs& samples,
                  const chart_options& how) {
  constexpr double half = 160;
  chart_content content{.title = how.title,
                        .axis = "z-score, normalised so that the squares add up to 1",
                        .scale_width = 2 * half,
                        .room_after_scale = 10,
                        .heads = {"Count", "Random", "z", "p"},
                        .notes = notes_on(samples)};
  const std::size_t unvarying = std::erase_if(bars, [](const scored_figure& bar) {
    return std::isnan(bar.z) && std::min(bar.p_high, bar.p_low) >= 1;
  });
  if (bars.empty()) {
    content.notes = {"No pattern has a z-score."};
  } else if (unvarying != 0) {
    content.notes.push_back(
        (unvarying == 1 ? "One pattern is" : grouped(unvarying) + " patterns are") +
        " left out for having the same count in the graph and in all random graphs.");
  }
  double norm = 0;
  for (const scored_figure& bar : bars) norm = std::hypot(norm, std::isnan(bar.z) ? 0 : bar.z);
  const std::size_t all = bars.size();
  if (const std::size_t most = how.top != 0 ? how.top : usual_top; all > most) {
    if (bars.front().shape.with_types() != nullptr) thin_out_unscored(bars, most);
    keep_greatest(bars, most, extremity_of);
    content.notes.push_back(these_are_the(bars.size(), "furthest from chance of ") + grouped(all) +
                            " patterns.");
  }
  if (how.sort) {
    keep_only(bars, ranking(bars, [](const scored_figure& bar) {
                return std::pair(score_of(bar), bar.count);
              }));
  }

  double longest = 0;
  for (const scored_figure& bar : bars) {
    if (std::abs(bar.z) > 0) longest = std::max(longest, std::abs(bar.z) / norm);
    content.rows.push_back({bar.shape, cells_of(bar)});
  }
  const double end = end_of_profile(longest);
  chart frame(out, content);
  for (const double mark : {-1.0, -0.5, 0.0, 0.5, 1.0})
    frame.grid_line(half + half * mark, with_decimals(end * mark, end < 0.2 ? 2 : 1), mark == 0);
  for (std::size_t row = 0; row < bars.size(); ++row) {
    const double z = score_of(bars[row]);
    if (z == HUGE_VAL) {
      frame.label(row, half + 6, "more than in any sample", "start");
    } else if (z == -HUGE_VAL) {
      frame.label(row, half - 6, "fewer than in any sample", "end");
    } else if (z != 0) {
      const double width = half * std::abs(z) / norm / end;
      frame.bar(row, z < 0 ? half - width : half, width, z < 0 ? deficit_ink : bar_ink);
    }
  }
  frame.finish();
}

}  // namespace pictures
