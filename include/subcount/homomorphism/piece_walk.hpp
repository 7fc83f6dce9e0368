// Walks the matches of one piece, for the pass up and the pass down alike.
//
// A match is worth the product of some terms. The walk *credits* a term by adding the product of
// all the others to a table, under that term's key. On the way up, the one credited term is the
// piece's own table, with the value 1. On the way down they are its factors, and its own table's
// derivative is one more term.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/job.hpp"
#include "subcount/homomorphism/circuit.hpp"
#include "subcount/homomorphism/term.hpp"
#include "subcount/match/match_plan.hpp"
#include "subcount/match/matcher.hpp"

namespace subcount::detail {

/// A piece's plan, with each term at the step that completes its key.
template <modular_word Word>
struct walk_plan {
  struct step_terms {
    std::vector<term<Word>> plain;
    std::vector<term<Word>> credited;
    const term<Word>* loaded_ahead = nullptr;
  };

  walk_plan(const piece& each, vertex_set key_twins, std::span<const term<Word>> terms) {
    match_request request{each.dag, each.vertices, true};
    for (const term<Word>& one : terms) request.add_probe(set_of(one));
    match = plan_match(request);
    for (vertex_set rest = key_twins; rest != 0;) {
      const vertex_set run = rest & ~(rest + only(lowest(rest)));
      order_alike(match, run | run >> 1, false);
      rest &= ~run;
    }

    for (const term<Word>& one : terms) {
      unsigned last = match.root;
      for (const unsigned v : members{set_of(one)}) {
        if ((set_of(one) & ~match.steps[v].earlier) == only(v)) last = v;
      }
      (one.credits != nullptr ? at[last].credited : at[last].plain).push_back(one);
      walked |= only(last);
      if (one.credits != nullptr) credited |= only(last) | match.steps[last].earlier;
    }
    for (const unsigned v : members{each.vertices}) {
      walked |= match.steps[v].earlier;
      for (const auto* list : {&at[v].credited, &at[v].plain}) {
        for (const term<Word>& one : *list) {
          if (one.values != nullptr && one.values->is_beyond_cache()) at[v].loaded_ahead = &one;
        }
      }
    }
    for (const unsigned v : members{walked & ~only(match.root)}) {
      const vertex_set next = match.steps[v].next;
      if (size_of(next) != 1 || (next & walked) != 0) continue;
      const match_step& last = match.steps[lowest(next)];
      const bool bare = at[v].plain.empty() && at[v].credited.empty();
      if (bare && last.to == 0 && size_of(last.from) > 1) before_arcs |= only(v);
    }
  }

  static vertex_set set_of(const term<Word>& one) {
    vertex_set set = 0;
    for (unsigned i = 0; i < one.arity; ++i) set |= only(one.key[i]);
    return set;
  }

  match_plan match;
  std::array<step_terms, max_matched_vertices> at;
  /// The steps whose candidates must be visited; the others are only counted.
  vertex_set walked = 0;
  /// Those with a credited term, at the step or after it.
  vertex_set credited = 0;
  /// Those that are counted together with the one step after them, as arcs.
  vertex_set before_arcs = 0;
};

template <modular_word Word>
class piece_walk {
 public:
  piece_walk(const walk_plan<Word>& plan, matcher& match, const job& work, unsigned worker)
      : plan_(plan), match_(match), work_(work), worker_(worker) {}

  void from_root(vertex root, const Word& times) {
    match_.assign(plan_.match.root, root);
    credit_image(plan_.match.root, times);
  }

 private:
  /// The worth of the ways to place `v` and all that comes after it.
  Word sum(unsigned v) {
    const match_step& step = plan_.match.steps[v];
    if (!contains(plan_.walked, v)) return match_.count(v, step);
    if (contains(plan_.before_arcs, v)) {
      const vertex_set tails = plan_.match.steps[lowest(step.next)].from & ~only(v);
      return match_.count_arcs(match_.candidates(v, step), tails, 0);
    }
    Word total = 0;
    for_each_image(v, [&] {
      Word worth = product_of(plan_.at[v].plain);
      if (!plan_.at[v].credited.empty()) worth = worth * product_of(plan_.at[v].credited);
      total += times_sums(worth, step.next);
    });
    return total;
  }

  /// The same, crediting on the way. `outer` is the worth of the rest of the match.
  Word credit(unsigned v, const Word& outer) {
    Word total = 0;
    for_each_image(v, [&] { total += credit_image(v, outer); });
    return total;
  }

  SUBCOUNT_INLINE Word credit_image(unsigned v, const Word& outer) {
    const std::span<const term<Word>> terms = plan_.at[v].credited;
    const vertex_set next = plan_.match.steps[v].next;
    const Word plain = times_sums(product_of(plan_.at[v].plain), next & ~plan_.credited);
    if (plain == 0) return 0;
    if (terms.size() + size_of(next & plan_.credited) > 1)
      return plain * credit_all(v, outer * plain);
    if (terms.empty()) return plain * credit(lowest(next & plan_.credited), outer * plain);
    const Word value = value_of(terms[0]);
    if (value != 0) terms[0].credits->add(worker_, match_, terms[0].key, outer * plain);
    return plain * value;
  }

  /// For an image with several things to credit. Returns their product.
  Word credit_all(unsigned v, const Word& outer) {
    const std::span<const term<Word>> terms = plan_.at[v].credited;
    const vertex_set next = plan_.match.steps[v].next & plan_.credited;
    const vertex_set summed = next & (next - 1);
    std::array<Word, 2 * max_matched_vertices> values;
    std::array<Word, 2 * max_matched_vertices> before;
    std::size_t size = 0;
    Word product = 1;
    const auto take = [&](const Word& value) {
      before[size] = product;
      product = product * (values[size++] = value);
      return value != 0;
    };
    for (const term<Word>& one : terms) {
      if (!take(value_of(one))) return 0;
    }
    std::array<unsigned, 2 * max_matched_vertices> steps;
    for (const unsigned u : members{summed}) {
      steps[size] = u;
      if (!take(sum(u))) return 0;
    }
    // The one step not yet summed gives its sum as it is credited.
    const Word last = next == 0 ? Word{1} : credit(lowest(next), outer * product);
    if (last == 0) return 0;
    for (Word after = outer * last; size-- > 0; after = after * values[size]) {
      if (size >= terms.size()) {
        credit(steps[size], before[size] * after);
      } else {
        terms[size].credits->add(worker_, match_, terms[size].key, before[size] * after);
      }
    }
    return product * last;
  }

  template <std::invocable Visit>
  SUBCOUNT_INLINE void for_each_image(unsigned v, Visit visit) {
    constexpr std::size_t batch = 24;
    const match_step& step = plan_.match.steps[v];
    if (step.next != 0) work_.poll();
    const std::span<const vertex> images = candidates(v);
    const term<Word>* const ahead = images.size() > 1 ? plan_.at[v].loaded_ahead : nullptr;
    for (std::size_t first = 0; first < images.size(); first += batch) {
      const std::span<const vertex> some =
          images.subspan(first, std::min(batch, images.size() - first));
      for (const vertex image : ahead != nullptr ? some : some.first(0)) {
        match_.assign(v, image);
        ahead->values->prefetch(match_, ahead->key);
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

  [[nodiscard]] SUBCOUNT_INLINE Word value_of(const term<Word>& one) const {
    return one.values != nullptr ? one.values->at(match_, one.key) : Word{1};
  }

  [[nodiscard]] SUBCOUNT_INLINE Word product_of(std::span<const term<Word>> terms) const {
    Word product = 1;
    for (std::size_t i = 0; i < terms.size() && product != 0; ++i)
      product = product * value_of(terms[i]);
    return product;
  }

  SUBCOUNT_INLINE Word times_sums(Word product, vertex_set steps) {
    for (; steps != 0 && product != 0; steps &= steps - 1) product = product * sum(lowest(steps));
    return product;
  }

  const walk_plan<Word>& plan_;
  matcher& match_;
  const job& work_;
  unsigned worker_;
};

}  // namespace subcount::detail
