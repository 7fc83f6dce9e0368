// Tables whose first two columns, or whose rows, are not what they are in a plain list of edges.
#include <cstddef>
#include <string>
#include <vector>

#include "io/reading.hpp"
#include "support/catch.hpp"

namespace sc = subcount;
using test::check_refusals;
using test::check_shapes;
using test::mentions;
using test::notes_on;
using test::outcome_of;

namespace {

constexpr const char* wheel_shape = "1-2 1-5 1-6 2-3 2-6 3-4 3-6 4-5 4-6 5-6";

/// `form` for each edge of a wheel, with U and V for its ends and N for the number of the row.
std::string wheel_rows(const std::string& form) {
  const std::string ends = "12233445516162636465";
  std::string text;
  for (std::size_t row = 0; 2 * row < ends.size(); ++row) {
    for (const char c : form) {
      text += c == 'N' ? std::to_string(row + 1)
                       : std::string(1, c == 'U'   ? ends[2 * row]
                                        : c == 'V' ? ends[2 * row + 1]
                                                   : c);
    }
    text += '\n';
  }
  return text;
}

}  // namespace

TEST_CASE("The ends are the columns that draw on the same labels") {
  for (const char* form : {"N00 U V", "16000000N0\tU\tV\tA\tB", "U,nameU,V", "U 0.N V", "N0,U,V,1",
                           "U V N00", "U V V"}) {
    const std::string text = wheel_rows(form);
    CAPTURE(text, outcome_of(text));
    CHECK_THAT(test::outcomes_of(text), Catch::VectorContains(std::string(wheel_shape)));
  }
}

TEST_CASE("A header or a comment names the ends") {
  check_shapes({
      {"# layer node node weight\n" + wheel_rows("1 U V 1"), wheel_shape},
      {"region,pre_root_id,post_root_id\n" + wheel_rows("N,U,V"), wheel_shape},
      {"hero1,hero2\nH1,H2\nH2,H3\n", "H1-H2 H2-H3"},
      {"source,target\n#art,#tea\n#tea,#cake\nann,#art\n", "#art-#tea #art-ann #cake-#tea"},
  });
}

TEST_CASE("The evidence comes from all over a table, not from its first rows") {
  std::string text;
  for (int i = 0; i < 300; ++i) text += "crp\tg" + std::to_string(i) + "\t+\n";
  text += "g1\tg2\t-\n";
  CHECK(notes_on(text) ==
        "left out column 3: + 300, - 1; 301 vertices and 301 edges from columns 1 and 2 of 3");
}

TEST_CASE("A note gives the columns that were chosen, and the graph") {
  CHECK(notes_on(wheel_rows("U V 0.N")) == "6 vertices and 10 edges from columns 1 and 2 of 3");
  CHECK_THAT(notes_on("id,from,to\n" + wheel_rows("N,U,V")),
             mentions(R"(6 vertices and 10 edges from columns 2 and 3 of 3 ("from" and "to"))"));
  CHECK(notes_on(wheel_rows("U V")).empty());
}

TEST_CASE("A refusal gives the graph of each flag that it offers") {
  CHECK_THAT(outcome_of("k,p,q,r\n1,a,b,c\n2,c,b,d\n"),
             mentions("; --columns 2,4 gives 3 vertices and 2 edges"));
}

TEST_CASE("A table that has no column for each end is refused, with no flag to misread it by") {
  for (const char* text :
       {"target\tweight\na\t0.5\nb\t0.25\n", "a 0.5\nb 1.5\nc 2.5\n",
        "SUID,interaction,name,shared name\n7,pp,a (pp) b,a (pp) b\n8,pp,b (pp) c,b (pp) c\n",
        "40 900\n0 1\n1 2\n2 3\n3 4\n4 5\n5 6\n6 7\n7 8\n8 9\n"}) {
    CAPTURE(text);
    CHECK(test::outcomes_of(text).empty());
  }
}

TEST_CASE("Two rows of endpoints are an edge index") {
  const std::string rows = "1 2 3 4 5 6 6 6 6 6\n2 3 4 5 1 1 2 3 4 5\n";
  check_shapes({{rows, wheel_shape}});
  check_shapes(
      {{"0 1\n1 2\n", "0-1 1-2"},
       {"a,b,c\nb,c,d\n", "a-b b-c c-d"},
       {",0,1,2\n0,5,6,7\n1,6,7,8\n", "5-6 6-7 7-8"},
       {"0.000e+00 1.000e+00 1.000e+01\n1.000e+00 1.000e+01 2.000e+00\n", "0-1 1-10 10-2"}},
      {.format = sc::graph_format::edge_index});
  check_refusals({{"0 1 2\n1 2\n", "two rows of one length"}, {"0,,2\n1,2,3\n", "column 2"}},
                 {.format = sc::graph_format::edge_index});
  CHECK(test::outcomes_of("0 1 2\n1 2 0\n").at(0) == "0-1 0-2 1-2");
}

TEST_CASE("Matrices are read as R and pandas save them") {
  check_shapes({
      {"\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,1\n\"2\",1,0,0\n\"3\",1,0,0\n", "1-2 1-3"},
      {"\"V1\" \"V2\" \"V3\"\n\"1\" 0 1 1\n\"2\" 1 0 0\n\"3\" 1 0 0\n", "1-2 1-3"},
      {",a,b,c\na,FALSE,TRUE,FALSE\nb,TRUE,FALSE,TRUE\nc,FALSE,TRUE,FALSE\n", "a-b b-c"},
      {",X7,X8,X9\n7,NA,1,0\n8,1,NA,1\n9,0,1,NA\n", "7-8 8-9"},
  });
}

TEST_CASE("A line of sizes is told from an edge, however the edges are listed") {
  for (const std::string& text : {"6 10\n" + wheel_rows("U V\nV U"), "6\n" + wheel_rows("U V"),
                                  "6 10\n" + wheel_rows("U V 1"), "6 6 10\n" + wheel_rows("U V")}) {
    CAPTURE(text, outcome_of(text));
    CHECK(test::outcomes_of(text).at(0) == wheel_shape);
  }
}

TEST_CASE("Labels that are all whole numbers are read as numbers") {
  check_shapes({
      {"1 1e+05\n100000 2.0\n2 1.0\n", "1-100000 1-2 100000-2"},
      {"-3.0 1.5e1\n15 0.0\n", "-3-15 0-15"},
      {"007 1.0\n7 1\n", "007-1 1-7"},
      {"1.0 1.5\n2.5 1\n", "1-2.5 1.0-1.5"},
      {"1.0 a\n1 a\n", "1-a 1.0-a"},
  });
}

TEST_CASE("A missing end is no vertex, but NA may be a label") {
  check_shapes({
      {"\"from\",\"to\"\n\"a\",\"b\"\n\"c\",NA\n\"d\",NA\n", "a-b c d"},
      {"from,to\n1,2\n3,NA\nnan,2\n", "1-2 3"},
      {"source,target\na,b\nc,\n", "a-b c"},
      {"from,to\nZA,NA\nNA,BW\n", "BW-NA NA-ZA"},
      {"\"from\",\"to\"\n\"a\",\"NA\"\n", "NA-a"},
  });
}

TEST_CASE("The option bipartite keeps two sets of ids apart") {
  check_shapes(
      {{"user,item\n1,1\n1,2\n2,1\n", "L1-R1 L1-R2 L2-R1"},
       {"1 0 1 0\n0 1 1 0\n", "L0-R0 L0-R2 L1-R1 L1-R2 R3"},
       {",x,y,z\nann,1,0,1\nbob,0,0,1\n", "Lann-Rx Lann-Rz Lbob-Rz Ry"},
       {"%%MatrixMarket matrix coordinate pattern general\n2 3 2\n1 1\n2 3\n", "L1-R1 L2-R3 R2"}},
      {.bipartite = true});
  check_refusals({{"p edge 2 1\ne 1 2\n", "not for the format dimacs"}}, {.bipartite = true});
  check_refusals(
      {{",x,y,z\nann,1,0,1\nbob,0,0,1\n", "; --bipartite gives 5 vertices and 3 edges"}});
}

TEST_CASE("Where the less likely reading is still plausible, a note names its flag") {
  CHECK_THAT(notes_on("user,item\n1,2\n2,3\n"), mentions("--bipartite"));
  CHECK_THAT(notes_on("source,target\n1,2\n2,3\n"), !mentions("--bipartite"));
  CHECK_THAT(notes_on("0,1\n5,6\n6,7\n"), mentions("--header"));
  CHECK_THAT(notes_on("a b,c\nc,a\u00A0b\n"), mentions("a space that cannot be seen"));
}

TEST_CASE("Two lone words above numbered labels are not taken for an edge") {
  const std::string text = "Anrufer Angerufener\nP3 P13\nP1 P22\nP2 P11\nP5 P19\nP21 P44\nP8 P27\n";
  CHECK_THROWS_WITH(test::read_text(text), test::mentions("--header"));
  CHECK(test::read_text(text, {.header = true}).graph().edges().size() == 6);
}
