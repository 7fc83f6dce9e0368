// The last arguments of the verbs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

#include "subcount/core/running/team.hpp"
#include "subcount/core/stop_token.hpp"
#include "subcount/core/tuning.hpp"

namespace subcount {

/// The instructions the inner loops use. No result depends on it.
enum class instruction_set {
  automatic,  ///< the widest that this processor has
  portable,   ///< whatever the compiler was told to target
  avx2,       ///< AVX2, with the bit instructions that came with it: Haswell, Zen and later
  avx512,     ///< with VPOPCNTDQ and VNNI: Ice Lake, Zen 4 and later
};

/// Whether this processor can run `set`.
[[nodiscard]] SUBCOUNT_API inline bool supported(instruction_set set) {
  if (set == instruction_set::automatic || set == instruction_set::portable) return true;
#if defined(__x86_64__)
  __builtin_cpu_init();
  const bool has_avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                        __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt");
  if (set == instruction_set::avx2) return has_avx2;
  return set == instruction_set::avx512 && has_avx2 && __builtin_cpu_supports("avx512f") &&
         __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq") &&
         __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512vpopcntdq") &&
         __builtin_cpu_supports("avx512vnni");
#else
  return false;
#endif
}

/// Which copies of a pattern count.
enum class occurrence {
  induced,   ///< those whose vertices have no other edge between them
  subgraph,  ///< all
};

/// What a count is broken down by.
enum class breakdown {
  total,      ///< one count for the whole graph
  by_vertex,  ///< a row for each vertex of the graph
  by_edge,    ///< a row for each edge
  by_orbit,   ///< for homomorphisms: by vertex, with a column for each orbit of the pattern
};

/// How a detector holds the graph.
enum class method {
  automatic,  ///< whichever is estimated to be quicker and fits the memory limit
  dense,      ///< as a bit matrix
  sparse,     ///< as lists, in O(n + m) memory
};

/// How `motifs` samples. Name the fields you set: `motifs<4>(g, {.samples = 10000})`.
struct motif_options {
  /// The random graphs to compare with: at least 1, and fewer than 2^32.
  std::size_t samples = 1000;

  /// The steps for each edge in the walk to one random graph, fewer than 2^32. With 0, a pilot walk
  /// chooses them.
  std::size_t sweeps = 0;

  /// Whether the first end of each edge is on one side of the graph and the second on the other,
  /// and the random graphs keep those sides. A `graph_file` that `is_bipartite` always does.
  bool bipartite = false;
};

/// How far an estimate goes. Name the fields you set: `estimate_census<7>(g, {.draws = 1000000})`.
/// With neither `draws` nor `relative_error`, it makes ten million draws.
struct estimate_options {
  /// The draws to make, or with a `relative_error` the most. If only that is given, the most is a
  /// billion, or ten million if none of those hits anything.
  std::uint64_t draws = 0;

  /// Stops once the interval reaches no farther from the estimate than this share of it: 0.01 is
  /// 1%. A census stops once that holds for half the classes that it has hit.
  double relative_error = 0;

  /// The least chance that an interval holds the true count. It is above 0 and below 1.
  double confidence = 0.95;
};

/// How a call runs. Name the fields you set: `census<5>(g, {.threads = 1})`.
struct options {
  /// The most threads to use, the caller's included; 0 means one for each processor that the
  /// affinity mask and the control group allow. Small jobs use fewer.
  unsigned threads = 0;

  /// Once a stop is requested, the call throws `cancelled`.
  stop_token stop{};

  /// Called on the caller's thread with the fraction done, which never falls and ends at 1.
  /// A long call reports about once a second at least. An exception from it ends the call.
  std::function<void(double)> progress{};

  /// Bytes allowed for tables that can grow faster than the graph; 0 leaves it to the method.
  std::size_t memory_limit = 0;

  /// The seed of a randomised method.
  std::uint64_t seed = 0;

  /// The chance of a miss that a randomised method may take.
  double error_probability = 1e-9;

  /// The instructions that the inner loops use. Asking for a set that the processor lacks throws
  /// `invalid_argument`.
  instruction_set simd = instruction_set::automatic;

  // What follows is not API. `subcount::mpi` sets the team, and tests move the thresholds.

  boundary::team* team = nullptr;
  detail::tuning thresholds{};
};

}  // namespace subcount
