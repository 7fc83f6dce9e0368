// The text of a typed pattern: what it means, where it is wrong, and that any type survives it.

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "subcount/typed.hpp"
#include "support/catch.hpp"

namespace typed_pattern_text {

namespace sc = subcount;
using sc::typed::pattern;
using test::mentions;
using texts = std::vector<std::string>;

constexpr pattern loop = "tf:TF->x[+] x->y[-] tf->y[+]";
static_assert(loop.vertex_count() == 3 && loop.is_directed() && loop.connected());
static_assert(loop.has_arc(0, 2) && !loop.has_arc(2, 0) && loop.has_edge(2, 0));
static_assert(loop.underlying() == sc::patterns::triangle);
static_assert(!pattern{"0:a-1[x]"}.is_directed() && !pattern{"0:a 1:b"}.connected());

TEST_CASE("a typed pattern tells its names and types") {
  CHECK(loop.text() == "0:TF 0>1[+] 0>2[+] 1>2[-]");
  CHECK(texts{loop.vertex_name(0), loop.vertex_name(1), loop.vertex_name(2)} ==
        texts{"tf", "x", "y"});
  CHECK(loop.vertex_type(0) == "TF");
  CHECK(loop.vertex_type(1) == std::nullopt);
  CHECK(loop.edge_types(1, 2) == texts{"-"});
  CHECK(loop.edge_types(2, 1).empty());
  CHECK(loop.id() == "38");
  CHECK(pattern{"1-0[b][a][b]"}.edge_types(0, 1) == texts{"a", "b"});
  CHECK(pattern{"1-0"}.vertex_name(1) == "1");
  CHECK_THROWS_AS(loop.vertex_type(3), sc::invalid_argument);
  CHECK_THROWS_AS(loop.edge_types(0, 3), sc::invalid_argument);
}

TEST_CASE("a typed pattern can be written in several ways") {
  const std::vector<std::pair<pattern, pattern>> twins{
      {"0:TF>1 1>2:gene", "0:TF, 2:gene, 0>1, 1>2"},
      {"a->b c<-b", "0>1 1>2"},
      {"a<->b[x]", "0>1[x] 1>0[x]"},
      {"0:\"a\"-1[\"x\"] 0:a", "0:a-1[x]"},
      {"0-1[gap junction]", "0-1[\"gap junction\"]"},
      {"0:-1-1:-", "0:\"-1\"-1:\"-\""},
      {"triangle", "0-1 1-2 2-0"},
      {"id38", "030T"}};
  for (const auto& [one, other] : twins) CHECK(one.text() == other.text());
  CHECK(pattern{"0-1[]"} != pattern{"0-1"});
  CHECK(pattern{"0-1[]"} != pattern{"0-1[\"\"]"});
  CHECK(pattern{"0:a-1"} != pattern{"0:A-1"});
}

TEST_CASE("a fault in a typed pattern is named, with its place") {
  const std::vector<std::pair<std::string, std::string>> faults{
      {"0:-1:", "character 5: expected a vertex such as 0:TF"},
      {"0-1:", "character 5: expected a vertex such as 0:TF"},
      {"0-1[a", "character 6: expected a vertex such as 0:TF"},
      {"0-1[a]b", "character 7: expected a vertex such as 0:TF"},
      {"0[a]-1", "character 2: expected a vertex such as 0:TF"},
      {"0:a-1 0:b-2", "character 9: a vertex is given two types"},
      {"0:T-cell-1", "character 5: the vertices must be all numbers or all names"},
      {"0:\"T cell-1", "character 3: a type in quotes must end with a quote"},
      {R"(0-1["a\n"])", "character 5: a type in quotes must end with a quote"},
      {"0-1[a] 1-0[b]", "character 8: an edge is listed twice"},
      {"0>1 0-1", "character 5: an edge is listed twice"},
      {"0>1[a] 0<>1", "character 8: an arc is listed twice"},
      {"a->b b->b", "character 6: an arc joins a vertex to itself"},
      {"0-1 1-16:a", "character 5: a pattern has at most 16 vertices"},
      {"a-b c-d e-f g-h i-j k-l m-n o-p p-q", "character 33: a pattern has at most 16 vertices"},
      {"0:a-2", "none left out"},
      {"", "it has no vertex"},
      {"co-diamond", "the nearest is co_diamond"},
      {"four-cycle", "the nearest is"},
      {"triangel", "the nearest is triangle"}};
  for (const auto& [text, cause] : faults) {
    CAPTURE(text);
    CHECK_THROWS_AS(pattern(text), sc::invalid_pattern);
    CHECK_THROWS_WITH(pattern(text), mentions(cause));
  }
}

TEST_CASE("any type comes back unchanged from the text of a census row") {
  const texts odd{"T cell", "CD4+", "-",    "-1",    "007",
                  "a,b",    "a:b",  "0>1",  "[x]",   "]",
                  "\"",     "\\",   "\\\"", "\"a\"", " a ",
                  "a\tb\n", "β-é",  "=1",   "<b>",   std::string(1, '\0')};
  const sc::edge_list path{3, {{0, 1}, {1, 2}}};
  for (const std::string& type : odd) {
    CAPTURE(type);
    const sc::typed::graph g{
        path, {.vertex_type = texts{"end", type, "end"}, .edge_type = texts{type, type}}};
    const sc::typed::census_table table = sc::typed::census<3>(g);
    REQUIRE(table.size() == 2);
    const pattern again(table.begin()[1].shape.text());
    CHECK(again.text() == table.begin()[1].shape.text());
    const std::size_t middle =
        again.vertex_type(0) == type ? 0 : 1 + (again.vertex_type(2) == type);
    CHECK(again.vertex_type(middle) == type);
    CHECK(again.edge_types(middle, (middle + 1) % 3) == texts{type});
    CHECK(sc::typed::count_induced(again, g) == 1);
  }
}

TEST_CASE("isomorphisms and orbits keep types and directions") {
  CHECK(isomorphic(loop, "2:TF>0[+] 2>1[+] 1>0[-]"));
  CHECK(isomorphic(pattern{"0:a-1[x][y] 1-2:b"}, "0:b-1 1-2:a[y][x]"));
  CHECK_FALSE(isomorphic(loop, "0:TF>1[+] 1>2[+] 0>2[-]"));
  CHECK_FALSE(isomorphic(pattern{"0:a-1[x] 1-2:b"}, "0:a-1 1-2:b[x]"));
  CHECK_FALSE(isomorphic(pattern{"0:a-1"}, "0:b-1"));
  CHECK_FALSE(isomorphic(pattern{"0:a>1"}, "0>1:a"));
  CHECK_FALSE(isomorphic(pattern{"0<>1"}, "0-1"));
  CHECK_FALSE(isomorphic(pattern{"0-1[]"}, "0-1"));

  const pattern square = "0:a-1 1-2:a 2-3 3-0";
  CHECK(square.automorphism_count() == 4);
  CHECK(std::array{square.orbit_of(2), square.orbit_of(3), square.orbit_count()} ==
        std::array<std::size_t, 3>{0, 1, 2});
  CHECK(pattern{"0-1[+] 1-2[+] 0-2[-]"}.automorphism_count() == 2);
  CHECK(pattern{"0>1[+] 1>0[-]"}.automorphism_count() == 1);
}

TEST_CASE("a typed pattern outlives its text") {
  std::optional<std::string> text = "0:\"a type that is too long for a short string\"-1";
  pattern first(*text);
  const std::string written = first.text();
  text.reset();
  const pattern copy = first;
  first = loop;
  CHECK(copy.text() == written);
  CHECK(first == loop);
}

}  // namespace typed_pattern_text
