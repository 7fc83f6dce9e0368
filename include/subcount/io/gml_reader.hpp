// Reads the format of Himsolt's "GML: A portable Graph File Format": keys, each with a number, a
// string or a list in brackets. Only `graph`, `node` and `edge` lists matter here.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "subcount/io/encoding.hpp"
#include "subcount/io/graph_draft.hpp"
#include "subcount/io/label_table.hpp"
#include "subcount/io/limits.hpp"
#include "subcount/io/line_reader.hpp"
#include "subcount/io/text.hpp"

namespace subcount::detail::io {

/// The character that "&entity;" stands for, or 0.
constexpr u32 entity_code(std::string_view entity) {
  if (entity == "amp") return '&';
  if (entity == "quot") return '"';
  if (entity == "apos") return '\'';
  if (entity == "lt") return '<';
  if (entity == "gt") return '>';
  if (!entity.starts_with('#')) return 0;
  const u64 base = starts_as(entity, "#x") ? 16 : 10;
  u64 code = 0;
  for (const char c : entity.substr(base == 16 ? 2 : 1)) {
    const std::size_t digit = std::string_view("0123456789abcdef").find(to_lower(c));
    if (digit >= base) return 0;
    code = code * base + digit;
  }
  return code > 0x10FFFF || is_surrogate(code) ? 0 : static_cast<u32>(code);
}

inline std::string without_entities(std::string_view text) {
  constexpr std::size_t longest = 10;
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::size_t end = text[i] == '&' ? text.substr(i, longest).find(';') : nowhere;
    if (const u32 code = end == nowhere ? 0 : entity_code(text.substr(i + 1, end - 1))) {
      append_utf8(plain, code);
      i += end;
    } else {
      plain += text[i];
    }
  }
  return plain;
}

class gml_reader {
 public:
  explicit gml_reader(const line_reader& lines) : lines_(lines) {}

  std::vector<graph_draft> read() && {
    std::vector<graph_draft> graphs;
    while (next_entry(0)) {
      if (is_list("graph")) {
        graphs.push_back(read_graph());
      } else {
        skip_value(0);
      }
    }
    if (graphs.empty()) lines_.refuse("there is no \"graph [ ... ]\" in the input");
    return graphs;
  }

 private:
  /// An edge may come before its vertices.
  struct pending_edge {
    std::string_view source;
    std::string_view target;
  };

  /// A bracket, a string with its quotes, or a word; empty at the end of the input.
  std::string_view next_token() {
    const std::string_view text = lines_.unread();
    std::size_t start = 0;
    for (bool in_comment = false; start < text.size(); ++start) {
      in_comment = text[start] == '#' || (in_comment && !ends_line(text[start]));
      if (!in_comment && !is_blank(text[start]) && !ends_line(text[start])) break;
    }
    if (start == text.size()) return {};
    lines_.skip(start);
    std::size_t end = start + 1;
    if (text[start] == '"') {
      end = text.find('"', end);
      if (end++ == nowhere) lines_.refuse("the string that starts here is not closed");
    } else if (!has("[]", text[start])) {
      end = std::min(text.find_first_of(" \t\r\n[]\"", end), text.size());
    }
    lines_.skip(end - start);
    return text.substr(start, end - start);
  }

  /// Reads a key and the first token of its value. False at the end of a list at this `depth`.
  bool next_entry(std::size_t depth) {
    key_ = next_token();
    if (depth == 0 ? key_.empty() : key_ == "]") return false;
    if (!key_.empty() && !is_letter(key_[0]) && key_[0] != '_') {
      lines_.refuse("expected a key, but found ", excerpt(key_));
    }
    value_ = next_token();
    if (value_.empty()) lines_.refuse("the input ends within a list: it is cut short");
    if (value_ == "]") lines_.refuse("the key ", excerpt(key_), " has no value");
    return true;
  }

  [[nodiscard]] bool is_list(std::string_view key) const {
    return value_ == "[" && is_one_of(key_, key);
  }

  [[nodiscard]] bool is_scalar(std::string_view key) const {
    return value_ != "[" && is_one_of(key_, key);
  }

  [[nodiscard]] std::string_view scalar() const {
    return value_.starts_with('"') ? value_.substr(1, value_.size() - 2) : value_;
  }

  void skip_value(std::size_t depth) {
    if (value_ != "[") return;
    if (depth > 0 && is_list("graph")) lines_.refuse("a graph within a graph is not read");
    if (depth >= max_nesting) lines_.refuse("lists are nested more than ", max_nesting, " deep");
    while (next_entry(depth + 1)) skip_value(depth + 1);
  }

  graph_draft read_graph() {
    graph_draft g{.format = graph_format::gml};
    label_table ids;
    label_list names;
    std::vector<pending_edge> edges;
    while (next_entry(1)) {
      if (is_list("node")) {
        read_node(ids, names);
      } else if (is_list("edge")) {
        edges.push_back(read_edge(g));
      } else {
        if (is_scalar("directed")) g.has_directions = scalar() != "0";
        skip_value(1);
      }
    }
    for (const auto& [source, target] : edges) {
      g.edges.push_back({vertex_with(source, ids), vertex_with(target, ids)});
    }
    g.vertex_count = ids.size();
    g.labels.texts = std::move(ids).labels();
    name_vertices(g, names);
    return g;
  }

  void read_node(label_table& ids, label_list& names) {
    std::optional<std::string_view> id;
    std::string_view name;
    while (next_entry(2)) {
      if (is_scalar("id")) set_once(id);
      if (is_scalar("label") || (is_scalar("name") && name.empty())) name = scalar();
      skip_value(2);
    }
    if (!id) lines_.refuse("a node has no id");
    if (!ids.insert(*id)) lines_.refuse("two nodes have the id ", excerpt(*id));
    names.push_back(without_entities(name.empty() ? *id : name));
  }

  pending_edge read_edge(graph_draft& g) {
    std::optional<std::string_view> source;
    std::optional<std::string_view> target;
    while (next_entry(2)) {
      if (is_scalar("source")) set_once(source);
      if (is_scalar("target")) set_once(target);
      g.has_weights = g.has_weights || is_scalar("weight value");
      skip_value(2);
    }
    if (!source || !target) lines_.refuse("an edge lacks its source or target");
    return {*source, *target};
  }

  void set_once(std::optional<std::string_view>& field) const {
    if (field) lines_.refuse("the key ", excerpt(key_), " is given twice");
    field = scalar();
  }

  [[nodiscard]] vertex vertex_with(std::string_view id, const label_table& ids) const {
    if (const std::optional<vertex> v = ids.find(id)) return *v;
    lines_.at(id.data()).refuse("an edge ends at ", excerpt(id), ", but no node has that id");
  }

  line_reader lines_;
  std::string_view key_;
  std::string_view value_;
};

}  // namespace subcount::detail::io
