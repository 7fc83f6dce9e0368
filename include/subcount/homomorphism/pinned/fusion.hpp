// Loop fusion for pinned plans: merges a step that lists edges with the one step that reads them.
//
// A `carry` step sums counts along a stored list of edges. If no other step reads that list,
// storing it is wasted work, and the sum can be taken while the lists of neighbours are read. The
// carry then becomes a `pull` or a `push`, or a `tally` if it only counts the edges that reach each
// vertex.
#pragma once

#include <span>
#include <vector>

#include "subcount/homomorphism/pinned/network.hpp"

namespace subcount::detail {

/// Whether `carry` can take over the work of the step `pairs`, which has so many `readers`.
constexpr bool can_fuse(const step& carry, const step& pairs, u32 readers) {
  if (carry.kind != step_kind::carry) return false;
  if (pairs.kind == step_kind::links) return readers == 1;
  // A spread is always read by its reach as well, so a lone carry is its second reader.
  return pairs.kind == step_kind::spread && readers == 2 && carry.factors[0] == 0 &&
         carry.to == pair_end::second;
}

/// A copy of `steps` in which each carry that `goals` depend on is fused, if it can be.
constexpr std::vector<step> with_carries_fused(std::vector<step> steps,
                                               std::span<const step_id> goals) {
  std::vector<u32> readers(steps.size(), 0);
  for (const step_id id : goals) ++readers[id];
  for (std::size_t id = steps.size() - 1; id > anchor_set; --id) {
    if (readers[id] == 0) continue;
    steps[id].for_each_input([&](step_id input) { ++readers[input]; });
    if (steps[id].kind == step_kind::fan)
      ++readers[steps[steps[id].over].over];  // it sorts the spread
  }
  for (std::size_t id = anchor_set + 1; id < steps.size(); ++id) {
    step& own = steps[id];
    step& pairs = steps[own.over];
    if (readers[id] == 0 || !can_fuse(own, pairs, readers[own.over])) continue;
    if (pairs.kind == step_kind::spread) {
      pairs.kind = step_kind::tally;
      steps[own.target].kind = step_kind::tallied;
      own.kind = step_kind::read;
      continue;
    }
    own.kind = own.to == pair_end::first ? step_kind::pull : step_kind::push;
    own.fan = pairs.fan;
    own.below = pairs.below;
    own.target = pairs.target;
    own.over = pairs.over;
  }
  return steps;
}

/// `ids` are the steps of one plan. Returns those that would be fused if no other plan shared them.
inline std::vector<step_id> fusable_steps(const step_network& steps, std::span<const step_id> ids) {
  std::vector<step_id> fusable;
  for (const step_id id : ids) {
    const step& own = steps[id];
    if (own.kind != step_kind::carry) continue;
    u32 readers = 0;
    for (const step_id other : ids) {
      const step& reader = steps[other];
      readers += (reader.kind == step_kind::fan ? steps[reader.over] : reader).over == own.over;
    }
    if (!can_fuse(own, steps[own.over], readers)) continue;
    fusable.insert(fusable.end(), {id, own.over});
    if (steps[own.over].kind == step_kind::spread) fusable.push_back(own.target);
  }
  return fusable;
}

}  // namespace subcount::detail
