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
           "post_root_id,pre_root_id\n2,1\n1,2\n2,3\n",
           "postsynaptic,presynaptic,count\n2,1,9\n1,2,9\n2,3,8\n",
           "target,regulator\n2,1\n1,2\n2,3\n",
           "gene,TF\n2,1\n1,2\n2,3\n",
           "targetGene,Regulator name\n2,1\n1,2\n2,3\n",
           "cited,citing\n2,1\n1,2\n2,3\n",
           "prey,bait\n2,1\n1,2\n2,3\n",
           "predator,prey\n1,2\n2,1\n3,2\n",
           "prey,predator\n1,2\n2,1\n3,2\n",
           "post_id,user_id\n1,2\n2,1\n3,2\n",
           "source,target,is_directed\n1,2,0.0\n3,2,1.0\n",
           "Cells,,Values\npost_root_id,pre_root_id,count\n2,1,9\n1,2,9\n2,3,8\n",
           "source,target,is_directed\n1,2,0\n3,2,1\n",
           "graph [ directed 1 edge [ source 1 target 2 directed 0 ] edge [ source 3 target 2 ] ]",
           "graph [ edge [ source 1 target 2 ] edge [ source 3 target 2 directed 1 ] ]",
           ",1,2,3\n1,x,1,0\n2,1,x,0\n3,0,1,x\n",
           ",1,2,3\n1,NA,5,NA\n2,7,NA,NA\n3,NA,2,NA\n",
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
  CHECK(test::notes_on(text, {.directed = true}) ==
        "arcs go from column 1 to column 2, as in 1 \u2192 2; merged 1 duplicate arc");
  CHECK(subcount::directed::census<3>(test::read_text(text, {.directed = true})).induced("111U") ==
        1);
  CHECK_THROWS_WITH(subcount::directed::census<3>(test::read_text(text)),
                    test::mentions("without its directions"));
}

TEST_CASE("a note gives the direction by name and by example") {
  CHECK_THAT(test::notes_on("Target,TF\naraB,crp\naraC,crp\n", {.directed = true}),
             test::mentions("arcs go from \"TF\" to \"Target\", as in crp \u2192 araB"));
  CHECK_THAT(test::notes_on(",a,b,c\na,0,0,1\nb,0,0,0\nc,0,1,0\n", {.directed = true}),
             test::mentions("arcs go from the row to the column, as in a \u2192 c"));
  CHECK_THAT(test::notes_on("source,target\ncrp,araB\n"), !test::mentions("arcs go"));
}

TEST_CASE("roles do not change the order of the vertices of an undirected graph") {
  CHECK(test::labels_of(test::read_text("target,TF\naraB,crp\n")) == "araB crp");
  CHECK(test::labels_of(test::read_text("target,TF,score\naraB,crp,1\n")) == "araB crp");
}

TEST_CASE("a column called Source is no end if it says where a row came from") {
  const std::string arcs = "a>b a>c b>c c>d";
  CHECK(arcs_in("TF,Target,Source\na,b,x\na,c,y\nb,c,x\nc,d,y\n") == arcs);
  CHECK(arcs_in("Source,Gene,Target\nx,a,b\ny,a,c\nx,b,c\ny,c,d\n") == arcs);
  CHECK(arcs_in("Regulator,Target,Source\na,b,71\na,c,72\nb,c,73\nc,d,74\n") == arcs);
  CHECK(arcs_in("Source,Target,TF\na,b,x\na,c,y\nb,c,x\nc,d,y\n") == arcs);
  CHECK(arcs_in("Source,Target,TF\nx,a,yes\nx,b,yes\ny,a,no\ny,c,no\n") == "x>a x>b y>a y>c");
}

TEST_CASE("groups above a header and units below it are no edges") {
  const std::string rows = "a,b,0.5\nb,c,0.25\nc,d,1\n";
  for (const std::string top :
       {"Pair,,Evidence\nsource,target,score\n", ",,Evidence\nsource,target,score\n",
        "Pair,,Evidence\n#node1,node2,score\n", "Pair,Pair,Evidence\nTF,target,score\n",
        "source,target,mass\n,,kg\n", "source,target,mass\n,,-\n",
        "source,target,mass\nname,text,kg\n", "source,target,score\n(id),(id),(0-1)\n"}) {
    CAPTURE(top);
    CHECK(test::shape_of(test::read_text(top + rows)) == "a-b b-c c-d");
    CHECK(arcs_in(top + rows) == "a>b b>c c>d");
    CHECK_THAT(test::notes_on(top + rows), test::mentions("skipped"));
  }
  CHECK(arcs_in("source,target,weight\na,b,high\nb,c,2\nc,d,1\n") == "a>b b>c c>d");
  CHECK(arcs_in("source,target,weight\np1,p2,?\nb,c,2\nc,d,1\n") == "b>c c>d p1>p2");
}
