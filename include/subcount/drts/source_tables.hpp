// HM2 and HM3 (Lemma 15 of the paper): how many vertices, or arcs, point to a given set.
//
// In full they take m κ³ space. So a table holds one shape of key, is built only when an
// orientation asks for it, and if need be only for a slice of the keys at a time.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "subcount/core/running/job.hpp"
#include "subcount/core/running/memory_budget.hpp"
#include "subcount/core/tables/flat_table.hpp"
#include "subcount/core/tables/scatter_table.hpp"
#include "subcount/drts/table_keys.hpp"
#include "subcount/match/matcher.hpp"

namespace subcount::detail {

struct source_table {
  table_slice slice;
  flat_table<u64> counts;
};

/// The tables of one call, kept for later orientations while there is room.
template <deferred<arc_index> Arcs>
class source_tables {
 public:
  static constexpr std::size_t default_limit = std::size_t{1} << 30;

  source_tables(const Arcs& arcs, job& work, per_worker<matcher>& matchers)
      : arcs_(arcs),
        work_(work),
        matchers_(matchers),
        budget_(work.memory_limit(default_memory_limit(default_limit))) {}

  /// Slices each of `shapes` so that one slice of each fits the limit at the same time.
  /// Throws `limit_exceeded` if no slicing does.
  std::vector<std::vector<table_slice>> slices_of(std::span<const key_shape> shapes) {
    std::vector<std::vector<table_slice>> slices;
    u64 bytes = 0;
    for (const key_shape& shape : shapes) {
      slices.push_back({whole(shape)});
      bytes += most_bytes(shape, slices.back()[0].keys);
    }
    if (bytes <= budget_.limit()) return slices;

    u64 least_share = 0;
    for (std::size_t i = 0; i < shapes.size(); ++i) {
      slices[i] = cut(shapes[i], budget_.limit() / shapes.size());
      for (const table_slice& slice : slices[i])
        least_share = std::max(least_share, most_bytes(shapes[i], slice.keys));
    }
    if (least_share > budget_.limit() / shapes.size()) {
      fail<limit_exceeded>(
          "a memory limit of ", budget_.limit(),
          " bytes is too small for the DRTS tables, even in slices; this step needs ",
          least_share * shapes.size());
    }
    return slices;
  }

  /// Makes sure that all of `wanted` are built, dropping others if they are in the way.
  void load(std::span<const table_slice> wanted) {
    u64 missing = 0;
    for (const table_slice& slice : wanted)
      missing += find(slice) != nullptr ? 0 : most_bytes(slice.shape, slice.keys);
    if (budget_.used() + missing > budget_.limit()) {
      std::erase_if(tables_, [&](const auto& table) {
        return std::find(wanted.begin(), wanted.end(), table->slice) == wanted.end();
      });
    }
    for (const table_slice& slice : wanted) {
      if (find(slice) == nullptr) build(slice);
    }
  }

  [[nodiscard]] const source_table* find(const table_slice& slice) const {
    for (const auto& table : tables_) {
      if (table->slice == slice) return table.get();
    }
    return nullptr;
  }

 private:
  [[nodiscard]] std::size_t vertex_count() const { return arcs_.graph().vertex_count(); }
  [[nodiscard]] key_format format_of(const key_shape& shape) const {
    return {shape.arity(), vertex_count()};
  }
  [[nodiscard]] u64 most_bytes(const key_shape& shape, u64 keys) const {
    return flat_table<u64>::most_bytes(format_of(shape), keys);
  }

  /// Pattern vertices 0, 1, ... are the key, then come u and v.
  static match_plan plan_for(const key_shape& shape) {
    const unsigned u = shape.arity();
    small_dag dag{u + (shape.of_arcs ? 2 : 1)};
    if (shape.of_arcs) dag.add_arc(u, u + 1);
    for (unsigned i = 0; i < u; ++i) {
      if (i < shape.groups[0] + shape.groups[1]) dag.add_arc(u, i);
      if (i >= shape.groups[0]) dag.add_arc(u + 1, i);
    }
    match_request request{dag, dag.vertices()};
    request.add_probe(dag.vertices());
    match_plan plan = plan_match(request);
    unsigned start = 0;
    for (const unsigned size : shape.groups) {
      order_alike(plan, first_vertices(size) << start, true);
      start += size;
    }
    return plan;
  }

  /// Calls `visit(worker, key)` once for each vertex or arc that counts towards each key.
  template <std::invocable<unsigned, const vertex*> Visit>
  void for_each_key(const key_shape& shape, Visit visit) {
    const match_plan plan = plan_for(shape);
    const vertex_set in_key = first_vertices(shape.arity());
    work_.for_each_root(vertex_count(), [&](unsigned worker, std::size_t root) {
      matcher& match = matchers_.get(worker, arcs_, work_);
      const auto extend = [&](const auto& self, unsigned v, vertex image) -> void {
        const match_step& step = plan.steps[v];
        if (contains(in_key, v) && match.is_image_of_any(step.earlier & in_key, image)) return;
        match.assign(v, image);
        if (step.next != 0) {
          work_.poll();
          const unsigned next = lowest(step.next);
          for (const vertex target : match.candidates(next, plan.steps[next]))
            self(self, next, target);
        } else {
          std::array<vertex, max_matched_vertices> key;
          unsigned start = 0;
          for (const unsigned size : shape.groups) {
            match.sorted_images(first_vertices(size) << start, key.data() + start);
            start += size;
          }
          visit(worker, key.data());
        }
      };
      extend(extend, plan.root, static_cast<vertex>(root));
    });
  }

  /// All keys of a shape, their number bounded from the lengths of the lists.
  [[nodiscard]] table_slice whole(const key_shape& shape) {
    for (const table_slice& known : wholes_) {
      if (known.shape == shape) return known;
    }
    const auto subsets = [](std::size_t n, unsigned size) {
      double count = 1;
      for (unsigned i = 0; i < size; ++i) count = count * (static_cast<double>(n) - i) / (i + 1);
      return count;
    };
    const ranked_graph& g = arcs_.graph();
    const auto [own, both, other] = shape.groups;
    double keys = 0;
    for (vertex u = 0; u < vertex_count(); ++u) {
      double seconds = shape.of_arcs ? 0 : 1;
      for (const vertex v : shape.of_arcs ? g.higher(u) : std::span<const vertex>()) {
        seconds += subsets(std::min(g.higher(u).size(), g.higher(v).size()), both) *
                   subsets(g.higher(v).size(), other);
      }
      keys += subsets(g.higher(u).size(), own) * seconds;
    }
    keys = std::min({keys, 6 * subsets(vertex_count(), shape.arity()), 0x1p52});
    return wholes_.emplace_back(
        table_slice{shape, 0, static_cast<vertex>(vertex_count()), static_cast<u64>(keys)});
  }

  /// The longest slices that take at most `bytes`, but none shorter than one vertex.
  std::vector<table_slice> cut(const key_shape& shape, u64 bytes) {
    if (most_bytes(shape, whole(shape).keys) <= bytes) return {whole(shape)};
    scatter_table<u64> by_highest(work_, vertex_count());
    for_each_key(shape, [&](unsigned worker, const vertex* key) {
      by_highest.open(worker).add(*std::max_element(key, key + shape.arity()), {1});
    });
    by_highest.close(work_);
    std::vector<table_slice> slices{{shape}};
    for (vertex v = 0; v < vertex_count(); ++v) {
      if (slices.back().keys != 0 &&
          most_bytes(shape, slices.back().keys + by_highest[v]) > bytes) {
        slices.push_back({shape, v});
      }
      slices.back().last = v + 1;
      slices.back().keys += by_highest[v];
    }
    return slices;
  }

  void build(const table_slice& slice) {
    const bool large = slice.keys >= flat_table<u64>::large_size;
    std::unique_ptr<source_table> table(
        new source_table{slice, {format_of(slice.shape), large, work_, budget_}});
    for_each_key(slice.shape, [&](unsigned worker, const vertex* key) {
      if (slice.holds(key, slice.shape.arity())) table->counts.add(worker, key, 1);
    });
    table->counts.close();
    tables_.push_back(std::move(table));
  }

  const Arcs& arcs_;
  job& work_;
  per_worker<matcher>& matchers_;
  memory_budget budget_;
  std::vector<table_slice> wholes_;
  std::vector<std::unique_ptr<source_table>> tables_;
};

}  // namespace subcount::detail
