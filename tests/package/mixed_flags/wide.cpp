// Compiled for a newer processor, and linked first so that the linker prefers its functions.
#include <subcount/census.hpp>

subcount::count_type houses_by_wide_code(const subcount::edge_list& g) {
  return subcount::census<5>(g).induced(subcount::patterns::house);
}
