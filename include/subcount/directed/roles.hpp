// Numbers the weakly connected directed graphs on a few vertices, or the orbits of their vertices,
// and finds that number from any code in one look-up.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/core/running/made_once.hpp"
#include "subcount/pattern/small_digraph.hpp"

namespace subcount::detail {

/// What the number of a code stands for.
enum class digraph_role {
  of_graph,   ///< its isomorphism class
  of_vertex,  ///< the orbit of its vertex 0
};

/// One numbering, tabled for each group of bits of a code.
class code_renumbering {
 public:
  code_renumbering(unsigned order, const numbering& numbers) : numbers_(numbers) {
    for (digraph_code bit = 1, place = 0; bit < code_count(order); bit *= 2, ++place) {
      const small_digraph arc = small_digraph{order, bit}.renumbered(numbers);
      const u64 image = u64{arc.matrix()} << 32 | arc.code;
      for (unsigned bits = 0; bits < group_values; ++bits) {
        if (contains(bits, place % group_bits)) images_[place / group_bits][bits] |= image;
      }
    }
  }

  [[nodiscard]] const numbering& numbers() const { return numbers_; }

  /// The new code in the low half, and its matrix in the high half.
  [[nodiscard]] u64 matrix_and_code(digraph_code code) const {
    u64 image = 0;
    for (unsigned i = 0; i < groups; ++i)
      image |= images_[i][code >> group_bits * i & (group_values - 1)];
    return image;
  }
  digraph_code operator()(digraph_code code) const {
    return static_cast<digraph_code>(matrix_and_code(code));
  }

 private:
  static constexpr unsigned group_bits = 4;
  static constexpr unsigned group_values = 1U << group_bits;
  static constexpr unsigned groups = size_of(code_count(max_digraph_vertices) - 1) / group_bits;

  numbering numbers_;
  u64 images_[groups][group_values]{};
};

/// Classes are in the order of their mfinder ids. Orbits follow that order, and then their lowest
/// vertex in the numbering that gives the id.
class role_table {
 public:
  static constexpr u16 disconnected = 0xffff;

  struct role {
    small_digraph canonical;
    unsigned lowest_vertex;  ///< of the orbit, in `canonical`
    digraph_code code;       ///< one that has this role
  };

  /// `order` is 2 to 5.
  role_table(unsigned order, digraph_role of)
      : order_(order), role_of_(code_count(order), disconnected) {
    std::vector<code_renumbering> all;
    for_each_numbering(order, [&](const numbering& numbers) { all.emplace_back(order, numbers); });
    const bool is_rooted = of == digraph_role::of_vertex;
    for (const u64 least : classes(all)) {
      const small_digraph shape{order, static_cast<digraph_code>(least)};
      if (!shape.underlying().connected()) continue;
      for (unsigned root = 0; root < (is_rooted ? order : 1); ++root) {
        const auto number = static_cast<u16>(roles_.size());
        for (const code_renumbering& each : all) {
          if (is_rooted && each.numbers()[root] != 0) continue;
          const digraph_code code = each(shape.code);
          if (roles_.size() == number) {
            if (role_of_[code] != disconnected) break;  // a lower vertex has this orbit
            roles_.push_back({shape, root, code});
          }
          role_of_[code] = number;
        }
      }
    }
  }

  [[nodiscard]] unsigned order() const { return order_; }
  [[nodiscard]] std::size_t size() const { return roles_.size(); }
  const role& operator[](std::size_t number) const { return roles_[number]; }
  [[nodiscard]] u16 role_of(digraph_code code) const { return role_of_[code]; }
  [[nodiscard]] const u16* roles_by_code() const { return role_of_.data(); }

 private:
  /// The least `matrix_and_code` of each class, connected or not, in order.
  [[nodiscard]] std::vector<u64> classes(const std::vector<code_renumbering>& all) const {
    std::vector<u64> found;
    std::vector<bool> is_seen(code_count(order_));
    for (digraph_code code = 0; code < is_seen.size(); ++code) {
      if (is_seen[code]) continue;
      u64 least = ~u64{0};
      for (const code_renumbering& each : all) {
        const u64 image = each.matrix_and_code(code);
        least = std::min(least, image);
        is_seen[static_cast<digraph_code>(image)] = true;
      }
      found.push_back(least);
    }
    std::sort(found.begin(), found.end());
    return found;
  }

  unsigned order_;
  std::vector<u16> role_of_;
  std::vector<role> roles_;
};

/// Made on first use, and kept. On five vertices it takes 2 MiB.
template <unsigned Order, digraph_role Of>
const role_table& roles_on() {
  return made_once([] { return role_table(Order, Of); });
}

/// The same for an `order` from 2 to 5 that is known only at run time.
template <digraph_role Of>
const role_table& roles_on(std::size_t order) {
  switch (order) {
    case 2: return roles_on<2, Of>();
    case 3: return roles_on<3, Of>();
    case 4: return roles_on<4, Of>();
    default: return roles_on<5, Of>();
  }
}

}  // namespace subcount::detail
