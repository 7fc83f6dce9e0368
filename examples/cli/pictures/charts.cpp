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

/// There are thousands of directed patterns.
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
  return std::string("10") + (exponent < 10 ? "" : raised[exponent / 10]) + raised[exponent % 10];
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

/// A title, and rows that each start with a pattern.
class chart {
 public:
  static constexpr double left = 220;
  static constexpr double scale_width = 480;

  chart(std::ostream& out, const std::string& title, const std::string& remark, std::size_t rows,
        bool has_arrows, double margin)
      : radius_(has_arrows ? 30 : 14),
        top_(remark.empty() ? 72 : 88),
        bottom_(top_ + row_height() * static_cast<double>(rows)),
        picture_(out, {left + scale_width + margin, bottom_ + 36}, title) {
    picture_.text({16, 24}, title, {16, "start"});
    if (!remark.empty()) picture_.text({16, 46}, remark, {12, "start", faint_ink});
  }

  void grid_line(double x, const std::string& label) {
    picture_.line({x, top_ - 4}, {x, bottom_ + 4}, grid_ink, 1);
    for (const double y : {top_ - 16, bottom_ + 16})
      picture_.text({x, y}, label, {.colour = faint_ink});
  }

  /// Starts the next row.
  void pattern(const figure& shape) {
    y_ = top_ + row_height() * (rows_++ + 0.5);
    picture_.text({left - 2 * radius_ - 24, y_}, shape.caption(), {.anchor = "end"});
    shape.draw_small(picture_, {left - radius_ - 12, y_}, radius_);
  }

  void bar(double from, double width, std::string_view colour) {
    picture_.rectangle({from, y_ - 10}, {width, 20}, colour);
  }
  void label(double x, const std::string& text, std::string_view anchor) {
    picture_.text({x, y_}, text, {.anchor = anchor});
  }
  void finish() { picture_.finish(); }

 private:
  [[nodiscard]] double row_height() const { return 2 * radius_ + 10; }

  double radius_;
  double top_;
  double bottom_;
  svg picture_;
  double rows_ = 0;
  double y_ = 0;
};

}  // namespace

void draw_census(std::ostream& out, const std::string& title, std::vector<counted_figure> bars) {
  constexpr double stub = 6;  // the bar of a count of 1
  const bool is_directed = bars.front().shape.is_directed();
  std::string remark;
  if (is_directed && bars.size() > most_bars) {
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

  chart rows(out, title, remark, bars.size(), is_directed, number_width + 30);
  for (std::size_t exponent = 0; exponent <= decades; exponent += decades / 14 + 1) {
    rows.grid_line(chart::left + stub + per_decade * static_cast<double>(exponent),
                   power_of_ten(exponent));
  }
  for (const auto& [shape, count] : bars) {
    rows.pattern(shape);
    const double width =
        stub + (count != 0 ? per_decade * std::log10(static_cast<double>(count)) : 0);
    if (count != 0) rows.bar(chart::left, width, bar_ink);
    rows.label(chart::left + width + 6, grouped(count), "start");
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
    remark += " These are the " + std::to_string(most_bars) + " largest of " +
              std::to_string(bars.size()) + ".";
    keep_largest(bars, [](const scored_figure& bar) { return std::abs(bar.z); });
  }
  constexpr double half = chart::scale_width / 2;
  constexpr double zero = chart::left + 12 + half;
  chart rows(out, title, remark, bars.size(), !bars.empty() && bars.front().shape.is_directed(),
             42);
  for (const double mark : {-1.0, -0.5, 0.0, 0.5, 1.0})
    rows.grid_line(zero + half * mark, with_decimals(mark, 1));
  for (const auto& [shape, z] : bars) {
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
