// What the operating system tells a process and lets it ask for. Where a system has no way to do
// one of these things, it is left undone.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <cstring>
#include <memory>
#include <thread>

#include "subcount/core/integers.hpp"
#include "subcount/core/platform.hpp"
#include "subcount/core/running/made_once.hpp"

#if SUBCOUNT_LINUX
#include <sched.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/sysinfo.h>
#endif
#if SUBCOUNT_POSIX
#include <unistd.h>
#endif

namespace subcount::detail {

inline constexpr std::size_t huge_page = std::size_t{2} << 20;

/// Large tables are read at random: small pages would cost a fault and a TLB entry each.
inline void ask_for_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_HUGEPAGE)
  if (std::align(huge_page, huge_page, start, bytes) != nullptr) {
    ::madvise(start, bytes / huge_page * huge_page, MADV_HUGEPAGE);
  }
#endif
}

/// Small pages are cheaper to map in one call than with a fault each.
inline void map_pages_at_once([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_POPULATE_WRITE)
  constexpr std::size_t page = 4096;
  if (bytes >= 8 * page && std::align(page, page, start, bytes) != nullptr) {
    ::madvise(start, bytes / page * page, MADV_POPULATE_WRITE);
  }
#endif
}

inline constexpr u64 no_limit = ~u64{0};

/// The least limits of a process's control group and of those above it, in either version.
struct cgroup_limits {
  u64 memory = no_limit;
  u64 processors = no_limit;

  /// `membership` is a file like /proc/self/cgroup, and `mount` a folder like /sys/fs/cgroup.
  [[gnu::cold]] cgroup_limits(const char* membership, const char* mount) {
    std::FILE* const groups = std::fopen(membership, "r");
    if (groups == nullptr) return;
    // A line is "number:controllers:path". Version 2 has no controllers.
    for (char line[longest_path]; std::fgets(line, sizeof line, groups) != nullptr;) {
      char* const controllers = std::strchr(line, ':');
      char* const path = controllers != nullptr ? std::strchr(controllers + 1, ':') : nullptr;
      if (path == nullptr) continue;
      path[std::strcspn(path, "\n")] = '\0';
      *path = '\0';
      // Two controllers that share a mount may be listed in the other order than in its name.
      char reversed[longest_path] = "";
      if (const char* const comma = std::strchr(controllers, ',')) {
        std::snprintf(reversed, sizeof reversed, "%s,%.*s", comma + 1,
                      static_cast<int>(comma - controllers - 1), controllers + 1);
      }
      // A container sees its own group at the mount, whatever path it is told.
      for (char* end = path + 1 + std::strlen(path + 1); end != nullptr;
           end = std::strrchr(path + 1, '/')) {
        *end = '\0';
        read_group(mount, controllers + 1, path + 1);
        if (*reversed != '\0') read_group(mount, reversed, path + 1);
      }
    }
    std::fclose(groups);
  }

  /// Read once, since they are asked for in every call.
  static const cgroup_limits& of_this_process() {
    return made_once(
        [] { return cgroup_limits(SUBCOUNT_LINUX ? "/proc/self/cgroup" : "", "/sys/fs/cgroup"); });
  }

 private:
  static constexpr std::size_t longest_path = 4096;

  [[gnu::cold]] void read_group(const char* mount, const char* controllers, const char* path) {
    // "max" and -1 stand for no limit.
    const auto number_in = [&](const char* name, const char* format) {
      char file[3 * longest_path];
      std::snprintf(file, sizeof file, "%s/%s%s/%s", mount, controllers, path, name);
      long long value = -1;
      if (std::FILE* const text = std::fopen(file, "r")) {
        if (std::fscanf(text, format, &value) != 1) value = -1;
        std::fclose(text);
      }
      return value > 0 ? static_cast<u64>(value) : no_limit;
    };
    const bool is_v2 = *controllers == '\0';
    if (!is_v2 && std::strstr(controllers, "memory") == nullptr &&
        std::strstr(controllers, "cpu") == nullptr)
      return;
    memory = std::min(memory, number_in(is_v2 ? "memory.max" : "memory.limit_in_bytes", "%lld"));
    const u64 quota = number_in(is_v2 ? "cpu.max" : "cpu.cfs_quota_us", "%lld");
    if (quota == no_limit) return;
    const u64 period =
        is_v2 ? number_in("cpu.max", "%*s %lld") : number_in("cpu.cfs_period_us", "%lld");
    if (period != no_limit) processors = std::min(processors, (quota + period - 1) / period);
  }
};

/// The processors that a thread may run on, as bits. Processes pool theirs by a bitwise or.
struct processor_set {
  static constexpr int words = 128;

  u64 bits[words]{};

  static processor_set of_this_thread() {
    processor_set own;
#if SUBCOUNT_LINUX
    if (::sched_getaffinity(0, sizeof own.bits, reinterpret_cast<cpu_set_t*>(own.bits)) == 0)
      return own;
#endif
    const unsigned all = std::min(std::thread::hardware_concurrency(), 64U * words);
    for (unsigned i = 0; i < all; ++i) own.bits[i / 64] |= u64{1} << i % 64;
    return own;
  }

  /// How many threads are worth running on them: one at least, and no more than the quota.
  [[nodiscard]] unsigned usable() const {
    u64 count = 0;
    for (const u64 word : bits) for_each_bit(word, [&](unsigned) { ++count; });
    return static_cast<unsigned>(
        std::clamp<u64>(count, 1, cgroup_limits::of_this_process().processors));
  }
};

/// Of the machine, or of the process's control group if that is less.
inline u64 physical_memory() {
  u64 bytes = cgroup_limits::of_this_process().memory;
#if defined(_SC_PHYS_PAGES)
  if (const long pages = ::sysconf(_SC_PHYS_PAGES); pages > 0) {
    bytes = std::min(bytes, static_cast<u64>(pages) * static_cast<u64>(::sysconf(_SC_PAGESIZE)));
  }
#endif
  return bytes;
}

/// The least of the process's own limits and of its physical memory with swap. Only Linux tells.
inline u64 memory_allowed() {
  u64 allowed = no_limit;
#if SUBCOUNT_LINUX
  if (struct sysinfo machine{}; ::sysinfo(&machine) == 0) {
    allowed = physical_memory() + u64{machine.totalswap} * machine.mem_unit;
  }
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit own{}; ::getrlimit(resource, &own) == 0)
      allowed = std::min<u64>(allowed, own.rlim_cur);
  }
#endif
  return allowed;
}

}  // namespace subcount::detail
