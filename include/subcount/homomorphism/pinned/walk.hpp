// Runs a pinned program on one worker, for one image of the anchor after another. A program that
// was made at run time is interpreted, and one that the compiler knows is unrolled into nested
// loops.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <exception>
#include <memory>
#include <span>
#include <utility>

#include "subcount/core/running/job.hpp"
#include "subcount/homomorphism/pinned/list_builder.hpp"
#include "subcount/homomorphism/pinned/program.hpp"
#include "subcount/homomorphism/pinned/value_steps.hpp"

namespace subcount::detail {

/// Thrown once a walk has read more list entries than it is allowed.
struct past_allowance : std::exception {};

/// The most entries that a batch may have, if so many `arrays` are to fit in `bytes`.
constexpr std::size_t batch_entries_within(std::size_t bytes, std::size_t arrays) {
  constexpr std::size_t bytes_per_entry =
      32;  // a list may grow to twice a batch, and doubles its room
  return arrays == 0 ? ~std::size_t{0} : bytes / bytes_per_entry / arrays;
}

/// What all workers of one stage have in common.
struct walk_setting {
  std::size_t slots = 0;
  stage_tables tables;
  std::unique_ptr<value_steps> (*make_values)(list_store&, std::size_t slots, stage_tables,
                                              unsigned worker) = nullptr;
  std::size_t batch_entries = 0;
  double allowed_entries = 0;
};

class pinned_walk {
 public:
  pinned_walk(const ranked_graph& g, const job& work, unsigned worker, const walk_setting& setting)
      : work_(work),
        setting_(setting),
        lists_(g, work, setting.slots, 2 * setting.batch_entries),
        builder_(lists_, work),
        values_(setting.make_values(lists_, setting.slots, setting.tables, worker)) {}

  void move_to(vertex anchor) {
    lists_.move_to(anchor);
    poll();
  }

  [[gnu::noinline]] void run(std::span<const instruction> body) {
    for (std::size_t i = 0; i < body.size(); i += 1 + body[i].length) {
      const instruction& next = body[i];
      if (next.what == instruction::action::loop) {
        for_each_batch(next.slot, [&] { run(body.subspan(i + 1, next.length)); });
      } else if (next.what == instruction::action::clear) {
        values_->clear(next.op, next.slot);
      } else if (next.op.is_value()) {
        work_out(next.op.kind, next);
      } else {
        builder_.build(next.op.kind, next.op, next.slot);
      }
    }
  }

  /// The same for `Count` instructions that the compiler knows, from `First` on. They become nested
  /// loops of calls, with nothing left to decode.
  template <const auto& Body, std::size_t First = 0, std::size_t Count = Body.size()>
  void run() {
    [&]<std::size_t... Offset>(std::index_sequence<Offset...>) {
      (run_if_outermost<Body, First, First + Offset>(), ...);
    }(std::make_index_sequence<Count>{});
  }

 private:
  template <const auto& Body, std::size_t First, std::size_t At>
  SUBCOUNT_INLINE void run_if_outermost() {
    constexpr const instruction& next = Body[At];
    if constexpr (next.loops_around != Body[First].loops_around) {
      return;
    } else if constexpr (next.what == instruction::action::loop) {
      for_each_batch(next.slot, [&] { run<Body, At + 1, Body[At].length>(); });
    } else if constexpr (next.what == instruction::action::clear) {
      values_->clear(next.op, next.slot);
    } else if constexpr (next.op.is_value()) {
      work_out(next.op.kind, next);
    } else {
      build<next.op.kind>(next);
    }
  }

  template <step_kind Kind>
  [[gnu::noinline]] void build(const instruction& next) {
    builder_.build(Kind, next.op, next.slot);
  }

  SUBCOUNT_INLINE void work_out(step_kind kind, const instruction& next) {
    switch (kind) {
      case step_kind::read: return values_->read(next.op, next.slot);
      case step_kind::carry: return values_->carry(next.op, next.slot);
      case step_kind::pull: return values_->pull(next.op, next.slot);
      case step_kind::push: return values_->push(next.op, next.slot);
      default: return values_->scatter(next.op);
    }
  }

  void poll() const {
    work_.poll();
    if (static_cast<double>(lists_.entries_read) > setting_.allowed_entries) throw past_allowance{};
  }

  /// The number of a loop's contexts that are done, and the number to try in its next batch.
  struct loop_state {
    std::size_t done = 0;
    std::size_t batch = 0;
  };

  template <std::invocable Body>
  SUBCOUNT_INLINE void for_each_batch(u32 slot, Body body) {
    for (loop_state loop; enter_next_batch(slot, loop);) body();
  }

  /// Starts the next batch, or returns false if none is left. The number of contexts is scaled from
  /// the last batch, so that the longest list should come to about `batch_entries`.
  [[gnu::noinline]] bool enter_next_batch(u32 slot, loop_state& loop) {
    if (loop.batch == 0) {
      loop.batch = setting_.batch_entries;
    } else {
      const unsigned depth = lists_[slot].depth + 1;
      const std::size_t contexts = lists_.contexts(depth);
      loop.done += contexts;
      loop.batch =
          1 + contexts * setting_.batch_entries / std::max(contexts, lists_.longest(depth));
    }
    const std::size_t left = lists_.size(slot) - loop.done;
    if (left == 0) return false;
    poll();
    lists_.enter(slot, loop.done, std::min(loop.batch, left));
    return true;
  }

  const job& work_;
  const walk_setting& setting_;
  list_store lists_;
  list_builder builder_;
  std::unique_ptr<value_steps> values_;
};

}  // namespace subcount::detail
