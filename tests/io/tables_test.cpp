#include <cstddef>
#include <initializer_list>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "io/reading.hpp"
#include "support/catch.hpp"

namespace sc = subcount;
using test::check_shapes;
using test::mentions;
using test::outcome_of;

TEST_CASE("The delimiter is told from the rows") {
  check_shapes({
      {"  0 \t 1  \n\t1 2\t\n", "0-1 1-2"},
      {"1, 2\n2, 3\n", "1-2 2-3"},
      {"a|b\nb|c\n", "a-b b-c"},
      {"New York,Boston\nBoston,Los Angeles\n", "Boston-Los Angeles Boston-New York"},
      {"a\tb\nNew York\ta\n", "New York-a a-b"},
      {"a\tb\nb\tc\nc d\n", "a-b b-c c-d"},
      {"1\t2\tone two\n2\t3\tthree\n", "1-2 2-3"},
      {"1 2\t0.5\n2 3\t1.5\n", "1-2 2-3"},
      {"a\t\tb\nlonger\tb\n", "a-b b-longer"},
      {"\ta\tb\n\tb\tc\n", "a-b b-c"},
      {"Doe, J;Roe, A\nRoe, A;Poe, E\n", "Doe, J-Roe, A Poe, E-Roe, A"},
      {"a,b,x;y\nb,c,x;z\n", "a-b b-c"},
      {"b c\nc a,1\nd c\n", "a,1-c b-c c-d"},
      {"a,b,0,5\nb,c,1,25\n", "a-b b-c"},
      {"(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", "(0, 0)-(0, 1) (0, 1)-(1, 1)"},
      {"a,b,{'w': 1, 'c': 2}\nb,c,{}\n", "a-b b-c"},
      {"0 1 # first, of two\n1 2\n", "0-1 1-2"},
  });
}

TEST_CASE("Quotes hold delimiters, quotes and line ends") {
  check_shapes({
      {"\"a b\" \"c d\"\n\"c d\" e\n", "a b-c d c d-e"},
      {"\"a,1\",\"say \"\"b\"\"\"\n\"a,1\",c\n", "a,1-c a,1-say \"b\""},
      {"from,to,note\na,b,\"two\nlines, here\"\nb,c,\n", "a-b b-c"},
      {"from\tto\tnote\na\tb\t\"5 wide\nb\tc\t6\"\n", "a-b b-c"},
      {"\"1\",2\n2,\"3\"\n1,3\n", "1-2 1-3 2-3"},
  });
}

TEST_CASE("A header is told from an edge") {
  check_shapes({
      {"u v\n0 1\n", "0-1"},
      {"Kunde;Produkt;Preis\na;b;1,5\n", "a-b"},
      {"gene1,gene2\nTP53,MDM2\n", "MDM2-TP53"},
      {"regulator\tgene\nlacI\tlacZ\n", "lacI-lacZ"},
      {"u v weight\nu w 1\n", "u-w"},
      {"0,1\na,b\n", "a-b"},
      {"source,target\n", ""},
      {"source,target\na,b\nsource,target\nb,c\n", "a-b b-c"},
      {"My network\nsource target\na b\n", "a-b"},
      {"Node 1 Node 2\n7 8\n8 9\n", "7-8 8-9"},
      {"a b\n", "a-b"},
      {"a b\nc d\n", "a-b c-d"},
      {"u v\nv w\n", "u-v v-w"},
      {"x y\n1 2\nx 1\n", "1-2 1-x x-y"},
      {"hub 1\n2 3\n", "1-hub 2-3"},
      {"node1 node2\nnode3 node4\n", "node1-node2 node3-node4"},
      {"CDK1,CDK2\nTP53,MDM2\n", "CDK1-CDK2 MDM2-TP53"},
      {"ann,bob\ncy,dee\n", "ann-bob cy-dee"},
      {"a b NA\nc d 0.5\n", "a-b c-d"},
  });
}

TEST_CASE("The endpoints are found by name or by content") {
  check_shapes({
      {"id,from_gene,to_gene,score\n1,a,b,3\n", "a-b"},
      {"source_db,target_db,source,target\nx,y,a,b\n", "a-b"},
      {"Source,Type,Target\na,x,b\n", "a-b"},
      {"time,i,j\n5,1,2\n", "1-2"},
      {",0,1\n0,a,b\n1,b,c\n", "a-b b-c"},
      {"\"\",\"V1\",\"V2\"\n\"1\",5,6\n", "5-6"},
      {"\"from\" \"to\"\n\"1\" 5 6\n\"2\" 6 7\n", "5-6 6-7"},
      {"user,item,rating,timestamp\n1,7,5,99\n", "1-7"},
      {"# weight source target\n9 1 2\n", "1-2"},
      {"# edges from to\n1 2 9\n", "1-2"},
      {"0 1 friend\n1 2 foe\n", "0-1 1-2"},
      {"a b friend\nb c foe\n", "a-b b-c"},
      {"a binds b\nb binds c\na blocks c\n", "a-b a-c b-c"},
      {"a -> b\nb -> c\n", "a-b b-c"},
      {"1 pp 2\n", "1-2"},
      {"a b 1\nb c\nc a 2\n", "a-b a-c b-c"},
      {"0 1 0.5\n1 2\n", "0-1 1-2"},
      {"source target\n1 2 0.5\n2 3 0.1\n", "1-2 2-3"},
      {"a,b,2020-01-01\nc,d,2020-01-02\n", "a-b c-d"},
      {"0 1 1\n1 2 1\n2 0 1\n", "0-1 0-2 1-2"},
      {"0 1 1 1999\n1 2 1 2004\n", "0-1 1-2"},
  });
}

TEST_CASE("Rows of neighbours and of cells are not taken for edges") {
  check_shapes({
      {"0 1 2 3\n1 0 2 3\n2 0 1 3\n3 0 1 2\n", "0-1 0-2 0-3 1-2 1-3 2-3"},
      {"a b d\nb a c\nc b d\nd a c\n", "a-b a-d b-c c-d"},
      {"1,2,4\n2,1,3\n3,2,4\n4,1,3\n", "1-2 1-4 2-3 3-4"},
      {"0: [1, 2]\n1: [2]\n", "0-1 0-2 1-2"},
      {"0 1 1\n1 0 0\n1 0 0\n", "0-1 0-2"},
      {"0 0 1\n0 0 1\n0 0 0\n", "0-2 1-2"},
      {"0.0,0.0,2.5\n0.0,0.0,1.0\n2.5,1.0,0.0\n", "0-2 1-2"},
      {"a,b,c\n0,0,1\n0,0,1\n1,1,0\n", "a-c b-c"},
      {"0,1,2\n0,0,1\n0,0,1\n1,1,0\n", "0-2 1-2"},
      {"a 0 0 1\nb 0 0 1\nc 1 1 0\n", "a-c b-c"},
      {"a b c\na 0 0 1\nb 0 0 1\nc 1 1 0\n", "a-c b-c"},
      {"id,7,8,9\n7,0,0,1\n8,0,0,1\n9,1,1,0\n", "7-9 8-9"},
      {",a,b,c\na,,,1\nb,,,\nc,1,,\n", "a-c b"},
      {"0 1\n1 0\n", "0-1"},
  });
}

TEST_CASE("A first line of two numbers is a size only if the rest agrees") {
  check_shapes({
      {"4 2\n0 1\n1 2\n", "0-1 1-2 3"},
      {"3 0\n", "0 1 2"},
      {"4 2\n1 2 7\n2 4 7\n", "1-2 2-4 3"},
      {"4 4 2\n1 2\n2 3\n", "1-2 2-3 4"},
      {"3 1\n0 1\n1 2\n", "0-1 1-2 1-3"},
      {"1 2\n2 3\n3 1\n", "1-2 1-3 2-3"},
      {"9 4\n9 1\n1 2\n", "1-2 1-9 4-9"},
      {"2 1\n2 0\n", "0-2 1-2"},
      {"0 1\n", "0-1"},
  });
  CHECK(test::notes_of(test::read_text("4 2\n0 1\n1 2\n")) ==
        "took line 1 for the numbers of vertices and edges");
  CHECK_THAT(outcome_of("4 3\n0 1\n2 3\n", {.name = "g.in"}), mentions("--format edges"));
}

TEST_CASE("What has two readings is refused, and the flag in the message settles it") {
  using enum sc::graph_format;
  const auto check = [](const char* text, const char* flag, const sc::read_options& opts,
                        const char* shape) {
    CAPTURE(text);
    CHECK_THAT(outcome_of(text), mentions("refused: in:") && mentions(flag));
    CHECK(outcome_of(text, opts) == shape);
  };
  check("4 6\n0 1\n1 2\n", "--format edges", {.format = edges}, "0-1 1-2 4-6");
  check("4 2\n1 2\n3 4\n", "--header", {.header = true}, "1-2 3-4");
  check("0 2 3\n1 3 0\n2 0 1\n3 2 1\n", "--format adjlist", {.format = adjacency_list},
        "0-1 0-2 0-3 1-2 1-3 2-3");
  check("0 3 4 5\n1 3 4 5\n2 3 4 5\n", "--format edges", {.format = edges}, "0-3 1-3 2-3");
  check("0 1 2\n1 2\n", "--format adjlist", {.format = adjacency_list}, "0-1 0-2 1-2");
  check("0 1\n\n2\n", "--format adjlist", {.format = adjacency_list}, "0-1 2");
  check("1 0\n0 1\n", "--format matrix", {.format = adjacency_matrix}, "0 1");
  check("0 2 0\n0 0 3\n4 0 0\n", "--format matrix", {.format = adjacency_matrix}, "0-1 0-2 1-2");
  check("source target\nsource x\n", "--no-header", {.header = false}, "source-target source-x");
  check("Table 1\n1 2\n2 3\n", "--header", {.header = true}, "1-2 2-3");
  check("u,v\nann,bob\n", "--header", {.header = true}, "ann-bob");
  check("Wer,Wen\nan,bo\nbo,cy\ncy,an\nan,di\ndi,bo\n", "--header", {.header = true},
        "an-bo an-cy an-di bo-cy bo-di");
  check("k,p,q,r\n1,a,b,c\n", "--columns", {.columns = {"P", "4"}}, "a-c");
  check("0,a,b\n1,b,c\n", "--columns", {.columns = {"2", "3"}}, "a-b b-c");
  check("0.5 1 2\n1.5 2 3\n", "--columns", {.columns = {"2", "3"}}, "1-2 2-3");
  check("1 likes 2\n2 likes 3\n", "--columns", {.columns = {"1", "3"}}, "1-2 2-3");
  check("20 1 2\n20 2 3\n40 3 1\n40 1 2\n60 2 3\n60 3 1\n80 1 2\n80 2 3\n", "--columns",
        {.columns = {"2", "3"}}, "1-2 1-3 2-3");
  check("Id,Label\n1,Ann\n", "--columns", {.columns = {"1", "2"}}, "1-Ann");
  check("a binds b\n", "sif", {.format = sif}, "a-b");
  check("a b\t1\nb c\t2\n", "--delimiter", {.delimiter = ' '}, "a-b b-c");
  check("a:b\nb:c\n", "--delimiter", {.delimiter = ':'}, "a-b b-c");
  check("a #b\n#b c\n", "--comments", {.comments = ""}, "#b-a #b-c");
  check("% sym unweighted\n% 2 2 2\n1 2\n", "--format edges", {.format = edges}, "1-2");
  check("# Nodes: 9 Edges: 9\n1 2\n", "--format edges", {.format = edges}, "1-2");
}

TEST_CASE("A fault far below the first rows is found") {
  std::string rows;
  for (std::size_t i = 0; i < 500; ++i)
    rows += std::to_string(i % 7) + "," + std::to_string(i) + "\n";
  for (const char* fault : {"1\n", "1,\n", ",2\n", "1,2,3\n", "1 2\n", "\"1,2\n"}) {
    CAPTURE(fault);
    CHECK_THAT(outcome_of(rows + fault + rows), mentions("refused: in:501: "));
  }
  CHECK_THAT(outcome_of("from,to\nDoe, J,Roe\n"), mentions("in:2: this row has 3 columns"));
}

TEST_CASE("Labels that are not what they seem are refused or noted") {
  for (const char* text :
       {"Source Target\nNew York Boston\n", "Source Target Weight\na b 1\nBoston Route 66 3\n",
        "1\t2,3,4\n2\t3\n3\t4\n", "2020-01-01,1,2\n2020-01-02,3,4\n",
        "1 0 0\n0 1 0\n0 0 1\n1 1 0\n0 1 1\n1 0 1\n", ",a,b,c\na,,,1\nb,,,\nc,1"}) {
    CAPTURE(text);
    CHECK_THAT(outcome_of(text), mentions("refused"));
  }
  const auto notes = [](const char* text) { return test::notes_of(test::read_text(text)); };
  CHECK_THAT(notes("1 2\n2 3\nTotal edges\n"), mentions("took \"Total\" for a vertex"));
  CHECK_THAT(notes("a b\nb NA\n"), mentions("took \"NA\" for a vertex"));
  CHECK_THAT(notes("a 2\n2.0 3\n"), mentions("\"2.0\" and \"2\" for two vertices"));
  CHECK_THAT(notes("a b\n#c d\n"), mentions("for comments"));
}

TEST_CASE("Random edge lists and adjacency lists are read right or refused") {
  std::mt19937 random(1);
  std::size_t refused = 0;
  constexpr std::size_t rounds = 1200;
  for (std::size_t round = 0; round < rounds; ++round) {
    const std::size_t n = 5 + random() % 12;
    const auto label = [&](std::size_t v) {
      return (round % 2 == 0 ? "" : "g") + std::to_string(v);
    };
    const std::size_t form = round / 2 % 4;
    const std::string gap(1, " \t,;"[round / 8 % 4]);
    std::vector<std::string> lists(n);
    std::string pairs;
    std::string rows;
    for (std::size_t v = 1; v < n; ++v) {
      for (std::size_t u = 0; u < v; ++u) {
        if (u + 1 != v && random() % 4 != 0) continue;
        pairs += label(u) + " " + label(v) + "\n";
        rows += label(u) + gap + label(v) + (form == 1 ? gap + std::to_string(random() % n) : "") +
                "\n";
        lists[u] += gap + label(v);
        if (form == 3) lists[v] += gap + label(u);
      }
    }
    if (form >= 2) rows.clear();
    for (std::size_t v = 0; form >= 2 && v < n; ++v) rows += label(v) + lists[v] + "\n";
    CAPTURE(rows);
    const std::string outcome = outcome_of(rows);
    refused += outcome.starts_with("refused");
    if (outcome.starts_with("refused")) continue;
    CHECK(outcome == outcome_of(pairs, {.format = sc::graph_format::edges}));
  }
  CHECK(refused < rounds / 100);
}

TEST_CASE("The sides of a bipartite KONECT file are different vertices") {
  CHECK(outcome_of("% bip unweighted\n% 2 2 2\n1 1\n1 2\n") == "L1-R1 L1-R2 L2");
}

TEST_CASE("Options that make no sense are refused") {
  CHECK_THROWS_AS(outcome_of("", {.columns = {"1"}}), sc::invalid_argument);
  CHECK_THROWS_AS(outcome_of("", {.columns = {"0", "1"}}), sc::invalid_argument);
  CHECK_THROWS_AS(outcome_of("", {.delimiter = '\n'}), sc::invalid_argument);
  CHECK_THAT(outcome_of("a,b\n1,2\n", {.columns = {"a", "c"}}),
             mentions("no column is named \"c\""));
  CHECK_THAT(outcome_of("1,2\n", {.columns = {"1", "1"}}), mentions("twice"));
  CHECK_THAT(outcome_of("1,2\n", {.columns = {"1", "3"}}), mentions("column 3"));
}
