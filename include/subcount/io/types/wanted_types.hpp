// Which types `read_options::types` asks for.
#pragma once

#include <string_view>

#include "subcount/io/read_options.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

inline bool names_edge_types(const read_options& opts) {
  return opts.types && !(opts.types->edge_types.empty() && opts.types->signs.empty());
}

inline bool has_vertex_table(const read_options& opts) {
  return opts.types && !opts.types->vertex_table.empty();
}

/// The attribute of the file's own vertices that has their types; empty if none is named.
inline std::string_view vertex_attribute(const read_options& opts) {
  if (!opts.types || has_vertex_table(opts)) return {};
  return opts.types->vertex_types;
}

/// With no field set, the types are those that the format itself has.
inline bool wants_own_types(const read_options& opts) {
  return opts.types && !names_edge_types(opts) && !has_vertex_table(opts) &&
         vertex_attribute(opts).empty();
}

/// Whether the vertices get the types that their format has under this `name`.
inline bool wants_vertex_types(const read_options& opts, std::string_view name) {
  return wants_own_types(opts) || is_one_of(vertex_attribute(opts), name);
}

}  // namespace subcount::detail::io
