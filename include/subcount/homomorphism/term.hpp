// A table as one walk sees it.
#pragma once

#include "subcount/homomorphism/value_table.hpp"
#include "subcount/homomorphism/weighted_pattern.hpp"

namespace subcount::detail {

template <modular_word Word>
struct term {
  key_vertices key{};
  unsigned arity = 0;
  /// Null for a value of 1.
  const value_table<Word>* values = nullptr;
  /// Null if it is not credited.
  value_table<Word>* credits = nullptr;
};

}  // namespace subcount::detail
