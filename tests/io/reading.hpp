// Graphs read from text, and their parts in forms that Catch2 can compare and print.
#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <set>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "subcount/read.hpp"
#include "support/catch.hpp"

namespace test {

inline subcount::graph_file read_text(const std::string& text, subcount::read_options opts = {}) {
  std::istringstream input(text);
  if (opts.name.empty()) opts.name = "in";
  return subcount::read_graph(input, opts);
}

/// As in "a b c", by vertex.
inline std::string labels_of(const subcount::graph_file& file) {
  std::string labels;
  for (std::size_t v = 0; v < file.graph().vertex_count(); ++v) {
    labels.append(v == 0 ? "" : " ").append(file.label(v));
  }
  return labels;
}

/// As in "a>b b>c", in order.
inline std::string edges_of(const subcount::graph_file& file) {
  std::string edges;
  for (const auto& [u, v] : file.graph().edges()) {
    edges.append(edges.empty() ? "" : " ").append(file.label(u)).append(">").append(file.label(v));
  }
  return edges;
}

/// As in "a-b b-c z", whatever the order of the file: sorted edges, then isolated vertices.
inline std::string shape_of(const subcount::graph_file& file) {
  std::set<std::string> edges;
  std::set<std::string> isolated;
  for (std::size_t v = 0; v < file.graph().vertex_count(); ++v) isolated.insert(file.label(v));
  for (const auto& [u, v] : file.graph().edges()) {
    const std::string a = file.label(u);
    const std::string b = file.label(v);
    edges.insert(std::min(a, b) + "-" + std::max(a, b));
    isolated.erase(a);
    isolated.erase(b);
  }
  std::string shape;
  for (const auto* parts : {&edges, &isolated}) {
    for (const std::string& part : *parts) shape.append(shape.empty() ? "" : " ").append(part);
  }
  return shape;
}

inline std::string notes_of(const subcount::graph_file& file) {
  std::string notes;
  for (const std::string& note : file.notes()) notes.append(notes.empty() ? "" : "; ").append(note);
  return notes;
}

/// `shape_of` the graph in `text`, or the message that refuses it.
inline std::string outcome_of(const std::string& text, const subcount::read_options& opts = {}) {
  try {
    return shape_of(read_text(text, opts));
  } catch (const subcount::io_error& refusal) {
    return std::string("refused: ") + refusal.what();
  }
}

/// The options of each "; FLAGS gives ..." in a refusal.
inline std::vector<subcount::read_options> advice_in(const std::string& refusal) {
  std::vector<subcount::read_options> offers;
  for (std::size_t at = 0; (at = refusal.find("; --", at)) != std::string::npos;) {
    std::istringstream words(refusal.substr(at += 2));
    subcount::read_options& opts = offers.emplace_back();
    for (std::string flag, value; words >> flag && flag != "gives";) {
      if (flag == "--bipartite") {
        opts.bipartite = true;
      } else if (flag == "--header" || flag == "--no-header") {
        opts.header = flag == "--header";
      } else if (words >> value; flag == "--format") {
        opts.format = subcount::parse_graph_format(value);
      } else if (flag == "--columns") {
        opts.columns = {value.substr(0, value.find(',')), value.substr(value.find(',') + 1)};
      } else if (flag == "--delimiter") {
        opts.delimiter = value == "space" ? ' ' : value == "tab" ? '\t' : value[1];
      } else {
        opts.comments = value.substr(1, value.size() - 2);
      }
    }
  }
  return offers;
}

/// The outcome with no flags if the text is read, and else with the flags of each offer.
inline std::vector<std::string> outcomes_of(const std::string& text) {
  const std::string outcome = outcome_of(text);
  if (!outcome.starts_with("refused")) return {outcome};
  std::vector<std::string> outcomes;
  for (const auto& opts : advice_in(outcome)) outcomes.push_back(outcome_of(text, opts));
  return outcomes;
}

/// Pairs of an input and its `shape_of`.
inline void check_shapes(std::initializer_list<std::pair<std::string, std::string>> cases,
                         const subcount::read_options& opts = {}) {
  for (const auto& [text, shape] : cases) {
    CAPTURE(text);
    CHECK(outcome_of(text, opts) == shape);
  }
}

/// Pairs of an input and a part of the message that refuses it.
inline void check_refusals(std::initializer_list<std::pair<std::string, std::string>> cases,
                           const subcount::read_options& opts = {}) {
  for (const auto& [text, cause] : cases) {
    CAPTURE(text.substr(0, 400));
    CHECK_THAT(outcome_of(text, opts), mentions("refused: in") && mentions(cause));
  }
}

inline std::string notes_on(const std::string& text, const subcount::read_options& opts = {}) {
  return notes_of(read_text(text, opts));
}

}  // namespace test
