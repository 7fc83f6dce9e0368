// The induced copies of every typed class on some number of vertices that occurs in a graph.
#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/typed_census/class_text.hpp"
#include "subcount/typed_census/clique_walk.hpp"
#include "subcount/typed_census/cycle_walk.hpp"
#include "subcount/typed_census/pair_walk.hpp"
#include "subcount/typed_census/solver.hpp"
#include "subcount/typed_census/triple_walk.hpp"

namespace subcount::detail {

/// Throws `invalid_argument` if the graph has directions and `k` is too large for them.
inline void require_class_size(const char* verb, const type_catalogue& catalogue, unsigned k) {
  if (!catalogue.is_directed || k <= max_directed_class_vertices) return;
  fail<invalid_argument>(verb, " takes k from 3 to ", max_directed_class_vertices,
                         " in a directed graph, not ", k);
}

template <class_key Key>
void walk_for_classes(const walked_graph<Key>& g, class_tally<Key>& tally, job& work) {
  const unsigned order = g.layout.order();
  const std::size_t vertices = g.ranked.vertex_count();
  per_worker<clique_walk<Key>> cliques(work);
  per_worker<cycle_walk<Key>> cycles(work);
  per_worker<pair_walk<Key>> pairs(work);
  work.next_loop_takes(order < 5 ? 1 : 0.2);
  work.share_roots(vertices, [&](unsigned worker, std::size_t root) {
    const auto v = static_cast<vertex>(root);
    auto& sums = tally.of(worker);
    cliques.get(worker, g, sums).from_bottom(v);
    if (order >= 4) cycles.get(worker, g, sums).from_top(v);
    if (order == 3) pairs.get(worker, g, sums).around_vertex(v);
    if (order == 4) pairs.get(worker, g, sums).around_edges(v);
  });
  if (order < 5) return;
  // Roots are arcs, so that the triples of one hub are shared out too.
  const std::span<const u32> last_arcs(g.ranked.first_arcs() + 1, vertices);
  per_worker<typed_triple_walk<Key>> triples(work);
  work.next_loop_takes(1);
  work.share_roots(2 * g.ranked.edge_count(), [&](unsigned worker, std::size_t arc) {
    const auto top = static_cast<vertex>(count_below(last_arcs, static_cast<u32>(arc + 1)));
    triples.get(worker, g, tally.of(worker)).tally_part(top, arc - g.ranked.first_arc(top));
  });
}

/// The classes that occur, in order. In a team every member gets them all.
template <class_key Key>
class_list<Key> count_classes(const typed_form& form, const typed_classifier& classes, job& work,
                              memory_budget& budget) {
  constexpr std::size_t cost_of_an_edge[] = {0, 0, 1, 1, 8, 128};  // by order
  constexpr double share_of_walks = 0.8;
  work.size_for(form.ranked->edge_count() * cost_of_an_edge[classes.order()]);
  class_tally<Key> tally(classes, work, budget);
  {
    const crew::stage walks(work, share_of_walks);
    walk_for_classes(walked_graph<Key>(form, classes, work), tally, work);
  }
  class_list<Key> list = std::move(tally).sorted();
  solve_induced(list.all, classes, work);
  return list;
}
SUBCOUNT_EXTERN(class_list<u64> count_classes(const typed_form&, const typed_classifier&, job&,
                                              memory_budget&));
SUBCOUNT_EXTERN(class_list<typed_class> count_classes(const typed_form&, const typed_classifier&,
                                                      job&, memory_budget&));

/// The induced counts of the classes on exactly `k` vertices that occur, in order. Graphs that
/// share a catalogue have the same keys, and a `class_writer` makes patterns of them. Call
/// `require_class_size` first.
template <deferred<typed_form> Form>
std::vector<counted_class<typed_class>> count_typed_classes(const Form& form, unsigned k, job& work,
                                                            memory_budget& budget) {
  const typed_classifier classes(*form.catalogue, k);
  std::vector<counted_class<typed_class>> all;
  const auto unpack = [&](const auto& list) {
    const memory_budget::share memory(budget, list.all.size() * sizeof(all[0]));
    all.reserve(list.all.size());
    for (const auto& [key, count] : list.all) all.push_back({classes.unpacked(key), count});
  };
  classes.fits_a_word() ? unpack(count_classes<u64>(form, classes, work, budget))
                        : unpack(count_classes<typed_class>(form, classes, work, budget));
  return all;
}

}  // namespace subcount::detail
