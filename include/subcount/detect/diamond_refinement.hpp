// Section 5. A graph has no diamond exactly when every neighbourhood is a disjoint union of
// cliques. Algorithm 1 splits each neighbourhood into blocks that must then be those cliques, and
// checks.
//
// A vertex's blocks depend only on its own row of each product, so the algorithm runs on one panel
// of vertices at a time and holds no table of n² numbers.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "subcount/detect/detection.hpp"
#include "subcount/detect/product/tiles.hpp"
#include "subcount/graph/adjacency_matrix.hpp"

namespace subcount::detail {

template <deferred<detection> Detection>
class neighborhood_refiner {
 public:
  neighborhood_refiner(const bit_matrix& a, const Detection& work)
      : a_(a), multiply_(work), spare_(a.rows()), tally_(a.rows() + 1, 0) {}

  /// Checks the panel from `first` on, and returns a vertex whose neighbours induce a wedge. If no
  /// panel has one to return, there is no such vertex.
  std::optional<vertex> check_panel(std::size_t first) {
    first_ = static_cast<vertex>(first);
    const std::size_t size = std::min(panel_width, a_.rows() - first);
    on_.clear(size, a_.rows());
    std::copy_n(a_.row(first), size * a_.words(), on_.row(0));
    open_.clear();
    for (u32 j = 0; j < size; ++j) {
      members_[j].reset(a_.rows());
      const auto degree = static_cast<u32>(list_bits(on_.row(j), a_.words(), members_[j].data()));
      if (degree > 1) open_.push_back({j, 0, degree, 0});
    }
    was_on_.clear(size, a_.rows());
    while (!open_.empty()) {
      const u32* const counts = multiply_(a_, on_, {0, a_.rows(), 0, size});
      refined_.swap(open_);
      open_.clear();
      for (const block& each : refined_) {
        if (!refine(each, counts)) return first_ + each.owner;
      }
      std::copy_n(on_.row(0), size * a_.words(), was_on_.row(0));
      for (const block& each : open_) {
        if (!turn_half_off(each)) return first_ + each.owner;
      }
    }
    return std::nullopt;
  }

 private:
  /// A range of the neighbours of `owner`. Each is in a clique of `clique_size` of them, which is
  /// not known before the first product.
  struct block {
    u32 owner;
    u32 first;
    u32 last;
    u32 clique_size;
  };

  [[nodiscard]] std::span<const vertex> members_of(const block& b) const {
    return members_[b.owner].slice(b.first, b.last);
  }

  /// Splits a block by how many edges are on to each member's closed neighbourhood.
  bool refine(const block& whole, const u32* counts) {
    u64* const on = on_.row(whole.owner);
    values_.clear();
    entry* end = spare_.data();
    for (const vertex u : members_of(whole)) {
      const u32 value = counts[u * panel_width + whole.owner] + u32{has_bit(on, u)};
      if (tally_[value]++ == 0) values_.push_back(value);
      *end++ = {u, value};
    }
    u32 next = whole.first;
    for (const u32 value : values_) next += std::exchange(tally_[value], next);
    for (const entry* each = spare_.data(); each != end; ++each) {
      members_[whole.owner][tally_[each->value]++] = each->member;
    }

    bool passed = true;
    next = whole.first;
    for (const u32 value : values_) {
      const u32 last = std::exchange(tally_[value], 0);
      const block part{whole.owner, std::exchange(next, last), last,
                       whole.clique_size != 0 ? whole.clique_size : value};
      if (part.clique_size == 1) continue;
      if (part.last - part.first <= part.clique_size) {
        passed = passed && part.last - part.first == part.clique_size && is_clique(part);
        continue;
      }
      for (const vertex u : members_of(part)) {
        if (value == 0 && has_bit(was_on_.row(whole.owner), u)) flip_bit(on, u);
      }
      open_.push_back(part);
    }
    return passed;
  }

  /// An open block is several cliques, each with an edge that is on. Returns false if it cannot be.
  bool turn_half_off(const block& open) {
    u64* const on = on_.row(open.owner);
    u32 count = 0;
    for (const vertex u : members_of(open)) count += has_bit(on, u);
    u32 seen = 0;
    for (const vertex u : members_of(open)) {
      if (has_bit(on, u) && ++seen <= count / 2) flip_bit(on, u);
    }
    return count > 1;
  }

  /// Only a clique's highest vertex tests every pair. For the others it is enough that the block
  /// lies among that vertex's neighbours: having the right size, it is then the same clique.
  [[nodiscard]] bool is_clique(const block& b) const {
    const std::span<const vertex> members = members_of(b);
    const std::size_t first = members.back() > first_ + b.owner ? members.size() - 1 : 1;
    bool joined = true;
    for (std::size_t i = first; i < members.size() && joined; ++i) {
      for (const vertex u : members.first(i)) joined &= has_bit(a_.row(members[i]), u);
    }
    return joined;
  }

  struct entry {
    vertex member;
    u32 value;
  };

  const bit_matrix& a_;
  tile_multiplier multiply_;
  vertex first_ = 0;
  bit_matrix on_;
  bit_matrix was_on_;
  std::array<buffer<vertex>, panel_width> members_;  // block by block, each in order
  std::vector<block> open_;
  std::vector<block> refined_;
  buffer<entry> spare_;
  buffer<u32> tally_;  // by value
  std::vector<u32> values_;
};

}  // namespace subcount::detail
