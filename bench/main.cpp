// Times subcount beside other programs. Exits 1 if an entry fails and 2 if the run cannot start.
#include <sys/resource.h>

#include <deque>
#include <exception>
#include <iostream>
#include <string>
#include <vector>

#include <benchmark/benchmark.h>

#include "graphs/inputs.hpp"
#include "jobs.hpp"
#include "measure.hpp"
#include "process.hpp"
#include "report.hpp"
#include "results.hpp"
#include "settings.hpp"

namespace bench {
namespace {

void print_help() {
  std::cout << usage() << std::flush;
  benchmark::PrintDefaultHelp();
}

void run_once(const settings& chosen) {
  for (const std::string& source : chosen.graphs) {
    const auto graph = load_graph(source);
    for (const job& task : chosen.jobs) {
      for (const variant& way : chosen.variants) {
        const outcome result = task.run(graph, way.options);
        rusage usage{};
        getrusage(RUSAGE_SELF, &usage);
        std::cout << task.name << " on " << source << "\nseconds " << result.seconds
                  << "\npeak_bytes " << usage.ru_maxrss * 1024 << '\n';
        for (const auto& [key, value] : result.answers) std::cout << key << ' ' << value << '\n';
      }
    }
  }
}

/// Returns whether there were any.
bool print_failures(const std::vector<measurement>& cells) {
  bool failed = false;
  for (const measurement& cell : cells) {
    if (cell.failure.empty()) continue;
    std::cerr << "FAILED " << cell.failure << '\n';
    failed = true;
  }
  return failed;
}

int run(const settings& chosen) {
  if (chosen.once) {
    run_once(chosen);
    return 0;
  }
  const std::deque<input> graphs(chosen.graphs.begin(), chosen.graphs.end());
  int status = 0;
  for (const table& sheet : measure(chosen, graphs)) {
    print_table(std::cout, sheet, chosen.variants);
    for (const row& line : sheet.rows) {
      if (print_failures(line.by_variant)) status = 1;
      if (print_failures(line.by_peer)) status = 1;
      if (print_failures(line.by_engine)) status = 1;
    }
  }
  return status;
}

}  // namespace
}  // namespace bench

int main(int argc, char** argv) try {
  if (argc == 3 && argv[1] == bench::launch_flag) return bench::launch(argv[2]);
  benchmark::Initialize(&argc, argv, bench::print_help);
  return bench::run(bench::parse_settings(std::vector<std::string>(argv + 1, argv + argc)));
} catch (const std::exception& fault) {
  std::cerr << "subcount_bench: " << fault.what() << '\n';
  return 2;
}
