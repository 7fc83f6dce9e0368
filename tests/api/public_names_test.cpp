// Every public name, used as a program would use it. What is here keeps working in every release,
// so add to this file and change nothing in it. tests/mpi/ranks.cpp does the same for mpi.hpp.

#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <sstream>
#include <stdexcept>
#include <string>
#include <subcount/subcount.hpp>
#include <utility>
#include <vector>

#include "support/catch.hpp"

namespace sc = subcount;
namespace patterns = sc::patterns;

namespace {

/// A type of the user's own.
struct ring {
  int size;
};

/// Another, whose vertices have names.
struct couple {};

}  // namespace

template <>
struct sc::graph_traits<ring> {
  using vertex_type = int;
  static std::size_t vertex_count(const ring& g) { return static_cast<std::size_t>(g.size); }
  static void for_each_edge(const ring& g, auto visit) {
    for (int v = 0; v < g.size; ++v) visit(v, (v + 1) % g.size);
  }
};

template <>
struct sc::graph_traits<couple> {
  using vertex_type = long;
  static std::vector<long> vertices(const couple&) { return {-7, 9}; }
  static void for_each_edge(const couple&, auto visit) { visit(9L, -7L); }
};

static_assert(sc::graph<ring> && sc::graph<std::vector<std::vector<long>>> && !sc::graph<int>);
static_assert(std::same_as<sc::vertex_t<ring>, int>);

template <class... Errors>
constexpr bool are_errors = (std::derived_from<Errors, sc::error> && ...);
static_assert(std::derived_from<sc::error, std::runtime_error> &&
              are_errors<sc::invalid_argument, sc::invalid_graph, sc::invalid_pattern, sc::io_error,
                         sc::overflow, sc::limit_exceeded, sc::cancelled>);

template <class T>
concept witness = std::same_as<T, std::optional<std::array<int, 4>>>;
template <class T>
concept run_time_witness = std::same_as<T, std::optional<std::vector<int>>>;

// The verbs, each with options and without. Other tests check what they count.
template <class... Options>
constexpr bool has_verbs =
    requires(ring g, sc::pattern p, sc::method way, void (*vertices)(std::span<const int>),
             bool (*edges)(std::span<const std::array<int, 2>>),
             void (*classes)(std::span<const int>, const sc::graphlet_class&),
             void (*shared)(std::span<const int>, unsigned), Options... o) {
      { sc::census<3>(g, o...) } -> std::same_as<sc::census_table>;
      { sc::census<6>(g, o...) } -> std::same_as<sc::census_table>;
      { sc::vertex_orbits<5>(g, o...) } -> std::same_as<sc::vertex_table<int>>;
      {
        sc::vertex_orbits<4, sc::occurrence::subgraph>(g, o...)
      } -> std::same_as<sc::vertex_table<int>>;
      { sc::edge_orbits<3, sc::occurrence::induced>(g, o...) } -> std::same_as<sc::edge_table<int>>;
      { sc::vertex_orbits<6>(g, o...) } -> std::same_as<sc::vertex_table<int>>;
      { sc::dag_tree::count_homomorphisms<"paw">(g, o...) } -> std::same_as<sc::count_type>;
      { sc::dag_tree::count_homomorphisms(p, g, o...) } -> std::same_as<sc::count_type>;
      { sc::dag_tree::vertex_homomorphisms<"paw">(g, o...) } -> std::same_as<sc::vertex_table<int>>;
      { sc::dag_tree::vertex_homomorphisms(p, g, o...) } -> std::same_as<sc::vertex_table<int>>;
      { sc::dag_tree::orbit_homomorphisms<"paw">(g, o...) } -> std::same_as<sc::vertex_table<int>>;
      { sc::dag_tree::orbit_homomorphisms(p, g, o...) } -> std::same_as<sc::vertex_table<int>>;
      { sc::vertex_orbits<"cycle8">(g, o...) } -> std::same_as<sc::vertex_table<int>>;
      {
        sc::vertex_orbits<"paw", sc::occurrence::subgraph>(g, o...)
      } -> std::same_as<sc::vertex_table<int>>;
      { sc::vertex_orbits(p, g, o...) } -> std::same_as<sc::vertex_table<int>>;
      {
        sc::vertex_orbits(p, g, sc::occurrence::subgraph, o...)
      } -> std::same_as<sc::vertex_table<int>>;
      { sc::edge_orbits<"cycle8">(g, o...) } -> std::same_as<sc::edge_table<int>>;
      {
        sc::edge_orbits<"paw", sc::occurrence::subgraph>(g, o...)
      } -> std::same_as<sc::edge_table<int>>;
      { sc::edge_orbits(p, g, o...) } -> std::same_as<sc::edge_table<int>>;
      {
        sc::edge_orbits(p, g, sc::occurrence::subgraph, o...)
      } -> std::same_as<sc::edge_table<int>>;
      { sc::count_subgraphs<"paw">(g, o...) } -> std::same_as<sc::count_type>;
      { sc::count_subgraphs(p, g, o...) } -> std::same_as<sc::count_type>;
      { sc::count_induced<"paw">(g, o...) } -> std::same_as<sc::count_type>;
      { sc::count_induced(p, g, o...) } -> std::same_as<sc::count_type>;
      { sc::count_homomorphisms<"paw">(g, o...) } -> std::same_as<sc::count_type>;
      { sc::count_homomorphisms(p, g, o...) } -> std::same_as<sc::count_type>;
      { sc::vertex_homomorphisms<"paw">(g, o...) } -> std::same_as<sc::vertex_table<int>>;
      { sc::vertex_homomorphisms(p, g, o...) } -> std::same_as<sc::vertex_table<int>>;
      { sc::orbit_homomorphisms<"paw">(g, o...) } -> std::same_as<sc::vertex_table<int>>;
      { sc::orbit_homomorphisms(p, g, o...) } -> std::same_as<sc::vertex_table<int>>;
      { sc::count_graphlets(g, 4, o...) } -> std::same_as<sc::count_type>;
      { sc::count_edge_graphlets(g, 4U, o...) } -> std::same_as<sc::count_type>;
      { sc::count_subtrees(g, 4L, o...) } -> std::same_as<sc::count_type>;
      { sc::for_each_graphlet(g, 4, vertices, o...) } -> std::same_as<bool>;
      { sc::for_each_graphlet(g, 4, classes, o...) } -> std::same_as<bool>;
      { sc::for_each_graphlet(g, 4, sc::parallel(shared), o...) } -> std::same_as<bool>;
      { sc::for_each_graphlet_containing(g, 0, 4, vertices, o...) } -> std::same_as<bool>;
      { sc::for_each_edge_graphlet(g, 4, edges, o...) } -> std::same_as<bool>;
      { sc::for_each_subtree(g, 4, edges, o...) } -> std::same_as<bool>;
      { sc::for_each_induced<"paw">(g, vertices, o...) } -> std::same_as<bool>;
      { sc::for_each_induced(p, g, vertices, o...) } -> std::same_as<bool>;
      { sc::find_induced<"paw">(g, o...) } -> witness;
      { sc::find_induced(p, g, o...) } -> run_time_witness;
      { sc::modular::find_induced<"paw">(g, o...) } -> witness;
      { sc::modular::find_induced<"paw">(g, sc::modular::method::dense, o...) } -> witness;
      { sc::modular::find_induced(p, g, o...) } -> run_time_witness;
      { sc::modular::find_induced(p, g, way, o...) } -> run_time_witness;
      { sc::modular::residue<"paw">(g, o...) } -> std::same_as<sc::modular::residue_class>;
      {
        sc::modular::residue<"paw">(g, sc::method::automatic, o...)
      } -> std::same_as<sc::modular::residue_class>;
      { sc::modular::residue(p, g, o...) } -> std::same_as<sc::modular::residue_class>;
      { sc::modular::residue(p, g, way, o...) } -> std::same_as<sc::modular::residue_class>;
      { sc::deterministic::find_induced<"diamond">(g, o...) } -> witness;
      {
        sc::deterministic::find_induced<"diamond">(g, sc::deterministic::method::sparse, o...)
      } -> witness;
      { sc::deterministic::find_induced(p, g, o...) } -> run_time_witness;
      { sc::deterministic::find_induced(p, g, way, o...) } -> run_time_witness;
      { sc::drts::count_subgraphs<"paw">(g, o...) } -> std::same_as<sc::count_type>;
      { sc::drts::count_subgraphs(p, g, o...) } -> std::same_as<sc::count_type>;
      { sc::drts::census<5>(g, o...) } -> std::same_as<sc::census_table>;
    };
static_assert(has_verbs<> && has_verbs<sc::options>);

static_assert(sc::modular::residue_class{.value = 1, .modulus = 2} ==
              sc::modular::residue_class{1, 2});
static_assert(sc::graphlet_class{.shape = patterns::paw, .number = 6}.number == 6U);
static_assert(sc::modular::supports(patterns::claw) && sc::drts::supports(patterns::house));
static_assert(sc::drts::reduction_pattern(6) == patterns::cycle(6));

TEST_CASE("patterns") {
  using namespace patterns;
  constexpr sc::pattern p{"0-1 1-2 2-0 2-3"};
  static_assert(sc::pattern::max_vertices == 16 && p.vertex_count() == 4 && p.edge_count() == 4);
  static_assert(p.connected() && p.has_edge(2, 3) && p.degree(2) == 3);
  static_assert(p.orbit_of(3) == 2 && p.orbit_count() == 3 && p.automorphism_count() == 2);
  static_assert(sc::isomorphic(p.complement(), co_paw) && p.canonical() == paw.canonical());
  static_assert(sc::licl(house) == 4 && sc::lipco(path(7)) == 6 &&
                sc::dag_treewidth(cycle(6)) == 2);
  static_assert(sc::isomorphic(sc::quotient(path(4), {0, 3}), clique(3)));
  static constexpr std::array<std::size_t, 2> ends{0, 3};
  static_assert(sc::quotient(path(4), ends) == sc::quotient(path(4), {0, 3}));
  static_assert(sc::near_linear_homomorphisms(path(7)) &&
                !sc::near_linear_orbit_homomorphisms(path(7)) &&
                sc::near_linear_subgraphs(star(6)));
  static_assert(sc::near_linear_induced(star(6)) && !sc::near_linear_induced(path(6)));
  static_assert(sc::vertex_orbit_role(479).graphlet == clique(6));
  static_assert(sc::vertex_orbit_role(3).graphlet == graphlet(2) &&
                sc::vertex_role{edge, 1}.vertex == 1);
  static_assert(sc::edge_orbit_role(1).graphlet == triangle &&
                sc::edge_role{edge, 0, 1}.target == 1 && sc::edge_orbit_role(1).source == 0);
  CHECK(p.id() + ' ' + p.name() + ' ' + empty(2).text() == "G6 paw 0 1");
  CHECK(sc::pattern{std::string("G21")} == house);
  CHECK(sc::connected_patterns(4).size() == 6);
  CHECK(sc::disconnected_patterns(4).size() == 5);

  std::string ids;
  for (const sc::pattern& each :
       {edge,  wedge,        triangle, claw,     paw,  diamond,       chair,
        bull,  tadpole,      cricket,  banner,   dart, butterfly,     kite,
        k23,   house,        book,     lollipop, gem,  subdivided_k4, k5_minus_wedge,
        wheel, k5_minus_edge}) {
    ids += each.id();
  }
  CHECK(ids == "G0G1G2G4G6G7G10G12G13G14G16G17G18G19G20G21G22G23G24G25G26G27G28");
  static_assert(sc::isomorphic(co_wedge, wedge.complement()) &&
                sc::isomorphic(co_claw, claw.complement()) &&
                sc::isomorphic(co_diamond, diamond.complement()) &&
                sc::isomorphic(two_edges, cycle(4).complement()));

  const sc::explanation copies = sc::explain_subgraphs(star(7));
  CHECK(copies.cost == "O(m)");
  CHECK(sc::explain_induced(star(7)).cost != copies.cost);
  CHECK(sc::explain_homomorphisms(cycle(6)).method != copies.method);
  CHECK(sc::explain_homomorphisms("0-1 1-2 2-0 3-4 4-5 5-3").method ==
        sc::explain_homomorphisms(triangle).method);
  CHECK(sc::isomorphic(sc::pattern{"Cr"}, cycle(4)));
}

TEST_CASE("graphs") {
  const std::vector<long> offsets{0, 1, 1};
  const std::vector<short> targets{1};
  const sc::csr_view view{offsets, targets};
  CHECK(view.offsets().size() + view.targets().size() == 4);

  const sc::edge_list list{3, std::vector<sc::edge_list::edge>{{0, 1}}};
  CHECK(list.vertex_count() + list.edges().size() == 4);
  CHECK(sc::edge_list{3, {{0, 1}}}.edges().size() + sc::edge_list{}.vertex_count() == 1);
  CHECK(sc::oriented_graph{couple{}}.degree(-7) == 1);
  CHECK(sc::drts::reduction_graph(ring{3}, 6).vertex_count() == 6);

  const sc::oriented_graph ready{ring{5}};
  static_assert(std::same_as<decltype(ready)::vertex_type, int>);
  CHECK(std::vector{ready.vertex_count(), ready.edge_count(), ready.degeneracy_order().size()} ==
        std::vector<std::size_t>(3, 5));
  CHECK(std::vector{ready.max_degree(), ready.degree(0), ready.degeneracy(),
                    ready.core_number(0)} == std::vector<std::size_t>(4, 2));
}

TEST_CASE("files") {
  std::istringstream text("a;b\nx;y\ny;x\nx;x\n");
  const sc::read_options how{.format = sc::graph_format::edges,
                             .name = "links",
                             .columns = {"a", "b"},
                             .header = true,
                             .delimiter = ';',
                             .comments = "#"};
  const sc::graph_file file = sc::read_graph(text, how);
  CHECK(file.graph().edges().size() == 1);
  CHECK(file.label(1) == "y");
  CHECK(file.format() == sc::parse_graph_format("edges"));
  CHECK(file.loops_dropped() + file.duplicates_merged() == 2);
  CHECK(file.notes().size() >= 2);
  CHECK(sc::graph_file{}.graph().vertex_count() == 0);
  std::istringstream two("Cr\nBw\n");
  CHECK(sc::read_graphs(two, {.format = sc::graph_format::graph6}).size() == 2);
  CHECK_THROWS_AS(sc::read_graph("no such file"), sc::io_error);
  CHECK_THROWS_AS(sc::read_graphs("no such file"), sc::io_error);

  using enum sc::graph_format;
  std::string names;
  for (const sc::graph_format format :
       {automatic, edges, orca, adjacency_list, adjacency_matrix, matrix_market, metis, dimacs,
        graph6, sparse6, pajek, leda, sif, gml}) {
    names += sc::to_string(format) + ' ';
  }
  CHECK(names ==
        "auto edges orca adjlist matrix mtx metis dimacs graph6 sparse6 pajek leda sif gml ");

  std::istringstream rows("1 1\n1 2\n");
  CHECK(sc::read_graph(rows, {.format = edge_index, .bipartite = true}).graph().vertex_count() ==
        3);
}

TEST_CASE("options and results") {
  using enum sc::instruction_set;
  static_assert(avx2 != avx512);
  CHECK((sc::supported(automatic) && sc::supported(portable)));
  const sc::options opts{.threads = 1,
                         .stop = {},
                         .progress = [](double) {},
                         .memory_limit = 0,
                         .seed = 1,
                         .error_probability = 0.5,
                         .simd = portable};

  const sc::census_table all = sc::census<3>(ring{5}, opts);
  CHECK(all.subgraphs(patterns::wedge) + all.induced(patterns::co_wedge) == 10);
  CHECK(all.begin() + all.size() == all.end());
  CHECK(all == sc::census<3>(ring{5}));
  CHECK(*all.begin() == sc::census_entry{.shape = patterns::edge, .subgraphs = 5, .induced = 5});

  const sc::vertex_table<int> by_vertex = sc::vertex_orbits<3>(ring{5});
  CHECK(by_vertex(4, 0) == by_vertex.row(by_vertex.vertex_at(4))[0]);
  const sc::edge_table<int> by_edge = sc::edge_orbits<3>(ring{5});
  CHECK(by_edge.edge_at(4) == std::array{4, 0});
  CHECK(by_edge(0, 4, 0) == by_edge.row(4, 0)[0]);
  const sc::count_table& cells = by_edge;
  CHECK(cells.fits_64_bits());
  CHECK(cells.data().size() == cells.rows() * cells.columns());
  CHECK(cells.at(1, 0) == cells.row_at(1)[0]);

  sc::count_type count = sc::count_type::from_words(1, 2);
  CHECK(count.high() + count.low() == 3);
  ((((count -= 2) /= 4) %= 7) += 1) *= 2;
  CHECK((count * 3 - 2) / 4 % 5 == 2);
  CHECK((count < 11 && static_cast<bool>(count) && static_cast<int>(count) == 10 &&
         static_cast<double>(count) == 10));
  std::ostringstream out;
  out << count;
  CHECK(out.str() == sc::to_string(count));
}

TEST_CASE("sizes known only at run time") {
  const ring g{6};
  const auto same = [](const sc::count_table& a, const sc::count_table& b) {
    return std::vector(a.data().begin(), a.data().end()) ==
           std::vector(b.data().begin(), b.data().end());
  };
  CHECK(sc::census(4, g) == sc::census<4>(g));
  CHECK(sc::census(6U, g, {.threads = 1}).induced(patterns::cycle(6)) == 1);
  CHECK(sc::drts::census(std::size_t{3}, g) == sc::census<3>(g));
  CHECK(same(sc::vertex_orbits(4, g), sc::vertex_orbits<4>(g)));
  CHECK(same(sc::edge_orbits(3, g, {.threads = 1}), sc::edge_orbits<3>(g)));
  CHECK(sc::vertex_orbits(3, ring{3})(0, 2) == 0);
  CHECK(sc::vertex_orbits(3, ring{3}, sc::occurrence::subgraph)(0, 2) == 1);
  CHECK(sc::edge_orbits(3, ring{3}, sc::occurrence::subgraph, {.threads = 1})(0, 1, 0) == 2);
  CHECK_THROWS_WITH(sc::census(7, g), "census takes k from 3 to 6, not 7");
  CHECK_THROWS_AS(sc::vertex_orbits(-3, g), sc::invalid_argument);
  CHECK_THROWS_AS(sc::edge_orbits(6, g), sc::invalid_argument);
  CHECK_THROWS_AS(sc::drts::census(0, g), sc::invalid_argument);
}

TEST_CASE("a graph_file of one's own") {
  sc::graph_file_builder builder;
  CHECK((builder.add_vertex("z") && !builder.add_vertex("z")));
  builder.add_edge("a", sc::to_utf8("\xE9"));
  builder.add_edge("é", "a");
  builder.add_edge("a", "a");
  CHECK_THROWS_AS(builder.add_edge("b", "\xE9"), sc::invalid_argument);
  CHECK((builder.has_vertex("a") && !builder.has_vertex("b")));
  builder.add_note("own");
  const sc::graph_file file = builder.build();
  CHECK(file.label(0) + file.label(1) + file.label(2) == "zaé");
  CHECK(file.graph().edges().size() == 1);
  CHECK(file.notes() ==
        std::vector<std::string>{"own", "dropped 1 loop", "merged 1 duplicate edge"});
  CHECK(builder.build().graph().vertex_count() == 0);
  CHECK(sc::with_controls_escaped("a\n\t", "\t") == "a\\u000a\t");
}

TEST_CASE("listing by literals, and copies that need not be induced") {
  int seen = 0;
  CHECK(sc::for_each_graphlet<3>(ring{5}, [&](std::span<const int, 3>) { ++seen; }));
  CHECK(sc::for_each_graphlet_containing<3>(ring{5}, 0, [&](std::span<const int>) { ++seen; }));
  CHECK(sc::for_each_edge_graphlet<2>(ring{5}, [&](auto) { ++seen; }));
  CHECK(sc::for_each_subtree<2>(ring{5}, [&](auto) { ++seen; }, {.threads = 1}));
  CHECK(sc::for_each_subgraph<patterns::wedge>(ring{3}, [&](std::span<const int>) { ++seen; }));
  CHECK(sc::for_each_subgraph(patterns::wedge, ring{3}, [&](auto) { ++seen; }));
  CHECK(seen == 5 + 3 + 5 + 5 + 3 + 3);
  CHECK(sc::find_subgraph<patterns::wedge>(ring{3})->size() == 3);
  CHECK_FALSE(sc::find_subgraph(patterns::claw, ring{5}));
  static_assert(sc::modular::modulus(patterns::paw) == 12);
}

TEST_CASE("directed graphs and motifs") {
  namespace directed = sc::directed;
  static_assert(directed::graph<ring>);
  constexpr directed::pattern loop = directed::pattern::from_mfinder_id(3, 98).canonical();
  static_assert(loop.vertex_count() == 3 && loop.arc_count() == 3 && loop.igraph_class() == 11);
  CHECK(loop.id() + loop.name() + loop.text() == "98030C0>1 1>2 2>0");

  sc::graph_file_builder builder;
  builder.add_edge("a", "b");
  builder.add_edge("b", "a");
  const sc::graph_file file = builder.build_directed();
  CHECK((file.is_directed() && sc::read_options{.directed = true}.directed));
  const directed::census_table table = directed::census<3>(file);
  const directed::census_entry first = *table.begin();
  CHECK((first.shape == "arc" && first.subgraphs == 2 && first.induced == 0));

  const ring g{3};
  CHECK(directed::count_induced<loop>(g) == directed::census(3, g).subgraphs(loop));
  CHECK(directed::count_subgraphs(loop, directed::rewired(g, {.seed = 1})) == 1);
  CHECK(directed::vertex_orbits<3, sc::occurrence::subgraph>(g)(0, 0) == 1);
  const directed::vertex_role role = directed::vertex_orbit_role(0);
  CHECK(role.graphlet.has_arc(role.vertex, 1));

  const std::vector<sc::motif> found =
      sc::motifs<3>(sc::rewired(g), sc::motif_options{.samples = 2});
  const auto [shape, count, mean, sd, z, p_high, p_low] = found[1];
  CHECK((shape.id() == "G2" && count == 1 && mean == 1 && sd == 0 && std::isnan(z) &&
         p_high == p_low));
  const directed::motif m = directed::motifs<3>(g, {2}, {.threads = 1}).front();
  CHECK(m.shape.mfinder_id() == 6);
}

TEST_CASE("distances") {
  constexpr sc::comparison how{sc::parse_metric("netemd"), 1};
  static_assert(how.which() == sc::metric::netemd && how.window() == 1 && how.graphlet_size() == 5);
  const auto orbits = sc::vertex_orbits<5>(ring{7});
  for (const sc::metric which :
       {sc::metric::gcd11, sc::metric::gcd58, sc::metric::gcd73, sc::metric::gdd}) {
    CHECK(sc::graphlet_distance(orbits, orbits, which, {.threads = 1}) == 0);
  }
  const std::vector summaries{sc::orbit_summary(orbits),
                              sc::orbit_summary(sc::vertex_orbits<5>(ring{4}), {}, {})};
  CHECK(sc::graphlet_distances(summaries, {})[1] ==
        sc::graphlet_distance(summaries[0], summaries[1]));
}

TEST_CASE("batches") {
  std::vector<std::size_t> rows(3);
  const auto visit = [&](std::size_t i, const sc::options& own) {
    rows[i] = sc::vertex_orbits<5>(ring{7}, own).rows();
  };
  sc::for_each_in_batch(rows.size(), visit, {.threads = 2});
  CHECK(rows == std::vector<std::size_t>{7, 7, 7});
}

TEST_CASE("requests") {
  using enum sc::quantity;
  using enum sc::breakdown;
  const sc::request asked{.what = copies,
                          .of = 3,
                          .which = sc::occurrence::subgraph,
                          .by = by_vertex,
                          .directed = true,
                          .sampling = {}};
  const sc::answer<int> rows = sc::submit(asked, ring{3}, {.threads = 1});
  CHECK(std::get<sc::vertex_table<int>>(rows).columns() == 33);
  for (const sc::quantity what : {graphlets, edge_graphlets, subtrees}) {
    CHECK(std::get<sc::count_type>(sc::submit({what, 2}, ring{5})) == 5);
  }
  CHECK(std::get<sc::count_type>(
            sc::submit({.what = homomorphisms, .of = patterns::edge, .by = total}, ring{5})) == 10);
  CHECK_THROWS_AS(sc::submit({.what = motifs, .of = 3, .by = by_edge}, ring{5}),
                  sc::invalid_argument);
  CHECK_THROWS_AS(sc::submit({.of = sc::directed::pattern{"030T"}, .by = by_orbit}, ring{5}),
                  sc::invalid_argument);
}

TEST_CASE("choosing rows, sides and sweeps, and the triads") {
  std::istringstream text("bee,plant,visits\na,x,2\nA,y,1\nb,x,3\nb,z,0\n");
  const sc::graph_file file = sc::read_graph(
      text, {.header = true, .bipartite = true, .where = {"visits > 0"}, .fold_case = true});
  CHECK((file.is_bipartite() && file.columns() == std::vector<std::size_t>{1, 2}));
  CHECK(sc::to_string(sc::graph_format::tu) == "tu");
  CHECK(sc::count_subgraphs<"path4">(sc::rewired(file)) == 1);
  const sc::motif m =
      sc::motifs<3>(file.graph(), {.samples = 2, .sweeps = 50, .bipartite = true})[1];
  CHECK((m.sweeps == 50 && m.is_mixed && m.mean == 0));
  CHECK(sc::directed::triad_census(ring{4}) == sc::directed::census<3>(ring{4}).triads());
  CHECK_THROWS_AS(sc::check_room_for_distances(std::size_t{1} << 31), std::bad_alloc);
}

TEST_CASE("methods by name, the orbit reduction and hyperbolicity") {
  using enum sc::algorithm;
  for (const sc::algorithm run : {automatic, drts}) {
    CHECK(std::get<sc::count_type>(sc::submit({.of = patterns::wedge, .run = run}, ring{5})) == 5);
  }
  const sc::request maps{
      .what = sc::quantity::homomorphisms, .of = patterns::edge, .run = dag_tree};
  CHECK(std::get<sc::count_type>(sc::submit(maps, ring{5})) == 10);

  const sc::dag_tree::orbit_reduction reduction(patterns::edge, 0);
  CHECK((reduction.size() == 1 && reduction.merged()[0] == patterns::edge));
  const sc::edge_list product = reduction.graph(ring{5}, 0);
  const std::vector<sc::count_type> sums{4 * product.edges().size()};
  CHECK(reduction.homomorphisms(sums) == std::vector<sc::count_type>{10});

  const std::optional<std::array<int, 4>> fat = sc::find_fat_quadruple(ring{4}, {.threads = 1});
  CHECK((fat && sc::is_half_hyperbolic(ring{5}, {.threads = 1})));
}

TEST_CASE("a prepared graph, and threads for reading") {
  const sc::prepared_graph<int> ready{ring{3}, {.threads = 1}};
  CHECK((ready.vertex_count() == 3 && ready.edge_count() == 3));
  CHECK(sc::directed::count_subgraphs<"030C">(sc::prepared_graph{ring{3}}) == 1);
  static_assert(std::same_as<sc::prepared_graph<int>::vertex_type, int>);
  std::istringstream text("1 2\n");
  CHECK(sc::read_graph(text, {.threads = 2}).graph().vertex_count() == 2);
}

TEST_CASE("forecasts, chosen vertices, and the verbs for one directed pattern") {
  constexpr auto subgraph = sc::occurrence::subgraph;
  const sc::forecast told = sc::forecast_induced("cycle10", ring{10}, {.threads = 1});
  CHECK((told.seconds > 0 && told.method == sc::forecast_subgraphs("cycle10", ring{10}).method));
  CHECK(sc::vertex_orbits<"cycle4">(ring{4}, sc::at({2}))(2, 0) == 1);
  CHECK(sc::vertex_orbits("cycle4", ring{4}, sc::at(std::vector{2}), {.threads = 1}).rows() == 1);
  CHECK(sc::vertex_orbits("cycle4", ring{4}, subgraph, sc::at({2})).vertex_at(0) == 2);
  CHECK(sc::submit({.of = patterns::edge, .by = sc::breakdown::by_vertex}, ring{4}, sc::at({1}))(
            1, 0) == 2);

  namespace directed = sc::directed;
  constexpr directed::pattern loop = "id98";
  static_assert(loop.orbit_count() == 1 && loop.orbit_of(2) == 0 && loop.automorphism_count() == 3);
  const auto any = [](std::span<const int>) { return true; };
  CHECK((directed::find_induced<loop>(ring{3}) && directed::find_induced(loop, ring{3})));
  CHECK((directed::find_subgraph<loop>(ring{3}) && directed::find_subgraph(loop, ring{3})));
  CHECK((directed::for_each_induced<loop>(ring{3}, any) &&
         directed::for_each_induced(loop, ring{3}, any)));
  CHECK((directed::for_each_subgraph<loop>(ring{3}, any) &&
         directed::for_each_subgraph(loop, ring{3}, any)));
  CHECK(directed::vertex_orbits<loop>(ring{3})(0, 0) ==
        directed::vertex_orbits(loop, ring{3})(0, 0));
  CHECK(directed::vertex_orbits<loop>(ring{3}, sc::at({0})).rows() ==
        directed::vertex_orbits(loop, ring{3}, sc::at({0})).rows());
  CHECK(directed::edge_orbits<loop, subgraph>(ring{3}).rows() ==
        directed::edge_orbits(loop, ring{3}).rows());
  CHECK(directed::forecast_induced(loop, ring{3}).method ==
        directed::forecast_subgraphs(loop, ring{3}).method);
}

// The verbs for types, each with options and without.
template <class... Options>
constexpr bool has_typed_verbs =
    requires(sc::typed::graph<int> g, sc::typed::pattern p, sc::occurrence which,
             std::vector<int> some, void (*visit)(std::span<const int>), Options... o) {
      { sc::typed::count_subgraphs<"paw">(g, o...) } -> std::same_as<sc::count_type>;
      { sc::typed::count_subgraphs(p, g, o...) } -> std::same_as<sc::count_type>;
      { sc::typed::count_induced<"paw">(g, o...) } -> std::same_as<sc::count_type>;
      { sc::typed::count_induced(p, g, o...) } -> std::same_as<sc::count_type>;
      { sc::typed::count_homomorphisms<"paw">(g, o...) } -> std::same_as<sc::count_type>;
      { sc::typed::count_homomorphisms(p, g, o...) } -> std::same_as<sc::count_type>;
      { sc::typed::vertex_orbits<"paw">(g, o...) } -> std::same_as<sc::vertex_table<int>>;
      {
        sc::typed::vertex_orbits<"paw", sc::occurrence::subgraph>(g, sc::at(some), o...)
      } -> std::same_as<sc::vertex_table<int>>;
      { sc::typed::vertex_orbits(p, g, o...) } -> std::same_as<sc::vertex_table<int>>;
      { sc::typed::vertex_orbits(p, g, which, o...) } -> std::same_as<sc::vertex_table<int>>;
      { sc::typed::vertex_orbits(p, g, sc::at(some), o...) } -> std::same_as<sc::vertex_table<int>>;
      {
        sc::typed::vertex_orbits(p, g, which, sc::at(some), o...)
      } -> std::same_as<sc::vertex_table<int>>;
      {
        sc::typed::edge_orbits<"paw", sc::occurrence::subgraph>(g, o...)
      } -> std::same_as<sc::edge_table<int>>;
      { sc::typed::edge_orbits(p, g, o...) } -> std::same_as<sc::edge_table<int>>;
      { sc::typed::edge_orbits(p, g, which, o...) } -> std::same_as<sc::edge_table<int>>;
      { sc::typed::find_subgraph<"paw">(g, o...) } -> witness;
      { sc::typed::find_subgraph(p, g, o...) } -> run_time_witness;
      { sc::typed::find_induced<"paw">(g, o...) } -> witness;
      { sc::typed::find_induced(p, g, o...) } -> run_time_witness;
      { sc::typed::for_each_subgraph<"paw">(g, visit, o...) } -> std::same_as<bool>;
      { sc::typed::for_each_subgraph(p, g, visit, o...) } -> std::same_as<bool>;
      { sc::typed::for_each_induced<"paw">(g, visit, o...) } -> std::same_as<bool>;
      { sc::typed::for_each_induced(p, g, visit, o...) } -> std::same_as<bool>;
      { sc::typed::census<5>(g, o...) } -> std::same_as<sc::typed::census_table>;
      { sc::typed::census(3, g, o...) } -> std::same_as<sc::typed::census_table>;
      { sc::typed::motifs<3>(g, {}, o...) } -> std::same_as<std::vector<sc::typed::motif>>;
      { sc::typed::motifs(3, g, {}, o...) } -> std::same_as<std::vector<sc::typed::motif>>;
      { sc::typed::rewired(g, o...) } -> std::same_as<sc::typed::graph<std::uint32_t>>;
    };
static_assert(has_typed_verbs<> && has_typed_verbs<sc::options>);

TEST_CASE("typed patterns and graphs") {
  namespace typed = sc::typed;
  using texts = std::vector<std::string>;
  static constexpr typed::pattern p = "tf:a->x:b[+]";
  static_assert(p.vertex_count() == 2 && p.connected() && p.is_directed() && p.has_edge(1, 0) &&
                p.has_arc(0, 1) && p.underlying() == patterns::edge &&
                typed::pattern::max_vertices == 16);
  CHECK(p.id() + p.name() + p.vertex_name(1) + p.text() == "2arcx0:a 1:b 0>1[+]");
  CHECK((p.vertex_type(0) == "a" && p.edge_types(0, 1) == texts{"+"}));
  CHECK((p.orbit_of(1) == 1 && p.orbit_count() == 2 && p.automorphism_count() == 1));
  CHECK((p == typed::pattern(p.text()) && typed::isomorphic(p, "1:a>0:b[+]")));

  const typed::types<ring> given{.vertex_type = texts{"a", "b", "b"},
                                 .edge_type = [](int, int) { return '+'; },
                                 .directed = true};
  const typed::graph<int> g{ring{3}, given, {.threads = 1}};
  CHECK((g.vertex_count() == 3 && g.edge_count() == g.edges().size() && g.is_directed()));
  CHECK((g.vertex_types() == texts{"a", "b"} && g.edge_types() == g.edge_types(0, 1)));
  CHECK(g.vertex_type(0) + g.label(0) == "a0");
  CHECK(g.notes() == g.notes(p));
  CHECK(typed::count_induced<p>(g) == 1);
  CHECK(typed::for_each_induced<p>(g, [](std::span<const int>) {}));

  const typed::census_table table = typed::census<3>(g);
  const typed::census_entry last = *(table.end() - 1);
  CHECK((table.begin() + table.size() == table.end() && table.subgraphs(p) == table.induced(p)));
  CHECK(last == typed::census_entry{.shape = last.shape, .subgraphs = 1, .induced = 1});
  const typed::motif m = typed::motifs<3>(typed::rewired(g), {.samples = 2}).front();
  CHECK((m.shape == last.shape && m.count == 1));
  CHECK(std::get<typed::census_table>(sc::submit({.of = 3, .typed = true}, g)) == table);
  CHECK(std::get<sc::count_type>(sc::submit({.of = p}, g)) == 1);
}

TEST_CASE("files with types") {
  const sc::type_options sources{
      .vertex_table = "", .vertex_types = "", .edge_types = "kind", .signs = "weight"};
  std::istringstream rows("from,to,kind,weight\na,b,gap,-2\n");
  CHECK(sc::typed::read_graph(rows, {}, sources).edge_types().size() == 2);
  CHECK_THROWS_AS(sc::typed::read_graph("no such file"), sc::io_error);
  std::istringstream tagged("t 2 1\nv 0 7 1\nv 1 8 1\ne 0 1\n");
  CHECK(
      sc::read_graph(tagged, {.format = sc::graph_format::tagged_rows, .types = sc::type_options{}})
          .has_types());

  sc::graph_file_builder builder;
  builder.add_edge("a", "b");
  builder.add_edge_type("gap");
  builder.add_edge_sign("-2");
  builder.set_vertex_type("a", "x");
  builder.set_vertex_type("b", "y");
  CHECK(sc::typed::count_induced<"0:x-1:y[gap][-]">(sc::typed::graph{builder.build()}) == 1);
  builder.add_edge("a", "b");
  builder.set_vertex_table("no such file", "type");
  CHECK_THROWS_AS(builder.build(), sc::io_error);
}

TEST_CASE("estimates") {
  const ring g{9};
  const sc::estimate_options how{.draws = 1000, .relative_error = 0.5, .confidence = 0.99};
  const sc::estimate_table all = sc::estimate_census<4>(g, how, {.seed = 1});
  CHECK(all == sc::estimate_census(4, g, how, {.seed = 1}));
  const sc::estimate_entry first = *all.begin();
  CHECK((first.induced == all.induced(first.shape) && all.begin() + all.size() == all.end()));
  CHECK((all.reached() && all.draws() == 1000 && all.median() == first.induced));

  const sc::estimate e = sc::estimate_induced<"path4">(g, how);
  CHECK((e.low <= e.value && e.value <= e.high && e.hits <= e.draws && e.reached));
  CHECK((e == sc::estimate_induced("path4", g, how) && e.relative_error() < 0.5));
  CHECK(sc::estimate_subgraphs<"path4">(g, how) == sc::estimate_subgraphs("path4", g, how));
  const sc::request asked{.what = sc::quantity::estimates, .of = 4, .precision = how};
  CHECK(std::get<sc::estimate_table>(sc::submit(asked, g, {.seed = 1})) == all);

  CHECK(sc::sample_graphlets(g, 3, 5, [](std::span<const int>) {}, {.seed = 1}));
  CHECK(!sc::sample_graphlets(g, 3, 5, [](std::span<const int>, const sc::graphlet_class& its) {
    return its.number != 1;
  }));
  CHECK(sc::forecast_census(5, g).seconds > 0);
}
