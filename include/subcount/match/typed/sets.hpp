// One worker's images of a typed pattern, and the sets of candidates that they leave. A set is made
// when it is first asked for, and kept until an image that it depends on changes.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/running/memory_budget.hpp"
#include "subcount/core/tables/bit_matrix.hpp"
#include "subcount/match/typed/plan.hpp"

namespace subcount::detail {

/// A table with a cell for each vertex of one type. It only saves time, so the walk does without it
/// if the memory limit leaves no room.
template <plain_data Cell>
class optional_table {
 public:
  /// Returns whether it has its cells, which start as `Cell{}`.
  bool open(index_range keys, memory_budget& budget) {
    return cells_.size() != 0 || (!is_refused_ && allocate(keys, budget));
  }

  Cell& operator[](vertex key) { return cells_[key - first_]; }
  [[nodiscard]] std::size_t size() const { return cells_.size(); }
  void clear() { std::fill(cells_.begin(), cells_.end(), Cell{}); }

 private:
  [[gnu::noinline]] bool allocate(index_range keys, memory_budget& budget) {
    try {
      share_ = {budget, keys.size() * sizeof(Cell)};
    } catch (const limit_exceeded&) {
      is_refused_ = true;
      return false;
    }
    first_ = keys.first;
    cells_.assign(keys.size(), Cell{});
    return true;
  }

  buffer<Cell> cells_;
  vertex first_ = 0;
  bool is_refused_ = false;
  memory_budget::share share_;
};

template <deferred<typed_plan> Plan>
class candidate_sets {
 public:
  candidate_sets(const Plan& plan, const typed_filter<typed_host>& filter, memory_budget& budget)
      : plan_(plan),
        lists_(filter.lists),
        fits_(filter.fits()),
        budget_(budget),
        states_(plan.sets.size()) {
    placed_at[max_pattern_vertices] = clock_;
  }

  SUBCOUNT_INLINE void place(unsigned v, vertex image) {
    images[v] = image;
    placed_at[v] = ++clock_;
  }

  [[nodiscard]] SUBCOUNT_INLINE bool is_image_of_any(vertex_set placed, vertex v) const {
    bool any = false;
    for (const unsigned u : members{placed}) any |= images[u] == v;
    return any;
  }

  /// Its members in order, with any images among them.
  SUBCOUNT_INLINE std::span<const vertex> list(u32 set) {
    if (!is_current(set)) make(set);
    return states_[set].members;
  }

  /// The members of a set that are no images.
  SUBCOUNT_INLINE u32 size(const sized_set& wanted) {
    const u32 set = wanted.set;
    const bool by_table = !is_current(set) && has_table(wanted);
    u32 size = by_table ? states_[set].sizes[images[plan_.sets[set].by]]
                        : static_cast<u32>(list(set).size());
    size -= wanted.taken;
    if (size == 0) return 0;
    for (const unsigned u : members{wanted.rivals})
      size -= by_table ? would_hold(set, images[u]) : holds(set, images[u]);
    return size;
  }

  /// Whether the size of a set can be read off for any image of its `by`. The table is filled once
  /// doing without it has cost a share of what filling it does.
  SUBCOUNT_INLINE bool has_table(const sized_set& wanted) {
    if (!plan_.upkeep[wanted.set].may_have_table) return false;
    const state& own = states_[wanted.set];
    return (own.is_filled && own.table_at == scope_time(wanted.set)) || buy_table(wanted);
  }
  /// If it `has_table`.
  u32 size_by_table(u32 set, vertex key) { return states_[set].sizes[key]; }

  std::array<vertex, max_pattern_vertices> images{};
  /// The time at which each vertex got its image. The last is for no vertex, and never changes.
  std::array<u64, max_pattern_vertices + 1> placed_at{};
  u64 steps = 0;

 private:
  struct state {
    buffer<vertex> members;
    u64 made_at = 0;
    /// A bit for each vertex of its type, from `first_marked` on.
    buffer<u64> marks;
    vertex first_marked = 0;
    bool is_marked = false;

    optional_table<u32> sizes;
    /// The arcs whose heads the table has counted.
    std::vector<index_range> counted;
    u64 table_at = 0;
    bool is_filled = false;
    u64 rent = 0;
    u64 price = 0;
  };

  [[nodiscard]] SUBCOUNT_INLINE bool is_current(u32 set) const {
    return states_[set].made_at == placed_at[plan_.upkeep[set].latest];
  }

  [[nodiscard]] SUBCOUNT_INLINE u64 scope_time(u32 set) const {
    const u32 parent = plan_.sets[set].parent;
    return placed_at[parent == no_set ? max_pattern_vertices : plan_.upkeep[parent].latest];
  }

  /// As many of the first of `list` as lie below the images of `bounds`.
  [[nodiscard]] SUBCOUNT_INLINE std::size_t size_within(std::span<const vertex> list,
                                                        vertex_set bounds) const {
    if (bounds == 0) return list.size();
    vertex limit = images[lowest(bounds)];
    for (const unsigned u : members{bounds}) limit = std::min(limit, images[u]);
    return count_below(list, limit);
  }

  [[nodiscard]] SUBCOUNT_INLINE index_range arcs_within(vertex v, u32 type,
                                                        vertex_set bounds) const {
    const index_range all = lists_.arcs(v, type);
    return {all.first, all.first + static_cast<u32>(size_within(lists_.heads(all), bounds))};
  }

  [[nodiscard]] bool has_link(index_range arcs, vertex v, const std::uint8_t* accepted) const {
    const u32 arc = arcs.first + static_cast<u32>(count_below(lists_.heads(arcs), v));
    return arc < arcs.last && lists_.head(arc) == v &&
           (accepted == nullptr || accepted[lists_.link(arc)] != 0);
  }

  /// The marks of a set that is current.
  SUBCOUNT_INLINE const u64* marks(u32 set) {
    state& own = states_[set];
    if (!own.is_marked) mark(own, plan_.sets[set].type);
    return own.marks.data();
  }

  [[gnu::noinline]] void mark(state& own, u32 type) {
    if (own.marks.size() == 0) {
      own.first_marked = lists_.vertices(type).first;
      own.marks.assign(words_for(lists_.vertices(type).size()), 0);
    }
    for (const vertex v : own.members) flip_bit(own.marks.data(), v - own.first_marked);
    own.is_marked = true;
    steps += own.members.size();
  }

  /// For a set that is current.
  SUBCOUNT_INLINE bool holds(u32 set, vertex v) {
    const u64* const bits = marks(set);
    const vertex bit = v - states_[set].first_marked;
    return bit < 64 * states_[set].marks.size() && has_bit(bits, bit);
  }

  /// For a set that has a table.
  bool would_hold(u32 set, vertex v) {
    const candidate_set& rule = plan_.sets[set];
    if ((fits_[v] & rule.filters) != rule.filters) return false;
    if (rule.parent != no_set && !holds(rule.parent, v)) return false;
    steps += typed_costs::per_search;
    return has_link(lists_.arcs(images[rule.by], rule.type), v, rule.accepted);
  }

  [[gnu::noinline]] void make(u32 set) {
    using enum candidate_set::relation;
    const candidate_set& rule = plan_.sets[set];
    state& own = states_[set];
    if (std::exchange(own.is_marked, false)) {
      for (const vertex v : own.members) own.marks[(v - own.first_marked) / 64] = 0;
    }
    own.made_at = placed_at[plan_.upkeep[set].latest];
    std::span<const vertex> wider;
    if (rule.parent != no_set) {
      wider = list(rule.parent);
      if (wider.empty()) return own.members.truncate(0);
    }
    const index_range arcs =
        rule.stands == any ? index_range{} : arcs_within(images[rule.by], rule.type, rule.bounds);
    const u64 before = steps;
    if (rule.parent == no_set) {
      keep_heads(arcs, rule.accepted, own.members,
                 [fits = fits_, filters = rule.filters](vertex v) {
                   return (fits[v] & filters) == filters;
                 });
    } else if (rule.stands == joined && arcs.size() <= typed_costs::per_search * wider.size()) {
      keep_heads(arcs, rule.accepted, own.members,
                 [bits = marks(rule.parent), first = states_[rule.parent].first_marked](vertex v) {
                   return has_bit(bits, v - first);
                 });
    } else {
      keep_by_search(wider.first(size_within(wider, rule.bounds)), arcs, rule, own.members);
    }
    steps += typed_costs::per_list;
    own.rent += steps - before;
  }

  template <std::predicate<vertex> Keep>
  SUBCOUNT_INLINE void keep_heads(index_range arcs, const std::uint8_t* accepted,
                                  buffer<vertex>& kept, Keep keep) {
    kept.reset(arcs.size());
    vertex* const out = kept.data();
    std::size_t size = 0;
    if (accepted == nullptr) {
      for (const vertex v : lists_.heads(arcs)) size += keep(out[size] = v);
    } else {
      for (u32 arc = arcs.first; arc < arcs.last; ++arc)
        size += keep(out[size] = lists_.head(arc)) & accepted[lists_.link(arc)];
    }
    kept.truncate(size);
    steps += arcs.size();
  }

  /// Looks for each of `wider` among the heads of `arcs`: by halving if those are many more, and
  /// otherwise by walking both lists.
  void keep_by_search(std::span<const vertex> wider, index_range arcs, const candidate_set& rule,
                      buffer<vertex>& kept) {
    const bool is_wanted = rule.stands == candidate_set::relation::joined;
    const bool by_halving = arcs.size() > typed_costs::per_search * wider.size();
    steps += by_halving ? typed_costs::per_search * wider.size() : 2 * (arcs.size() + wider.size());
    kept.reset(wider.size());
    std::size_t size = 0;
    for (const vertex v : wider) {
      while (!by_halving && arcs.first < arcs.last && lists_.head(arcs.first) < v) ++arcs.first;
      const bool is_joined = by_halving ? has_link(arcs, v, rule.accepted)
                                        : arcs.first < arcs.last && lists_.head(arcs.first) == v;
      kept[size] = v;
      size += is_joined == is_wanted;
    }
    kept.truncate(size);
  }

  /// Each member of the parent adds one to the size for each of its neighbours.
  [[gnu::noinline]] bool buy_table(const sized_set& wanted) {
    const candidate_set& rule = plan_.sets[wanted.set];
    const set_upkeep& upkeep = plan_.upkeep[wanted.set];
    state& own = states_[wanted.set];
    if (size_of(wanted.rivals) > typed_costs::most_searched_rivals) return false;
    const auto for_each_list = [&](auto visit) {
      if (rule.parent != no_set) {
        for (const vertex v : list(rule.parent)) visit(v);
        return;
      }
      const index_range all = lists_.vertices(rule.type);
      for (vertex v = all.first; v < all.last; ++v) {
        if ((fits_[v] & rule.filters) == rule.filters) visit(v);
      }
    };
    if (std::exchange(own.table_at, scope_time(wanted.set)) != own.table_at) {
      own.is_filled = false;
      own.rent = own.price = 0;
      for_each_list([&](vertex v) { own.price += 2 + lists_.arcs(v, upkeep.key_type).size(); });
    }
    if (own.rent * typed_costs::table_price_per_rent < own.price ||
        !own.sizes.open(lists_.vertices(upkeep.key_type), budget_))
      return false;

    clear_table(own);
    for_each_list([&](vertex v) {
      const index_range arcs =
          own.counted.emplace_back(arcs_within(v, upkeep.key_type, upkeep.key_bounds));
      const std::uint8_t* const accepted = upkeep.accepted_back;
      for (u32 arc = arcs.first; arc < arcs.last; ++arc)
        own.sizes[lists_.head(arc)] += accepted == nullptr ? 1 : accepted[lists_.link(arc)];
      steps += typed_costs::per_list + arcs.size();
    });
    return own.is_filled = true;
  }

  void clear_table(state& own) {
    u64 additions = 0;
    for (const index_range arcs : own.counted) additions += arcs.size();
    if (additions * typed_costs::cleared_cells_per_addition >= own.sizes.size()) {
      own.sizes.clear();
    } else {
      for (const index_range arcs : own.counted) {
        for (const vertex key : lists_.heads(arcs)) own.sizes[key] = 0;
      }
    }
    own.counted.clear();
  }

  const Plan& plan_;
  const type_lists& lists_;
  const u16* fits_;
  memory_budget& budget_;
  std::vector<state> states_;
  u64 clock_ = 1;
};

}  // namespace subcount::detail
