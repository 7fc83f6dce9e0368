// The one timer of the benchmarks, their peers and their tools.
#pragma once

#include <chrono>
#include <concepts>

namespace bench {

double seconds_of(std::invocable auto call) {
  const auto start = std::chrono::steady_clock::now();
  call();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

}  // namespace bench
