// Refuses at once a job that cannot fit the memory that the process may have. Without that it would
// first fill all of it, and might be killed for it.
#pragma once

#include <cstdio>
#include <new>

#include "subcount/core/integers.hpp"
#include "subcount/core/running/system.hpp"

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

/// Throws `memory_shortfall` if the process can never have so many bytes.
inline void require_memory(u64 bytes) {
  constexpr u64 not_worth_asking = u64{64} << 20;
  if (bytes < not_worth_asking) return;
  if (const u64 allowed = memory_allowed(); bytes > allowed) throw memory_shortfall(bytes, allowed);
}

}  // namespace subcount::detail
