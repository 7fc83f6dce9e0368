// Tells with one bit that two vertices are not joined, which is so for most pairs in a draw.
//
// Each vertex has a row of bits, in which each higher neighbour sets the bit at its rank modulo the
// length of the row. The rows of the *core*, the highest ranks, are so long that no two vertices
// share a bit: they are a bit matrix. Elsewhere a set bit must be confirmed in the list.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>

#include "subcount/core/running/job.hpp"
#include "subcount/estimate/costs.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// All that a draw needs to know of a vertex, in one load.
struct vertex_record {
  u32 first_arc;
  u32 degree;
  u32 first_word;
  u32 last_bit;  ///< of its row, whose length is a power of two
};

struct edge_filter {
  edge_filter(const deferred<ranked_graph> auto& g, job& work) : records(g.vertex_count()) {
    using namespace sampling_costs;
    const std::size_t n = g.vertex_count();
    const auto affordable = static_cast<std::size_t>(
        std::sqrt(static_cast<double>(core_pairs_per_edge * g.edge_count())));
    first_in_core =
        static_cast<vertex>(n - std::min({n, std::max(affordable, least_core),
                                          core_over_the_matchers * work.thresholds().core_size}));
    u32 size = 0;
    for (vertex v = 0; v < n; ++v) {
      const std::size_t wanted = v >= first_in_core ? n - v : filter_bits * g.higher(v).size();
      const auto bits = static_cast<u32>(std::bit_ceil(std::max<std::size_t>(wanted, 64)));
      records[v] = {g.first_arc(v), g.degree(v), size, bits - 1};
      size += bits / 64;
    }
    words.assign(size, 0);
    is_large = n * sizeof(vertex_record) + size * sizeof(u64) > cached_bytes;
    work.for_each_root(n, [&](unsigned, std::size_t v) {
      for (const vertex high : g.higher(static_cast<vertex>(v)))
        words[word_of(records[v].first_word, records[v].last_bit, high)] |= u64{1} << high % 64;
    });
  }

  static u32 word_of(u32 first_word, u32 last_bit, vertex high) {
    return first_word + (high & last_bit) / 64;
  }

  buffer<vertex_record> records;
  buffer<u64> words;
  vertex first_in_core;
  /// Whether these tables are past the processor's own cache.
  bool is_large;
};

}  // namespace subcount::detail
