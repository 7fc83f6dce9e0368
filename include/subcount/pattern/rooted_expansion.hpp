// Copies and induced copies, by vertex, by edge or in total, as sums of homomorphism counts.
//
// Induced embeddings are embeddings by inclusion and exclusion over the edges that must be absent.
// Embeddings are homomorphisms by Möbius inversion over the partitions of the vertices. The roots
// go along through both.
#pragma once

#include <concepts>
#include <span>
#include <utility>
#include <vector>

#include "subcount/core/tables/interned.hpp"
#include "subcount/pattern/expansion.hpp"
#include "subcount/pattern/rooted_sum.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

/// Numbers rooted shapes up to isomorphism, and remembers how each expands. It calls `Poll` between
/// pieces of work.
template <std::invocable Poll>
class rooted_classes {
 public:
  /// Multiples of classes, by number.
  using combination = std::vector<std::pair<u32, i64>>;

  explicit rooted_classes(Poll poll) : poll_(std::move(poll)) {}

  [[gnu::noinline]] u32 number_of(const small_graph& shape, vertex_set roots) {
    const small_graph form = canonical_search(shape, roots).form();
    roots = first_vertices(size_of(roots));
    u32& number = numbers_[name_of(form, roots)];
    if (number == 0) {
      classes_.push_back({form, roots});
      number = static_cast<u32>(classes_.size());
    }
    return number - 1;
  }

  [[nodiscard]] rooted_term term(u32 number, unsigned column, i64 times) const {
    return {classes_[number].shape, classes_[number].roots, column, times};
  }

  /// The embeddings that make up the induced embeddings of a class.
  combination without_other_edges(u32 number) {
    combination all;
    // Each set of edges is reached once for each of its members that can come last.
    for (combination layer{{number, 1}}; !layer.empty();) {
      all.insert(all.end(), layer.begin(), layer.end());
      layer = expand(layer, &rooted_classes::with_one_more_edge);
      for (auto& [larger, times] : layer) {
        times /= -static_cast<i64>(classes_[larger].shape.edge_count() -
                                   classes_[number].shape.edge_count());
      }
    }
    return all;
  }

  /// The homomorphisms that make up some embeddings.
  combination without_merging(const combination& embeddings) {
    return expand(embeddings, &rooted_classes::quotients);
  }

 private:
  struct rooted_class {
    small_graph shape;
    vertex_set roots = 0;
    combination larger{};
    combination quotients{};
  };

  combination expand(const combination& sum, const combination& (rooted_classes::*parts_of)(u32)) {
    combination all;
    for (const auto& [number, times] : sum) {
      poll_();
      for (const auto& [part, more] : (this->*parts_of)(number))
        all.emplace_back(part, times * more);
    }
    return collected(all);
  }

  /// With each class once, and none zero times.
  combination collected(const combination& sum) {
    sums_.resize(classes_.size());
    for (const auto& [number, times] : sum) sums_[number] += times;
    combination once;
    for (const auto& each : sum) {
      if (const i64 times = std::exchange(sums_[each.first], 0))
        once.emplace_back(each.first, times);
    }
    return once;
  }

  const combination& with_one_more_edge(u32 number) {
    if (!classes_[number].larger.empty()) return classes_[number].larger;
    const rooted_term own = term(number, 0, 1);
    combination all;
    own.shape.complement().for_each_edge([&](unsigned u, unsigned v) {
      all.emplace_back(number_of(with_clique(own.shape, only(u) | only(v)), own.roots), 1);
    });
    return classes_[number].larger = collected(all);
  }

  const combination& quotients(u32 number) {
    if (!classes_[number].quotients.empty()) return classes_[number].quotients;
    const rooted_term own = term(number, 0, 1);
    combination all;
    for_each_partition(own.shape, [&](const vertex_partition& parts) {
      i64 times = 1;  // each part of s vertices gives (-1)^(s-1) (s-1)!
      vertex_map sizes{};
      vertex_set roots = 0;
      for (unsigned v = 0; v < own.shape.order; ++v) {
        if (const unsigned before = sizes[parts.part_of[v]]++; before != 0) times *= -i64{before};
        if (contains(own.roots, v)) roots |= only(parts.part_of[v]);
      }
      all.emplace_back(number_of(own.shape.image(parts.part_of, parts.size), roots), times);
    });
    return classes_[number].quotients = collected(all);
  }

  Poll poll_;
  interned numbers_;
  std::vector<rooted_class> classes_;
  std::vector<i64> sums_;
};

/// A column for each of `roles`: the copies of its shape in which the row's vertex or edge has the
/// role of its roots.
template <std::invocable Poll>
[[gnu::cold]] rooted_sum copies_as_homomorphisms(std::span<const rooted_term> roles, bool induced,
                                                 Poll poll) {
  rooted_classes<Poll> classes(std::move(poll));
  rooted_sum sum;
  for (const rooted_term& role : roles) {
    const u32 own = classes.number_of(role.shape, role.roots);
    const auto column = static_cast<unsigned>(sum.divisors.size());
    const auto embeddings = induced ? classes.without_other_edges(own)
                                    : typename rooted_classes<Poll>::combination{{own, 1}};
    for (const auto& [number, times] : classes.without_merging(embeddings))
      sum.terms.push_back(classes.term(number, column, times));

    u64 orbit_size = role.roots == 0;
    const auto try_roots = [&](vertex_set roots) {
      orbit_size +=
          size_of(roots) == size_of(role.roots) && classes.number_of(role.shape, roots) == own;
    };
    for (unsigned v = 0; v < role.shape.order; ++v) try_roots(only(v));
    role.shape.for_each_edge([&](unsigned u, unsigned v) { try_roots(only(u) | only(v)); });
    sum.divisors.push_back(automorphism_count(role.shape) / orbit_size);
  }
  return sum;
}

}  // namespace subcount::detail
