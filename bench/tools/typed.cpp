// subcount_typed [BENCHMARK FLAG]... DATA: the counts in graphs with types, on one thread.
//
// DATA is the folder that the tests read. Each row of its `expected/typed_copies.tsv` is timed as
// `copies/GRAPH/ROW`, and each census as `census/GRAPH/K`. Reading the graph is left out. A wrong
// answer ends the run.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <map>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <subcount/subcount.hpp>
#include <utility>
#include <vector>

#include "clock.hpp"

namespace {

namespace sc = subcount;
using typed_graph = sc::typed::graph<std::uint32_t>;
using fields = std::vector<std::string>;

const sc::options one_thread{.threads = 1};

/// Reads each graph when it is first asked for.
class data_folder {
 public:
  explicit data_folder(std::filesystem::path root) : root_(std::move(root)) {}

  /// The rows below the heading.
  [[nodiscard]] std::vector<fields> expected(const std::string& name, std::size_t columns) const {
    const std::filesystem::path path = root_ / "expected" / name;
    std::ifstream file(path);
    std::string line;
    if (!std::getline(file, line)) throw std::runtime_error("cannot read " + path.string());
    std::vector<fields> rows;
    while (std::getline(file, line)) {
      fields& row = rows.emplace_back();
      std::istringstream cells(line);
      for (std::string cell; std::getline(cells, cell, '\t');) row.push_back(cell);
      if (row.size() != columns) throw std::runtime_error("a bad row in " + path.string());
    }
    return rows;
  }

  const typed_graph& graph(const std::string& name) {
    if (!graphs_.contains(name)) graphs_.emplace(name, read(name));
    return graphs_.at(name);
  }

 private:
  [[nodiscard]] typed_graph read(const std::string& name) const {
    const std::filesystem::path typed = root_ / "typed";
    if (name == "trrust")
      return sc::typed::read_graph(typed / "trrust.tsv", {.directed = true}, {.edge_types = "3"});
    if (name == "bitcoin-otc") {
      return sc::typed::read_graph(typed / "bitcoin-otc.csv", {.directed = true},
                                   {.signs = "weight"});
    }
    const std::filesystem::path folder = name == "musae-github" ? root_ / "graphs" : typed;
    return sc::typed::read_graph(folder / (name + ".edges"), {},
                                 {.vertex_table = typed / (name + ".types.csv")});
  }

  std::filesystem::path root_;
  std::map<std::string, typed_graph> graphs_;
};

void time_copies(benchmark::State& state, const typed_graph& g, const fields& row) {
  const sc::typed::pattern p{row[1]};
  sc::count_type copies;
  while (state.KeepRunning()) {
    state.SetIterationTime(
        bench::seconds_of([&] { copies = sc::typed::count_subgraphs(p, g, one_thread); }));
  }
  if (to_string(copies) != row[2])
    throw std::logic_error("a wrong count of " + row[1] + " in " + row[0]);
  state.SetLabel(row[2]);
}

/// A row with no answers is checked against the total of the plain census.
void time_census(benchmark::State& state, const typed_graph& g, const fields& row) {
  const std::size_t k = std::stoul(row[1]);
  std::optional<sc::typed::census_table> table;
  while (state.KeepRunning()) {
    table.reset();
    state.SetIterationTime(bench::seconds_of([&] { table = sc::typed::census(k, g, one_thread); }));
  }
  std::size_t classes = 0;
  sc::count_type total;
  sc::count_type largest;
  sc::count_type squares;
  for (const auto& entry : *table) {
    if (entry.shape.vertex_count() != k) continue;
    ++classes;
    total += entry.induced;
    largest = std::max(largest, entry.induced);
    squares += entry.induced * entry.induced;
  }
  const fields found{row[0],
                     row[1],
                     std::to_string(classes),
                     to_string(total),
                     to_string(largest),
                     to_string(squares)};
  bool is_right = found == row;
  if (row.size() < found.size()) {
    sc::count_type plain;
    for (const auto& entry : sc::census(k, g, one_thread)) {
      if (entry.shape.vertex_count() == k) plain += entry.induced;
    }
    is_right = plain == total;
  }
  if (!is_right) throw std::logic_error("a wrong census of " + row[0] + " at " + row[1]);
  state.SetLabel(found[2] + " classes, " + found[3] + " sets");
}

void add(const std::string& name, decltype(time_copies)* job, data_folder& data,
         const fields& row) {
  benchmark::RegisterBenchmark(
      name.c_str(),
      [job, &data, row](benchmark::State& state) { job(state, data.graph(row[0]), row); })
      ->UseManualTime()
      ->Unit(benchmark::kMillisecond);
}

}  // namespace

int main(int argc, char** argv) try {
  benchmark::Initialize(&argc, argv);
  if (argc != 2) throw std::runtime_error("usage: subcount_typed [BENCHMARK FLAG]... DATA");
  data_folder data(argv[1]);
  std::size_t number = 0;
  for (const fields& row : data.expected("typed_copies.tsv", 3))
    add("copies/" + row[0] + '/' + std::to_string(++number), time_copies, data, row);
  std::vector<fields> censuses = data.expected("typed_census.tsv", 6);
  censuses.push_back({"facebook-pages", "4"});
  for (const fields& row : censuses) add("census/" + row[0] + '/' + row[1], time_census, data, row);
  benchmark::RunSpecifiedBenchmarks();
} catch (const std::exception& fault) {
  std::cerr << fault.what() << '\n';
  return 2;
}
