// What people call the columns of a table of edges.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "subcount/io/layout/row_reader.hpp"
#include "subcount/io/text/fields.hpp"

namespace subcount::detail::io {

using column_pair = std::array<std::size_t, 2>;

/// `name` in lower case, without blanks and punctuation.
inline std::string name_key(std::string_view name) {
  std::string key;
  for (const char c : name) {
    if (is_letter(c) || is_digit(c) || (c & 0x80) != 0) key += to_lower(c);
  }
  return key;
}

/// Whether `key` is made of words for the things that vertices stand for, as "nodeid" is.
constexpr bool names_vertices(std::string_view key) {
  constexpr std::size_t longest = 40;
  std::string_view nouns =
      "node vertex id ids idx name label key entity source target from to src dst gene protein "
      "interactor symbol official string preferred entrez regulator tf mirna ligand receptor drug "
      "disease compound species predator user person friend follower followee followed author "
      "actor character player member employee manager customer product item movie word page paper "
      "citing cited account subreddit airport station city country ego alter";
  while (!nouns.empty() && key.size() <= longest) {
    const std::string_view noun = take_field(nouns);
    if (key == noun || (key.starts_with(noun) && names_vertices(key.substr(noun.size())))) {
      return true;
    }
  }
  return false;
}

/// Whether `key` names a quantity that an edge has.
constexpr bool names_measure(std::string_view key) {
  return is_one_of(key,
                   "w weight weights value score combinedscore confidence count rating sign cost "
                   "distance length capacity strength");
}

/// Whether `key` names anything that an edge has.
constexpr bool names_attribute(std::string_view key) {
  return names_measure(key) ||
         is_one_of(key,
                   "id index row edge edgeid unnamed0 type label kind relation interaction "
                   "directed t time timestamp date year layer layerid");
}

/// True of "0,1,2", "V1,V2,V3" and "X1,X2,X3" from field `first` on, which pandas and R write above
/// columns that have no names.
inline bool has_default_names(const row& r, std::size_t first) {
  const std::string_view stem = starts_with_one_of(r[first], "VX") ? r[first].substr(0, 1) : "";
  for (std::size_t i = first; i < r.size(); ++i) {
    if (r[i] != phrase(stem, i - first + stem.size())) return false;
  }
  return true;
}

/// Two columns whose names differ only in the words for two sides.
struct named_pair {
  column_pair columns;
  std::string stem;  ///< what the names share: "node" in "node1" and "node2"
  bool is_numbered;  ///< labels, too, may differ only in a last 1 and 2 or A and B
  bool names_ends;   ///< unlike "start_time" and "end_time", the names can mean nothing else
};

/// All such pairs, by their first columns.
inline std::vector<named_pair> twin_columns(const row& header) {
  constexpr std::size_t most_columns = 256;
  std::vector<std::string> keys(std::min(header.size(), most_columns));
  for (std::size_t i = 0; i < keys.size(); ++i) keys[i] = name_key(header[i]);
  std::vector<named_pair> pairs;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    std::string_view sides =
        "source target from to src dst src dest src tgt src trg src target source destination "
        "source dest source sink origin destination origin dest head tail sender receiver "
        "sender recipient parent child bait prey subject object start end pre post 1 2 a b 0 1 "
        "i j u v";
    const std::string_view key = keys[i];
    while (!sides.empty() && !is_integer(key)) {
      const std::string_view first = take_field(sides);
      const std::string_view second = take_field(sides);
      const bool is_numbered = first.size() == 1;
      const bool leads = !is_numbered && key.starts_with(first);
      if (!leads && !key.ends_with(first)) continue;
      const std::string_view stem = key.substr(leads ? first.size() : 0, key.size() - first.size());
      const auto twin =
          std::ranges::find(keys, leads ? phrase(second, stem) : phrase(stem, second));
      if (twin == keys.end()) continue;
      const bool is_bare = stem.empty() && !is_numbered && first != "start";
      pairs.push_back({{i, static_cast<std::size_t>(twin - keys.begin())},
                       std::string(stem),
                       is_numbered,
                       is_bare || names_vertices(stem) || (is_numbered && is_one_of(stem, "v n"))});
    }
  }
  return pairs;
}

/// The leftmost two columns that are named as the ends of an edge. Of BioGRID's several such
/// pairs, the official symbols.
inline std::optional<named_pair> named_ends(const row& header) {
  std::optional<named_pair> best;
  for (const named_pair& pair : twin_columns(header)) {
    if (pair.names_ends && (!best || pair.stem.starts_with("officialsymbol"))) best = pair;
  }
  return best;
}

inline bool are_twins(const row& header, column_pair columns) {
  const std::vector<named_pair> pairs = twin_columns(header);
  return std::ranges::any_of(pairs, [&](const named_pair& pair) {
    return pair.columns == columns || pair.columns == column_pair{columns[1], columns[0]};
  });
}

}  // namespace subcount::detail::io
