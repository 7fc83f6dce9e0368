#include "jobs.hpp"

#include <array>
#include <chrono>
#include <span>
#include <string>

#include <subcount/subcount.hpp>

#include "answers.hpp"

namespace bench {
namespace {

namespace sc = subcount;

/// Times `call()`, then turns its result into answers off the clock.
outcome timed(auto call, auto to_answers) {
  const auto start = std::chrono::steady_clock::now();
  const auto result = call();
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  return {.seconds = elapsed.count(), .answers = to_answers(result)};
}

/// Answers G0, G1, ...: copies, not necessarily induced.
template <int K>
outcome census(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::census<K>(g, opts); },
               [](const auto& all) {
                 answer_map answers;
                 for (const auto& entry : all) {
                   answers.emplace(entry.shape.id(), to_string(entry.subgraphs));
                 }
                 return answers;
               });
}

/// Answers G2.
outcome triangles(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::count_subgraphs<sc::patterns::triangle>(g, opts); },
               [](sc::count_type count) {
                 return answer_map{{"G2", to_string(count)}};
               });
}

}  // namespace

std::span<const job> all_jobs() {
  static constexpr std::array jobs{
      job{"triangles", triangles},
      job{"census3", census<3>},
      job{"census4", census<4>},
      job{"census5", census<5>},
  };
  return jobs;
}

}  // namespace bench
