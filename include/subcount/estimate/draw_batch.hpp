// Draws many maps of one tree side by side, a vertex at a time, and finds the other edges among
// their images. A draw is mostly waiting for memory, and this way many loads wait at once.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>

#include "subcount/core/random.hpp"
#include "subcount/estimate/edge_filter.hpp"
#include "subcount/estimate/tree_tables.hpp"

namespace subcount::detail {

/// What all workers draw from.
template <deferred<ranked_graph> Graph>
struct tree_urn {
  tree_urn(const Graph& own, std::vector<rooted_tree> trees, job& work)
      : g(own), tables(own, std::move(trees), work), edges(own, work) {}

  const Graph& g;
  tree_tables<Graph> tables;
  edge_filter edges;
};

template <deferred<ranked_graph> Graph>
class draw_batch {
 public:
  static constexpr unsigned capacity = sampling_costs::batch_size;

  explicit draw_batch(const tree_urn<Graph>& urn) : urn_(urn) {}

  /// Makes `count` draws of a tree that has maps, and keeps those that merge no vertices.
  void draw(std::size_t tree, unsigned count, random_source& source) {
    random_source random = source;  // a copy can stay in a register
    tree_ = &urn_.tables.trees[tree];
    count_ = count;
    draw_roots(urn_.tables.roots(tree), random);
    for (unsigned v = 1; v < order(); ++v) {
      if (v <= tree_->inner_vertices) load_records(v - 1);
      v < tree_->inner_vertices ? draw_steps(v, urn_.tables.steps(tree, v), random)
                                : draw_leaves(v, random);
    }
    keep_embeddings();
    for (unsigned v = tree_->inner_vertices; v < order(); ++v) load_records(v);
    for (unsigned v = 1; v < order(); ++v)
      std::fill_n(earlier_[v], capacity, static_cast<u16>(only(tree_->parent[v])));
    source = random;
  }

  /// Finds every edge among the images of each kept draw.
  void find_all_edges() {
    tree_->shape.complement().for_each_edge([&](unsigned u, unsigned v) { find_edges(u, v); });
  }

  /// Keeps only the draws that join the images of `u` and of a later `v`.
  void require_edge(unsigned u, unsigned v) {
    find_edges(u, v);
    unsigned size = 0;
    for (const u16 draw : kept()) {
      kept_[size] = draw;
      size += contains(earlier_[v][draw], u);
    }
    kept_count_ = size;
  }

  [[nodiscard]] unsigned order() const { return tree_->shape.order; }
  [[nodiscard]] std::span<const u16> kept() const { return {kept_, kept_count_}; }
  [[nodiscard]] vertex image(unsigned v, unsigned draw) const { return images_[v][draw]; }
  /// The vertices before `v` whose images are known to be joined to its own.
  [[nodiscard]] vertex_set earlier_neighbors(unsigned v, unsigned draw) const {
    return earlier_[v][draw];
  }

 private:
  static constexpr vertex nowhere = ~vertex{0};

  /// `chosen` if `holds`, and else `otherwise`. A branch here would be mispredicted half the time.
  static u32 select(bool holds, u32 chosen, u32 otherwise) {
    return otherwise ^ ((chosen ^ otherwise) & -static_cast<u32>(holds));
  }

  void place(unsigned v, unsigned draw, vertex image) {
    images_[v][draw] = image;
    prefetch_line(&urn_.edges.records[image]);
  }

  void load_records(unsigned v) {
    const vertex_record* const all = urn_.edges.records.data();
    for (unsigned draw = 0, count = count_; draw < count; ++draw)
      records_[v][draw] = all[images_[v][draw]];
  }

  SUBCOUNT_INLINE void draw_roots(std::span<const root_slot> slots, random_source& random) {
    const unsigned count = count_;
    for (unsigned draw = 0; draw < count; ++draw) {
      const slot_and_coin cast(random.bits(), slots.size());
      slots_[draw] = cast.slot;
      coins_[draw] = cast.coin;
      prefetch_line(&slots[cast.slot]);
    }
    for (unsigned draw = 0; draw < count; ++draw) {
      const root_slot slot = slots[slots_[draw]];
      place(0, draw, select(coins_[draw] < slot.own_coins, slots_[draw], slot.alias));
    }
  }

  /// One of the slots of `from` after its first, or the first if it has no other.
  static slot_and_coin other_slot(const vertex_record& from, random_source& random) {
    slot_and_coin cast(random.bits(), from.degree - 1);
    cast.slot += from.first_arc + (from.degree > 1);
    return cast;
  }

  SUBCOUNT_INLINE void draw_steps(unsigned v, const step_slot* slots, random_source& random) {
    const unsigned count = count_;
    const unsigned parent = tree_->parent[v];
    const vertex_record* const from = records_[parent];
    const vertex* const grandparents = images_[tree_->parent[parent]];
    for (unsigned draw = 0; draw < count; ++draw) {
      const slot_and_coin cast = other_slot(from[draw], random);
      slots_[draw] = cast.slot;
      coins_[draw] = cast.coin;
      prefetch_line(&slots[from[draw].first_arc]);
      prefetch_line(&slots[cast.slot]);
    }
    for (unsigned draw = 0; draw < count; ++draw) {
      const vertex back = parent != 0 ? grandparents[draw] : nowhere;
      const step_slot heaviest = slots[from[draw].first_arc];
      const auto step = [&](u32 slot, u32 coin) {
        const vertex other = select(coin < slots[slot].own_coins, slots[slot].own, slots[slot].alias);
        const bool is_heaviest = static_cast<u32>(random.bits()) <= heaviest.own_coins;
        return select(is_heaviest, select(heaviest.own != back, heaviest.own, other), other);
      };
      vertex image = step(slots_[draw], coins_[draw]);
      while (image == back) {
        const slot_and_coin again = other_slot(from[draw], random);
        image = step(again.slot, again.coin);
      }
      place(v, draw, image);
    }
  }

  SUBCOUNT_INLINE void draw_leaves(unsigned v, random_source& random) {
    const unsigned count = count_;
    const vertex* const targets = urn_.g.targets();
    const vertex_record* const from = records_[tree_->parent[v]];
    const vertex_set rivals = tree_->shape.neighbors(tree_->parent[v]) & first_vertices(v);
    const auto any_arc = [&](unsigned draw) {
      return from[draw].first_arc + static_cast<u32>(random.below(from[draw].degree));
    };
    for (unsigned draw = 0; draw < count; ++draw)
      prefetch_line(&targets[slots_[draw] = any_arc(draw)]);
    for (unsigned draw = 0; draw < count; ++draw) {
      const auto is_taken = [&](vertex image) {
        unsigned owners = 0;
        for (const unsigned rival : members{rivals}) owners += images_[rival][draw] == image;
        return owners != 0;
      };
      vertex image = targets[slots_[draw]];
      while (is_taken(image)) image = targets[any_arc(draw)];
      place(v, draw, image);
    }
  }

  void keep_embeddings() {
    u32 merged[capacity] = {};
    tree_->shape.complement().for_each_edge([&](unsigned u, unsigned v) {
      for (unsigned draw = 0; draw < capacity; ++draw)
        merged[draw] |= images_[u][draw] == images_[v][draw];
    });
    unsigned size = 0;
    for (unsigned draw = 0; draw < count_; ++draw) {
      kept_[size] = static_cast<u16>(draw);
      size += merged[draw] == 0;
    }
    kept_count_ = size;
  }

  void find_edges(unsigned u, unsigned v) {
    const u64* const words = urn_.edges.words.data();
    const vertex first_in_core = urn_.edges.first_in_core;
    const auto lower_end = [&](unsigned draw) -> const vertex_record& {
      return records_[select(images_[u][draw] < images_[v][draw], u, v)][draw];
    };
    unsigned doubts = 0;
    for (const u16 draw : kept()) {
      const vertex low = std::min(images_[u][draw], images_[v][draw]);
      const vertex high = images_[u][draw] ^ images_[v][draw] ^ low;
      const auto bit = words[edge_filter::word_of(lower_end(draw), high)] >> high % 64 & 1;
      earlier_[v][draw] |= static_cast<u16>(bit << u);
      slots_[doubts] = draw;
      doubts += static_cast<unsigned>(bit) & (low < first_in_core);
    }
    const std::span<const u32> doubted(slots_, doubts);
    const auto list_of = [&](unsigned draw) {
      return std::span(urn_.g.targets() + lower_end(draw).first_arc, lower_end(draw).degree);
    };
    for (const u32 draw : doubted) prefetch_line(&list_of(draw).back());
    for (const u32 draw : doubted) {
      const std::span<const vertex> list = list_of(draw);
      const vertex high = std::max(images_[u][draw], images_[v][draw]);
      const bool is_false = list[count_below(list.first(list.size() - 1), high)] != high;
      earlier_[v][draw] ^= static_cast<u16>(vertex_set{is_false} << u);
    }
  }

  const tree_urn<Graph>& urn_;
  const rooted_tree* tree_ = nullptr;
  unsigned count_ = 0;
  unsigned kept_count_ = 0;
  // These are by vertex of the tree, and then by draw.
  vertex images_[max_pattern_vertices][capacity]{};
  vertex_record records_[max_pattern_vertices][capacity];
  u16 earlier_[max_pattern_vertices][capacity]{};
  // These are by draw, and hold what one pass leaves for the next.
  u32 slots_[capacity];
  u32 coins_[capacity];
  u16 kept_[capacity];
};

}  // namespace subcount::detail
