#include "figure.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

#include "layout.hpp"

namespace pictures {
namespace {

constexpr double dot_radius = 2.5;

void draw_arrowhead(svg& picture, point from, point to, double gap, double head_length,
                    std::string_view colour) {
  const double half_width = 0.4 * head_length;
  const point along = 1 / length(to - from) * (to - from);
  const point across = half_width * point{-along.y, along.x};
  const point tip = to - gap * along;
  const point base = tip - head_length * along;
  picture.triangle(tip, base + across, base - across, colour);
}

using segment = std::array<point, 2>;

double distance_to(const segment& line, point p) {
  const point along = line[1] - line[0];
  const point offset = p - line[0];
  const double share = (offset.x * along.x + offset.y * along.y) / length(along) / length(along);
  return length(offset - std::clamp(share, 0.0, 1.0) * along);
}

/// The middle of one of the `lines`, or a place beside it if another line comes within `room`.
point clear_place(const std::vector<segment>& lines, std::size_t own, double room) {
  point best;
  double most_room = -1;
  for (const double share : {0.5, 0.36, 0.64}) {
    const point place = lines[own][0] + share * (lines[own][1] - lines[own][0]);
    double nearest = room;
    for (std::size_t i = 0; i < lines.size(); ++i) {
      if (i != own) nearest = std::min(nearest, distance_to(lines[i], place));
    }
    if (nearest > most_room + 1e-6) {
      best = place;
      most_room = nearest;
    }
  }
  return best;
}

/// The point that is `distance` from the end of `line`, towards its start.
point before_end(const segment& line, double distance) {
  return line[1] - distance / length(line[1] - line[0]) * (line[1] - line[0]);
}

/// What the literature on network motifs calls the patterns that the library has names for.
std::string_view familiar_name(std::string_view name) {
  constexpr std::pair<std::string_view, std::string_view> names[] = {{"003", "no arc"},
                                                                     {"012", "one arc"},
                                                                     {"102", "one mutual pair"},
                                                                     {"021D", "fan-out"},
                                                                     {"021U", "fan-in"},
                                                                     {"021C", "cascade"},
                                                                     {"111D", "mutual in"},
                                                                     {"111U", "mutual out"},
                                                                     {"201", "mutual V"},
                                                                     {"030T", "feed-forward loop"},
                                                                     {"030C", "feedback loop"},
                                                                     {"120D", "regulated mutual"},
                                                                     {"120U", "regulating mutual"},
                                                                     {"120C", "mutual cascade"},
                                                                     {"210", "semi-clique"},
                                                                     {"300", "clique"},
                                                                     {"mutual_pair", "mutual pair"},
                                                                     {"bifan", "bi-fan"},
                                                                     {"biparallel", "bi-parallel"}};
  for (const auto& [own, familiar] : names) {
    if (own == name) return familiar;
  }
  return name;
}

/// A feed-forward loop is coherent if its two paths have the same sign, and so if an even number of
/// its arcs repress. It is neither unless each arc has just one sign.
std::string coherence_of(const subcount::typed::pattern& loop) {
  bool is_coherent = true;
  for (std::size_t u = 0; u < loop.vertex_count(); ++u) {
    for (std::size_t v = 0; v < loop.vertex_count(); ++v) {
      if (!loop.has_arc(u, v)) continue;
      const std::vector<std::string> types = loop.edge_types(u, v);
      if (types.size() != 1 || (types[0] != "+" && types[0] != "-")) return "";
      if (types[0] == "-") is_coherent = !is_coherent;
    }
  }
  return is_coherent ? "coherent " : "incoherent ";
}

pattern_label label_of(const auto& p, bool is_directed) {
  const std::string id = p.id();
  const std::string name = p.name();
  if (id.empty()) return {p.text(), ""};  // a directed pattern past five vertices
  const std::string code = is_directed ? "id " + id : id;
  if (name.empty()) return {code, ""};
  if (!is_directed) return {name, code};
  const bool is_triad = p.vertex_count() == 3;
  return {std::string(familiar_name(name)), is_triad ? code + " · " + name : code};
}

}  // namespace

pattern_label figure::label() const {
  if (!with_types_) return arcs_ ? label_of(*arcs_, true) : label_of(edges_, false);
  pattern_label words = label_of(*with_types_, with_types_->is_directed());
  if (with_types_->name() == "030T") words.name = coherence_of(*with_types_) + words.name;
  return words;
}

std::string figure::caption() const {
  const auto [name, code] = label();
  if (code.empty()) return name;
  const bool has_arcs = with_types_ ? with_types_->is_directed() : is_directed();
  return has_arcs ? name + " (" + code + ")" : code + " " + name;
}

std::vector<point> figure::places(point centre, double radius) const {
  std::vector<point> at = lay_out(edges_);
  for (point& place : at) place = centre + radius * place;
  return at;
}

std::vector<point> figure::draw_edges(svg& picture, point centre, double radius,
                                      double width) const {
  std::vector<point> at = places(centre, radius);
  for (std::size_t u = 0; u < at.size(); ++u) {
    for (std::size_t v = 0; v < u; ++v) {
      if (edges_.has_edge(u, v)) picture.line(at[u], at[v], ink, width);
    }
  }
  return at;
}

void figure::draw_heads(svg& picture, const std::vector<point>& at, double gap, double size) const {
  for (std::size_t u = 0; arcs_ && u < at.size(); ++u) {
    for (std::size_t v = 0; v < at.size(); ++v) {
      if (arcs_->has_arc(u, v)) draw_arrowhead(picture, at[u], at[v], gap, size, ink);
    }
  }
}

void figure::draw_small(svg& picture, point centre, double radius) const {
  constexpr double head_length = 7;
  const std::vector<point> at = draw_edges(picture, centre, radius, 1);
  for (const point place : at) picture.circle(place, dot_radius, arcs_ ? "white" : ink, ink);
  draw_heads(picture, at, dot_radius, head_length);
}

std::vector<point> figure::draw_typed(svg& picture, point centre, double radius,
                                      double vertex_radius, const legend& key) const {
  const subcount::typed::pattern& p = *with_types_;
  const double head_length = 0.95 * vertex_radius;
  const double line_width = 0.2 * vertex_radius;
  const double mark_size = 1.4 * vertex_radius;
  std::vector<point> at = places(centre, radius);
  std::vector<segment> lines;
  std::vector<const type_style*> styles;
  for (std::size_t u = 0; u < at.size(); ++u) {
    for (std::size_t v = 0; v < at.size(); ++v) {
      if (!is_drawn_from(p, u, v)) continue;
      // The two arcs of a mutual pair run side by side, since their types may differ.
      const point along = 1 / length(at[v] - at[u]) * (at[v] - at[u]);
      const point aside = (p.has_arc(v, u) ? 0.5 * vertex_radius : 0) * point{-along.y, along.x};
      const segment line{at[u] + aside, at[v] + aside};
      const type_style& style = key.of_edge(p, u, v);
      const double head_room = p.has_arc(u, v) ? vertex_radius + head_length : 0;
      picture.line(line[0], before_end(line, head_room), style.colour, line_width, style.dashes);
      if (p.has_arc(u, v))
        draw_arrowhead(picture, line[0], line[1], vertex_radius, head_length, style.colour);
      // A mark stands on the stretch before the head, and in a mutual pair further aside.
      lines.push_back({line[0] + vertex_radius * along + 0.6 * aside,
                       before_end(line, std::max(head_room, vertex_radius)) + 0.6 * aside});
      styles.push_back(&style);
    }
  }
  for (std::size_t i = 0; i < lines.size(); ++i) {
    draw_edge_mark(picture, clear_place(lines, i, mark_size / 2), static_cast<int>(mark_size),
                   *styles[i]);
  }
  for (std::size_t v = 0; v < at.size(); ++v)
    draw_marked_vertex(picture, at[v], vertex_radius, key.of_vertex(p, v));
  return at;
}

bool is_drawn_from(const subcount::typed::pattern& p, std::size_t from, std::size_t to) {
  return p.has_arc(from, to) || (from < to && p.has_edge(from, to) && !p.has_arc(to, from));
}

}  // namespace pictures
