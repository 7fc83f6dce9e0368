// Draws random graphs in which each vertex has the links of a given one: as many of each direction,
// set of types and type of neighbour.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/random.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/types/typed_form.hpp"
#include "subcount/rewire/degree_sequence.hpp"
#include "subcount/rewire/link_blocks.hpp"
#include "subcount/rewire/pair_set.hpp"
#include "subcount/rewire/switch_chain.hpp"

namespace subcount::detail {

/// What all workers share. Sample i depends on the graph, the seed and i alone.
template <deferred<typed_form> Form>
class null_model {
 public:
  /// One worker's means to draw samples.
  class sampler {
   public:
    sampler(const null_model& model, const job& work) : model_(&model) {
      constexpr std::size_t few_links = 1U << 19;  // any smaller graph may spend as much
      std::size_t vertices = 0;
      std::size_t links = 0;
      for (const degree_sequence& block : model.blocks_) {
        vertices = std::max(vertices, block.vertex_count());
        links = std::max(links, block.link_count());
      }
      const u64 allowed = work.thresholds().pair_bytes_per_link * std::max(links, few_links);
      if (pair_bit_set::bytes_for(vertices) < allowed) {
        by_bits_.emplace(vertices, links, work);
      } else {
        by_hashing_.emplace(vertices, links, work);
      }
    }

    /// Calls `visit(u, v, link)` for each joined pair of the sample, with the caller's numbers and
    /// the number of its link from `u`. If the graph has sides, `u` is on the first.
    template <std::invocable<vertex, vertex, u32> Visit>
    void draw(u64 seed, u64 sample, Visit visit) {
      random_source random(scramble(seed) + sample);
      for (std::size_t i = 0; i < model_->blocks_.size(); ++i) {
        const degree_sequence& block = model_->blocks_[i];
        const sampling_plan& plan = model_->plans_[i];
        const link_lists& moved = by_bits_ ? by_bits_->sample(block, plan, random)
                                           : by_hashing_->sample(block, plan, random);
        shuffle_numbers(block, random);
        const auto add = [&](edge_list::edge ends, link_end end) {
          visit(numbers_[ends[0]], numbers_[ends[1]], block.link_of_sort[sort_of(end)]);
        };
        moved.for_each(add);
        block.fixed.for_each(add);
      }
    }

   private:
    friend null_model;

    /// Vertices with the same degrees change places at random. That turns round the triangles that
    /// no switch can open, whose corners are alike: Berger and Müller-Hannemann, "Uniform sampling
    /// of digraphs with a fixed degree sequence".
    void shuffle_numbers(const degree_sequence& block, random_source& random) {
      numbers_ = block.numbers;
      for (vertex v = 0; v < numbers_.size(); ++v)
        std::swap(numbers_[v], numbers_[v - random.below(v - block.first_alike[v] + 1)]);
    }

    const null_model* model_;
    std::vector<vertex> numbers_;
    std::optional<switch_chain<pair_bit_set>> by_bits_;
    std::optional<switch_chain<pair_hash_set>> by_hashing_;
  };

  /// `sides` are as in `for_each_block`. With 0 `sweeps` a pilot chooses their number for each
  /// block.
  null_model(const Form& g, std::span<const u32> sides, std::size_t sweeps, const job& work)
      : sweeps_(sweeps) {
    for_each_block(g, sides, work,
                   [&](link_block block) { blocks_.emplace_back(std::move(block)); });
    sampler first(*this, work);
    for (const degree_sequence& block : blocks_) {
      plans_.push_back(first.by_bits_ ? first.by_bits_->pilot(block, sweeps)
                                      : first.by_hashing_->pilot(block, sweeps));
      sweeps_ = std::max(sweeps_, plans_.back().sweeps);
      is_mixed_ = is_mixed_ && plans_.back().is_mixed;
    }
  }

  /// The most that any block takes.
  [[nodiscard]] std::size_t sweeps() const { return sweeps_; }
  /// Whether every block is.
  [[nodiscard]] bool is_mixed() const { return is_mixed_; }

 private:
  std::vector<degree_sequence> blocks_;
  std::vector<sampling_plan> plans_;
  std::size_t sweeps_;
  bool is_mixed_ = true;
};

}  // namespace subcount::detail
