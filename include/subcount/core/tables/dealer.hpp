// Deals items into buckets on several threads, and keeps their order within each bucket.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <utility>

#include "subcount/core/integers.hpp"
#include "subcount/core/running/crew.hpp"
#include "subcount/core/tables/buffer.hpp"

namespace subcount::detail {

/// A counting sort. The items are cut into parts, and each part gets its own stretch of each
/// bucket, so the result does not depend on the threads.
///
/// With no more than some thousands of buckets, the places that are being written stay in the
/// cache.
class dealer {
 public:
  /// The items are the numbers below `items`.
  template <std::invocable<std::size_t> BucketOf>
  dealer(crew& work, std::size_t items, std::size_t buckets, BucketOf bucket_of)
      : work_(work),
        items_(items),
        parts_(parts_for(items, work)),
        stride_(buckets + words_between_parts),
        places_((parts_ + 1) * stride_) {
    for_each_part([&](std::size_t first, std::size_t last, u64* sizes) {
      std::fill_n(sizes, buckets, 0);
      if (buckets == 1) sizes[0] = last - first;
      for (std::size_t item = first; buckets > 1 && item < last; ++item) ++sizes[bucket_of(item)];
    });
    u64 total = 0;
    for (std::size_t bucket = 0; bucket < buckets; ++bucket) {
      places_[parts_ * stride_ + bucket] = total;
      for (std::size_t part = 0; part < parts_; ++part)
        total += std::exchange(places_[part * stride_ + bucket], total);
    }
    places_[parts_ * stride_ + buckets] = total;
  }

  /// The first place of a bucket, which is also where the one before it ends.
  [[nodiscard]] std::size_t start(std::size_t bucket) const {
    return places_[parts_ * stride_ + bucket];
  }

  /// Calls `put(item, take)` for each item. That calls `take(bucket)` once, to learn its place,
  /// which is the same in every deal.
  template <std::copy_constructible Put>
  void deal(Put put) {
    for_each_part([&](std::size_t first, std::size_t last, const u64* places) {
      buffer<u64> own_places(stride_);
      u64* const next = own_places.data();
      std::copy_n(places, stride_ - words_between_parts, next);
      const Put own = put;  // its captures then stay in registers
      const auto take = [next](std::size_t bucket) { return next[bucket]++; };
      for (std::size_t item = first; item < last; ++item) own(item, take);
    });
  }

 private:
  /// So that two threads do not write to one cache line.
  static constexpr std::size_t words_between_parts = 16;

  /// Enough to keep the workers even, and to hear a stop soon.
  static std::size_t parts_for(std::size_t items, const crew& work) {
    constexpr std::size_t blocks_per_part = 32;
    constexpr std::size_t parts_per_worker = 8;
    const std::size_t least = work.workers() > 1 ? parts_per_worker * work.workers() : 1;
    constexpr std::size_t usually_most = 256;
    return std::max(least,
                    std::min(items / blocks_per_part / work.thresholds().block_size, usually_most));
  }

  template <std::invocable<std::size_t, std::size_t, u64*> Visit>
  void for_each_part(Visit visit) {
    work_.for_each_part(parts_, [&](unsigned, std::size_t part) {
      visit(items_ * part / parts_, items_ * (part + 1) / parts_, &places_[part * stride_]);
    });
  }

  crew& work_;
  std::size_t items_;
  std::size_t parts_;
  std::size_t stride_;
  /// By part and then by bucket. A last row has the starts of the buckets.
  buffer<u64> places_;
};

}  // namespace subcount::detail
