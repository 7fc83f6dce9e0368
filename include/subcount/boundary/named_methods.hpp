// DRTS counting, which runs only by name, and the engines that find a copy.
#pragma once

#include <cstddef>
#include <cstdint>

#include "subcount/boundary/ask.hpp"
#include "subcount/boundary/scopes.hpp"
#include "subcount/drts/plan.hpp"
#include "subcount/result/census_table.hpp"

namespace subcount::detail {
struct search_target;
}  // namespace subcount::detail

namespace subcount::boundary {

struct drts_walks;

struct drts_copies {
  static constexpr bool takes(const request& r) {
    return r.which == occurrence::subgraph && drts_supports(r.of.shape);
  }
  SUBCOUNT_ENTRY static count_type run(const call&);
  SUBCOUNT_ENTRY static count_type run(const call&, drts_walks unrolled);
};
/// From the census of that size.
struct drts_induced_copies : takes_connected<2, 5> {
  SUBCOUNT_ENTRY static count_type run(const call&);
};
struct drts_census : takes_sizes<3, 5> {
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
struct fat_quadruple_search {
  SUBCOUNT_ENTRY static found_copy run(const call&);
};
struct co_diamond_search {
  SUBCOUNT_ENTRY static found_copy run(const call&, method way, literal_search own = {});
};

}  // namespace subcount::boundary

namespace subcount::detail::engines {

using of_drts_copies = first_of<boundary::drts_copies, boundary::drts_induced_copies>;
using of_drts_census = first_of<boundary::drts_census>;

}  // namespace subcount::detail::engines
