// One call of a detector, and the choice of its method.
#pragma once

#include <cstddef>

#include "subcount/core/error.hpp"
#include "subcount/core/options.hpp"
#include "subcount/core/random.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/running/memory_budget.hpp"
#include "subcount/detect/costs.hpp"
#include "subcount/detect/product/dispatch.hpp"
#include "subcount/graph/adjacency_matrix.hpp"

namespace subcount::detail {

/// A job that also multiplies matrices and draws random numbers.
class detection : public job {
 public:
  explicit detection(const deferred<options> auto& opts)
      : job(opts),
        products(products_for(opts.simd)),
        random(opts.seed),
        error_probability(opts.error_probability) {}
  explicit detection(options&&) = delete;

  /// Sets the number of workers to suit a loop of about that length.
  void size_for_nanoseconds(double time) {
    size_for(work_in(time, detection_nanoseconds_per_work));
  }

  /// Reports `share` of the progress that is still to be made.
  void advance(double share) {
    next_loop_takes(share);
    for_each_root(1, [](unsigned, std::size_t) {});
  }

  /// Whether `count` square matrices of some `order` are within the memory limit.
  [[nodiscard]] bool fits(std::size_t count, std::size_t order) const {
    return order <= max_product_order && count * matrix_bytes(order) <= limit_;
  }

  /// Throws `limit_exceeded` if not.
  void require_room(std::size_t count, std::size_t order) const {
    if (order > max_product_order) {
      fail<limit_exceeded>("the dense method takes up to ", max_product_order, " vertices, not ",
                           order, "; use method::sparse");
    }
    if (fits(count, order)) return;
    fail<limit_exceeded>("the dense method needs ", count * matrix_bytes(order), " bytes for ",
                         order, " vertices, and the memory limit is ", limit_,
                         "; use method::sparse or raise options::memory_limit");
  }

  const product_set& products;
  random_source random;
  double error_probability;

 private:
  std::size_t limit_ = memory_limit(default_memory_limit());
};

}  // namespace subcount::detail
