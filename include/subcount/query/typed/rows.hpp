// The copies of one typed pattern by vertex and by edge.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/tables/count_matrix.hpp"
#include "subcount/graph/edge_order.hpp"
#include "subcount/match/typed/race.hpp"
#include "subcount/query/typed/pattern_task.hpp"

namespace subcount::detail {

/// Each column has a count of its own, anchored at the vertex or the edge of a row.
template <deferred<pattern_task> Task>
class typed_rows {
 public:
  typed_rows(Task& work, const orbit_columns& columns)
      : work_(work), lists_(work.host.lists), g_(*work.host.form.ranked), columns_(columns) {}

  count_matrix by_vertex() {
    const auto& chosen = work_.given().chosen;
    if (!chosen) {
      return tabulate(g_.vertex_count(), {}, [&](unsigned, u32 place, auto add) {
        add(g_.number_of(lists_.rank_at(place)));
      });
    }
    std::vector<std::pair<vertex, std::size_t>> rows;  // by place
    for (const vertex number : *chosen)
      rows.emplace_back(lists_.place_of(g_.rank_of(number)), rows.size());
    std::sort(rows.begin(), rows.end());
    std::vector<vertex> roots;
    for (const auto& row : rows) {
      if (roots.empty() || roots.back() != row.first) roots.push_back(row.first);
    }
    return tabulate(rows.size(), roots, [&](unsigned, u32 place, auto add) {
      auto row = std::lower_bound(rows.begin(), rows.end(), std::pair(place, std::size_t{0}));
      for (; row != rows.end() && row->first == place; ++row) add(row->second);
    });
  }

  count_matrix by_edge(std::span<const u32> row_of_edge) {
    const bool is_directed = work_.host.form.catalogue->is_directed;
    const auto unused = std::count(row_of_edge.begin(), row_of_edge.end(), edge_order::no_row);
    const std::size_t rows = row_of_edge.size() - static_cast<std::size_t>(unused);
    std::vector<bool> is_reversible;
    for (const pattern_site site : columns_.sites())
      is_reversible.push_back(work_.pattern.has_plain_edge(site.from, site.to) &&
                              can_send(work_.pattern, site, site.reversed()));
    vertex tail = 0;
    return tabulate(rows, {}, [&](unsigned column, u32 arc, auto add) {
      if (arc < lists_.arcs(tail).first) tail = 0;
      while (arc >= lists_.arcs(tail).last) ++tail;
      const vertex from = lists_.rank_at(tail);
      const vertex to = lists_.rank_at(lists_.head(arc));
      // Where the two ends can swap places, each copy is on both arcs of the edge.
      if (is_reversible[column] && from > to) return;
      const pattern_site site = columns_.sites()[column];
      const auto add_at = [&](vertex u, vertex v) {
        const u32 row = row_of_edge[place_of_edge(g_, u, v, is_directed)];
        if (row != edge_order::no_row) add(row);
      };
      add_at(from, to);
      if (is_directed && work_.pattern.has_plain_edge(site.from, site.to)) add_at(to, from);
    });
  }

 private:
  /// `for_each_row(column, cell, add)` calls `add` with each row that a cell of a count is for.
  count_matrix tabulate(std::size_t rows, std::optional<std::span<const vertex>> roots,
                        auto for_each_row) {
    const std::size_t width = columns_.size();
    count_matrix table(rows, width);
    std::vector<count_matrix::high_word> high;
    buffer<u128> sums;
    for (unsigned column = 0; column < width; ++column) {
      const job::stage own(work_, 1.0 / static_cast<double>(width - column));
      const pattern_site site = columns_.sites()[column];
      sums.assign(rows, 0);
      const auto take = [&](u32 cell, const wide_integer& count) {
        for_each_row(column, cell, [&](std::size_t row) {
          sums[row] = to_u128(to_count(sums[row]) + count.narrow());
        });
      };
      if (!work_.filter.is_empty) {
        count_cells({work_.filter,
                     work_.filter.shape,
                     &work_.pattern,
                     {site, size_of(site.ends())},
                     roots,
                     work_.budget,
                     work_},
                    take);
      }
      work_.size_for(0);
      work_.next_loop_takes(1);
      work_.for_each_root(rows, [&](unsigned, std::size_t row) {
        table.set(row * width + column, sums[row], high);
      });
    }
    table.add_high_words(high);
    return table;
  }

  Task& work_;
  const type_lists& lists_;
  const ranked_graph& g_;
  const orbit_columns& columns_;
};

}  // namespace subcount::detail
