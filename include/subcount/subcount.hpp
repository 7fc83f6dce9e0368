// subcount: exact counts of small patterns in large graphs.
//
// The headers in this folder are the library's public face, and each works alone. This one is all
// of them but "subcount/boost_graph.hpp", "subcount/mpi.hpp" and "subcount/src.hpp".
#pragma once

#include "subcount/batch.hpp"
#include "subcount/census.hpp"
#include "subcount/count.hpp"
#include "subcount/directed.hpp"
#include "subcount/distance.hpp"
#include "subcount/drts.hpp"
#include "subcount/estimate.hpp"
#include "subcount/find.hpp"
#include "subcount/homomorphisms.hpp"
#include "subcount/hyperbolicity.hpp"
#include "subcount/listing.hpp"
#include "subcount/motifs.hpp"
#include "subcount/orbit_reduction.hpp"
#include "subcount/orbits.hpp"
#include "subcount/read.hpp"
#include "subcount/submit.hpp"
#include "subcount/typed.hpp"
