#include <cstddef>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>
#include <string>

#include "io/reading.hpp"
#include "subcount/io/read_graph.hpp"
#include "support/catch.hpp"

namespace sc = subcount;
using namespace std::string_literals;
using test::mentions;
using test::read_text;

TEST_CASE("What cannot be an edge list is refused even when the format is stated") {
  const auto [text, message] = GENERATE(table<std::string, std::string>({
      {"0 1\n\n2\n", "in:3: expected two labels between spaces or tabs, but found only \"2\""},
      {"a,b\n", "in:1: expected two labels"},
      {"0 1\n2 \0\n"s, "in:2: a zero byte"},
      {"0\0 \0001\0\n\0"s, "in:1: a zero byte"},
      {"\xFF\xFE"
       "0\0"s,
       "in:1: this is UTF-16"},
      {"\x1F\x8B\x08", "in:1: this is compressed with gzip"},
  }));
  CHECK_THROWS_WITH(read_text(text), mentions(message));
  CHECK_THROWS_AS(read_text(text, sc::graph_format::edges), sc::io_error);
}

TEST_CASE("A line without end is refused at the limit") {
  const std::string endless(sc::detail::line_reader::max_line_length + 1, 'x');
  CHECK_THROWS_WITH(read_text(endless), mentions("in:1: the line is longer than"));
}

TEST_CASE("What may be another format is refused until the format is stated") {
  const auto [text, message] = GENERATE(table<std::string, std::string>({
      {"%%MatrixMarket matrix\n2 1\n", "in:1: this looks like Matrix Market"},
      {"*Vertices 2\n1 a\n", "in:1: this looks like Pajek"},
      {"# c\n0 1 2\n1 2\n", "in:3: this line has 2 columns, but line 2 has 3"},
      {"# c\n4 2\n0 1\n1 2\n", "in:2: \"4 2\" looks like a count of vertices and edges"},
      {"3 2\n1 2\n2 3\n", "a count of vertices and edges"},
      {"4 6\n0 1\n1 2\n", "a count of vertices and edges"},
      {"3 3 2\n1 2 7\n2 3 7\n", "a count of vertices and edges"},
      {"Source Target\na b\n", "in:1: \"Source Target\" looks like column names"},
      {"node1 node2 3\na b 1\n", "column names"},
      {"u v\n0 1\n", "column names"},
      {"0 1 1\n1 0 1\n1 1 0\n", "adjacency matrix"},
      {"1, 2\n2, 3\n", "CSV"},
      {"\"a b\" \"c d\"\n", "CSV"},
      {"a binds b\n", "in:1: cannot tell which two columns"},
      {"a\tb\t1\nNew York\tBoston\n", "in:2: columns are split by tabs"},
      {"a b\nb #c\n", "in:2: cannot tell whether \"#c\" is a label"},
  }));
  CAPTURE(text);
  CHECK_THROWS_WITH(read_text(text), mentions(message) && mentions("--format edges"));
  CHECK_FALSE(read_text(text, sc::graph_format::edges).graph().edges().empty());
}

TEST_CASE("A first edge that only resembles a header is an edge") {
  const std::string text =
      GENERATE("3 1\n0 1\n1 2\n", "1 2\n2 3\n3 1\n", "9 4\n9 1\n1 2\n", "5 7\n", "a b\n",
               "source target\nsource x\nx target\n", "node1 node2\nnode3 node4\n", "a b\nc d\n");
  CAPTURE(text);
  CHECK(test::edges_of(read_text(text)) ==
        test::edges_of(read_text(text, sc::graph_format::edges)));
}

TEST_CASE("Real files are read right or refused, and plain edge lists are read", "[data]") {
  const char* data = std::getenv("SUBCOUNT_DATA");
  REQUIRE(data != nullptr);
  const std::filesystem::path folder = std::filesystem::path(data) / "formats";
  const std::set<std::string> plain{"SNAP", "KONECT", "Network Repository edges",
                                    "networkx edgelist"};
  std::ifstream expected(folder / "EXPECTED.tsv");
  std::string line;
  REQUIRE(std::getline(expected, line));
  while (std::getline(expected, line)) {
    std::istringstream row(line);
    std::string name;
    std::string format;
    std::size_t vertices = 0;
    std::size_t edges = 0;
    std::getline(std::getline(row, name, '\t'), format, '\t') >> vertices >> edges;
    CAPTURE(name);
    try {
      const sc::graph_file file = sc::read_graph(folder / name);
      CHECK(file.graph().vertex_count() == vertices);
      CHECK(file.graph().edges().size() == edges);
    } catch (const sc::io_error& refusal) {
      CAPTURE(refusal.what());
      CHECK_FALSE(plain.contains(format));
    }
  }
}
