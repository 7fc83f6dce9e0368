// The latest results of a costly function.
#pragma once

#include <concepts>
#include <cstddef>
#include <utility>
#include <vector>

#include "subcount/core/platform.hpp"

namespace subcount::detail {

template <std::equality_comparable Key, std::copyable Value>
class recent_values {
 public:
  /// Enough for one plan of each pattern on six vertices.
  static constexpr std::size_t capacity = 128;

  /// Null if it is not there. Valid until the next `keep`.
  [[nodiscard]] const Value* find(const Key& key) const {
    for (const auto& [own, value] : entries_) {
      if (own == key) return &value;
    }
    return nullptr;
  }

  /// Once there is no room, it takes the place of the oldest.
  void keep(Key key, Value value) {
    if (entries_.size() < capacity) {
      entries_.emplace_back(std::move(key), std::move(value));
    } else {
      entries_[std::exchange(oldest_, (oldest_ + 1) % capacity)] = {std::move(key),
                                                                    std::move(value)};
    }
  }

 private:
  std::vector<std::pair<Key, Value>> entries_;
  std::size_t oldest_ = 0;
};

}  // namespace subcount::detail
