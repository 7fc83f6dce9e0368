// The library calls that can be timed. Each file in jobs/ adds its own with a `job_list`.
#pragma once

#include <functional>
#include <initializer_list>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include <subcount/core/options.hpp>
#include <subcount/graph/edge_list.hpp>

#include "answers.hpp"
#include "clock.hpp"

namespace bench {

namespace sc = subcount;

/// Makes a call once. The time runs from edges in memory to finished counts.
using runner = std::function<outcome(const sc::edge_list&, const sc::options&)>;

/// One of the ways among which a verb chooses, forced.
struct engine {
  std::string_view name;
  runner run;
};

struct job {
  std::string_view name;
  runner run;
  std::vector<engine> engines{};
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
  std::optional<decltype(call())> result;
  const double seconds = seconds_of([&] { result.emplace(call()); });
  return {.seconds = seconds, .answers = to_answers(*result)};
}

}  // namespace bench
