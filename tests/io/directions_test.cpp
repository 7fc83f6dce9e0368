#include <set>
#include <sstream>
#include <string>
#include <utility>

#include "io/reading.hpp"
#include "subcount/directed.hpp"

namespace {

/// As in "a>b b>a", sorted.
std::string arcs_in(const std::string& text, subcount::read_options opts = {}) {
  opts.directed = true;
  std::istringstream words(test::edges_of(test::read_text(text, opts)));
  std::multiset<std::string> arcs;
  for (std::string arc; words >> arc;) arcs.insert(arc);
  std::string joined;
  for (const std::string& arc : arcs) joined.append(joined.empty() ? "" : " ").append(arc);
  return joined;
}

}  // namespace

TEST_CASE("each format gives directions by its own rules") {
  using enum subcount::graph_format;
  for (const char* text : {
           "1 2\n2 1\n3 2\n3 2\n3 3\n",
           "target,source\n2,1\n1,2\n2,3\n",
           "tail,head\n1,2\n2,1\n3,2\n",
           "head,relation,tail\n1,is,2\n2,is,1\n3,has,2\n",
           "Source,Target,Type\n1,2,Undirected\n3,2,Directed\n",
           "Source,Target,Type\n1,2,Mutual\n3,2,Directed\n",
           "source,target,directed\n1,2,false\n3,2,true\n",
           "% asym unweighted\n% 3 3 3\n1 2\n2 1\n3 2\n",
           "% asym dynamic\n1 2 +1\n2 1 +1\n3 2 +1\n2 3 +1\n2 3 -1\n",
           "1: 2\n2: 1\n3: 2\n",
           ",1,2,3\n1,0,1,0\n2,1,0,0\n3,0,1,0\n",
           "%%MatrixMarket matrix coordinate pattern general\n3 3 3\n1 2\n2 1\n3 2\n",
           "%%MatrixMarket matrix array integer general\n3 3\n0\n1\n0\n1\n0\n1\n0\n0\n0\n",
           "*Vertices 3\n*Arcs\n3 2\n*Edges\n1 2\n",
           "*Vertices 3\n*Edgeslist\n1 2\n*Arcslist\n3 2\n",
           "*Vertices 3\n*Matrix\n0 1 0\n1 0 0\n0 1 0\n",
           "p sp 3 2\ne 1 2\na 3 2 7\n",
           ("graph [ directed 1 edge [ source 1 target 2 ] edge [ target 1 source 2 ]\n"
            "edge [ source 3 target 2 ] ]\n"),
           ("LEDA.GRAPH\nvoid\nvoid\n-1\n3\n|{}|\n|{}|\n|{}|\n3\n1 2 0 |{}|\n2 1 0 |{}|\n3 2 0 "
            "|{}|\n"),
       }) {
    CAPTURE(text);
    CHECK(arcs_in(text) == "1>2 2>1 3>2");
  }
  CHECK(arcs_in("&DI?AO?\n") == "0>2 0>4 3>1 3>4");
  CHECK(arcs_in("a pd b c\n", {.format = sif}) == "a>b a>c");
  CHECK(arcs_in("0 1 2\n1 0 1\n", {.format = edge_index}) == "0>1 1>0 2>1");
  CHECK(arcs_in("3 2\n1 0\n1 2\n", {.format = orca}) == "1>0 1>2");
  CHECK(arcs_in("a b\n", {.columns = {"2", "1"}}) == "b>a");
  CHECK(arcs_in("1 1\n", {.bipartite = true}) == "L1>R1");
}

TEST_CASE("a symmetric matrix has mutual pairs") {
  CHECK(arcs_in("0 1 0\n1 0 1\n0 1 0\n") == "0>1 1>0 1>2 2>1");
  for (const std::string kind : {"symmetric", "skew-symmetric"}) {
    CHECK(arcs_in("%%MatrixMarket matrix coordinate real " + kind + "\n3 3 2\n2 1 1\n3 2 1\n") ==
          "1>2 2>1 2>3 3>2");
  }
}

TEST_CASE("a graph that declares itself undirected has no directions to keep") {
  const std::string refusal = "--directed is for directed graphs";
  test::check_refusals({{"% sym unweighted\n1 2\n", refusal},
                        {"% bip unweighted\n1 2\n", refusal},
                        {"# Undirected graph: a.txt\n1 2\n", refusal},
                        {"Source,Target,Type\na,b,Undirected\n", refusal},
                        {"*Vertices 2\n*Arcs\n*Edges\n1 2\n", refusal},
                        {"*Vertices 2 1\n*Matrix\n1\n", refusal},
                        {"graph [ directed 0 edge [ source 1 target 2 ] ]\n", refusal},
                        {"graph [ edge [ source 1 target 2 ] ]\n", refusal},
                        {"p edge 2 1\ne 1 2\n", refusal},
                        {"LEDA.GRAPH\nvoid\nvoid\n-2\n1\n|{}|\n0\n", refusal},
                        {">>graph6<<DQc\n", refusal},
                        {"3 2\n2\n1 3\n2\n", refusal}},
                       {.directed = true});
}

TEST_CASE("directions that were not kept are noted, and cannot be counted") {
  const std::string text = "% asym unweighted\n1 2\n2 1\n2 3\n2 3\n";
  CHECK_THAT(test::notes_on(text), test::mentions("--directed"));
  CHECK_THAT(test::notes_on("Source,Target,Type\na,b,Directed\n"), test::mentions("--directed"));
  CHECK(test::notes_on(text, {.directed = true}) == "merged 1 duplicate arc");
  CHECK(subcount::directed::census<3>(test::read_text(text, {.directed = true})).induced("111U") ==
        1);
  CHECK_THROWS_WITH(subcount::directed::census<3>(test::read_text(text)),
                    test::mentions("without its directions"));
}

TEST_CASE("where a header does not say which way arcs go, the note does") {
  CHECK_THAT(test::notes_on("Target,TF\naraB,crp\naraC,crp\n", {.header = true, .directed = true}),
             test::mentions("2 arcs from columns 1 and 2 of 2 (\"Target\" and \"TF\"), each from "
                            "the first to the second"));
  CHECK_THAT(test::notes_on("source,target\ncrp,araB\n", {.directed = true}),
             !test::mentions("each from"));
}
