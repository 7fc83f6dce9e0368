#include <string>
#include <utility>

#include "subcount/directed.hpp"
#include "support/catch.hpp"
#include "support/data.hpp"

namespace sc = subcount;
namespace directed = sc::directed;

static_assert(directed::pattern{"0>1 1>2 0>2"}.mfinder_id() == 38);
static_assert(directed::pattern{"Feed_Forward_Loop"}.igraph_class() == 7);
static_assert(isomorphic(directed::pattern{"feedback_loop"}, "2>1 1>0 0>2"));
static_assert(isomorphic(directed::pattern{"bifan"}, "0>2 0>3 1>2 1>3"));
static_assert(isomorphic(directed::pattern{"biparallel"}, "0>1 0>2 1>3 2>3"));
static_assert(!isomorphic(directed::pattern{"021D"}, "021U"));
static_assert(directed::pattern{"0<>1, 1<2"} == "0>1 1>0 2>1");
static_assert(directed::pattern{"4>3 3>2 2>1 1>0 0>4"}.canonical().arc_count() == 5);
static_assert(directed::pattern{"0>1 2"}.underlying() == "0-1 2" &&
              !directed::pattern{"003"}.connected());
static_assert(directed::pattern{"1>0"}.has_arc(1, 0) && !directed::pattern{"1>0"}.has_arc(0, 1));

TEST_CASE("a directed pattern's text, id and name") {
  const directed::pattern p{"2<>0 1>2 3"};
  CHECK(p.text() == "0<>2 1>2 3");
  CHECK(p.name().empty());
  CHECK(directed::pattern{"feed_forward_loop"}.name() == "030T");
  CHECK(directed::pattern{"3>0 3>1 2>0 2>1"}.name() == "bifan");
  CHECK(directed::pattern{"bifan"}.id() == "204");
  CHECK_THROWS_AS(p.has_arc(0, 4), sc::invalid_argument);
  CHECK_THROWS_AS(directed::pattern{"arc"}.igraph_class(), sc::invalid_pattern);
  CHECK_THROWS_AS(directed::pattern::from_mfinder_id(3, 1), sc::invalid_pattern);
  CHECK_THROWS_AS(directed::pattern::from_mfinder_id(2, 16), sc::invalid_pattern);
  CHECK_THROWS_AS(directed::pattern::from_mfinder_id(6, 2), sc::invalid_pattern);
}

TEST_CASE("a directed pattern past five vertices has symmetries, but no id") {
  constexpr directed::pattern ring{"0>1 1>2 2>3 3>4 4>5 5>0"};
  static_assert(ring.automorphism_count() == 6 && ring.orbit_count() == 1 && ring.arc_count() == 6);
  CHECK(isomorphic(ring, "1>0 2>1 3>2 4>3 5>4 0>5"));
  CHECK(!isomorphic(ring, "0>1 1>2 2>3 3>4 4>5 0>5"));
  CHECK((ring.id().empty() && ring.name().empty() && directed::pattern{ring.text()} == ring));
  CHECK_THROWS_AS(ring.mfinder_id(), sc::invalid_pattern);
}

TEST_CASE("every id of a directed census is read back") {
  static_assert(directed::pattern{"id38"} == "030T" && directed::pattern{"204"} == "bifan");
  for (const auto& entry : directed::census<5>(sc::edge_list{0, {}})) {
    const std::string id = "id" + entry.shape.id();
    REQUIRE(directed::pattern{id + '/' + std::to_string(entry.shape.vertex_count())} ==
            entry.shape);
    try {
      const directed::pattern bare{id};
      REQUIRE(bare == entry.shape);
    } catch (const sc::invalid_pattern& fault) {
      REQUIRE_THAT(fault.what(), test::mentions("several sizes"));
    }
  }
}

TEST_CASE("bad directed patterns") {
  for (const auto& [text, cause] : {std::pair<std::string, std::string>{
                                        "0>1 1>1", "character 5: an arc joins a vertex to itself"},
                                    {"0-1 1-2", "not undirected edges"},
                                    {"0<>1 1>0", "listed twice"},
                                    {"0>16", "at most 16 vertices"},
                                    {"id14", "several sizes"},
                                    {"id1", "has this id"},
                                    {"id14/2", "has this id"},
                                    {"id38/", "has this id"},
                                    {"99999999999999999999999", "has this id"},
                                    {"0>2", "none left out"},
                                    {"0>", "expected an arc"},
                                    {"0=1", "expected an arc"},
                                    {"house", "no directed pattern has this name"},
                                    {"", "no vertex"}}) {
    CHECK_THROWS_WITH(directed::pattern{text}, test::mentions(cause));
  }
}

TEST_CASE("igraph's classes, mfinder's ids and the triads", "[data]") {
  const auto rows = test::read_table("expected/directed_classes.tsv");
  CHECK(rows.size() == 16 + 218);
  for (const auto& row : rows) {
    std::string text = row.size() > 5 ? row[5] : "";
    for (char v = '0'; v < row[0][0]; ++v) {
      if (text.find(v) == std::string::npos) text += {' ', v};
    }
    CAPTURE(text);
    const directed::pattern p{text};
    CHECK(std::to_string(p.igraph_class()) == row[1]);
    CHECK(p.id() == row[2]);
    CHECK(p.connected() == (row[4] == "1"));
    if (row[0] == "3") CHECK((p.name() == row[3] && isomorphic(p, directed::pattern{row[3]})));
  }
}
