// What the parts of subcount._core share. That module is private: the package checks the arguments
// first, and subcount/_core.pyi lists what it holds.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <atomic>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <subcount/batch.hpp>
#include <utility>
#include <variant>
#include <vector>

namespace binding {

namespace nb = nanobind;
namespace sc = subcount;

/// A graph on the vertices 0 to n - 1. It never changes, so threads may share it.
struct graph {
  using prepared = sc::oriented_graph<std::uint32_t>;

  std::variant<sc::edge_list, prepared> form;

  /// Only a graph that was not prepared has them.
  [[nodiscard]] const sc::edge_list& arcs() const { return std::get<sc::edge_list>(form); }
};

/// The options of one call, through which another thread follows it and stops it.
class control {
 public:
  control(unsigned threads, std::size_t memory_limit, std::uint64_t seed)
      : options_{.threads = threads,
                 .stop = source_.get_token(),
                 .progress = [this](double done) { done_ = done; },
                 .memory_limit = memory_limit,
                 .seed = seed} {}

  [[nodiscard]] const sc::options& options() const { return options_; }
  [[nodiscard]] double done() const { return done_; }
  void stop() { source_.request_stop(); }

 private:
  sc::stop_source source_;
  std::atomic<double> done_ = 0;
  sc::options options_;
};

/// `work` must touch no Python object.
template <std::invocable Work>
auto without_gil(Work work) {
  const nb::gil_scoped_release released;
  return work();
}

template <class Cell>
  requires std::is_arithmetic_v<Cell>
using matrix = nb::ndarray<nb::numpy, Cell, nb::ndim<2>>;

/// An array over cells that belong to `*owner`, which lives as long as the array does.
template <class Cell, std::destructible Owner>
  requires std::is_arithmetic_v<Cell>
matrix<Cell> matrix_over(Cell* cells, std::size_t rows, std::size_t columns,
                         std::unique_ptr<Owner> owner) {
  const nb::capsule keeper(owner.get(),
                           [](void* own) noexcept { delete static_cast<Owner*>(own); });
  static_cast<void>(owner.release());
  return {cells, {rows, columns}, keeper};
}

template <class Cell>
  requires std::is_arithmetic_v<Cell>
matrix<Cell> matrix_of(std::vector<Cell> cells, std::size_t columns) {
  auto owner = std::make_unique<std::vector<Cell>>(std::move(cells));
  const std::size_t rows = columns == 0 ? 0 : owner->size() / columns;
  Cell* const first = owner->data();
  return matrix_over(first, rows, columns, std::move(owner));
}

void bind_graph(nb::module_& core);
void bind_reading(nb::module_& core);
void bind_counts(nb::module_& core);
void bind_search(nb::module_& core);

}  // namespace binding
