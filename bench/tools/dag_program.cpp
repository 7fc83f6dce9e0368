// subcount_dag_program [BENCHMARK FLAG]... GRAPH...: the DAG program against its rivals, on one
// thread.
//
// "literal" times the program that the compiler makes for a pattern, and its counter is how many
// times as long the same pattern takes at run time. "plain" has `count_homomorphisms` for each
// near-linear pattern on six vertices, and its counter is that time over the DAG program's. The
// time that is shown is that of the quicker of the two.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <exception>
#include <functional>
#include <iostream>
#include <limits>
#include <memory>
#include <string>
#include <subcount/subcount.hpp>

#include "clock.hpp"
#include "graphs/inputs.hpp"

namespace {

namespace sc = subcount;
using shared_graph = std::shared_ptr<const sc::edge_list>;
using count = std::function<void()>;

/// The two take turns, and the counter compares the least time of each.
void compare(const std::string& name, const char* counter, const count& above, const count& below) {
  benchmark::RegisterBenchmark(name.c_str(),
                               [=](benchmark::State& state) {
                                 double least_above = std::numeric_limits<double>::infinity();
                                 double least_below = least_above;
                                 while (state.KeepRunning()) {
                                   least_above = std::min(least_above, bench::seconds_of(above));
                                   least_below = std::min(least_below, bench::seconds_of(below));
                                   state.SetIterationTime(std::min(least_above, least_below));
                                 }
                                 state.counters[counter] = least_above / least_below;
                               })
      ->UseManualTime()
      ->Iterations(3)
      ->Unit(benchmark::kMillisecond);
}

template <sc::pattern P>
void add_total(const std::string& name, const shared_graph& g) {
  compare(
      "literal/" + name, "run_time_over_literal",
      [g] { benchmark::DoNotOptimize(sc::dag_tree::count_homomorphisms(P, *g, {.threads = 1})); },
      [g] { benchmark::DoNotOptimize(sc::dag_tree::count_homomorphisms<P>(*g, {.threads = 1})); });
}

template <sc::pattern P>
void add_orbits(const std::string& name, const shared_graph& g) {
  compare(
      "literal/" + name, "run_time_over_literal",
      [g] { benchmark::DoNotOptimize(sc::dag_tree::orbit_homomorphisms(P, *g, {.threads = 1})); },
      [g] { benchmark::DoNotOptimize(sc::dag_tree::orbit_homomorphisms<P>(*g, {.threads = 1})); });
}

void add_graph(const std::string& source) {
  const auto g = std::make_shared<const sc::edge_list>(bench::load_graph(source));
  const std::string in = "/" + source.substr(source.rfind('/') + 1);
  add_total<"cycle5">("cycle5" + in, g);
  add_total<"0-1 0-2 0-3 0-4 1-5 2-5 3-5 4-5">("biclique" + in, g);
  add_total<"0-1 1-2 2-0 3-4 4-5 5-3 0-3 1-4 2-5">("prism" + in, g);
  add_total<"0-1 1-2 2-3 3-4 4-0 5-0 5-1 5-2 5-3 5-4">("wheel" + in, g);
  add_orbits<"house">("house_by_orbit" + in, g);

  for (const sc::pattern& p : sc::connected_patterns(6)) {
    if (!sc::near_linear_homomorphisms(p)) continue;
    compare(
        "plain/" + p.id() + in, "plain_over_dag_program",
        [=] { benchmark::DoNotOptimize(sc::count_homomorphisms(p, *g, {.threads = 1})); },
        [=] {
          benchmark::DoNotOptimize(sc::dag_tree::count_homomorphisms(p, *g, {.threads = 1}));
        });
  }
}

}  // namespace

int main(int argc, char** argv) try {
  benchmark::Initialize(&argc, argv);
  for (int i = 1; i < argc; ++i) add_graph(argv[i]);
  benchmark::RunSpecifiedBenchmarks();
} catch (const std::exception& fault) {
  std::cerr << fault.what() << '\n';
  return 2;
}
