// From a four-vertex pattern to its modulus and its combination of sums, at run time or by the
// compiler.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>

#include "subcount/pattern/residues/triangle_sums.hpp"
#include "subcount/pattern/text/names.hpp"

namespace subcount::detail {

constexpr bool has_residue(const small_graph& shape) {
  return shape.order == 4 && shape.edge_count() % 6 != 0;
}

/// By inclusion and exclusion, the induced copies are a combination of the copies of the pattern's
/// supergraphs. So they are known modulo the coefficients of those that are not counted: K4, and
/// where a modulus remains without it and it costs extra, the 4-cycle.
class residue_rule {
 public:
  constexpr residue_rule(const small_graph& shape, bool cycles_are_free)
      : modulus_(spanning_copies(shape, complete_graph(4))) {
    for (std::size_t i = 0; i < shapes.size(); ++i) {
      const u32 size = spanning_copies(shape, shapes[i]);
      const bool subtracted = (shapes[i].edge_count() + shape.edge_count()) % 2 != 0;
      coefficients_[i] = subtracted ? modulus_ - size : size;
    }
    u32 common = modulus_;
    while (modulus_ % common != 0 || coefficients_[0] % common != 0) --common;
    if (!cycles_are_free && common > 1) modulus_ = common;
  }

  [[nodiscard]] constexpr u32 modulus() const { return modulus_; }

  /// The sums that it reads. It takes no notice of the others, which may be anything.
  [[nodiscard]] constexpr sum_set sums() const {
    sum_set needed = 0;
    for (std::size_t i = 0; i < shapes.size(); ++i) {
      if (coefficients_[i] % modulus_ != 0) needed |= summed_patterns[i].reads;
    }
    return needed;
  }
  [[nodiscard]] constexpr bool needs_cycles() const { return (sums() & sum_of::four_cycles) != 0; }

  u32 operator()(const triangle_sums& all) const {
    const auto copies = copies_from(all);
    u32 value = 0;
    for (std::size_t i = 0; i < copies.size(); ++i) {
      value += coefficients_[i] * static_cast<u32>(copies[i] % modulus_);
    }
    return value % modulus_;
  }

 private:
  static constexpr auto shapes = [] {
    std::array<small_graph, summed_patterns.size()> all;
    for (std::size_t i = 0; i < all.size(); ++i)
      all[i] = parse_pattern(summed_patterns[i].name).shape;
    return all;
  }();

  /// The copies of `shape` that span `form`.
  static constexpr u32 spanning_copies(const small_graph& shape, const small_graph& form) {
    u32 embeddings = 0;
    vertex_map map{0, 1, 2, 3};
    do {
      bool kept = true;
      shape.for_each_edge([&](unsigned u, unsigned v) { kept &= form.has_edge(map[u], map[v]); });
      embeddings += kept;
    } while (std::next_permutation(map.begin(), map.begin() + 4));
    return embeddings / static_cast<u32>(automorphism_count(shape));
  }

  u32 modulus_;
  std::array<u32, shapes.size()> coefficients_{};
};

/// A pattern's rule for each method, and the sums that are compiled for each.
template <class T>
concept residue_rules = requires(const T& rules) {
  { rules.dense } -> std::convertible_to<residue_rule>;
  { rules.sparse } -> std::convertible_to<residue_rule>;
  { T::dense_sums | T::sparse_sums } -> std::convertible_to<sum_set>;
};

struct run_time_rules {
  static constexpr sum_set dense_sums = sum_of::all;
  static constexpr sum_set sparse_sums = sum_of::all;

  explicit run_time_rules(const small_graph& shape) : dense(shape, true), sparse(shape, false) {}

  residue_rule dense;
  residue_rule sparse;
};

template <small_graph Shape>
struct literal_rules {
  static constexpr residue_rule dense{Shape, true};
  static constexpr residue_rule sparse{Shape, false};
  static constexpr sum_set dense_sums = dense.sums();
  static constexpr sum_set sparse_sums = sparse.sums();
};

}  // namespace subcount::detail
