// The few vector operations of an instruction set `Isa`, over which each kernel is written once.
//
// Such a kernel is inlined into the entry points of one instruction set, and only there turns into
// its instructions. Vectors are passed by reference, because how they are passed by value depends
// on the target.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <cstring>

#include "subcount/core/integers.hpp"

namespace subcount::detail::simd {

/// `Bytes` bytes of `Lane`s, in the vector extension of g++ and clang.
template <std::unsigned_integral Lane, std::size_t Bytes>
struct vector {
  static constexpr std::size_t lanes = Bytes / sizeof(Lane);
  using native [[gnu::vector_size(Bytes)]] = Lane;

  native value{};

  SUBCOUNT_INLINE void load(const void* from) { std::memcpy(&value, from, Bytes); }
  SUBCOUNT_INLINE void store(void* to) const { std::memcpy(to, &value, Bytes); }

  template <std::unsigned_integral Wide>
  SUBCOUNT_INLINE void store_as(Wide* to) const {
    const auto wide =
        __builtin_convertvector(value, typename vector<Wide, lanes * sizeof(Wide)>::native);
    std::memcpy(to, &wide, sizeof wide);
  }

  [[nodiscard]] SUBCOUNT_INLINE Lane sum() const {
    if constexpr (Bytes > 16) {
      vector<Lane, Bytes / 2> low;
      vector<Lane, Bytes / 2> high;
      low.load(&value);
      high.load(reinterpret_cast<const char*>(&value) + Bytes / 2);
      low.value += high.value;
      return low.sum();
    } else if constexpr (lanes == 4) {
      const native pairs = value + __builtin_shufflevector(value, value, 2, 3, 0, 1);
      return (pairs + __builtin_shufflevector(pairs, pairs, 1, 0, 3, 2))[0];
    } else {
      static_assert(lanes == 2);
      return value[0] + value[1];
    }
  }
};

template <class Isa>
concept vector_operations = requires(u64 word) {
  { Isa::bytes } -> std::convertible_to<std::size_t>;
  { Isa::popcount(word) } -> std::same_as<u32>;
};

/// The operations in plain vector arithmetic. An instruction set overrides those it does better.
template <std::size_t Bytes>
struct basic_operations {
  static constexpr std::size_t bytes = Bytes;
  /// The vectors of running sums that fit the registers.
  static constexpr std::size_t accumulators = 8;

  SUBCOUNT_INLINE static u32 popcount(u64 word) {
    return static_cast<u32>(__builtin_popcountll(word));
  }

  /// Adds `addend` to the lanes of `sum` that are picked by the `chunk`-th run of bits.
  template <std::unsigned_integral Lane>
  SUBCOUNT_INLINE static void add_where(vector<Lane, Bytes>& sum, const u64* bits,
                                        std::size_t chunk, const vector<Lane, Bytes>& addend) {
    using native = typename vector<Lane, Bytes>::native;
    constexpr std::size_t lanes = vector<Lane, Bytes>::lanes;
    constexpr std::size_t width = 8 * sizeof(Lane);
    static constexpr auto powers_of_two = [] {
      std::array<Lane, width> powers{};
      for (std::size_t i = 0; i < width; ++i) powers[i] = static_cast<Lane>(u64{1} << i);
      return powers;
    }();
    const std::size_t first = chunk * lanes;
    vector<Lane, Bytes> powers;
    powers.load(powers_of_two.data() + first % width);
    const auto piece = static_cast<Lane>(bits[first / 64] >> (first % 64 - first % width));
    sum.value += reinterpret_cast<native>((powers.value & piece) == powers.value) & addend.value;
  }

  /// Adds to each lane of `sum` the products of the two lanes of `a` and `b` that lie under it.
  SUBCOUNT_INLINE static void multiply_add(vector<u32, Bytes>& sum, const vector<u16, Bytes>& a,
                                           const vector<u16, Bytes>& b) {
    using native = typename vector<u32, Bytes>::native;
    const auto x = reinterpret_cast<native>(a.value);
    const auto y = reinterpret_cast<native>(b.value);
    sum.value += (x & 0xffff) * (y & 0xffff) + (x >> 16) * (y >> 16);
  }
  SUBCOUNT_INLINE static void multiply_add(vector<u64, Bytes>& sum, const vector<u32, Bytes>& a,
                                           const vector<u32, Bytes>& b) {
    using native = typename vector<u64, Bytes>::native;
    const auto x = reinterpret_cast<native>(a.value);
    const auto y = reinterpret_cast<native>(b.value);
    sum.value += (x & 0xffffffff) * (y & 0xffffffff) + (x >> 32) * (y >> 32);
  }

  /// Each lane becomes its low half times `factor`.
  SUBCOUNT_INLINE static void multiply_low_halves(vector<u64, Bytes>& lanes, u32 factor) {
    lanes.value = (lanes.value & 0xffffffff) * u64{factor};
  }

  /// Stores the sum of the lanes of each of the first `count` vectors.
  SUBCOUNT_INLINE static void store_sums(const std::array<vector<u32, Bytes>, 4>& four,
                                         std::size_t count, u32* sums) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < 4; ++i) {
      if (i < count) sums[i] = four[i].sum();
    }
  }

  /// The bits of `word` that `mask` picks, moved together to the low end.
  SUBCOUNT_INLINE static u64 extract_bits(u64 word, u64 mask) {
    u64 packed = 0;
    for (unsigned at = 0; mask != 0; mask &= mask - 1) {
      packed |= (word >> __builtin_ctzll(mask) & 1) << at++;
    }
    return packed;
  }
};

}  // namespace subcount::detail::simd
