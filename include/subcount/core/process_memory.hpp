// Refuses at once a job that cannot fit the memory that the process may have. Without that it would
// first fill all of it, and might be killed for it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <initializer_list>
#include <new>

#if defined(__linux__)
#include <sys/resource.h>
#include <sys/sysinfo.h>
#endif

#include "subcount/core/integers.hpp"

namespace subcount::detail {

/// To callers this is the `std::bad_alloc` that the job would have met.
class memory_shortfall : public std::bad_alloc {
 public:
  memory_shortfall(unsigned long long needed, unsigned long long allowed) {
    std::snprintf(message_, sizeof message_,
                  "out of memory: this job needs %llu bytes or more, and the process may have %llu",
                  needed, allowed);
  }

  [[nodiscard]] const char* what() const noexcept override { return message_; }

 private:
  char message_[128]{};
};

/// The least of the process's own limits and of what its machine or container has, with swap.
/// Only Linux tells.
inline u64 memory_allowed() {
  u64 allowed = ~u64{0};
#if defined(__linux__)
  if (struct sysinfo machine{}; ::sysinfo(&machine) == 0) {
    u64 memory = u64{machine.totalram} * machine.mem_unit;
    for (const char* path :
         {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
      std::FILE* const file = std::fopen(path, "r");
      if (file == nullptr) continue;
      if (unsigned long long limit = 0; std::fscanf(file, "%llu", &limit) == 1) {
        memory = std::min<u64>(memory, limit);
      }
      std::fclose(file);
    }
    allowed = memory + u64{machine.totalswap} * machine.mem_unit;
  }
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit own{}; ::getrlimit(resource, &own) == 0)
      allowed = std::min<u64>(allowed, own.rlim_cur);
  }
#endif
  return allowed;
}

/// Throws `memory_shortfall` if the process can never have so many bytes.
inline void require_memory(u64 bytes) {
  constexpr u64 not_worth_asking = u64{64} << 20;
  if (bytes < not_worth_asking) return;
  if (const u64 allowed = memory_allowed(); bytes > allowed) throw memory_shortfall(bytes, allowed);
}

}  // namespace subcount::detail
