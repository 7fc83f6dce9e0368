// The engines, for a program that compiles them once. Define SUBCOUNT_SEPARATE_COMPILATION in every
// file, and include this in exactly one, which is built with optimisation. The CMake target
// `subcount::compiled` does the same, with an object file for each line below.
#pragma once

#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#error "subcount/src.hpp needs SUBCOUNT_SEPARATE_COMPILATION, defined in every file of the program."
#endif

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include "subcount/core/simd/kernels.ipp"
#include "subcount/graph/ranking/ranking.ipp"
#include "subcount/graph/types/forming.ipp"
#include "subcount/homomorphism/circuits.ipp"
#include "subcount/io/reading.ipp"
#include "subcount/match/counting/counters.ipp"
#include "subcount/pattern/listing.ipp"
#include "subcount/pattern/typed/pattern.ipp"
#include "subcount/query/directed/census.ipp"
#include "subcount/query/directed/orbits.ipp"
#include "subcount/query/estimates/census.ipp"
#include "subcount/query/estimates/pattern.ipp"
#include "subcount/query/explain.ipp"
#include "subcount/query/finding/find.ipp"
#include "subcount/query/finding/hyperbolicity.ipp"
#include "subcount/query/forecast.ipp"
#include "subcount/query/homomorphisms/counts.ipp"
#include "subcount/query/homomorphisms/reduction.ipp"
#include "subcount/query/refusal.ipp"
#include "subcount/query/rows/edge_orbits.ipp"
#include "subcount/query/rows/pattern_orbits.ipp"
#include "subcount/query/rows/six_vertex_orbits.ipp"
#include "subcount/query/rows/vertex_orbits.ipp"
#include "subcount/query/statistics/distances.ipp"
#include "subcount/query/statistics/motifs.ipp"
#include "subcount/query/totals/census.ipp"
#include "subcount/query/totals/copies.ipp"
#include "subcount/query/totals/drts.ipp"
#include "subcount/query/totals/large.ipp"
#include "subcount/query/totals/solutions.ipp"
#include "subcount/query/typed/census.ipp"
#include "subcount/query/typed/motifs.ipp"
#include "subcount/query/typed/notes.ipp"
#include "subcount/query/typed/patterns.ipp"

#include "subcount/core/restore_macros.hpp"
