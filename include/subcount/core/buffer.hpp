// Arrays that are written before they are read, and so need no clearing.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <new>
#include <span>
#include <type_traits>
#include <utility>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace subcount::detail {

template <class T>
concept plain_data = std::is_trivially_copyable_v<T> && std::is_trivially_destructible_v<T>;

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
  void swap(buffer& other) noexcept {
    std::swap(block_, other.block_);
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
  }

  [[gnu::noinline]] void allocate(std::size_t capacity) {
    constexpr std::size_t cache_line = 64;
    constexpr std::size_t huge_page = std::size_t{2} << 20;
    if (capacity > (std::size_t{1} << 62) / sizeof(T)) throw std::bad_alloc();
    std::size_t bytes = capacity * sizeof(T);
    const std::size_t alignment = bytes >= huge_page / 2 ? huge_page : cache_line;
    bytes = (bytes + alignment - 1) / alignment * alignment;
    std::size_t room = bytes + alignment;
    *this = buffer();
    void* start = block_ = ::operator new(room);
    data_ = static_cast<T*>(std::align(alignment, bytes, start, room));
    capacity_ = bytes / sizeof(T);
#if defined(MADV_HUGEPAGE)
    // Large tables are read at random: small pages would cost a fault and a TLB entry each.
    if (bytes >= huge_page) ::madvise(data_, bytes, MADV_HUGEPAGE);
#endif
#if defined(MADV_POPULATE_WRITE)
    // Small pages are cheaper to map in one call than with a fault each.
    constexpr std::size_t page = 4096;
    if (bytes >= 8 * page && bytes < huge_page && std::align(page, page, start, bytes) != nullptr) {
      ::madvise(start, bytes / page * page, MADV_POPULATE_WRITE);
    }
#endif
  }

  void* block_ = nullptr;
  T* data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace subcount::detail
