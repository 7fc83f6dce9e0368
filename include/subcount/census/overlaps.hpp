// From what the formulas count to what the user asked for.
//
// A formula counts *maps*: homomorphisms of a graphlet that keep certain vertices apart and may
// merge others. That makes each formula a plain product. Every map embeds exactly one quotient of
// the graphlet, and every embedding induces exactly one supergraph, so two triangular systems lead
// from maps to embeddings and on to induced embeddings. Their coefficients are worked out here.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/simd/kernel_set.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/graphlet_table.hpp"
#include "subcount/pattern/small_graph.hpp"

namespace subcount::detail {

/// The vertices that the formulas for a graphlet keep apart, adjacent or not: those of the part
/// that the top sweep counts copy by copy.
constexpr vertex_set kept_apart(std::size_t graphlet) {
  switch (graphlet) {
    case 5:
    case 20:
    case 25:
    case 27:
    case 28: return graphlet_shapes[graphlet].vertices();
    case 16: return only(1) | only(2) | only(3) | only(4);
    case 21: return only(0) | only(1) | only(3) | only(4);
    default: return 0;
  }
}

/// The systems for one kind of site. Sites are numbered as in `graphlet_table`.
class overlaps {
 public:
  /// The maps of `site` are its embeddings plus these multiples of those of earlier sites.
  [[nodiscard]] std::span<const multiple> quotients(std::size_t site) const {
    return quotients_[site];
  }

  /// Its embeddings are its induced embeddings plus these multiples of those of later sites.
  [[nodiscard]] std::span<const multiple> supergraphs(std::size_t site) const {
    return supergraphs_[site];
  }

  [[nodiscard]] u32 embeddings_per_copy(std::size_t site) const { return per_copy_[site]; }

  /// Turns the maps of the first sites into embeddings, in place.
  template <counter Word>
  void to_embeddings(std::span<Word> counts) const {
    for (std::size_t site = 0; site < counts.size(); ++site) {
      for (const auto [other, times] : quotients(site)) counts[site] -= times * counts[other];
    }
  }

  /// Turns embeddings into induced ones. `counts` must end where a size of graphlet does.
  template <counter Word>
  void to_induced(std::span<Word> counts) const {
    for (std::size_t site = counts.size(); site-- > 0;) {
      for (const auto [other, times] : supergraphs(site)) counts[site] -= times * counts[other];
    }
  }

  template <site_kind Kind>
  static const overlaps& of() {
    static const overlaps instance(Kind);
    return instance;
  }

 private:
  explicit overlaps(site_kind kind) {
    const graphlet_table& table = graphlet_table::instance();
    for (const graphlet_site& site : table.sites(kind)) {
      const small_graph& shape = graphlet_shapes[site.graphlet];
      per_copy_.push_back(site.embeddings_per_copy);

      std::vector<multiple>& merged = quotients_.emplace_back();
      for_each_partition(with_clique(shape, kept_apart(site.graphlet)), [&](const auto& parts) {
        if (parts.size == shape.order) return;
        const u32 key = graphlet_table::key_of(shape.image(parts.part_of, parts.size));
        count(merged,
              table.site(kind, parts.size, key, parts.part_of[site.u], parts.part_of[site.v]));
      });

      std::vector<multiple>& extended = supergraphs_.emplace_back();
      const u32 key = graphlet_table::key_of(shape);
      const u32 absent = graphlet_table::key_of(shape.complement());
      for (u32 added = absent; added != 0; added = (added - 1) & absent) {
        count(extended, table.site(kind, shape.order, key | added, site.u, site.v));
      }
    }
  }

  static void count(std::vector<multiple>& terms, u32 site) {
    for (multiple& each : terms) {
      if (each.row == site) return void(++each.times);
    }
    terms.push_back({site, 1});
  }

  std::vector<std::vector<multiple>> quotients_;
  std::vector<std::vector<multiple>> supergraphs_;
  std::vector<u32> per_copy_;
};

}  // namespace subcount::detail
