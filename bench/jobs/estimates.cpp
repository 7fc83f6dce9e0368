// Estimates by sampling, each from ten million draws. tools/accuracy.cpp scores their errors.

#include <string>
#include <string_view>

#include <subcount/estimate.hpp>

#include "answers.hpp"
#include "jobs.hpp"

namespace bench {
namespace {

constexpr sc::estimate_options ten_million{.draws = 10'000'000};

/// The seed fixes the hits, so they must not change with the threads or the instruction set.
answer_map hits_of(const sc::estimate& found) { return {{"hits", std::to_string(found.hits)}}; }

/// Answers "hits", those of the median class.
template <int K>
outcome estimated_census(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::estimate_census<K>(g, ten_million, opts); },
               [](const sc::estimate_table& all) { return hits_of(all.median()); });
}

/// Answers "hits".
job estimated_induced(std::string_view name, const sc::pattern& p) {
  return {name, [p](const sc::edge_list& g, const sc::options& opts) {
            return timed([&] { return sc::estimate_induced(p, g, ten_million, opts); }, hits_of);
          }};
}

const job_list estimate_jobs{
    job{"estimate_census6", estimated_census<6>},
    job{"estimate_census7", estimated_census<7>},
    job{"estimate_census8", estimated_census<8>},
    estimated_induced("estimate_cycle8", sc::patterns::cycle(8)),
};

}  // namespace
}  // namespace bench
