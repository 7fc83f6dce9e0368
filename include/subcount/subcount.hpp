// subcount: exact counts of small patterns in large graphs.
//
// This header is the whole library but for "subcount/boost_graph.hpp" and "subcount/mpi.hpp".
#pragma once

#include "subcount/core/count_type.hpp"
#include "subcount/core/error.hpp"
#include "subcount/core/options.hpp"
#include "subcount/graph/adjacency_lists.hpp"
#include "subcount/graph/concept.hpp"
#include "subcount/graph/csr_view.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/oriented_graph.hpp"
#include "subcount/io/read_graph.hpp"
#include "subcount/pattern/listing.hpp"
#include "subcount/pattern/orbit_role.hpp"
#include "subcount/pattern/pattern.hpp"
#include "subcount/pattern/patterns.hpp"
#include "subcount/query/census.hpp"
#include "subcount/query/count.hpp"
#include "subcount/query/drts.hpp"
#include "subcount/query/explain.hpp"
#include "subcount/query/find.hpp"
#include "subcount/query/for_each_induced.hpp"
#include "subcount/query/graphlet_counts.hpp"
#include "subcount/query/graphlets.hpp"
#include "subcount/query/homomorphisms.hpp"
#include "subcount/query/orbits.hpp"
