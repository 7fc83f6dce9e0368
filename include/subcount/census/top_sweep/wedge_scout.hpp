// Prefetches the memory that the wedges of the next few tops will read, in a graph that is too
// large for the cache. It changes no result.
//
// A wedge top - a - x needs three reads, each of which depends on the one before: where the list of
// a starts, that list, and the counter of x. Most tops have too few wedges for their cache misses
// to overlap. So the scout takes the middles a of several tops together, and starts each of the
// three reads for all of them before it goes on to the next.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>

#include "subcount/core/prefetch.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

class wedge_scout {
 public:
  /// `counts` is by vertex.
  wedge_scout(const ranked_graph& g, const u32* counts) : g_(g), counts_(counts) {}

  /// Tops usually come in rising order. After a jump, what was loaded is of no use.
  void start(vertex top) {
    is_in_order_ = g_.arcs_into(top).data() == expected_;
    expected_ = g_.arcs_into(top).data() + g_.arcs_into(top).size();
    if (!is_in_order_) left_ = 0;
  }

  /// Is called before the i-th middle of `top`.
  SUBCOUNT_INLINE void step(vertex top, u32 i) {
    if (left_ == 0) scout(top, i);
    --left_;
  }

  bool loads_lists = false;

 private:
  static constexpr std::size_t middles_at_once = 64;
  /// A top with more middles has enough ends to load their lists ahead by itself.
  static constexpr std::size_t few_middles = 8;
  /// A middle with more wedges has most of their ends among the hubs, which are in the cache.
  static constexpr u32 most_wedges = 64;

  struct middle {
    vertex own;
    u32 back_arc;
    bool needs_lists;
  };

  [[gnu::noinline]] void scout(vertex top, std::size_t i) {
    constexpr u32 arcs_per_line = 16;
    std::array<middle, middles_at_once> batch;
    std::size_t size = 0;
    const vertex* const targets = g_.targets();
    const std::size_t last_top = is_in_order_
                                     ? std::min(top + 2 * middles_at_once, g_.vertex_count())
                                     : top + std::size_t{1};
    for (; top < last_top && size < batch.size(); ++top, i = 0) {
      const std::span<const vertex> middles = g_.lower(top);
      const u32* const back_arcs = g_.arcs_into(top).data();
      for (; i < middles.size() && size < batch.size(); ++i) {
        batch[size++] = {middles[i], back_arcs[i], loads_lists && middles.size() <= few_middles};
        g_.prefetch_first_arc(middles[i]);
        prefetch_line(counts_ + middles[i]);
        prefetch_line(targets + back_arcs[i]);
        prefetch_line(targets + back_arcs[i] - std::min(back_arcs[i], arcs_per_line / 2));
      }
    }
    left_ = size;

    const csr_lists lists = g_.higher_lists();
    const auto ends_of = [&](const middle& each) {
      const u32 first = g_.first_arc(each.own);
      return std::span(targets + first, std::min(each.back_arc - first, most_wedges));
    };
    for (const middle& each : std::span(batch.data(), size)) {
      for (const vertex x : ends_of(each)) {
        prefetch_line<true>(counts_ + x);
        if (each.needs_lists) prefetch_line(lists.starts + x);
      }
    }
    for (const middle& each : std::span(batch.data(), loads_lists ? size : 0)) {
      if (!each.needs_lists) continue;
      for (const vertex x : ends_of(each)) {
        prefetch_line(lists.heads + lists.starts[x]);
        prefetch_line(lists.heads + lists.starts[x] + arcs_per_line - 1);
      }
    }
  }

  const ranked_graph& g_;
  const u32* counts_;
  /// Where the arcs into the next top start, if it is next in order.
  const u32* expected_ = nullptr;
  bool is_in_order_ = false;
  /// The middles that have been scouted, and not yet walked.
  std::size_t left_ = 0;
};

}  // namespace subcount::detail
