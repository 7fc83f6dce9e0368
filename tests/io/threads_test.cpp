// A large list of edges, read on several threads.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <random>
#include <set>
#include <sstream>
#include <string>
#include <subcount/read.hpp>
#include <utility>
#include <vector>

#include "support/catch.hpp"

TEST_CASE("threads read the same edges in the same order, whatever interrupts the rows", "[slow]") {
  std::mt19937 random(1);
  std::string text;
  std::set<std::pair<std::uint64_t, std::uint64_t>> seen;
  std::vector<std::pair<std::string, std::string>> distinct;
  for (std::size_t row = 0; row < 700'000; ++row) {
    const std::uint64_t u = 1'000'000 + 3 * (random() % 900);
    const std::uint64_t v = 1'000'000 + 3 * (random() % 900);
    text += std::to_string(u) + ' ' + std::to_string(v) + (row % 1000 == 0 ? "\r\n" : "\n");
    if (row == 150'000 || row == 150'007 || row == 600'000) text += "# a remark\n";
    if (u != v && seen.insert(std::minmax(u, v)).second)
      distinct.emplace_back(std::to_string(u), std::to_string(v));
  }
  for (const unsigned threads : {1U, 2U, 5U}) {
    std::istringstream input(text);
    const subcount::graph_file file = subcount::read_graph(input, {.threads = threads});
    std::vector<std::pair<std::string, std::string>> read;
    for (const auto [u, v] : file.graph().edges()) read.emplace_back(file.label(u), file.label(v));
    CHECK((read == distinct));
  }
  std::istringstream cut(text + "1000003\n" + text);
  CHECK_THROWS_WITH(subcount::read_graph(cut, {.threads = 2}), test::mentions(":700004"));
}
