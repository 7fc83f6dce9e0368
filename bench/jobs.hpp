// The library calls that can be timed. Each file in jobs/ adds its own with a `job_list`.
#pragma once

#include <chrono>
#include <initializer_list>
#include <span>
#include <string_view>
#include <vector>

#include <subcount/core/options.hpp>
#include <subcount/graph/edge_list.hpp>

#include "answers.hpp"

namespace bench {

namespace sc = subcount;

struct job {
  std::string_view name;

  /// Makes the call once. The time runs from edges in memory to finished counts.
  outcome (*run)(const sc::edge_list&, const sc::options&);
};

class job_list {
 public:
  job_list(std::initializer_list<job> jobs) { known().insert(known().end(), jobs); }

 private:
  friend std::span<const job> all_jobs();

  static std::vector<job>& known() {
    static std::vector<job> jobs;
    return jobs;
  }
};

inline std::span<const job> all_jobs() { return job_list::known(); }

/// Times `call()`, then turns its result into answers off the clock.
outcome timed(auto call, auto to_answers) {
  const auto start = std::chrono::steady_clock::now();
  const auto result = call();
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  return {.seconds = elapsed.count(), .answers = to_answers(result)};
}

}  // namespace bench
