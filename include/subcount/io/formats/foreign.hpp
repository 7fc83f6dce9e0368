// Formats that are known but not read. Much that is in them could be taken for pairs of labels.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/limits.hpp"
#include "subcount/io/text/line_reader.hpp"

namespace subcount::detail::io {

/// What a binary file that starts with `bytes` is, and what to do with it; empty if unknown.
constexpr std::string_view binary_format(std::string_view bytes) {
  struct magic {
    std::string_view bytes;
    std::string_view format;
    std::size_t offset = 0;
  };
  using namespace std::string_view_literals;
  constexpr std::array known{
      magic{"\x1F\x8B", "compressed with gzip; decompress it"},
      magic{"1AY&SY", "compressed with bzip2; decompress it", 4},
      magic{"\xFD\x37zXZ", "compressed with xz; decompress it"},
      magic{"\x28\xB5\x2F\xFD", "compressed with zstd; decompress it"},
      magic{"\x04\x22\x4D\x18", "compressed with lz4; decompress it"},
      magic{"PK\x03\x04", "a zip archive or a spreadsheet; unpack it, or save it as CSV"},
      magic{"7z\xBC\xAF\x27\x1C", "a 7z archive; unpack it"},
      magic{"Rar!\x1A\x07", "a RAR archive; unpack it"},
      magic{"\0ustar"sv, "a tar archive; unpack it", 256},
      magic{"\xD0\xCF\x11\xE0", "a spreadsheet; save it as CSV"},
      magic{"\x93NUMPY", "a NumPy array; save it as text"},
      magic{"\x80\x04\x95", "a Python pickle; save the edges as text"},
      magic{"\x80\x05\x95", "a Python pickle; save the edges as text"},
      magic{"\x89HDF\r\n", "HDF5; save the edges as text"},
      magic{"MATLAB 5.0 MAT", "MATLAB data; save the edges as text"},
      magic{"MATLAB 7.3 MAT", "MATLAB data; save the edges as text"},
      magic{"X\n\0\0\0"sv, "R data; save the edges as text"},
      magic{"\nX\n\0\0\0"sv, "R data; save the edges as text", 4},
      magic{"PAR1\x15", "Parquet; save it as CSV"},
      magic{"ARROW1\0"sv, "Arrow or Feather; save it as CSV"},
      magic{"SQLite format 3\0"sv, "an SQLite database; save the edges as CSV"},
      magic{"\xE2\x9B\xBE gt", "graph-tool's gt; save it as GraphML"},
  };
  for (const magic& each : known) {
    if (bytes.substr(std::min(each.offset, bytes.size())).starts_with(each.bytes)) {
      return each.format;
    }
  }
  return {};
}

/// The name of the XML format that has this root element; empty if it is GraphML or unknown.
constexpr std::string_view xml_format(std::string_view root) {
  if (root == "gexf") return "GEXF";
  if (root == "gxl") return "GXL";
  if (root == "graph") return "XGMML";
  if (root == "sbml") return "SBML";
  return root == "pathway" ? "KGML" : "";
}

/// The same for a document, if it names its root soon.
constexpr std::string_view xml_format_of(std::string_view text) {
  constexpr std::size_t soon = 4096;
  text = text.substr(0, soon);
  for (std::size_t open = 0; (open = text.find('<')) != nowhere;) {
    text.remove_prefix(open + 1);
    if (starts_with_one_of(text, "?!")) continue;
    return xml_format(text.substr(0, text.find_first_of(" \t\r\n/>")));
  }
  return {};
}

/// A line with n alone, then n rows that each start with the number of neighbours that follow.
inline bool is_lad(line_reader lines) {
  const u64 n = whole_number(lines.next_content().value_or("")).value_or(0);
  bool are_pairs = true;
  for (u64 v = 0; v < n; ++v) {
    std::string_view line = lines.next_content().value_or("");
    const std::optional<u64> degree = whole_number(take_field(line));
    if (degree != word_count(line)) return false;
    are_pairs = are_pairs && degree == 1;
  }
  return !are_pairs && !lines.next_content();
}

/// A row with a vertex and its degree, then a row for each neighbour and its attributes.
inline bool is_multiline_adjacency_list(line_reader lines) {
  std::size_t heads = 0;
  bool has_edge = false;
  while (const std::optional<std::string_view> head = lines.next_content()) {
    const std::size_t last = head->find_last_of(" \t,;");
    const std::optional<u64> degree = whole_number(head->substr(last + 1));
    if (last == nowhere || !degree || (++heads > sampled_rows && !has_edge)) return false;
    for (u64 i = 0; i < *degree; ++i) {
      const std::string_view line = lines.next_content().value_or("");
      if (!line.ends_with('}') || word_count(line.substr(0, line.find('{'))) != 1) return false;
      has_edge = true;
    }
  }
  return has_edge;
}

/// A line "# vertex", then a row for each neighbour, perhaps with a weight. Unlike comments that
/// head the parts of a list of edges, those lines name vertices.
inline bool is_lgl(line_reader lines) {
  label_table labels;
  std::vector<std::size_t> last_block;  // for each label; blocks count from 1
  std::size_t block = 0;
  bool hub_is_neighbor = false;
  bool has_lone_label = false;
  while (std::optional<std::string_view> line = lines.next_content("")) {
    const bool is_hub = line->starts_with("# ");
    if (is_hub) take_field(*line);
    block += is_hub;
    const vertex v = labels.number_of(take_field(*line));
    last_block.resize(labels.size());
    const bool has_weight = !is_hub && is_number(trimmed(*line));
    if (last_block[v] == block || (!line->empty() && !has_weight)) return false;
    hub_is_neighbor |= is_hub && last_block[v] != 0;
    has_lone_label |= !is_hub && !has_weight;
    last_block[v] = block;
    if (labels.size() == sampled_rows && block == 1 && !has(lines.unread(), '#')) break;
  }
  return block > 0 && block < labels.size() && (hub_is_neighbor || (has_lone_label && block > 1));
}

/// Rows of an id and perhaps a name, then "#" alone, then the edges.
inline bool is_trivial_graph_format(line_reader lines) {
  std::optional<u64> expected;
  while (std::optional<std::string_view> line = lines.next_content("")) {
    if (line == "#") return expected.has_value();
    const std::optional<u64> id = whole_number(take_field(*line));
    const bool counts_up = id && (expected ? id == expected : *id <= 1);
    if (!counts_up || is_number(take_field(*line))) break;
    expected = *id + 1;
  }
  return false;
}

/// The name of the format of a text; empty if it may be one that is read.
inline std::string_view foreign_format(const line_reader& start) {
  line_reader lines = start;
  const std::string_view line = lines.next_content().value_or("");
  const std::string_view next = lines.next_content().value_or("");
  const auto is_named = [&](std::string_view any) { return has_extension(lines.name(), any); };
  std::string_view rest = line;
  const std::string_view first = take_field(rest);
  const std::string_view second = take_field(rest);

  if (starts_as(line, "<html") || starts_as(line, "<!doctype html")) return "a web page";
  if (starts_as(line, "<?xml") || starts_as(line, "<!doctype") || starts_as(line, "<graphml") ||
      starts_as(line, "<gexf") || starts_as(line, "<gxl")) {
    const std::string_view name = xml_format_of(start.unread());
    return name.empty() ? "XML" : name;
  }
  if ((line.starts_with('{') && !has(first, '}')) || line.starts_with("{\"") || line == "[" ||
      line.starts_with("[[") || line.starts_with("[{") || line.starts_with("[(") ||
      (line.starts_with('[') && first.ends_with(','))) {
    return "JSON";
  }
  const bool opens_brace =
      has(line, '{') ? !has(line, '}') || first.ends_with('{') || has(line, '-') : next == "{";
  if ((is_one_of(first.substr(0, first.find('{')), "graph digraph strict") && opens_brace) ||
      is_named("dot gv")) {
    return "Graphviz's DOT";
  }
  if (is_one_of(first, "dl dl,") &&
      (second.empty() || starts_as(second, "n=") || starts_as(trimmed(rest), "="))) {
    return "UCINET's DL";
  }
  if (starts_as(line, "nodedef>") || is_named("gdf")) return "GUESS's GDF";
  if (starts_as(line, "(tlp")) return "Tulip's TLP";
  if (starts_as(line, "*node ") || is_named("vna")) return "NetDraw's VNA";
  if (is_named("hgr")) return "a hypergraph of hMETIS";
  if (line.starts_with("version https://git-lfs")) return "a Git LFS pointer to the real file";
  if (is_named("lgl") || is_lgl(start)) return "LGL";
  if (is_named("tgf") || is_trivial_graph_format(start)) return "TGF";
  if (is_lad(start)) return "LAD";
  if (is_multiline_adjacency_list(start)) return "networkx's multiline adjacency list";
  return {};
}

inline void refuse_foreign(line_reader lines) {
  const std::string_view format = foreign_format(lines);
  if (format.empty()) return;
  lines.next_content();
  lines.refuse("this looks like ", format,
               format == "XML" ? ", of which only the subcount command reads GraphML"
                               : ", which is not read");
}

}  // namespace subcount::detail::io
