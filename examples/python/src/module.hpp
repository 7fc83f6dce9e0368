// What the parts of subcount._core share. That module is private: the package checks the arguments
// first, and subcount/_core.pyi lists what it holds.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <array>
#include <atomic>
#include <chrono>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <subcount/batch.hpp>
#include <subcount/motifs.hpp>
#include <subcount/typed.hpp>
#include <thread>
#include <type_traits>
#include <utility>
#include <vector>

namespace binding {

namespace nb = nanobind;
namespace sc = subcount;

using typed_graph = sc::typed::graph<std::uint32_t>;

/// On the vertices 0 to n - 1, with its arcs as they were given. It never changes.
class graph : public sc::edge_list {
 public:
  using edge_list::edge_list;
  explicit graph(edge_list given) : edge_list(std::move(given)) {}

  using typing = std::function<typed_graph(const edge_list&, bool directed, const sc::options&)>;

  /// It must come before any call. `add_types` runs only when a call needs the types.
  void set_types(typing add_types) { add_types_ = std::move(add_types); }
  [[nodiscard]] bool has_types() const { return static_cast<bool>(add_types_); }

  /// With whatever types it has. That is kept if the ranking is. It needs no GIL.
  [[nodiscard]] typed_graph typed(bool directed, const sc::options& opts) const;

  /// From now on, the ranking that one call makes is kept for the next. No call may be running.
  void keep_ranking() {
    if (!kept_) kept_ = std::make_unique<kept>();
  }

  /// Returns `verb(g)`, where g is this graph, prepared if that is kept. It needs no GIL.
  template <std::invocable<const edge_list&> Verb>
  auto run(const sc::options& opts, Verb verb) const {
    if (!kept_) return verb(static_cast<const edge_list&>(*this));
    const auto prepare = [&] { return prepared(static_cast<const edge_list&>(*this), opts); };
    return verb(kept_->once(kept_->ready, prepare));
  }

  /// Whether some arc lacks its reverse. It needs the GIL.
  [[nodiscard]] bool has_one_way_arc() const;

 private:
  using prepared = sc::prepared_graph<std::uint32_t>;

  struct kept {
    /// Threads that start at once each make it, so that none waits and cannot be stopped.
    template <std::copyable Form>
    Form once(std::optional<Form>& form, std::invocable auto make) {
      std::unique_lock lock(mutex);
      if (form) return *form;
      lock.unlock();
      Form made = make();
      lock.lock();
      form = made;
      return made;
    }

    std::mutex mutex;
    std::optional<prepared> ready;
    std::array<std::optional<typed_graph>, 2> typed;  // without directions, and with them
  };

  typing add_types_;
  std::unique_ptr<kept> kept_;
  mutable std::optional<bool> has_one_way_arc_;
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

/// The id and the name of a pattern, in which types have no part.
template <class Pattern>
  requires std::same_as<Pattern, sc::pattern> || std::same_as<Pattern, sc::directed::pattern>
std::pair<std::string, std::string> id_and_name(const Pattern& p) {
  return {std::string(p.id()), std::string(p.name())};
}
std::pair<std::string, std::string> id_and_name(const sc::typed::pattern& p);

void bind_graph(nb::module_& core);
void bind_reading(nb::module_& core);
void bind_types(nb::module_& core);
void bind_counts(nb::module_& core);
void bind_patterns(nb::module_& core);
void bind_search(nb::module_& core);
void bind_estimates(nb::module_& core);
void bind_pictures(nb::module_& core);

}  // namespace binding
