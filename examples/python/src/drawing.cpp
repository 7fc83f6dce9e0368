// The pictures that the command draws, as text. Each pattern comes as its edges or arcs.

#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <array>
#include <optional>
#include <sstream>
#include <string>
#include <tuple>
#include <vector>

#include "module.hpp"
#include "pictures/charts.hpp"
#include "pictures/heat_map.hpp"
#include "pictures/pictures.hpp"

namespace binding {
namespace {

using high_and_low = std::array<std::uint64_t, 2>;
using title_top_sort = std::tuple<std::string, std::size_t, bool>;

sc::count_type count_of(high_and_low words) {
  return sc::count_type::from_words(words[0], words[1]);
}

pictures::chart_options options_of(const title_top_sort& how) {
  const auto& [title, top, sort] = how;
  return {title, top, sort};
}

/// All of one kind, which is the simplest that can hold each of them.
std::vector<pictures::figure> figures_of(const std::vector<std::string>& texts) {
  const auto all_consist_of = [&](const char* characters) {
    return std::ranges::all_of(texts, [&](const std::string& text) {
      return text.find_first_not_of(characters) == std::string::npos;
    });
  };
  const bool are_plain = all_consist_of("0123456789 -");
  const bool are_directed = all_consist_of("0123456789 <>");
  std::vector<pictures::figure> figures;
  for (const std::string& text : texts) {
    hear_signals();
    if (are_plain) {
      figures.emplace_back(sc::pattern{text});
    } else if (are_directed) {
      figures.emplace_back(sc::directed::pattern{text});
    } else {
      figures.emplace_back(sc::typed::pattern{text});
    }
  }
  return figures;
}

/// What `draw` writes to a stream. It runs without the GIL.
std::string drawn_by(std::invocable<std::ostream&> auto draw) {
  std::ostringstream out;
  out.exceptions(std::ios::badbit);
  without_gil([&] { draw(out); });
  return out.str();
}

std::string census_picture(const std::vector<std::string>& patterns,
                           const std::vector<high_and_low>& counts, bool induced,
                           const title_top_sort& how) {
  std::vector<pictures::counted_figure> bars;
  for (const pictures::figure& shape : figures_of(patterns))
    bars.push_back({shape, count_of(counts.at(bars.size()))});
  return drawn_by([&](std::ostream& out) { draw_census(out, bars, induced, options_of(how)); });
}

std::string profile_picture(const std::vector<std::string>& patterns,
                            const std::vector<high_and_low>& counts,
                            const std::vector<std::array<double, 5>>& statistics,
                            std::size_t samples, bool is_mixed, const title_top_sort& how) {
  std::vector<pictures::scored_figure> bars;
  for (const pictures::figure& shape : figures_of(patterns)) {
    const auto [mean, sd, z, p_high, p_low] = statistics.at(bars.size());
    bars.push_back({shape, count_of(counts.at(bars.size())), mean, sd, z, p_high, p_low});
  }
  return drawn_by([&](std::ostream& out) {
    draw_profile(out, bars, {samples, is_mixed}, options_of(how));
  });
}

std::string estimates_picture(const std::vector<std::string>& patterns,
                              const std::vector<std::array<double, 3>>& estimates, bool induced,
                              double confidence, const title_top_sort& how) {
  std::vector<pictures::estimated_figure> marks;
  for (const pictures::figure& shape : figures_of(patterns)) {
    const auto [value, low, high] = estimates.at(marks.size());
    marks.push_back({shape, {value, low, high}});
  }
  return drawn_by(
      [&](std::ostream& out) { draw_estimates(out, marks, induced, confidence, options_of(how)); });
}

std::string pattern_picture(const std::string& pattern, const std::vector<std::size_t>& orbits,
                            const std::optional<std::string>& title) {
  const pictures::figure shape = figures_of({pattern})[0];
  const auto is_orbit = [&](std::size_t orbit) { return orbit < orbits.size(); };
  if (orbits.size() != shape.vertex_count() || !std::ranges::all_of(orbits, is_orbit))
    throw nb::value_error("orbits must give the orbit of each vertex of the pattern");
  const std::string heading = title.value_or(shape.caption());
  return drawn_by([&](std::ostream& out) {
    if (shape.with_types() != nullptr)
      return pictures::draw_types(out, heading, *shape.with_types());
    draw_orbits(out, heading, shape, orbits);
  });
}

std::string distances_picture(const std::vector<std::string>& names,
                              const std::vector<double>& distances, const std::string& title) {
  return drawn_by(
      [&](std::ostream& out) { pictures::draw_heat_map(out, title, names, distances); });
}

}  // namespace

void bind_pictures(nb::module_& core) {
  core.attr("MOST_IN_HEAT_MAP") = pictures::most_in_heat_map;
  core.def("census_picture", census_picture);
  core.def("profile_picture", profile_picture);
  core.def("estimates_picture", estimates_picture);
  core.def("pattern_picture", pattern_picture, nb::arg(), nb::arg(), nb::arg().none());
  core.def("distances_picture", distances_picture);
}

}  // namespace binding
