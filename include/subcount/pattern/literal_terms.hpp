// The terms of the columns of a literal pattern, inclusion and exclusion too, as a constant.
#pragma once

#include <cstddef>

#include "subcount/core/tables/bounded_vector.hpp"
#include "subcount/pattern/rooted_sum.hpp"

namespace subcount::detail {

/// The compiler plans every count of homomorphisms for a literal on up to so many vertices.
inline constexpr unsigned max_planned_literal = 6;

/// An orbit has a term for each of its independent sets.
inline constexpr std::size_t most_literal_terms = std::size_t{1} << max_planned_literal;

template <small_graph Shape, breakdown Kind>
class literal_terms {
  static constexpr bounded_vector<rooted_term, most_literal_terms> all =
      homomorphism_terms(Shape, Kind);

 public:
  static constexpr const auto& value = trimmed<all>;
};

}  // namespace subcount::detail
