// Counts one connected pattern by vertex or by edge by matching it, in one of two ways.
//
// One walk can meet every copy, and add it to all its rows. Or each column has an *anchored* walk
// of its own, which starts from the row's vertex or edge in that role, and has a tail. That suits
// patterns with very many copies, and rows for a few vertices.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "subcount/core/tables/count_matrix.hpp"
#include "subcount/match/counting/matched_total.hpp"

namespace subcount::detail {

/// The rows of a table.
struct wanted_rows {
  bool by_edge = false;
  /// By edge: as in an `edge_order`.
  std::span<const u32> row_of_edge{};
  /// By vertex: the ranks of those that get a row, in order, unless all do.
  std::optional<std::span<const vertex>> chosen{};
};

/// Adds each copy to its rows of `sums`, and closes that. Returns the number of copies, or nothing
/// if the budget of `meter` ran out.
template <deferred<searched_graph> Host>
std::optional<u64> scatter_copies(const search_plan& plan, const orbit_columns& columns,
                                  bool by_edge, const Host& host, step_meter& meter,
                                  scatter_table<u64>& sums) {
  per_worker<u128> copies(meter.work);
  const auto walk = [&](unsigned worker, partial_copy& copy, std::size_t root) {
    row_sink sink{plan, columns, by_edge, sums.open(worker)};
    walk_from(static_cast<vertex>(root), copy, any_depth{plan, 0}, sink);
    copies.get(worker, u128{0}) += sink.copies;
  };
  if (!share_walks(host, plan, meter, host.g.vertex_count(), walk)) return std::nullopt;
  // No cell is more than the total, which only a very large team could take past 64 bits.
  u128 total = 0;
  copies.for_each([&](u128 part) { total += part; });
  meter.work.sum_over_team(&total, 1);
  if (total >> 64 != 0) fail<overflow>("matching met more copies than its 64-bit counters hold");
  sums.close(meter.work);
  return static_cast<u64>(total);
}
SUBCOUNT_EXTERN(std::optional<u64> scatter_copies(const search_plan&, const orbit_columns&, bool,
                                                  const searched_graph&, step_meter&,
                                                  scatter_table<u64>&));

/// In a team, every member must make the same calls.
template <deferred<searched_graph> Host>
class matched_rows {
 public:
  /// `columns` are those of `shape`.
  matched_rows(const linked_shape& shape, bool induced, const orbit_columns& columns,
               const wanted_rows& rows, const Host& host, job& work)
      : shape_(shape),
        induced_(induced),
        columns_(columns),
        rows_(rows),
        host_(host),
        work_(work),
        every_copy_(counting_query{shape, induced}, {}, &columns, rows.by_edge) {}

  [[nodiscard]] const std::vector<counting_plan>& plans() const { return every_copy_.plans(); }

  /// About how long `count` takes on one thread, from trials of about `patience` steps.
  [[gnu::noinline]] double nanoseconds(double patience) {
    if (shape_.order > host_.g.vertex_count() || places() == 0) return 0;
    partial_copy copy(host_, work_);
    if (!rows_.chosen) every_copy_.run(copy, work_, patience);
    const double rival = rows_.chosen ? unlimited_steps : every_copy_.steps();
    is_anchored_ = false;
    if (!rows_.chosen && (induced_ || rival < search_costs::anchored_plans * columns_.size()))
      return rival;
    double steps = 0;
    for (std::size_t i = 0; i < anchored().size() && steps < rival; ++i) {
      anchored_[i].race.run(copy, work_, patience / columns_.size());
      steps += anchored_[i].race.steps();
    }
    is_anchored_ = steps < rival;
    return std::min(steps, rival);
  }

  /// Counts at once if that takes no more than `budget` steps, with no trial and on one thread.
  [[gnu::noinline]] std::optional<count_matrix> count_at_once(double budget) {
    step_meter meter{work_, budget};
    return rows_.chosen ? by_anchors(meter) : by_every_copy(every_copy_.best().search, meter);
  }

  [[gnu::noinline]] count_matrix count() {
    const double steps = nanoseconds(search_costs::longest_trial);
    work_.size_for(job::work_in(steps));
    step_meter meter{work_, unlimited_steps, steps};
    return *(is_anchored_ || rows_.chosen ? by_anchors(meter)
                                          : by_every_copy(every_copy_.best().search, meter));
  }

  [[gnu::noinline]] std::optional<count_matrix> by_every_copy(const search_plan& plan,
                                                              step_meter& meter) {
    scatter_table<u64> sums(work_, places() * columns_.size());
    if (!scatter_copies(plan, columns_, rows_.by_edge, host_, meter, sums)) return std::nullopt;
    return tabulate([&](std::size_t cell) { return u128{sums[cell]}; });
  }

  /// Each walk takes the best of its plans, or else plan `forced`, counting round.
  [[gnu::noinline]] std::optional<count_matrix> by_anchors(step_meter& meter,
                                                           std::optional<std::size_t> forced = {}) {
    buffer<u128> cells(places() * columns_.size(), 0);
    for (const anchored_walk& each : anchored()) {
      const auto& plans = each.race.plans();
      const counting_plan& plan = forced ? plans[*forced % plans.size()] : each.race.best();
      per_worker<tail_sink<counting_plan>> sinks(work_);
      const auto walk = [&](unsigned worker, partial_copy& copy, std::size_t root) {
        count_at(root, each, plan.search, copy, sinks.get(worker, plan, host_.g, work_), cells);
      };
      const std::size_t roots = rows_.chosen ? rows_.chosen->size() : host_.g.vertex_count();
      if (!share_walks(host_, plan.search, meter, roots, walk)) return std::nullopt;
    }
    work_.sum_over_team(cells.data(), cells.size());
    return tabulate([&](std::size_t cell) { return cells[cell]; });
  }

 private:
  struct anchored_walk {
    unsigned column;
    /// Whether the ends of the column's edge can swap places. If not, each way round has copies of
    /// its own.
    bool is_reversible;
    plan_race<counting_query> race;
  };

  /// The rows as the walks number them.
  [[nodiscard]] std::size_t places() const {
    if (rows_.by_edge) return rows_.row_of_edge.size();
    return rows_.chosen ? rows_.chosen->size() : host_.g.vertex_count();
  }

  const std::vector<anchored_walk>& anchored() {
    for (auto column = static_cast<unsigned>(anchored_.size()); column < columns_.size();
         ++column) {
      const pattern_site site = columns_.sites()[column];
      const counting_query query{shape_, induced_, longest_tail(host_.g), size_of(site.ends()),
                                 site};
      const bool is_reversible = !shape_.is_directed && can_send(shape_, site, site.reversed());
      anchored_.push_back(
          {column, is_reversible, {query, rows_.chosen.value_or(std::span<const vertex>{})}});
    }
    return anchored_;
  }

  /// Fills one column in the row of a vertex, or in those of its edges.
  void count_at(std::size_t place, const anchored_walk& walk, const search_plan& plan,
                partial_copy& copy, tail_sink<counting_plan>& sink, buffer<u128>& cells) const {
    const vertex root = rows_.chosen ? (*rows_.chosen)[place] : static_cast<vertex>(place);
    const any_depth first{plan, 0};
    if (!rows_.by_edge) {
      walk_from(root, copy, first, sink);
      cells[place * columns_.size() + walk.column] = sink.drain_copies();
      return;
    }
    if (!copy.has_room(first, root)) return;
    for (const vertex end : copy.place(first, root)) {
      if (walk.is_reversible && end > root) break;
      descend(copy, first.next(), {&end, 1}, sink);
      const u128 copies = sink.drain_copies();
      // An edge may get as many again from its other end.
      if (copies >> 127 != 0) fail<overflow>("the count on an edge does not fit 127 bits");
      const std::size_t edge = place_of_edge(host_.g, root, end, shape_.is_directed);
      add_shared(cells[edge * columns_.size() + walk.column], copies);
    }
  }

  /// Puts the rows in the caller's order.
  template <std::invocable<std::size_t> CellAt>
  [[nodiscard]] count_matrix tabulate(CellAt cell_at) const {
    const std::size_t width = columns_.size();
    const std::span<const u32> row_of = rows_.by_edge  ? rows_.row_of_edge
                                        : rows_.chosen ? std::span<const u32>{}
                                                       : host_.g.numbers();
    const auto unused = std::count(row_of.begin(), row_of.end(), edge_order::no_row);
    count_matrix cells(places() - static_cast<std::size_t>(unused), width);
    std::vector<count_matrix::high_word> high;
    for (std::size_t place = 0; place < places(); ++place) {
      const std::size_t row = row_of.empty() ? place : row_of[place];
      for (std::size_t column = 0; row != edge_order::no_row && column < width; ++column)
        cells.set(row * width + column, cell_at(place * width + column), high);
    }
    cells.add_high_words(high);
    return cells;
  }

  linked_shape shape_;
  bool induced_;
  const orbit_columns& columns_;
  wanted_rows rows_;
  const Host& host_;
  job& work_;
  plan_race<counting_query> every_copy_;
  std::vector<anchored_walk> anchored_;
  bool is_anchored_ = false;
};
SUBCOUNT_EXTERN(class matched_rows<searched_graph>);

}  // namespace subcount::detail
