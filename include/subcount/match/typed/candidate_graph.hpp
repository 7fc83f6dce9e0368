// Hands a typed pattern to the plain matcher, whose bit matrices are quicker than lists where the
// candidates are densely joined. It gets the graph among the candidates, and their orbits as its
// filters.
#pragma once

#include <optional>
#include <vector>

#include "subcount/graph/ranking/ranked_form.hpp"
#include "subcount/match/counting/matched_total.hpp"
#include "subcount/match/typed/filter.hpp"

namespace subcount::detail {

/// The plain matcher knows no types of edges, and takes either edges or arcs.
inline bool suits_plain_matcher(const typed_shape& pattern) {
  bool suits = pattern.sets.size() == 1;
  pattern.for_each_edge([&](unsigned u, unsigned v) {
    suits = suits && pattern.has_plain_edge(u, v) != pattern.is_directed;
  });
  return suits;
}

/// In a team, every member must make the same calls.
template <deferred<typed_filter<typed_host>> Filter>
class candidate_graph {
 public:
  candidate_graph(const typed_shape& pattern, const Filter& filter, job& work)
      : ranked_(rank(pattern.is_directed, filter, work)),
        host_(*ranked_, work, pattern.is_directed),
        matcher(with_filters(pattern, filter), filter.how == mapping::induced, host_, work) {
    for (const vertex number : ranked_->numbers()) flags_.push_back(filter.fits()[places_[number]]);
    host_.flags = flags_;
  }

 private:
  static linked_shape with_filters(linked_shape shape, const Filter& filter) {
    for (unsigned v = 0; v < shape.order; ++v)
      shape.flags[v] = static_cast<u16>(filter.shape.filters[v]);
    return shape;
  }

  ranked_ptr rank(bool with_arcs, const Filter& filter, job& work) {
    const type_lists& lists = filter.lists;
    buffer<vertex> number_at(lists.vertex_count());
    std::vector<end_pair> edges;
    for (vertex v = 0; v < lists.vertex_count(); ++v, work.poll()) {
      if (filter.fits()[v] == 0) continue;
      number_at[v] = static_cast<vertex>(places_.size());
      places_.push_back(v);
      for (u32 arc = lists.arcs(v).first; arc < lists.arcs(v).last && lists.head(arc) < v; ++arc) {
        if (filter.fits()[lists.head(arc)] == 0) continue;
        const typed_link link = filter.catalogue.links[lists.link(arc)];
        const vertex other = number_at[lists.head(arc)];
        if (!with_arcs || link.out != typed_link::no_arc) edges.push_back({number_at[v], other});
        if (with_arcs && link.in != typed_link::no_arc) edges.push_back({other, number_at[v]});
      }
    }
    return boundary::rank_graph({places_.size(), edges}, work.options_of_one_worker(), with_arcs);
  }

  std::vector<vertex> places_;  // by number
  ranked_ptr ranked_;
  std::vector<u16> flags_;  // by rank
  searched_graph host_;

 public:
  matched_total<searched_graph> matcher;
};

}  // namespace subcount::detail
