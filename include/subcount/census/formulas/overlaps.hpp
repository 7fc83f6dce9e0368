// From what the formulas count to what the user asked for.
//
// A formula counts *maps*: homomorphisms of a graphlet that keep certain vertices apart and may
// merge others. That makes each formula a plain product. Every map embeds exactly one quotient of
// the graphlet, and every embedding induces exactly one supergraph, so two triangular systems lead
// from maps to embeddings and on to induced embeddings. Their coefficients are worked out here.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/kernel_set.hpp"
#include "subcount/core/running/made_once.hpp"
#include "subcount/core/tables/buffer.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/graphlet_roles.hpp"
#include "subcount/pattern/graphlet_table.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// The vertices that the formulas for a graphlet keep apart, adjacent or not: those of the part
/// that the top sweep counts copy by copy.
constexpr vertex_set kept_apart(std::size_t graphlet) {
  switch (graphlet) {
    case graphlet_role<"cycle4">:
    case graphlet_role<"k23">:
    case graphlet_role<"subdivided_k4">:
    case graphlet_role<"wheel">:
    case graphlet_role<"k5_minus_edge">: return graphlet_shapes[graphlet].vertices();
    // These two keep their 4-cycle apart.
    case graphlet_role<"banner">: return only(1) | only(2) | only(3) | only(4);
    case graphlet_role<"house">: return only(0) | only(1) | only(3) | only(4);
    default: return 0;
  }
}

/// The systems for one kind of role. graphlet_roles.hpp has their numbers.
class overlaps {
 public:
  /// The maps of `role` are its embeddings plus these multiples of those of earlier roles.
  [[nodiscard]] std::span<const multiple> quotients(std::size_t role) const {
    return quotients_[role];
  }

  /// Its embeddings are its induced embeddings plus these multiples of those of later roles.
  [[nodiscard]] std::span<const multiple> supergraphs(std::size_t role) const {
    return supergraphs_[role];
  }

  [[nodiscard]] u32 embeddings_per_copy(std::size_t role) const { return per_copy_[role]; }

  /// Both systems for the first `roles`, turned over for the kernel: from maps to copies, or to
  /// induced ones. The steps point into this object.
  [[gnu::cold]] [[nodiscard]] buffer<elimination_step> steps(u32 roles, bool induced) const {
    buffer<elimination_step> all(induced ? 2 * roles : roles);
    const auto below = [roles](std::span<const multiple> terms) {
      while (!terms.empty() && terms.back().row >= roles) terms = terms.first(terms.size() - 1);
      return terms;
    };
    for (u32 role = 0; role < roles; ++role) {
      all[role] = {role, induced ? 1 : per_copy_[role], below(quotient_of_[role])};
      if (induced) all[2 * roles - 1 - role] = {role, per_copy_[role], supergraph_of_[role]};
    }
    return all;
  }

  /// Turns the maps of the first roles into embeddings, in place.
  template <counter Word>
  void to_embeddings(std::span<Word> counts) const {
    for (std::size_t role = 0; role < counts.size(); ++role) {
      for (const auto [other, times] : quotients(role)) counts[role] -= times * counts[other];
    }
  }

  /// Turns embeddings into induced ones. `counts` must end where a size of graphlet does.
  template <counter Word>
  void to_induced(std::span<Word> counts) const {
    for (std::size_t role = counts.size(); role-- > 0;) {
      for (const auto [other, times] : supergraphs(role)) counts[role] -= times * counts[other];
    }
  }

  template <role_kind Kind>
  static const overlaps& of() {
    return made_once([] { return overlaps(Kind); });
  }

 private:
  using sparse_matrix = std::vector<std::vector<multiple>>;

  [[gnu::cold]] explicit overlaps(role_kind kind) {
    const graphlet_table& table = graphlet_table::instance();
    for (const role_facts& role : table.roles(kind)) {
      const small_graph& shape = graphlet_shapes[role.graphlet];
      per_copy_.push_back(role.embeddings_per_copy);

      std::vector<multiple>& merged = quotients_.emplace_back();
      for_each_partition(with_clique(shape, kept_apart(role.graphlet)), [&](const auto& parts) {
        if (parts.size == shape.order) return;
        const u32 key = graphlet_table::key_of(shape.image(parts.part_of, parts.size));
        count(merged,
              table.role(kind, parts.size, key, parts.part_of[role.u], parts.part_of[role.v]));
      });

      std::vector<multiple>& extended = supergraphs_.emplace_back();
      const u32 key = graphlet_table::key_of(shape);
      const u32 absent = graphlet_table::key_of(shape.complement());
      for (u32 added = absent; added != 0; added = (added - 1) & absent) {
        count(extended, table.role(kind, shape.order, key | added, role.u, role.v));
      }
    }
    quotient_of_ = transposed(quotients_);
    supergraph_of_ = transposed(supergraphs_);
  }

  [[gnu::cold]] static sparse_matrix transposed(const sparse_matrix& rows) {
    sparse_matrix columns(rows.size());
    for (u32 role = 0; role < rows.size(); ++role) {
      for (const auto [other, times] : rows[role]) columns[other].push_back({role, times});
    }
    return columns;
  }

  static void count(std::vector<multiple>& terms, u32 role) {
    for (multiple& each : terms) {
      if (each.row == role) return void(++each.times);
    }
    terms.push_back({role, 1});
  }

  sparse_matrix quotients_;
  sparse_matrix supergraphs_;
  sparse_matrix quotient_of_;
  sparse_matrix supergraph_of_;
  std::vector<u32> per_copy_;
};

}  // namespace subcount::detail
