// The entries of one table of a circuit, in one graph.
#pragma once

#include <array>
#include <cstddef>
#include <optional>

#include "subcount/core/credit_table.hpp"
#include "subcount/core/flat_table.hpp"
#include "subcount/core/job.hpp"
#include "subcount/core/memory_budget.hpp"
#include "subcount/homomorphism/circuit.hpp"
#include "subcount/match/matcher.hpp"

namespace subcount::detail {

/// An array if a key is nothing, a vertex or an arc, and otherwise a flat table. It is added to,
/// then closed, then read.
template <modular_word Word>
class value_table {
 public:
  value_table(const table_plan& plan, const ranked_graph& g, job& work, memory_budget& budget)
      : g_(g), arity_(plan.arity), twins_(plan.twins) {
    if (plan.is_hashed()) {
      const bool large = work.workers() > 1 || g.edge_count() >= flat_table<Word>::large_size / 8;
      hashed_.emplace(key_format(arity_, g.vertex_count()), large, work, budget);
    } else {
      cells_ = {work, rows(arity_, g)};
    }
  }

  SUBCOUNT_INLINE void add(unsigned worker, const matcher& match, const key_vertices& key,
                           const Word& amount) {
    if (hashed_) return hashed_->add(worker, images_of(match, key).data(), amount);
    open(worker).add(row_of(match, key), 0, amount);
  }

  /// One worker's way to add to an array by row.
  auto open(unsigned worker) { return cells_.open(worker); }

  [[nodiscard]] unsigned arity() const { return arity_; }
  /// Those of an array.
  [[nodiscard]] static std::size_t rows(unsigned arity, const ranked_graph& g) {
    return arity == 0 ? 1 : arity == 1 ? g.vertex_count() : g.edge_count();
  }

  void close(job& work) { hashed_ ? hashed_->close() : cells_.close(work); }

  [[nodiscard]] SUBCOUNT_INLINE Word at(const matcher& match, const key_vertices& key) const {
    return hashed_ ? (*hashed_)[images_of(match, key).data()] : cells_[row_of(match, key)];
  }

  [[nodiscard]] const Word& operator[](std::size_t row) const { return cells_[row]; }

  [[nodiscard]] const Word* entries() const { return reinterpret_cast<const Word*>(cells_.data()); }

  /// Whether its entries are worth loading ahead.
  [[nodiscard]] bool is_beyond_cache() const { return hashed_ && hashed_->bytes() > (2U << 20); }

  SUBCOUNT_INLINE void prefetch(const matcher& match, const key_vertices& key) const {
    hashed_->prefetch(images_of(match, key).data());
  }

 private:
  [[nodiscard]] SUBCOUNT_INLINE std::size_t row_of(const matcher& match,
                                                   const key_vertices& key) const {
    if (arity_ < 2) return arity_ == 0 ? 0 : match.image(key[0]);
    const vertex tail = match.image(key[0]);
    return g_.first_edge(tail) + count_below(g_.higher(tail), match.image(key[1]));
  }

  [[nodiscard]] SUBCOUNT_INLINE std::array<vertex, max_matched_vertices> images_of(
      const matcher& match, const key_vertices& key) const {
    std::array<vertex, max_matched_vertices> images;
    for (unsigned i = 0, group = 0; i < arity_; ++i) {
      group = contains(twins_, i) ? group : i;
      matcher::insert_sorted(&images[group], i - group, match.image(key[i]));
    }
    return images;
  }

  const ranked_graph& g_;
  unsigned arity_;
  vertex_set twins_;
  credit_table<Word> cells_;
  std::optional<flat_table<Word>> hashed_;
};

}  // namespace subcount::detail
