#include "heat_map.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <string_view>

#include "svg.hpp"
#include "text.hpp"

namespace pictures {
namespace {

/// From dark blue at 0 to nearly white at 1.
std::string heat_colour(double remoteness) {
  constexpr std::array near{8.0, 64.0, 129.0};
  constexpr std::array far{236.0, 244.0, 251.0};
  constexpr std::string_view digits = "0123456789abcdef";
  std::string colour = "#";
  for (std::size_t i = 0; i < near.size(); ++i) {
    const auto level = static_cast<std::size_t>(std::lerp(near[i], far[i], remoteness));
    colour += {digits[level / 16], digits[level % 16]};
  }
  return colour;
}

/// The end of a long name, which is where paths differ.
std::string end_of_name(const std::string& name) {
  constexpr std::size_t most_bytes = 32;
  if (name.size() <= most_bytes) return name;
  std::size_t start = name.size() - most_bytes;
  while ((name[start] & 0xC0) == 0x80) ++start;  // a whole character
  return "…" + name.substr(start);
}

void draw_colour_key(svg& picture, point corner, double greatest, int decimals) {
  constexpr int shades = 40;
  constexpr point shade{5, 12};
  for (int i = 0; i < shades; ++i) {
    picture.rectangle({corner.x + i * shade.x, corner.y}, shade, heat_colour(i / (shades - 1.0)));
  }
  const double level = corner.y + shade.y / 2;
  picture.text({corner.x - 6, level}, "0", {.anchor = "end"});
  picture.text({corner.x + shades * shade.x + 6, level}, with_decimals(greatest, decimals),
               {.anchor = "start"});
}

}  // namespace

void draw_heat_map(std::ostream& out, const std::string& title, std::span<const std::string> names,
                   std::span<const double> distances) {
  constexpr double widest_cell = 52;
  constexpr double widest_map = 2 * most_in_heat_map;
  constexpr double room_for_name = 12;
  constexpr double room_for_number = 36;
  constexpr double letter_width = 7.5;
  constexpr double margin = 24;
  constexpr double least_width = 420;

  const std::size_t n = names.size();
  const double cell = std::min(widest_cell, std::floor(widest_map / static_cast<double>(n)));
  const auto offset = [&](std::size_t i) { return cell * static_cast<double>(i); };
  const auto names_apart = static_cast<std::size_t>(std::ceil(room_for_name / cell));
  std::size_t longest = 0;
  for (const std::string& name : names) longest = std::max(longest, end_of_name(name).size());
  const double left = margin + std::ceil(letter_width * static_cast<double>(longest));
  const double top = margin + left;
  const double greatest = *std::ranges::max_element(distances);
  const int decimals = greatest < 1 ? 3 : 2;

  const double width = std::max(left + offset(n) + margin, left + least_width / 2 + 2 * margin);
  svg picture(out, {std::max(width, least_width), top + offset(n) + 2.5 * margin}, title);
  for (std::size_t i = 0; i < n; i += names_apart) {
    const std::string name = end_of_name(names[i]);
    const double middle = offset(i) + cell / 2;
    picture.text({left - 6, top + middle}, name, {.anchor = "end"});
    picture.text({left + middle, top - 6}, name, {.anchor = "start", .reads_upwards = true});
  }
  for (std::size_t i = 0; i < distances.size(); ++i) {
    const point corner{left + offset(i % n), top + offset(i / n)};
    const double remoteness = greatest == 0 ? 0 : distances[i] / greatest;
    picture.rectangle(corner, {cell, cell}, heat_colour(remoteness));
    if (cell < room_for_number) continue;
    picture.text({corner.x + cell / 2, corner.y + cell / 2}, with_decimals(distances[i], decimals),
                 {.size = 11, .colour = remoteness < 0.45 ? "white" : "#222"});
  }
  draw_colour_key(picture, {left, top + offset(n) + margin}, greatest, decimals);
  picture.finish();
}

}  // namespace pictures
