// Shares the draws among the trees, so that rare classes get the trees that hit them most often.
#pragma once

#include <cmath>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include "subcount/estimate/costs.hpp"

namespace subcount::detail {

/// For each class and each tree, the chance that one draw of the tree hits a given copy of the
/// class.
struct hit_chances {
  std::size_t trees = 0;
  std::vector<double> by_class_and_tree{};

  [[nodiscard]] std::size_t classes() const { return by_class_and_tree.size() / trees; }
  [[nodiscard]] std::span<const double> of(std::size_t each) const {
    return std::span(by_class_and_tree).subspan(each * trees, trees);
  }

  /// The hits that each copy of a class can expect from so many draws of each tree.
  [[nodiscard]] double exposure(std::size_t each, std::span<const double> draws) const {
    return std::inner_product(draws.begin(), draws.end(), of(each).begin(), 0.0);
  }
};

/// Lowers the sum over the classes of their relative errors, each of which is one over the root of
/// its hits. `copies` are guesses, and `draws` starts as an even deal among the trees with maps.
///
/// In each step, the draws of a tree grow in proportion to what one more of them would gain.
template <deferred<hit_chances> Chances>
void improve_shares(const Chances& chances, std::span<const double> copies,
                    std::vector<double>& draws) {
  using namespace sampling_costs;
  const std::vector<double> even = draws;
  const double total = std::accumulate(draws.begin(), draws.end(), 0.0);
  for (unsigned step = 0; step < share_iterations; ++step) {
    std::vector<double> gains(draws.size());
    for (std::size_t each = 0; each < copies.size(); ++each) {
      const double hits = copies[each] * chances.exposure(each, draws) + hits_of_a_useful_estimate;
      const double gain_by_exposure = copies[each] / (hits * std::sqrt(hits));
      for (std::size_t tree = 0; tree < gains.size(); ++tree)
        gains[tree] += gain_by_exposure * chances.of(each)[tree];
    }
    const double mean = std::inner_product(draws.begin(), draws.end(), gains.begin(), 0.0) / total;
    if (mean == 0) return;
    for (std::size_t tree = 0; tree < gains.size(); ++tree) draws[tree] *= gains[tree] / mean;
  }
  for (std::size_t tree = 0; tree < draws.size(); ++tree)
    draws[tree] = (1 - even_share) * draws[tree] + even_share * even[tree];
}

}  // namespace subcount::detail
