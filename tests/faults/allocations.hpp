// Counts the program's allocations, and fails one on request.
#pragma once

#include <cstdint>

namespace test {

/// Those made so far, and those not yet freed.
std::int64_t allocations_made();
std::int64_t allocations_live();

/// Lets `count` more succeed and fails the next. A negative count fails none.
void fail_allocation_after(std::int64_t count);

}  // namespace test
