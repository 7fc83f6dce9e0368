// Walks a pinned piece: one whose cycles all pass through one vertex, the pin.
//
// Once the pin has an image, the rest is a tree, and its homomorphisms are counted by passing a
// sparse vector from its leaves to its centre. That is O(km) for each image, and so within the
// bound for width 2, with no flat table. Terms are credited as in piece_walk.hpp.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/buffer.hpp"
#include "subcount/core/job.hpp"
#include "subcount/graph/ranked_graph.hpp"
#include "subcount/homomorphism/circuit.hpp"
#include "subcount/homomorphism/term.hpp"

namespace subcount::detail {

template <modular_word Word>
class pinned_walk {
 public:
  pinned_walk(const piece& each, std::span<const term<Word>> terms, const ranked_graph& g,
              const job& work, unsigned worker)
      : g_(g), work_(work), worker_(worker) {
    const auto weight_of = [&](unsigned v) {
      for (const term<Word>& one : terms.first(terms.size() - 1)) {
        if (one.key[0] == v) return one;
      }
      return term<Word>{};
    };
    own_ = terms.back();
    at_pin_ = weight_of(each.pin);
    for (const branch& plan : each.branches) {
      nodes_.push_back({&plan, weight_of(plan.vertex)});
      is_credited_ |= nodes_.back().weight.credits != nullptr;
    }
    for (node& one : std::span(nodes_).first(nodes_.size() - 1)) {
      one.sums.assign(g.vertex_count(), 0);
      one.reached.reset(g.vertex_count() + 1);
      if (is_credited_) one.outside.assign(g.vertex_count(), 0);
    }
  }

  void from_root(vertex root) {
    const std::size_t row = own_.arity == 0 ? 0 : root;
    const Word own = value_of(own_, row);
    const Word weight = value_of(at_pin_, root);
    if (own == 0 || weight == 0) return;
    const Word total = pass_in(root);
    if (own_.credits != nullptr) own_.credits->add(worker_, row, weight * total);
    if (at_pin_.credits != nullptr) at_pin_.credits->add(worker_, root, own * total);
    if (is_credited_) pass_out(root, own * weight);
    for (node& one : nodes_) {
      for (const vertex v : one.reached) one.sums[v] = 0;
      if (!is_credited_) continue;
      for (const vertex v : one.reached) one.outside[v] = 0;
    }
  }

 private:
  struct node {
    const branch* plan;
    term<Word> weight;
    /// By the image of its parent: the worth of this branch, and that of all the rest.
    buffer<Word> sums{};
    buffer<Word> outside{};
    /// Where `sums` is not zero.
    buffer<vertex> reached{};
  };

  static Word value_of(const term<Word>& one, std::size_t row) {
    return one.values != nullptr ? (*one.values)[row] : Word{1};
  }

  [[nodiscard]] std::span<const vertex> images(const node& one, vertex root) const {
    if (one.plan->next_to_pin) return g_.neighbors(root);
    return nodes_[one.plan->children.front()].reached;
  }

  /// The product of the children's sums, but for the child in place `skipped`.
  [[nodiscard]] Word below(const node& one, vertex v, std::size_t skipped = ~std::size_t{0}) const {
    Word product = 1;
    for (std::size_t i = 0; i < one.plan->children.size(); ++i) {
      if (i != skipped) product = product * nodes_[one.plan->children[i]].sums[v];
    }
    return product;
  }

  Word pass_in(vertex root) {
    for (node& one : std::span(nodes_).first(nodes_.size() - 1)) {
      work_.poll();
      Word* const sums = one.sums.data();
      vertex* end = one.reached.data();
      for (const vertex v : images(one, root)) {
        const Word worth = value_of(one.weight, v) * below(one, v);
        if (worth == 0) continue;
        for (const vertex u : g_.neighbors(v)) {
          *end = u;
          end += sums[u] == 0;
          sums[u] += worth;
        }
      }
      one.reached.truncate(static_cast<std::size_t>(end - one.reached.data()));
    }
    const node& center = nodes_.back();
    Word total = 0;
    for (const vertex v : images(center, root)) {
      total += value_of(center.weight, v) * below(center, v);
    }
    return total;
  }

  void pass_out(vertex root, const Word& outer) {
    for (std::size_t index = nodes_.size(); index-- > 0;) {
      work_.poll();
      const node& one = nodes_[index];
      for (const vertex v : images(one, root)) {
        const Word weight = value_of(one.weight, v);
        const Word inner = below(one, v);
        if (weight == 0 || inner == 0) continue;
        Word rest = outer;
        if (index + 1 < nodes_.size()) {
          rest = 0;
          for (const vertex u : g_.neighbors(v)) rest += one.outside[u];
        }
        if (one.weight.credits != nullptr) one.weight.credits->add(worker_, v, rest * inner);
        for (std::size_t i = 0; i < one.plan->children.size(); ++i) {
          nodes_[one.plan->children[i]].outside[v] += rest * weight * below(one, v, i);
        }
      }
    }
  }

  const ranked_graph& g_;
  const job& work_;
  unsigned worker_;
  term<Word> own_;
  term<Word> at_pin_;
  std::vector<node> nodes_;
  bool is_credited_ = false;
};

}  // namespace subcount::detail
