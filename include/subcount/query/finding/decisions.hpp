// Each decision that `find_induced` takes between backtracking and the other engines.
#pragma once

#include <algorithm>
#include <cstddef>

#include "subcount/graph/ranked_graph.hpp"
#include "subcount/query/costs.hpp"

namespace subcount::detail {

/// The estimated nanoseconds of the two rivals.
struct find_estimates {
  double search;
  double other_engine;

  [[nodiscard]] bool search_is_cheaper() const { return search < other_engine; }

  [[nodiscard]] bool search_is_clearly_cheaper() const {
    return search < find_margins::clearly_cheaper * other_engine;
  }

  /// What the search may take before it gives way.
  [[nodiscard]] double turn() const {
    using namespace find_margins;
    return other_engine * (search_is_clearly_cheaper() ? long_turn : short_turn);
  }

  /// The same once a count has shown that there is a copy.
  [[nodiscard]] double last_turn() const {
    using namespace find_margins;
    const bool is_promising = search < cheaper_than_closing_in * other_engine;
    return other_engine * (is_promising ? long_last_turn : short_last_turn);
  }

  /// Whether to look first for parts of the pattern, each of which takes so long.
  [[nodiscard]] bool parts_come_first(double part_nanoseconds) const {
    return part_nanoseconds <= find_margins::most_for_a_part * other_engine;
  }
};

/// The decisions that go by the size of the graph. All times are in nanoseconds.
class find_budget {
 public:
  explicit find_budget(const ranked_graph& g)
      : vertices_(static_cast<double>(g.vertex_count())),
        pass_(find_margins::pass_setup + find_margins::pass_per_vertex * vertices_ +
              find_margins::pass_per_edge * static_cast<double>(g.edge_count())) {}

  /// A search that `scans_all_vertices` for some vertex of the pattern needs longer to get going.
  [[nodiscard]] double first_search(bool scans_all_vertices) const {
    return pass_ * (scans_all_vertices ? find_margins::first_search_if_disconnected
                                       : find_margins::first_search);
  }

  [[nodiscard]] double probing(double other_engine) const {
    using namespace find_margins;
    return std::min(most_probing_share * other_engine, most_probing * pass_);
  }

  [[nodiscard]] bool twins_are_worth_a_look(const find_estimates& times) const {
    return std::min(times.search, times.other_engine) > find_margins::worth_dropping_twins * pass_;
  }

  [[nodiscard]] bool is_worth_a_new_graph(std::size_t kept_vertices) const {
    return static_cast<double>(kept_vertices) <= find_margins::most_kept_vertices * vertices_;
  }

 private:
  double vertices_;
  double pass_;
};

}  // namespace subcount::detail
