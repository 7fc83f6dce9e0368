// Recognises the usual names of columns in a table of edges: names for vertices, such as "gene" or
// "node_id", names for properties of an edge, such as "weight", and the default names that pandas
// and R write. Names are compared without case, blanks or punctuation.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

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

}  // namespace subcount::detail::io
