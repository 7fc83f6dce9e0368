// Several workers of one loop can throw. This keeps what the caller most needs to hear.
#pragma once

#include <atomic>
#include <exception>

#include "subcount/core/error.hpp"

namespace subcount::boundary {

/// Takes a worker out of a loop with no fault: a visitor has had enough, or another worker has
/// left. A literal's own walk throws it, and an engine catches it.
struct loop_ended {};

}  // namespace subcount::boundary

namespace subcount::detail {

using boundary::loop_ended;

class loop_failures {
 public:
  /// Call it in a handler, from any worker. The first of each kind is kept.
  [[gnu::cold]] void keep_current() noexcept {
    try {
      throw;
    } catch (const loop_ended&) {
      ended_.keep_current();
    } catch (const cancelled&) {
      stopped_.keep_current();
    } catch (...) {
      failed_.keep_current();
    }
  }

  /// Call it once the workers are done.
  void rethrow_gravest() const {
    for (const first* each : {&failed_, &stopped_, &ended_}) {
      if (each->thrown) std::rethrow_exception(each->thrown);
    }
  }

 private:
  struct first {
    std::atomic<bool> is_taken = false;
    std::exception_ptr thrown;

    void keep_current() {
      if (!is_taken.exchange(true)) thrown = std::current_exception();
    }
  };

  first failed_;
  first stopped_;
  first ended_;
};

}  // namespace subcount::detail
