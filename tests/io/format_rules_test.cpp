// The corners of each format's own rules, and the formats that are known but not read.
#include <sstream>
#include <string>

#include "io/reading.hpp"
#include "support/catch.hpp"

namespace sc = subcount;
using namespace std::string_literals;
using test::check_refusals;
using test::check_shapes;
using test::mentions;

TEST_CASE("GML has keys that differ by case, integer ids, and optional nodes") {
  check_shapes({
      {R"(graph [ node [ id 1 ] node [ id 2 ] edge [ Source "db" source 1 target 2 ] ])", "1-2"},
      {"graph [ node [ id +1 label \"a\" ] node [ id 02 label \"b\" ] edge [ source 1 target 2 ] ]",
       "a-b"},
      {R"(graph [ node [ label "lone" ] node [ id 1 ] ])", "1 lone"},
      {"graph [ edge [ source 4 target 5 ] ]", "4-5"},
      {R"(graph [ node [ id 1 label "Zo&euml; &amp; co" ] ])", "Zoë & co"},
  });
}

TEST_CASE("Pajek, METIS, LEDA, PACE, Matrix Market and ORCA keep to their rules") {
  check_shapes({
      {"*Vertices 3\n*Edgeslist\n1 -2 3\n", "1-2 1-3"},
      {"*Vertices 1\n1 \"&#381;an\"\n*Edges\n", "Žan"},
      {"2 1 010 0\n5 2\n5 1\n", "1-2"},
      {"LEDA.GRAPH\nvoid\nvoid\n-2\n2\n|{}|\n|{}|\n1\n1 2 0 |{}|\n# version string\nGraphWin 1.4\n"
       "# scaling\n1 2 3 4 5\n",
       "1-2"},
      {"p td 2 0\n", "1 2"},
      {"%%MatrixMarket matrix coordinate pattern general\n3 3 2\n0 1\n1 2\n", "0-1 1-2"},
  });
  check_shapes({{"3\n2 0\t1\f1\n\n2", "0-1 1-2"}}, {.format = sc::graph_format::orca});
  check_refusals({{"%%MatrixMarket matrix coordinate pattern general\n3 3 2\n0 1\n1 3\n",
                   "neither from 0 nor from 1"}});
}

TEST_CASE("KONECT removes edges from a dynamic network, and declares both sides") {
  check_shapes({
      {"% sym dynamic\n1 2 +1 10\n2 3 +1 20\n2 1 -1 30\n", "2-3 1"},
      {"% sym dynamic\n1 2 1 10\n1 2 -1 20\n1 2 1 30\n", "1-2"},
      {"% sym signed\n1 2 -1\n", "1-2"},
      {"% bip unweighted\n% 1 2 3\n2 1\n", "L2-R1 L1 R2 R3"},
  });
}

TEST_CASE("A format that is known but not read is refused by name") {
  check_refusals({
      {"3\n1 1\n2 0 2\n1 1\n", "LAD"},
      {"# a\nb 0.5\nc 2\n# b\nc 1\n", "LGL"},
      {"1 Ann\n2 Bob\n#\n1 2\n", "TGF"},
      {"a 2\nb {}\nc {}\nb 0\nc 0\n", "multiline"},
      {"<?xml version=\"1.0\"?>\n<gexf/>\n", "GEXF"},
      {"DL n=2\nformat=edgelist1\ndata:\n1 2\n", "UCINET"},
      {"nodedef>name VARCHAR\na\n", "GDF"},
      {"\x93NUMPY\x01\0"s, "NumPy"},
      {"edges.txt" + std::string(248, '\0') + "ustar", "tar archive"},
  });
}

TEST_CASE("The limit on declared vertices is for all the graphs of a file together") {
  std::istringstream input("*Vertices 60000000\n*Edges\n*Vertices 60000000\n*Edges\n");
  CHECK_THROWS_WITH(sc::read_graphs(input), mentions("declares 120000000 vertices"));
  check_refusals({{"% bip unweighted\n% 1 50000000 2\n1 1\n", "on two sides"}});
}

TEST_CASE("No message holds a control character of the input or of its name") {
  const std::string refusal = test::outcome_of("a b\n\x1B[2J\x7F\u009B\n", {.name = "in\x1B"});
  CHECK_THAT(refusal, mentions(R"(in\u001b:2)") && mentions(R"("\u001b[2J\u007f\u009b")"));
}
