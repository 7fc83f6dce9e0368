// The last arguments of the verbs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

#include "subcount/core/stop_token.hpp"

namespace subcount {

/// The instructions the inner loops use. No result depends on it.
enum class instruction_set {
  automatic,  ///< the widest that this processor has
  portable,   ///< whatever the compiler was told to target
  avx2,
  avx512,  ///< with VPOPCNTDQ and VNNI: Ice Lake, Zen 4 and later
};

/// Which copies of a pattern count.
enum class occurrence {
  induced,   ///< those whose vertices have no other edge between them
  subgraph,  ///< all
};

/// How a call runs. Name the fields you set: `census<5>(g, {.threads = 1})`.
struct options {
  /// The most threads to use, the caller's included; 0 means one for each processor that the
  /// affinity mask and the control group allow. Small jobs use fewer.
  unsigned threads = 0;

  /// Once a stop is requested, the call throws `cancelled`.
  stop_token stop{};

  /// Called on the caller's thread with the fraction done, which never falls and ends at 1.
  /// With several threads, how often varies from run to run. An exception from it ends the call.
  std::function<void(double)> progress{};

  /// Bytes allowed for tables that can grow faster than the graph; 0 leaves it to the method.
  std::size_t memory_limit = 0;

  /// The seed of a randomised method.
  std::uint64_t seed = 0;

  /// The chance of a miss that a randomised method may take.
  double error_probability = 1e-9;

  /// Asking for a set that the processor lacks throws `invalid_argument`.
  instruction_set simd = instruction_set::automatic;
};

}  // namespace subcount
