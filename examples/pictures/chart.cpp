#include "chart.hpp"

#include <algorithm>
#include <array>

#include "text.hpp"

namespace pictures {
namespace {

constexpr double type_radius = 8;  // of a vertex that shows its type
constexpr double gutter = 14;
constexpr double axis_height = 58;
constexpr double note_height = 16;
constexpr int small_print = 11;

/// Arrows need more room than lines, and types more still.
double figure_radius(const figure& shape) {
  if (shape.with_types() == nullptr) {
    if (shape.is_directed()) return shape.vertex_count() <= 3 ? 22 : 30;
    return shape.vertex_count() <= 5 ? 14 : 20;
  }
  constexpr std::array by_vertices{30.0, 30.0, 30.0, 36.0, 52.0, 60.0};
  return by_vertices.at(std::min(shape.vertex_count(), by_vertices.size() - 1));
}

double row_height(const figure& shape) {
  return 2 * figure_radius(shape) + 10 + (shape.with_types() != nullptr ? type_radius : 0);
}

double height_of(const std::vector<chart_row>& rows) {
  double height = 0;
  for (const chart_row& row : rows) height += row_height(row.shape);
  return height;
}

double widest_reach(const std::vector<chart_row>& rows) {
  double reach = 0;
  for (const auto& [shape, cells] : rows)
    reach =
        std::max(reach, figure_radius(shape) + (shape.with_types() != nullptr ? type_radius : 0));
  return reach;
}

double room_for_labels(const std::vector<chart_row>& rows) {
  double room = 0;
  for (const chart_row& row : rows) {
    const auto [name, code] = row.shape.label();
    room = std::max({room, room_for(name), room_for(code, small_print)});
  }
  return room;
}

std::vector<double> column_ends(const chart_content& content, double start) {
  std::vector<double> ends{start};
  for (std::size_t column = 0; column < content.heads.size(); ++column) {
    double room = room_for(content.heads[column]);
    for (const chart_row& row : content.rows) room = std::max(room, room_for(row.cells[column]));
    ends.push_back(ends.back() + gutter + room);
  }
  return ends;
}

double room_for_notes(const std::vector<std::string>& notes) {
  double room = 0;
  for (const std::string& note : notes) room = std::max(room, room_for(note, small_print));
  return room;
}

std::vector<subcount::typed::pattern> typed_patterns_of(const std::vector<chart_row>& rows) {
  std::vector<subcount::typed::pattern> patterns;
  for (const chart_row& row : rows) {
    if (row.shape.with_types() != nullptr) patterns.push_back(*row.shape.with_types());
  }
  return patterns;
}

}  // namespace

chart::chart(std::ostream& out, const chart_content& content)
    : reach_(widest_reach(content.rows)),
      left_(page_margin + room_for_labels(content.rows) + 2 * (gutter + reach_)),
      column_ends_(column_ends(content, left_ + content.scale_width + content.room_after_scale)),
      width_(page_margin + std::max(column_ends_.back(), room_for_notes(content.notes))),
      key_(typed_patterns_of(content.rows), "no type", width_ - 2 * page_margin),
      top_((content.title.empty() ? 36 : 68) + key_.height()),
      bottom_(top_ + height_of(content.rows)),
      has_upper_labels_(bottom_ - top_ > content.scale_width),
      picture_(
          out,
          {width_, bottom_ + axis_height + note_height * static_cast<double>(content.notes.size())},
          content.title) {
  key_.draw(picture_, {page_margin, top_ - key_.height() - 28});
  for (std::size_t column = 0; column < content.heads.size(); ++column)
    picture_.text({column_ends_[column + 1], top_ - 14}, content.heads[column], {.anchor = "end"});
  if (!content.heads.empty())
    picture_.line({column_ends_.front() + gutter, top_ - 4}, {column_ends_.back(), top_ - 4}, ink,
                  0.8);
  double y = top_;
  for (const chart_row& row : content.rows) {
    levels_.push_back(y + row_height(row.shape) / 2);
    draw_row(row, levels_.back());
    y += row_height(row.shape);
  }
  picture_.line({left_, bottom_ + 4}, {left_ + content.scale_width, bottom_ + 4}, ink, 0.8);
  picture_.text({left_ + content.scale_width / 2, bottom_ + 38}, content.axis);
  y = bottom_ + axis_height + 2;
  for (const std::string& note : content.notes) {
    picture_.text({page_margin, y}, note, {small_print, "start", faint_ink});
    y += note_height;
  }
}

void chart::draw_row(const chart_row& row, double y) {
  const auto [name, code] = row.shape.label();
  const double end = left_ - 2 * (gutter + reach_);
  picture_.text({end, code.empty() ? y : y - 7}, name, {.anchor = "end"});
  if (!code.empty()) picture_.text({end, y + 7}, code, {small_print, "end", faint_ink});
  const point centre{left_ - gutter - reach_, y};
  if (row.shape.with_types() != nullptr) {
    row.shape.draw_typed(picture_, centre, figure_radius(row.shape), type_radius, key_);
  } else {
    row.shape.draw_small(picture_, centre, figure_radius(row.shape));
  }
  for (std::size_t column = 0; column < row.cells.size(); ++column)
    picture_.text({column_ends_[column + 1], y}, row.cells[column], {.anchor = "end"});
}

void chart::grid_line(double x, const std::string& label, bool is_baseline) {
  constexpr std::string_view grid_ink = "#e2e2e2";
  x += left_;
  picture_.line({x, top_ - 4}, {x, bottom_ + 4}, is_baseline ? ink : grid_ink, 0.8);
  picture_.line({x, bottom_ + 4}, {x, bottom_ + 8}, ink, 0.8);
  picture_.text({x, bottom_ + 19}, label);
  if (has_upper_labels_) picture_.text({x, top_ - 14}, label, {.colour = faint_ink});
}

void chart::bar(std::size_t row, double from, double width, std::string_view colour) {
  picture_.rectangle({left_ + from, levels_[row] - 10}, {width, 20}, colour);
}

void chart::interval(std::size_t row, double from, double to) {
  const double y = levels_[row];
  picture_.line({left_ + from, y}, {left_ + to, y}, ink, 1.2);
  for (const double x : {from, to}) picture_.line({left_ + x, y - 7}, {left_ + x, y + 7}, ink, 1.2);
}

void chart::dot(std::size_t row, double x) {
  picture_.circle({left_ + x, levels_[row]}, 3.5, bar_ink, "none");
}

void chart::label(std::size_t row, double x, const std::string& text, std::string_view anchor) {
  picture_.text({left_ + x, levels_[row]}, text, {.anchor = anchor});
}

}  // namespace pictures
