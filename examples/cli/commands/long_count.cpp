#include "long_count.hpp"

#include <chrono>
#include <memory>

namespace cli {

// A forecast repeats the first steps of the count, which are much of a short one. So it is made
// only once the count has run for a moment, and its progress does not promise an early end.
subcount::options warning_if_long(
    const subcount::options& opts, output& out, const std::string& instead,
    const std::function<subcount::forecast(const subcount::options&)>& foresee) {
  using clock = std::chrono::steady_clock;
  constexpr double seconds_before_a_forecast = 1;
  constexpr double seconds_of_a_short_count = 20;
  constexpr double seconds_of_a_long_count = 600;
  subcount::options watched = opts;
  watched.progress = [=, &out, start = clock::now(),
                      is_foreseen = std::make_shared<bool>(false)](double done) {
    if (opts.progress) opts.progress(done);
    const double spent = std::chrono::duration<double>(clock::now() - start).count();
    if (*is_foreseen || done == 1 || spent < seconds_before_a_forecast ||
        spent < done * seconds_of_a_short_count)
      return;
    *is_foreseen = true;
    try {
      const double seconds =
          foresee({.threads = opts.threads, .memory_limit = opts.memory_limit}).seconds;
      if (seconds < seconds_of_a_long_count) return;
      out.note("the exact count is forecast to take " + duration_text(seconds) + "; `" + instead +
               "` estimates it in seconds, with error bars");
    } catch (const subcount::error&) {
      // The count itself will meet whatever stopped the forecast, or else go on without one.
    }
  };
  return watched;
}

}  // namespace cli
