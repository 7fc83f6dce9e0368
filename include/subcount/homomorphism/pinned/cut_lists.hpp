// The lists of neighbours, each cut short at the top.
#pragma once

#include <span>

#include "subcount/core/buffer.hpp"
#include "subcount/graph/ranked_graph.hpp"

namespace subcount::detail {

/// A worker's tops come nearly in order, so moving the cut past all of them takes O(m) time, which
/// is far less than a search in each list that is read.
class cut_lists {
 public:
  struct reader {
    const ranked_graph& g;
    /// The arc after the last of each list. Null for whole lists.
    const u32* ends = nullptr;

    std::span<const vertex> operator()(vertex v) const {
      return {g.targets() + g.first_arc(v), g.targets() + (ends != nullptr ? ends[v] : g.first_arc(v + 1))};
    }
  };

  reader below(vertex top, const ranked_graph& g) {
    if (cut_ != top || ends_.size() == 0) move_cut(top, g);
    return {g, ends_.data()};
  }

 private:
  [[gnu::noinline]] void move_cut(vertex top, const ranked_graph& g) {
    if (ends_.size() == 0) {
      ends_.reset(g.vertex_count());
      for (cut_ = 0; cut_ < g.vertex_count(); ++cut_) ends_[cut_] = g.first_arc(cut_ + 1);
    }
    while (cut_ > top) {
      for (const vertex v : g.neighbors(--cut_)) --ends_[v];
    }
    while (cut_ < top) {
      for (const vertex v : g.neighbors(cut_++)) ++ends_[v];
    }
  }

  buffer<u32> ends_;
  vertex cut_ = 0;
};

}  // namespace subcount::detail
