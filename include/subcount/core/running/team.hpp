// Processes that each hold the whole graph and share out the roots of one call.
#pragma once

#include <cstddef>

#include "subcount/core/integers.hpp"

namespace subcount::boundary {

/// But for `poll`, only the caller's thread uses it, and all members make the same calls in the
/// same order.
class team {
 public:
  team() = default;
  team(const team&) = delete;
  team& operator=(const team&) = delete;
  virtual ~team() = default;

  [[nodiscard]] virtual std::size_t size() const = 0;
  [[nodiscard]] virtual std::size_t rank() const = 0;

  /// Replaces each of `count` modular words of `word_bytes` bytes by its sum over the team.
  /// Throws if another member has failed.
  virtual void sum(void* words, std::size_t count, std::size_t word_bytes) = 0;

  /// Whether every member gave the same value. Throws as `sum` does.
  virtual bool all_have(u64 value) = 0;

  /// On the caller's thread, throws if word has come that another member has failed.
  virtual void poll() = 0;

  /// Called as the caller's thread enters a chunk of roots, and again as it leaves. That tells the
  /// polls of an engine from those of the loop.
  virtual void mark_chunk() {}
};

}  // namespace subcount::boundary
