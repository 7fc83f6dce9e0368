#include "svg.hpp"

#include <algorithm>
#include <cmath>

#include "text.hpp"

namespace pictures {
namespace {

/// Adding zero takes the sign off a negative zero.
double rounded(double value) { return std::round(value * 10) / 10 + 0.0; }

}  // namespace

svg::svg(std::ostream& out, point size, std::string_view title) : out_(out) {
  constexpr int title_size = 16;
  constexpr int digits_of_a_place = 9;
  size.x = std::max(size.x, 2 * page_margin + room_for(title, title_size));
  out_.precision(digits_of_a_place);
  out_ << R"(<svg xmlns="http://www.w3.org/2000/svg" font-family="Helvetica, Arial, sans-serif")";
  attribute("width", size.x);
  attribute("height", size.y);
  out_ << " viewBox=\"0 0 " << rounded(size.x) << ' ' << rounded(size.y) << "\">\n";
  if (!title.empty()) out_ << "<title>" << xml_text(title) << "</title>\n";
  rectangle({}, size, "white");
  if (!title.empty()) text({page_margin, 24}, title, {title_size, "start"});
}

void svg::line(point from, point to, std::string_view colour, double width,
               std::string_view dashes) {
  out_ << "<line";
  attribute("x1", from.x);
  attribute("y1", from.y);
  attribute("x2", to.x);
  attribute("y2", to.y);
  attribute("stroke", colour);
  attribute("stroke-width", width);
  if (!dashes.empty()) attribute("stroke-dasharray", dashes);
  out_ << "/>\n";
}

void svg::circle(point centre, double radius, std::string_view fill, std::string_view outline) {
  out_ << "<circle";
  attribute("cx", centre.x);
  attribute("cy", centre.y);
  attribute("r", radius);
  attribute("fill", fill);
  attribute("stroke", outline);
  out_ << "/>\n";
}

void svg::triangle(point a, point b, point c, std::string_view fill) {
  out_ << "<polygon points=\"";
  for (const point corner : {a, b, c}) out_ << rounded(corner.x) << ',' << rounded(corner.y) << ' ';
  out_ << '"';
  attribute("fill", fill);
  out_ << "/>\n";
}

void svg::rectangle(point corner, point size, std::string_view fill) {
  out_ << "<rect";
  attribute("x", corner.x);
  attribute("y", corner.y);
  attribute("width", size.x);
  attribute("height", size.y);
  attribute("fill", fill);
  out_ << "/>\n";
}

void svg::text(point at, std::string_view words, const text_style& style) {
  constexpr double half_height = 0.36;
  out_ << "<text";
  attribute("x", at.x);
  attribute("y", at.y + half_height * style.size);
  attribute("font-size", style.size);
  attribute("text-anchor", style.anchor);
  attribute("fill", style.colour);
  if (style.reads_upwards) {
    out_ << " transform=\"rotate(-90 " << rounded(at.x) << ' ' << rounded(at.y) << ")\"";
  }
  out_ << '>' << xml_text(words) << "</text>\n";
}

void svg::finish() { out_ << "</svg>\n"; }

void svg::attribute(std::string_view name, double value) {
  out_ << ' ' << name << "=\"" << rounded(value) << '"';
}

void svg::attribute(std::string_view name, std::string_view value) {
  out_ << ' ' << name << "=\"" << value << '"';
}

}  // namespace pictures
