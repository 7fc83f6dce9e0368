// What the parts of subcount._core share. That module is private: the package checks the arguments
// first, and subcount/_core.pyi lists what it holds.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <atomic>
#include <chrono>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <subcount/batch.hpp>
#include <thread>
#include <type_traits>
#include <utility>
#include <vector>

namespace binding {

namespace nb = nanobind;
namespace sc = subcount;

/// On the vertices 0 to n - 1, with its arcs as they were given. It never changes.
using graph = sc::edge_list;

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

/// As nanobind's `gil_scoped_release`, but safe in a daemon thread. Once the interpreter is ending,
/// Python before 3.14 unwinds any other thread that asks for the GIL, and to unwind through a
/// destructor would abort the process.
class released_gil {
 public:
  released_gil() = default;
  released_gil(const released_gil&) = delete;
  released_gil& operator=(const released_gil&) = delete;
  ~released_gil() {
    try {
      PyEval_RestoreThread(state_);
    } catch (...) {
      for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
    }
  }

 private:
  PyThreadState* state_ = PyEval_SaveThread();
};

/// Throws what a signal's handler raises, such as KeyboardInterrupt.
inline void hear_signals() {
  if (PyErr_CheckSignals() != 0) throw nb::python_error();
}

/// `work` must touch no Python object.
template <std::invocable Work>
auto without_gil(Work work) {
  const released_gil released;
  return work();
}

template <class Cell>
  requires std::is_arithmetic_v<Cell>
using matrix = nb::ndarray<nb::numpy, Cell, nb::ndim<2>>;

/// An array that owns `cells`.
template <class Cell>
  requires std::is_arithmetic_v<Cell>
matrix<Cell> matrix_of(std::vector<Cell> cells, std::size_t columns) {
  auto owner = std::make_unique<std::vector<Cell>>(std::move(cells));
  const nb::capsule keeper(owner.get(),
                           [](void* own) noexcept { delete static_cast<std::vector<Cell>*>(own); });
  std::vector<Cell>& kept = *owner.release();
  return {kept.data(), {columns == 0 ? 0 : kept.size() / columns, columns}, keeper};
}

void bind_graph(nb::module_& core);
void bind_reading(nb::module_& core);
void bind_counts(nb::module_& core);
void bind_search(nb::module_& core);

}  // namespace binding
