// The census of a directed graph, and single counts from it.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "subcount/boundary/engines.hpp"
#include "subcount/directed/census.hpp"
#include "subcount/query/directed/copies.hpp"
#include "subcount/query/directed/links.hpp"
#include "subcount/result/directed_table.hpp"

namespace subcount::detail {

SUBCOUNT_INSTANTIATE(class_counts_by_order count_induced_classes<3>(const link_graph&, job&));
SUBCOUNT_INSTANTIATE(class_counts_by_order count_induced_classes<4>(const link_graph&, job&));
SUBCOUNT_INSTANTIATE(class_counts_by_order count_induced_classes<5>(const link_graph&, job&));

template <unsigned Order>
void append_entries(const class_counts_by_order& induced,
                    std::vector<directed::census_entry>& entries) {
  if constexpr (Order > 2) append_entries<Order - 1>(induced, entries);
  const role_table& classes = roles_on<Order, digraph_role::of_graph>();
  std::vector<u128> copies = induced[Order];
  std::vector<u128> scratch;
  solver_on<Order, digraph_role::of_graph>().to_copies(copies, scratch);
  for (std::size_t i = 0; i < classes.size(); ++i) {
    entries.push_back({directed::pattern(classes[i].canonical), to_count(copies[i]),
                       to_count(induced[Order][i])});
  }
}

template <unsigned K>
directed::census_table take_directed_census(task& work) {
  const link_graph g = links_of(work, directed_footprint(K));
  std::vector<directed::census_entry> entries;
  append_entries<K>(count_induced_classes<K>(g, work), entries);
  return {internal{}, g.ranked().vertex_count(), work.finish(std::move(entries))};
}

}  // namespace subcount::detail

namespace subcount::boundary {

template <unsigned K>
SUBCOUNT_ENTRY directed::census_table directed_census<K>::run(const call& c) {
  task work(c);
  return take_directed_census<K>(work);
}
SUBCOUNT_INSTANTIATE(struct directed_census<3>);
SUBCOUNT_INSTANTIATE(struct directed_census<4>);
SUBCOUNT_INSTANTIATE(struct directed_census<5>);

template <unsigned K>
SUBCOUNT_ENTRY count_type directed_copies<K>::run(const call& c) {
  task work(c);
  engine_choice choice;
  std::optional<count_type> copies = match_directed(work, choice);
  if constexpr (K <= max_digraph_vertices) {
    if (!copies) {
      const directed::pattern p(c.asked.of.shape);
      const directed::census_table all = take_directed_census<K>(work);
      return is_induced(c.asked) ? all.induced(p) : all.subgraphs(p);
    }
  }
  return work.finish(*copies);
}
SUBCOUNT_INSTANTIATE(struct directed_copies<3>);
SUBCOUNT_INSTANTIATE(struct directed_copies<4>);
SUBCOUNT_INSTANTIATE(struct directed_copies<5>);
SUBCOUNT_INSTANTIATE(struct directed_copies<max_pattern_vertices>);

/// Each joined pair lies in n - 2 triads, and those that are not connected have no other.
SUBCOUNT_ENTRY std::vector<directed::census_entry> triads_of(const directed::census_table& table) {
  const u128 n = to_u128(table.induced("0"));
  const u128 third_vertices = n < 2 ? 0 : n - 2;
  const u128 all = n * (n - 1) * third_vertices / 6;
  const auto with_a_third = [&](count_type pairs) { return to_u128(pairs) * third_vertices; };
  u128 empty = all;
  u128 lone_arcs = with_a_third(table.induced("arc"));
  u128 lone_mutual_pairs = with_a_third(table.induced("mutual_pair"));
  std::vector<directed::census_entry> connected;
  for (const char* const name : {"021D", "021U", "021C", "111D", "111U", "030T", "030C", "201",
                                 "120D", "120U", "120C", "210", "300"}) {
    // A name starts with the numbers of its mutual and its one-way pairs.
    const directed::pattern shape(name);
    connected.push_back({shape, table.subgraphs(shape), table.induced(shape)});
    const u128 count = to_u128(connected.back().induced);
    lone_mutual_pairs -= count * static_cast<unsigned>(name[0] - '0');
    lone_arcs -= count * static_cast<unsigned>(name[1] - '0');
    empty -= count;
  }
  std::vector<directed::census_entry> entries{
      {"003", to_count(all), to_count(empty - lone_arcs - lone_mutual_pairs)},
      {"012", to_count(with_a_third(table.subgraphs("arc"))), to_count(lone_arcs)},
      {"102", to_count(with_a_third(table.subgraphs("mutual_pair"))), to_count(lone_mutual_pairs)}};
  entries.insert(entries.end(), connected.begin(), connected.end());
  return entries;
}

SUBCOUNT_ENTRY std::size_t place_in_census(const directed::pattern& p, std::size_t largest) {
  if (p.vertex_count() > largest) {
    fail<invalid_pattern>("the pattern has ", p.vertex_count(),
                          " vertices, but this census covers up to ", largest);
  }
  require_connected(p);
  constexpr auto classes = digraph_role::of_graph;
  std::size_t place = roles_on<classes>(p.vertex_count()).role_of(shape_of(p).packed().code);
  for (std::size_t k = 2; k < p.vertex_count(); ++k) place += roles_on<classes>(k).size();
  return place;
}

}  // namespace subcount::boundary
