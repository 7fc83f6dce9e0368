// The types and signs of edges, from the columns of tables and the values of matrices.

#include <random>
#include <set>
#include <string>

#include "io/typed_reading.hpp"

using test::mentions;
using test::typed_notes;
using test::typed_outcome;

TEST_CASE("A column gives types by its name or its number, and a repeated pair has all of them") {
  const std::string table =
      "source,target,effect\na,b,up\nb,a,down\nb,c,\"T, \"\"cell\"\"\"\nc,c,x\n";
  for (const char* column : {"effect", "Effect", "3"}) {
    CHECK(typed_outcome(table, {.edge_types = column}) == R"(a-b[down] a-b[up] b-c[T, "cell"])");
  }
  CHECK(typed_outcome(table, {.edge_types = "3"}, {.directed = true}) ==
        R"(a>b[up] b>a[down] b>c[T, "cell"])");
  CHECK_FALSE(test::read_text(table).has_types());
  CHECK(typed_outcome(table).empty());
  CHECK_THAT(typed_outcome(table, {.edge_types = "mode"}), mentions(R"(are "source", "target")"));
  CHECK_THAT(typed_outcome(table, {.edge_types = "4"}), mentions("no column is numbered"));
  CHECK_THAT(typed_outcome(table, {.edge_types = "2"}, {.columns = {"1", "2"}}),
             mentions("holds an endpoint"));
  CHECK_THAT(typed_outcome("a b\nb c\n", {.edge_types = "2"}), mentions("holds an endpoint"));
  CHECK_THAT(typed_outcome("a b up\nb c up\n", {.edge_types = "up"}), mentions("no header"));
}

TEST_CASE("A column of types is no end, and its name tells the header") {
  CHECK(typed_outcome("1 5 2\n2 5 3\n3 6 1\n", {.edge_types = "2"}) == "1-2[5] 1-3[6] 2-3[5]");
  CHECK(typed_outcome("x a b\ny b c\nx c a\n", {.edge_types = "1"}) == "a-b[x] a-c[x] b-c[y]");
  CHECK(typed_outcome("how,p,q\nx,a,b\ny,b,c\n", {.edge_types = "how"}) == "a-b[x] b-c[y]");
  CHECK(typed_outcome("# p q how\na b x\nb c y\n", {.edge_types = "how"}) == "a-b[x] b-c[y]");
  CHECK(typed_outcome("source,factor,target\nx,a,b\ny,c,d\n", {.edge_types = "source"}) ==
        "a-b[x] c-d[y]");
  CHECK(typed_outcome("3 2\n0 1 -4\n1 2 7\n", {.signs = "3"}) == "0-1[-] 1-2[+]");
}

TEST_CASE("A missing value gives no type, and the notes count each type once for an edge") {
  const std::string table = "from,to,ion\na,b,Na\nb,a,Na\nb,c,NA\nc,d,\nd,e,\"NA\"\ne,f,Na\n";
  CHECK(typed_outcome(table, {.edge_types = "ion"}) == "a-b[Na] d-e[NA] e-f[Na]");
  CHECK_THAT(typed_notes(table, {.edge_types = "ion"}),
             mentions("read 2 edge types (Na: 2, NA: 1)") &&
                 mentions("no type to 2 listed edges") && !mentions("left out"));
  CHECK(typed_outcome("a,b,\nb,c,\nc,a,x\n", {.edge_types = "3"}) == "a-c[x]");
  CHECK(typed_outcome("a b\nb c\nc a x\n", {.edge_types = "3"}) == "a-c[x]");
  CHECK_THAT(typed_outcome("a b x\nb c y\nc a T cell\na d x\n", {.edge_types = "3"}),
             mentions("in:3: this row has 4 columns"));
}

TEST_CASE("Signs come from numbers and from + and -, and 0 has none") {
  const std::string table =
      "from;to;w;k\na;b;-0,5;x\nb;c;+;y\nc;d;-0.0;x\nd;e;1e-999;x\ne;f;-Inf;x\nf;g;\u22122;x\ng;h;"
      "NaN;x\n";
  CHECK(typed_outcome(table, {.signs = "w"}) == "a-b[-] b-c[+] d-e[+] e-f[-] f-g[-]");
  CHECK_THAT(typed_notes(table, {.signs = "w"}),
             mentions("1 listed edge with the value 0") && mentions("1 listed edge with an empty"));
  CHECK_THAT(typed_outcome(table, {.edge_types = "k", .signs = "w"}),
             mentions("a-b[-] a-b[x] b-c[+] b-c[y] c-d[x]"));
  for (const std::string word : {"up", "--1", "1x"}) {
    CHECK_THAT(typed_outcome("from,to,w\na,b,1\nb,c," + word, {.signs = "w"}),
               mentions("in:3: --signs takes numbers") && mentions(word));
  }
}

TEST_CASE("Numbers that are nearly all different get advice") {
  std::string table = "from,to,score,grade\n";
  for (int v = 0; v < 40; ++v) {
    table +=
        std::to_string(v) + ",99,0." + std::to_string(v) + "1," + std::to_string(v % 10) + "\n";
  }
  CHECK_THAT(typed_notes(table, {.edge_types = "score"}),
             mentions("--signs") && mentions("--where") && mentions(", ...)"));
  CHECK_THAT(typed_notes(table, {.edge_types = "grade"}), !mentions("--signs"));
}

TEST_CASE("Types stay with their rows through all that drops, adds or renumbers edges") {
  std::mt19937 random(7);
  for (int round = 0; round < 40; ++round) {
    const bool has_sides = round % 4 == 0;
    const bool has_words = round % 3 == 0;
    std::string table = "Source,Target,Type,kind,score\n";
    std::set<std::string> expected;
    for (int i = 0; i < 60; ++i) {
      const std::string a = (has_words ? "v" : "") + std::to_string(random() % 12 * 1000);
      const std::string b = (has_words ? "v" : "") + std::to_string(random() % 12 * 1000);
      const std::string kind = "k" + std::to_string(random() % 3);
      const bool is_lone = random() % 8 == 0;
      const bool is_mutual = !has_sides && random() % 4 == 0;
      const bool is_kept = random() % 4 != 0;
      table += a + "," + (is_lone ? "" : b) + (is_mutual ? ",Undirected," : ",Directed,") + kind +
               (is_kept ? ",1\n" : ",0\n");
      if (is_lone || !is_kept || (a == b && !has_sides)) continue;
      expected.insert((has_sides ? "L" + a + ">R" + b : a + ">" + b) + "[" + kind + "]");
      if (is_mutual) expected.insert(b + ">" + a + "[" + kind + "]");
    }
    std::string all;
    for (const std::string& arc : expected) all += " " + arc;
    const std::string found =
        " " + typed_outcome(
                  table, {.edge_types = "kind"},
                  {.bipartite = has_sides, .directed = true, .where = {"score > 0"}, .threads = 2});
    CHECK(found.substr(found.rfind(' ', found.find('>'))) == all);
  }
  CHECK(typed_outcome("A b x\na B y\n", {.edge_types = "3"},
                      {.header = false, .fold_case = true}) == "A-b[x] A-b[y]");
  CHECK(typed_outcome("% sym dynamic\n1 2 1 10\n2 3 1 20\n2 1 -1 30\n", {.edge_types = "4"}) ==
        "2-3[20]");
}

TEST_CASE("Matrices give the signs of their entries") {
  const subcount::type_options signs{.signs = "weight"};
  const subcount::read_options arcs{.directed = true};
  CHECK(typed_outcome(",a,b,c\na,0,-1,2\nb,-3,0,0\nc,2,0,0\n", signs, arcs) ==
        "a>b[-] a>c[+] b>a[-] c>a[+]");
  const std::string opposed = ",a,b,c\na,0,-1,2\nb,3,0,0\nc,2,0,0\n";
  CHECK(typed_outcome(opposed, signs, arcs) == "a>b[-] a>c[+] b>a[+] c>a[+]");
  CHECK(typed_outcome(opposed, signs) == "a-b[+] a-b[-] a-c[+]");
  const std::string banner = "%%MatrixMarket matrix ";
  CHECK(typed_outcome(banner + "coordinate real symmetric\n3 3 2\n2 1 -1\n3 1 4\n", signs, arcs) ==
        "1>2[-] 1>3[+] 2>1[-] 3>1[+]");
  CHECK(typed_outcome(banner + "array real general\n2 2\n0\n-1\n5\n0\n", signs, arcs) ==
        "1>2[+] 2>1[-]");
  CHECK_THAT(typed_outcome(banner + "coordinate pattern general\n2 2 1\n2 1\n", signs),
             mentions("no values"));
  CHECK_THAT(typed_outcome(banner + "coordinate real skew-symmetric\n2 2 1\n2 1 3\n", signs),
             mentions("skew-symmetric"));
}
