// The identities between counts: how the maps of one pattern are made up of those of others.
//
// An *embedding* is an injective homomorphism. Each copy of a pattern is the image of as many
// embeddings as the pattern has automorphisms.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <utility>
#include <vector>

#include "subcount/core/wide_integer.hpp"
#include "subcount/pattern/small_graph.hpp"
#include "subcount/pattern/symmetry.hpp"

namespace subcount::detail {

/// Goes through the partitions of the vertices of `apart` into sets without an edge, the one into
/// single vertices included.
class partition_cursor {
 public:
  explicit constexpr partition_cursor(const small_graph& apart) : apart_(apart) {}

  [[nodiscard]] constexpr const vertex_partition& partition() const { return partition_; }

  /// Moves to the next one, or at first to the first. False if there is none.
  [[gnu::noinline]] constexpr bool advance() {
    unsigned part = 0;
    for (bool backs_up = std::exchange(has_started_, true);; backs_up = part > partition_.size) {
      if (backs_up) {
        if (placed_ == 0) return false;
        part = partition_.part_of[--placed_];
        parts_[part] &= ~only(placed_);
        if (parts_[part++] == 0) --partition_.size;
      }
      if (placed_ == apart_.order) return true;
      while (part <= partition_.size && (parts_[part] & apart_.neighbors(placed_)) != 0) ++part;
      if (part > partition_.size) continue;
      partition_.size = std::max(partition_.size, part + 1);
      parts_[part] |= only(placed_);
      partition_.part_of[placed_++] = std::exchange(part, 0);
    }
  }

 private:
  const small_graph& apart_;
  vertex_partition partition_;
  vertex_map parts_{};
  unsigned placed_ = 0;
  bool has_started_ = false;
};

template <std::invocable<const vertex_partition&> Visit>
constexpr void for_each_partition(const small_graph& apart, Visit visit) {
  partition_cursor cursor(apart);
  while (cursor.advance()) visit(cursor.partition());
}

/// `shape` with all of `set` joined to one another.
constexpr small_graph with_clique(small_graph shape, vertex_set set) {
  for (const unsigned u : members{set}) {
    for (const unsigned v : members{set & first_vertices(u)}) shape.add_edge(u, v);
  }
  return shape;
}

/// A value for each of some patterns, found by canonical form.
template <std::semiregular Value>
class shape_map {
 public:
  using entry = std::pair<small_graph, Value>;

  [[nodiscard]] const Value* find(const small_graph& form) const {
    const std::size_t at = position(form);
    return at < entries_.size() && entries_[at].first == form ? &entries_[at].second : nullptr;
  }

  Value& operator[](const small_graph& form) {
    const std::size_t at = position(form);
    if (at == entries_.size() || entries_[at].first != form) {
      entries_.insert(entries_.begin() + static_cast<std::ptrdiff_t>(at), {form, Value{}});
    }
    return entries_[at].second;
  }

  [[nodiscard]] bool empty() const { return entries_.empty(); }
  [[nodiscard]] auto begin() const { return entries_.begin(); }
  [[nodiscard]] auto end() const { return entries_.end(); }

 private:
  [[nodiscard]] std::size_t position(const small_graph& form) const {
    const auto before = [&](const entry& each) { return each.first < form; };
    return static_cast<std::size_t>(std::partition_point(begin(), end(), before) - begin());
  }

  std::vector<entry> entries_;
};

/// Sums a value over all ways to add edges to a pattern. That turns induced embeddings into
/// embeddings and, with alternating signs, back.
class supergraph_sums {
 public:
  /// `value_of` must be the same in every call. It is asked once for each canonical form.
  template <std::invocable<const small_graph&> Value>
  wide_integer sum(const small_graph& shape, bool alternating, const Value& value_of) {
    wide_integer total;
    bool odd = false;
    for (const wide_integer& term : by_added_edges(canonical_form(shape), value_of)) {
      alternating&& odd ? total -= term : total += term;
      odd = !odd;
    }
    return total;
  }

 private:
  /// Valid until the next call.
  template <std::invocable<const small_graph&> Value>
  const std::vector<wide_integer>& by_added_edges(const small_graph& form, const Value& value_of) {
    if (const auto* known = known_.find(form)) return *known;
    const small_graph missing = form.complement();
    std::vector<wide_integer> sums(missing.edge_count() + 1);
    sums[0] = value_of(form);
    missing.for_each_edge([&](unsigned u, unsigned v) {
      const std::vector<wide_integer>& larger =
          by_added_edges(canonical_form(with_clique(form, only(u) | only(v))), value_of);
      for (std::size_t added = 1; added < sums.size(); ++added) sums[added] += larger[added - 1];
    });
    // Each set of edges was reached once for each of its members that can come first.
    for (std::size_t added = 2; added < sums.size(); ++added) sums[added] = sums[added] / added;
    return known_[form] = std::move(sums);
  }

  shape_map<std::vector<wide_integer>> known_;
};

/// Works out the count of any pattern from the embeddings of connected ones, which it asks
/// `Connected` for, once each and in canonical form.
template <std::invocable<const small_graph&> Connected>
class count_algebra {
 public:
  explicit count_algebra(Connected connected) : connected_(std::move(connected)) {}

  wide_integer copies(const small_graph& shape) {
    return embeddings(shape) / automorphism_count(shape);
  }

  /// By inclusion and exclusion over the edges that must be absent.
  wide_integer induced_copies(const small_graph& shape) {
    const auto of = [&](const small_graph& form) { return embeddings(form); };
    return supergraphs_.sum(shape, true, of) / automorphism_count(shape);
  }

 private:
  wide_integer embeddings(const small_graph& shape) {
    const small_graph form = canonical_form(shape);
    if (const wide_integer* known = known_.find(form)) return *known;
    const wide_integer count = form.connected() ? connected_(form) : embed_apart(form);
    return known_[form] = count;
  }

  /// Embeds one component and the rest each on its own, then takes away the ways they overlap.
  wide_integer embed_apart(const small_graph& shape) {
    const vertex_set first = shape.component(0, shape.vertices());
    const vertex_set rest = shape.vertices() & ~first;
    wide_integer count = embeddings(shape.induced(first)) * embeddings(shape.induced(rest));
    for_each_partition(with_clique(with_clique(shape, first), rest),
                       [&](const vertex_partition& merged) {
                         if (merged.size == shape.order) return;
                         count -= embeddings(shape.image(merged.part_of, merged.size));
                       });
    return count;
  }

  Connected connected_;
  shape_map<wide_integer> known_;
  supergraph_sums supergraphs_;
};

}  // namespace subcount::detail
