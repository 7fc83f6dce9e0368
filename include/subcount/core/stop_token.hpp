// `stop_token` and `stop_source`: the standard ones, or where those are missing, as much of them as
// it takes to stop a call.
#pragma once

#include "subcount/core/platform.hpp"

#if SUBCOUNT_STD_STOP_TOKEN

#include <stop_token>

namespace subcount {
using std::stop_source;
using std::stop_token;
}  // namespace subcount

#else

#include <atomic>
#include <memory>

namespace subcount {

/// What a call watches to learn that it should stop; see `options::stop`. It is `std::stop_token`
/// wherever the standard library has that.
class stop_token {
 public:
  /// Whether its source has been asked to stop.
  [[nodiscard]] SUBCOUNT_API bool stop_requested() const noexcept {
    return flag_ != nullptr && flag_->load();
  }
  /// Whether it has a source.
  [[nodiscard]] SUBCOUNT_API bool stop_possible() const noexcept { return flag_ != nullptr; }

 private:
  friend class stop_source;

  std::shared_ptr<std::atomic<bool>> flag_;
};

/// Asks the calls that hold its tokens to stop. It is `std::stop_source` wherever the standard
/// library has that.
class stop_source {
 public:
  /// Makes a source that has not been asked to stop.
  SUBCOUNT_API stop_source() { token_.flag_ = std::make_shared<std::atomic<bool>>(false); }

  /// Asks for a stop, and returns whether this is the first request.
  SUBCOUNT_API bool request_stop() noexcept {
    return token_.stop_possible() && !token_.flag_->exchange(true);
  }
  /// Whether `request_stop` has been called.
  [[nodiscard]] SUBCOUNT_API bool stop_requested() const noexcept {
    return token_.stop_requested();
  }
  /// A token for `options::stop`.
  [[nodiscard]] SUBCOUNT_API stop_token get_token() const noexcept { return token_; }

 private:
  stop_token token_;
};

}  // namespace subcount

#endif
