// Walker's alias method, which draws one of n weighted items with one look-up. Each of n equally
// likely slots holds an item of its own and an alias, and a biased coin decides between the two.
#pragma once

#include <concepts>
#include <span>

#include "subcount/core/integers.hpp"
#include "subcount/core/tables/buffer.hpp"

namespace subcount::detail {

/// The coins, of the 2^32 that there are, that make up a `chance` below 1.
constexpr u32 coins_for(double chance) { return static_cast<u32>(chance * 0x1p32); }

struct slot_and_coin {
  u32 slot;
  u32 coin;
};

/// A uniform slot among `size`, and a coin from the random `bits` that are left over.
constexpr slot_and_coin cast_for(u64 size, u64 bits) {
  const u128 product = u128{bits} * size;
  return {static_cast<u32>(product >> 64), static_cast<u32>(static_cast<u64>(product) >> 32)};
}

/// Fills tables in linear time, after Vose. An item with no weight is never drawn.
class alias_builder {
 public:
  /// Calls `set(slot, own_coins, alias)` for each slot: a coin below `own_coins` gives the slot's
  /// own item. `total` is the sum of the weights, which are used up, and must not be 0.
  template <std::invocable<u32, u32, u32> Set>
  void build(std::span<double> weights, double total, Set set) {
    const auto size = static_cast<u32>(weights.size());
    const double slots_per_weight = size / total;
    // The items that fill less than a slot are stacked from the front, and the rest from the back.
    stacks_.reset(size);
    u32 light = 0;
    u32 heavy = size;
    for (u32 item = 0; item < size; ++item) {
      weights[item] *= slots_per_weight;
      stacks_[light] = stacks_[heavy - 1] = item;
      const bool is_light = weights[item] < 1;
      light += is_light;
      heavy -= !is_light;
    }
    for (u32 donor = stacks_[size - 1]; light != 0;) {
      const u32 item = stacks_[--light];
      if (heavy != size) donor = stacks_[heavy];
      set(item, coins_for(weights[item]), donor);
      // With no heavy item left, the light ones fall short of a slot only by rounding.
      if (heavy == size) continue;
      weights[donor] -= 1 - weights[item];
      if (weights[donor] < 1) stacks_[light++] = stacks_[heavy++];
    }
    for (; heavy != size; ++heavy) set(stacks_[heavy], 0, stacks_[heavy]);
  }

 private:
  buffer<u32> stacks_;
};

}  // namespace subcount::detail
