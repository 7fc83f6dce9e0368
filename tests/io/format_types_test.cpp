// The types that formats have of their own, and those of a `graph_file_builder`.

#include <sstream>
#include <string>
#include <vector>

#include "io/samples.hpp"
#include "io/typed_reading.hpp"

using test::mentions;
using test::typed_outcome;

TEST_CASE("SIF gives its relations") {
  const std::string sif = "a pp b c\nb pd a\nd\n";
  for (const char* name : {"", "relation", "interaction", "2"}) {
    CHECK(typed_outcome(sif, {.edge_types = name}) == "a-b[pd] a-b[pp] a-c[pp]");
  }
  CHECK(typed_outcome(sif, {}, {.where = {"interaction = pd"}}) == "a-b[pd]");
  CHECK_THAT(test::typed_notes(sif, {}), !mentions("ignored") && !mentions("left out"));
}

TEST_CASE("Pajek gives its relations, weights, partitions and modes") {
  const std::string net =
      "*Vertices 3\n1 a\n2 b\n3 c\n*Arcs :1 \"likes\"\n1 2 -2\n*Edges :2\n2 3\n*Arcs\n1: 3 1\n";
  CHECK(typed_outcome(net, {}, {.directed = true}) == "a>b[likes] b>c[2] c>a[likes] c>b[2]");
  CHECK(typed_outcome(net, {.signs = "weight"}) == "a-b[-] a-c[+] b-c[+]");
  const std::string one = "*Vertices 2\n*Edges\n1 2\n*Partition sex\n*Vertices 2\n1\n2\n";
  const std::string two = one + "*Partition \"age group\"\n*Vertices 2\n5\n5\n";
  CHECK(typed_outcome(one) == "1:1 2:2");
  CHECK(typed_outcome(one, {.vertex_types = "partition"}) == "1:1 2:2");
  CHECK(typed_outcome(two, {.vertex_types = "age group"}) == "1:5 2:5");
  CHECK_THAT(test::typed_notes(two, {}), mentions("left out the partitions"));
  CHECK_THAT(typed_outcome(two, {.vertex_types = "partition"}), mentions(R"("sex", "age group")"));
  CHECK(typed_outcome("*Vertices 3 1\n*Edges\n1 2\n") == "1:L 2:R 3:R");
}

TEST_CASE("The sides of a bipartite graph are types") {
  const subcount::read_options sides{.bipartite = true};
  CHECK(typed_outcome("a b\n", {}, sides) == "La:L Rb:R");
  CHECK(typed_outcome("a b\n", {.vertex_types = "side"}, sides) == "La:L Rb:R");
  CHECK(typed_outcome("a b -1\n", {.signs = "3"}, sides) == "La:L Rb:R La-Rb[-]");
  CHECK_THAT(typed_outcome("a b\n", {.vertex_types = "side"}), mentions("no attribute"));
}

TEST_CASE("GML gives the attributes that are named") {
  const std::string gml =
      "graph [ directed 1\nedge [ source 1 target 2 how \"b&#233;\" how x weight -1 ]\n"
      "node [ id 1 label \"a\" kind \"T cell\" age 3 ]\nnode [ kind 7 id 2 label \"A\" ]\n"
      "edge [ source 2 target 1 weight 2 directed 0 ] ]\n";
  CHECK(typed_outcome(gml).empty());
  CHECK(typed_outcome(gml, {.vertex_types = "kind", .edge_types = "how"}) ==
        "A:7 a:T cell A-a[bé] A-a[x]");
  CHECK(typed_outcome(gml, {.signs = "weight"}, {.directed = true}) == "A>a[+] a>A[+] a>A[-]");
  CHECK_THAT(test::typed_notes(gml, {.edge_types = "how"}), mentions("no type to 1 listed edge"));
  CHECK_THAT(typed_outcome(gml, {.vertex_types = "age"}), mentions(R"("A" has no type)"));
  CHECK_THAT(typed_outcome(gml, {.vertex_types = "kind"}, {.fold_case = true}),
             mentions("two types"));
  CHECK_THAT(typed_outcome(gml, {.vertex_types = "x"}), mentions(R"("label", "kind", "age")"));
  CHECK_THAT(typed_outcome(gml, {.signs = "x"}), mentions(R"("how", "weight")"));
  CHECK_THAT(typed_outcome(gml, {.signs = "how"}), mentions("in:2: --signs takes numbers"));
}

TEST_CASE("The t/v/e form gives the labels of each of its graphs") {
  const std::string matching = "t 3 2\nv 0 5 1\nv 1 5 2\nv 2 7 1\ne 0 1\ne 1 2\n";
  CHECK(typed_outcome(matching) == "0:5 1:5 2:7");
  CHECK(test::read_text(matching).format() == subcount::graph_format::tagged_rows);
  CHECK_FALSE(test::read_text(matching).has_types());
  CHECK(typed_outcome("t 1 2\nv 4 a\nv 2 b\ne 2 4 0\n", {.vertex_types = "label"}) == "2:b 4:a");
  test::check_refusals({{matching + "e 1 3\n", "in:7: an edge ends at \"3\""},
                        {matching + "e 0 2\n", "not the 3 and 2 declared"},
                        {matching + "v 2 1\n", "two vertices have the id"},
                        {matching + "1 2\n", "in:7: expected"}});

  std::istringstream mining("t # 0\nv 0 C\nv 1 O\ne 0 1 2\nt # 1\nv 0 Na\nt # -1\n");
  const auto graphs = subcount::read_graphs(mining, {.types = subcount::type_options{}});
  REQUIRE(graphs.size() == 2);
  CHECK(test::types_in(graphs[0]) == "0:C 1:O 0-1[2]");
  CHECK(test::types_in(graphs[1]) == "0:Na");
}

TEST_CASE("Each graph of a TUDataset gets its own labels") {
  test::scratch_folder folder;
  const std::string arcs = folder.write("M_A.txt", "1, 2\n2, 1\n4, 3\n3, 4\n4, 5\n5, 4\n");
  folder.write("M_graph_indicator.txt", "1\n1\n2\n2\n2\n");
  const auto read = [&](const subcount::type_options& types) {
    std::string all;
    for (const auto& g :
         subcount::read_graphs(arcs, {.format = subcount::graph_format::tu, .types = types})) {
      all += test::types_in(g) + ";";
    }
    return all;
  };
  CHECK(read({}) == ";;");
  CHECK_THROWS_WITH(read({.vertex_types = "label"}), mentions("NAME_node_labels.txt"));
  folder.write("M_node_labels.txt", "0\n1\n2\n2\n0\n");
  folder.write("M_edge_labels.txt", "7\n7\n8\n8\n9\n9\n");
  CHECK(read({}) == "1:0 2:1 1-2[7];3:2 4:2 5:0 3-4[8] 4-5[9];");
  CHECK(read({.edge_types = "label"}) == "1-2[7];3-4[8] 4-5[9];");
  CHECK(read({.vertex_table = folder.write("t", "1 a\n2 b\n3 c\n4 d\n5 e\n6 f\n")}) ==
        "1:a 2:b;3:c 4:d 5:e;");
  folder.write("M_edge_labels.txt", "7\n7\n");
  CHECK_THROWS_WITH(read({}), mentions("edge_labels.txt:2: there are fewer labels than edges"));
  folder.write("M_node_labels.txt", "0\n1\n2\n2\n0\n0\n");
  CHECK_THROWS_WITH(read({}), mentions("node_labels.txt:6: there are more labels"));
}

TEST_CASE("No format passes over types that were named") {
  for (const test::sample& sample : test::samples) {
    CAPTURE(sample.text);
    for (const subcount::type_options& types : std::vector<subcount::type_options>{
             {.vertex_types = "absent"}, {.edge_types = "absent"}, {.signs = "99"}}) {
      CHECK_THAT(typed_outcome(std::string(sample.text), types), mentions("refused: in"));
    }
    CHECK(test::outcome_of(std::string(sample.text), {.types = subcount::type_options{}}) ==
          sample.shape);
  }
}

TEST_CASE("A builder takes types and signs") {
  subcount::graph_file_builder builder;
  CHECK_THROWS_AS(builder.add_edge_type("x"), subcount::invalid_argument);
  builder.add_edge("a", "b");
  builder.add_edge_type("x");
  builder.add_edge_sign("-2.5");
  CHECK_THROWS_WITH(builder.add_edge_sign("up"), mentions("\"up\""));
  CHECK_THROWS_AS(builder.add_edge_type("\xE9"), subcount::invalid_argument);
  builder.set_vertex_type("a", "TF");
  CHECK_THROWS_WITH(builder.set_vertex_type("a", "gene"), mentions("two types"));
  builder.set_vertex_type("b", "gene");
  CHECK(test::types_in(builder.build_directed()) == "a:TF b:gene a>b[-] a>b[x]");

  builder.add_edge("a", "b");
  builder.set_vertex_type("a", "TF");
  CHECK_THROWS_WITH(builder.build(), mentions("\"b\" has no type"));

  test::scratch_folder folder;
  builder.add_edge("a", "b");
  builder.set_vertex_table(folder.write("t", "a,1,x\nb,2,y\nc,3,y\n"), "3");
  CHECK(test::types_in(builder.build()) == "a:x b:y c:y");
}
