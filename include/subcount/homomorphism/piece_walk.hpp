// Walks the matches of one piece, and adds the worth of each to the piece's table.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/homomorphism/circuit.hpp"
#include "subcount/homomorphism/value_table.hpp"
#include "subcount/match/match_plan.hpp"
#include "subcount/match/matcher.hpp"

namespace subcount::detail {

/// A factor of a piece, with its table's entries.
struct term {
  key_vertices key{};
  const any_table* values = nullptr;
};

/// A piece's plan, with each term at the step that completes its key.
struct walk_plan {
  struct step_terms {
    std::vector<term> factors;
    const term* loaded_ahead = nullptr;
  };

  [[gnu::cold]] walk_plan(const piece& each, const table_plan& table, std::span<const term> terms)
      : times(each.times) {
    match_request request{each.dag, each.vertices, true};
    for (const term& one : terms) request.add_probe(set_of(one));
    request.add_probe(first_vertices(table.arity));
    match = plan_match(request);
    for (vertex_set rest = table.twins; rest != 0;) {
      const vertex_set run = rest & ~(rest + only(lowest(rest)));
      order_alike(match, run | run >> 1, false);
      rest &= ~run;
    }

    const unsigned key_step = last_of(first_vertices(table.arity));
    walked = keyed = only(key_step) | match.steps[key_step].earlier;
    for (const term& one : terms) {
      at[last_of(set_of(one))].factors.push_back(one);
      walked |= only(last_of(set_of(one)));
    }
    for (const unsigned v : members{each.vertices}) {
      walked |= match.steps[v].earlier;
      for (const term& one : at[v].factors) {
        if (one.values->is_beyond_cache()) at[v].loaded_ahead = &one;
      }
    }
    for (const unsigned v : members{walked & ~only(match.root)}) {
      const vertex_set next = match.steps[v].next;
      if (size_of(next) != 1 || (next & walked) != 0) continue;
      const match_step& last = match.steps[lowest(next)];
      if (at[v].factors.empty() && last.to == 0 && size_of(last.from) > 1) before_arcs |= only(v);
    }
  }

  static vertex_set set_of(const term& one) {
    vertex_set set = 0;
    for (unsigned i = 0; i < one.values->arity(); ++i) set |= only(one.key[i]);
    return set;
  }

  /// The step at which all of `set` is matched.
  [[nodiscard]] unsigned last_of(vertex_set set) const {
    for (const unsigned v : members{set}) {
      if ((set & ~match.steps[v].earlier) == only(v)) return v;
    }
    return match.root;
  }

  u64 times;
  match_plan match;
  std::array<step_terms, max_matched_vertices> at;
  /// The steps whose candidates must be visited; the others are only counted.
  vertex_set walked = 0;
  /// Those on the way to the step that completes the table's key.
  vertex_set keyed = 0;
  /// Those that are counted together with the one step after them, as arcs.
  vertex_set before_arcs = 0;
};

template <modular_word Word>
class piece_walk {
 public:
  piece_walk(const walk_plan& plan, value_table<Word>& table, matcher& match, const job& work,
             unsigned worker)
      : plan_(plan), table_(table), match_(match), work_(work), worker_(worker) {}

  void from_root(vertex root) {
    match_.assign(plan_.match.root, root);
    scatter_image(plan_.match.root, plan_.times);
  }

 private:
  /// The worth of the ways to place `v` and all that comes after it.
  [[gnu::noinline]] Word sum(unsigned v) {
    const match_step& step = plan_.match.steps[v];
    if (!contains(plan_.walked, v)) return match_.count(v, step);
    if (contains(plan_.before_arcs, v)) {
      const vertex_set tails = plan_.match.steps[lowest(step.next)].from & ~only(v);
      return match_.count_arcs(match_.candidates(v, step), tails, 0);
    }
    Word total = 0;
    for_each_image(v, [&] { total += times_sums(product_of(plan_.at[v].factors), step.next); });
    return total;
  }

  /// Goes on from the image of `v` towards the step that completes the key. `outer` is the worth of
  /// the rest of the match.
  void scatter_image(unsigned v, const Word& outer) {
    const vertex_set next = plan_.match.steps[v].next;
    const Word worth = times_sums(outer * product_of(plan_.at[v].factors), next & ~plan_.keyed);
    if (worth == 0) return;
    if ((next & plan_.keyed) != 0) return scatter(lowest(next & plan_.keyed), worth);
    table_.add(worker_, match_, own_key, worth);
  }

  [[gnu::noinline]] void scatter(unsigned v, const Word& outer) {
    for_each_image(v, [&] { scatter_image(v, outer); });
  }

  template <std::invocable Visit>
  SUBCOUNT_INLINE void for_each_image(unsigned v, Visit visit) {
    constexpr std::size_t batch = 24;
    const match_step& step = plan_.match.steps[v];
    if (step.next != 0) work_.poll();
    const std::span<const vertex> images = candidates(v);
    const term* const ahead = images.size() > 1 ? plan_.at[v].loaded_ahead : nullptr;
    for (std::size_t first = 0; first < images.size(); first += batch) {
      const std::span<const vertex> some =
          images.subspan(first, std::min(batch, images.size() - first));
      for (const vertex image : ahead != nullptr ? some : some.first(0)) {
        match_.assign(v, image);
        ahead->values->as<Word>().prefetch(match_, ahead->key);
      }
      for (const vertex image : some) {
        match_.assign(v, image);
        visit();
      }
    }
  }

  std::span<const vertex> candidates(unsigned v) {
    return match_.candidates(v, plan_.match.steps[v]);
  }

  [[nodiscard]] SUBCOUNT_INLINE Word product_of(std::span<const term> terms) const {
    Word product = 1;
    for (std::size_t i = 0; i < terms.size() && product != 0; ++i)
      product = product * terms[i].values->as<Word>().at(match_, terms[i].key);
    return product;
  }

  SUBCOUNT_INLINE Word times_sums(Word product, vertex_set steps) {
    for (; steps != 0 && product != 0; steps &= steps - 1) product = product * sum(lowest(steps));
    return product;
  }

  static constexpr key_vertices own_key{0, 1, 2, 3, 4, 5, 6, 7, 8, 9};

  const walk_plan& plan_;
  value_table<Word>& table_;
  matcher& match_;
  const job& work_;
  unsigned worker_;
};

}  // namespace subcount::detail
