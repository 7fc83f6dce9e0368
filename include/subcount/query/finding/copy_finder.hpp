// The choice among the ways to find a copy.
//
// Backtracking ends at once where copies are common, and is the only way past five vertices. The
// other engines take a time that can be told beforehand. So a short search comes first, random
// probes then estimate a whole one, and that runs only if it seems cheaper than the best other
// engine, and only for a limited turn. decisions.hpp has each of these decisions.
#pragma once

#include <optional>
#include <span>
#include <utility>

#include "subcount/detect/detection.hpp"
#include "subcount/detect/diamond_detector.hpp"
#include "subcount/detect/induced_part.hpp"
#include "subcount/detect/modular_detector.hpp"
#include "subcount/detect/self_reduction.hpp"
#include "subcount/detect/twins.hpp"
#include "subcount/graph/ranking/ranker.hpp"
#include "subcount/match/search/copy_search.hpp"
#include "subcount/query/counting_time.hpp"
#include "subcount/query/finding/decisions.hpp"
#include "subcount/query/totals/light_counts.hpp"

namespace subcount::detail {

template <deferred<detection> Detection>
class copy_finder {
 public:
  copy_finder(const search_target& target, const ranked_graph& g, Detection& work)
      : target_(target), g_(g), work_(work), host_(g, work), budget_(g) {}

  witness find() {
    const small_graph& shape = target_.shape;
    copy_search search(target_, host_, work_);
    if (search.find(first_search_time(shape))) return search.found();

    const choice other = best_other_engine(shape, work_.error_probability > 0);
    const find_estimates times = estimate(search, other);
    if (search.found()) return search.found();
    if (target_.induced && budget_.twins_are_worth_a_look(times)) {
      const vertex_list kept = without_spare_twins(shape, g_, work_);
      if (budget_.is_worth_a_new_graph(kept.size())) return find_among(kept);
    }
    for (unsigned order = 4; order < shape.order && order <= max_graphlet_vertices; ++order) {
      const double part_time = best_other_engine(path_graph(order), false).time;
      if (!times.parts_come_first(part_time)) break;
      if (times.search < part_time && search.find(part_time)) return search.found();
      if (lacks_a_part(shape, order)) return std::nullopt;
    }
    if (other.way == engine::none) {
      search.find(unlimited_steps);
      return search.found();
    }

    work_.next_loop_takes(times.search_is_clearly_cheaper() ? 0.9 : 0);
    if (search.find(times.turn())) return search.found();
    if (other.way == engine::diamond)
      return find_diamond_or_complement(shape, g_, work_, other.holding);
    if (other.way == engine::rounds) return find_modular(shape, g_, work_, method::automatic);
    if (!is_counted_in(shape, g_)) return std::nullopt;
    return search.find(times.last_turn()) ? search.found() : close_in_by_counting(shape);
  }

 private:
  enum class engine { none, count, rounds, diamond };

  struct choice {
    engine way = engine::none;
    double time = unlimited_steps;
    method holding = method::automatic;
  };

  /// In lists, each further component of a pattern is looked for among all vertices.
  [[nodiscard]] double first_search_time(const small_graph& shape) const {
    return budget_.first_search(!shape.connected() && !host_.has_matrix());
  }

  /// The probes that estimate the search may come upon a copy.
  find_estimates estimate(copy_search<Detection>& search, const choice& other) {
    return {search.probe(budget_.probing(other.time), work_.random.bits()), other.time};
  }

  bool is_counted_in(const small_graph& shape, const ranked_graph& g) {
    return count_light(shape, target_.induced, g, work_) != 0;
  }

  /// For a pattern that is known to be there.
  witness close_in_by_counting(const small_graph& shape) {
    part_maker parts(g_);
    vertex_list kept = all_vertices(g_);
    shrink_around_a_copy(kept, shape.order, [&](std::span<const vertex> part) {
      return is_counted_in(shape, parts(part));
    });
    work_.error_probability = 0;  // the copy must not be missed
    return find_among(kept);
  }

  choice best_other_engine(const small_graph& shape, bool may_miss) {
    choice best;
    if (shape.order > max_graphlet_vertices) return best;
    const auto consider = [&](const choice& each) {
      if (each.time < best.time) best = each;
    };
    if (!sizes_) sizes_.emplace(g_, work_.products.bit_products_per_nanosecond);
    consider({engine::count, sizes_->nanoseconds(shape)});
    if (!target_.induced) return best;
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

  /// Whether the part of `shape` on some `order` of its vertices is certainly not in the graph.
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
    copy_search search(run_time_target(shape, target_.induced), host_, work_);
    if (search.find(first_search_time(shape))) return search.found().has_value();
    const choice other = best_other_engine(shape, false);
    const find_estimates times = estimate(search, other);
    if (search.found() || (times.search_is_cheaper() && search.find(other.time))) {
      return search.found().has_value();
    }
    if (other.way == engine::count) return is_counted_in(shape, g_);
    return find_diamond_or_complement(shape, g_, work_, other.holding).has_value();
  }

  witness find_among(const vertex_list& kept) {
    const ranked_graph part = part_maker{g_}(kept);
    witness found = copy_finder(target_, part, work_).find();
    if (!found) return std::nullopt;
    for (vertex& v : *found) v = kept[part.number_of(v)];
    return found;
  }

  const search_target& target_;
  const ranked_graph& g_;
  Detection& work_;
  searched_graph host_;
  find_budget budget_;
  std::optional<census_sizes> sizes_;
};

}  // namespace subcount::detail
