// Draws random graphs with the degrees of a given one.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "subcount/core/random.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/link_graph.hpp"
#include "subcount/rewire/degree_sequence.hpp"
#include "subcount/rewire/pair_set.hpp"
#include "subcount/rewire/switch_chain.hpp"

namespace subcount::detail {

/// What all workers share. Sample i depends on the graph, the seed and i alone.
template <deferred<link_graph> Graph>
class null_model {
 public:
  /// One worker's means to draw samples.
  class sampler {
   public:
    sampler(const null_model& model, const job& work) : model_(&model) {
      const degree_sequence& degrees = model.degrees_;
      constexpr std::size_t few_links = std::size_t{1}
                                        << 19;  // any smaller graph may spend as much
      const u64 allowed =
          work.thresholds().pair_bytes_per_link * std::max(degrees.link_count(), few_links);
      if (pair_bit_set::bytes_for(degrees.vertex_count()) < allowed) {
        by_bits_.emplace(degrees, work);
      } else {
        by_hashing_.emplace(degrees, work);
      }
    }

    /// In the caller's numbering. A mutual pair is there both ways if the model `is_directed`.
    edge_list draw(u64 seed, u64 sample) {
      random_source random(scramble(seed) + sample);
      const link_lists& links = by_bits_ ? by_bits_->sample(model_->plan_, random)
                                         : by_hashing_->sample(model_->plan_, random);
      const std::vector<vertex> numbers = model_->shuffled_numbers(random);
      link_list edges;
      const link_lists& fixed = model_->degrees_.fixed;
      edges.reserve(links.size() + fixed.size() +
                    (model_->is_directed_ ? links.mutual.size() + fixed.mutual.size() : 0));
      const auto add = [&](edge_list::edge ends, link_type link) {
        edges.push_back({numbers[ends[0]], numbers[ends[1]]});
        if (link == mutual_link && model_->is_directed_)
          edges.push_back({numbers[ends[1]], numbers[ends[0]]});
      };
      links.for_each(add);
      fixed.for_each(add);
      return {model_->vertex_count_, std::move(edges)};
    }

   private:
    friend null_model;

    const null_model* model_;
    std::optional<switch_chain<pair_bit_set>> by_bits_;
    std::optional<switch_chain<pair_hash_set>> by_hashing_;
  };

  /// Arcs that are not `is_directed` go from one side of a bipartite graph to the other, and a
  /// switch keeps them so. With 0 `sweeps` the pilot chooses their number.
  null_model(const Graph& g, bool is_directed, std::size_t sweeps, const job& work)
      : degrees_(g), vertex_count_(g.ranked().vertex_count()), is_directed_(is_directed) {
    sampler first(*this, work);
    plan_ = first.by_bits_ ? first.by_bits_->pilot(sweeps, is_directed)
                           : first.by_hashing_->pilot(sweeps, is_directed);
  }

  [[nodiscard]] const sampling_plan& plan() const { return plan_; }

 private:
  /// Vertices with the same degrees change places at random. That turns round the triangles that no
  /// switch can open, whose corners are alike: Berger and Müller-Hannemann, "Uniform sampling of
  /// digraphs with a fixed degree sequence".
  [[nodiscard]] std::vector<vertex> shuffled_numbers(random_source& random) const {
    std::vector<vertex> numbers = degrees_.numbers;
    for (vertex v = 0; v < numbers.size(); ++v) {
      std::swap(numbers[v], numbers[v - random.below(v - degrees_.first_alike[v] + 1)]);
    }
    return numbers;
  }

  degree_sequence degrees_;
  std::size_t vertex_count_;
  bool is_directed_;
  sampling_plan plan_;
};

}  // namespace subcount::detail
