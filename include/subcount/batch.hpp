// Many calls at once, for a data set of graphs that are each too small to keep two threads busy.
#pragma once

#include "subcount/core/hide_macros.hpp"
// Until the end of this file.

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <limits>

#include "subcount/boundary/vocabulary.hpp"
#include "subcount/core/running/job.hpp"

namespace subcount {

/// Calls `visit(i, own)` once for each i below `count`, from several threads at once. `own` is for
/// the verbs that `visit` calls: it is `opts`, with that call's share of the threads. Progress goes
/// by the calls that are done, or by the verb itself if there is only one.
///
/// Throws `cancelled` when `opts.stop` is requested, and whatever `visit` throws. Calls that have
/// started by then run to their end.
template <std::invocable<std::size_t, const options&> Visit>
SUBCOUNT_API void for_each_in_batch(std::size_t count, Visit&& visit, const options& opts = {}) {
  detail::job work(opts);
  if (count == 1) return static_cast<void>(visit(std::size_t{0}, opts));
  work.size_for(std::numeric_limits<std::size_t>::max());
  options own = opts;
  own.progress = nullptr;
  own.threads =
      static_cast<unsigned>(work.workers() / std::clamp<std::size_t>(count, 1, work.workers()));
  work.next_loop_takes(1);
  work.next_loop_is_even();
  // The loop starts from its highest root.
  work.for_each_root(count, [&](unsigned, std::size_t root) { visit(count - 1 - root, own); });
  work.finish(count);
}

}  // namespace subcount

#include "subcount/core/restore_macros.hpp"
