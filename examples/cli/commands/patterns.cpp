#include "patterns.hpp"

#include <algorithm>
#include <concepts>
#include <stdexcept>
#include <string_view>

#include "commands.hpp"

namespace cli {
namespace {

template <std::constructible_from<std::string_view> Pattern>
bool is_text_of(std::string_view text) {
  try {
    static_cast<void>(Pattern{text});
    return true;
  } catch (const subcount::invalid_pattern&) {
    return false;
  }
}

bool needs_types(const std::string& text, bool is_directed) {
  if (is_text_of<subcount::pattern>(text) || is_text_of<subcount::directed::pattern>(text))
    return false;
  const bool names_a_type = text.find_first_of(":[") != std::string::npos;
  const bool mixes_edges_and_arcs = is_directed && is_text_of<subcount::typed::pattern>(text) &&
                                    subcount::typed::pattern{text}.is_directed();
  return names_a_type || mixes_edges_and_arcs;
}

/// None if its vertices have numbers, or if it is given by a name or an id.
std::vector<std::string> vertex_names(const std::string& text) {
  if (!is_text_of<subcount::typed::pattern>(text)) return {};
  const subcount::typed::pattern p{text};
  if (p.vertex_name(0) == "0") return {};
  std::vector<std::string> names(p.vertex_count());
  for (std::size_t v = 0; v < names.size(); ++v) names[v] = p.vertex_name(v);
  return names;
}

}  // namespace

bool patterns_need_types(const arguments& args) {
  if (args.directed && args.homomorphisms) return true;  // only a typed verb counts these
  return std::ranges::any_of(
      args.patterns, [&](const std::string& text) { return needs_types(text, args.directed); });
}

bool is_plain_pattern(const std::string& text) {
  if (is_text_of<subcount::pattern>(text) || !is_text_of<subcount::typed::pattern>(text))
    return true;
  return !needs_types(text, false) && !subcount::typed::pattern{text}.is_directed();
}

any_pattern pattern_from(const std::string& text, const arguments& args) {
  if (!args.directed && is_text_of<subcount::typed::pattern>(text) &&
      subcount::typed::pattern{text}.is_directed()) {
    throw std::runtime_error("\"" + text + "\" is a directed pattern; use it with --directed");
  }
  if (args.typed) return subcount::typed::pattern{text};
  if (args.directed) return subcount::directed::pattern{text};
  // Only a typed pattern can call the vertices of edges by name.
  if (!is_text_of<subcount::pattern>(text) && is_text_of<subcount::typed::pattern>(text))
    return subcount::typed::pattern{text}.underlying();
  return subcount::pattern{text};
}

std::vector<any_pattern> patterns_of(const arguments& args) {
  std::vector<any_pattern> patterns;
  patterns.reserve(args.patterns.size());
  for (const std::string& text : args.patterns) patterns.push_back(pattern_from(text, args));
  return patterns;
}

std::size_t vertex_count_of(const any_pattern& p) {
  return std::visit([](const auto& own) { return own.vertex_count(); }, p);
}

bool is_connected(const any_pattern& p) {
  return std::visit([](const auto& own) { return own.connected(); }, p);
}

std::vector<std::string> vertex_heads(const arguments& args, std::size_t count) {
  std::vector<std::string> heads;
  if (!args.patterns.empty()) heads = vertex_names(args.patterns[0]);
  for (const std::string& text : args.patterns) {
    if (vertex_names(text) != heads) heads.clear();
  }
  while (heads.size() < count) heads.push_back("v" + std::to_string(heads.size()));
  return heads;
}

}  // namespace cli
