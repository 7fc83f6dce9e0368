// Finds the patterns that pinned_walk.hpp should count, and lays out their trees.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "subcount/homomorphism/circuit.hpp"
#include "subcount/homomorphism/weighted_pattern.hpp"
#include "subcount/pattern/induced_paths.hpp"

namespace subcount::detail {

/// Adds the branch of the tree on `within` that starts at `v`, unless an equal one is there, and
/// returns its index.
inline std::size_t add_branch(const weighted_pattern& p, vertex_set within, unsigned v,
                              piece& pinned) {
  branch own{v, contains(p.arcs.out(pinned.pin), v)};
  within &= ~only(v);
  for (const unsigned child : members{p.arcs.out(v) & within}) {
    own.children.push_back(add_branch(p, within, child, pinned));
  }
  std::vector<branch>& all = pinned.branches;
  std::sort(own.children.begin(), own.children.end(), [&](std::size_t a, std::size_t b) {
    return all[a].distance != all[b].distance ? all[a].distance < all[b].distance : a < b;
  });
  if (!own.next_to_pin) own.distance = all[own.children.front()].distance + 1;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (all[i].next_to_pin == own.next_to_pin && all[i].children == own.children &&
        p.vertex_weights[all[i].vertex] == p.vertex_weights[v]) {
      return i;
    }
  }
  all.push_back(std::move(own));
  return all.size() - 1;
}

/// A pinned piece for `p` on `vertices`, if that needs width 2 and one of `pins` meets all its
/// cycles. No vertex may cut it.
inline std::optional<piece> pin(const weighted_pattern& p, vertex_set vertices, vertex_set pins) {
  small_graph shape{p.arcs.order};
  for (const unsigned u : members{vertices}) {
    if ((p.arcs.out(u) & vertices) != (p.arcs.in(u)&vertices)) return std::nullopt;
    for (const unsigned v : members{p.arcs.out(u) & vertices}) {
      if (p.arc_weights[u][v] != 0) return std::nullopt;
      shape.add_edge(u, v);
    }
  }
  if (longest_induced_cycle(shape) <= longest_easy_cycle) return std::nullopt;

  const graph_model typical;
  std::optional<piece> best;
  for (const unsigned pin : members{pins}) {
    const vertex_set tree = vertices & ~only(pin);
    if (shape.edge_count() - shape.degree(pin) + 1 != size_of(tree)) continue;
    for (const unsigned center : members{tree}) {
      piece option{p.arcs.restricted_to(vertices), vertices, 1, {}, pin};
      add_branch(p, tree, center, option);
      if (!best || pinned_steps(option, typical) < pinned_steps(*best, typical)) best = option;
    }
  }
  for (const unsigned v : members{best ? vertices : 0}) {
    const bool read = v == best->pin || std::ranges::count(best->branches, v, &branch::vertex) != 0;
    if (read && p.vertex_weights[v] != 0) {
      best->factors.push_back({p.vertex_weights[v], {static_cast<std::uint8_t>(v)}});
    }
  }
  return best;
}

}  // namespace subcount::detail
