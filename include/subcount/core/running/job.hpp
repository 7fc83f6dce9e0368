// One call of an engine: its threads, and the kernels for its processor.
#pragma once

#include "subcount/core/kernel_set.hpp"
#include "subcount/core/running/crew.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/core/simd/kernels.ipp"
#endif

namespace subcount::detail {

class job : public crew {
 public:
  explicit job(const options& opts) : crew(opts), kernels_(boundary::kernels_for(opts.simd)) {}
  explicit job(options&&) = delete;

  [[nodiscard]] const kernel_set& kernels() const { return kernels_; }
  /// Looked up at each call, so callers keep it.
  [[nodiscard]] const orbit_kernel_set& orbit_kernels() const {
    return boundary::orbit_kernels_for(instructions());
  }

 private:
  const kernel_set& kernels_;
};

}  // namespace subcount::detail
