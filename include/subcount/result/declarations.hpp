// The names of the results, so that a verb's header brings only its own.
#pragma once

#include <type_traits>

#include "subcount/core/options.hpp"
#include "subcount/graph/concept.hpp"

namespace subcount {

class census_table;
class count_table;
struct estimate;
class estimate_table;
struct forecast;
struct graphlet_class;
template <detail::vertex_descriptor Vertex>
class vertex_table;
template <detail::vertex_descriptor Vertex>
class edge_table;

namespace directed {
class pattern;
class census_table;
}  // namespace directed

namespace typed {
class pattern;
class census_table;
}  // namespace typed

namespace detail {

struct edge_rows;

/// What an engine gives for a count by vertex or by edge.
template <breakdown By>
using rows_by = std::conditional_t<By == breakdown::by_edge, edge_rows, count_table>;

}  // namespace detail
}  // namespace subcount
