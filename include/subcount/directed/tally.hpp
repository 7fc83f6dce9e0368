// What the directed sweeps add up, and how induced counts follow from it.
//
// A set of k vertices is tallied under a code in which a few pairs are left unlinked, whatever
// joins them in the graph. That happens in three ways:
//
//   pairs    for each k - 2 of them that are connected, the *base*, if both others have a link to
//   it.
//            The pair of those two is left out. It takes only the number of vertices of each kind.
//   cycles   on four vertices, each 4-cycle without its chords. On five, each 5-cycle without its
//            chords, for each vertex of it that has none. Both count once in each direction.
//   cliques  once, with nothing left out.
//
// Every connected graph on up to five vertices is tallied under its own code in one of these ways,
// and otherwise only under codes with fewer links. So the system is triangular.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/link.hpp"
#include "subcount/core/running/made_once.hpp"
#include "subcount/directed/roles.hpp"
#include "subcount/pattern/small_digraph.hpp"

namespace subcount::detail {

/// A sum for each role. It may wrap on the way to its true value.
class role_tally {
 public:
  explicit role_tally(const role_table& roles)
      : role_of_(roles.roles_by_code()), sums_(roles.size()) {}

  /// `code` is connected.
  void add(digraph_code code, u128 amount) { sums_[role_of_[code]] += amount; }

  /// Tallies the pairs around one base, on `Order` vertices in all. `sizes` has the number of
  /// vertices of each kind, and its entry 0 is passed over.
  template <unsigned Order>
  void add_pairs(digraph_code base, const std::array<u32, kind_count(Order - 2)>& sizes) {
    link_kind present[kind_count(Order - 2)];
    unsigned count = 0;
    for (link_kind kind = 1; kind < sizes.size(); ++kind) {
      present[count] = kind;
      count += sizes[kind] != 0;
    }
    for (unsigned i = 0; i < count; ++i) {
      const u32 size = sizes[present[i]];
      const digraph_code with_last = base | kind_code(Order - 1, present[i]);
      for (unsigned j = 0; j < i; ++j) {
        add(with_last | kind_code(Order - 2, present[j]), u64{size} * sizes[present[j]]);
      }
      add(with_last | kind_code(Order - 2, present[i]), choose<2>(size));
    }
  }

  [[nodiscard]] std::span<u128> sums() { return sums_; }

 private:
  const u16* role_of_;
  std::vector<u128> sums_;
};

/// Each cycle is tallied so many times.
inline constexpr unsigned cycle_directions = 2;

/// Dividing a 128-bit number is a library call, which nearly every count can do without.
inline u128 quotient(u128 count, u32 divisor) {
  return count >> 64 == 0 ? static_cast<u64>(count) / divisor : count / divisor;
}

/// Turns tallies into induced counts, and those into counts of all copies.
class tally_solver {
 public:
  explicit tally_solver(const role_table& roles) : roles_(&roles) {
    const std::vector<ring> rings = rings_on(roles.order());
    // Leaving out a link loses an arc at least, so those with the most arcs are final first.
    for (unsigned arcs = size_of(code_count(roles.order()) - 1); arcs > 0; --arcs) {
      for (u32 role = 0; role < roles.size(); ++role) {
        if (size_of(roles[role].code) == arcs) add_step(role, rings);
      }
    }
  }

  void to_induced(std::span<u128> tallies) const {
    for (const step& each : steps_) {
      u128& count = tallies[each.role];
      if (count == 0) continue;
      if (each.own_tallies != 1) count = quotient(count, each.own_tallies);
      for (u32 i = each.first_other; i < each.last_other; ++i) tallies[others_[i]] -= count;
    }
  }

  /// A copy is any subset of the arcs. Round j finds the copies whose vertices have j further arcs:
  /// each comes, in j ways, from a copy of the round before by dropping an arc.
  void to_copies(std::span<u128> counts, std::vector<u128>& scratch) const {
    scratch.assign(counts.begin(), counts.end());
    for (u32 round = 1, is_left = 1; is_left != 0; ++round) {
      is_left = 0;
      // Fewest arcs first, so that each entry is read before this round writes it.
      for (std::size_t place = steps_.size(); place-- > 0;) {
        const step& each = steps_[place];
        if (scratch[each.role] == 0) continue;
        const u128 copies = quotient(std::exchange(scratch[each.role], 0), std::max(round - 1, 1U));
        if (round > 1) counts[each.role] += copies;
        is_left = 1;
        const digraph_code code = (*roles_)[each.role].code;
        for (const unsigned arc : members{code}) {
          const u16 smaller = roles_->role_of(code ^ only(arc));
          if (smaller != role_table::disconnected) scratch[smaller] += copies;
        }
      }
    }
  }

 private:
  /// A vertex set that induces `role` is in its own tally so many times, and once in each of a run
  /// of `others_`.
  struct step {
    u32 role;
    u32 own_tallies;
    u32 first_other;
    u32 last_other;
  };

  /// A walk once round all the vertices.
  struct ring {
    unsigned start;
    digraph_code pairs;
  };

  static std::vector<ring> rings_on(unsigned order) {
    std::vector<ring> rings;
    if (order < 4) return rings;
    for_each_numbering(order, [&](const numbering& at) {
      if (order == 4 && at[0] != 0) return;
      digraph_code pairs = 0;
      for (unsigned i = 0; i < order; ++i) pairs |= pair_bits(at[i], at[(i + 1) % order]);
      rings.push_back({at[0], pairs});
    });
    return rings;
  }

  void add_step(u32 role, const std::vector<ring>& rings) {
    const small_digraph shape{roles_->order(), (*roles_)[role].code};
    const small_graph joined = shape.underlying();
    step next{role, 0, static_cast<u32>(others_.size()), 0};
    const auto tallied_as = [&](digraph_code code) {
      code == shape.code ? void(++next.own_tallies) : others_.push_back(roles_->role_of(code));
    };
    if (is_clique(joined)) tallied_as(shape.code);
    digraph_code linked = 0;
    for (unsigned y = 0; y < shape.order; ++y) {
      for (unsigned x = 0; x < y; ++x) {
        if (joined.has_edge(x, y)) linked |= pair_bits(x, y);
        const vertex_set base = joined.vertices() & ~only(x) & ~only(y);
        if ((joined.neighbors(x) & base) != 0 && (joined.neighbors(y) & base) != 0 &&
            joined.component(lowest(base), base) == base) {
          tallied_as(shape.code & ~pair_bits(x, y));
        }
      }
    }
    for (const auto& [start, pairs] : rings) {
      const bool is_seen = shape.order == 4 || joined.degree(start) == 2;
      if ((linked & pairs) == pairs && is_seen) tallied_as(shape.code & pairs);
    }
    next.last_other = static_cast<u32>(others_.size());
    steps_.push_back(next);
  }

  const role_table* roles_;
  std::vector<step> steps_;
  std::vector<u16> others_;
};

/// Made on first use, and kept.
template <unsigned Order, digraph_role Of>
const tally_solver& solver_on() {
  return made_once([] { return tally_solver(roles_on<Order, Of>()); });
}

}  // namespace subcount::detail
