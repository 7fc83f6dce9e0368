#include "legend.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "figure.hpp"
#include "text.hpp"

namespace pictures {
namespace {

using type_set = std::vector<std::string>;

/// After Okabe and Ito, "Color Universal Design". Each has the colour that shows best on it.
constexpr std::array<std::array<std::string_view, 2>, 8> vertex_colours{{{"#e69f00", "black"},
                                                                         {"#56b4e9", "black"},
                                                                         {"#009e73", "white"},
                                                                         {"#f0e442", "black"},
                                                                         {"#0072b2", "white"},
                                                                         {"#d55e00", "white"},
                                                                         {"#cc79a7", "black"},
                                                                         {"#000000", "white"}}};

/// Those that are dark enough for a thin line. No factor is common to the numbers of colours and of
/// dashes, so that all their pairs come up.
constexpr std::array<std::string_view, 5> edge_colours{"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                                       "#e69f00"};
constexpr std::array<std::string_view, 3> edge_dashes{"", "5 2.5", "1.5 2"};

constexpr std::size_t longest_mark = 2;
constexpr std::size_t longest_entry = 60;
constexpr double entry_height = 22;

type_set set_of_vertex(const subcount::typed::pattern& p, std::size_t v) {
  const auto type = p.vertex_type(v);
  return type ? type_set{*type} : type_set{};
}

/// "A" to "Z", then "AA" and so on.
std::string letters_of(std::size_t number, char first) {
  constexpr std::size_t alphabet = 26;
  const std::string start = number < alphabet ? "" : letters_of(number / alphabet - 1, first);
  return start + static_cast<char>(first + static_cast<int>(number % alphabet));
}

bool are_signs(const type_set& types) {
  return std::ranges::all_of(types, [](const std::string& s) { return s == "+" || s == "-"; });
}

/// Signs and short types, such as atoms, can be their own marks. Otherwise it is empty.
std::string own_mark(const type_set& types) {
  if (types.empty()) return "";
  if (are_signs(types)) return types.size() > 1 ? "±" : types[0] == "+" ? "+" : "−";
  const bool is_short = types.size() == 1 && width_of(terminal_text(types[0])) <= longest_mark;
  return is_short && types[0].find(' ') == std::string::npos ? types[0] : "";
}

/// All get their own marks, or else all but the signs get letters.
void give_marks(std::map<type_set, type_style>& styles, char first_letter) {
  const bool have_own = std::ranges::all_of(
      styles, [](const auto& each) { return each.first.empty() || !own_mark(each.first).empty(); });
  std::size_t lettered = 0;
  for (auto& [types, style] : styles) {
    style.mark =
        have_own || are_signs(types) ? own_mark(types) : letters_of(lettered++, first_letter);
  }
}

std::string entry_text(const type_set& types) {
  if (are_signs(types)) {
    if (types.size() > 1) return "positive and negative";
    return types[0] == "+" ? "positive" : "negative";
  }
  std::string text;
  for (const std::string& type : types) text.append(text.empty() ? "" : " and ").append(type);
  text = terminal_text(text);
  std::size_t end = 0;
  while (end < text.size() && width_of(std::string_view(text).substr(0, end + 1)) <= longest_entry)
    ++end;
  return end == text.size() ? text : text.substr(0, end) + "…";
}

}  // namespace

legend::legend(const std::vector<subcount::typed::pattern>& patterns, const std::string& untyped,
               double width) {
  for (const subcount::typed::pattern& p : patterns) {
    for (std::size_t u = 0; u < p.vertex_count(); ++u) {
      vertices_[set_of_vertex(p, u)] = {"white", ink};
      for (std::size_t v = 0; v < p.vertex_count(); ++v) {
        if (is_drawn_from(p, u, v)) edges_[p.edge_types(u, v)] = {ink, ink};
      }
    }
  }
  std::size_t next = 0;
  for (auto& [types, style] : vertices_) {
    if (types.empty()) continue;
    const auto& [colour, mark_colour] = vertex_colours[next++ % vertex_colours.size()];
    style = {colour, mark_colour};
  }
  // The two signs have the first two styles in every picture.
  const std::array<type_set, 2> signs{type_set{"+"}, type_set{"-"}};
  next = edges_.contains(signs[0]) || edges_.contains(signs[1]) ? signs.size() : 0;
  for (auto& [types, style] : edges_) {
    if (types.empty()) continue;
    const std::size_t place = types == signs[0] ? 0 : types == signs[1] ? 1 : next++;
    const std::string_view colour = edge_colours[place % edge_colours.size()];
    style = {colour, ink, edge_dashes[place % edge_dashes.size()]};
  }
  give_marks(vertices_, 'A');
  give_marks(edges_, 'a');
  add_entries(vertices_, false, untyped, width);
  add_entries(edges_, true, untyped, width);
}

const type_style& legend::of_vertex(const subcount::typed::pattern& p, std::size_t v) const {
  return vertices_.at(set_of_vertex(p, v));
}

const type_style& legend::of_edge(const subcount::typed::pattern& p, std::size_t from,
                                  std::size_t to) const {
  return edges_.at(p.edge_types(from, to));
}

void legend::add_entries(const styles& all, bool are_edges, const std::string& untyped,
                         double width) {
  constexpr double letter_width = 7.5;
  if (all.size() == all.count({})) return;  // none has a type
  const double sample_and_gap = are_edges ? 68 : 40;
  double x = 0;
  for (const auto& [types, style] : all) {
    std::string text = types.empty() ? untyped : entry_text(types);
    const double room = sample_and_gap + letter_width * static_cast<double>(width_of(text));
    if (x != 0 && x + room > width) {
      x = 0;
      height_ += entry_height;
    }
    entries_.push_back({{x, height_ + entry_height / 2}, are_edges, style, std::move(text)});
    x += room;
  }
  height_ += entry_height;
}

void legend::draw(svg& picture, point corner) const {
  for (const auto& [place, is_edge, style, text] : entries_) {
    const point at = corner + place;
    const point sample{is_edge ? 44.0 : 16.0, 0};
    if (is_edge) {
      picture.line(at, at + sample, style.colour, 1.8, style.dashes);
      draw_edge_mark(picture, at + 0.5 * sample, 11, style);
    } else {
      draw_marked_vertex(picture, at + 0.5 * sample, 8, style);
    }
    picture.text(at + sample + point{6, 0}, text, {.anchor = "start"});
  }
}

void draw_marked_vertex(svg& picture, point at, double radius, const type_style& style) {
  picture.circle(at, radius, style.colour, ink);
  const double size = width_of(style.mark) > 1 ? 1.1 * radius : 1.3 * radius;
  if (!style.mark.empty())
    picture.text(at, style.mark, {static_cast<int>(size), "middle", style.mark_colour});
}

void draw_edge_mark(svg& picture, point at, int size, const type_style& style) {
  if (style.mark.empty()) return;
  picture.circle(at, size * (width_of(style.mark) > 1 ? 0.65 : 0.48), "white", "none");
  picture.text(at - point{0, 0.08 * size}, style.mark, {size, "middle", style.mark_colour});
}

}  // namespace pictures
