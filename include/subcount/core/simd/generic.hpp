// Each kernel written once, over the few vector operations of an instruction set `Isa`.
//
// Everything here is inlined into the entry points of one instruction set, and only there turns
// into its instructions. Vectors are passed by reference, because how they are passed by value
// depends on the target.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <cstring>
#include <span>

#include "subcount/core/bit_matrix.hpp"
#include "subcount/core/integers.hpp"
#include "subcount/core/simd/kernel_set.hpp"

#define SUBCOUNT_INLINE __attribute__((always_inline)) inline

namespace subcount::detail::simd {

/// `Bytes` bytes of `Lane`s, in the vector extension of g++ and clang.
template <std::unsigned_integral Lane, std::size_t Bytes>
struct vector {
  static constexpr std::size_t lanes = Bytes / sizeof(Lane);
  using native [[gnu::vector_size(Bytes)]] = Lane;

  native value{};

  SUBCOUNT_INLINE void load(const void* from) { std::memcpy(&value, from, Bytes); }
  SUBCOUNT_INLINE void store(void* to) const { std::memcpy(to, &value, Bytes); }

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
};

SUBCOUNT_INLINE std::size_t look_up_between(std::span<const u32> ids, u32 first, const u32* marks,
                                            u32 least, u32 limit, hits out) {
  std::size_t found = 0;
  for (const u32 id : ids) {
    const u32 value = out.values[found] = marks[id] - 1;
    out.positions[found] = first++;
    found += value - least < limit - least;
  }
  return found;
}

/// Starts loading the lists of the tails after the i-th, which lie anywhere in memory.
SUBCOUNT_INLINE void prefetch_lists(std::span<const u32> tails, std::size_t i, csr_lists lists) {
  constexpr std::size_t distance = 16;
  const auto prefetch_list = [&](std::size_t ahead) {
    __builtin_prefetch(lists.heads + lists.starts[tails[ahead]]);
    __builtin_prefetch(lists.heads + lists.starts[tails[ahead] + 1]);
  };
  for (std::size_t ahead = 1; i == 0 && ahead < std::min(distance, tails.size()); ++ahead)
    prefetch_list(ahead);
  if (i + 2 * distance < tails.size()) __builtin_prefetch(lists.starts + tails[i + 2 * distance]);
  if (i + distance < tails.size()) prefetch_list(i + distance);
}

/// The kernels that read tables at random, one element at a time. Before AVX-512 a vector gather
/// is no faster.
struct scalar_look_ups {
  static std::size_t look_up(std::span<const u32> ids, u32 first, const u32* marks, hits out) {
    return look_up_between(ids, first, marks, 0, ~u32{0}, out);
  }

  static std::size_t split(std::span<const u32> ids, u32 first, const u32* marks, u32 pivot,
                           hits out, std::size_t low_count) {
    // One index serves both parts, so that choosing between them is arithmetic, not a branch.
    const auto start = static_cast<std::ptrdiff_t>(low_count);
    std::ptrdiff_t next_low = 0;
    std::ptrdiff_t next_high = start;
    for (const u32 id : ids) {
      const u32 value = marks[id] - 1;
      const std::ptrdiff_t is_low = value < pivot;
      const std::ptrdiff_t at = next_high + ((next_low - next_high) & -is_low);
      out.values[at] = value;
      out.positions[at] = first++;
      next_low += is_low;
      next_high += value + 1 > pivot;
    }
    return static_cast<std::size_t>(next_high - start);
  }

  static void look_up_lists(std::span<const u32> tails, csr_lists lists, const u32* marks,
                            u32 least, u32 limit, hits out, u32* ends) {
    std::size_t found = 0;
    for (std::size_t t = 0; t < tails.size(); ++t) {
      prefetch_lists(tails, t, lists);
      const u32 first = lists.starts[tails[t]];
      found += look_up_between({lists.heads + first, lists.starts[tails[t] + 1] - first}, first,
                               marks, least, limit, out + found);
      ends[t] = static_cast<u32>(found);
    }
  }

  static std::size_t keep_marked(std::span<const u32> ids, const u32* table, u32 bits, u32* kept) {
    std::size_t size = 0;
    for (const u32 id : ids) {
      kept[size] = id;
      size += (table[id] & bits) == bits;
    }
    return size;
  }

  static u64 edge_products(std::span<const u32> tails, csr_lists lists, const u32* weights) {
    u64 total = 0;
    for (std::size_t t = 0; t < tails.size(); ++t) {
      prefetch_lists(tails, t, lists);
      const u32 x = tails[t];
      u32 sum = 0;
      for (u32 i = lists.starts[x]; i < lists.starts[x + 1]; ++i) sum += weights[lists.heads[i]];
      total += u64{sum} * weights[x];
    }
    return total;
  }
};

template <vector_operations Isa>
SUBCOUNT_INLINE std::size_t common_bits(std::span<const u64* const> rows, std::size_t first,
                                        std::size_t words) {
  std::size_t count = 0;
  u64 common = ~u64{0} << first % 64;
  for (std::size_t w = first / 64; w < words; ++w, common = ~u64{0}) {
    for (const u64* const row : rows) common &= row[w];
    count += Isa::popcount(common);
  }
  return count;
}

template <vector_operations Isa>
SUBCOUNT_INLINE u64 total_shared_bits(const bit_matrix& matrix, std::span<const u32> rows,
                                      u32 first_row, const u64* mask, std::size_t first_word) {
  u64 total = 0;
  for (std::size_t w = first_word; w < matrix.words(); ++w) {
    if (mask[w] == 0) continue;
    for (const u32 row : rows) total += Isa::popcount(matrix.row(row - first_row)[w] & mask[w]);
  }
  return total;
}

/// `Words` is the width of the matrix, or 0 if only the matrix knows it.
template <vector_operations Isa, std::size_t Words = 0>
SUBCOUNT_INLINE void shared_bits_of_width(const bit_matrix& matrix, std::span<const u32> rows,
                                          const u64* mask, u32* counts) {
  const std::size_t words = Words != 0 ? Words : matrix.words();
  const u64* const bits = matrix.row(0);
  for (const u32 row : rows) {
    u32 count = 0;
    for (std::size_t w = 0; w < words; ++w) count += Isa::popcount(bits[row * words + w] & mask[w]);
    *counts++ = count;
  }
}

template <vector_operations Isa>
SUBCOUNT_INLINE void shared_bits(const bit_matrix& matrix, std::span<const u32> rows,
                                 const u64* mask, u32* counts) {
  switch (matrix.words()) {
    case 1: return shared_bits_of_width<Isa, 1>(matrix, rows, mask, counts);
    case 2: return shared_bits_of_width<Isa, 2>(matrix, rows, mask, counts);
    default: return shared_bits_of_width<Isa>(matrix, rows, mask, counts);
  }
}

/// Sums the columns from `word` on, `Words` words at a time in registers, and what is left in
/// smaller blocks. Sums of 16 bits start from `base`; those of 32 bits have `weights`.
template <vector_operations Isa, std::unsigned_integral Lane,
          std::size_t Words = (Isa::accumulators * Isa::bytes + 64 * sizeof(Lane) - 1) /
                              (64 * sizeof(Lane))>
SUBCOUNT_INLINE void column_sums(const bit_matrix& matrix, std::span<const u32> rows,
                                 std::size_t word, const Lane* base, const Lane* weights,
                                 Lane* sums) {
  using lanes = vector<Lane, Isa::bytes>;
  constexpr bool weighted = std::same_as<Lane, u32>;
  constexpr std::size_t chunks = 64 * Words / lanes::lanes;
  const std::size_t words = matrix.words();
  for (; word + Words <= words; word += Words) {
    std::array<lanes, chunks> block;
    if constexpr (!weighted) {
#pragma GCC unroll 16
      for (std::size_t c = 0; c < chunks; ++c) block[c].load(base + 64 * word + c * lanes::lanes);
    }
    const u64* const bits = matrix.row(0) + word;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      lanes addend;
      addend.value += weighted ? weights[i] : Lane{1};
#pragma GCC unroll 16
      for (std::size_t c = 0; c < chunks; ++c) {
        Isa::add_where(block[c], bits + rows[i] * words, c, addend);
      }
    }
#pragma GCC unroll 16
    for (std::size_t c = 0; c < chunks; ++c) block[c].store(sums + 64 * word + c * lanes::lanes);
  }
  if constexpr (Words > 1) {
    column_sums<Isa, Lane, Words - 1>(matrix, rows, word, base, weights, sums);
  }
}

template <vector_operations Isa>
SUBCOUNT_INLINE void row_sums(const bit_matrix& matrix, std::span<const u32> rows,
                              const u16* values, u32* sums) {
  using narrow = vector<u16, Isa::bytes>;
  narrow ones;
  ones.value += 1;
  for (const u32 row : rows) {
    const u64* const bits = matrix.row(row);
    vector<u32, Isa::bytes> total;
    for (std::size_t w = 0; w < matrix.words(); ++w) {
#pragma GCC unroll 8
      for (std::size_t c = 0; c < 64 / narrow::lanes; ++c) {
        narrow all;
        narrow picked;
        all.load(values + 64 * w + c * narrow::lanes);
        Isa::add_where(picked, bits + w, c, all);
        Isa::multiply_add(total, picked, ones);
      }
    }
    *sums++ = total.sum();
  }
}

template <vector_operations Isa>
SUBCOUNT_INLINE u64 inner_product(const u16* a, const u16* b, std::size_t first,
                                  std::size_t words) {
  using narrow = vector<u16, Isa::bytes>;
  using wide = vector<u64, Isa::bytes>;
  wide total;
  u64 wanted = ~u64{0} << first % 64;
  for (std::size_t w = first / 64; w < words; ++w, wanted = ~u64{0}) {
#pragma GCC unroll 4
    for (std::size_t c = 0; c < 64 / narrow::lanes; c += 2) {
      vector<u32, Isa::bytes> products;  // four products of 30 bits a lane
#pragma GCC unroll 2
      for (std::size_t half = c; half < c + 2; ++half) {
        narrow all;
        narrow picked;
        all.load(a + 64 * w + half * narrow::lanes);
        Isa::add_where(picked, &wanted, half, all);
        all.load(b + 64 * w + half * narrow::lanes);
        Isa::multiply_add(products, picked, all);
      }
      const auto pairs = reinterpret_cast<typename wide::native>(products.value);
      total.value += (pairs & 0xffffffff) + (pairs >> 32);
    }
  }
  return total.sum();
}

/// Calls on `EdgeCount`, which adds up the pairs (b, c) within a mask with c in row b.
template <class EdgeCount, std::size_t Words = 0>
  requires std::default_initializable<EdgeCount>
SUBCOUNT_INLINE u64 triangles_within(const clique_matrix& matrix, const u64* firsts,
                                     const u64* mask, u64* scratch, u64* by_first) {
  const std::size_t words = Words != 0 ? Words : matrix.rows.words();
  if constexpr (Words == 0) {
    if (words == 1) return triangles_within<EdgeCount, 1>(matrix, firsts, mask, scratch, by_first);
  }
  u64 one_word = 0;
  u64* const common = Words == 1 ? &one_word : scratch;
  EdgeCount edges;
  u64 before = 0;
  for (std::size_t word = 0; word < words; ++word) {
    const std::size_t first = matrix.triangular ? word : 0;
    for (u64 rest = firsts[word]; rest != 0; rest &= rest - 1) {
      const u64* const row = matrix.rows.row(64 * word + static_cast<u32>(__builtin_ctzll(rest)));
      for (std::size_t w = first; w < words; ++w) common[w] = mask[w] & row[w];
      edges.add(matrix, common, Words == 1 ? 0 : first, words);
      if (by_first != nullptr) {
        const u64 now = edges.total();
        *by_first++ = now - before;
        before = now;
      }
    }
  }
  return edges.total();
}

template <vector_operations Isa>
SUBCOUNT_INLINE void subtract_rows(row_of_lanes* rows, std::size_t target,
                                   std::span<const multiple> terms) {
  using lanes = vector<u64, Isa::bytes>;
  constexpr std::size_t chunks = 4;
  for (std::size_t first = 0; first < rows->size(); first += chunks * lanes::lanes) {
    std::array<lanes, chunks> block;
    std::memcpy(static_cast<void*>(block.data()), &rows[target][first], sizeof block);
    for (const multiple term : terms) {
#pragma GCC unroll 4
      for (std::size_t c = 0; c < chunks; ++c) {
        lanes other;
        other.load(&rows[term.row][first + c * lanes::lanes]);
        block[c].value -= other.value * u64{term.times};
      }
    }
    std::memcpy(&rows[target][first], block.data(), sizeof block);
  }
}

/// Counts edges within a mask one row at a time.
template <vector_operations Isa>
class edges_by_row {
 public:
  SUBCOUNT_INLINE void add(const clique_matrix& matrix, const u64* mask, std::size_t first,
                           std::size_t words) {
    for (std::size_t word = first; word < words; ++word) {
      for (u64 rest = mask[word]; rest != 0; rest &= rest - 1) {
        const u64* const row =
            matrix.rows.row(0) + (64 * word + static_cast<u32>(__builtin_ctzll(rest))) * words;
        for (std::size_t w = first; w < words; ++w) total_ += Isa::popcount(mask[w] & row[w]);
      }
    }
  }
  [[nodiscard]] SUBCOUNT_INLINE u64 total() const { return total_; }

 private:
  u64 total_ = 0;
};

}  // namespace subcount::detail::simd

/// Declares, inside a struct, the entry points of instruction set `Isa` that are the same text for
/// every set. Only a macro can repeat a function under different target attributes.
#define SUBCOUNT_COMMON_KERNELS(target, Isa)                                                   \
  target static void column_sums(const bit_matrix& matrix, std::span<const u32> rows,          \
                                 std::size_t first_word, const u16* base, u16* sums) {         \
    simd::column_sums<Isa, u16>(matrix, rows, first_word, base, nullptr, sums);                \
  }                                                                                            \
  target static void weighted_column_sums(const bit_matrix& matrix, std::span<const u32> rows, \
                                          const u32* weights, u32* sums) {                     \
    simd::column_sums<Isa, u32>(matrix, rows, 0, nullptr, weights, sums);                      \
  }                                                                                            \
  target static void row_sums(const bit_matrix& matrix, std::span<const u32> rows,             \
                              const u16* values, u32* sums) {                                  \
    simd::row_sums<Isa>(matrix, rows, values, sums);                                           \
  }                                                                                            \
  target static u64 inner_product(const u16* a, const u16* b, std::size_t first,               \
                                  std::size_t words) {                                         \
    return simd::inner_product<Isa>(a, b, first, words);                                       \
  }                                                                                            \
  target static u64 triangles_within(const clique_matrix& matrix, const u64* firsts,           \
                                     const u64* mask, u64* scratch, u64* by_first) {           \
    return simd::triangles_within<edge_count>(matrix, firsts, mask, scratch, by_first);        \
  }                                                                                            \
  target static void subtract_rows(row_of_lanes* rows, std::size_t row,                        \
                                   std::span<const multiple> terms) {                          \
    simd::subtract_rows<Isa>(rows, row, terms);                                                \
  }
