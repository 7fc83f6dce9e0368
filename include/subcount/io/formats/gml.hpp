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

#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/building/number_labels.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/text/entities.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/limits.hpp"
#include "subcount/io/text/line_reader.hpp"
#include "subcount/io/types/wanted_types.hpp"

namespace subcount::detail::io {

class gml_reader {
 public:
  gml_reader(const line_reader& lines, const read_options& opts)
      : lines_(lines), wanted_(opts.types.value_or(type_options{})) {
    wanted_.vertex_types = vertex_attribute(opts);
  }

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
    check_attribute("nodes", wanted_.vertex_types, of_nodes_);
    check_attribute("edges", wanted_.edge_types, of_edges_);
    check_attribute("edges", wanted_.signs, of_edges_);
    return graphs;
  }

 private:
  /// The value of one key of a list. Keys differ by case, so "Source" is an attribute if there is
  /// also a "source", and otherwise stands for it.
  struct entry {
    std::string_view token;
    bool is_exact = false;
    bool is_repeated = false;
  };

  /// The tokens of its ends. An edge may come before its vertices.
  struct pending_edge {
    std::string_view source;
    std::string_view target;
    std::optional<bool> is_arc;  ///< Gephi says so where it differs from the graph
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

  static std::string_view unquoted(std::string_view token) {
    return token.starts_with('"') ? token.substr(1, token.size() - 2) : token;
  }

  /// Ids are integers, so that +1 and 01 are 1. Many writers give strings.
  static std::string id_in(std::string_view token) {
    return is_integer(token) ? shortest_integer(token) : std::string(unquoted(token));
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
        edges.push_back(read_edge(edges.size(), g));
      } else {
        if (is_scalar("directed")) g.has_directions = unquoted(value_) != "0";
        skip_value(1);
      }
    }
    const bool is_directed = g.has_directions;
    g.has_directions |=
        std::ranges::any_of(edges, [](auto& e) { return e.is_arc.value_or(false); });
    if (!g.has_directions)
      g.why_undirected = "a graph in GML is undirected unless it says \"directed 1\"";
    const bool declares_nodes = ids.size() != 0;
    const auto vertex_of = [&](std::string_view token) {
      return declares_nodes ? vertex_with(token, ids) : ids.number_of(id_in(token));
    };
    for (const auto& [source, target, is_arc] : edges) {
      g.edges.push_back({vertex_of(source), vertex_of(target)});
      if (!is_arc.value_or(is_directed)) g.mark_two_way(g.edges.size() - 1);
    }
    g.vertex_count = ids.size();
    g.labels.texts = std::move(ids).labels();
    if (declares_nodes) name_vertices(g, names);
    if (!wanted_.vertex_types.empty()) g.set_type(0, "", lines_);  // so that each must have one
    for (const auto& [v, token] : std::exchange(node_types_, {})) {
      g.set_type(v, type_in(token), lines_.at(token.data()));
    }
    if (!declares_nodes && !edges.empty()) g.notes.emplace_back("took the vertices from the edges");
    return g;
  }

  /// A node with no id is isolated, and is called by its place if it has no name.
  void read_node(label_table& ids, label_list& names) {
    entry id;
    entry label;
    entry name;
    while (next_entry(2)) {
      take("id", id);
      take("label", label);
      take("name", name);
      if (is_attribute(wanted_.vertex_types, of_nodes_)) {
        node_types_.emplace_back(static_cast<vertex>(ids.size()), value_);
      }
      skip_value(2);
    }
    if (id.is_repeated) lines_.refuse("a node has two ids");
    const std::string key = id.token.empty() ? phrase("node ", ids.size() + 1) : id_in(id.token);
    if (!ids.insert(key)) lines_.refuse("two nodes have the id ", excerpt(key));
    for (const std::string_view text :
         {unquoted(label.token), unquoted(name.token), unquoted(id.token)}) {
      if (!text.empty()) return names.push_back(without_entities(text, latin1_character));
    }
    names.push_back(key);
  }

  /// Whether the entry in hand is the attribute `wanted`. If one is, it is added to those `found`.
  bool is_attribute(std::string_view wanted, label_table& found) const {
    if (wanted.empty() || value_ == "[") return false;
    found.insert(key_);
    return key_ == wanted;
  }

  void check_attribute(std::string_view owners, std::string_view wanted,
                       const label_table& found) const {
    constexpr std::size_t most_shown = 64;
    if (wanted.empty() || found.find(wanted)) return;
    std::string list;
    for (std::size_t i = 0; i < std::min(found.size(), most_shown); ++i) {
      list += phrase(i == 0 ? "" : ", ", excerpt(found.labels()[i]));
    }
    fail<io_error>(lines_.name(), ": the ", owners, " have no attribute ", excerpt(wanted),
                   "; they have ", list.empty() ? "none" : list);
  }

  /// Empty for a missing number.
  static std::string type_in(std::string_view token) {
    return is_gap(token) ? "" : without_entities(unquoted(token), latin1_character);
  }

  /// An attribute that comes several times gives several types.
  pending_edge read_edge(std::size_t position, graph_draft& g) {
    bool lacks_type = !wanted_.edge_types.empty();
    bool lacks_sign = !wanted_.signs.empty();
    entry source;
    entry target;
    std::optional<bool> is_arc;
    while (next_entry(2)) {
      take("source", source);
      take("target", target);
      if (is_scalar("directed")) is_arc = !is_one_of(unquoted(value_), "0 false no");
      if (is_attribute(wanted_.edge_types, of_edges_)) {
        g.typed_edges().add(position, type_in(value_));
        lacks_type = false;
      }
      if (is_attribute(wanted_.signs, of_edges_)) {
        if (!g.typed_edges().add_sign(position, type_in(value_)))
          lines_.refuse(not_a_sign(type_in(value_)));
        lacks_sign = false;
      }
      g.has_weights = g.has_weights || (is_scalar("weight value") && key_ != wanted_.edge_types &&
                                        key_ != wanted_.signs);
      skip_value(2);
    }
    if (lacks_type) ++g.typed_edges().missing_types;
    if (lacks_sign) ++g.typed_edges().missing_signs;
    if (source.token.empty() || target.token.empty()) {
      lines_.refuse("an edge lacks its source or target");
    }
    if (source.is_repeated || target.is_repeated) {
      lines_.refuse("an edge has its source or target twice");
    }
    return {source.token, target.token, is_arc};
  }

  void take(std::string_view key, entry& found) const {
    if (key_.size() != key.size() || !is_scalar(key)) return;
    const bool is_exact = key_ == key;
    if (found.is_exact && !is_exact) return;
    found = {value_, is_exact, !found.token.empty() && found.is_exact == is_exact};
  }

  [[nodiscard]] vertex vertex_with(std::string_view token, const label_table& ids) const {
    const std::string_view text = unquoted(token);
    std::optional<vertex> v = ids.find(text);
    if (!v && is_integer(text)) v = ids.find(shortest_integer(text));
    if (v) return *v;
    lines_.at(token.data()).refuse("an edge ends at ", excerpt(text), ", but no node has that id");
  }

  line_reader lines_;
  std::string_view key_;
  std::string_view value_;
  type_options wanted_;
  label_table of_nodes_;  // the names of attributes, if one is wanted
  label_table of_edges_;
  std::vector<std::pair<vertex, std::string_view>> node_types_;  // as tokens, in the graph in hand
};

}  // namespace subcount::detail::io
