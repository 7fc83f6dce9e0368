// The results as Markdown.
#pragma once

#include <iosfwd>
#include <span>

#include "results.hpp"
#include "settings.hpp"

namespace bench {

/// Prints median times, peak memory and ratios to the first variant, with geometric means.
/// Prints nothing if none of the table's entries ran.
void print_table(std::ostream& out, const table& sheet, std::span<const variant> variants);

}  // namespace bench
