// What people call the columns of a table of edges.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "subcount/io/row_reader.hpp"
#include "subcount/io/text.hpp"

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

/// Whether `key` names something that an edge has.
constexpr bool names_attribute(std::string_view key) {
  return is_one_of(key,
                   "id index row edge edgeid unnamed0 w weight weights value score combinedscore "
                   "confidence count rating sign cost distance length capacity strength type "
                   "label kind relation interaction directed t time timestamp date year");
}

struct named_pair {
  column_pair columns;
  std::string stem;  ///< what the names share: "node" in "node1" and "node2"
  bool is_numbered;  ///< labels, too, may differ only in a last 1 and 2 or A and B
};

/// The partner of column `i`, if it is named as the first of two ends.
inline std::optional<named_pair> pair_from(const std::vector<std::string>& keys, std::size_t i) {
  std::string_view sides =
      "source target from to src dst src dest src tgt src trg src target source destination "
      "source dest source sink origin destination origin dest head tail sender receiver "
      "sender recipient parent child bait prey subject object start end 1 2 a b 0 1";
  const std::string_view key = keys[i];
  while (!sides.empty()) {
    const std::string_view first = take_field(sides);
    const std::string_view second = take_field(sides);
    const bool is_numbered = first.size() == 1;
    const bool leads = !is_numbered && key.starts_with(first);
    if (!leads && !key.ends_with(first)) continue;
    const std::string_view stem = key.substr(leads ? first.size() : 0, key.size() - first.size());
    const bool is_bare = stem.empty() && !is_numbered && first != "start";
    if (!is_bare && !names_vertices(stem) && !(is_numbered && is_one_of(stem, "v n"))) continue;
    const std::string partner = leads ? phrase(second, stem) : phrase(stem, second);
    for (std::size_t j = 0; j < keys.size(); ++j) {
      if (keys[j] == partner) return named_pair{{i, j}, std::string(stem), is_numbered};
    }
  }
  return std::nullopt;
}

/// The leftmost two columns that are named as the ends of an edge. Of BioGRID's several such
/// pairs, the official symbols.
inline std::optional<named_pair> named_ends(const row& header) {
  constexpr std::size_t most_columns = 256;
  std::vector<std::string> keys;
  for (std::size_t i = 0; i < std::min(header.size(), most_columns); ++i) {
    keys.push_back(name_key(header[i]));
  }
  std::optional<named_pair> best;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (best && !keys[i].starts_with("officialsymbol")) continue;
    if (std::optional<named_pair> found = pair_from(keys, i)) best = std::move(found);
  }
  return best;
}

}  // namespace subcount::detail::io
