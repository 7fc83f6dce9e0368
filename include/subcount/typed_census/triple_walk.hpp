// Gives each connected triple to a `pair_walk` as a base: first its *top*, the vertex of highest
// degree, and last that of lowest degree.
//
// The neighbours of a hub make too many pairs to try them all. But two of them change the same
// sizes if they have the same links to the same *heavy* vertices, and to light ones of the same
// kinds. Such neighbours make a *run*. One stands for the whole run, but for those that the second
// vertex touches, directly or through a light vertex.
#pragma once

#include <algorithm>
#include <compare>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "subcount/typed_census/pair_walk.hpp"

namespace subcount::detail {

template <class_key Key>
class typed_triple_walk {
 public:
  typed_triple_walk(const walked_graph<Key>& g, typename class_tally<Key>::part& sums)
      : g_(g), pairs_(g, sums), position_(g.ranked.vertex_count(), 0) {}

  /// The triples of a top are cut into as many parts as it has neighbours.
  void tally_part(vertex top, std::size_t part) {
    if (!top_ || top_->v != top) turn_to(top);
    for (std::size_t i = part; i < seconds_.size(); i += g_.ranked.degree(top)) {
      g_.work.poll();
      const vertex v = seconds_[i];
      const auto second = pairs_.place(v, 1);
      const bool is_near = i < near_.size();
      if (is_near) offer_earlier(static_cast<u32>(i));
      for (const vertex w : g_.ranked.neighbors(v)) {
        if (is_lighter(w, v) && is_near != is_near_top(w)) pairs_.offer(w);
      }
      pairs_.tally_offered(top_->key | second.key);
      pairs_.lift(second);
    }
  }

 private:
  /// A link, with the heavy vertex or the kind of light vertex that it leads to.
  struct contact {
    bool is_heavy;
    u32 to;
    u32 link;

    friend auto operator<=>(const contact&, const contact&) = default;
  };

  /// A neighbour of the top that is lighter than it.
  struct near_vertex {
    vertex v;
    u32 kind;
    std::size_t first_contact;
    u32 run = 0;
    bool is_touched = false;
  };

  struct run {
    u32 first;
    u32 last;
    u32 touched = 0;
  };

  [[nodiscard]] bool is_lighter(vertex u, vertex v) const {
    return std::pair(g_.ranked.degree(u), u) < std::pair(g_.ranked.degree(v), v);
  }
  /// A light vertex makes no more pairs of neighbours than the top has neighbours.
  [[nodiscard]] bool is_heavy(vertex v) const {
    return u64{g_.ranked.degree(v)} * g_.ranked.degree(v) > g_.ranked.degree(top_->v);
  }
  [[nodiscard]] bool is_near_top(vertex v) const {
    return position_[v] != 0 && position_[v] <= near_.size();
  }

  void turn_to(vertex top) {
    if (top_) pairs_.lift(*top_);
    top_ = pairs_.place(top, 0);
    for (const vertex v : seconds_) position_[v] = 0;
    seconds_.clear();
    sort_into_runs();
    const auto add_second = [&](vertex v) {
      seconds_.push_back(v);
      position_[v] = static_cast<u32>(seconds_.size());
    };
    for (const near_vertex& each : near_) add_second(each.v);
    for (const near_vertex& middle : near_) {
      for (const vertex v : g_.ranked.neighbors(middle.v)) {
        if (position_[v] == 0 && is_lighter(middle.v, v) && is_lighter(v, top)) add_second(v);
      }
    }
  }

  void sort_into_runs() {
    near_.clear();
    contacts_.clear();
    for (const vertex v : g_.ranked.neighbors(top_->v)) {
      if (!is_lighter(v, top_->v)) continue;
      g_.work.poll();
      near_.push_back({v, pairs_.kind_of(v), contacts_.size()});
      g_.for_each_link(v, [&](vertex w, u32 link) {
        contacts_.push_back({is_heavy(w), is_heavy(w) ? w : pairs_.kind_of(w), link});
      });
      std::sort(contacts_.end() - g_.ranked.degree(v), contacts_.end());
    }
    const auto is_before = [&](const near_vertex& a, const near_vertex& b) {
      const u32 degree = g_.ranked.degree(a.v);
      if (degree != g_.ranked.degree(b.v)) return degree < g_.ranked.degree(b.v);
      if (a.kind != b.kind) return a.kind < b.kind;
      const contact* const own = &contacts_[a.first_contact];
      const contact* const other = &contacts_[b.first_contact];
      return std::lexicographical_compare(own, own + degree, other, other + degree);
    };
    // Every worker and every member of a team must find the same order.
    std::stable_sort(near_.begin(), near_.end(), is_before);
    runs_.clear();
    for (u32 i = 0; i < near_.size(); ++i) {
      if (i == 0 || is_before(near_[i - 1], near_[i])) runs_.push_back({i, i});
      ++runs_.back().last;
      near_[i].run = static_cast<u32>(runs_.size() - 1);
    }
  }

  /// Offers the neighbours of the top that come before the one at `second`.
  void offer_earlier(u32 second) {
    const auto touch = [&](vertex v) {
      if (position_[v] == 0 || position_[v] > second) return;
      near_vertex& each = near_[position_[v] - 1];
      if (std::exchange(each.is_touched, true)) return;
      ++runs_[each.run].touched;
      touched_.push_back(&each);
    };
    for (const vertex w : g_.ranked.neighbors(seconds_[second])) {
      touch(w);
      if (is_heavy(w)) continue;
      for (const vertex v : g_.ranked.neighbors(w)) touch(v);
    }
    for (run& each : std::span(runs_).first(near_[second].run + 1)) {
      const u32 alike = std::min(each.last, second) - each.first - std::exchange(each.touched, 0);
      if (alike == 0) continue;
      u32 untouched = each.first;
      while (near_[untouched].is_touched) ++untouched;
      pairs_.offer(near_[untouched].v, alike);
    }
    for (near_vertex* const each : touched_) {
      each->is_touched = false;
      pairs_.offer(each->v);
    }
    touched_.clear();
  }

  const walked_graph<Key>& g_;
  pair_walk<Key> pairs_;
  std::optional<typename pair_walk<Key>::placed> top_;
  /// Those that can be placed second: the near vertices, and then the far ends of wedges through a
  /// lighter one.
  std::vector<vertex> seconds_;
  /// Among those, counted from 1, and 0 for any other vertex.
  buffer<u32> position_;
  std::vector<near_vertex> near_;
  std::vector<contact> contacts_;
  std::vector<run> runs_;
  std::vector<near_vertex*> touched_;
};

}  // namespace subcount::detail
