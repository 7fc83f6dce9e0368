// Lists of ids, end to end, as a graph keeps them and the kernels read them.
#pragma once

#include <cstddef>

#include "subcount/core/integers.hpp"

namespace subcount::detail {

/// Kernels load whole vectors. A graph's lists are followed by this many valid ids, which mean
/// nothing.
inline constexpr std::size_t kernel_overread = 32;

/// The list of x is `heads[starts[x]]` up to `heads[starts[x + 1]]`.
struct csr_lists {
  const u32* starts;
  const u32* heads;
};

}  // namespace subcount::detail
