// The acyclic orientations of a pattern, up to isomorphism.
#pragma once

#include <cstddef>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/pattern/dags/normal_order.hpp"
#include "subcount/pattern/dags/small_dag.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

struct orientation {
  small_dag dag;
  /// Of the DAG.
  u64 automorphisms = 0;
};

/// For patterns on up to six vertices. The automorphisms of the pattern permute its orientations,
/// so the size of a class and the group of one member multiply to their number.
constexpr std::vector<orientation> orientations_of(const small_graph& shape) {
  std::vector<orientation> classes;
  std::vector<u64> sizes;
  for_each_orientation(shape, {}, {shape.order}, [&](const small_dag& dag, u64 times) {
    const small_dag form = normal_form(dag);
    const orientation* const known = classes.data();
    const std::size_t count = classes.size();
    std::size_t i = 0;
    while (i < count && known[i].dag != form) ++i;
    if (i == count) {
      classes.push_back({form});
      sizes.push_back(0);
    }
    sizes[i] += times;
  });
  const u64 automorphisms = automorphism_count(shape);
  for (std::size_t i = 0; i < classes.size(); ++i)
    classes[i].automorphisms = automorphisms / sizes[i];
  return classes;
}

}  // namespace subcount::detail
