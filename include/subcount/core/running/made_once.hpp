// A table that is made on first use and then kept.
#pragma once

#include <atomic>
#include <concepts>
#include <memory>

#include "subcount/core/platform.hpp"

namespace subcount::detail {

/// What `make()` returns, kept for each lambda. A local static would hold a lock meanwhile, and a
/// child forked by another thread would wait for it for ever. Here each thread that finds nothing
/// makes its own, and the first to finish is kept.
template <std::invocable Make>
const auto& made_once(Make make) {
  using table = decltype(make());
  static constinit std::atomic<const table*> kept{nullptr};
  const table* first = kept.load(std::memory_order_acquire);
  if (first != nullptr) [[likely]]
    return *first;
  std::unique_ptr<const table> own(new table(make()));
  return kept.compare_exchange_strong(first, own.get()) ? *own.release() : *first;
}

}  // namespace subcount::detail
