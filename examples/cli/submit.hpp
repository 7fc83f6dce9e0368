// How the command counts. Each program's main.cpp defines `submit`: on this machine, or on all
// ranks.
#pragma once

#include <cstdint>
#include <string_view>
#include <subcount/submit.hpp>
#include <variant>

namespace cli {

using subcount::breakdown;
using subcount::quantity;
using answer = subcount::answer<std::uint32_t>;
using vertex_table = subcount::vertex_table<std::uint32_t>;
using edge_table = subcount::edge_table<std::uint32_t>;
using typed_graph = subcount::typed::graph<std::uint32_t>;

answer submit(const subcount::request& asked, const subcount::edge_list& g,
              const subcount::options& opts);

/// `of` is the typed pattern that the request refers to, or null if it has a size instead.
answer submit(const subcount::request& asked, const subcount::typed::pattern* of,
              const typed_graph& g, const subcount::options& opts);

constexpr subcount::occurrence occurrence_of(bool induced) {
  return induced ? subcount::occurrence::induced : subcount::occurrence::subgraph;
}

/// The command line has been checked, so any other name is "auto".
constexpr subcount::algorithm algorithm_named(std::string_view name) {
  if (name == "drts") return subcount::algorithm::drts;
  return name == "dag-tree" ? subcount::algorithm::dag_tree : subcount::algorithm::automatic;
}

}  // namespace cli
