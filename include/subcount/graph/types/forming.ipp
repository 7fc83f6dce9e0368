// From the types that a caller gave to the form that the engines work on.
#pragma once

#include <algorithm>
#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "subcount/core/link.hpp"
#include "subcount/graph/edge_order.hpp"
#include "subcount/graph/types/entries.hpp"
#include "subcount/graph/types/type_lists.hpp"

namespace subcount::detail {

/// Puts the names that are `used` in order into `sorted`, and returns the new number of each.
template <deferred<std::string> Name>
std::vector<u32> sort_types(const std::vector<Name>& names, const std::vector<bool>& used,
                            std::vector<Name>& sorted) {
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (used[i]) sorted.push_back(names[i]);
  }
  std::sort(sorted.begin(), sorted.end(), is_earlier_type);
  std::vector<u32> numbers;
  numbers.reserve(names.size());
  for (const Name& name : names) numbers.push_back(find_type(sorted, name).value_or(0));
  return numbers;
}

/// Numbers values as they come, and in the end by their order.
template <std::totally_ordered Value>
class sorted_numbering {
 public:
  u32 number_of(const Value& value) {
    return numbers_.try_emplace(value, static_cast<u32>(numbers_.size())).first->second;
  }

  /// Appends the values in order to `sorted`, and changes each of `numbers` to its place there.
  void finish(std::vector<Value>& sorted, buffer<u32>& numbers) const {
    std::vector<u32> places(numbers_.size());
    for (const auto& [value, number] : numbers_) {
      places[number] = static_cast<u32>(sorted.size());
      sorted.push_back(value);
    }
    for (u32& number : numbers) number = places[number];
  }

 private:
  std::map<Value, u32> numbers_;
};

/// The set of types at each `place_of_edge`, whether or not the graph has that arc.
template <deferred<boundary::given_types> Given>
buffer<u32> sets_by_place(const ranked_graph& g, const Given& given, type_catalogue& catalogue,
                          const crew& work) {
  std::vector<bool> used(given.edge_names.size());
  for (const auto& each : given.of_edges) used[each.type] = used[each.type] || each.from != each.to;
  const std::vector<u32> numbers = sort_types(given.edge_names, used, catalogue.edge_types);
  std::vector<std::pair<u32, u32>> listed;  // a place and a type
  listed.reserve(given.of_edges.size());
  for (const auto [from, to, type] : given.of_edges) {
    work.poll();
    if (from == to) continue;
    listed.emplace_back(place_of_edge(g, g.rank_of(from), g.rank_of(to), catalogue.is_directed),
                        numbers[type]);
  }
  std::sort(listed.begin(), listed.end());

  sorted_numbering<std::vector<u32>> sets;
  buffer<u32> set_at(g.edge_count() * (catalogue.is_directed ? 2 : 1), sets.number_of({}));
  std::vector<u32> types;
  for (std::size_t i = 0; i < listed.size(); types.clear(), work.poll()) {
    const u32 place = listed[i].first;
    for (; i < listed.size() && listed[i].first == place; ++i) {
      if (types.empty() || types.back() != listed[i].second) types.push_back(listed[i].second);
    }
    set_at[place] = sets.number_of(types);
  }
  catalogue.sets.emplace_back();  // for no arc
  sets.finish(catalogue.sets, set_at);
  return set_at;
}

template <deferred<ranked_graph> Graph>
buffer<u32> links_by_edge(const Graph& g, const buffer<u32>& set_at, type_catalogue& catalogue,
                          const crew& work) {
  sorted_numbering<typed_link> links;
  links.number_of({});
  buffer<u32> link_of_edge(g.edge_count());
  for (std::size_t edge = 0; edge < g.edge_count(); ++edge, work.poll()) {
    typed_link link{set_at[edge], set_at[edge]};
    if (catalogue.is_directed) {
      const link_type arcs = g.rising_links()[edge];
      link.out = (arcs & out_link) != 0 ? set_at[2 * edge] : typed_link::no_arc;
      link.in = (arcs & in_link) != 0 ? set_at[2 * edge + 1] : typed_link::no_arc;
    }
    link_of_edge[edge] = links.number_of(link);
    if (link.out != link.in) links.number_of({link.in, link.out});
  }
  std::vector<typed_link>& all = catalogue.links;
  links.finish(all, link_of_edge);
  for (const typed_link link : all) {
    const auto other = std::lower_bound(all.begin(), all.end(), typed_link{link.in, link.out});
    catalogue.reversed.push_back(static_cast<u32>(other - all.begin()));
  }
  return link_of_edge;
}

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY formed_types form_types(const graph_source& g, const given_types& types,
                                       bool is_directed, const options& opts) {
  if (is_directed) require_directions(g);
  crew work(opts);
  const ranked_graph& ranked = *g.ranked;
  const auto catalogue = std::make_shared<type_catalogue>();
  catalogue->is_directed = is_directed;

  std::vector<bool> used(types.vertex_names.size());
  for (const u32 type : types.of_vertex) used[type] = true;
  const std::vector<u32> numbers = sort_types(types.vertex_names, used, catalogue->vertex_types);
  buffer<u32> type_of(ranked.vertex_count(), 0);
  for (vertex number = 0; number < types.of_vertex.size(); ++number)
    type_of[ranked.rank_of(number)] = numbers[types.of_vertex[number]];

  const buffer<u32> set_at = sets_by_place(ranked, types, *catalogue, work);
  typed_form form{catalogue, g.ranked, std::move(type_of),
                  links_by_edge(ranked, set_at, *catalogue, work)};
  type_lists lists(form, work);
  const auto host =
      std::make_shared<const typed_host>(typed_host{std::move(form), std::move(lists)});
  return {host, &host->form};
}

}  // namespace subcount::boundary
