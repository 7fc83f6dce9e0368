// Finds the two columns of a header that are named as the ends of an edge, such as "from" and "to"
// or "gene1" and "gene2", and tells from their names which of them is the source of an arc.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "subcount/io/layout/column_names.hpp"
#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

struct end_words {
  std::string_view pairs;  ///< each a word for the source, then one for the target
  int weight;              ///< of one such word, towards the direction of the arcs
  bool are_roles = false;  ///< they name kinds of vertex, and not places in a row
};

/// The words in two names tell the direction if their weights add up to this. A word of weight 2,
/// such as "source", is enough alone. One of weight 1 needs its partner, since "post" or "object"
/// alone may mean other things. Words of weight 0 tell nothing: an arc starts at its tail but a
/// triple of a knowledge graph at its head, and food webs are drawn either way.
inline constexpr int decisive_weight = 2;
inline constexpr end_words words_for_ends[] = {
    {"source target from to src dst src dest src tgt src trg src target source destination "
     "source dest source sink origin destination origin dest sender receiver sender recipient",
     2},
    {"parent child bait prey subject object start end pre post", 1},
    {"head tail 1 2 a b 0 1 i j u v", 0},
    {"regulator target regulator regulated tf target mirna target drug target kinase substrate "
     "ligand receptor citing cited follower followee follower followed upstream downstream",
     2, true},
    {"predator prey resource consumer", 0, true}};

template <std::invocable<std::string_view, std::string_view, const end_words&> Visit>
void for_each_pair_of_end_words(Visit visit) {
  for (const end_words& group : words_for_ends) {
    for (std::string_view pairs = group.pairs; !pairs.empty();) {
      const std::string_view source = take_field(pairs);
      visit(source, take_field(pairs), group);
    }
  }
}

/// Positive if the words of `name` suggest a source, and negative if they suggest a target.
inline int weight_as_source(std::string_view name) {
  std::string words;
  for (std::size_t i = 0; i < name.size(); ++i) {
    const bool is_hump = i != 0 && name[i - 1] >= 'a' && to_lower(name[i]) != name[i];
    words.append(is_hump ? " " : "") += is_letter(name[i]) ? to_lower(name[i]) : ' ';
  }
  int as_source = 0;
  int as_target = 0;
  for_each_pair_of_end_words([&](auto source, auto target, const end_words& group) {
    if (is_one_of(source, words) || is_one_of(phrase(source, "s"), words))
      as_source = std::max(as_source, group.weight);
    if (is_one_of(target, words) || is_one_of(phrase(target, "s"), words))
      as_target = std::max(as_target, group.weight);
  });
  return as_source - as_target;
}

/// Two columns whose names differ only in the words for two ends.
struct named_pair {
  column_pair columns;  ///< the source first
  std::string stem;     ///< what the names share: "node" in "node1" and "node2"
  bool is_numbered;     ///< labels, too, may differ only in a last 1 and 2 or A and B
  bool names_ends;      ///< unlike "start_time" and "end_time", the names can mean nothing else
  bool are_roles;
  bool tells_direction;
};

/// All such pairs in `header`, in the order of their source columns.
inline std::vector<named_pair> twin_columns(const row& header) {
  constexpr std::size_t most_columns = 256;
  std::vector<std::string> keys(std::min(header.size(), most_columns));
  for (std::size_t i = 0; i < keys.size(); ++i) keys[i] = name_key(header[i]);
  std::vector<named_pair> pairs;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const std::string_view key = keys[i];
    if (is_integer(key)) continue;
    for_each_pair_of_end_words([&](auto first, auto second, const end_words& group) {
      const bool is_numbered = first.size() == 1;
      const bool leads = !is_numbered && key.starts_with(first);
      if (!leads && !key.ends_with(first)) return;
      const std::string_view stem = key.substr(leads ? first.size() : 0, key.size() - first.size());
      const auto twin =
          std::ranges::find(keys, leads ? phrase(second, stem) : phrase(stem, second));
      if (twin == keys.end()) return;
      const bool is_bare = stem.empty() && !is_numbered && first != "start";
      pairs.push_back({{i, static_cast<std::size_t>(twin - keys.begin())},
                       std::string(stem),
                       is_numbered,
                       is_bare || names_vertices(stem) || (is_numbered && is_one_of(stem, "v n")),
                       group.are_roles,
                       group.weight != 0});
    });
  }
  return pairs;
}

/// The leftmost two columns that are named as the ends of an edge. Names of roles, such as "TF" and
/// "target", are taken only if there is no other pair. BioGRID has several pairs, of which the
/// official symbols are taken.
inline std::optional<named_pair> named_ends(const row& header) {
  std::optional<named_pair> best;
  for (const named_pair& pair : twin_columns(header)) {
    const bool is_better =
        !best || pair.are_roles < best->are_roles || pair.stem.starts_with("officialsymbol");
    if (pair.names_ends && is_better) best = pair;
  }
  return best;
}

/// The pair of these two columns, in either order.
inline std::optional<named_pair> twins_in(const row& header, column_pair columns) {
  for (const named_pair& pair : twin_columns(header)) {
    if (pair.columns == columns || pair.columns == column_pair{columns[1], columns[0]}) return pair;
  }
  return std::nullopt;
}

inline bool are_twins(const row& header, column_pair columns) {
  const std::optional<named_pair> pair = twins_in(header, columns);
  return pair && !pair->are_roles;
}

/// `ends` with the source first. If the names say nothing, that is the left.
inline column_pair source_first(const row& header, column_pair ends) {
  const std::optional<named_pair> twins = twins_in(header, ends);
  if (twins && twins->tells_direction) return twins->columns;
  if (twins && twins->is_numbered) return ends;
  const auto [left, right] = std::minmax(ends[0], ends[1]);
  const bool is_reversed =
      weight_as_source(header[right]) - weight_as_source(header[left]) >= decisive_weight;
  return is_reversed ? column_pair{right, left} : column_pair{left, right};
}

}  // namespace subcount::detail::io
