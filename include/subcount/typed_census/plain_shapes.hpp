// The shapes that typed classes have when their types are left out, and how the walks tally each.
//
// A set of k vertices is tallied with a few of its pairs left unlinked, whatever joins them in the
// graph. That happens in three ways:
//
//   pairs    for each k - 2 of them that are connected, the *base*, if both others have a link to
//            it. The pair of those two is left out.
//   cycles   from four vertices on, for each cycle through them all, without its chords.
//   cliques  once, with nothing left out.
//
// Every connected graph on up to five vertices is tallied as itself in one of these ways, and
// otherwise only with fewer links. So the system is triangular.
#pragma once

#include <algorithm>
#include <array>
#include <concepts>
#include <vector>

#include "subcount/core/running/made_once.hpp"
#include "subcount/pattern/catalogue.hpp"
#include "subcount/pattern/linked_shape.hpp"
#include "subcount/typed_census/typed_class.hpp"

namespace subcount::detail {

/// Has a bit for each pair, by its number.
using pair_set = unsigned;

constexpr pair_set only_pair(unsigned u, unsigned v) {
  return only(pair_count(std::max(u, v)) + std::min(u, v));
}

struct plain_shape {
  unsigned order = 0;
  pair_set joined = 0;
  /// A vertex set that induces it is tallied so many times as itself, and once with just each of
  /// these pairs.
  u32 own_tallies = 0;
  std::vector<pair_set> other_tallies{};
};

/// A *code* is a numbered shape. It has a bit for each pair, or with directions a `link_type`.
class plain_shapes {
 public:
  /// One way to number the vertices of a code as its shape has them.
  struct placing {
    /// For each vertex of the shape, that of the code.
    numbering at;
    u32 shape;
    /// Another for the same code, or 0.
    u32 next;
  };

  /// Numbers the shapes by their vertices, and then by their graphlet or mfinder ids. In both
  /// orders a shape comes after all that it contains.
  explicit plain_shapes(bool is_directed) : bits_per_pair_(is_directed ? link_bits : 1) {
    const unsigned largest = is_directed ? max_directed_class_vertices : max_typed_class_vertices;
    for (unsigned order = 2; order <= largest; ++order) {
      first_placings_[order].resize(only(bits_per_pair_ * pair_count(order)));
      if (is_directed) add_digraphs(order);
    }
    for (std::size_t i = 0; !is_directed && i < graphlet_count; ++i) add(graphlet_shapes[i]);
  }

  [[nodiscard]] unsigned bits_per_pair() const { return bits_per_pair_; }
  [[nodiscard]] const plain_shape& operator[](u32 shape) const { return shapes_[shape]; }

  /// There are none unless `code` is connected.
  template <std::invocable<const placing&> Visit>
  void for_each_placing(unsigned order, u32 code, Visit visit) const {
    for (u32 i = first_placings_[order][code]; i != 0; i = placings_[i].next) visit(placings_[i]);
  }

 private:
  /// The first matrix of a shape is its id.
  void add_digraphs(unsigned order) {
    const u32 arcs = small_digraph{order, code_count(order) - 1}.matrix();
    for (u32 matrix = 0; (matrix = (matrix - arcs) & arcs) != 0;) {
      const small_digraph each = small_digraph::of_matrix(order, matrix);
      if (first_placings_[order][each.code] == 0 && each.underlying().connected())
        add(linked_shape(each));
    }
  }

  void add(const linked_shape& shape) {
    const unsigned order = shape.order;
    plain_shape added{order};
    shape.for_each_edge([&](unsigned u, unsigned v) { added.joined |= only_pair(u, v); });
    const auto tally_with = [&](pair_set kept) {
      kept == added.joined ? void(++added.own_tallies) : added.other_tallies.push_back(kept);
    };
    for_each_numbering(order, [&](const numbering& at) {
      u32 code = 0;
      shape.for_each_edge([&](unsigned u, unsigned v) {
        const link_type link = at[u] < at[v] ? shape.link(u, v) : shape.link(v, u);
        code |= link << bits_per_pair_ * lowest(only_pair(at[u], at[v]));
      });
      u32& first = first_placings_[order][code];
      placings_.push_back({at, static_cast<u32>(shapes_.size()), first});
      first = static_cast<u32>(placings_.size() - 1);

      pair_set cycle = 0;
      for (unsigned i = 0; i < order; ++i) cycle |= only_pair(at[i], at[(i + 1) % order]);
      const bool is_first_way_round = at[0] == 0 && at[1] < at[order - 1];
      if (order >= 4 && is_first_way_round && (cycle & ~added.joined) == 0) tally_with(cycle);
    });
    for (unsigned y = 0; order >= 3 && y < order; ++y) {
      for (unsigned x = 0; x < y; ++x) {
        const vertex_set base = shape.vertices() & ~only(x) & ~only(y);
        if ((shape.neighbors(x) & base) != 0 && (shape.neighbors(y) & base) != 0 &&
            shape.component(lowest(base), base) == base) {
          tally_with(added.joined & ~only_pair(x, y));
        }
      }
    }
    if (size_of(added.joined) == pair_count(order)) tally_with(added.joined);
    shapes_.push_back(added);
  }

  unsigned bits_per_pair_;
  std::vector<plain_shape> shapes_;
  std::vector<placing> placings_ = std::vector<placing>(1);
  /// By order and code.
  std::array<std::vector<u32>, max_typed_class_vertices + 1> first_placings_;
};

const plain_shapes& shapes_of(const deferred<type_catalogue> auto& catalogue) {
  return catalogue.is_directed ? made_once([] { return plain_shapes(true); })
                               : made_once([] { return plain_shapes(false); });
}

}  // namespace subcount::detail
