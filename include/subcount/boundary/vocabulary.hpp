// What every verb is called with and what it throws: graphs, patterns, options, counts and errors.
// Each header of verbs includes this one, so that it works alone.
#pragma once

#include "subcount/core/count_type.hpp"
#include "subcount/core/error.hpp"
#include "subcount/core/options.hpp"
#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/csr_view.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/oriented_graph.hpp"
#include "subcount/graph/prepared_graph.hpp"
#include "subcount/pattern/complexity.hpp"
#include "subcount/pattern/listing.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/pattern/patterns.hpp"
