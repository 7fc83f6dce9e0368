// Embeddings from homomorphisms, by Möbius inversion over the partitions of a pattern's vertices.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "subcount/core/job.hpp"
#include "subcount/core/wide_integer.hpp"
#include "subcount/homomorphism/circuit_builder.hpp"
#include "subcount/homomorphism/counts.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/graph_model.hpp"

namespace subcount::detail {

/// One circuit for the quotients of many connected patterns.
class quotient_sums {
 public:
  /// Quotients on up to `given` vertices are left to the caller.
  quotient_sums(const job& work, const graph_model& model, unsigned given)
      : builder_(work), model_(model), given_(given) {}

  /// Plans one more pattern. Gives up, with false, once the estimated nanoseconds of planning and
  /// counting pass `ceiling`.
  bool add(const small_graph& form, double ceiling) {
    if (time_ + time_per_partition * power(2, 2 * form.order - 5) > ceiling) return false;
    shape_map<u64>& quotients = sums_[form];
    for_each_partition(form, [&](const vertex_partition& parts) {
      u64 times = 1;  // the product of (size - 1)! over the parts
      vertex_map sizes{};
      for (unsigned v = 0; v < form.order; ++v) times *= std::max(1U, sizes[parts.part_of[v]]++);
      quotients[canonical_form(form.image(parts.part_of, parts.size))] += times;
      time_ += time_per_partition;
    });
    for (const auto& each : quotients) {
      if (each.first.order <= given_ || places_.find(each.first) != nullptr) continue;
      const circuit& tables = builder_.tables();
      std::size_t id = tables.size();
      places_[each.first] = totals_.size();
      totals_.push_back(builder_.add_total(weighted_pattern::of(each.first)));
      for (; id < tables.size(); ++id) time_ += table_nanoseconds(tables[id], tables, model_);
      if (time_ > ceiling) return false;
    }
    return true;
  }

  /// The embeddings of each pattern that was added.
  template <std::invocable<const small_graph&> Given>
  shape_map<wide_integer> count(const ranked_graph& g, job& work, Given homomorphisms_of) const {
    unsigned largest = 1;
    for (const auto& sum : sums_) largest = std::max(largest, sum.first.order);
    const std::vector<wide_integer> totals = count_totals(
        builder_.tables(), totals_, g, work, most_homomorphisms(star_graph(largest), g));
    shape_map<wide_integer> embeddings;
    for (const auto& [form, quotients] : sums_) {
      wide_integer& sum = embeddings[form];
      for (const auto& [quotient, times] : quotients) {
        const std::size_t* const place = places_.find(quotient);
        const wide_integer term =
            (place != nullptr ? totals[*place] : homomorphisms_of(quotient)) * times;
        (form.order - quotient.order) % 2 == 0 ? sum += term : sum -= term;
      }
    }
    return embeddings;
  }

 private:
  static constexpr double time_per_partition = 5000;

  circuit_builder builder_;
  graph_model model_;
  unsigned given_;
  shape_map<shape_map<u64>> sums_;
  shape_map<std::size_t> places_;  // in `totals_`
  std::vector<table_id> totals_;
  double time_ = 0;
};

}  // namespace subcount::detail
