// Directed graphs, and motifs.

#include <string>
#include <vector>

#include <subcount/directed.hpp>
#include <subcount/motifs.hpp>

#include "answers.hpp"
#include "jobs.hpp"

namespace bench {
namespace {

/// Answers "m" and the mfinder id: the induced copies of each pattern on `K` vertices.
template <int K>
outcome census(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::directed::census<K>(g, opts); },
               [](const sc::directed::census_table& all) {
                 answer_map answers;
                 for (const auto& entry : all) {
                   if (entry.shape.vertex_count() == K)
                     answers.emplace(std::string("m").append(entry.shape.id()),
                                     to_string(entry.induced));
                 }
                 return answers;
               });
}

outcome orbits(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::directed::vertex_orbits<4>(g, opts); },
               [](const sc::count_table&) { return answer_map{}; });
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
    job{"directed_motifs4", motifs},
};

}  // namespace
}  // namespace bench
