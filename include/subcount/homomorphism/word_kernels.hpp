// All that depends on the width of the counters, so that the rest is compiled once.
#pragma once

#include <cstddef>
#include <memory>

#include "subcount/core/wide_integer.hpp"
#include "subcount/homomorphism/pieces/planned_steps.hpp"
#include "subcount/homomorphism/pieces/value_table.hpp"
#include "subcount/homomorphism/pinned/value_steps.hpp"

namespace subcount::detail {

struct word_kernels {
  std::size_t word_bytes;
  std::unique_ptr<any_table> (*make_table)(const table_plan&, const ranked_graph&, job&,
                                           memory_budget&);
  std::unique_ptr<value_steps> (*make_values)(list_store&, std::size_t slots, stage_tables,
                                              unsigned worker);
  walk_from_root walk_piece;
};

template <modular_word Word, deferred<ranked_graph> Graph>
inline constexpr word_kernels kernels_in{
    sizeof(Word),
    [](const table_plan& plan, const Graph& g, job& work, memory_budget& budget) {
      return std::unique_ptr<any_table>(new value_table<Word>(plan, g, work, budget));
    },
    [](list_store& lists, std::size_t slots, stage_tables tables, unsigned worker) {
      return std::unique_ptr<value_steps>(new value_steps_in<Word>(lists, slots, tables, worker));
    },
    planned_steps<Word>::from_root};

}  // namespace subcount::detail
