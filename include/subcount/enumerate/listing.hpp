// What the sinks that list share: the caller's vertices, and the caller's visitor.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/core/running/visitor.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/enumerate/solution_size.hpp"
#include "subcount/graph/ranking/ranked_form.hpp"

namespace subcount::detail {

template <vertex_descriptor V, std::destructible Visitor>
struct listing {
  listing(const ranked_form<V>& ready, const job& owner, Visitor& callback)
      : work(owner), visitor(callback) {
    names.reserve(ready.ranked().vertex_count());
    for (vertex v = 0; v < ready.ranked().vertex_count(); ++v)
      names.push_back(ready.descriptor_of(v));
  }

  const job& work;
  Visitor& visitor;
  std::vector<V> names;  // by rank
};

struct listing_outcome {
  bool is_whole = true;  // the visitor did not stop it
  u64 steps = 0;         // apart from O(n + m) to set out
};

/// Runs `list()`, which makes and uses `walks`.
template <std::destructible Walk, std::invocable List>
listing_outcome run_listing(per_worker<Walk>& walks, List list) {
  listing_outcome outcome{until_stopped(list)};
  walks.for_each([&](const Walk& walk) { outcome.steps += walk.steps(); });
  return outcome;
}

/// A few solutions that differ in their last members only. A batch is written before any of it is
/// visited, because a vector load that overlaps a fresh narrow store stalls the processor for
/// several times the cost of a solution.
template <std::regular Member, std::size_t Extent>
class solution_batch {
 public:
  using solution = std::span<const Member, Extent>;

  explicit solution_batch(std::size_t k)
      : k_(k), capacity_(plain_data<Member> && k <= 12 ? 16 : 1), members_(capacity_ * k) {}

  void place(std::size_t slot, const Member& member) {
    const Member value = member;
    for (std::size_t row = 0; row < capacity_; ++row) members_[row * k_ + slot] = value;
  }

  /// For each of `items`, `write(item, last)` sets the last member and returns whether that makes a
  /// solution. If so, `visit(solution)` follows, in the same order.
  template <plain_data Item, std::predicate<Item, Member&> Write, std::invocable<solution> Visit>
  void complete(const job& work, std::span<const Item> items, Write write, Visit visit) {
    const std::size_t k = k_;
    Member* const first = members_.data();
    while (!items.empty()) {
      work.poll();
      const std::size_t size = std::min(items.size(), capacity_);
      Member* end = first;
      for (const Item item : items.first(size)) end += k * write(item, end[k - 1]);
      for (const Member* row = first; row != end; row += k) visit(solution(row, k));
      items = items.subspan(size);
    }
  }

 private:
  std::size_t k_;
  std::size_t capacity_;
  std::vector<Member> members_;
};

/// A small solution of known size is not written out at all. It is a local array, which the
/// compiler keeps in registers, and it can take out of the loop whatever the visitor does with the
/// members that stay.
template <std::regular Member, std::size_t Extent>
  requires(plain_data<Member> && Extent <= most_fixed_slots)
class solution_batch<Member, Extent> {
 public:
  using solution = std::span<const Member, Extent>;

  explicit solution_batch(std::size_t) {}

  void place(std::size_t slot, const Member& member) { members_[slot] = member; }

  template <plain_data Item, std::predicate<Item, Member&> Write, std::invocable<solution> Visit>
  SUBCOUNT_VISITOR_LOOP void complete(const job& work, std::span<const Item> items, Write write,
                                      Visit visit) const {
    constexpr std::size_t between_polls = 256;
    while (!items.empty()) {
      work.poll();
      const std::size_t size = std::min(items.size(), between_polls);
      std::array<Member, Extent> own = unrolled_copy(std::make_index_sequence<Extent>{});
      for (const Item item : items.first(size)) {
        if (write(item, own.back())) visit(solution(own));
      }
      items = items.subspan(size);
    }
  }

 private:
  /// Member by member, since one of them has just been stored.
  template <std::size_t... Slots>
  [[nodiscard]] std::array<Member, Extent> unrolled_copy(std::index_sequence<Slots...>) const {
    return {members_[Slots]...};
  }

  std::array<Member, Extent> members_{};
};

}  // namespace subcount::detail
