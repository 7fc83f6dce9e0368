// A typed graph takes its types from each kind of source, and names what does not fit.

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

#include "subcount/census.hpp"
#include "subcount/typed.hpp"
#include "support/catch.hpp"

namespace typed_graph_test {

namespace sc = subcount;
using typed_graph = sc::typed::graph<std::uint32_t>;
using test::mentions;
using texts = std::vector<std::string>;

/// A triangle and an isolated vertex. One edge comes twice, once each way, and there is a loop.
sc::edge_list untidy() { return {4, {{0, 1}, {1, 2}, {2, 0}, {1, 0}, {3, 3}}}; }

texts types_of_vertices(const typed_graph& g) {
  texts all(g.vertex_count());
  for (std::uint32_t v = 0; v < all.size(); ++v) all[v] = g.vertex_type(v);
  return all;
}

TEST_CASE("the types of vertices come from a callable, a range or a map") {
  const auto from = [](const auto& source) {
    return types_of_vertices(typed_graph(untidy(), {.vertex_type = source}));
  };
  enum class element : std::uint8_t { carbon = 6, oxygen = 8 };
  CHECK(from([](std::uint32_t v) { return 1 - static_cast<int>(v); }) ==
        texts{"1", "0", "-1", "-2"});
  CHECK(from(std::array{"T cell", "", "B", "B"}) == texts{"T cell", "", "B", "B"});
  CHECK(from(std::string_view("CCON")) == texts{"C", "C", "O", "N"});
  CHECK(from(std::vector{true, false, true, true}) == texts{"1", "0", "1", "1"});
  CHECK(from(std::vector(4, element::oxygen)) == texts(4, "8"));
  CHECK(from(std::map<std::uint32_t, std::string>{{3, "d"}, {2, "c"}, {1, "b"}, {0, "a"}}) ==
        texts{"a", "b", "c", "d"});
  CHECK(types_of_vertices(typed_graph(untidy())) == texts(4));
  CHECK(typed_graph(untidy(), {.vertex_type = std::array{10, 9, 10, 2}}).vertex_types() ==
        texts{"2", "9", "10"});
}

TEST_CASE("an edge has the types of all its repeats, and an arc those of its own direction") {
  const texts given{"b", "x", "x", "a", "loop"};
  const typed_graph edges(untidy(), {.edge_type = given});
  CHECK(edges.edge_types() == texts{"a", "b", "x"});
  CHECK(edges.edge_types(0, 1) == texts{"a", "b"});
  CHECK(edges.edge_types(1, 0) == texts{"a", "b"});
  CHECK(edges.edge_types(0, 3).empty());
  CHECK((edges.edge_count() == 3 && edges.edges().size() == 4 && !edges.is_directed()));

  const typed_graph arcs(untidy(), {.edge_type = given, .directed = true});
  CHECK(arcs.edge_types(0, 1) == texts{"b"});
  CHECK(arcs.edge_types(1, 0) == texts{"a"});
  CHECK(arcs.edge_types(2, 1).empty());
  CHECK(sc::census<3>(arcs) == sc::census<3>(untidy()));
}

TEST_CASE("an edge may be given no type, or several") {
  const typed_graph some(untidy(), {.edge_type = [](std::uint32_t u, std::uint32_t v) {
                           return u + v == 3 ? std::optional('+') : std::nullopt;
                         }});
  CHECK(some.edge_types(1, 2) == texts{"+"});
  CHECK(sc::typed::count_subgraphs<"0-1">(some) == 3);
  CHECK(sc::typed::count_induced<"0-1[]">(some) == 2);

  const typed_graph sets(untidy(),
                         {.edge_type = std::vector<std::set<int>>{{1}, {1, 2}, {}, {1}, {}}});
  CHECK(sets.edge_types(2, 1) == texts{"1", "2"});
  CHECK(sc::typed::count_subgraphs<"0-1[1]">(sets) == 2);
  CHECK(sc::typed::count_induced<"0-1[1]">(sets) == 1);
}

TEST_CASE("a file brings its types, labels and directions, unless others are given") {
  std::istringstream text("crp\tup\taraB\naraC\tdown\taraB\n");
  const sc::graph_file file = sc::read_graph(
      text, {.format = sc::graph_format::sif, .directed = true, .types = sc::type_options{}});
  const typed_graph own(file);
  CHECK(own.is_directed());
  CHECK(own.notes() == file.notes());
  CHECK(own.label(sc::typed::find_induced<"0>1[down]">(own).value()[0]) == "araC");
  CHECK(sc::typed::rewired(own).label(0) == "crp");

  const typed_graph other(file, {.edge_type = std::array{1, 1}, .directed = false});
  CHECK(other.edge_types() == texts{"1"});
  CHECK(sc::typed::count_induced<"0-1[1] 1-2[1]">(other) == 1);
  CHECK(typed_graph(untidy()).label(2) == "2");
}

TEST_CASE("types that do not fit a graph are refused") {
  const sc::edge_list g = untidy();
  CHECK_THROWS_WITH(typed_graph(g, {.vertex_type = texts(3)}),
                    "the graph has more vertices than the 3 types given");
  CHECK_THROWS_WITH(typed_graph(g, {.vertex_type = texts(5)}),
                    "more types are given than the graph's 4 vertices");
  CHECK_THROWS_WITH(typed_graph(g, {.edge_type = texts(4)}),
                    "the graph has more edges than the 4 types given");
  CHECK_THROWS_AS(typed_graph(g, {.edge_type = texts(6)}), sc::invalid_argument);
  const std::map<std::uint32_t, std::string> some{{0, "a"}, {1, "a"}, {3, "a"}};
  CHECK_THROWS_WITH(typed_graph(g, {.vertex_type = some}), "the vertex at position 2 has no type");
  CHECK_THROWS_AS(typed_graph(g).vertex_type(4), sc::invalid_argument);
  CHECK_THROWS_AS(typed_graph(g).edge_types(0, 4), sc::invalid_argument);

  CHECK_THROWS_WITH(sc::typed::count_subgraphs<"0>1">(typed_graph(g)),
                    mentions("{.directed = true}"));
  std::istringstream text("1 2\n");
  CHECK_THROWS_AS(typed_graph(sc::read_graph(text), {.directed = true}), sc::invalid_graph);
}

TEST_CASE("a type that the graph lacks gives no copy, and a note with those that it has") {
  const typed_graph g(untidy(), {.vertex_type = std::array{"TF", "gene", "gene", "gene"}});
  const sc::typed::pattern p = "0:tf-1[+] 1-2:tf[+]";
  CHECK(sc::typed::count_subgraphs(p, g) == 0);
  CHECK(g.notes(p) ==
        texts{R"(no vertex has the type "tf"; the graph's vertex types are "TF", "gene")",
              R"(no edge has the type "+"; the graph has no edge types)"});
  CHECK(g.notes("0:TF-1").empty());

  const typed_graph many(sc::edge_list{20, {{0, 1}}}, {.vertex_type = [](auto v) { return v; }});
  CHECK_THAT(many.notes("0:x-1").at(0), mentions(R"("10", "11" and 8 more)"));
}

}  // namespace typed_graph_test
