#include <algorithm>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "io/reading.hpp"
#include "subcount/read.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"

namespace sc = subcount;
using namespace std::string_literals;
using test::mentions;
using test::outcome_of;

TEST_CASE("The variants of each format are read") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"%MatrixMarket matrix coordinate pattern general \n3 3 2\n1 1\n3 1\n", "1-3 2"},
      {"%%MatrixMarket matrix array real general\n2 2\n0\n1.5\n0\n0\n", "1-2"},
      {"%%MatrixMarket matrix array real symmetric\n3 3\n0\n0\n1\n0\n1\n0\n", "1-3 2-3"},
      {"%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n1\n", "1-2 2-3"},
      {"4 1\n\n3\n2\n\n", "2-3 1 4"},
      {"2 1 010 2\n5 5 2\n5 5 1\n", "1-2"},
      {"4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "1-2 1-3 1-4 2-3 2-4 3-4"},
      {"p sp 3 2\na 1 2 9\na 2 1 9\n", "1-2 3"},
      {"p edge 2 1\nn 1 5\ne 1 2\ne 2 1\n", "1-2"},
      {"a b 1 2\np q 1 2\nb p 1 3\n", "a-b b-p p-q"},
      {">>graph6<<Bw", "0-1 0-2 1-2"},
      {"&DI?AO?\n", "0-2 0-4 1-3 3-4"},
      {"*Vertices 3\n*Edges\n1 3\n", "1-3 2"},
      {"*Network x\n*vertices 3 1\n*matrix\n1 0\n", "1-2 3"},
      {"*Vertices 2\n1 \"a\"\n2 \"a\"\n*Edges\n1 2\n", "1-2"},
      {"graph[node[id 1]node[id 2]edge[source 1 target 2]]", "1-2"},
      {"a b\tpp\tc d\n", "a b-c d"},
  };
  for (const auto& [text, shape] : cases) {
    CAPTURE(text);
    CHECK(outcome_of(text) == shape);
  }
}

TEST_CASE("The name of a file settles what its content leaves open") {
  CHECK(outcome_of("0 1 2\n1 2\n", {.name = "g.ADJLIST.gz"}) == "0-1 0-2 1-2");
  CHECK(outcome_of("a binds b\n", {.name = "g.sif"}) == "a-b");
  CHECK(outcome_of("1 2\n2 3\n", {.name = "g.graph"}) == "1-2 2-3");
  CHECK_THAT(outcome_of("3 3\n2 3\n", {.name = "g.graph"}), mentions("ends after 1 of the 3"));
}

TEST_CASE("A malformed file is refused with its line and the cause") {
  const std::string deep = [] {
    std::string text = "graph [";
    for (int i = 0; i < 100'000; ++i) text += " a [";
    return text;
  }();
  const std::vector<std::pair<std::string, std::string>> cases{
      {"0 1\n2 \0\n"s, "in:2: a zero byte"},
      {"\x1F\x8B\x08", "gzip"},
      {"PK\x03\x04", "save it as CSV"},
      {"<?xml version=\"1.0\"?>\n", "XML"},
      {"{\"nodes\": [1, 2]}", "JSON"},
      {"digraph G {\na -> b\n}\n", "DOT"},
      {"%%MatrixMarket matrix coordinate pattern general\n2 1\n", "in:2: the line that gives"},
      {"%%MatrixMarket matrix coordinate pattern general\n2 3 0\n", "square"},
      {"%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 3\n",
       "in:3: there is no vertex 3"},
      {"p edge 2 3\ne 1 2\n", "ends after 1 of the 3 edges"},
      {"p cnf 2 1\n1 -2 0\n", "not a graph"},
      {"Bw\nD?\n", "in:2: the line is cut short"},
      {"*Vertices 2\n1 a\n", "cut short"},
      {"graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", "in:2: an edge ends at \"2\""},
      {"graph [ node [ id 1 ] node [ id 1 ] ]", "two nodes have the id"},
      {deep, "nested more than 256"},
      {"1000000000000 1\n0 1\n", "at most 2147483647 vertices"},
      {"p edge 1000000000000 0\n", "at most 2147483647 vertices"},
      {"p edge 5 1000000000000\n", "ends after 0"},
      {"*Vertices 2000000000\n*Edges\n", "the limit is 100000000"},
      {":~~~~~~~~\n", "at most 2147483647 vertices"},
  };
  for (const auto& [text, message] : cases) {
    CAPTURE(text.substr(0, 80));
    CHECK_THAT(outcome_of(text), mentions("refused") && mentions(message));
  }
}

TEST_CASE("A line without end is refused at the limit") {
  struct endless : std::streambuf {
    std::streamsize xsgetn(char* to, std::streamsize count) override {
      std::fill_n(to, count, 'x');
      return count;
    }
  } source;
  std::istream input(&source);
  CHECK_THROWS_WITH(sc::read_graph(input), mentions(":1: the line is longer than"));
}

TEST_CASE("A file of many graphs is for read_graphs") {
  for (const char* text :
       {"Bw\n:Bc\nA_\n", "graph [ ] graph [ ] graph [ node [ id 1 ] node [ id 2 ] ]",
        "*Vertices 0\n*Edges\n*Vertices 1\n*Edges\n*Vertices 2\n*Edges\n"}) {
    CAPTURE(text);
    std::istringstream input(text);
    const std::vector<sc::graph_file> graphs = sc::read_graphs(input);
    REQUIRE(graphs.size() == 3);
    CHECK(graphs[2].graph().vertex_count() == 2);
    CHECK_THAT(outcome_of(text), mentions("holds 3 graphs"));
  }
}

TEST_CASE("Real files give their known counts, whatever their names", "[data]") {
  for (const auto& row : test::read_table("formats/EXPECTED.tsv")) {
    const std::string path = test::data_path("formats/" + row[0]);
    CAPTURE(path);
    if (row[1] == "GraphML" || row[1].ends_with("(damaged)")) {
      CHECK_THROWS_AS(sc::read_graphs(path), sc::io_error);
      continue;
    }
    for (const char* name : {"", "unnamed"}) {
      for (const sc::graph_file& file : sc::read_graphs(path, {.name = name})) {
        CHECK(std::to_string(file.graph().vertex_count()) == row[2]);
        CHECK(std::to_string(file.graph().edges().size()) == row[3]);
      }
    }
  }
}
