#include "charts.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <string_view>
#include <utility>

#include "svg.hpp"

namespace cli {
namespace {

/// There are thousands of directed patterns, and more typed ones.
constexpr std::size_t most_bars = 40;
constexpr std::string_view bar_ink = "#3d85c6";
constexpr std::string_view deficit_ink = "#d9772b";
constexpr std::string_view grid_ink = "#e2e2e2";

/// As in "1,234,567".
std::string grouped(subcount::count_type count) {
  std::string digits = to_string(count);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

std::string power_of_ten(std::size_t exponent) {
  constexpr std::array raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  if (exponent < 2) return exponent == 0 ? "1" : "10";
  std::string text = "10";
  for (const char digit : std::to_string(exponent))
    text += raised.at(static_cast<std::size_t>(digit - '0'));
  return text;
}

/// To two digits, as in "4.2", "420" or "4.2 × 10⁶".
std::string to_two_digits(double number) {
  constexpr double least_with_a_power = 1000;
  if (number == 0) return "0";
  const double unit = std::pow(10, std::floor(std::log10(number)) - 1);
  const double kept = std::round(number / unit) * unit;
  if (kept < least_with_a_power) return with_decimals(kept, kept < 1 ? 2 : kept < 10 ? 1 : 0);
  const double exponent = std::floor(std::log10(kept) + 1e-9);
  return with_decimals(kept / std::pow(10, exponent), 1) + " × " +
         power_of_ten(static_cast<std::size_t>(exponent));
}

/// Keeps, in their order, the `most_bars` of the greatest `size`, and none whose size is 0.
template <class Bar, std::invocable<const Bar&> Size>
void keep_largest(std::vector<Bar>& bars, Size size) {
  std::vector<std::pair<double, std::size_t>> ranking;
  for (std::size_t i = 0; i < bars.size(); ++i) {
    if (size(bars[i]) != 0) ranking.emplace_back(-size(bars[i]), i);
  }
  std::ranges::sort(ranking);
  ranking.resize(std::min(ranking.size(), most_bars));
  std::ranges::sort(ranking, {}, [](const auto& place) { return place.second; });
  std::vector<Bar> kept;
  kept.reserve(ranking.size());
  for (const auto& place : ranking) kept.push_back(bars[place.second]);
  bars = kept;
}

/// With types, a great many rare classes are in no sample. Only the commonest of them stay, so that
/// they leave room for the bars.
void thin_out_unscored(std::vector<scored_figure>& bars) {
  constexpr std::ptrdiff_t most_unscored = most_bars / 4;
  const auto unscored = std::stable_partition(
      bars.begin(), bars.end(), [](const scored_figure& bar) { return !std::isinf(bar.z); });
  std::stable_sort(unscored, bars.end(), [](const scored_figure& a, const scored_figure& b) {
    return a.count > b.count;
  });
  if (bars.end() - unscored > most_unscored) bars.erase(unscored + most_unscored, bars.end());
}

template <std::copyable Bar>
std::vector<subcount::typed::pattern> typed_patterns_of(const std::vector<Bar>& bars) {
  std::vector<subcount::typed::pattern> patterns;
  for (const Bar& bar : bars) {
    if (bar.shape.with_types() != nullptr) patterns.push_back(*bar.shape.with_types());
  }
  return patterns;
}

/// Arrows need more room than lines, and types more still.
double figure_radius(const figure& shape) {
  if (shape.with_types() == nullptr) return shape.is_directed() ? 30 : 14;
  constexpr std::array by_vertices{0.0, 0.0, 30.0, 36.0, 52.0, 60.0};
  return by_vertices.at(shape.with_types()->vertex_count());
}

/// A title, a legend of any types, and rows that each start with a pattern.
class chart {
 public:
  static constexpr double scale_width = 480;

  template <std::copyable Bar>
  chart(std::ostream& out, const std::string& title, const std::string& remark,
        const std::vector<Bar>& bars, double margin)
      : has_types_(!bars.empty() && bars.front().shape.with_types() != nullptr),
        radius_(largest_radius(bars)),
        left_(has_types_ ? 160 + 2 * (radius_ + type_radius) : 220),
        key_(typed_patterns_of(bars), "no type", left_ + scale_width + margin - 32),
        top_((remark.empty() ? 72 : 88) + key_.height()),
        bottom_(top_ + height_of(bars)),
        picture_(out, {left_ + scale_width + margin, bottom_ + 36}, title),
        next_row_(top_) {
    picture_.text({16, 24}, title, {16, "start"});
    if (!remark.empty()) picture_.text({16, 46}, remark, {12, "start", faint_ink});
    key_.draw(picture_, {16, top_ - key_.height() - 30});
  }

  /// Where the scale starts.
  [[nodiscard]] double left() const { return left_; }

  void grid_line(double x, const std::string& label) {
    picture_.line({x, top_ - 4}, {x, bottom_ + 4}, grid_ink, 1);
    for (const double y : {top_ - 16, bottom_ + 16})
      picture_.text({x, y}, label, {.colour = faint_ink});
  }

  /// Starts the next row.
  void pattern(const figure& shape) {
    y_ = next_row_ + row_height(shape) / 2;
    next_row_ += row_height(shape);
    const double reach = radius_ + (has_types_ ? type_radius : 0);
    picture_.text({left_ - 2 * reach - 24, y_}, shape.caption(), {.anchor = "end"});
    const point centre{left_ - reach - 12, y_};
    if (has_types_) {
      shape.draw_typed(picture_, centre, figure_radius(shape), type_radius, key_);
    } else {
      shape.draw_small(picture_, centre, radius_);
    }
  }

  void bar(double from, double width, std::string_view colour) {
    picture_.rectangle({from, y_ - 10}, {width, 20}, colour);
  }
  /// A line with a tick at each end.
  void interval(double from, double to) {
    picture_.line({from, y_}, {to, y_}, ink, 1.5);
    for (const double x : {from, to}) picture_.line({x, y_ - 7}, {x, y_ + 7}, ink, 1.5);
  }
  void dot(double x) { picture_.circle({x, y_}, 3.5, bar_ink, "none"); }
  void label(double x, const std::string& text, std::string_view anchor) {
    picture_.text({x, y_}, text, {.anchor = anchor});
  }
  void finish() { picture_.finish(); }

 private:
  static constexpr double type_radius = 8;  // of a vertex that shows its type

  static double row_height(const figure& shape) {
    return 2 * figure_radius(shape) + 10 + (shape.with_types() != nullptr ? type_radius : 0);
  }
  static double height_of(const auto& bars) {
    double height = 0;
    for (const auto& bar : bars) height += row_height(bar.shape);
    return height;
  }
  static double largest_radius(const auto& bars) {
    double largest = 0;
    for (const auto& bar : bars) largest = std::max(largest, figure_radius(bar.shape));
    return largest;
  }

  bool has_types_;
  double radius_;
  double left_;
  legend key_;
  double top_;
  double bottom_;
  svg picture_;
  double next_row_;
  double y_ = 0;
};

}  // namespace

void draw_census(std::ostream& out, const std::string& title, std::vector<counted_figure> bars) {
  constexpr double stub = 6;  // the bar of a count of 1
  std::string remark = bars.empty() ? "No pattern occurs." : "";
  if (bars.size() > most_bars && bars.front().shape.with_types() != nullptr) {
    remark = grouped(bars.size()) + " classes occur. These are the " + std::to_string(most_bars) +
             " most common.";
    keep_largest(bars, [](const counted_figure& bar) { return static_cast<double>(bar.count); });
  } else if (bars.size() > most_bars && bars.front().shape.is_directed()) {
    const auto present = std::ranges::count_if(bars, [](auto& bar) { return bar.count != 0; });
    remark =
        std::to_string(present) + " of the " + std::to_string(bars.size()) + " patterns occur.";
    keep_largest(bars, [](const counted_figure& bar) { return static_cast<double>(bar.count); });
    if (present > std::ssize(bars))
      remark += " These are the " + std::to_string(most_bars) + " most common.";
  }
  subcount::count_type largest;
  for (const counted_figure& bar : bars) largest = std::max(largest, bar.count);
  const std::size_t decades = to_string(largest).size();
  const double per_decade = chart::scale_width / static_cast<double>(decades);
  const double number_width = 8 * static_cast<double>(grouped(largest).size());

  chart rows(out, title, remark, bars, number_width + 30);
  for (std::size_t exponent = 0; exponent <= decades; exponent += decades / 14 + 1) {
    rows.grid_line(rows.left() + stub + per_decade * static_cast<double>(exponent),
                   power_of_ten(exponent));
  }
  for (const auto& [shape, count] : bars) {
    rows.pattern(shape);
    const double width =
        stub + (count != 0 ? per_decade * std::log10(static_cast<double>(count)) : 0);
    if (count != 0) rows.bar(rows.left(), width, bar_ink);
    rows.label(rows.left() + width + 6, grouped(count), "start");
  }
  rows.finish();
}

void draw_estimates(std::ostream& out, const std::string& title, const std::string& confidence,
                    std::vector<estimated_figure> marks) {
  constexpr std::size_t most_drawn_whole = 112;
  constexpr double room_for_labels = 170;
  std::string remark = "Dots are estimates, and lines their " + confidence + " intervals.";
  if (const std::size_t all = marks.size(); all > most_drawn_whole) {
    keep_largest(marks, [](const estimated_figure& mark) { return mark.copies.value; });
    remark += " These are the " + std::to_string(marks.size()) + " most common of " + grouped(all) +
              " patterns.";
  }
  double largest = 1;
  for (const estimated_figure& mark : marks) largest = std::max(largest, mark.copies.high);
  const auto decades = static_cast<std::size_t>(std::log10(largest)) + 1;
  chart rows(out, title, remark, marks, room_for_labels);
  const auto place_of = [&](double copies) {
    return rows.left() +
           chart::scale_width * std::log10(std::max(copies, 1.0)) / static_cast<double>(decades);
  };
  for (std::size_t exponent = 0; exponent <= decades; exponent += decades / 14 + 1)
    rows.grid_line(place_of(std::pow(10, exponent)), power_of_ten(exponent));
  for (const auto& [shape, copies] : marks) {
    rows.pattern(shape);
    if (copies.value != 0) rows.dot(place_of(copies.value));
    rows.interval(place_of(copies.low), place_of(copies.high));
    const std::string never_hit =
        copies.high < 1 ? "none" : "not hit; at most " + to_two_digits(copies.high);
    rows.label(place_of(copies.high) + 10,
               copies.value != 0 ? "≈ " + to_two_digits(copies.value) : never_hit, "start");
  }
  rows.finish();
}

void draw_profile(std::ostream& out, const std::string& title, std::vector<scored_figure> bars) {
  double norm = 0;
  for (const scored_figure& bar : bars) norm = std::hypot(norm, std::isinf(bar.z) ? 0 : bar.z);
  std::string remark = bars.empty()
                           ? "No pattern has a z-score."
                           : "Bars are z-scores, scaled so that their squares add up to 1.";
  if (bars.size() > most_bars) {
    const std::size_t all = bars.size();
    const bool has_types = bars.front().shape.with_types() != nullptr;
    if (has_types) thin_out_unscored(bars);
    keep_largest(bars, [](const scored_figure& bar) { return std::abs(bar.z); });
    remark += " These are the " + std::to_string(has_types ? bars.size() : most_bars) +
              " largest of " + std::to_string(all) + ".";
  }
  constexpr double half = chart::scale_width / 2;
  chart rows(out, title, remark, bars, 42);
  const double zero = rows.left() + 12 + half;
  for (const double mark : {-1.0, -0.5, 0.0, 0.5, 1.0})
    rows.grid_line(zero + half * mark, with_decimals(mark, 1));
  for (const auto& [shape, count, z] : bars) {
    rows.pattern(shape);
    if (std::isinf(z)) {
      rows.label(zero + 6, z > 0 ? "more than in any sample" : "fewer than in any sample", "start");
      continue;
    }
    const double width = norm == 0 ? 0 : half * std::abs(z) / norm;
    rows.bar(z < 0 ? zero - width : zero, width, z < 0 ? deficit_ink : bar_ink);
    rows.label(zero + (z < 0 ? 6 : -6), "z = " + with_decimals(z, 1), z < 0 ? "start" : "end");
  }
  rows.finish();
}

}  // namespace cli
