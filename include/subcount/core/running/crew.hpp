// The one parallel loop: "for each root, add into tables".
#pragma once

#include <algorithm>
#include <atomic>
#include <bit>
#include <chrono>
#include <concepts>
#include <cstddef>
#include <exception>
#include <memory>
#include <thread>
#include <utility>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/core/options.hpp"
#include "subcount/core/running/loop_failures.hpp"
#include "subcount/core/running/stop_pacer.hpp"
#include "subcount/core/running/system.hpp"
#include "subcount/core/wide_integer.hpp"

namespace subcount::detail {

/// To copy or sort so many edges takes about as long as a census takes for one.
inline constexpr std::size_t edges_per_work_in_a_pass = 8;

/// The threads, stop token, progress and team of one call.
class crew {
 public:
  explicit crew(const options& opts)
      : options_(opts), tuning_(opts.thresholds), team_(opts.team), heard_(opts.team) {
    poll();
  }
  explicit crew(options&&) = delete;

  [[nodiscard]] instruction_set instructions() const { return options_.simd; }
  [[nodiscard]] const tuning& thresholds() const { return tuning_; }
  [[nodiscard]] unsigned workers() const { return workers_; }

  [[nodiscard]] std::size_t memory_limit(std::size_t by_default) const {
    return options_.memory_limit != 0 ? options_.memory_limit : by_default;
  }

  /// For a call that one worker makes on its own, within a loop of this one.
  [[nodiscard]] options options_of_one_worker() const {
    return {.threads = 1, .stop = options_.stop, .simd = options_.simd, .thresholds = tuning_};
  }

  /// What one edge of a census takes, roughly. It is the unit in which work is shared out.
  static constexpr double nanoseconds_per_edge = 100;

  /// The work, in those units or the caller's own, that takes about so long.
  static std::size_t work_in(double nanoseconds, double unit = nanoseconds_per_edge) {
    constexpr double fills_any_machine = 1e9;
    return static_cast<std::size_t>(std::min(nanoseconds / unit, fills_any_machine));
  }

  /// Sets the number of workers to suit `work`, in edges.
  void size_for(std::size_t work) {
    const std::size_t useful = work / tuning_.work_per_thread;
    workers_ = 1;
    if (useful < 2) return;
    const unsigned allowed =
        options_.threads != 0 ? options_.threads : processor_set::of_this_thread().usable();
    workers_ = static_cast<unsigned>(std::clamp<std::size_t>(allowed, 1, useful));
  }

  /// Throws `cancelled` if the caller asked to stop, `loop_ended` if another worker has left the
  /// loop, and as `team::poll` and the caller's progress callback do.
  void poll() const {
    if (options_.stop.stop_requested() || failed_.load(std::memory_order_relaxed)) leave();
    if (heard_ != nullptr) [[unlikely]]
      heard_->poll();
    if (options_.progress) [[unlikely]]
      keep_progress_moving();
  }

  [[nodiscard]] stop_pacer pacer() const { return stop_pacer(options_.stop); }

  /// Makes the next loop stand for `share` of the progress that is still to be made.
  void next_loop_takes(double share) { share_ = share; }

  /// Says that the roots of the next loop are few, and that each takes as long as another.
  void next_loop_is_even() { is_even_ = true; }

  /// From worker 0, in a loop that takes all the progress still to be made and has spent some of
  /// the steps that it `expected`. Should they be more, the progress slows but never stops.
  void report_steps(double spent, double expected) {
    constexpr double steps_between_reports = 2e7;
    constexpr double trusted = 0.8;  // of the expected steps
    if (!options_.progress || spent < next_report_) return;
    next_report_ = spent + steps_between_reports;
    const double share =
        spent * static_cast<double>(team_ != nullptr ? team_->size() : 1) / expected;
    const double left =
        share < trusted ? 1 - share : (1 - trusted) * (1 - trusted) / (1 - 2 * trusted + share);
    // Where the progress has crept ahead of the steps, it is left to creep on.
    const double fraction = end_ - (end_ - done_) * left;
    if (fraction > reported_) report(fraction);
  }

  /// While it lives, all loops together stand for `share` of the progress that is still to be made.
  class stage {
   public:
    stage(crew& work, double share) : work_(work), end_(work.end_) {
      work.end_ = work.done_ + (end_ - work.done_) * share;
    }
    stage(const stage&) = delete;
    stage& operator=(const stage&) = delete;
    ~stage() { work_.end_ = end_; }

   private:
    crew& work_;
    double end_;
  };

  /// Reports that the call is done, and passes on its result.
  template <std::move_constructible Result>
  Result finish(Result result) {
    report(1);
    return result;
  }

  /// Calls `body(worker, root)` once for each root below `count`. A worker is a number below
  /// `workers()` that no two threads share. An exception ends the loop, and the gravest is
  /// rethrown.
  template <std::invocable<unsigned, std::size_t> Body>
  void for_each_root(std::size_t count, Body body) {
    run(count, &body, [](void* erased, unsigned worker, std::size_t first, std::size_t last) {
      for (std::size_t root = first; root < last; ++root) {
        (*static_cast<Body*>(erased))(worker, root);
      }
    });
  }

  /// Calls `body(worker, part)` for a few parts, each of which takes about as long as another.
  template <std::invocable<unsigned, std::size_t> Body>
  void for_each_part(std::size_t count, Body body) {
    const auto call = [](void* erased, unsigned worker, std::size_t part, std::size_t) {
      (*static_cast<Body*>(erased))(worker, part);
    };
    run_parts(count, &body, call);
  }

  /// Calls `body(worker, first, last)` for ranges that together make up all below `size`.
  template <std::invocable<unsigned, std::size_t, std::size_t> Body>
  void for_each_range(std::size_t size, Body body) {
    const std::size_t step = tuning_.block_size;
    for_each_part((size + step - 1) / step, [&](unsigned worker, std::size_t part) {
      body(worker, part * step, std::min((part + 1) * step, size));
    });
  }

  /// As `for_each_root`, but in a team each member takes only its share of the roots. What `body`
  /// adds up must then go through `sum_over_team`.
  template <std::invocable<unsigned, std::size_t> Body>
  void share_roots(std::size_t count, Body body) {
    const std::size_t size = team_size();
    const std::size_t rank = rank_in_team();
    const std::size_t rounds = (count + size - 1) / size;
    for_each_root(rounds, [&](unsigned worker, std::size_t index) {
      const std::size_t root =
          size == 1 ? index : count - 1 - dealt_to(rank, size, rounds - 1 - index);
      if (root < count) body(worker, root);
    });
  }

  /// The place from the highest of the root that a member gets in one round. Cost falls steeply
  /// with that place, so the deal goes back and forth.
  static constexpr std::size_t dealt_to(std::size_t rank, std::size_t size, std::size_t round) {
    return round * size + (round % 2 == 0 ? rank : size - 1 - rank);
  }

  template <modular_word Word>
  void sum_over_team(Word* words, std::size_t count) {
    if (team_ != nullptr) team_->sum(words, count, sizeof(Word));
  }

  [[nodiscard]] bool all_in_team_have(u64 value) {
    return team_ == nullptr || team_->all_have(value);
  }
  [[nodiscard]] bool any_in_team(bool holds) {
    u64 members = holds;
    sum_over_team(&members, 1);
    return members != 0;
  }
  /// What the first member says, since members may differ in their memory or their rounding.
  [[nodiscard]] double agreed(double value) {
    auto bits = std::bit_cast<u64>(is_first_in_team() ? value : 0.0);
    sum_over_team(&bits, 1);
    return std::bit_cast<double>(bits);
  }
  [[nodiscard]] bool is_in_team() const { return team_ != nullptr; }
  [[nodiscard]] std::size_t team_size() const { return team_ != nullptr ? team_->size() : 1; }
  [[nodiscard]] std::size_t rank_in_team() const { return team_ != nullptr ? team_->rank() : 0; }
  [[nodiscard]] bool is_first_in_team() const { return rank_in_team() == 0; }

  /// While it lives, and if `alone`, the crew has no team.
  class solo {
   public:
    solo(crew& work, bool alone) : work_(work), team_(work.team_) {
      if (alone) work.team_ = nullptr;
    }
    solo(const solo&) = delete;
    solo& operator=(const solo&) = delete;
    ~solo() { work_.team_ = team_; }

   private:
    crew& work_;
    boundary::team* team_;
  };

 private:
  using clock = std::chrono::steady_clock;
  using chunk_body = void (*)(void*, unsigned, std::size_t, std::size_t);

  [[noreturn, gnu::cold, gnu::noinline]] void leave() const {
    if (failed_) throw loop_ended{};
    fail_as_stopped();
  }

  /// What was said of the next loop holds for the one after these parts.
  [[gnu::noinline]] void run_parts(std::size_t count, void* body, chunk_body call) {
    // A tiny graph has one part in each pass, and setting up a loop would take longer than that.
    if (count == 1) return call(body, 0, 0, 1);
    const double share = std::exchange(share_, 0);
    const bool was_even = std::exchange(is_even_, true);
    run(count, body, call);
    share_ = share;
    is_even_ = was_even;
  }

  /// Hands out roots from the highest down. High roots are the hubs, so chunks start at one root
  /// and grow.
  [[gnu::noinline]] void run(std::size_t count, void* body, chunk_body call) {
    const bool is_even = std::exchange(is_even_, false);
    const std::size_t largest_chunk = is_even ? 1 : 512;
    const double start = done_;
    const double length = (end_ - done_) * std::exchange(share_, 0);
    const std::size_t growth = std::size_t{16} * workers_;
    std::atomic<std::size_t> taken = 0;
    std::atomic<int> busy_helpers = 0;
    loop_failures failures;

    const auto work = [&](unsigned worker) noexcept {
      try {
        for (std::size_t seen = 0; seen < count;) {
          poll();
          const std::size_t size = std::min(seen / growth + 1, largest_chunk);
          const std::size_t before = taken.fetch_add(size, std::memory_order_relaxed);
          if (before >= count) break;
          seen = std::min(before + size, count);
          if (worker == 0 && heard_ != nullptr) heard_->mark_chunk();
          call(body, worker, count - seen, count - before);
          if (worker == 0 && heard_ != nullptr) heard_->mark_chunk();

          if (worker == 0 && options_.progress) {
            const double roots = static_cast<double>(seen) / static_cast<double>(count);
            reach(start + length * (is_even ? roots : work_in_highest(roots)));
          }
        }
        // Only this thread hears the team, so it listens until the last helper is done.
        while (worker == 0 && heard_ != nullptr && busy_helpers != 0) {
          poll();
          std::this_thread::yield();
        }
      } catch (...) {
        failures.keep_current();
        failed_ = true;
      }
      if (worker != 0) --busy_helpers;
    };
    const auto watcher = count > 1 ? tuning_.loop_watcher : nullptr;
    if (watcher != nullptr) watcher();
    const auto helpers = workers_ > 1 ? std::make_unique<std::thread[]>(workers_) : nullptr;
    unsigned started = 1;
    try {
      for (; started < workers_ && started < count; ++started) {
        helpers[started] = std::thread(work, started);
        ++busy_helpers;
      }
    } catch (const std::exception&) {
      // The system has no more threads to give; those that started do all the work.
    }
    work(0);
    while (--started != 0) helpers[started].join();
    if (watcher != nullptr) watcher();
    failed_ = false;
    failures.rethrow_gravest();
    reach(start + length);  // helpers may have taken the last roots, or all
  }

  /// A guess at the share of a loop's work that lies in this share of its roots, the highest.
  static double work_in_highest(double roots) { return __builtin_sqrt(__builtin_sqrt(roots)); }

  /// Notes the progress made, and reports it once it has grown by a thousandth.
  void reach(double fraction) {
    done_ = std::max(done_, fraction);
    if (done_ >= reported_ + 0.001 && done_ < 1) report(done_);
  }

  /// One hub can take minutes. So after a silent second the progress creeps on, by ever smaller
  /// steps that never add up to more than a hundredth of what is left.
  [[gnu::noinline]] void keep_progress_moving() const {
    constexpr unsigned polls_between_looks = 16;
    constexpr double most_creep = 0.01;
    constexpr double creep_in_a_second = 0.02;  // of the way to that
    if (std::this_thread::get_id() != caller_ || ++polls_ % polls_between_looks != 0) return;
    const clock::time_point now = clock::now();
    if (!std::exchange(is_silent_, true)) silent_since_ = now;
    if (now - silent_since_ < std::chrono::seconds(1)) return;
    const double limit = std::max(reported_, done_ + most_creep * (end_ - done_));
    report(reported_ + creep_in_a_second * (limit - reported_));
  }

  void report(double fraction) const {
    reported_ = fraction;
    is_silent_ = false;
    if (options_.progress) options_.progress(fraction);
  }

  const options& options_;
  tuning tuning_;
  boundary::team* team_;
  boundary::team* heard_;  // the same, even while `solo`
  unsigned workers_ = 1;
  std::atomic<bool> failed_ = false;
  double done_ = 0;
  // Only the caller's thread touches what is mutable.
  std::thread::id caller_ = std::this_thread::get_id();
  mutable double reported_ = 0;
  mutable unsigned polls_ = 0;
  mutable bool is_silent_ = false;
  mutable clock::time_point silent_since_;
  double next_report_ = 0;  // in steps
  double end_ = 1;
  double share_ = 0;
  bool is_even_ = false;
};

struct erased_deleter {
  void (*destroy)(void*) = nullptr;
  void operator()(void* object) const { destroy(object); }
};

/// Owns an object of any type, so that one container is compiled for all.
using erased_ptr = std::unique_ptr<void, erased_deleter>;

/// One `State` for each worker of a crew, made by that worker when it first asks for it.
template <std::destructible State>
class per_worker {
 public:
  explicit per_worker(const crew& owner) : slots_(owner.workers()) {}

  template <class... Arguments>
    requires std::constructible_from<State, Arguments...>
  State& get(unsigned worker, Arguments&&... arguments) {
    if (!slots_[worker]) [[unlikely]] {
      slots_[worker].get_deleter().destroy = [](void* own) { delete static_cast<padded*>(own); };
      slots_[worker].reset(new padded(std::forward<Arguments>(arguments)...));
    }
    return static_cast<padded*>(slots_[worker].get())->state;
  }

  template <std::invocable<State&> Visit>
  void for_each(Visit visit) {
    for (const erased_ptr& each : slots_) {
      if (each) visit(static_cast<padded*>(each.get())->state);
    }
  }

 private:
  struct alignas(128) padded {
    template <class... Arguments>
    explicit padded(Arguments&&... arguments) : state(std::forward<Arguments>(arguments)...) {}
    State state;
  };
  std::vector<erased_ptr> slots_;
};

}  // namespace subcount::detail
