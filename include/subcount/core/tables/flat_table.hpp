// A hash table from tuples of vertices to counts, filled by many threads and then only read.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <mutex>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/prefetch.hpp"
#include "subcount/core/running/job.hpp"
#include "subcount/core/running/memory_budget.hpp"
#include "subcount/core/tables/buffer.hpp"

namespace subcount::detail {

/// Packs tuples of `arity` numbers below `limit` into as few words as hold them.
class key_format {
 public:
  static constexpr std::size_t max_arity = 10;
  using key = std::array<u64, max_arity / 2>;

  key_format(std::size_t arity, std::size_t limit)
      : arity_(arity),
        bits_(static_cast<unsigned>(std::bit_width(limit | 1))),
        per_word_(63 / bits_),  // the top bit stays clear, so that no key looks like an empty slot
        words_((arity + per_word_ - 1) / per_word_) {}

  [[nodiscard]] std::size_t words() const { return words_; }

  /// For a format of one word.
  template <std::size_t Arity>
  [[nodiscard]] SUBCOUNT_INLINE u64 pack_word(const std::array<u32, Arity>& numbers) const {
    u64 bits = 0;
#pragma GCC unroll 5
    for (const u32 number : numbers) bits = bits << bits_ | number;
    return bits;
  }

  /// Returns the hash.
  u64 pack(const u32* numbers, key& packed) const {
    u64 hash = 0;
    for (std::size_t word = 0, i = 0; i < arity_; ++word) {
      u64 bits = 0;
      for (const std::size_t last = std::min(arity_, i + per_word_); i < last; ++i) {
        bits = bits << bits_ | numbers[i];
      }
      packed[word] = bits;
      hash = scramble(hash + bits);
    }
    return hash;
  }

  [[nodiscard]] u64 hash(const u64* packed) const {
    u64 hash = 0;
    for (std::size_t word = 0; word < words_; ++word) hash = scramble(hash + packed[word]);
    return hash;
  }

 private:
  std::size_t arity_;
  unsigned bits_;
  std::size_t per_word_;
  std::size_t words_;
};

/// Open addressing, with each key beside its value. It is split into shards that grow, and are
/// locked, one at a time. A worker collects its additions by shard, which pays for the lock and
/// lets it load their slots ahead.
template <plain_data Value>
  requires(sizeof(Value) % sizeof(u64) == 0)
class flat_table {
 public:
  flat_table(key_format format, bool large, const job& work, memory_budget& budget)
      : format_(format),
        budget_(budget),
        shards_(large ? shards_if_large : 1),
        shard_mask_(shards_.size() - 1),
        pending_(work.workers()) {
    for (shard& each : shards_) resize<any_words>(each, least_slots);
  }

  /// Tables with at least this many keys should be made `large`.
  static constexpr u64 large_size = u64{1} << 14;

  /// What a table of at most `keys` keys can take from its budget. Shards are at least 3/8 full,
  /// and one at a time is being copied; a large table has a margin for shards of uneven size.
  static u64 most_bytes(key_format format, u64 keys) {
    const u64 slots = keys < large_size ? 4 * keys + least_slots : 3 * keys + large_size;
    return slots * (format.words() + value_words) * sizeof(u64);
  }

  void add(unsigned worker, const u32* numbers, const Value& amount) {
    key_format::key key;
    const u64 hash = format_.pack(numbers, key);
    add_packed<any_words>(worker, hash, key.data(), amount);
  }

  /// The same for a key of fixed width, which most often fits one word.
  template <std::size_t Arity>
  SUBCOUNT_INLINE void add(unsigned worker, const std::array<u32, Arity>& numbers,
                           const Value& amount) {
    if (format_.words() > 1) [[unlikely]]
      return add(worker, std::array(numbers).data(), amount);
    const u64 key = format_.pack_word(numbers);
    add_packed<1>(worker, scramble(key), &key, amount);
  }

  /// Takes in what the workers still hold. From here on the table is read, not added to.
  void close() {
    for (batches& own : pending_) {
      for (std::size_t index = 0; index < own.sizes.size(); ++index) flush<any_words>(own, index);
    }
    pending_.clear();
  }

  /// Zero if nothing was added.
  [[nodiscard]] Value operator[](const u32* numbers) const {
    key_format::key key;
    const u64 hash = format_.pack(numbers, key);
    return value_under<any_words>(hash, key.data());
  }

  template <std::size_t Arity>
  [[nodiscard]] SUBCOUNT_INLINE Value operator[](const std::array<u32, Arity>& numbers) const {
    if (format_.words() > 1) [[unlikely]]
      return (*this)[std::array(numbers).data()];  // a copy, so that they can stay in registers
    const u64 key = format_.pack_word(numbers);
    return value_under<1>(scramble(key), &key);
  }

  /// Starts loading the slot of a key that is about to be read.
  void prefetch(const u32* numbers) const {
    key_format::key key;
    const u64 hash = format_.pack(numbers, key);
    prefetch<any_words>(shards_[shard_of(hash)], hash);
  }

  template <std::size_t Arity>
  void prefetch(const std::array<u32, Arity>& numbers) const {
    if (format_.words() > 1) [[unlikely]]
      return prefetch(numbers.data());
    const u64 hash = scramble(format_.pack_word(numbers));
    prefetch<1>(shards_[shard_of(hash)], hash);
  }

  /// Roughly.
  [[nodiscard]] std::size_t bytes() const {
    return shards_.size() * shards_[0].slots.size() * sizeof(u64);
  }

  /// The sum of the values under `key_at(0)` to `key_at(count - 1)`, which are arrays. Their slots
  /// are loaded side by side, since each is likely to miss the cache.
  template <std::invocable<std::size_t> KeyAt>
  [[nodiscard]] Value sum(std::size_t count, KeyAt key_at) const {
    Value total{};
    if (format_.words() > 1) {
      for (std::size_t i = 0; i < count; ++i) total += (*this)[key_at(i).data()];
      return total;
    }
    for (std::size_t first = 0; first < count; first += batch_size) {
      const std::size_t size = std::min(batch_size, count - first);
      std::array<u64, batch_size> keys;
      for (std::size_t i = 0; i < size; ++i) {
        const u64 hash = scramble(keys[i] = format_.pack_word(key_at(first + i)));
        prefetch<1>(shards_[shard_of(hash)], hash);
      }
      for (std::size_t i = 0; i < size; ++i) total += value_under<1>(scramble(keys[i]), &keys[i]);
    }
    return total;
  }

 private:
  static constexpr std::size_t value_words = sizeof(Value) / 8;
  static constexpr std::size_t shards_if_large = 32;
  static constexpr std::size_t batch_size = 32;
  static constexpr std::size_t least_slots = 8;
  static constexpr u64 empty = ~u64{0};  // as a key; the value beside it is zero

  struct shard {
    buffer<u64> slots;
    std::size_t mask = 0;
    std::size_t size = 0;
    memory_budget::share memory;
    std::mutex lock;
  };

  struct batches {
    buffer<u64> entries;
    std::vector<unsigned> sizes;
  };

  [[nodiscard]] std::size_t shard_of(u64 hash) const { return hash >> 56 & shard_mask_; }

  // `Words` is the width of a packed key, if the caller knows it.
  static constexpr std::size_t any_words = 0;

  template <std::size_t Words>
  [[nodiscard]] std::size_t key_words() const {
    return Words != any_words ? Words : format_.words();
  }

  template <std::size_t Words>
  [[nodiscard]] std::size_t stride() const {
    return key_words<Words>() + value_words;
  }

  template <std::size_t Words>
  [[nodiscard]] u64 hash_of(const u64* key) const {
    return Words == 1 ? scramble(key[0]) : format_.hash(key);
  }

  template <std::size_t Words>
  void prefetch(const shard& part, u64 hash) const {
    prefetch_line(&part.slots[(hash & part.mask) * stride<Words>()]);
  }

  template <std::size_t Words>
  [[nodiscard]] Value value_in(const u64* slot) const {
    Value value;
    std::memcpy(static_cast<void*>(&value), slot + key_words<Words>(), sizeof value);
    return value;
  }

  template <std::size_t Words>
  [[nodiscard]] SUBCOUNT_INLINE Value value_under(u64 hash, const u64* key) const {
    const shard& part = shards_[shard_of(hash)];
    return value_in<Words>(&part.slots[find<Words>(part, hash, key)]);
  }

  /// Where the slot of `key` starts, or that of the empty slot where it belongs.
  template <std::size_t Words>
  [[nodiscard]] SUBCOUNT_INLINE std::size_t find(const shard& part, u64 hash,
                                                 const u64* key) const {
    for (std::size_t index = hash;; ++index) {
      const std::size_t start = (index & part.mask) * stride<Words>();
      const u64* const slot = &part.slots[start];
      // A slot is empty or starts as the key does just when this is not positive: one branch.
      if (static_cast<std::int64_t>(slot[0] ^ key[0]) > 0) continue;
      if (Words == 1 || slot[0] == empty) return start;
      std::size_t word = 1;
      while (word < format_.words() && slot[word] == key[word]) ++word;
      if (word == format_.words()) return start;
    }
  }

  template <std::size_t Words>
  void add_packed(unsigned worker, u64 hash, const u64* key, const Value& amount) {
    batches& own = pending_[worker];
    if (own.sizes.empty()) make_room(own);
    const std::size_t index = shard_of(hash);
    u64* const entry = &own.entries[(index * batch_size + own.sizes[index]) * stride<Words>()];
    for (std::size_t word = 0; word < key_words<Words>(); ++word) entry[word] = key[word];
    std::memcpy(entry + key_words<Words>(), &amount, sizeof amount);
    if (++own.sizes[index] == batch_size) flush<Words>(own, index);
  }

  [[gnu::noinline]] void make_room(batches& own) const {
    own.entries.reset(shards_.size() * batch_size * stride<any_words>());
    own.sizes.resize(shards_.size());
  }

  template <std::size_t Words>
  void insert(shard& part, u64 hash, const u64* entry) {
    u64* slot = &part.slots[find<Words>(part, hash, entry)];
    if (slot[0] != empty) {
      Value sum = value_in<Words>(slot);
      sum += value_in<Words>(entry);
      std::memcpy(slot + key_words<Words>(), &sum, sizeof sum);
      return;
    }
    for (std::size_t word = 0; word < stride<Words>(); ++word) slot[word] = entry[word];
    if (4 * ++part.size > 3 * (part.mask + 1)) resize<Words>(part, 2 * (part.mask + 1));
  }

  template <std::size_t Words>
  [[gnu::noinline]] void resize(shard& part, std::size_t slots) {
    const std::size_t step = stride<Words>();
    memory_budget::share memory(budget_, slots * step * sizeof(u64));
    const buffer<u64> old = std::exchange(part.slots, buffer<u64>(slots * step, 0));
    for (std::size_t slot = 0; slot < slots; ++slot) part.slots[slot * step] = empty;
    part.mask = slots - 1;
    for (const u64* entry = old.begin(); entry != old.end(); entry += step) {
      if (entry[0] != empty)
        std::copy_n(entry, step, &part.slots[find<Words>(part, hash_of<Words>(entry), entry)]);
    }
    part.memory = std::move(memory);
  }

  template <std::size_t Words>
  [[gnu::noinline]] void flush(batches& own, std::size_t index) {
    shard& part = shards_[index];
    const std::size_t step = stride<Words>();
    const u64* const entries = &own.entries[index * batch_size * step];
    const std::size_t size = std::exchange(own.sizes[index], 0);
    const std::lock_guard<std::mutex> guard(part.lock);
    // A shard that an earlier failure left overfull must not fill up entirely.
    if (4 * part.size > 3 * (part.mask + 1)) resize<Words>(part, 2 * (part.mask + 1));
    std::array<u64, batch_size> hashes;
    for (std::size_t i = 0; i < size; ++i)
      prefetch<Words>(part, hashes[i] = hash_of<Words>(entries + i * step));
    for (std::size_t i = 0; i < size; ++i) insert<Words>(part, hashes[i], entries + i * step);
  }

  key_format format_;
  memory_budget& budget_;
  std::vector<shard> shards_;
  std::size_t shard_mask_;
  std::vector<batches> pending_;  // by worker
};

}  // namespace subcount::detail
