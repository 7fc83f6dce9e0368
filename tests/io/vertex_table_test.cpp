// The types of vertices, from a table beside the graph.

#include <cstddef>
#include <string>

#include "io/samples.hpp"
#include "io/typed_reading.hpp"
#include "support/data.hpp"

using test::mentions;

namespace {

std::string typed_by(const std::string& graph, const std::string& table,
                     const std::string& column = "", const subcount::read_options& opts = {}) {
  test::scratch_folder folder;
  return test::typed_outcome(graph, {folder.write("cells", table), column}, opts);
}

}  // namespace

TEST_CASE("A table of vertices is read however it is saved") {
  for (const char* table : {
           "a,x\nb,y\nc,x\n",
           "gene\tclass\r\nc\tx\r\nb\ty\r\na\tx\r\na\tx",
           "# made by hand\na  x\nb  y\nc  x\n",
           "\xEF\xBB\xBF\"name\";\"type\"\n\"a\";\"x\"\n\"b\";\"y\"\n\n\"c\";\"x\"\n",
           "Table S1\nname,kind\na,x\nb,y\nc,x\n",
           ",name,kind\n0,a,x\n1,b,y\n2,c,x\n",
           "\"kind\"\n\"a\" \"x\"\n\"b\" \"y\"\n\"c\" \"x\"\n",
           "x,kind\na,x\nb,y\nc,x\n",
           "kind,name\nx,a\ny,b\nx,c\n",
           "Id,Label,Type\na,Ann,x\nb,Bob,y\nc,Cy,x\n",
       }) {
    CAPTURE(table);
    CHECK(typed_by("a b\nb c\n", table) == "a:x b:y c:x");
  }
  CHECK(typed_by("0 1\n1 2\n", "0,1\n1,0\n2,2\n") == "0:1 1:0 2:2");
  CHECK(typed_by("0 1\n1 2\n", "0,1\n0,5\n1,6\n2,5\n") == "0:5 1:6 2:5");
  CHECK(typed_by("0 1\n1 2\n", ",name,kind\n0,2,x\n1,0,y\n2,1,z\n") == "0:y 1:z 2:x");
  CHECK(typed_by("a b\nb c\n", "a,T cell\nb,NA\nc,\"é,\"\n") == "a:T cell b:NA c:é,");
}

TEST_CASE("The column of types is named where there are several") {
  const std::string table = "cell,layer,class\na,1,x\nb,2,y\n";
  CHECK_THAT(typed_by("a b\n", table), mentions("cells:1: cannot tell") &&
                                           mentions(R"("layer", "class")") &&
                                           mentions("--vertex-types"));
  CHECK(typed_by("a b\n", table, "class") == "a:x b:y");
  CHECK(typed_by("a b\n", table, "2") == "a:1 b:2");
  CHECK(typed_by("a b\n", "#" + table, "layer") == "a:1 b:2");
  CHECK_THAT(typed_by("a b\n", table, "kind"), mentions(R"(no column is named "kind")"));
}

TEST_CASE("The notes give the columns of a wide table, and types that look alike") {
  test::scratch_folder folder;
  CHECK_THAT(test::typed_notes("a b\n", {folder.write("t", "n,type,cell\n1,TF,a\n2,tf,b\n")}),
             mentions("labels from column 3 and the types from column 2") &&
                 mentions(R"(kept apart the vertex types "TF" and "tf")"));
}

TEST_CASE("A fault in a table of vertices names the vertex") {
  CHECK_THAT(typed_by("a b\nb c\n", "a,x\nc,x\n"), mentions(R"(the vertex "b" is missing)"));
  CHECK_THAT(typed_by("a b\n", "a,x\nb,x\na,y\n"),
             mentions(R"(cells:3: the vertex "a" has two types, "x" and "y")"));
  CHECK_THAT(typed_by("a b\n", "a,x\nb,\n"), mentions(R"(cells:2: the vertex "b" has no type)"));
  CHECK_THAT(typed_by("a b\n", "a x\nb T cell\nc x\n"), mentions("cells:2: this row has 3"));
  CHECK_THAT(typed_by("a b\n", "x\ny\n"), mentions("a column of labels and one of types"));
  CHECK_THAT(typed_by("a b\n", ""), mentions("no rows"));
  CHECK_THAT(typed_by("a b\n", "\x1F\x8B\x08"), mentions("cells: this is compressed with gzip"));
  CHECK_THAT(typed_by("p edge 90000000 0\n", "1,x\n2,x\n"), mentions(R"("3" is missing)"));
  CHECK_THAT(test::typed_outcome("a b\n", {.vertex_table = "no such file"}),
             mentions("no such file: cannot open"));
  CHECK_THAT(test::typed_outcome("a b\n", {.vertex_types = "kind"}), mentions("--vertex-table"));
}

TEST_CASE("A vertex that is only in the table is isolated, and numbers stay in order") {
  test::scratch_folder folder;
  const subcount::graph_file file =
      test::read_text("from,to,w\n10,2,-1\n",
                      {.types = subcount::type_options{
                           .vertex_table = folder.write("t", "5,z\n10,x\n2,y\n"), .signs = "w"}});
  CHECK(test::labels_of(file) == "2 5 10");
  CHECK(test::shape_of(file) == "10-2 5");
  CHECK(test::types_in(file) == "10:x 2:y 5:z 10-2[-]");
  CHECK_THAT(test::notes_of(file), mentions("added 1 vertex with no edge"));
  CHECK(typed_by("a b\n", "z,x\na,x\nb,y\n") == "a:x b:y z:x");
}

TEST_CASE("The labels of a table match by the rules of the graph") {
  CHECK(typed_by("7 8.0\n", "7.0,x\n8,y\n9.0,y\n") == "7:x 8:y 9:y");
  CHECK_THAT(typed_by("7,8.0\n", "007,x\n8,y\n"), mentions(R"("7" is missing)"));
  CHECK(typed_by("Abc d\n", "aBC,x\nD,y\n", "", {.fold_case = true}) == "Abc:x d:y");
  CHECK_THAT(typed_by("Abc d\n", "d,y\naBC,x\n"),
             mentions(R"("Abc" is missing)") && mentions("--fold-case"));
  CHECK(typed_by("a,#b\n", "#b,x\na,y\n", "", {.comments = ""}) == "#b:x a:y");
  const subcount::read_options sides{.bipartite = true};
  CHECK(typed_by("1 1\n1 2\n", "1,x\n2,y\n", "", sides) == "L1:x R1:x R2:y");
  CHECK(typed_by("1 1\n1 2\n", "L1,x\nR1,z\nR2,y\n", "", sides) == "L1:x R1:z R2:y");
}

TEST_CASE("A table gives types to the vertices of every format") {
  for (const test::sample& sample : test::samples) {
    CAPTURE(sample.text);
    const subcount::graph_file plain = test::read_text(std::string(sample.text));
    std::string table = "vertex,type\n";
    for (std::size_t v = plain.graph().vertex_count(); v-- > 0;) {
      table += plain.label(v) + ",t" + std::to_string(v) + "\n";
    }
    const std::string found = typed_by(std::string(sample.text), table);
    for (std::size_t v = 0; v < plain.graph().vertex_count(); ++v) {
      CHECK_THAT(found, mentions(plain.label(v) + ":t" + std::to_string(v)));
    }
  }
}

TEST_CASE("Real graphs have the vertices and the types that are known of them", "[data]") {
  struct known {
    std::string name;
    std::size_t vertices;
    std::size_t types;
  };
  for (const known& each : {known{"cora", 2708, 7}, {"yeast", 3112, 71}, {"hprd", 9460, 307}}) {
    const std::string stem = test::data_path("typed/" + each.name);
    const subcount::graph_file file = subcount::read_graph(
        stem + ".edges", {.types = subcount::type_options{.vertex_table = stem + ".types.csv"}});
    CHECK(file.label(each.vertices - 1) == std::to_string(each.vertices - 1));
    CHECK(types_of(subcount::detail::internal{}, file).of_vertex.size() == each.vertices);
    CHECK(types_of(subcount::detail::internal{}, file).vertex_names.size() == each.types);
  }
}
