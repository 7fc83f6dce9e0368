// The engines that only one verb runs: DRTS counting, and those that find a copy.
#pragma once

#include <cstddef>
#include <cstdint>

#include "subcount/boundary/ask.hpp"
#include "subcount/boundary/scopes.hpp"
#include "subcount/result/census_table.hpp"

namespace subcount::detail {
struct search_target;
}  // namespace subcount::detail

namespace subcount::boundary {

struct drts_walks;

struct drts_copies {
  SUBCOUNT_ENTRY static count_type run(const call&);
  SUBCOUNT_ENTRY static count_type run(const call&, drts_walks unrolled);
};
struct drts_census {
  SUBCOUNT_ENTRY static census_table run(const call&);
};
SUBCOUNT_ENTRY edge_list reduce_triangles(const graph_source& source, std::size_t k);

/// The walks that the compiler has made for a literal, if it is one.
struct literal_search {
  const search_target* target = nullptr;
};

struct cheapest_search {
  SUBCOUNT_ENTRY static found_copy run(const call&, literal_search own = {});
};
/// The residue may be to a multiple of the modulus that the caller was promised.
struct modular_residue : takes_any_size {
  SUBCOUNT_ENTRY static std::uint32_t run(const call&, method way);
};
struct modular_search : takes_any_size {
  SUBCOUNT_ENTRY static found_copy run(const call&, method way);
};
struct diamond_search {
  SUBCOUNT_ENTRY static found_copy run(const call&, method way);
};

}  // namespace subcount::boundary
