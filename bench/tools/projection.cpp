// subcount_projection GRAPH...: the share of a count that runs on one thread, and what many threads
// and MPI ranks would do, worked out on a small machine.
//
// It times the work outside all loops, and each root of the top sweep. Ranks are dealt those roots
// as a team would deal them, and a rank's threads can do no better than its largest root. The other
// loops, whose roots are all small, are taken to divide evenly. A rank with no roots shows the
// loops that every rank runs whole, and the bytes that are summed. The time of those sums is left
// out, and so is any limit of the memory's speed.

#include <algorithm>
#include <chrono>
#include <concepts>
#include <cstddef>
#include <exception>
#include <iomanip>
#include <iostream>
#include <numeric>
#include <subcount/census/orbits.hpp>
#include <subcount/census/totals.hpp>
#include <subcount/subcount.hpp>
#include <vector>

#include "clock.hpp"
#include "graphs/inputs.hpp"

namespace {

using namespace subcount;
using namespace subcount::detail;
using bench::seconds_of;

const options one_thread{.threads = 1};

/// The last member of a team larger than any graph.
struct idle_member final : boundary::team {
  [[nodiscard]] std::size_t size() const override { return max_vertices + 1; }
  [[nodiscard]] std::size_t rank() const override { return max_vertices; }
  void sum(void*, std::size_t count, std::size_t word_bytes) override {
    bytes += count * word_bytes;
  }
  bool all_have(u64) override { return true; }
  void poll() override {}

  std::size_t bytes = 0;
};

/// From the highest root down.
template <top_tally Tally>
std::vector<double> root_costs(const ranked_graph& g, const job& work, Tally tally) {
  top_counter counter(g, work);
  std::vector<double> costs;
  for (auto top = static_cast<vertex>(g.vertex_count()); top-- > 0;) {
    costs.push_back(g.lower(top).empty() ? 0 : seconds_of([&] {
      counter.visit(top, {true, true, true, true}, tally);
    }));
  }
  return costs;
}

struct timing {
  double in_loops = 0;
  double outside = 0;
};

timing time_of(std::invocable<const options&> auto verb, options opts) {
  static double in_loops = 0;
  in_loops = 0;
  // At the start of a loop this takes the time so far from the clock, and at its end turns that
  // back.
  opts.thresholds.loop_watcher = [] {
    const auto now = std::chrono::steady_clock::now().time_since_epoch();
    in_loops = std::chrono::duration<double>(now).count() - in_loops;
  };
  const double whole = seconds_of([&] { verb(opts); });
  return {in_loops, whole - in_loops};
}

void project(const char* name, const std::vector<double>& costs,
             std::invocable<const options&> auto verb) {
  // With one thread some passes have no loop, so the work outside is timed with two.
  const timing alone = time_of(verb, one_thread);
  const double whole = alone.in_loops + alone.outside;
  const double serial = time_of(verb, {.threads = 2}).outside;
  idle_member member;
  const double on_every_rank = time_of(verb, {.threads = 1, .team = &member}).in_loops;
  const double top = std::accumulate(costs.begin(), costs.end(), 0.0);
  const double largest = std::ranges::max(costs);
  std::cout << "  " << name << ": " << whole << " s, of which " << 100 * serial / whole
            << "% on one thread, " << 100 * on_every_rank / whole << "% in loops on every rank, "
            << 100 * largest / whole << "% in the largest root; "
            << static_cast<double>(member.bytes) / 1e6 << " MB summed\n";

  constexpr double threads = 64;
  const double shared_evenly = std::max(0.0, whole - serial - on_every_rank - top);
  for (const std::size_t ranks : {1U, 16U}) {
    double heaviest = 0;
    for (std::size_t rank = 0; rank < ranks; ++rank) {
      double load = 0;
      for (std::size_t round = 0; job::dealt_to(rank, ranks, round) < costs.size(); ++round) {
        load += costs[job::dealt_to(rank, ranks, round)];
      }
      heaviest = std::max(heaviest, load);
    }
    const double time = serial + std::max(largest, heaviest / threads) +
                        (on_every_rank + shared_evenly / static_cast<double>(ranks)) / threads;
    std::cout << "    speed-up " << whole / time << " on " << ranks << " x " << threads
              << " threads\n";
  }
}

void project_all(const edge_list& edges) {
  std::vector<double> of_census;
  std::vector<double> of_orbits;
  {
    const auto ready = prepare(edges);
    const ranked_graph& g = ready.ranked();
    job work(one_thread);
    local_facts facts(g, work, 5);
    top_sums_by_vertex<u64> top_sums(g, work);
    of_census = root_costs(
        g, work, total_tally(g, work.kernels(), facts.triangles_by_arc(), total_tally::counted));
    of_orbits = root_costs(g, work, vertex_tally<u64>(g, work, facts, top_sums, 0));
  }
  project("census5", of_census, [&](const options& own) { return census<5>(edges, own); });
  project("vertex_orbits5", of_orbits,
          [&](const options& own) { return vertex_orbits<5>(edges, own); });
}

}  // namespace

int main(int count, char** arguments) try {
  for (int i = 1; i < count; ++i) {
    std::cout << std::setprecision(3) << arguments[i] << '\n';
    project_all(bench::load_graph(arguments[i]));
  }
} catch (const std::exception& fault) {
  std::cerr << fault.what() << '\n';
  return 2;
}
