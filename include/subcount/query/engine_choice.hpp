// The engine that looks quickest for one count, among those that have been considered so far.
#pragma once

#include <limits>

#include "subcount/core/platform.hpp"

namespace subcount::detail {

enum class engine_kind { matching, homomorphisms, enumeration, sweeps, pivoting, formula };

struct engine_choice {
  /// For a forecast: the engines are compared, and none is run.
  bool is_only_a_choice = false;
  engine_kind kind = engine_kind::homomorphisms;
  /// On one thread.
  double nanoseconds = std::numeric_limits<double>::infinity();
  /// Of the work that is done before the choice can be made, whichever engine it falls on.
  double spent_nanoseconds = 0;

  void consider(engine_kind other, double its_nanoseconds) {
    if (its_nanoseconds > nanoseconds) return;
    kind = other;
    nanoseconds = its_nanoseconds;
  }

  [[nodiscard]] bool runs(engine_kind other) const { return !is_only_a_choice && kind == other; }
};

}  // namespace subcount::detail
