// How a call hears a stop outside the parallel loop.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>

#include "subcount/core/error.hpp"
#include "subcount/core/integers.hpp"
#include "subcount/core/stop_token.hpp"

namespace subcount::detail {

[[noreturn]] inline void fail_as_stopped() {
  fail<cancelled>("the call was stopped before it finished");
}

/// For a loop whose steps are too short to look at the token in each. The default one never stops.
class stop_pacer {
 public:
  stop_pacer() = default;
  explicit stop_pacer(const stop_token& stop) : stop_(&stop) {}

  /// Now and then throws `cancelled`, if a stop was requested.
  SUBCOUNT_INLINE void step() {
    if (++steps_ % steps_between_looks == 0) [[unlikely]]
      look(stop_);
  }

  /// `visit` is one step. The loop between two looks is a plain one.
  template <std::copyable Item, std::invocable<Item> Visit>
  SUBCOUNT_INLINE void for_each(std::span<const Item> items, Visit visit) const {
    for (; !items.empty(); look(stop_)) {
      const auto some = items.first(std::min<std::size_t>(items.size(), steps_between_looks));
      for (const Item item : some) visit(item);
      items = items.subspan(some.size());
    }
  }

 private:
  static constexpr u32 steps_between_looks = 1 << 14;

  [[gnu::noinline]] static void look(const stop_token* stop) {
    if (stop != nullptr && stop->stop_requested()) fail_as_stopped();
  }

  const stop_token* stop_ = nullptr;
  u32 steps_ = 0;
};

}  // namespace subcount::detail
