// Labels that differ only in letter case or in their Unicode form, as a protein and its gene do.
#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/text/caseless.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

/// False of ids whose letters are all capitals or all small, which need no closer look.
inline bool may_have_case_variants(const label_list& labels) {
  bool has_capital = false;
  bool has_small = false;
  for (std::size_t v = 0; v < labels.size() && !(has_capital && has_small); ++v) {
    for (const char c : labels[v]) {
      if ((c & 0x80) != 0) return true;
      has_capital |= c >= 'A' && c <= 'Z';
      has_small |= c >= 'a' && c <= 'z';
    }
  }
  return has_capital && has_small;
}

inline void note_case_variants(const label_list& labels, note_list& notes) {
  if (!may_have_case_variants(labels)) return;
  label_table keys;
  std::vector<std::size_t> first_with_key;
  std::size_t variants = 0;
  std::string example;
  for (std::size_t v = 0; v < labels.size(); ++v) {
    const vertex key = keys.number_of(caseless(labels[v]));
    if (key == first_with_key.size()) {
      first_with_key.push_back(v);
    } else if (variants++ == 0) {
      example = phrase(excerpt(labels[first_with_key[key]]), " and ", excerpt(labels[v]));
    }
  }
  if (variants == 0) return;
  notes.push_back(phrase("kept apart ", counted(variants, "label"),
                         " like another but for case or Unicode form, as in ", example,
                         " (--fold-case joins them)"));
}

/// Makes one vertex of such labels, and calls it by the first.
inline void join_case_variants(graph_draft& g, const line_reader& place) {
  if (g.labels.texts.size() == 0) return;
  label_table keys;
  label_list kept;
  std::vector<vertex> number(g.vertex_count);
  for (vertex v = 0; v < g.vertex_count; ++v) {
    const std::string label = g.labels.of(v);
    number[v] = keys.number_of(caseless(label));
    if (number[v] == kept.size()) kept.push_back(label);
  }
  if (kept.size() == g.vertex_count) return;
  g.notes.push_back(phrase("joined ", counted(g.vertex_count - kept.size(), "label"),
                           " to another that differs only in case or Unicode form"));
  g.renumber(number, std::move(kept), place);
}

}  // namespace subcount::detail::io
