// Sums by class. Each worker adds under the numbering that its walk happens to have, and only the
// keys that differ are then made canonical.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <mutex>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/prefetch.hpp"
#include "subcount/core/running/crew.hpp"
#include "subcount/core/running/memory_budget.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/typed_census/classifier.hpp"
#include "subcount/typed_census/team_exchange.hpp"

namespace subcount::detail {

/// Counts by class, with their share of the memory limit.
template <class_key Key>
struct class_list {
  buffer<counted_class<Key>> all;
  memory_budget::share memory;
};

/// A hash table by open addressing. No class has the key 0, which marks an empty slot. A sum may
/// wrap on the way to its true value.
template <class_key Key>
class class_sums {
 public:
  explicit class_sums(memory_budget& budget) : budget_(budget) { resize(least_slots); }

  [[nodiscard]] std::size_t size() const { return size_; }

  SUBCOUNT_INLINE void add(const Key& key, u128 amount) {
    counted_class<Key>& slot = find(key);
    slot.count += amount;
    if (slot.key == key) [[likely]]
      return;
    slot.key = key;
    if (2 * ++size_ > mask_) resize(2 * (mask_ + 1));
  }

  /// The slots are loaded ahead, since each is likely to miss the cache.
  void add(std::span<const counted_class<Key>> some) {
    constexpr std::size_t distance = 16;
    for (std::size_t i = 0; i < some.size(); ++i) {
      if (i + distance < some.size())
        prefetch_line(&slots_.all[hash_of_class(some[i + distance].key) & mask_]);
      add(some[i].key, some[i].count);
    }
  }

  /// Moves the sums that are not zero to the front. Only `clear` makes it a table again.
  std::span<counted_class<Key>> gather() {
    std::size_t kept = 0;
    for (const counted_class<Key>& each : slots_.all) {
      const bool is_kept = each.count != 0;
      slots_.all[kept] = each;
      kept += is_kept;
    }
    return {slots_.all.data(), kept};
  }

  void clear() {
    slots_.all.assign(mask_ + 1, {});
    size_ = 0;
  }

  /// The sums that are not zero, in no order.
  [[nodiscard]] class_list<Key> list() && {
    const std::span<const counted_class<Key>> kept = gather();
    const class_list<Key> old = std::exchange(slots_, {});
    class_list<Key> result{{}, {budget_, kept.size_bytes()}};
    result.all.reset(kept.size());
    std::copy(kept.begin(), kept.end(), result.all.begin());
    return result;
  }

 private:
  static constexpr std::size_t least_slots = 64;

  SUBCOUNT_INLINE counted_class<Key>& find(const Key& key) {
    for (std::size_t at = hash_of_class(key);; ++at) {
      counted_class<Key>& slot = slots_.all[at & mask_];
      if (slot.key == key || slot.key == Key{}) return slot;
    }
  }

  [[gnu::noinline]] void resize(std::size_t slots) {
    class_list<Key> other{{}, {budget_, slots * sizeof(counted_class<Key>)}};
    other.all.assign(slots, {});
    std::swap(other, slots_);
    mask_ = slots - 1;
    for (const counted_class<Key>& each : other.all) {
      if (each.key != Key{}) find(each.key) = each;
    }
  }

  memory_budget& budget_;
  class_list<Key> slots_;
  std::size_t mask_ = 0;
  std::size_t size_ = 0;
};

/// The sums of all workers, under canonical keys.
template <class_key Key>
class class_tally {
 public:
  class_tally(const typed_classifier& classes, crew& work, memory_budget& budget)
      : classes_(classes), work_(work), budget_(budget), sums_(budget), parts_(work) {}

  /// What one worker adds to.
  class part {
   public:
    explicit part(class_tally& whole) : whole_(whole), sums_(whole.budget_) {
      // While a table doubles, it and the old one have six slots for each key.
      constexpr std::size_t slots_per_key = 6;
      constexpr std::size_t parts_of_limit = 4;  // of which all the workers together take one
      const std::size_t room = whole.budget_.limit() / parts_of_limit / whole.work_.workers();
      const std::size_t keys = room / slots_per_key / sizeof(counted_class<Key>);
      most_keys_ = std::clamp<std::size_t>(keys, 1, whole.work_.thresholds().block_size * 2 - 1);
    }

    SUBCOUNT_INLINE void add(const Key& key, u128 amount) {
      sums_.add(key, amount);
      if (sums_.size() >= most_keys_) [[unlikely]]
        hand_over();
    }

    [[gnu::noinline]] void hand_over() {
      const typed_classifier& classes = whole_.classes_;
      const std::span<counted_class<Key>> some = sums_.gather();
      for (counted_class<Key>& each : some)
        each.key = classes.packed<Key>(classes.canonical(classes.unpacked(each.key)));
      whole_.take(some);
      sums_.clear();
    }

   private:
    class_tally& whole_;
    class_sums<Key> sums_;
    std::size_t most_keys_;
  };

  part& of(unsigned worker) { return parts_.get(worker, *this); }

  /// The sums over the whole team that are not zero, in order.
  class_list<Key> sorted() && {
    using entry = counted_class<Key>;
    parts_.for_each([](part& each) { each.hand_over(); });
    parts_ = per_worker<part>(work_);
    class_list<Key> list = std::move(sums_).list();
    if (work_.is_in_team()) {
      class_sums<Key> all(budget_);
      all.add(list.all);
      exchange_over_team<entry>(work_, list.all,
                                [&](const entry& each) { all.add(each.key, each.count); });
      list = {};
      list = std::move(all).list();
    }
    u16 steps = 0;  // It polls each time that they wrap.
    std::sort(list.all.begin(), list.all.end(), [&](const entry& a, const entry& b) {
      if (++steps == 0) work_.poll();
      return a.key < b.key;
    });
    return list;
  }

 private:
  void take(std::span<const counted_class<Key>> some) {
    work_.poll();
    const std::lock_guard<std::mutex> guard(lock_);
    // A table that failed to grow must not fill up entirely.
    if (std::exchange(is_overfull_, true)) throw loop_ended{};
    sums_.add(some);
    is_overfull_ = false;
  }

  const typed_classifier& classes_;
  crew& work_;
  memory_budget& budget_;
  class_sums<Key> sums_;
  std::mutex lock_;
  bool is_overfull_ = false;
  per_worker<part> parts_;
};

}  // namespace subcount::detail
