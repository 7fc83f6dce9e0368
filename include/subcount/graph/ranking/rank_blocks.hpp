// Runs of consecutive ranks whose lists fit the cache together.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/core/running/crew.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount::detail {

class rank_blocks {
 public:
  rank_blocks() = default;

  /// `degrees` is by rank, and may be too high.
  rank_blocks(std::span<const u32> degrees, std::size_t edges, crew& work)
      : block_of_group_((degrees.size() + group - 1) / group), starts_(block_of_group_.size() + 1) {
    constexpr u64 arcs_per_edge = 2;
    // To one worker, dealing a graph of so few blocks is worth less than it costs.
    constexpr std::size_t few_blocks = 8;
    const std::size_t size = work.thresholds().block_size;
    const bool is_one_block = work.workers() == 1 && edges <= few_blocks * size;
    const u64 arcs_in_block = is_one_block ? ~u64{0} : arcs_per_edge * size;
    // Until the blocks are cut, each group holds its weight here.
    work.for_each_range(block_of_group_.size(), [&](unsigned, std::size_t first, std::size_t last) {
      for (std::size_t i = first; i < last; ++i) {
        u64 weight = group;
        for (const u32 degree :
             degrees.subspan(i * group, std::min(group, degrees.size() - i * group)))
          weight += degree;
        block_of_group_[i] = static_cast<u32>(std::min<u64>(weight, ~u32{0}));
      }
    });
    std::size_t count = 0;
    u64 held = arcs_in_block;
    for (std::size_t i = 0; i < block_of_group_.size(); ++i) {
      if (held >= arcs_in_block) {
        starts_[count++] = static_cast<vertex>(i * group);
        held = 0;
      }
      held += std::exchange(block_of_group_[i], static_cast<u32>(count - 1));
    }
    starts_[count] = static_cast<vertex>(degrees.size());
    starts_.truncate(count + 1);
  }

  [[nodiscard]] std::size_t size() const { return starts_.size() - 1; }
  /// The first rank of a block, which is also where the one before it ends.
  [[nodiscard]] vertex start(std::size_t block) const { return starts_[block]; }

  /// A function from a rank to its block.
  [[nodiscard]] auto finder() const {
    return [blocks = block_of_group_.data()](vertex v) { return blocks[v / group]; };
  }

 private:
  /// Blocks are made of whole groups of so many ranks, which keeps the table of them small.
  static constexpr std::size_t group = 64;

  buffer<u32> block_of_group_;
  buffer<vertex> starts_;
};

}  // namespace subcount::detail
