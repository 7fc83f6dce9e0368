// Counts the 4-cycles of a `top_graph` with adjacency lists, where it is too large and sparse for a
// bit matrix. matrix_cycles.hpp gives the same counts for the other case.
//
// Rows and columns alike become *nodes*, which are numbered by degree. Each cycle is found from its
// highest node, as two wedges with the same end (Chiba and Nishizeki, "Arboricity and subgraph
// listing algorithms"). That takes O(κ) steps for each link, whereas trying all pairs of links of
// each row would be quadratic at hubs. In this file `top` is that highest node, and not the top of
// the sweep.
#pragma once

#include <concepts>
#include <cstddef>
#include <utility>

#include "subcount/census/top_sweep/top_counts.hpp"
#include "subcount/census/top_sweep/top_graph.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/core/tables/scatter_table.hpp"
#include "subcount/graph/vertex_order.hpp"

namespace subcount::detail {

class list_cycles {
  // g++ 12 crashes on `using enum` here.
  static constexpr auto low = cycle_kind::low;
  static constexpr auto inner = cycle_kind::inner;
  static constexpr auto any = cycle_kind::any;

 public:
  list_cycles(const top_graph& local, const job& work) : local_(local), work_(work) {}

  void total(top_counts& counts) {
    build();
    cycle_counts totals{};
    for (u32 top = 0; top < node_count(); ++top) {
      const bool top_is_row = is_row(top);
      for_each_middle(top, [&](u32 middle, std::size_t) {
        // Each wedge closes a cycle with every earlier one that has the same end.
        by_kind closed{};
        for_each_end(top, middle, [&](u32 end, std::size_t) {
          closed += add_wedge(end, kinds_[top_is_row ? end : middle]);
        });
        add_row(totals, paired(kinds_[top_is_row ? top : middle], closed));
      });
      clear_wedges();
    }
    counts.cycles = totals;
  }

  /// Counts the cycles through each link. A first pass counts the wedges to each end, and a second
  /// gives both links of a wedge the cycles that it closes with the other wedges.
  void scatter_to_links(top_counts& counts) {
    build();
    cycles_.assign(targets_.size(), by_kind{});
    for (u32 top = 0; top < node_count(); ++top) {
      const bool top_is_row = is_row(top);
      add_wedges(top);
      for_each_middle(top, [&](u32 middle, std::size_t first_half) {
        by_kind sum{};
        for_each_end(top, middle, [&](u32 end, std::size_t second_half) {
          const by_kind others = wedges_[end] - kinds_[top_is_row ? end : middle];
          sum += others;
          cycles_[second_half] += top_is_row ? others[any] * kinds_[top] : others;
        });
        cycles_[first_half] += sum;
      });
      clear_wedges();
    }
    for (std::size_t i = 0; i < cycles_.size(); ++i) {
      for (const auto kind : {low, inner, any})
        counts.link_cycles[kind][links_[i]] += cycles_[i][kind];
    }
  }

  /// Counts the cycles through each node. Only the middles need a second pass, since the highest
  /// node and an end lie on the cycles of all pairs of wedges between them.
  void scatter_to_nodes(top_counts& counts) {
    build();
    counts.node_cycles.assign(node_count(), {});
    const auto scatter = [&](u32 node, const cycle_counts& cycles) {
      add_row(counts.node_cycles[order_.vertex_at[node]], cycles);
    };
    for (u32 top = 0; top < node_count(); ++top) {
      const bool top_is_row = is_row(top);
      add_wedges(top);
      for_each_middle(top, [&](u32 middle, std::size_t) {
        by_kind others{};
        for_each_end(top, middle, [&](u32 end, std::size_t) {
          others += wedges_[end] - kinds_[top_is_row ? end : middle];
        });
        scatter(middle, top_is_row ? paired(kinds_[top], others) : widen(others));
      });
      cycle_counts at_top{};
      for (const u32 end : ends_.slice(0, end_count_)) {
        const by_kind wedges = wedges_[end];
        if (top_is_row) {
          const auto with = [pairs = choose<2>(wedges[any])](by_kind row) {
            return cycle_counts{pairs * row[low], pairs * row[inner], pairs};
          };
          add_row(at_top, with(kinds_[end]));
          scatter(end, with(kinds_[top]));
        } else {
          // The two middles are the rows: both low, both inner, or an inner one with any other.
          const cycle_counts cycles{choose<2>(wedges[low]), choose<2>(wedges[inner]),
                                    u64{wedges[inner]} * (wedges[any] - 1)};
          add_row(at_top, cycles);
          scatter(end, cycles);
        }
      }
      scatter(top, at_top);
      clear_wedges();
    }
  }

 private:
  /// A count of rows, or of the wedges or cycles through them, for each kind at once.
  using by_kind [[gnu::vector_size(16)]] = u32;

  static cycle_counts widen(by_kind counts) { return {counts[low], counts[inner], counts[any]}; }

  /// The cycles of each kind that a row `own` closes with the rows `others`. A cycle counts as
  /// `any` once if `own` is inner, and once more if the other row is.
  static cycle_counts paired(by_kind own, by_kind others) {
    return {u64{own[low]} * others[low], u64{own[inner]} * others[inner],
            u64{own[inner]} * others[any] + others[inner]};
  }

  [[nodiscard]] u32 node_count() const { return static_cast<u32>(kinds_.size()); }
  [[nodiscard]] bool is_row(u32 node) const { return kinds_[node][any] != 0; }

  /// Numbers the nodes, and sorts their lists by transposing twice.
  void build() {
    const u32 columns = local_.column_count();
    const kind_starts rows = local_.row_kinds();
    const u32 nodes = columns + rows.end;
    degrees_.assign(nodes, 0);
    for (u32 a = 0; a < columns; ++a) degrees_[a] = local_.column(a).end - local_.column(a).inner;
    for (const u32 x : local_.rows(0, local_.link_count())) ++degrees_[columns + x];
    sort_by_key(degrees_, order_, scratch_);

    kinds_.reset(nodes);
    wedges_.assign(nodes, by_kind{});
    ends_.reset(nodes + std::size_t{1});
    starts_.reset(nodes + std::size_t{1});
    starts_[0] = 0;
    std::size_t size = 0;
    for (u32 node = 0; node < nodes; ++node) {
      const u32 id = order_.vertex_at[node];
      const u32 x = id - columns;
      kinds_[node] = id < columns ? by_kind{} : by_kind{x < rows.high_inner, x < rows.outer, 1, 0};
      starts_[node + 1] = size;  // grows to the end of the list as that is filled
      size += degrees_[id];
    }
    targets_.reset(size);
    links_.reset(size);
    const auto append = [&](u32 list, u32 target, u32 link) {
      const std::size_t at = starts_[list + 1]++;
      targets_[at] = target;
      links_[at] = link;
    };
    for (u32 node = 0; node < nodes; ++node) {
      if (is_row(node)) continue;
      const kind_starts at = local_.column(order_.vertex_at[node]);
      for (u32 link = at.inner; link < at.end; ++link) {
        append(order_.rank_of[columns + local_.row(link)], node, link);
      }
    }
    for (u32 node = 0; node < nodes; ++node) {
      if (!is_row(node)) continue;
      const std::size_t last = starts_[node + 1];
      for (std::size_t i = last - degrees_[order_.vertex_at[node]]; i < last; ++i) {
        append(targets_[i], node, links_[i]);
      }
    }
  }

  template <std::invocable<u32, std::size_t> Visit>
  void for_each_middle(u32 top, Visit visit) const {
    work_.poll();
    for (std::size_t i = starts_[top]; i < starts_[top + 1] && targets_[i] < top; ++i) {
      visit(targets_[i], i);
    }
  }

  /// The top is in the middle's list, and so ends the loop.
  template <std::invocable<u32, std::size_t> Visit>
  void for_each_end(u32 top, u32 middle, Visit visit) const {
    const u32* const targets = targets_.data();
    for (std::size_t i = starts_[middle]; targets[i] < top; ++i) visit(targets[i], i);
  }

  /// Returns the earlier wedges with the same end.
  by_kind add_wedge(u32 end, by_kind kind) {
    const by_kind before = wedges_[end];
    wedges_[end] = before + kind;
    ends_[end_count_] = end;
    end_count_ += before[any] == 0;
    return before;
  }

  void add_wedges(u32 top) {
    const bool top_is_row = is_row(top);
    for_each_middle(top, [&](u32 middle, std::size_t) {
      for_each_end(top, middle, [&](u32 end, std::size_t) {
        add_wedge(end, kinds_[top_is_row ? end : middle]);
      });
    });
  }

  void clear_wedges() {
    for (const u32 end : ends_.slice(0, std::exchange(end_count_, 0))) wedges_[end] = by_kind{};
  }

  const top_graph& local_;
  const job& work_;
  buffer<u32> degrees_;  // of the columns, then of the rows
  vertex_order order_;
  buffer<u32> scratch_;
  buffer<by_kind> kinds_;   // by node: 1 in each lane that it belongs to, or all 0 for a column
  buffer<by_kind> wedges_;  // by node: those from the current top that end there
  buffer<u32> ends_;
  std::size_t end_count_ = 0;
  buffer<std::size_t> starts_;
  buffer<u32> targets_;
  buffer<u32> links_;
  buffer<by_kind> cycles_;  // beside `links_`
};

}  // namespace subcount::detail
