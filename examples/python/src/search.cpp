// One copy of a pattern, and all its copies or all graphlets as something that Python can iterate
// over.

#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>
#include <unistd.h>

#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <subcount/find.hpp>
#include <thread>

#include "module.hpp"

namespace binding {
namespace {

std::optional<std::vector<std::uint32_t>> find(const graph& g, const control& call,
                                               const std::string& text, bool induced, bool directed,
                                               bool typed, const std::string& method) {
  const sc::options& opts = call.options();
  if (typed) {
    const sc::typed::pattern p{text};
    const typed_graph own = g.typed(directed, opts);
    return induced ? find_induced(p, own, opts) : find_subgraph(p, own, opts);
  }
  return g.run(opts, [&](const auto& own) {
    if (directed) {
      const sc::directed::pattern p{text};
      return induced ? sc::directed::find_induced(p, own, opts)
                     : sc::directed::find_subgraph(p, own, opts);
    }
    const sc::pattern p{text};
    if (method == "modular") return sc::modular::find_induced(p, own, opts);
    if (method == "deterministic") return sc::deterministic::find_induced(p, own, opts);
    return induced ? sc::find_induced(p, own, opts) : sc::find_subgraph(p, own, opts);
  });
}

using block = std::vector<std::int64_t>;

/// The graphlets on `k` vertices, or the copies of a pattern on so many.
struct solutions {
  std::size_t k;
  std::string pattern;
  bool induced;
  bool directed;
  bool typed;

  template <std::predicate<std::span<const std::uint32_t>> Visit>
  void for_each(const graph& g, Visit& visit, const sc::options& opts) const {
    const sc::edge_list& plain = g;
    const auto of = [&](const auto& p, const auto& own) {
      return induced ? for_each_induced(p, own, visit, opts)
                     : for_each_subgraph(p, own, visit, opts);
    };
    if (pattern.empty()) {
      sc::for_each_graphlet(plain, k, visit, opts);
    } else if (typed) {
      of(sc::typed::pattern{pattern}, g.typed(directed, opts));
    } else if (directed) {
      of(sc::directed::pattern{pattern}, plain);
    } else {
      of(sc::pattern{pattern}, plain);
    }
  }
};

/// Runs a listing on a thread of its own, which never takes the GIL. That thread and the
/// caller take turns, so nothing runs while a listing waits to be asked for more.
class block_lister {
 public:
  block_lister(const graph& g, const solutions& wanted, std::size_t rows)
      : thread_([this, &g, wanted, rows] { list(g, wanted, rows); }) {}

  ~block_lister() {
    stop_.request_stop();
    pass_turn(turn::of_lister);
    thread_.join();
  }

  /// The vertices of the next solutions, end to end; none once all are listed.
  block next() {
    constexpr std::chrono::milliseconds between_signal_checks{50};
    const auto wait_a_while = [&] {
      std::unique_lock lock(mutex_);
      return turned_.wait_for(lock, between_signal_checks,
                              [&] { return turn_ != turn::of_lister; });
    };
    // After a signal, the block that was asked for is still to be collected.
    if (turn_ == turn::of_caller && block_.empty()) pass_turn(turn::of_lister);
    while (!without_gil(wait_a_while)) hear_signals();
    if (failure_) std::rethrow_exception(failure_);
    return std::exchange(block_, {});
  }

 private:
  enum class turn { of_caller, of_lister, finished };

  void pass_turn(turn next) {
    const std::scoped_lock lock(mutex_);
    turn_ = next;
    turned_.notify_all();
  }

  /// Returns false if the listing was given up.
  bool wait_for_turn() {
    std::unique_lock lock(mutex_);
    turned_.wait(lock, [&] { return turn_ == turn::of_lister || stop_.stop_requested(); });
    return !stop_.stop_requested();
  }

  void list(const graph& g, const solutions& wanted, std::size_t rows) {
    const auto keep = [&](std::span<const std::uint32_t> vertices) {
      for (const std::uint32_t v : vertices) block_.push_back(v);
      if (block_.size() < wanted.k * rows) return true;
      pass_turn(turn::of_caller);
      return wait_for_turn();
    };
    try {
      const sc::options opts{.stop = stop_.get_token()};
      if (wait_for_turn()) wanted.for_each(g, keep, opts);
    } catch (...) {
      failure_ = std::current_exception();
    }
    pass_turn(turn::finished);
  }

  sc::stop_source stop_;
  std::mutex mutex_;
  std::condition_variable turned_;
  std::atomic<turn> turn_ = turn::of_caller;
  block block_;  // belongs to whoever has the turn, as does the failure
  std::exception_ptr failure_;
  std::thread thread_;
};

/// A `block_lister` that knows that its thread does not survive a fork.
class listing {
 public:
  listing(const graph& g, std::size_t k, const std::string& pattern, bool induced, bool directed,
          bool typed, std::size_t rows)
      : k_(k),
        lister_(std::make_unique<block_lister>(g, solutions{k, pattern, induced, directed, typed},
                                               rows)) {}

  ~listing() {
    if (is_inherited()) static_cast<void>(lister_.release());
  }

  matrix<std::int64_t> next() {
    if (is_inherited()) throw std::runtime_error("a listing cannot go on after a fork; start anew");
    return matrix_of(lister_->next(), k_);
  }

 private:
  [[nodiscard]] bool is_inherited() const { return process_ != ::getpid(); }

  std::size_t k_;
  pid_t process_ = ::getpid();
  std::unique_ptr<block_lister> lister_;
};

}  // namespace

void bind_search(nb::module_& core) {
  core.def("find", find, nb::call_guard<released_gil>());
  nb::class_<listing>(core, "Listing")
      .def(nb::init<const graph&, std::size_t, const std::string&, bool, bool, bool, std::size_t>(),
           nb::keep_alive<1, 2>())
      .def("next", &listing::next);
}

}  // namespace binding
