// What the text of a typed pattern says at run time.
#pragma once

#include <string>
#include <string_view>

#include "subcount/pattern/typed/pattern.hpp"
#include "subcount/pattern/typed/shape.hpp"

namespace subcount::boundary {

SUBCOUNT_ENTRY void check_typed_text(std::string_view text) {
  const parsed_links parsed = parse_typed(text);
  if (parsed.fault == pattern_fault::none) return;
  std::string cause(message_of(parsed.fault));
  if (parsed.fault == pattern_fault::unknown_name)
    cause.append("; the nearest is ").append(nearest_name(text));
  fail_to_parse(text, parsed.position, cause);
}

SUBCOUNT_ENTRY pattern_types types_in_pattern(const typed::pattern& p) {
  written_types written;
  const parsed_links parsed = parse_typed(source_of(p), &written);
  if (parsed.fault != pattern_fault::none) check_typed_text(source_of(p));
  const unsigned order = parsed.shape.order;
  pattern_types types;
  types.names.resize(order);
  types.of_vertex.resize(order);
  types.of_pair.resize(std::size_t{order} * order);
  for (unsigned u = 0; u < order; ++u) {
    types.names[u] = written.name[u].empty() ? std::to_string(u) : std::string(written.name[u]);
    if (!written.of_vertex[u].empty()) types.of_vertex[u] = type_in(written.of_vertex[u]);
    for (const unsigned v : members{parsed.shape.neighbors(u)}) {
      const std::string_view brackets = written.of_pair[u][v];
      if (!brackets.empty()) types.of_pair[u * order + v] = types_in(brackets);
    }
  }
  return types;
}

SUBCOUNT_ENTRY std::string typed_text(const typed::pattern& p) {
  const linked_shape shape = shape_of(p);
  const pattern_types types = types_in_pattern(p);
  const auto brackets = [&](unsigned u, unsigned v) {
    const auto& asked = types.of_pair[u * shape.order + v];
    std::string all = asked && asked->empty() ? "[]" : "";
    for (std::size_t i = 0; asked && i < asked->size(); ++i) all += edge_type_text((*asked)[i]);
    return all;
  };
  std::string text;
  for (unsigned v = 0; v < shape.order; ++v) {
    if (types.of_vertex[v]) text += std::to_string(v) + vertex_type_text(*types.of_vertex[v]) + ' ';
  }
  text += link_text(shape, brackets);
  for (unsigned v = 0; v < shape.order; ++v) {
    if (shape.degree(v) == 0 && !types.of_vertex[v]) text += std::to_string(v) + ' ';
  }
  text.pop_back();
  return text;
}

SUBCOUNT_ENTRY pattern_symmetries typed_symmetries(const typed::pattern& p) {
  const typed_shape shape = typed_shape_of(p);
  return {orbits_of(shape), automorphism_count(shape)};
}

SUBCOUNT_ENTRY bool are_isomorphic(const typed::pattern& a, const typed::pattern& b) {
  const typed_shape from = typed_shape_of(a);
  const typed_shape to = typed_shape_of(b);
  return from.order == to.order && from.is_directed == to.is_directed &&
         from.vertex_types == to.vertex_types && from.sets == to.sets &&
         typed_isomorphism_search(from, to).complete().has_value();
}

}  // namespace subcount::boundary
