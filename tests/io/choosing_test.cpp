// What the notes say was left out, and the options that put a reading right.

#include <filesystem>
#include <fstream>
#include <random>
#include <string>
#include <vector>

#include "io/reading.hpp"

namespace {

std::string kept_by(const std::string& text, const std::vector<std::string>& where) {
  return test::outcome_of(text, {.where = where});
}

}  // namespace

TEST_CASE("a column with few values is noted with their counts") {
  CHECK_THAT(test::notes_on("source\ttarget\tDirection\na\tb\t<-\nb\tc\t->\nc\td\t->\n"),
             test::mentions(R"(left out "Direction": -> 2, <- 1)"));
  CHECK_THAT(test::notes_on("a pp b c\nb pd c\n"), test::mentions("pp 2, pd 1"));
  CHECK_THAT(test::notes_on("source,target,kind\na,b,x\nb,c,x\n"), !test::mentions("left out"));
}

TEST_CASE("values and zeros are counted in every row of a long table of numbers") {
  for (const std::string gap : {" ", "\t", ","}) {
    std::string few;
    std::string many = "source" + gap + "target" + gap + "sign" + gap + "weight\n";
    for (int v = 0; v < 1000; ++v) {
      const std::string ends = std::to_string(v / 3) + gap + std::to_string(v * 7 % 401) + gap;
      few += ends + (v % 10 == 9 ? "0\n" : "1\n");
      many += ends + (v % 4 == 0 ? "-1" : "1") + gap +
              (v % 100 == 0 ? "0.0" : "0." + std::to_string(v)) + "\n";
    }
    CHECK_THAT(test::notes_on(few), test::mentions("left out column 3: 1 900, 0 100") &&
                                        test::mentions("100 rows of weight 0"));
    CHECK_THAT(test::notes_on(many), test::mentions(R"(left out "sign": 1 750, -1 250)") &&
                                         test::mentions(R"(10 rows of weight 0 in "weight")"));
  }
}

TEST_CASE("--where keeps the rows that meet every condition") {
  const std::string table =
      "from,to,score,the way\na,b,0.5,->\nb,c,1e1,<->\nc,d,-2,<-\nd,e,NA,->\ne,f,0.0,->\n";
  CHECK(kept_by(table, {"score > 0.5"}) == "b-c");
  CHECK(kept_by(table, {"score>=.50"}) == "a-b b-c");
  CHECK(kept_by(table, {"3 < 0"}) == "c-d");
  CHECK(kept_by(table, {"Score <= 0"}) == "c-d e-f");
  CHECK(kept_by(table, {"score = 10"}) == "b-c");
  CHECK(kept_by(table, {"score != 0"}) == "a-b b-c c-d d-e");
  CHECK(kept_by(table, {"score > -inf", "the way=->"}) == "a-b e-f");
  CHECK(kept_by(table, {"\"the way\" == '<->'"}) == "b-c");
  CHECK(kept_by(table, {"from >= d"}) == "d-e e-f");
  CHECK(kept_by("a;b;0,25\nb;c;0,3\n", {"3 > 0.26"}) == "b-c");
  CHECK(kept_by("1 720575940600000011\n2 720575940600000012\n", {"2 = 720575940600000012"}) ==
        "2-720575940600000012");
  CHECK(kept_by("a pp b c\nb pd d\nz\n", {"interaction = pp"}) == "a-b a-c z");
  CHECK_THAT(test::notes_on(table, {.where = {"score > 99"}}), test::mentions("kept no row of 5"));

  const auto names = test::mentions(R"("from", "to", "score", "the way")");
  for (const char* const bad : {"weight > 1", "score", "score ! 1", "> 1", "5 = 1", "0 = 1", ""})
    CHECK_THAT(kept_by(table, {bad}), test::mentions("refused") && names);
  CHECK_THAT(kept_by("a b 0.5\n", {"score > 0"}), test::mentions("from 1 to 3"));
  CHECK_THAT(kept_by(table, {"to > 1"}), test::mentions("in:2") && test::mentions("\"b\""));
  CHECK_THAT(kept_by("p edge 2 1\ne 1 2\n", {"1 = 1"}),
             test::mentions("not for the format dimacs"));
}

TEST_CASE("Pajek's relations are noted, and can be chosen") {
  const std::string network =
      "*Vertices 3\n*Arcs :1 \"likes\"\n1 2\n*Matrix :2 \"fears\"\n0 0 0\n0 0 1\n0 0 0\n*Arcs\n1: "
      "3 1 4\n";
  CHECK_THAT(test::notes_on(network), test::mentions(R"("relation": likes 2, fears 1)"));
  CHECK(kept_by(network, {"relation = likes"}) == "1-2 1-3");
  CHECK(kept_by(network, {"weight > 1"}) == "1-3 2");
}

TEST_CASE("labels that differ only in case or Unicode form are noted, or joined") {
  const std::string genes = "AcrR acrB\nacrR marA\nMarA acrR\n";
  CHECK_THAT(test::notes_on(genes), test::mentions("2 labels") && test::mentions("--fold-case"));
  CHECK(test::outcome_of(genes, {.fold_case = true}) == "AcrR-acrB AcrR-marA");
  for (const std::string pair :
       {"M\u00FCller Mu\u0308ller", "\u00C9 \u00E9", "\u0141\u00D3D\u0179 \u0142o\u0301dz\u0301",
        "TNF\u0391 tnf\u03B1", "\u0419 \u0438\u0306", "\u1EBE e\u0302\u0301"}) {
    CAPTURE(pair);
    CHECK_THAT(test::notes_on(pair + "\n"), test::mentions("--fold-case"));
    CHECK(test::read_text(pair + "\n", {.fold_case = true}).graph().vertex_count() == 1);
  }
  CHECK(test::read_text("e \u00E9\n\u0101 \u0103\n", {.fold_case = true}).graph().vertex_count() ==
        4);
  CHECK(test::outcome_of("a A\nA a\n", {.bipartite = true, .fold_case = true}) == "La-RA");
}

TEST_CASE("cells that are not one label") {
  CHECK_THAT(test::notes_on("source,target\na,b;c\nb,d\n"), test::mentions("list"));
  CHECK_THAT(test::notes_on("source\ttarget\na\tx|y|z\n"), test::mentions("list"));
  CHECK_THAT(test::notes_on("source\ttarget\nDoe, J\tRoe, R\n"), !test::mentions("list"));
  CHECK(test::outcome_of("source\ttarget\nP1\tP2\nP3\t-\n") == "P1-P2 P3");
  CHECK(test::outcome_of("source\ttarget\nthe\t-\n-\tend\n") == "--end --the");
  test::check_refusals({{"Pair\n\"(0, 1)\"\n\"(1, 2)\"\n", "cell"}, {"BZh11AY&SY", "bzip2"}});
  CHECK(test::outcome_of("PARTICIPANT_A\tINTERACTION_TYPE\tPARTICIPANT_B\na\tbinds\tb\n",
                         {.name = "in.sif"}) == "a-b");
}

TEST_CASE("a TUDataset has many graphs, and isolated vertices") {
  const std::filesystem::path folder = std::filesystem::temp_directory_path() /
                                       ("subcount" + std::to_string(std::random_device{}()));
  std::filesystem::create_directory(folder);
  const std::filesystem::path arcs = folder / "SET_A.txt";
  const subcount::read_options tu{.format = subcount::graph_format::tu};
  std::ofstream(arcs) << "1, 2\n2, 1\n5, 4\n4, 5\n";
  CHECK_THROWS_WITH(subcount::read_graphs(arcs, tu), test::mentions("_graph_indicator.txt"));
  CHECK_THAT(test::notes_of(subcount::read_graph(arcs)), !test::mentions("--format tu"));

  std::ofstream(folder / "SET_graph_indicator.txt") << "1\n1\n1\n2\n2\n3\n";
  CHECK_THAT(test::notes_of(subcount::read_graph(arcs)), test::mentions("--format tu"));
  std::string shapes;
  for (const subcount::graph_file& g : subcount::read_graphs(arcs, tu))
    shapes += test::shape_of(g) + test::notes_of(g) + ";";
  CHECK(shapes == "1-2 3;4-5;6;");

  std::ofstream(arcs) << "1, 4\n";
  CHECK_THROWS_WITH(subcount::read_graphs(arcs, tu), test::mentions("graph 1 to graph 2"));
  std::ofstream(arcs) << "1, 7\n";
  CHECK_THROWS_WITH(subcount::read_graphs(arcs, tu), test::mentions("6 vertices"));
  std::ofstream(folder / "SET_graph_indicator.txt") << "1\n999999999999\n";
  CHECK_THROWS_WITH(subcount::read_graphs(arcs, tu), test::mentions("indicator.txt:2"));
  std::filesystem::remove_all(folder);
}
