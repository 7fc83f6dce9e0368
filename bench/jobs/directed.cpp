// Directed graphs, and motifs.

#include <cstdint>
#include <string>
#include <vector>

#include <subcount/directed.hpp>
#include <subcount/listing.hpp>
#include <subcount/motifs.hpp>

#include "answers.hpp"
#include "jobs.hpp"

namespace bench {
namespace {

/// Answers "m" and the mfinder id, for the induced copies of each pattern on `K` vertices, and
/// "sets" for their sum.
template <int K>
outcome census(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::directed::census<K>(g, opts); },
               [](const sc::directed::census_table& all) {
                 answer_map answers;
                 sc::count_type sets;
                 for (const auto& entry : all) {
                   if (entry.shape.vertex_count() != K) continue;
                   answers.emplace(std::string("m").append(entry.shape.id()),
                                   to_string(entry.induced));
                   sets += entry.induced;
                 }
                 answers.emplace("sets", to_string(sets));
                 return answers;
               });
}

outcome orbits(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::directed::vertex_orbits<4>(g, opts); },
               [](const sc::count_table&) { return answer_map{}; });
}

/// Answers "copies" and "checksum", the sum of their vertices. It lists on one thread.
outcome list_feed_forward_loops(const sc::edge_list& g, const sc::options& opts) {
  std::uint64_t copies = 0;
  std::uint64_t sum = 0;
  const auto add = [&](auto loop) { ++copies, sum += std::uint64_t{loop[0]} + loop[1] + loop[2]; };
  return timed(
      [&] { return sc::directed::for_each_subgraph<"feed_forward_loop">(g, add, opts); },
      [&](bool) {
        return answer_map{{"copies", std::to_string(copies)}, {"checksum", std::to_string(sum)}};
      });
}

outcome rewired(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::directed::rewired(g, opts); },
               [](const sc::edge_list&) { return answer_map{}; });
}

/// With 1,000 samples. Answers "mean", that of the first pattern.
outcome motifs(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::directed::motifs<4>(g, {}, opts); },
               [](const std::vector<sc::directed::motif>& found) {
                 return answer_map{{"mean", std::to_string(found[0].mean)}};
               });
}

const job_list directed_jobs{
    job{"directed_census4", census<4>}, job{"directed_census5", census<5>},
    job{"directed_orbits4", orbits},    job{"directed_rewired", rewired},
    job{"directed_motifs4", motifs},    job{"directed_list_loops", list_feed_forward_loops},
};

}  // namespace
}  // namespace bench
