// Draws many maps of one tree side by side, a vertex at a time, and finds the other edges among
// their images.
//
// Each step is a few short passes over all draws. Those that only compute are turned into vector
// instructions, and those that read the graph ask for all their memory before they wait for any.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>

#include "subcount/core/random.hpp"
#include "subcount/estimate/edge_filter.hpp"
#include "subcount/estimate/tree_tables.hpp"

namespace subcount::detail {

/// What all workers draw from.
template <deferred<ranked_graph> Graph>
struct tree_urn {
  tree_urn(const Graph& own, std::vector<rooted_tree> trees, job& work)
      : g(own), tables(own, std::move(trees), work), edges(own, work), kernels(work.kernels()) {}

  const Graph& g;
  tree_tables<Graph> tables;
  edge_filter edges;
  const kernel_set& kernels;
};

template <deferred<ranked_graph> Graph>
class draw_batch {
 public:
  static constexpr std::size_t size = sampling_costs::batch_size;

  explicit draw_batch(const tree_urn<Graph>& urn) : urn_(urn), numbers_(size + kernel_overread) {
    std::iota(numbers_.begin(), numbers_.end(), 0);
  }

  /// Draws a tree that has maps, and keeps those of the first `count` draws that merge no vertices.
  void draw(std::size_t tree, u32 count, random_source& source) {
    random_source random = source;  // a copy can stay in a register
    tree_ = &urn_.tables.trees[tree];
    draw_roots(urn_.tables.roots(tree), random);
    for (unsigned v = 1; v < order(); ++v) {
      if (v <= tree_->inner_vertices) load_records(v - 1);
      v < tree_->inner_vertices ? draw_steps(v, urn_.tables.steps(tree, v), random)
                                : draw_leaves(v, random);
      at_[v].earlier.fill(only(tree_->parent[v]));
    }
    source = random;

    column keeps;
    for (u32 draw = 0; draw < size; ++draw) keeps[draw] = draw < count;
    tree_->shape.complement().for_each_edge([&](unsigned u, unsigned v) {
      for (std::size_t i = 0; i < size; ++i) keeps[i] &= at_[u].image[i] != at_[v].image[i];
    });
    keeps_ = keeps;
    for (unsigned v = tree_->inner_vertices; v < order(); ++v) load_records(v);
  }

  /// Finds every edge among the images of each kept draw.
  void find_all_edges() {
    tree_->shape.complement().for_each_edge([&](unsigned u, unsigned v) { find_edges(u, v); });
  }

  /// Keeps only the draws in which the images of `u` and of a later `v` are joined, or are not.
  void require(unsigned u, unsigned v, bool is_joined) {
    find_edges(u, v);
    const u32 unwanted = is_joined ? 0 : 1;
    for (std::size_t i = 0; i < size; ++i) keeps_[i] &= at_[v].earlier[i] >> u ^ unwanted;
  }

  /// Finds out whether they are joined, in each kept draw.
  void find_edges(unsigned u, unsigned v) {
    column joined{};
    if (std::accumulate(keeps_.begin(), keeps_.end(), 0U) <= sampling_costs::few_kept_draws) {
      search_lists(at_[u], at_[v], kept(), joined);
    } else {
      test_bits(at_[u], at_[v], joined);
    }
    for (std::size_t i = 0; i < size; ++i) at_[v].earlier[i] |= joined[i] << u;
  }

  /// The draws that are kept. The list lasts until the next call of any kind that changes the
  /// batch.
  [[nodiscard]] std::span<const u32> kept() { return where(keeps_); }

  [[nodiscard]] unsigned order() const { return tree_->shape.order; }
  [[nodiscard]] vertex image(unsigned v, u32 draw) const { return at_[v].image[draw]; }
  /// The vertices before `v` whose images are known to be joined to its own.
  [[nodiscard]] vertex_set earlier_neighbors(unsigned v, u32 draw) const {
    return at_[v].earlier[draw];
  }

 private:
  /// A number for each draw.
  using column = std::array<u32, size>;

  /// The images of one vertex of the tree, with the fields of their `vertex_record`s.
  struct images {
    column image;
    column first_arc;
    column degree;
    column first_word;
    column last_bit;
    column earlier;
  };

  static constexpr vertex nowhere = ~vertex{0};

  /// `chosen` if `holds`, and else `otherwise`. A branch here would be mispredicted half the time.
  static u32 select(bool holds, u32 chosen, u32 otherwise) {
    return otherwise ^ ((chosen ^ otherwise) & -static_cast<u32>(holds));
  }

  /// Ranks have 31 bits, and every vector unit can compare signed numbers.
  static bool is_lower(vertex a, vertex b) {
    return static_cast<std::int32_t>(a) < static_cast<std::int32_t>(b);
  }

  /// The draws whose flag is 1 and not 0.
  std::span<const u32> where(const column& flags) {
    return {listed_.data(),
            urn_.kernels.keep_marked(numbers_.slice(0, size), flags.data(), 1, listed_.data())};
  }

  void load_records(unsigned v) {
    const vertex_record* const records = urn_.edges.records.data();
    images& own = at_[v];
    if (urn_.edges.is_large) {
      for (const vertex image : own.image) prefetch_line(&records[image]);
    }
    for (std::size_t i = 0; i < size; ++i) {
      const vertex_record record = records[own.image[i]];
      own.first_arc[i] = record.first_arc;
      own.degree[i] = record.degree;
      own.first_word[i] = record.first_word;
      own.last_bit[i] = record.last_bit;
    }
  }

  SUBCOUNT_INLINE void draw_roots(std::span<const root_slot> table, random_source& random) {
    std::array<slot_and_coin, size> casts;
    for (slot_and_coin& cast : casts) {
      cast = cast_for(table.size(), random.bits());
      prefetch_line(&table[cast.slot]);
    }
    for (std::size_t i = 0; i < size; ++i) {
      const root_slot slot = table[casts[i].slot];
      at_[0].image[i] = select(casts[i].coin < slot.own_coins, casts[i].slot, slot.alias);
    }
  }

  SUBCOUNT_INLINE void draw_steps(unsigned v, const step_slot* table, random_source& random) {
    const unsigned parent = tree_->parent[v];
    const images& from = at_[parent];
    // One of the slots after the first, or the first if there is no other.
    const auto other_slot = [&](std::size_t i) {
      slot_and_coin cast = cast_for(from.degree[i] - 1, random.bits());
      cast.slot += from.first_arc[i] + (from.degree[i] > 1);
      return cast;
    };
    std::array<slot_and_coin, size> casts;
    for (std::size_t i = 0; i < size; ++i) {
      casts[i] = other_slot(i);
      table[from.first_arc[i]].prefetch();
      table[casts[i].slot].prefetch();
    }
    for (std::size_t i = 0; i < size; ++i) {
      const vertex back = parent != 0 ? at_[tree_->parent[parent]].image[i] : nowhere;
      const step_slot& heaviest = table[from.first_arc[i]];
      for (slot_and_coin cast = casts[i];; cast = other_slot(i)) {
        const step_slot& slot = table[cast.slot];
        const vertex other = select(cast.coin < slot.own_coins, slot.own, slot.alias);
        const vertex first = select(heaviest.own != back, heaviest.own, other);
        at_[v].image[i] =
            select(static_cast<u32>(random.bits()) <= heaviest.own_coins, first, other);
        if (at_[v].image[i] != back) break;
      }
    }
  }

  SUBCOUNT_INLINE void draw_leaves(unsigned v, random_source& random) {
    const vertex* const targets = urn_.g.targets();
    const images& from = at_[tree_->parent[v]];
    const vertex_set rivals = tree_->shape.neighbors(tree_->parent[v]) & first_vertices(v);
    const auto any_arc = [&](std::size_t i) {
      return from.first_arc[i] + static_cast<u32>(random.below(from.degree[i]));
    };
    column own;
    for (std::size_t i = 0; i < size; ++i) prefetch_line(&targets[own[i] = any_arc(i)]);
    for (u32& each : own) each = targets[each];
    column is_taken{};
    for (const unsigned rival : members{rivals}) {
      for (std::size_t i = 0; i < size; ++i) is_taken[i] |= at_[rival].image[i] == own[i];
    }
    for (std::span<const u32> again = where(is_taken); !again.empty();) {
      std::size_t count = 0;
      for (const u32 draw : again) own[draw] = targets[any_arc(draw)];
      for (const u32 draw : again) {
        u32 owners = 0;
        for (const unsigned rival : members{rivals}) owners |= at_[rival].image[draw] == own[draw];
        listed_[count] = draw;
        count += owners;
      }
      again = again.first(count);
    }
    at_[v].image = own;
  }

  void test_bits(const images& a, const images& b, column& joined) {
    column high;
    column word;
    column doubts;
    const vertex first_in_core = urn_.edges.first_in_core;
    for (std::size_t i = 0; i < size; ++i) {
      const bool from_a = is_lower(a.image[i], b.image[i]);
      high[i] = select(from_a, b.image[i], a.image[i]);
      word[i] = edge_filter::word_of(select(from_a, a.first_word[i], b.first_word[i]),
                                     select(from_a, a.last_bit[i], b.last_bit[i]), high[i]);
      doubts[i] = keeps_[i] & is_lower(select(from_a, a.image[i], b.image[i]), first_in_core);
    }
    const u64* const words = urn_.edges.words.data();
    if (urn_.edges.is_large) {
      for (const u32 each : word) prefetch_line(&words[each]);
    }
#pragma GCC unroll 4
    for (std::size_t i = 0; i < size; ++i)
      joined[i] = (words[word[i]] & u64{1} << high[i] % 64) != 0;
    for (std::size_t i = 0; i < size; ++i) doubts[i] &= joined[i];
    if (doubts != column{}) search_lists(a, b, where(doubts), joined);
  }

  /// Looks for the higher image of each of some `draws` in the list of the lower.
  void search_lists(const images& a, const images& b, std::span<const u32> draws,
                    column& joined) const {
    const auto list_of = [&](u32 i) {
      const bool from_a = a.image[i] < b.image[i];
      return std::span(urn_.g.targets() + select(from_a, a.first_arc[i], b.first_arc[i]),
                       select(from_a, a.degree[i], b.degree[i]));
    };
    for (const u32 i : draws) prefetch_line(&list_of(i).back());
    for (const u32 i : draws) {
      const std::span<const vertex> list = list_of(i);
      const vertex high = std::max(a.image[i], b.image[i]);
      joined[i] = list[count_below(list.first(list.size() - 1), high)] == high;
    }
  }

  const tree_urn<Graph>& urn_;
  const rooted_tree* tree_ = nullptr;
  std::array<images, max_pattern_vertices> at_{};
  column keeps_{};
  buffer<u32> numbers_;  // of the draws, in order
  std::array<u32, size + kernel_overrun> listed_{};
};

}  // namespace subcount::detail
