// How good an estimated census gets in a given time, on one thread and with its set-up included.
//
//   subcount_accuracy errors SECONDS GRAPH
//     scores estimates on six vertices against the exact census, over five seeds. They get a
//     fortieth of the time of that census, and then SECONDS.
//   subcount_accuracy intervals SECONDS GRAPH K
//     counts the classes on K vertices whose 95% interval is within 10%, which needs no exact
//     count.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <iostream>
#include <optional>
#include <stdexcept>
#include <string>
#include <subcount/census.hpp>
#include <subcount/estimate.hpp>
#include <utility>
#include <vector>

#include "clock.hpp"
#include "graphs/inputs.hpp"

namespace {

namespace sc = subcount;

struct timed_estimate {
  sc::estimate_table table;
  double seconds;
};

timed_estimate estimate(const sc::edge_list& g, int k, double draws, std::uint64_t seed) {
  const sc::estimate_options how{.draws = static_cast<std::uint64_t>(draws)};
  const sc::options opts{.threads = 1, .seed = seed};
  std::optional<sc::estimate_table> table;
  const double seconds = bench::seconds_of([&] { table = sc::estimate_census(k, g, how, opts); });
  return {std::move(table).value(), seconds};
}

/// The draws that fit in `seconds`. Pilots grow until their draws show beside the set-up, and the
/// time is taken to be linear from there. A twentieth is kept back for noise.
double draws_within(double seconds, const sc::edge_list& g, int k) {
  constexpr double fewest = 1e4;
  const double set_up = estimate(g, k, fewest, 0).seconds;
  const double spare = 0.95 * seconds - set_up;
  if (spare <= 0) return fewest;
  for (double draws = 4 * fewest;;) {
    const double drawing = estimate(g, k, draws, 0).seconds - set_up;
    if (drawing > spare / 2) return draws * spare / drawing;
    draws *= drawing > spare / 8 ? 0.8 * spare / drawing : 6;
  }
}

struct score {
  double median_error = 0;
  std::size_t classes = 0;  ///< those that the graph has
  std::size_t within_5_percent = 0;
  std::size_t in_interval = 0;
};

score score_of(const sc::estimate_table& estimates, const sc::census_table& exact) {
  score result;
  std::vector<double> errors;
  for (const auto& [shape, found] : estimates) {
    const double truth = std::stod(to_string(exact.induced(shape)));
    if (truth == 0) continue;
    errors.push_back(std::abs(found.value - truth) / truth);
    if (errors.back() <= 0.05) ++result.within_5_percent;
    if (found.low <= truth && truth <= found.high) ++result.in_interval;
  }
  if (errors.empty()) throw std::runtime_error("the graph has no six connected vertices");
  std::ranges::sort(errors);
  result.classes = errors.size();
  result.median_error = (errors[(errors.size() - 1) / 2] + errors[errors.size() / 2]) / 2;
  return result;
}

void print_errors(double seconds, const sc::edge_list& g) {
  std::optional<sc::census_table> census;
  const double exact_seconds =
      bench::seconds_of([&] { census = sc::census(6, g, {.threads = 1}); });
  const sc::census_table exact = std::move(census).value();
  std::cout << "The exact census takes " << exact_seconds << " s.\n\n"
            << "| allowed s | seed | s | draws | classes | within 5% | in their interval "
               "| median error | error² × s |\n|---|---|---|---|---|---|---|---|---|\n";
  for (const double allowed : {exact_seconds / 40, seconds}) {
    const double draws = draws_within(allowed, g, 6);
    for (std::uint64_t seed = 1; seed <= 5; ++seed) {
      const timed_estimate run = estimate(g, 6, draws, seed);
      const score got = score_of(run.table, exact);
      std::cout << "| " << allowed << " | " << seed << " | " << run.seconds << " | "
                << run.table.draws() << " | " << got.classes << " | " << got.within_5_percent
                << " | " << got.in_interval << " | " << got.median_error << " | "
                << got.median_error * got.median_error * run.seconds << " |\n";
    }
  }
}

void print_intervals(double seconds, const sc::edge_list& g, int k) {
  // The first call of a process makes the table of patterns, and a user waits for that too.
  const double tables = estimate(bench::load_graph("hub:10"), k, 1000, 0).seconds;
  const timed_estimate run = estimate(g, k, draws_within(seconds - tables, g, k), 1);
  const auto narrow = std::ranges::count_if(run.table, [](const sc::estimate_entry& entry) {
    return entry.induced.value > 0 && entry.induced.relative_error() <= 0.1;
  });
  const auto hit = std::ranges::count_if(
      run.table, [](const sc::estimate_entry& entry) { return entry.induced.hits > 0; });
  std::cout << run.table.draws() << " draws in " << tables + run.seconds << " s hit " << hit
            << " of the " << run.table.size() << " classes on " << k << " vertices, and " << narrow
            << " have an interval within 10%.\n";
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> words(argv + 1, argv + argc);
  if (words.size() == 3 && words[0] == "errors") {
    print_errors(std::stod(words[1]), bench::load_graph(words[2]));
  } else if (words.size() == 4 && words[0] == "intervals") {
    print_intervals(std::stod(words[1]), bench::load_graph(words[2]), std::stoi(words[3]));
  } else {
    throw std::runtime_error(
        "usage: subcount_accuracy errors SECONDS GRAPH, or intervals SECONDS GRAPH K");
  }
} catch (const std::exception& fault) {
  std::cerr << fault.what() << '\n';
  return 2;
}
