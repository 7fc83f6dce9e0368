// Counts the diamonds of a `top_graph` with adjacency lists, where it is too large and sparse for a
// bit matrix. matrix_diamonds.hpp gives the same counts for the other case.
//
// Two adjacent columns and a row next to both form a diamond with the top, and the edge between the
// columns is its chord. For each chord, the rows of the column with more links are marked and those
// of the other are scanned. Over all tops that takes O(mκ²) steps.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>

#include "subcount/census/top_sweep/top_counts.hpp"
#include "subcount/census/top_sweep/top_graph.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/tables/buffer.hpp"

namespace subcount::detail {

class list_diamonds {
 public:
  list_diamonds(const top_graph& local, const job& work) : local_(local), work_(work) {}

  /// Fills in `diamonds` and `cliques`.
  void count(top_counts& counts) {
    std::fill(counts.diamonds.begin(), counts.diamonds.end(), 0);
    for_each_chord([&](const chord& edge) {
      u32 cliques = 0;
      for (std::size_t i = 0; i < edge.shared; ++i) {
        ++counts.diamonds[in_a(i)];
        ++counts.diamonds[in_b(i)];
        cliques += edge.is_next_to_top(in_b(i));
      }
      counts.cliques[edge.ab] = counts.cliques[edge.ba] = cliques;
    });
  }

  /// Fills in `spokes` and `tips`, and if `for_edges` is set, also `chords` and `rims`.
  void scatter(top_counts& counts, bool for_edges) {
    for_each_chord([&](const chord& edge) {
      // A K4 on the triangle of the top and the chord makes a K5 less an edge with each other one.
      const u32 other_tips = counts.cliques[edge.ab] - 1;
      u32 spokes_from_a = 0;
      u32 spokes_from_b = 0;
      u32 apexes = 0;
      for (std::size_t i = 0; i < edge.shared; ++i) {
        const u32 tips = edge.is_next_to_top(in_b(i)) * other_tips;
        counts.tips[in_a(i)] += tips;
        counts.tips[in_b(i)] += tips;
        if (!edge.is_low(in_b(i))) continue;
        // This diamond makes a wheel around a with each other diamond on the same link of a.
        const u32 around_a = counts.diamonds[in_a(i)] - 1;
        const u32 around_b = counts.diamonds[in_b(i)] - 1;
        spokes_from_a += around_a;
        spokes_from_b += around_b;
        if (!for_edges) continue;
        counts.rims[in_b(i)] += around_a;
        counts.rims[in_a(i)] += around_b;
        apexes += counts.row_apexes[local_.row(in_b(i))];
      }
      counts.spokes[edge.ab] = spokes_from_a;
      counts.spokes[edge.ba] = spokes_from_b;
      if (for_edges) counts.chords[edge.ab] = counts.chords[edge.ba] = apexes;
    });
  }

 private:
  /// Adjacent columns a and b. Their i-th shared row has the links `in_a(i)` and `in_b(i)`.
  struct chord {
    u32 ab;
    u32 ba;
    std::size_t shared;
    kind_starts b;

    [[nodiscard]] bool is_low(u32 link_of_b) const { return link_of_b < b.high_inner; }
    [[nodiscard]] bool is_next_to_top(u32 link_of_b) const {
      // The link is not among the outer ones. For an inner link, the difference wraps round.
      return link_of_b - b.outer >= b.high_inner - b.outer;
    }
  };

  [[nodiscard]] u32 in_a(std::size_t i) const { return shared_.values[i]; }
  [[nodiscard]] u32 in_b(std::size_t i) const { return shared_.positions[i]; }

  /// High outer rows take no part.
  template <std::invocable<const chord&> Visit>
  void for_each_chord(Visit visit) {
    marks_.assign(local_.row_kinds().high_outer, 0);
    const hits found = shared_.reset(marks_.size());
    const auto length = [&](u32 column) {
      return u64{local_.column(column).high_outer - local_.column(column).inner} << 32 | column;
    };
    for (u32 a = 0; a < local_.column_count(); ++a) {
      const kind_starts at = local_.column(a);
      if (!at.has_inner()) continue;
      work_.poll();
      for (u32 link = at.inner; link < at.high_outer; ++link) marks_[local_.row(link)] = link + 1;
      for (u32 ab = at.inner; ab < at.outer; ++ab) {
        const u32 b = local_.row(ab);
        if (length(b) > length(a)) continue;
        const kind_starts other = local_.column(b);
        const std::size_t shared = work_.kernels().look_up(
            local_.rows(other.inner, other.high_outer), other.inner, marks_.data(), found);
        u32 ba = other.inner;
        for (const u32 x : local_.rows(other.inner, other.outer)) ba += x < a;
        visit(chord{ab, ba, shared, other});
      }
      for (const u32 x : local_.rows(at.inner, at.high_outer)) marks_[x] = 0;
    }
  }

  const top_graph& local_;
  const job& work_;
  buffer<u32> marks_;  // by row: its link in the marked column plus one, or zero
  hit_buffer shared_;
};

}  // namespace subcount::detail
