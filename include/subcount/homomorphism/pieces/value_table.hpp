// The entries of one table of a circuit, in one graph.
#pragma once

#include <cstddef>
#include <optional>

#include "subcount/core/running/job.hpp"
#include "subcount/core/running/memory_budget.hpp"
#include "subcount/core/tables/flat_table.hpp"
#include "subcount/core/tables/scatter_table.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/homomorphism/pieces/circuit.hpp"

namespace subcount::detail {

template <modular_word Word>
class value_table;

/// An array if a key is nothing, a vertex or an arc, and otherwise a flat table. It is added to,
/// then closed, then read.
class any_table {
 public:
  explicit any_table(unsigned arity) : arity_(arity) {}
  any_table(const any_table&) = delete;
  any_table& operator=(const any_table&) = delete;
  virtual ~any_table() = default;

  [[nodiscard]] unsigned arity() const { return arity_; }
  /// Those of an array.
  [[nodiscard]] static std::size_t rows(unsigned arity, const ranked_graph& g) {
    return arity == 0 ? 1 : arity == 1 ? g.vertex_count() : g.edge_count();
  }

  /// For arrays. One with no key is a factor of every row.
  virtual void add_product(const any_table& a, const any_table& b) = 0;
  virtual void close(job& work) = 0;
  /// The entry of a table with no key.
  [[nodiscard]] virtual wide_integer total() const = 0;
  /// Whether its entries are worth loading ahead.
  [[nodiscard]] virtual bool is_beyond_cache() const = 0;

  /// All tables of one count have the same `Word`.
  template <modular_word Word>
  value_table<Word>& as() {
    return static_cast<value_table<Word>&>(*this);
  }
  template <modular_word Word>
  [[nodiscard]] const value_table<Word>& as() const {
    return static_cast<const value_table<Word>&>(*this);
  }

 private:
  unsigned arity_;
};

template <modular_word Word>
class value_table final : public any_table {
 public:
  [[gnu::cold]] value_table(const table_form& plan, const ranked_graph& g, job& work,
                            memory_budget& budget)
      : any_table(plan.arity), g_(g) {
    if (plan.is_hashed()) {
      const bool large = work.workers() > 1 || g.edge_count() >= flat_table<Word>::large_size / 8;
      hashed_.emplace(key_format(arity(), g.vertex_count()), large, work, budget);
    } else {
      cells_ = {work, rows(arity(), g)};
    }
  }

  /// One worker's way to add to an array by row.
  auto open(unsigned worker) { return cells_.open(worker); }

  void add_product(const any_table& a, const any_table& b) override {
    const auto cells = open(0);
    const auto entry = [](const any_table& factor, std::size_t row) {
      return factor.as<Word>().entries()[factor.arity() != 0 ? row : 0];
    };
    for (std::size_t row = 0; row < rows(arity(), g_); ++row)
      cells.add(row, 0, entry(a, row) * entry(b, row));
  }

  [[gnu::cold]] void close(job& work) override { hashed_ ? hashed_->close() : cells_.close(work); }

  [[nodiscard]] wide_integer total() const override { return cells_[0]; }

  [[nodiscard]] const Word* entries() const { return reinterpret_cast<const Word*>(cells_.data()); }

  [[nodiscard]] bool is_beyond_cache() const override {
    return hashed_ && hashed_->bytes() > (2U << 20);
  }

  [[nodiscard]] flat_table<Word>& hashed() { return *hashed_; }
  [[nodiscard]] const flat_table<Word>& hashed() const { return *hashed_; }

 private:
  const ranked_graph& g_;
  scatter_table<Word> cells_;
  std::optional<flat_table<Word>> hashed_;
};

}  // namespace subcount::detail
