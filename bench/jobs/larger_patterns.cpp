// Homomorphisms, and copies of patterns on six vertices or more.

#include <string>

#include <subcount/drts/reductions.hpp>
#include <subcount/pattern/patterns.hpp>
#include <subcount/query/census.hpp>
#include <subcount/query/count.hpp>
#include <subcount/query/homomorphisms.hpp>

#include "answers.hpp"
#include "jobs.hpp"

namespace bench {
namespace {

/// All three predicates call it near-linear: a house with a roof on its floor too, and a tail.
constexpr sc::pattern easy{"0-1 1-2 2-3 3-0 0-4 1-4 2-5 3-5 4-6"};
static_assert(sc::near_linear_homomorphisms(easy) && sc::near_linear_orbits(easy));
constexpr sc::pattern easy_copies{"0-1 1-2 2-3 3-0 0-4 1-4 4-5"};
static_assert(sc::near_linear_subgraphs(easy_copies));

answer_map total(const char* key, sc::count_type count) { return {{key, to_string(count)}}; }

/// Answers "homomorphisms".
template <sc::pattern P>
outcome homomorphisms(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::count_homomorphisms(P, g, opts); },
               [](sc::count_type count) { return total("homomorphisms", count); });
}

template <bool ByOrbit>
outcome by_vertex(const sc::edge_list& g, const sc::options& opts) {
  return timed(
      [&] {
        return ByOrbit ? sc::orbit_homomorphisms(easy, g, opts)
                       : sc::vertex_homomorphisms(easy, g, opts);
      },
      [](const sc::count_table& table) { return total("first", table.at(0, 0)); });
}

/// Answers "copies".
template <sc::pattern P>
outcome copies(const sc::edge_list& g, const sc::options& opts) {
  return timed([&] { return sc::count_subgraphs(P, g, opts); },
               [](sc::count_type count) { return total("copies", count); });
}

/// In the graph with each edge cut in two.
template <sc::pattern P>
outcome copies_in_reduction(const sc::edge_list& g, const sc::options& opts) {
  return copies<P>(sc::drts::reduction_graph(g, 6), opts);
}

enum class engine { automatic, enumeration, homomorphisms };

template <engine Engine>
sc::detail::tuning favouring() {
  return {.enumeration_cost = Engine == engine::automatic     ? 1
                              : Engine == engine::enumeration ? 0
                                                              : 1e30};
}

/// Answers the id of each pattern: its induced copies.
template <engine Engine>
outcome census6(const sc::edge_list& g, const sc::options& opts) {
  sc::detail::job work(opts, favouring<Engine>());
  return timed([&] { return sc::detail::take_census<6>(g, work); },
               [](const sc::census_table& all) {
                 answer_map answers;
                 for (const auto& entry : all)
                   answers.emplace(entry.shape.id(), to_string(entry.induced));
                 return answers;
               });
}

template <engine Engine>
outcome prism(const sc::edge_list& g, const sc::options& opts) {
  sc::detail::job work(opts, favouring<Engine>());
  return timed(
      [&] {
        return sc::detail::count_copies("0-1 1-2 2-0 3-4 4-5 5-3 0-3 1-4 2-5", false, g, work);
      },
      [](sc::count_type count) { return total("copies", count); });
}

const job_list larger_pattern_jobs{
    job{"hom_cycle4", homomorphisms<sc::patterns::cycle(4)>},
    job{"hom_cycle5", homomorphisms<sc::patterns::cycle(5)>},
    job{"hom_cycle6", homomorphisms<sc::patterns::cycle(6)>},
    job{"hom_easy", homomorphisms<easy>},
    job{"vertex_hom_easy", by_vertex<false>},
    job{"orbit_hom_easy", by_vertex<true>},
    job{"copies_easy", copies<easy_copies>},
    job{"reduction_cycle5", copies_in_reduction<sc::patterns::cycle(5)>},
    job{"reduction_cycle6", copies_in_reduction<sc::patterns::cycle(6)>},
    job{"census6", census6<engine::automatic>},
    job{"census6_by_enumeration", census6<engine::enumeration>},
    job{"census6_by_homomorphisms", census6<engine::homomorphisms>},
    job{"prism", prism<engine::automatic>},
    job{"prism_by_enumeration", prism<engine::enumeration>},
    job{"prism_by_homomorphisms", prism<engine::homomorphisms>},
};

}  // namespace
}  // namespace bench
