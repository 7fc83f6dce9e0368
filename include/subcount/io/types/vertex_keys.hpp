// Finds the vertices of graphs by the labels that a second file gives them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/building/number_labels.hpp"
#include "subcount/io/text/caseless.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

/// Numbers labels so that those of one vertex share a key, by the rules that the graph was read by.
class vertex_keys {
 public:
  struct rules {
    bool folds_case = false;
    bool omits_sides = false;  ///< the second file has "7" for both "L7" and "R7"
  };

  /// Takes no more than `most` vertices of each graph, which may declare millions in a few bytes.
  vertex_keys(std::span<const graph_draft> graphs, rules how, std::size_t most) : how_(how) {
    for (const graph_draft& g : graphs) {
      for (vertex v = 0; v < std::min(g.vertex_count, most); ++v) {
        const std::string id = id_of(g, v);
        are_integers_ = are_integers_ && is_integer(id);
        keys_.insert(folded(id));
      }
    }
    in_graphs_ = keys_.size();
  }

  /// The keys below this are those of the graphs.
  [[nodiscard]] std::size_t in_graphs() const { return in_graphs_; }

  /// What the second file would call `v`.
  [[nodiscard]] std::string id_of(const graph_draft& g, vertex v) const {
    return g.labels.of(v).substr(how_.omits_sides ? 1 : 0);
  }

  /// Among whole numbers, 7.0 is 7.
  [[nodiscard]] std::string spelling_of(std::string_view label) const {
    return (are_integers_ ? float_as_integer(label) : std::nullopt).value_or(std::string(label));
  }

  [[nodiscard]] std::optional<vertex> find(std::string_view label) const {
    return keys_.find(folded(spelling_of(label)));
  }

  /// The key of `label`, which gets the next one if it is new.
  vertex key_of(std::string_view label) { return keys_.number_of(folded(spelling_of(label))); }

 private:
  [[nodiscard]] std::string folded(const std::string& label) const {
    return how_.folds_case ? caseless(label) : label;
  }

  rules how_;
  label_table keys_;
  std::size_t in_graphs_ = 0;
  bool are_integers_ = true;
};

}  // namespace subcount::detail::io
