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

class stop_token {
 public:
  [[nodiscard]] SUBCOUNT_API bool stop_requested() const noexcept {
    return flag_ != nullptr && flag_->load();
  }
  [[nodiscard]] SUBCOUNT_API bool stop_possible() const noexcept { return flag_ != nullptr; }

 private:
  friend class stop_source;

  std::shared_ptr<std::atomic<bool>> flag_;
};

class stop_source {
 public:
  SUBCOUNT_API stop_source() { token_.flag_ = std::make_shared<std::atomic<bool>>(false); }

  /// Returns whether this is the first request.
  SUBCOUNT_API bool request_stop() noexcept {
    return token_.stop_possible() && !token_.flag_->exchange(true);
  }
  [[nodiscard]] SUBCOUNT_API bool stop_requested() const noexcept {
    return token_.stop_requested();
  }
  [[nodiscard]] SUBCOUNT_API stop_token get_token() const noexcept { return token_; }

 private:
  stop_token token_;
};

}  // namespace subcount

#endif
