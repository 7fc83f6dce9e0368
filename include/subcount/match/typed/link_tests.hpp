// Which of a graph's typed links each joined pair of a pattern accepts.
#pragma once

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <utility>
#include <vector>

#include "subcount/graph/types/typed_form.hpp"
#include "subcount/pattern/typed/shape.hpp"

namespace subcount::detail {

/// Stands for a set of links. Equal sets have one number.
using link_test = u32;

template <deferred<type_catalogue> Catalogue>
class link_tests {
 public:
  static constexpr link_test any_link = 0;

  explicit link_tests(const Catalogue& catalogue)
      : catalogue_(catalogue), tests_{verdicts(catalogue.links.size(), 1)} {}

  /// For the link from the image of `u` to that of `v`.
  link_test of_pair(const typed_shape& shape, unsigned u, unsigned v, bool induced) {
    if (shape.has_plain_edge(u, v) && !shape.types_of(u, v)) return any_link;
    const wanted_types out(shape.types_of(u, v), catalogue_, induced);
    const wanted_types in(shape.types_of(v, u), catalogue_, induced);
    const auto fits_arc = [&](bool is_asked, const wanted_types& wanted, u32 set) {
      if (set == typed_link::no_arc) return !is_asked;
      return is_asked ? wanted.are_met_by(catalogue_.sets[set]) : !induced;
    };
    verdicts all = tests_[any_link];
    std::vector<u32> either_way;
    for (std::size_t i = 1; i < all.size(); ++i) {
      const typed_link link = catalogue_.links[i];
      if (shape.has_plain_edge(u, v)) {
        const std::vector<u32>& one = catalogue_.sets[link.out];
        const std::vector<u32>& other = catalogue_.sets[link.in];
        either_way.clear();
        std::set_union(one.begin(), one.end(), other.begin(), other.end(),
                       std::back_inserter(either_way));
        all[i] = out.are_met_by(either_way);
      } else {
        all[i] = fits_arc(shape.has_arc(u, v), out, link.out) &&
                 fits_arc(shape.has_arc(v, u), in, link.in);
      }
    }
    return number_of(std::move(all));
  }

  /// The links that pass both.
  link_test meet(link_test a, link_test b) {
    if (a == b || a == any_link || b == any_link) return std::max(a, b);
    verdicts both = tests_[a];
    for (std::size_t i = 0; i < both.size(); ++i) both[i] &= tests_[b][i];
    return number_of(std::move(both));
  }

  /// A byte for each link, which is 1 if it passes, or null if all do. It lasts as long as this.
  [[nodiscard]] const std::uint8_t* accepted(link_test test) const {
    return test == any_link ? nullptr : tests_[test].data();
  }

 private:
  using verdicts = std::vector<std::uint8_t>;

  class wanted_types {
   public:
    wanted_types(const typed_shape::asked_set& asked, const Catalogue& catalogue, bool induced)
        : is_exact_(induced && asked) {
      const auto absent = static_cast<u32>(catalogue.edge_types.size());
      for (std::size_t i = 0; asked && i < asked->size(); ++i) {
        const u32 type = find_type(catalogue.edge_types, (*asked)[i]).value_or(absent);
        types_.insert(std::lower_bound(types_.begin(), types_.end(), type), type);
      }
    }

    [[nodiscard]] bool are_met_by(const std::vector<u32>& set) const {
      return is_exact_ ? set == types_
                       : std::includes(set.begin(), set.end(), types_.begin(), types_.end());
    }

   private:
    bool is_exact_;
    std::vector<u32> types_;
  };

  link_test number_of(verdicts test) {
    const auto known = std::find(tests_.begin(), tests_.end(), test) - tests_.begin();
    if (known == std::ssize(tests_)) tests_.push_back(std::move(test));
    return static_cast<link_test>(known);
  }

  const Catalogue& catalogue_;
  std::vector<verdicts> tests_;
};

}  // namespace subcount::detail
