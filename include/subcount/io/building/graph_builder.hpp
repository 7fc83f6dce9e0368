// Numbers the vertices of the formats that name them only by label.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/graph/vertex.hpp"
#include "subcount/io/building/edge_vector.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/building/number_labels.hpp"
#include "subcount/io/building/numeric_order.hpp"
#include "subcount/io/notes/label_notes.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

/// While all labels are plain 32-bit numbers, as in most large files, the edges hold those numbers
/// and nothing is looked up. The first other label moves them all into a hash table.
class graph_builder {
 public:
  void add_edge(std::string_view from, std::string_view to) {
    if (by_value_) {
      const std::optional<u32> u = small_number(from);
      const std::optional<u32> v = small_number(to);
      if (u && v) return edges_.push_back({*u, *v});
      use_table();
    }
    edges_.push_back({table_.number_of(from), table_.number_of(to)});
  }

  void add_vertex(std::string_view label) {
    if (by_value_) use_table();
    table_.number_of(label);
  }

  /// Whether the ends in `edges()` are the labels themselves.
  [[nodiscard]] bool by_value() const { return by_value_; }
  [[nodiscard]] edge_vector& edges() { return edges_; }

  /// Gives `g` the vertices and edges. Vertices are in numeric order if all labels are integers,
  /// and otherwise as first seen.
  void finish(graph_draft& g, unsigned threads = 1) && {
    if (!by_value_) respell_floats(g.notes);
    if (!by_value_ || !number_by_rank(g, threads)) {
      if (by_value_) use_table();
      note_odd_labels(table_, g.notes);
      g.vertex_count = table_.size();
      g.labels.texts = std::move(table_).labels();
      if (const auto order = numeric_order(g.labels.texts)) reorder(g.labels.texts, *order);
    }
    g.edges = std::move(edges_);
  }

 private:
  static std::optional<u32> small_number(std::string_view label) {
    const std::optional<u64> value = plain_number(label);
    return value && *value >> 32 == 0 ? std::optional(static_cast<u32>(*value)) : std::nullopt;
  }

  void use_table() {
    for (edge_list::edge& e : edges_) {
      for (u32& end : e) end = table_.number_of(std::to_string(end));
    }
    by_value_ = false;
  }

  /// Numbers the labels by their ranks in a set of bits, unless that would outgrow the edges.
  bool number_by_rank(graph_draft& g, unsigned threads) {
    u32 highest = 0;
    for (const auto& [u, v] : edges_) highest = std::max({highest, u, v});
    const std::size_t words = highest / 64 + 1;
    if (words > edges_.size() + 1024) return false;

    std::vector<u64> present(words);
    edge_crew work(threads, edges_.size());
    for_each_edge(edges_, work, [all = present.data()](edge_list::edge e) {
      for (const u32 end : e) {
        const u64 bit = u64{1} << end % 64;
        if ((__atomic_load_n(&all[end / 64], __ATOMIC_RELAXED) & bit) == 0)
          __atomic_fetch_or(&all[end / 64], bit, __ATOMIC_RELAXED);
      }
    });
    std::vector<u32> rank(words);
    std::size_t count = 0;
    for (std::size_t w = 0; w < words; ++w) {
      if (count == 0 && present[w] != 0) {
        g.labels.first = 64 * w + static_cast<u64>(std::countr_zero(present[w]));
      }
      rank[w] = static_cast<u32>(count);
      count += static_cast<std::size_t>(std::popcount(present[w]));
    }
    g.vertex_count = checked_vertex_count(count);
    if (count == 0 || highest - g.labels.first + 1 == count) {
      renumber_from(static_cast<u32>(g.labels.first), edges_);
      return true;
    }

    g.labels.numbers.reserve(count);
    for (std::size_t w = 0; w < words; ++w) {
      for_each_bit(present[w], [&](unsigned bit) {
        g.labels.numbers.push_back(static_cast<u32>(64 * w + bit));
      });
    }
    for_each_edge(edges_, work, [&](edge_list::edge& e) {
      for (u32& end : e) {
        const u64 lower = present[end / 64] & ((u64{1} << end % 64) - 1);
        end = rank[end / 64] + static_cast<u32>(std::popcount(lower));
      }
    });
    return true;
  }

  /// Gives the number `i` to vertex `order[i]`.
  void reorder(label_list& labels, const std::vector<vertex>& order) {
    label_list reordered;
    std::vector<vertex> number(order.size());
    for (vertex i = 0; i < order.size(); ++i) {
      reordered.push_back(labels[order[i]]);
      number[order[i]] = i;
    }
    labels = std::move(reordered);
    for (edge_list::edge& e : edges_) e = {number[e[0]], number[e[1]]};
  }

  /// If all labels are whole numbers, spells those like 1.0 and 1e+05 as integers, which may make
  /// two labels one.
  void respell_floats(note_list& notes) {
    const label_list& labels = table_.labels();
    std::size_t first_float = 0;
    while (first_float < labels.size() && is_integer(labels[first_float])) ++first_float;
    if (first_float == labels.size()) return;
    label_list integers;
    bool are_small = true;
    for (std::size_t v = 0; v < labels.size(); ++v) {
      const std::optional<std::string> integer = float_as_integer(labels[v]);
      if (!integer && !is_integer(labels[v])) return;
      integers.push_back(integer ? *integer : labels[v]);
      are_small = are_small && small_number(integers[v]);
    }
    notes.push_back(
        phrase("took labels like ", excerpt(labels[first_float]), " for whole numbers"));
    table_ = {};
    by_value_ = are_small;
    std::vector<vertex> number(integers.size());
    for (std::size_t v = 0; v < integers.size(); ++v) {
      number[v] = by_value_ ? *small_number(integers[v]) : table_.number_of(integers[v]);
    }
    for (edge_list::edge& e : edges_) e = {number[e[0]], number[e[1]]};
  }

  label_table table_;
  edge_vector edges_;
  bool by_value_ = true;
};

}  // namespace subcount::detail::io
