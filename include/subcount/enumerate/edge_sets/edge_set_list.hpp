// Lists edge k-graphlets and k-subtrees.
#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "subcount/core/running/job.hpp"
#include "subcount/core/running/visitor.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/enumerate/edge_sets/edge_instance.hpp"
#include "subcount/enumerate/edge_sets/edge_walk.hpp"
#include "subcount/enumerate/edge_sets/trimming.hpp"
#include "subcount/enumerate/listing.hpp"
#include "subcount/enumerate/seeds.hpp"
#include "subcount/enumerate/solution_size.hpp"
#include "subcount/graph/ranking/ranked_form.hpp"

namespace subcount::detail {

template <class Visitor, class V, std::size_t Extent = std::dynamic_extent>
concept edge_set_visitor = visitor_of<Visitor, const std::span<const std::array<V, 2>, Extent>&>;

template <edge_set_kind Kind, vertex_descriptor V, std::size_t Extent,
          edge_set_visitor<V, Extent> Visitor>
class edge_set_lister {
 public:
  static constexpr edge_set_kind kind = Kind;
  static constexpr unsigned levels = 1;

  edge_set_lister(const edge_instance& instance, const listing<V, Visitor>& out, unsigned worker,
                  std::size_t k)
      : instance_(instance),
        out_(out),
        worker_(worker),
        batch_(k),
        path_(make_slots<hop, Extent>(k)) {}

  void place(std::size_t slot, directed_edge edge) {
    batch_.place(slot, {out_.names[edge.tail], out_.names[edge.head]});
  }

  void widen(std::span<const directed_edge>) {}
  void narrow(std::span<const directed_edge>) {}

  void finish(std::span<const directed_edge> edges, std::size_t) {
    const V* const names = out_.names.data();
    const auto write = [&](directed_edge edge, named_edge& last) {
      last = {names[edge.tail], names[edge.head]};
      return Kind != edge_set_kind::tree || !instance_.is_inside(edge.head);
    };
    batch_.complete(out_.work, edges, write, [&](std::span<const named_edge, Extent> solution) {
      call_visitor(out_.visitor, worker_, solution);
    });
  }

  void take_far(const trimming& tree, std::size_t first_slot) {
    for (u32 node = tree.rim(); node < tree.size(); ++node) {
      const vertex u = tree[node].v;
      const auto heads = instance_.neighbors(u, tree[node].predecessors, instance_.degree(u));
      if (heads.empty()) continue;
      far_.reset(heads.size());
      for (std::size_t i = 0; i < heads.size(); ++i) far_[i] = {u, heads[i]};
      follow_shortest_paths(tree, node, first_slot);
    }
  }

 private:
  using named_edge = std::array<V, 2>;

  /// The head of a slot's edge, and which of its predecessors is the tail.
  struct hop {
    u32 node;
    u32 choice;
  };

  /// Walks back from `rim_node` in every way. No way is a dead end.
  void follow_shortest_paths(const trimming& tree, u32 rim_node, std::size_t first_slot) {
    const std::size_t last_slot = path_.size() - 2;
    std::size_t slot = last_slot;
    path_[slot] = {rim_node, 0};
    for (;;) {
      for (;; --slot) {
        const auto [node, choice] = path_[slot];
        const vertex tail = instance_.neighbors(tree[node].v, choice, choice + 1)[0];
        place(slot, {tail, tree[node].v});
        if (slot == first_slot) break;
        path_[slot - 1] = {tree.number_of(tail), 0};
      }
      finish(far_, 1);
      while (++path_[slot].choice == tree[path_[slot].node].predecessors) {
        if (slot++ == last_slot) return;
      }
    }
  }

  const edge_instance& instance_;
  const listing<V, Visitor>& out_;
  unsigned worker_;
  solution_batch<named_edge, Extent> batch_;
  slots<hop, Extent> path_;  // by slot
  buffer<directed_edge> far_;
};

/// Lists the solutions with `k` >= 1 edges.
template <edge_set_kind Kind, std::size_t Extent = std::dynamic_extent, vertex_descriptor V,
          edge_set_visitor<V, Extent> Visitor>
listing_outcome list_edge_sets(const ranked_form<V>& ready, job& work, std::size_t k,
                               Visitor& visitor) {
  using walk_type = edge_walk<edge_set_lister<Kind, V, Extent, Visitor>, Extent>;
  const ranked_graph& g = ready.ranked();
  const listing<V, Visitor> out(ready, work, visitor);
  size_for_visitor<Visitor>(work, growth_work(g, k - 1));
  per_worker<walk_type> walks(work);
  return run_listing(walks, [&] {
    for_each_seed(g, work, extent_of(Kind, k), [&](unsigned worker, seed_edge task) {
      walks.get(worker, g, work, k, out, worker, k).run(task);
    });
  });
}

}  // namespace subcount::detail
