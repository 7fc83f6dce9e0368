// subcount_cliffs [BENCHMARK FLAG]... SECONDS GRAPH...: how well a count of one pattern chooses its
// engine, on one thread.
//
// It draws 200 seeded patterns on 6 to 8 vertices, sparse to dense, induced and not, and deals them
// to the graphs in turn. The time shown is that of the plain verb. Its counters are that time over
// the best engine's, over that of the count by vertex, and over the forecast. Times below a floor
// of 20 ms count as that floor, and a case that no engine ends within SECONDS is left out.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <exception>
#include <functional>
#include <future>
#include <iostream>
#include <limits>
#include <memory>
#include <random>
#include <stdexcept>
#include <string>
#include <subcount/subcount.hpp>
#include <vector>

#include "clock.hpp"
#include "graphs/inputs.hpp"

namespace {

namespace sc = subcount;

constexpr double floor_seconds = 0.02;
constexpr double never = std::numeric_limits<double>::infinity();

/// A random tree, and each other pair with a chance that is itself random.
sc::pattern random_pattern(std::mt19937& random) {
  const auto order = 6 + random() % 3;
  const auto percent = random() % 90;
  std::string text;
  for (std::size_t v = 1; v < order; ++v) {
    const auto parent = random() % v;
    for (std::size_t u = 0; u < v; ++u) {
      if (u == parent || random() % 100 < percent)
        text += std::to_string(u) + '-' + std::to_string(v) + ' ';
    }
  }
  return sc::pattern{text};
}

/// The time of `count`, or `never` if it has to be stopped at `limit`, or is refused. Its thread is
/// a new one, which has kept no plans.
double seconds_within(double limit, const sc::detail::tuning& thresholds,
                      const std::function<void(const sc::options&)>& count) {
  sc::stop_source stop;
  auto running = std::async(std::launch::async, [&] {
    try {
      return bench::seconds_of(
          [&] { count({.threads = 1, .stop = stop.get_token(), .thresholds = thresholds}); });
    } catch (const sc::error&) {
      return never;
    }
  });
  running.wait_for(std::chrono::duration<double>(limit));
  stop.request_stop();
  return std::max(running.get(), floor_seconds);
}

struct tally {
  int cases = 0;
  int within_twice = 0;
  double worst = 0;
  double worst_over_rows = 0;
  int long_cases = 0;
  int well_forecast = 0;
};

void run_case(benchmark::State& state, const sc::pattern& p, bool induced, const sc::edge_list& g,
              double limit, tally& all) {
  std::vector<sc::count_type> answers;
  const auto count = [&](const sc::options& opts) {
    answers.push_back(induced ? sc::count_induced(p, g, opts) : sc::count_subgraphs(p, g, opts));
  };
  constexpr double worst_shown = 10;
  double chosen = seconds_within(limit, {}, count);
  double best = chosen;
  for (const sc::detail::tuning& forced : {sc::detail::tuning{.matching_cost = 0},
                                           {.enumeration_cost = 1e30, .matching_cost = 1e60},
                                           {.enumeration_cost = 0, .matching_cost = 1e60}}) {
    if (best > floor_seconds)
      best = std::min(best, seconds_within(std::min(best, limit), forced, count));
  }
  if (best == never) return state.SkipWithError("no engine ends in time");
  if (chosen == never)
    chosen = std::min(worst_shown * best, seconds_within(worst_shown * best, {}, count));
  if (std::count(answers.begin(), answers.end(), answers[0]) != std::ssize(answers))
    throw std::logic_error("the engines disagree on " + p.text());

  const auto which = induced ? sc::occurrence::induced : sc::occurrence::subgraph;
  const double by_vertex = seconds_within(chosen, {}, [&](const sc::options& opts) {
    benchmark::DoNotOptimize(sc::vertex_orbits(p, g, which, opts));
  });
  sc::forecast told;
  const double asking = seconds_within(2 * limit, {}, [&](const sc::options& opts) {
    told = induced ? sc::forecast_induced(p, g, opts) : sc::forecast_subgraphs(p, g, opts);
  });
  while (state.KeepRunning()) state.SetIterationTime(chosen);
  const double over_forecast = chosen / std::max(told.seconds, floor_seconds);
  state.SetLabel(told.method + ": " + p.text());
  state.counters = {{"over_best", chosen / best},
                    {"over_by_vertex", chosen / by_vertex},
                    {"over_forecast", over_forecast},
                    {"forecasting", asking}};
  ++all.cases;
  all.within_twice += chosen <= 2 * best;
  all.worst = std::max(all.worst, chosen / best);
  all.worst_over_rows = std::max(all.worst_over_rows, chosen / by_vertex);
  all.long_cases += chosen > 1;
  all.well_forecast += chosen > 1 && over_forecast < 3 && 3 * over_forecast > 1;
}

}  // namespace

int main(int argc, char** argv) try {
  benchmark::Initialize(&argc, argv);
  if (argc < 3) throw std::runtime_error("usage: subcount_cliffs SECONDS GRAPH...");
  const double limit = std::stod(argv[1]);
  const std::vector<std::string> sources(argv + 2, argv + argc);
  std::vector<sc::edge_list> graphs;
  std::transform(sources.begin(), sources.end(), std::back_inserter(graphs), bench::load_graph);
  std::mt19937 random(1);
  tally all;
  for (std::size_t i = 0; i < 200; ++i) {
    const std::size_t own = i % graphs.size();
    const bool induced = i / graphs.size() % 2 == 1;
    const std::string name = sources[own].substr(sources[own].rfind('/') + 1) +
                             (induced ? "/induced/" : "/copies/") + std::to_string(i);
    benchmark::RegisterBenchmark(
        name.c_str(),
        [&, p = random_pattern(random), own, induced](benchmark::State& state) {
          run_case(state, p, induced, graphs[own], limit, all);
        })
        ->UseManualTime()
        ->Iterations(1)
        ->Unit(benchmark::kMillisecond);
  }
  benchmark::RunSpecifiedBenchmarks();
  std::cout << all.within_twice << " of " << all.cases
            << " cases are within twice the best, and the worst is " << all.worst
            << " times. A total takes up to " << all.worst_over_rows
            << " times the count by vertex. " << all.well_forecast << " of " << all.long_cases
            << " cases over a second are forecast within three times.\n";
} catch (const std::exception& fault) {
  std::cerr << fault.what() << '\n';
  return 2;
}
