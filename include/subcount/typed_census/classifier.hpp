// The canonical numbering of a typed class: that of its plain shape which gives the least fields.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>

#include "subcount/typed_census/plain_shapes.hpp"
#include "subcount/typed_census/typed_class.hpp"

namespace subcount::detail {

/// For the classes on one number of vertices in the graphs of one catalogue.
class typed_classifier : public class_layout {
 public:
  template <deferred<type_catalogue> Catalogue>
  typed_classifier(const Catalogue& catalogue, unsigned vertices)
      : class_layout(catalogue, vertices), catalogue_(catalogue), shapes_(shapes_of(catalogue)) {}

  [[nodiscard]] const type_catalogue& catalogue() const { return catalogue_; }
  [[nodiscard]] const plain_shape& shape_of(const typed_class& canonical) const {
    return shapes_[canonical.fields[typed_class::shape_field]];
  }

  [[nodiscard]] u32 code_of(const typed_class& c) const {
    u32 code = 0;
    for (unsigned pair = 0; pair < pair_count(order()); ++pair) {
      const typed_link link = catalogue_.links[c.fields[typed_class::first_link_field + pair]];
      const bool has_arc_in = catalogue_.is_directed && link.in != typed_link::no_arc;
      code |=
          ((link.out != typed_link::no_arc ? out_link : no_link) | (has_arc_in ? in_link : no_link))
          << shapes_.bits_per_pair() * pair;
    }
    return code;
  }

  /// Calls `visit` with `c` in each numbering that makes `code` its shape and gives the least
  /// types. `code` may leave out some arcs of `c`, and they stay in what is visited.
  template <std::invocable<const typed_class&> Visit>
  void for_each_least(const typed_class& c, u32 code, Visit visit) const {
    constexpr std::size_t most_numberings = 120;
    std::array<const plain_shapes::placing*, most_numberings> least;
    std::size_t size = 0;
    shapes_.for_each_placing(order(), code, [&](const plain_shapes::placing& each) {
      for (unsigned v = 0; size != 0 && v < order(); ++v) {
        if (c.type(each.at[v]) > c.type(least[0]->at[v])) return;
        if (c.type(each.at[v]) < c.type(least[0]->at[v])) size = 0;
      }
      least[size++] = &each;
    });
    for (std::size_t i = 0; i < size; ++i) visit(renumbered(c, *least[i]));
  }

  /// `c` is connected.
  [[nodiscard]] typed_class canonical(const typed_class& c) const {
    typed_class least;
    least.fields[typed_class::shape_field] = ~u32{0};
    for_each_least(c, code_of(c), [&](const typed_class& each) {
      if (each < least) least = each;
    });
    return least;
  }

 private:
  [[nodiscard]] typed_class renumbered(const typed_class& c,
                                       const plain_shapes::placing& placing) const {
    typed_class image;
    image.fields[typed_class::shape_field] = placing.shape;
    for (unsigned v = 0; v < order(); ++v) {
      image.fields[typed_class::type_field(v)] = c.type(placing.at[v]);
      for (unsigned u = 0; u < v; ++u) {
        image.fields[typed_class::link_field(u, v)] =
            c.link(placing.at[u], placing.at[v], catalogue_);
      }
    }
    return image;
  }

  const type_catalogue& catalogue_;
  const plain_shapes& shapes_;
};

}  // namespace subcount::detail
