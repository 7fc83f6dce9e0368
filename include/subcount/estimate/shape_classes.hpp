// The class of a graph on up to eight vertices, from a few look-ups in small tables.
//
// Vertices are added one at a time. The class of those so far, and the neighbours of the next among
// them in canonical numbering, give the new class and the renumbering that makes it canonical. The
// last table has 1,044 times 128 entries, where one for all numbered graphs would have 2^28.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <cstddef>
#include <unordered_map>
#include <vector>

#include "subcount/core/running/made_once.hpp"
#include "subcount/pattern/listing.hpp"

namespace subcount::detail {

inline constexpr unsigned max_sampled_order = 8;

template <deferred<pattern> Pattern = pattern>
class shape_classes {
 public:
  /// The class of every graph that is not connected.
  static constexpr u16 disconnected = 0xffff;

  /// For 3 to 8 vertices. It is made on first use.
  static const shape_classes& on(unsigned order) {
    static constexpr std::array kept{of_order<3>, of_order<4>, of_order<5>,
                                     of_order<6>, of_order<7>, of_order<8>};
    return kept[order - 3]();
  }

  /// The connected classes, by their number of edges. So the trees come first.
  [[nodiscard]] const std::vector<Pattern>& patterns() const { return patterns_; }
  [[nodiscard]] std::size_t tree_count() const { return tree_count_; }

  /// The spanning trees of a class that are isomorphic to one of the trees.
  [[nodiscard]] u32 spanning_trees(std::size_t of_class, std::size_t tree) const {
    return spanning_trees_[of_class * tree_count_ + tree];
  }

  /// `earlier(v)` is the set of the neighbours of `v` that come before it.
  template <unsigned Order, std::invocable<unsigned> Earlier>
  [[nodiscard]] SUBCOUNT_INLINE unsigned class_of(Earlier earlier) const {
    std::array<vertex_set, Order> rows{};
    for (unsigned v = 1; v < Order; ++v) rows[v] = earlier(v);
    // On two vertices, the class is whether they are joined, and any numbering is canonical.
    unsigned so_far = rows[1];
#pragma GCC unroll 8
    for (unsigned v = 2; v + 1 < Order; ++v) {
      const std::size_t entry = so_far << v | rows[v];
      so_far = classes_[v][entry];
#pragma GCC unroll 8
      for (unsigned later = v + 1; later < Order; ++later)
        rows[later] = renumbered(rows[later], renumberings_[v][entry]);
    }
    return classes_[Order - 1][so_far << (Order - 1) | rows[Order - 1]];
  }

  [[nodiscard]] unsigned class_of(const small_graph& shape) const {
    return with_order([&](auto order) {
      return this->template class_of<order()>(
          [&](unsigned v) { return shape.neighbors(v) & first_vertices(v); });
    });
  }

  /// Calls `body(order)` with the order as a constant, for `class_of`.
  template <unsigned Order = 3, std::invocable<std::integral_constant<unsigned, 3>> Body>
  [[nodiscard]] auto with_order(Body body) const {
    if constexpr (Order < max_sampled_order) {
      if (order_ != Order) return with_order<Order + 1>(body);
    }
    return body(std::integral_constant<unsigned, Order>{});
  }

 private:
  explicit shape_classes(unsigned order) : order_(order), patterns_(connected_patterns(order)) {
    std::vector<small_graph> forms{empty_graph(2), complete_graph(2)};
    for (unsigned v = 2; v < order; ++v) forms = add_vertex(forms, v);
    count_spanning_trees();
  }

  template <unsigned Order>
  static const shape_classes& of_order() {
    return made_once([] { return shape_classes(Order); });
  }

  /// A renumbering has a byte for each vertex, with the bit of its new number. This takes the bytes
  /// of the members of `set`, and adds them up in the highest.
  static vertex_set renumbered(vertex_set set, u64 renumbering) {
    constexpr u64 in_each_byte = 0x0101010101010101;
    static constexpr auto bytes_of = [] {
      std::array<u64, only(max_sampled_order - 1)> all{};
      for (vertex_set each = 0; each < all.size(); ++each) {
        for (const unsigned v : members{each}) all[each] |= u64{0xff} << 8 * v;
      }
      return all;
    }();
    return static_cast<vertex_set>((bytes_of[set] & renumbering) * in_each_byte >> 56);
  }

  static u64 key_of(const small_graph& form) {
    u64 key = 0;
    for (unsigned v = 0; v < form.order; ++v) key = key << 8 | form.neighbors(v);
    return key;
  }

  /// Fills the tables for adding vertex `v` to each of `forms`, and returns the new forms.
  std::vector<small_graph> add_vertex(const std::vector<small_graph>& forms, unsigned v) {
    const bool is_last = v + 1 == order_;
    std::vector<small_graph> larger;
    std::unordered_map<u64, u16> numbers;
    for (std::size_t i = 0; is_last && i < patterns_.size(); ++i)
      numbers[key_of(canonical_form(shape_of(patterns_[i])))] = static_cast<u16>(i);
    for (const small_graph& form : forms) {
      for (vertex_set neighbors = 0; neighbors < only(v); ++neighbors) {
        small_graph shape = form;
        shape.order = v + 1;
        for (const unsigned u : members{neighbors}) shape.add_edge(u, v);
        if (is_last) {
          classes_[v].push_back(shape.connected() ? numbers[key_of(canonical_form(shape))]
                                                  : disconnected);
          continue;
        }
        const canonical_search search(shape);
        const auto [entry, is_new] =
            numbers.try_emplace(key_of(search.form()), static_cast<u16>(larger.size()));
        if (is_new) larger.push_back(search.form());
        classes_[v].push_back(entry->second);
        u64& renumbering = renumberings_[v].emplace_back();
        for (unsigned u = 0; u < max_sampled_order; ++u)
          renumbering |= u64{only(u <= v ? search.numbering()[u] : u)} << 8 * u;
      }
    }
    return larger;
  }

  /// A spanning tree is left whole by removing any one of the edges that it lacks.
  void count_spanning_trees() {
    while (patterns_[tree_count_].edge_count() < order_) ++tree_count_;
    spanning_trees_.resize(patterns_.size() * tree_count_);
    for (std::size_t each = 0; each < patterns_.size(); ++each) {
      u32* const own = &spanning_trees_[each * tree_count_];
      if (each < tree_count_) {
        own[each] = 1;
        continue;
      }
      const small_graph& shape = shape_of(patterns_[each]);
      shape.for_each_edge([&](unsigned u, unsigned v) {
        small_graph without = shape;
        without.remove_edge(u, v);
        const unsigned smaller = class_of(without);
        for (std::size_t tree = 0; smaller != disconnected && tree < tree_count_; ++tree)
          own[tree] += spanning_trees(smaller, tree);
      });
      const unsigned lacked_edges = shape.edge_count() - (order_ - 1);
      for (std::size_t tree = 0; tree < tree_count_; ++tree) own[tree] /= lacked_edges;
    }
  }

  unsigned order_;
  std::vector<Pattern> patterns_;
  std::size_t tree_count_ = 0;
  std::vector<u32> spanning_trees_;
  // By the vertex that is added, and then by the class so far and the neighbours.
  std::array<std::vector<u16>, max_sampled_order> classes_;
  std::array<std::vector<u64>, max_sampled_order> renumberings_;
};

}  // namespace subcount::detail
