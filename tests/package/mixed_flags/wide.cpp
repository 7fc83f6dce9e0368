// Compiled for a newer processor, and linked first so that the linker prefers its functions.
#include <subcount/census.hpp>
#include <subcount/drts.hpp>
#include <subcount/find.hpp>

/// `clique` has 150 vertices. The walks of a literal and a visitor are compiled here, and with
/// separate compilation they meet engines that were built with other flags.
bool is_right_in_wide_code(const subcount::edge_list& clique) {
  namespace sc = subcount;
  int triangles = 0;
  sc::for_each_induced<"triangle">(clique, [&](auto) { ++triangles; });
  return sc::census<5>(clique).induced(sc::patterns::house) == 0 && triangles == 551'300 &&
         sc::drts::count_subgraphs<"triangle">(clique) == triangles &&
         sc::find_subgraph<"paw">(clique) && !sc::find_induced<"paw">(clique) &&
         // This search has so far to go that it runs out of its first budget.
         !sc::find_subgraph<"triangle">(sc::drts::reduction_graph(clique, 6));
}
