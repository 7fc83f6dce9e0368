#include "subcount/read.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <fstream>
#include <random>
#include <set>
#include <sstream>
#include <string>
#include <utility>

#include "io/reading.hpp"
#include "support/catch.hpp"

namespace sc = subcount;
using test::edges_of;
using test::labels_of;
using test::read_text;

static_assert(sc::graph<sc::graph_file>);

TEST_CASE("A file with no edges is the empty graph") {
  CHECK(read_text("").graph().vertex_count() == 0);
  CHECK(read_text("# nothing\n\n").graph().vertex_count() == 0);
}

TEST_CASE("Integer labels are numbered in numeric order") {
  CHECK(labels_of(read_text("10 9\n100 -3\n+20 -40\n")) == "-40 -3 9 10 +20 100");
  CHECK(labels_of(read_text("5 1000000000000000\n")) == "5 1000000000000000");

  const std::string big(25, '9');
  CHECK(labels_of(read_text("1" + big + " " + big + "\n-" + big + " -1" + big + "\n")) ==
        "-1" + big + " -" + big + " " + big + " 1" + big);
}

TEST_CASE("Other labels are numbered as first seen") {
  CHECK(labels_of(read_text("b a\nc a\n")) == "b a c");
  CHECK(labels_of(read_text("3 2\n2 1\n1 x\n")) == "3 2 1 x");
  CHECK(labels_of(read_text("Zoë 北京\n")) == "Zoë 北京");
}

TEST_CASE("Labels of equal value and different text are different vertices") {
  CHECK(labels_of(read_text("8 007\n7 -0\n0 7\n")) == "-0 0 007 7 8");
}

TEST_CASE("Loops go, their vertices stay, and a repeated edge keeps its first place") {
  const sc::graph_file file = read_text("c b\nz z\na b\nb c\nz z\na b\nc a\n");
  CHECK(labels_of(file) == "c b z a");
  CHECK(edges_of(file) == "c>b a>b c>a");
  CHECK(file.loops_dropped() == 2);
  CHECK(file.duplicates_merged() == 2);
  CHECK(test::notes_of(file) == "dropped 2 loops; merged 2 duplicate edges");
}

TEST_CASE("A long random list gives the edges that a set of pairs keeps") {
  const std::string prefix = GENERATE("", "v");
  const auto stride = GENERATE(as<std::uint64_t>(), 1, 37, 2'500'000, 1'000'000'000'000);
  std::mt19937_64 random(stride);
  std::set<std::string> labels;
  std::set<std::pair<std::string, std::string>> seen;
  std::string text;
  std::string expected;
  for (int line = 0; line < 40'000; ++line) {
    const std::string u = prefix + std::to_string(random() % 2000 * stride);
    const std::string v = prefix + std::to_string(random() % 2000 * stride);
    text.append(u).append(" ").append(v).append("\r\n");
    labels.insert({u, v});
    if (u != v && seen.insert(std::minmax(u, v)).second) {
      expected.append(expected.empty() ? "" : " ").append(u).append(">").append(v);
    }
  }
  const sc::graph_file file = read_text(text);
  CHECK(file.graph().vertex_count() == labels.size());
  CHECK(file.loops_dropped() + file.duplicates_merged() + seen.size() == 40'000);
  const bool same_edges = edges_of(file) == expected;  // too long to print
  CHECK(same_edges);
}

TEST_CASE("Asking for the label of no vertex throws") {
  const sc::graph_file file = read_text("a b\n");
  CHECK_THROWS_AS(file.label(2), sc::invalid_argument);
  CHECK_THROWS_AS(file.label(-1), sc::invalid_argument);
}

TEST_CASE("Input that cannot be read is not an empty graph") {
  CHECK_THROWS_WITH(sc::read_graph("no/such.txt"), test::mentions("no/such.txt: cannot open"));
  CHECK_THROWS_AS(sc::read_graph("."), sc::io_error);
  std::ifstream unopened("no/such.txt");
  CHECK_THROWS_AS(sc::read_graph(unopened), sc::io_error);
}

TEST_CASE("A stream that throws at its end is read like any other") {
  std::istringstream input("a b\n");
  input.exceptions(std::ios::eofbit | std::ios::failbit);
  CHECK(edges_of(sc::read_graph(input)) == "a>b");
}

TEST_CASE("Formats have names") {
  CHECK(sc::parse_graph_format("CSV") == sc::graph_format::edges);
  CHECK(to_string(sc::graph_format::edges) == "edges");
  CHECK(sc::parse_graph_format("auto") == sc::graph_format::automatic);
  CHECK_THROWS_AS(sc::parse_graph_format("Edge"), sc::invalid_argument);
}
