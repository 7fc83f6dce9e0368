// Asking for memory a little before it is used.
#pragma once

#include "subcount/core/platform.hpp"

namespace subcount::detail {

/// Starts loading the cache line at `address`. Use it in place of the builtin: g++ finds that a
/// function which does nothing else has no effect, and removes the calls to it. The empty `asm`
/// counts as an effect.
template <bool ForWriting = false>
__attribute__((always_inline)) inline void prefetch_line(const void* address) {
  __builtin_prefetch(address, ForWriting ? 1 : 0);
  asm volatile("");
}

}  // namespace subcount::detail
