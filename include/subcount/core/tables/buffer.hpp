// Arrays that are written before they are read, and so need no clearing.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <new>
#include <span>
#include <type_traits>
#include <utility>

#include "subcount/core/running/system.hpp"

namespace subcount::detail {

template <class T>
concept plain_data = std::is_trivially_copyable_v<T> && std::is_trivially_destructible_v<T>;

struct aligned_block {
  void* block;  ///< for `operator delete`
  void* start;
  std::size_t bytes;
};

/// It is no template, so that it is compiled once for all types.
[[gnu::noinline]] inline aligned_block allocate_aligned(std::size_t count, std::size_t size) {
  constexpr std::size_t cache_line = 64;
  if (count > (std::size_t{1} << 62) / size) throw std::bad_alloc();
  const std::size_t alignment = count * size >= huge_page / 2 ? huge_page : cache_line;
  const std::size_t bytes = (count * size + alignment - 1) / alignment * alignment;
  std::size_t room = bytes + alignment;
  void* const block = ::operator new(room);
  void* start = block;
  std::align(alignment, bytes, start, room);
  bytes >= huge_page ? ask_for_huge_pages(start, bytes) : map_pages_at_once(start, bytes);
  return {block, start, bytes};
}

/// A movable array of uninitialised elements that starts on a cache line.
template <plain_data T>
class buffer {
 public:
  buffer() = default;
  explicit buffer(std::size_t size) { reset(size); }
  buffer(std::size_t size, const T& value) { assign(size, value); }

  buffer(buffer&& other) noexcept { swap(other); }
  buffer& operator=(buffer&& other) noexcept {
    buffer(std::move(other)).swap(*this);
    return *this;
  }
  ~buffer() { ::operator delete(block_); }

  /// Changes the size and gives up the contents. Memory is kept for the next use.
  void reset(std::size_t size) {
    if (size > capacity_) allocate(std::max(size, capacity_ + capacity_ / 2));
    size_ = size;
  }

  void assign(std::size_t size, const T& value) {
    reset(size);
    std::fill_n(data_, size, value);
  }

  /// Takes over the memory of `other`, whose pages are mapped already. The size is 0.
  template <plain_data Other>
  void reuse(buffer<Other> other) {
    *this = buffer();
    block_ = std::exchange(other.block_, nullptr);
    capacity_ = other.capacity_ * sizeof(Other) / sizeof(T);
    if (block_ != nullptr) data_ = new (other.data_) T[capacity_];
  }

  /// Keeps the first `size` elements.
  void truncate(std::size_t size) { size_ = size; }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] T* data() { return data_; }
  [[nodiscard]] const T* data() const { return data_; }
  [[nodiscard]] T* begin() { return data_; }
  [[nodiscard]] const T* begin() const { return data_; }
  [[nodiscard]] T* end() { return data_ + size_; }
  [[nodiscard]] const T* end() const { return data_ + size_; }
  T& operator[](std::size_t i) { return data_[i]; }
  const T& operator[](std::size_t i) const { return data_[i]; }

  /// The elements from `first` up to `last`.
  [[nodiscard]] std::span<const T> slice(std::size_t first, std::size_t last) const {
    return {data_ + first, last - first};
  }

 private:
  template <plain_data>
  friend class buffer;

  void swap(buffer& other) noexcept {
    std::swap(block_, other.block_);
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
  }

  [[gnu::noinline]] void allocate(std::size_t capacity) {
    *this = buffer();
    const aligned_block fresh = allocate_aligned(capacity, sizeof(T));
    block_ = fresh.block;
    data_ = static_cast<T*>(fresh.start);
    capacity_ = fresh.bytes / sizeof(T);
  }

  void* block_ = nullptr;
  T* data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

/// Turns the sizes of consecutive lists into their starts, and returns their total.
template <counter Word>
Word sizes_to_starts(buffer<Word>& sizes) {
  Word total = 0;
  for (Word& each : sizes) total += std::exchange(each, total);
  return total;
}

}  // namespace subcount::detail
