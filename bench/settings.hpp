// The command line.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include <subcount/core/options.hpp>

#include "jobs.hpp"
#include "peer.hpp"

namespace bench {

/// One way to run subcount: a thread count and an instruction set.
struct variant {
  subcount::options options;
  std::string simd_name;

  [[nodiscard]] std::string name() const {
    return "threads:" + std::to_string(options.threads) + "/simd:" + simd_name;
  }
};

struct settings {
  std::vector<std::string> graphs;
  std::vector<job> jobs;
  std::vector<variant> variants;  ///< never empty; the first is the baseline
  std::vector<peer> peers;
  /// Set if engines are to be timed: the seconds that each may take at the least.
  std::optional<double> engine_seconds;
  bool once = false;
  bool memory = false;
};

/// Reads the arguments that Google Benchmark has left. Throws on a bad one.
settings parse_settings(std::span<const std::string> arguments);

std::string usage();

}  // namespace bench
