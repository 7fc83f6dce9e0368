// Marks the constructors of results, which only the library calls.
#pragma once

#include "subcount/core/platform.hpp"

namespace subcount::detail {

struct internal {
  explicit internal() = default;
};

}  // namespace subcount::detail
