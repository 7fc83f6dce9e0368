// From an argument of the command to a template argument of the library.
#pragma once

#include <subcount/query/orbits.hpp>

namespace cli {

constexpr subcount::occurrence occurrence_of(bool induced) {
  return induced ? subcount::occurrence::induced : subcount::occurrence::subgraph;
}

/// Calls `call<K>()` with K equal to `k`, which is from 3 to `Largest`.
template <int Largest, int K = 3>
auto with_order(unsigned k, auto call) {
  if constexpr (K < Largest) {
    if (k != K) return with_order<Largest, K + 1>(k, call);
  }
  return call.template operator()<K>();
}

/// Calls `call<K, Which>()` for a count of orbits.
template <int Largest>
auto with_orbits(unsigned k, bool induced, auto call) {
  return with_order<Largest>(k, [&]<int K>() {
    return induced ? call.template operator()<K, subcount::occurrence::induced>()
                   : call.template operator()<K, subcount::occurrence::subgraph>();
  });
}

}  // namespace cli
