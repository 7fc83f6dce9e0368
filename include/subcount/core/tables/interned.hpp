// Gives equal things one number, so that what is asked for twice is made once.
#pragma once

#include <concepts>
#include <cstddef>
#include <vector>

#include "subcount/core/integers.hpp"

namespace subcount::detail {

/// A few numbers that are equal for equal things, and for no others.
struct signature {
  static constexpr unsigned capacity = 112;

  unsigned size = 0;
  u32 words[capacity]{};

  constexpr void add(u32 word) { words[size++] = word; }
};

/// A hash table from signatures to numbers that also works in a constant expression.
class interned {
 public:
  /// The number kept for `name`, which is zero at first. Valid until the next call.
  constexpr u32& operator[](const signature& name) {
    if (2 * count_ >= slots_.size()) grow();
    u64 hash = 0;
    for (unsigned i = 0; i < name.size; ++i) hash = (hash + name.words[i] + 1) * golden_ratio;
    const auto check = static_cast<u32>(hash >> 32);
    for (std::size_t at = check;; ++at) {
      slot& own = slots_[at & (slots_.size() - 1)];
      if (own.size == 0) {
        own = {check, name.size, words_.size()};
        words_.insert(words_.end(), name.words, name.words + name.size);
        ++count_;
        return own.number;
      }
      if (own.check == check && holds(own, name)) return own.number;
    }
  }

  /// Calls `visit(name, number)` for each name, in no order.
  template <std::invocable<const signature&, u32> Visit>
  constexpr void for_each(Visit visit) const {
    for (const slot& own : slots_) {
      if (own.size == 0) continue;
      const u32* const words = words_.data() + own.first_word;
      signature name;
      for (unsigned i = 0; i < own.size; ++i) name.add(words[i]);
      visit(name, own.number);
    }
  }

 private:
  static constexpr u64 golden_ratio = 0x9e3779b97f4a7c15;

  struct slot {
    u32 check = 0;
    unsigned size = 0;
    std::size_t first_word = 0;
    u32 number = 0;
  };

  [[nodiscard]] constexpr bool holds(const slot& own, const signature& name) const {
    const u32* const words = words_.data() + own.first_word;
    bool equal = own.size == name.size;
    for (unsigned i = 0; equal && i < name.size; ++i) equal = words[i] == name.words[i];
    return equal;
  }

  constexpr void grow() {
    std::vector<slot> larger(slots_.empty() ? 16 : 4 * slots_.size());
    for (const slot& own : slots_) {
      if (own.size == 0) continue;
      std::size_t at = own.check;
      while (larger[at & (larger.size() - 1)].size != 0) ++at;
      larger[at & (larger.size() - 1)] = own;
    }
    slots_.swap(larger);
  }

  std::vector<slot> slots_;
  std::vector<u32> words_;
  std::size_t count_ = 0;
};

}  // namespace subcount::detail
