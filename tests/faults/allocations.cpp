#include "faults/allocations.hpp"

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdlib>
#include <new>

namespace {

std::atomic<std::int64_t> made = 0;
std::atomic<std::int64_t> live = 0;
std::atomic<std::int64_t> doomed = -1;

void* allocate(std::size_t bytes, std::size_t alignment) noexcept {
  void* block = nullptr;
  if (made++ == doomed ||
      ::posix_memalign(&block, std::max(alignment, alignof(std::max_align_t)), bytes) != 0)
    return nullptr;
  ++live;
  return block;
}

void* or_throw(void* block) {
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void release(void* block) noexcept {
  live -= block != nullptr ? 1 : 0;
  std::free(block);
}

}  // namespace

std::int64_t test::allocations_made() { return made; }
std::int64_t test::allocations_live() { return live; }
void test::fail_allocation_after(std::int64_t count) { doomed = count < 0 ? -1 : made + count; }

void* operator new(std::size_t bytes) { return or_throw(allocate(bytes, 1)); }
void* operator new(std::size_t bytes, const std::nothrow_t&) noexcept { return allocate(bytes, 1); }
void* operator new(std::size_t bytes, std::align_val_t alignment) {
  return or_throw(allocate(bytes, static_cast<std::size_t>(alignment)));
}
void operator delete(void* block) noexcept { release(block); }
void operator delete(void* block, std::size_t) noexcept { release(block); }
void operator delete(void* block, std::align_val_t) noexcept { release(block); }
void operator delete(void* block, std::size_t, std::align_val_t) noexcept { release(block); }
