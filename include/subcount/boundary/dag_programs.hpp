// Hands the engines the DAG program that the compiler has made for a literal.
#pragma once

#include "subcount/boundary/engines.hpp"
#include "subcount/homomorphism/pieces/literal_circuit.hpp"

namespace subcount::detail {

template <bool ByRows, request Asked>
  requires(has_literal_circuit<Asked.of.joined(), Asked.by>())
struct for_literal<boundary::dag_tree_homomorphisms<ByRows>, Asked> {
  using type = for_literal;
  static auto run(const call& c) {
    using own = literal_circuit<Asked.of.joined(), Asked.by>;
    const boundary::dag_program program{own::terms, own::tables};
    return boundary::dag_tree_homomorphisms<ByRows>::run(c, &program);
  }
};

}  // namespace subcount::detail
