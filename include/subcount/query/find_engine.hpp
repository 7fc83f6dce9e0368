// The choice among the ways to find an induced copy.
//
// Backtracking ends at once where copies are common, and is the only way past five vertices. The
// other engines take a time that can be told beforehand. So a short search comes first, random
// probes then estimate a whole one, and that runs only if it seems cheaper than the best other
// engine, and only until it has cost half as much again.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "subcount/detect/detection.hpp"
#include "subcount/detect/diamond_detector.hpp"
#include "subcount/detect/induced_part.hpp"
#include "subcount/detect/modular_detector.hpp"
#include "subcount/detect/self_reduction.hpp"
#include "subcount/detect/twins.hpp"
#include "subcount/match/induced_search.hpp"
#include "subcount/query/find_by_counting.hpp"

namespace subcount::detail {

template <detecting Detection>
class induced_finder {
 public:
  induced_finder(const ranked_graph& g, Detection& work) : g_(g), work_(work), host_(g, work) {}

  witness find(const small_graph& shape) {
    induced_search search(shape, host_, work_);
    if (search.find(quick_time(shape))) return search.found();

    const choice other = best_other_engine(shape, work_.error_probability > 0);
    const double estimate = search.probe(probe_time(other), work_.random.bits());
    if (search.found()) return search.found();
    if (std::min(estimate, other.time) > 50 * linear_time()) {
      const vertex_list kept = without_spare_twins(shape, g_, work_);
      if (4 * kept.size() <= 3 * g_.vertex_count()) return find_among(kept, shape);
    }
    for (unsigned order = 4; order < shape.order && order <= max_graphlet_vertices; ++order) {
      const double time = best_other_engine(path_graph(order), false).time;
      if (2 * time > other.time) break;
      if (estimate < time && search.find(time)) return search.found();
      if (lacks_a_part(shape, order)) return std::nullopt;
    }
    if (other.way == engine::none) {
      search.find(unlimited_steps);
      return search.found();
    }
    const bool searches = 1.2 * estimate < other.time;
    work_.next_loop_takes(searches ? 0.9 : 0);
    if (search.find(other.time * (searches ? 1.5 : 0.05))) return search.found();
    if (other.way == engine::diamond) return find_diamond(shape, g_, work_, other.holding);
    if (other.way == engine::rounds) return find_modular(shape, g_, work_, method::automatic);

    if (!is_counted_in(shape, g_, work_)) return std::nullopt;
    // Closing in on a copy costs several counts, so a search has another turn.
    if (search.find((estimate < 8 * other.time ? 4 : 1) * other.time)) return search.found();
    part_maker parts(g_);
    vertex_list kept = all_vertices(g_);
    shrink_around_a_copy(kept, shape.order, [&](std::span<const vertex> part) {
      return is_counted_in(shape, ranked_graph(parts(part)), work_);
    });
    work_.error_probability = 0;  // there is a copy, and it must not be missed
    return find_among(kept, shape);
  }

 private:
  enum class engine { none, count, rounds, diamond };

  struct choice {
    engine way = engine::none;
    double time = unlimited_steps;
    method holding = method::automatic;
  };

  /// A fraction of what it took to prepare the graph.
  [[nodiscard]] double linear_time() const {
    return 20'000 + static_cast<double>(8 * g_.vertex_count() + g_.edge_count());
  }

  /// Each further component of a pattern is looked for among all vertices.
  [[nodiscard]] double quick_time(const small_graph& shape) const {
    return shape.connected() || host_.has_matrix() ? linear_time() / 4 : 2 * linear_time();
  }

  [[nodiscard]] double probe_time(const choice& other) const {
    return std::min(other.time / 32, 4 * linear_time());
  }

  choice best_other_engine(const small_graph& shape, bool may_miss) {
    choice best;
    if (shape.order > max_graphlet_vertices) return best;
    const auto consider = [&](const choice& each) {
      if (each.time < best.time) best = each;
    };
    if (!sizes_) sizes_.emplace(g_, work_);
    consider({engine::count, sizes_->nanoseconds(shape)});
    if (is_diamond_or_complement(shape)) {
      for (const method way : {method::dense, method::sparse}) {
        consider(
            {engine::diamond, diamond_nanoseconds(g_, work_, way, shape.edge_count() == 1), way});
      }
    }
    if (const auto plan = plan_modular(shape); plan && may_miss) {
      consider({engine::rounds, modular_nanoseconds(*plan, g_, work_)});
    }
    return best;
  }

  /// Whether some induced subgraph of `shape` on `order` vertices is certainly not in the graph.
  bool lacks_a_part(const small_graph& shape, unsigned order) {
    shape_map<bool> seen;
    for (vertex_set set = 0; set <= shape.vertices(); ++set) {
      if (size_of(set) != order) continue;
      const small_graph part = canonical_form(shape.induced(set));
      if (!std::exchange(seen[part], true) && !certainly_has(part)) return true;
    }
    return false;
  }

  bool certainly_has(const small_graph& shape) {
    induced_search search(shape, host_, work_);
    if (search.find(quick_time(shape))) return search.found().has_value();
    const choice other = best_other_engine(shape, false);
    const double estimate = search.probe(probe_time(other), work_.random.bits());
    if (search.found() || (estimate < other.time && search.find(other.time))) {
      return search.found().has_value();
    }
    if (other.way == engine::count) return is_counted_in(shape, g_, work_);
    return find_diamond(shape, g_, work_, other.holding).has_value();
  }

  witness find_among(const vertex_list& kept, const small_graph& shape) {
    const ranked_graph part(part_maker{g_}(kept));
    witness found = induced_finder(part, work_).find(shape);
    if (!found) return std::nullopt;
    for (vertex& v : *found) v = kept[part.number_of(v)];
    return found;
  }

  const ranked_graph& g_;
  Detection& work_;
  searched_graph host_;
  std::optional<census_sizes> sizes_;
};

}  // namespace subcount::detail
