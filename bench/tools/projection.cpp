// subcount_projection FILE: what many MPI ranks would do, worked out on one core.
//
// It times each root of the top sweep, and deals the roots out as a team would. The other shared
// loops, whose roots are all small, are taken to divide evenly. A rank with no roots shows the time
// that is not shared, and the bytes that are summed. The time of those sums is left out.

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <iostream>
#include <numeric>
#include <subcount/census/orbits.hpp>
#include <subcount/census/totals.hpp>
#include <subcount/subcount.hpp>
#include <vector>

#include "../clock.hpp"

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

void project(const char* name, const std::vector<double>& costs,
             std::invocable<const options&> auto verb) {
  const double whole = seconds_of([&] { verb(one_thread); });
  idle_member member;
  const options idle{.threads = 1, .team = &member};
  const double unshared = seconds_of([&] { verb(idle); });
  const double top = std::accumulate(costs.begin(), costs.end(), 0.0);
  std::cout << name << ": " << whole << " s, " << unshared << " s not shared, largest root "
            << std::ranges::max(costs) << " s, " << static_cast<double>(member.bytes) / 1e6
            << " MB summed\n";
  for (const std::size_t ranks : {2U, 64U, 1024U}) {
    double heaviest = 0;
    for (std::size_t rank = 0; rank < ranks; ++rank) {
      double load = 0;
      for (std::size_t round = 0; job::dealt_to(rank, ranks, round) < costs.size(); ++round) {
        load += costs[job::dealt_to(rank, ranks, round)];
      }
      heaviest = std::max(heaviest, load);
    }
    const auto share = static_cast<double>(ranks);
    const double time = unshared + heaviest + std::max(0.0, whole - unshared - top) / share;
    std::cout << "  " << ranks << " ranks: heaviest " << heaviest * share / top
              << " times the mean, speed-up " << whole / time << '\n';
  }
}

}  // namespace

int main(int count, char** arguments) {
  if (count != 2) {
    std::cerr << "give one graph file\n";
    return 2;
  }
  const graph_file file = read_graph(arguments[1]);
  const auto ready = prepare(file);
  const ranked_graph& g = ready.ranked();
  job work(one_thread);
  local_facts facts(g, work, 5);
  top_sums_by_vertex<u64> top_sums(g, work);

  project(
      "census5",
      root_costs(g, work,
                 total_tally(g, work.kernels(), facts.triangles_by_arc(), total_tally::counted)),
      [&](const options& own) { return census<5>(file, own); });
  project("vertex_orbits5", root_costs(g, work, vertex_tally<u64>(g, work, facts, top_sums, 0)),
          [&](const options& own) { return vertex_orbits<5>(file, own); });
}
